//! `rpc-client abi HEX` prints the JSON that serde gives for the bytes of `__nucleus_abi`.
//! `rpc-client forum URL ID` uses the forum on a node, and prints what it answers.
use jsonrpsee::core::client::ClientT;
use jsonrpsee::core::params::BatchRequestBuilder;
use jsonrpsee::rpc_params;
use jsonrpsee_ws_client::WsClientBuilder;
use parity_scale_codec::{Decode, DecodeAll, Encode};
use scale_info::{form::PortableForm, Type};
use serde::Serialize;
use std::error::Error;

#[derive(Decode, Serialize)]
struct Abi {
    functions: Vec<Function>,
    types: Vec<NumberedType>,
}

#[derive(Decode, Serialize)]
struct Function {
    name: String,
    method: String,
    param_types: Vec<u32>,
    return_type: u32,
}

#[derive(Decode, Serialize)]
struct NumberedType {
    id: u32,
    ty: Type<PortableForm>,
}

fn hex(value: impl Encode) -> String {
    value.encode().iter().map(|b| format!("{b:02x}")).collect()
}

fn decoded<T: Decode>(hex: &str) -> Result<T, Box<dyn Error>> {
    let bytes = (0..hex.len())
        .step_by(2)
        .map(|at| u8::from_str_radix(&hex[at..at + 2], 16))
        .collect::<Result<Vec<u8>, _>>()?;
    Ok(T::decode_all(&mut &bytes[..]).map_err(|e| e.to_string())?)
}

async fn forum(url: &str, id: &str) -> Result<(), Box<dyn Error>> {
    let client = WsClientBuilder::default().build(url).await?;
    // The fields of a `Subspace`, which is open and has no weight.
    let subspace = hex(("From Rust", "rust", "", "", 0u8, 0u16));
    let added: String = client
        .request("nucleus_post", rpc_params![id, "create_subspace", subspace])
        .await?;
    let added = decoded::<Result<u64, String>>(&added)??;
    println!("added {added}");

    let mut batch = BatchRequestBuilder::new();
    for endpoint in ["get_subspace", "no_such_endpoint"] {
        batch.insert("nucleus_get", rpc_params![id, endpoint, hex(added)])?;
    }
    for answer in client.batch_request::<String>(batch).await? {
        match answer {
            Ok(found) => println!("has the title: {}", found.contains(&hex("From Rust"))),
            Err(error) => println!("{} {}", error.code(), error.message()),
        }
    }
    Ok(())
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn Error>> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    match &args.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["abi", bytes] => println!("{}", serde_json::to_string(&decoded::<Abi>(bytes)?)?),
        ["forum", url, id] => forum(url, id).await?,
        _ => return Err("give `abi HEX` or `forum URL ID`".into()),
    }
    Ok(())
}
