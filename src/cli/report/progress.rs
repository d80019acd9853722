//! A progress bar that stays out of sight unless the work is slow.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

const PATIENCE: Duration = Duration::from_millis(400);
const LOOK: &str = "{msg} [{bar:30}] {percent}%";

/// Threads share it by reference. It leaves the screen when it is dropped.
pub struct Progress(ProgressBar);

impl Progress {
    pub fn new(label: &str, total: usize) -> Self {
        let style = ProgressStyle::with_template(LOOK).expect("the template is a valid constant");
        let bar = ProgressBar::with_draw_target(Some(total as u64), ProgressDrawTarget::hidden());
        Self(bar.with_style(style.progress_chars("=> ")).with_message(label.to_owned()))
    }

    pub fn advance(&self, steps: usize) {
        if self.0.is_hidden() && self.0.elapsed() > PATIENCE {
            // This target draws nothing where standard error is not a terminal.
            self.0.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.0.inc(steps as u64);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
