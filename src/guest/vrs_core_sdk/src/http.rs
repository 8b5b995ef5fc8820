use crate::codec::Encode;
use crate::node::{self, ask, bytes};
use crate::{scale, CallResult};
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HttpMethod {
    Options,
    Get,
    Post,
    Put,
    Delete,
    Head,
    Trace,
    Connect,
    Patch,
}

scale! {
    HttpMethod
    (Options = 0) {} {} (Get = 1) {} {} (Post = 2) {} {} (Put = 3) {} {} (Delete = 4) {} {}
    (Head = 5) {} {} (Trace = 6) {} {} (Connect = 7) {} {} (Patch = 8) {} {}
}

macro_rules! records {
    ($($name:ident { $($field:ident: $ty:ty),* })*) => {$(
        #[derive(Clone, Debug, PartialEq, Eq)]
        pub struct $name {
            $(pub $field: $ty,)*
        }

        scale!($name () { $($field $field (stringify!($name), "::", stringify!($field)) [$ty])* } {});
    )*};
}

records! {
    RequestHead { method: HttpMethod, uri: String, headers: BTreeMap<String, String> }
    HttpRequest { head: RequestHead, body: Vec<u8> }
    ResponseHead { status: u16, headers: BTreeMap<String, String> }
    HttpResponse { head: ResponseHead, body: Vec<u8> }
}

/// Gives the id under which the `#[callback]` will get the answer.
pub fn request(request: HttpRequest) -> CallResult<u64> {
    let request = request.encode();
    ask(&|reply, _| unsafe { node::http_request(bytes(&request), reply) })
}
