fn main() -> std::process::ExitCode {
    huffman_tui::run()
}
