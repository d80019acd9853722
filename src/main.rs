use std::process::ExitCode;

fn main() -> ExitCode {
    icsforms::run(std::env::args_os())
}
