//! No acknowledged message is lost, and typing goes on, whatever happens to the program or the disk.

mod support;

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use std::time::Duration;

use serde_json::json;
use support::Server;
use support::home::Home;

const MESSAGES: &str = "messages.log";

#[track_caller]
fn assert_predicts(server: &mut Server) {
    assert!(server.offers("Eine Tasse ", "Kaffee"));
}

#[test]
fn a_kill_at_any_moment_loses_no_acknowledged_message() {
    let (home, mut random) = (Home::new(), fastrand::Rng::with_seed(7));
    let mut stored = Vec::new();
    for round in 0..12 {
        let mut command = home.serve_command();
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let sent: Vec<String> = (0..40).map(|n| format!("Runde {round}, Nachricht {n}.")).collect();
        for text in &sent {
            let request = json!({"op": "commit", "text": text});
            writeln!(server.stdin.as_ref().unwrap(), "{request}").unwrap();
        }
        let mut replies = BufReader::new(server.stdout.take().unwrap()).lines();
        let early = replies.by_ref().take(random.usize(..20)).count();
        std::thread::sleep(Duration::from_micros(random.u64(..3000)));
        server.kill().unwrap();
        server.wait().unwrap();
        let acknowledged = early + replies.count();

        drop(home.serve());
        let now = home.texts_in(MESSAGES);
        let new = now.strip_prefix(&stored[..]).unwrap();
        assert!(new.len() >= acknowledged && sent.starts_with(new), "{acknowledged}: {new:?}");
        stored = now;
    }
    assert_predicts(&mut home.serve());
}

#[test]
fn a_killed_import_is_completed_by_giving_it_again() {
    let (home, mut random) = (Home::new(), fastrand::Rng::with_seed(11));
    let letters: Vec<String> =
        (0..20).map(|n| format!("Das ist Brief {n:02}. ").repeat(100).trim().into()).collect();
    for (number, letter) in letters.iter().enumerate() {
        home.write(&format!("letters/{number:02}.txt"), letter);
        let mut learn = support::wortflink();
        learn.current_dir(&home.0).args(["learn", "letters", "--profile", "profile"]);
        let mut learning = learn.stdout(Stdio::null()).spawn().unwrap();
        std::thread::sleep(Duration::from_micros(random.u64(..60_000)));
        learning.kill().unwrap();
        learning.wait().unwrap();
    }
    home.succeed("learn letters");
    assert_eq!(home.texts_in("sources.log"), letters);
}

#[test]
fn two_programs_on_one_profile_lose_nothing_and_learn_from_each_other() {
    let home = Home::new();
    let names = ["Quirinella", "Zwackelmann"];
    let messages = |name| (0..60).map(move |number| format!("Da ist {name} zum {number}. Mal"));
    let mut servers = [home.serve(), home.serve()];
    std::thread::scope(|scope| {
        for (server, name) in servers.iter_mut().zip(names) {
            scope.spawn(move || messages(name).for_each(|message| server.commit(&message)));
        }
    });
    let stored = home.texts_in(MESSAGES);
    for (server, name) in servers.iter_mut().rev().zip(names) {
        assert!(stored.iter().filter(|text| text.contains(name)).cloned().eq(messages(name)));
        assert!(server.offers("Da ist ", name));
    }
}

#[test]
fn a_torn_last_record_is_set_aside_and_the_rest_goes_on() {
    let home = Home::new();
    let mut server = home.serve();
    ["Eins.", "Zwei.", "Drei."].iter().for_each(|text| server.commit(text));
    drop(server);
    let whole = fs::read(home.path("profile/messages.log")).unwrap();
    let torn = &whole[..whole.len() - 5];
    home.write("profile/messages.log", torn);

    let warnings = String::from_utf8(home.run("serve").stderr).unwrap();
    assert!(warnings.contains("2 sound records") && warnings.contains("messages.log.kept-1"));
    home.serve().commit("Vier.");
    assert_eq!(home.texts_in(MESSAGES), ["Eins.", "Zwei.", "Vier."]);
    assert_eq!(fs::read(home.path("profile/messages.log.kept-1")).unwrap(), torn);
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
    use std::os::unix::process::CommandExt;
    use std::process::Command;

    use super::support::assert_refused;
    use super::*;

    const PROGRAM: &str = env!("CARGO_BIN_EXE_wortflink");

    /// No file may grow beyond a kibibyte or two, so a long record is written in part.
    fn with_full_disk(home: &Home, arguments: &str) -> Command {
        let script =
            format!("trap '' XFSZ; ulimit -f 2; exec \"$0\" {arguments} --profile profile");
        let mut command = Command::new("sh");
        command.current_dir(&home.0).args(["-c", &script, PROGRAM]).stderr(Stdio::piped());
        command
    }

    #[test]
    fn on_a_full_disk_a_commit_is_refused_and_serving_goes_on() {
        let (home, long) = (Home::new(), "Da ist Quirinella. ".repeat(200));
        let mut server = Server::of(&mut with_full_disk(&home, "serve"));
        server.commit("Vorher.");
        let error = server.try_commit(&long).unwrap_err();
        assert!(error.contains("not stored") && error.contains("free space"), "{error}");
        assert_predicts(&mut server);
        assert_eq!(home.texts_in(MESSAGES), ["Vorher."]);
        server.commit("Nachher.");
        assert_eq!(home.texts_in(MESSAGES), ["Vorher.", "Nachher."]);

        home.write("long.txt", long);
        let output = with_full_disk(&home, "learn long.txt").output().unwrap();
        assert_refused(&output, &["profile", "free space"]);
        assert!(!home.path("profile/sources.log").exists());
    }

    /// Permissions do not bind root, who therefore runs the program as nobody.
    fn bound_by_permissions(home: &Home) -> impl Fn(&str) -> Command {
        const NOBODY: u32 = 65534;
        let is_root = home.path("profile").metadata().unwrap().uid() == 0;
        let program = if is_root { home.path("wortflink") } else { PROGRAM.into() };
        if is_root {
            for entry in walkdir::WalkDir::new(&home.0) {
                chown(entry.unwrap().path(), Some(NOBODY), None).unwrap();
            }
            let linked = fs::hard_link(PROGRAM, &program);
            linked.or_else(|_| fs::copy(PROGRAM, &program).map(drop)).unwrap();
        }
        move |arguments| {
            let mut command = Command::new(&program);
            command.args(arguments.split(' ')).arg("--profile").arg(home.path("profile"));
            if is_root {
                command.uid(NOBODY);
            }
            command
        }
    }

    fn set_modes(home: &Home, folder: u32, files: u32) {
        for entry in walkdir::WalkDir::new(home.path("profile")) {
            let path = entry.unwrap().into_path();
            let mode = if path.is_dir() { folder } else { files };
            fs::set_permissions(path, fs::Permissions::from_mode(mode)).unwrap();
        }
    }

    #[test]
    fn a_read_only_profile_still_predicts_and_stores_again_once_it_may() {
        let (home, known) = (Home::new(), "Da ist Quirinella. Da ist Quirinella.");
        home.serve().commit(known);
        let command = bound_by_permissions(&home);
        set_modes(&home, 0o500, 0o400);

        let mut server = Server::of(&mut command("serve"));
        assert!(server.try_commit("Abgelehnt.").unwrap_err().contains("permissions"));
        assert!(server.offers("Da ist ", "Quirinella"));
        assert_refused(&command("forget Tee").output().unwrap(), &["profile", "permissions"]);

        set_modes(&home, 0o700, 0o600);
        server.commit("Angenommen.");
        assert_eq!(home.texts_in(MESSAGES), [known, "Angenommen."]);
    }
}
