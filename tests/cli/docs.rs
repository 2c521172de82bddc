//! The commands that the docs show are run, and must print what the docs say.

use std::path::{Path, PathBuf};

fn pages() -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let paths = root
        .join("docs")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain([root.join("README.md")]);
    let read = |path: PathBuf| {
        (path.clone(), std::fs::read_to_string(path).unwrap().replace("\r\n", "\n"))
    };
    paths
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"))
        .map(read)
        .collect()
}

#[test]
fn every_command_in_the_docs_works() {
    let mut commands = 0;
    for (path, page) in pages() {
        let blocks =
            page.split("```console\n").skip(1).map(|rest| rest.split_once("```").unwrap().0);
        for example in blocks.flat_map(|block| block.split("$ huffman-tui").skip(1)) {
            let (arguments, shown) = example.split_once('\n').unwrap();
            let folder = tempfile::tempdir().unwrap();
            std::fs::write(folder.path().join("notes.txt"), "some notes").unwrap();
            let ran = crate::common::run_in(folder.path(), arguments, b"");
            match shown {
                // The tutor asks for a terminal only once its input and flags have proved good.
                "" => assert!(
                    ran.code == Some(0) || ran.err.contains("needs a terminal"),
                    "{path:?}: {arguments}: {ran:?}"
                ),
                _ => assert_eq!(ran.out + &ran.err, shown, "{path:?}: {arguments}"),
            }
            commands += 1;
        }
    }
    assert!(commands > 10);
}

#[test]
fn every_link_in_the_docs_leads_to_a_file() {
    for (path, page) in pages() {
        for link in page.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0) {
            assert!(path.with_file_name(link).exists(), "{path:?}: {link}");
        }
    }
}
