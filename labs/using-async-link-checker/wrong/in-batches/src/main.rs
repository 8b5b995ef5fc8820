mod web;

use std::sync::Arc;
use web::Web;

async fn check_links(web: Arc<Web>, links: Vec<String>, limit: usize) -> Vec<Option<u16>> {
    let mut statuses = Vec::new();
    for batch in links.chunks(limit) {
        let mut tasks = Vec::new();
        for link in batch {
            let (web, link) = (Arc::clone(&web), link.clone());
            tasks.push(tokio::spawn(async move { web.status(&link).await }));
        }
        for task in tasks {
            statuses.push(task.await.ok());
        }
    }
    statuses
}

#[tokio::main(flavor = "current_thread")]
async fn main() {
    let web = Arc::new(Web::default());
    let links = ["/slow", "/gone", "/bad link", "/home"].map(String::from);
    println!("{:?}", check_links(Arc::clone(&web), links.into(), 2).await);

    let record = web.record.lock().unwrap();
    println!("answered: {:?}", record.answered);
    println!("most at once: {}", record.most_at_once);
}
