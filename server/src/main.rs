//! The `markbridge` command.

fn main() -> std::process::ExitCode {
    markbridge::main()
}
