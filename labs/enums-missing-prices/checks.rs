use crate::*;
use lab_checks::*;

fn item(name: Option<&str>, list: Option<u64>, sale: Option<u64>) -> Item {
    Item {
        name: name.map(String::from),
        list,
        sale,
    }
}

fn expect_price(list: Option<u64>, sale: Option<u64>, price: Option<u64>) {
    expect!(
        item(None, list, sale).price(),
        price,
        "price() with list {list:?} and sale {sale:?}"
    );
}

fn expect_cost(list: Option<u64>, sale: Option<u64>, quantity: u64, cost: Option<u64>) {
    expect!(
        item(None, list, sale).cost(quantity),
        cost,
        "cost({quantity}) with list {list:?} and sale {sale:?}"
    );
}

fn expect_tag(name: Option<&str>, list: Option<u64>, sale: Option<u64>, tag: &str) {
    expect!(
        item(name, list, sale).tag(),
        tag,
        "tag() with name {name:?}, list {list:?} and sale {sale:?}"
    );
}

pub fn checks() {
    check("price prefers the sale price", || {
        expect_price(Some(800), Some(950), Some(950));
        expect_price(Some(800), None, Some(800));
        expect_price(None, Some(5), Some(5));
        expect_price(None, None, None);
    });
    check("A price of zero is a price", || {
        expect_price(Some(800), Some(0), Some(0));
        expect_tag(Some("pin"), Some(0), None, "pin: 0");
    });
    check("cost is None without a price, or on overflow", || {
        expect_cost(Some(800), None, 3, Some(2400));
        expect_cost(Some(800), Some(600), 2, Some(1200));
        expect_cost(None, None, 0, None);
        expect_cost(Some(2), None, u64::MAX, None);
        expect_cost(Some(1), None, u64::MAX, Some(u64::MAX));
        expect_cost(Some(800), None, 0, Some(0));
        expect_cost(Some(800), Some(0), 3, Some(0));
    });
    check("tag fills in what is missing", || {
        expect_tag(Some("mug"), Some(800), Some(600), "mug: 600");
        expect_tag(Some("vase"), None, None, "vase: ask");
        expect_tag(None, Some(5), None, "unnamed: 5");
        expect_tag(None, None, None, "unnamed: ask");
        expect_tag(Some(""), None, Some(5), ": 5");
    });
}
