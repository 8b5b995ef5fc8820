mod web;

use std::sync::Arc;
use tokio::sync::Semaphore;
use web::Web;

async fn check_links(web: Arc<Web>, links: Vec<String>, limit: usize) -> Vec<Option<u16>> {
    let permits = Arc::new(Semaphore::new(limit));
    let mut tasks = Vec::new();
    for link in links {
        let web = Arc::clone(&web);
        let permits = Arc::clone(&permits);
        tasks.push(tokio::spawn(async move {
            let _permit = permits.acquire().await.expect("it is never closed");
            web.status(&link).await
        }));
    }

    let mut statuses = Vec::new();
    for task in tasks {
        statuses.push(task.await.ok());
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
