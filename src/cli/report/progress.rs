//! A progress bar that stays out of sight unless the work is slow.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

const PATIENCE: Duration = Duration::from_millis(400);

/// Threads share it by reference. It leaves the screen when it is dropped.
pub struct Progress(ProgressBar);

impl Progress {
    pub fn bar(label: &str, total: usize) -> Self {
        let progress = Self::new("{msg} [{bar:30}] {percent}%", Some(total as u64));
        progress.0.set_message(label.to_owned());
        progress
    }

    pub fn page_counter() -> Self {
        Self::new("{spinner} {human_pos} pages", None)
    }

    fn new(look: &'static str, total: Option<u64>) -> Self {
        let style = ProgressStyle::with_template(look).expect("both looks are valid templates");
        // Plain characters, since Windows' older console fonts have no others.
        let style = style.progress_chars("=> ").tick_chars(r"-\|/ ");
        Self(ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden()).with_style(style))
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
