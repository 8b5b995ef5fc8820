use crate::*;
use lab_checks::*;

#[derive(PartialEq)]
struct Key(u8);
struct Plain(u8);
#[derive(Clone)]
struct Value(u8);

pub fn checks() {
    check("Every left row is kept, in order", || {
        expect!(
            join(vec![(9, 'a'), (7, 'b')], &[(7, 0.5), (4, 2.0)]),
            [(9, 'a', None), (7, 'b', Some(0.5))]
        );
        expect!(join(Vec::<(u8, u8)>::new(), &[(1, 1)]).len(), 0);
        expect!(join(vec![(1, 2)], &[(0, 0); 0]), [(1, 2, None)]);
    });
    check("The first match is used, as often as needed", || {
        expect!(
            join(vec![("x", 1), ("x", 2)], &[("x", 10), ("x", 20)]),
            [("x", 1, Some(10)), ("x", 2, Some(10))]
        );
    });
    check("No more is asked of the types than the task allows", || {
        given! { let rows = join(vec![(Key(1), Plain(2))], &[(Key(1), Value(3))]); }
        expect!(rows[0].2.as_ref().map(|value| value.0), Some(3));
    });
}
