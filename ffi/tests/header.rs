//! The committed header is what cbindgen makes of the source. `make header` sets the variable that
//! writes it.

use std::path::Path;

#[test]
fn the_header_has_not_drifted() {
    let ffi = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(ffi.join("cbindgen.toml")).unwrap();
    let bindings = cbindgen::Builder::new().with_config(config).with_src(ffi.join("src/lib.rs")).generate().unwrap();
    let (path, mut generated) = (ffi.join("../include/ladder.h"), Vec::new());
    bindings.write(&mut generated);
    if std::env::var_os("LADDER_WRITE_HEADER").is_some() {
        std::fs::write(&path, &generated).unwrap();
    }
    assert!(std::fs::read(path).unwrap() == generated, "include/ladder.h is out of date: run `make header`");
}
