//! Rebuilds when a file is added to `forms/`, which the compiler cannot see by itself.

fn main() {
    println!("cargo::rerun-if-changed=forms");
}
