use vrs_core_sdk::nucleus;

#[nucleus]
mod api {}
