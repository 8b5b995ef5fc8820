use crate::web::Web;
use crate::*;
use lab_checks::*;
use std::sync::Arc;

/// The statuses, the most requests at once, and the links in the order of their answers.
fn outcome(links: &[&str], limit: usize) -> (Vec<Option<u16>>, usize, Vec<String>) {
    let web = Arc::new(Web::default());
    let links = links.iter().map(|link| link.to_string()).collect();
    let work = check_links(Arc::clone(&web), links, limit);
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_time()
        .build();
    let statuses = runtime.unwrap().block_on(work);
    let record = web.record.lock().unwrap();
    (statuses, record.most_at_once, record.answered.clone())
}

pub fn checks() {
    check("Results are in the order of the links", || {
        given! { let links = ["/slow", "/gone", "/home"]; }
        let (statuses, most, answered) = outcome(&links, 5);
        expect!(statuses, [Some(200), Some(404), Some(200)], "the result");
        expect!(most, 3, "requests at once, with a limit of 5");
        expect!(answered.len(), 3, "requests made");
        expect!(outcome(&[], 1).0, [], "the result for no links");
    });
    check("The limit is reached and never passed", || {
        given! { let links = ["/a", "/b", "/c", "/d"]; }
        for limit in [1, 3] {
            expect!(
                outcome(&links, limit).1,
                limit,
                "requests at once, with a limit of {limit}"
            );
        }
    });
    check("A slow link does not hold up the others", || {
        given! { let links = ["/slow", "/a", "/b", "/c"]; }
        let (_, most, answered) = outcome(&links, 2);
        expect!(most, 2, "requests at once, with a limit of 2");
        expect!(
            answered.last().map(String::as_str),
            Some("/slow"),
            "the last link to be answered, with a limit of 2"
        );
    });
    check("A panic costs only its own link", || {
        given! { let links = ["/bad link", "/gone"]; }
        // The checks' own hook would report the task's panic as a failure.
        let hook = std::panic::take_hook();
        std::panic::set_hook(Box::new(|_| {}));
        let statuses = std::panic::catch_unwind(|| outcome(&links, 1).0);
        std::panic::set_hook(hook);
        let statuses = statuses.map_err(|_| "check_links panicked");
        expect!(
            statuses,
            Ok(vec![None, Some(404)]),
            "the result, with a limit of 1"
        );
    });
}
