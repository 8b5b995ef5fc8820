use std::sync::Mutex;

#[derive(Default)]
pub struct Web {
    pub record: Mutex<Record>,
}

#[derive(Default)]
pub struct Record {
    under_way: usize,
    pub most_at_once: usize,
    pub answered: Vec<String>,
}

impl Web {
    pub async fn status(&self, link: &str) -> u16 {
        assert!(!link.contains(' '), "cannot read the link {link:?}");
        {
            let mut record = self.record.lock().unwrap();
            record.under_way += 1;
            record.most_at_once = record.most_at_once.max(record.under_way);
        }
        let pauses = if link.contains("slow") { 16 } else { 2 };
        for _ in 0..pauses {
            tokio::task::yield_now().await;
        }
        let mut record = self.record.lock().unwrap();
        record.under_way -= 1;
        record.answered.push(link.to_owned());
        if link.contains("gone") {
            404
        } else {
            200
        }
    }
}
