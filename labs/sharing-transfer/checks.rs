use crate::*;
use lab_checks::*;
use std::sync::Mutex;
use std::thread;

fn bank_of(balances: &[u64]) -> Bank {
    Bank {
        accounts: balances.iter().copied().map(Mutex::new).collect(),
    }
}

fn balances(bank: &Bank) -> Vec<u64> {
    bank.accounts
        .iter()
        .map(|account| *account.lock().unwrap())
        .collect()
}

pub fn checks() {
    check("Moves money either way, but never too much", || {
        given! { let bank = bank_of(&[50, 5]); }
        expect!(bank.transfer(0, 1, 20), true);
        expect!(bank.transfer(1, 0, 26), false);
        expect!(balances(&bank), [30, 25]);
        expect!(bank.transfer(1, 0, 25), true);
        expect!(balances(&bank), [55, 0]);
        given! { let bank = bank_of(&[0, 7, 1]); }
        expect!(bank.transfer(1, 2, 8), false);
        expect!(bank.transfer(1, 2, 7), true);
        expect!(bank.transfer(2, 0, 3), true);
        expect!(balances(&bank), [3, 0, 5]);
    });
    check("Refuses a transfer to the same account", || {
        given! { let bank = bank_of(&[50]); }
        expect!(bank.transfer(0, 0, 10), false);
        expect!(balances(&bank), [50]);
    });
    check("Four threads pass one coin back and forth", || {
        given! { let bank = &bank_of(&[1, 0]); }
        thread::scope(|scope| {
            for _ in 0..4 {
                scope.spawn(move || {
                    for _ in 0..40 {
                        bank.transfer(0, 1, 1);
                        bank.transfer(1, 0, 1);
                    }
                });
            }
        });
        expect!(balances(bank).iter().sum::<u64>(), 1);
    });
}
