//! The build script: gives the Windows program its icon and version information.

fn main() {
    println!("cargo::rerun-if-changed=assets/icon.ico");
    if std::env::var_os("CARGO_CFG_WINDOWS").is_none() {
        return;
    }
    let mut resources = winresource::WindowsResource::new();
    resources
        .set_icon("assets/icon.ico")
        .set("ProductName", "Wortflink")
        .set("FileDescription", "Wortflink")
        .set("CompanyName", "The Wortflink authors")
        .set("LegalCopyright", "The Wortflink authors")
        .set("OriginalFilename", "wortflink.exe");
    if let Err(error) = resources.compile() {
        println!(
            "cargo::warning=the program gets no icon, as the resource compiler failed: {error}"
        );
    }
}
