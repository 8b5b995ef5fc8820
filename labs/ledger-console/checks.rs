use crate::run;
use lab_checks::*;

fn answers(input: &str, expected: &[&str]) {
    let mut output = Vec::new();
    run(input.as_bytes(), &mut output).unwrap();
    let output = String::from_utf8_lossy(&output);
    expect!(
        output.lines().collect::<Vec<_>>(),
        expected,
        "the replies to {input:?}"
    );
}

pub fn checks() {
    check("Only sealed blocks count", || {
        answers(
            "mint  cy 7\nbalance cy\nseal\n balance  cy ",
            &["queued mint cy 7", "cy has 0", "sealed block 0", "cy has 7"],
        );
    });
    check("Each transaction is sealed once", || {
        answers(
            "mint cy 7\nseal\nseal\npay cy di 2\nseal\nbalance cy\naudit\n",
            &[
                "queued mint cy 7",
                "sealed block 0",
                "nothing to seal",
                "queued pay cy di 2",
                "sealed block 1",
                "cy has 5",
                "audited: 2",
            ],
        );
    });
    check("A refused batch is discarded whole", || {
        answers(
            "mint cy 7\npay cy di 8\nseal\nseal\nbalance cy\naudit\n",
            &[
                "queued mint cy 7",
                "queued pay cy di 8",
                "refused transaction 1: Insufficient",
                "nothing to seal",
                "cy has 0",
                "audited: 0",
            ],
        );
    });
    check("Mistakes are reported, and blank lines skipped", || {
        answers(
            "hello\n\n  \nmint cy ten\nbalance\nseal\n",
            &[
                "error: Shape",
                "error: Amount(\"ten\")",
                "error: Shape",
                "nothing to seal",
            ],
        );
        answers("", &[]);
    });
    check("A broken stream is an error", || {
        expect!(
            run(&[0xff, b'\n'][..], Vec::new()).is_err(),
            true,
            "run fails on input that is not UTF-8"
        );
        expect!(
            run("audit\n".as_bytes(), &mut [0_u8; 2][..]).is_err(),
            true,
            "run fails when the output is full"
        );
    });
    check(
        "A command has exactly its words, with any white space around them",
        || {
            answers(
                "mint cy 7\nseal now\naudit it\nbalance cy di\nmint Cy 1\n\tseal \n audit\t\n",
                &[
                    "queued mint cy 7",
                    "error: Shape",
                    "error: Shape",
                    "error: Shape",
                    "error: Name(\"Cy\")",
                    "sealed block 0",
                    "audited: 1",
                ],
            );
        },
    );
    check("A refused batch uses up no height", || {
        answers(
            "mint cy 0\nseal\nmint cy 1\nseal\n",
            &[
                "queued mint cy 0",
                "refused transaction 0: Zero",
                "queued mint cy 1",
                "sealed block 0",
            ],
        );
    });
}
