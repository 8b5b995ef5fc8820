use crate::*;
use lab_checks::*;

pub fn checks() {
    check(
        "The defaults are one item, at full price, unwrapped",
        || {
            given! { let order = Order::builder("pen", 120).build(); }
            expect!(order.label, "1 x pen");
            expect!(order.total, 120);
        },
    );
    check("Options work in any order", || {
        given! { let order = Order::builder("mug", 800).gift_wrap().discount(10).quantity(3).build(); }
        expect!(order.label, "3 x mug (gift)");
        expect!(order.total, 2310);
        expect!(
            Order::builder("mug", 800)
                .quantity(3)
                .discount(10)
                .gift_wrap()
                .build()
                .total,
            2310
        );
    });
    check(
        "The discount is on all the goods, and not on wrapping",
        || {
            expect!(
                Order::builder("pin", 9)
                    .discount(10)
                    .quantity(5)
                    .build()
                    .total,
                41
            );
            expect!(
                Order::builder("pin", 9)
                    .gift_wrap()
                    .discount(100)
                    .build()
                    .total,
                150
            );
        },
    );
    check("A later call replaces an earlier one", || {
        expect!(
            Order::builder("pen", 100)
                .quantity(5)
                .quantity(2)
                .build()
                .total,
            200
        );
        expect!(
            Order::builder("pen", 100)
                .discount(50)
                .discount(10)
                .build()
                .total,
            90
        );
        expect!(
            Order::builder("pen", 100)
                .gift_wrap()
                .gift_wrap()
                .build()
                .total,
            250
        );
        expect!(
            Order::builder("pen", 100)
                .discount(50)
                .discount(0)
                .build()
                .total,
            100
        );
    });
}
