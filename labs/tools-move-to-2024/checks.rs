use crate::*;
use lab_checks::*;
use std::collections::BTreeMap;
use std::thread;

pub fn checks() {
    check("Ids count from 1, and generations go up", || {
        expect!(census(), "0 born");
        given! {
            let calf = breed(&Animal { id: 0, generation: 6 });
            let next = breed(&calf);
        }
        expect!((calf.id, calf.generation), (1, 7));
        expect!((next.id, next.generation), (2, 8));
        expect!(census(), "2 born");
    });
    check("A field is crowded above 10", || {
        expect!(
            crowded(&BTreeMap::from([('c', 11), ('b', 10), ('a', 40)])),
            ['a', 'c']
        );
    });
    check("Two threads can breed at once", || {
        let litter = || {
            [(); 5].map(|()| {
                breed(&Animal {
                    id: 0,
                    generation: 0,
                })
                .id
            })
        };
        let threads = [thread::spawn(litter), thread::spawn(litter)];
        let mut ids = threads.map(|thread| thread.join().unwrap()).concat();
        ids.sort();
        expect!(
            ids,
            (3..=12).collect::<Vec<u32>>(),
            "the ids of ten more animals, sorted"
        );
    });
    check("herd_size is still exported under its own name", || {
        unsafe extern "C" {
            #[link_name = "herd_size"]
            fn exported() -> u32;
        }
        expect!(
            unsafe { exported() },
            12,
            "herd_size(), called as C would call it"
        );
    });
}
