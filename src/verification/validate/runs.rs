//! Runs cases stage by stage, each stage with a table from which it can go on.

use std::fs;
use std::path::{Path, PathBuf};

use crate::design::{Case, Error, Outcome, Warning, solve_all};
use crate::files;

pub(super) struct Runs<'a> {
    folder: PathBuf,
    progress: &'a (dyn Fn(&str, usize, usize) + Sync),
    pub failed: usize,
    pub warnings: Vec<Warning>,
}

impl<'a> Runs<'a> {
    pub fn open(
        folder: &Path,
        progress: &'a (dyn Fn(&str, usize, usize) + Sync),
    ) -> Result<Self, Error> {
        fs::create_dir_all(folder).map_err(files::Error::writing(folder))?;
        Ok(Self { folder: folder.into(), progress, failed: 0, warnings: Vec::new() })
    }

    /// One outcome for each case, in their order.
    pub fn stage(
        &mut self,
        name: &str,
        cases: impl IntoIterator<Item = Result<Case, Error>>,
    ) -> Result<Vec<Outcome>, Error> {
        let cases = cases.into_iter().collect::<Result<Vec<_>, _>>()?;
        if cases.is_empty() {
            return Ok(Vec::new());
        }
        let journal = self.folder.join(name).with_extension("csv");
        let progress = |done, total| (self.progress)(name, done, total);
        let (outcomes, warnings) = solve_all(cases, &journal, progress)?;
        self.failed += outcomes.iter().filter(|it| it.torque.is_none()).count();
        let placed = |it: Warning| Warning::new(it.code, format!("{name}: {}", it.message));
        self.warnings.extend(warnings.into_iter().map(placed));
        Ok(outcomes)
    }
}
