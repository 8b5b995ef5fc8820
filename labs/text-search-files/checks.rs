use crate::*;
use lab_checks::*;
use sift::Report;
use std::fs::write;

fn sift(line: &str) -> anyhow::Result<Report> {
    let args: Vec<String> = line.split(' ').map(String::from).collect();
    sift::run(&Options::parse(&args)?)
}

fn status(lines: usize, problems: usize) -> u8 {
    let lines = vec![String::from("a.log:1:[fog]"); lines];
    let problems = (0..problems)
        .map(|_| anyhow::anyhow!("unreadable"))
        .collect();
    Report { lines, problems }.exit_status()
}

pub fn checks() {
    check("Files are searched in order", || {
        given! { write("a.log", "fog\nFog\n").unwrap(); write("b.log", "sun\nno fog\n").unwrap(); }
        given! { let report = sift("fog b.log a.log").unwrap(); }
        expect!(report.lines, ["b.log:2:no [fog]", "a.log:1:[fog]"]);
        expect!(report.problems.len(), 0);
    });
    check("Both flags are obeyed", || {
        given! { write("c.log", "f\nsun\nF\n").unwrap(); }
        expect!(
            sift("-i f c.log").unwrap().lines,
            ["c.log:1:[f]", "c.log:3:[F]"]
        );
        expect!(
            sift("-v f c.log").unwrap().lines,
            ["c.log:2:sun", "c.log:3:F"]
        );
    });
    check(
        "A file that cannot be read is reported, and the rest are searched",
        || {
            given! { write("d.log", "f\n").unwrap(); write("photo.jpg", [255, 216]).unwrap(); }
            given! { let report = sift("f lost.log d.log photo.jpg").unwrap(); }
            expect!(report.lines, ["d.log:1:[f]"]);
            let messages: Vec<String> = report
                .problems
                .iter()
                .map(|problem| problem.to_string())
                .collect();
            expect!(
                messages,
                ["could not read lost.log", "could not read photo.jpg"],
                "the messages of report.problems"
            );
            let kept = report.problems[0].root_cause().is::<std::io::Error>();
            expect!(
                kept,
                true,
                "the I/O error is the cause of the first problem"
            );
        },
    );
    check("A bad pattern fails the whole run", || {
        expect!(sift("( lost.log").unwrap_err().to_string(), "bad pattern (");
    });
    check(
        "The exit status tells found from not found from trouble",
        || {
            for (lines, problems, expected) in
                [(1, 0, 0), (3, 0, 0), (0, 0, 1), (0, 1, 2), (2, 3, 2)]
            {
                expect!(
                    status(lines, problems),
                    expected,
                    "exit_status() with {lines} lines and {problems} problems"
                );
            }
        },
    );
}
