mod web;

use std::sync::Arc;
use web::Web;

async fn check_links(web: Arc<Web>, links: Vec<String>, limit: usize) -> Vec<Option<u16>> {
    todo!("ask `web` for each of {links:?}, {limit} at a time")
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
