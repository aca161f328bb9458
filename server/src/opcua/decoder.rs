//! Checks the structures inside requests as the library decodes them.

use std::io::Read;

use opcua::types::xml::XmlStreamReader;
use opcua::types::{
    Context, DataTypeId, DynEncodable, EncodingResult, Error, FallbackTypeLoader,
    GeneratedTypeLoader, NodeId, ObjectId, StatusCode, TypeLoader, TypeLoaderCollection,
    UserNameIdentityToken,
};

use super::access::printable;
use super::events::rewrite_filter;

/// The structures that hold an `Argument`, by both ids under which the library knows each. It would
/// allocate four bytes for each dimension that an `Argument` claims, and no request needs one.
const KEPT_AS_BYTES: [u32; 6] = [
    DataTypeId::Argument as u32,
    ObjectId::Argument_Encoding_DefaultBinary as u32,
    DataTypeId::ProgramDiagnosticDataType as u32,
    ObjectId::ProgramDiagnosticDataType_Encoding_DefaultBinary as u32,
    DataTypeId::ProgramDiagnostic2DataType as u32,
    ObjectId::ProgramDiagnostic2DataType_Encoding_DefaultBinary as u32,
];

/// Stands in for the library's own loaders, which it calls.
struct Checked;

/// The loaders for a server.
pub fn loaders() -> TypeLoaderCollection {
    let mut loaders = TypeLoaderCollection::new_empty();
    loaders.add_type_loader(Checked);
    loaders
}

type Decoded = EncodingResult<Box<dyn DynEncodable>>;

impl TypeLoader for Checked {
    /// No service needs XML. Refusing it here keeps the XML parser from reading past the first
    /// tag's name.
    fn load_from_xml(
        &self,
        _id: &NodeId,
        _stream: &mut XmlStreamReader<&mut dyn Read>,
        _context: &Context<'_>,
        _name: &str,
    ) -> Option<Decoded> {
        Some(Err(Error::decoding("structures in XML are not taken")))
    }

    fn load_from_binary(
        &self,
        id: &NodeId,
        stream: &mut dyn Read,
        context: &Context<'_>,
        length: Option<usize>,
    ) -> Option<Decoded> {
        if !id.as_u32().is_some_and(|id| KEPT_AS_BYTES.contains(&id))
            && let Some(known) = GeneratedTypeLoader.load_from_binary(id, stream, context, length)
        {
            return Some(known.and_then(refuse_clear_password).map(rewrite_filter));
        }
        // The library would allocate whatever length an unknown structure claims.
        if length? > context.options().max_byte_string_length {
            return Some(Err(Error::decoding("an unknown structure is too long")));
        }
        FallbackTypeLoader.load_from_binary(id, stream, context, length)
    }
}

/// The library takes a password in clear although the endpoint asks for it encrypted. A client
/// that sends one must not seem to work, or it would do so for years.
fn refuse_clear_password(structure: Box<dyn DynEncodable>) -> Decoded {
    let token = structure
        .as_dyn_any_ref()
        .downcast_ref::<UserNameIdentityToken>();
    let Some(token) = token.filter(|token| token.encryption_algorithm.is_empty()) else {
        return Ok(structure);
    };
    let name = printable(token.user_name.as_ref());
    let why = "the client did not encrypt the password";
    tracing::warn!("refused the OPC UA login of \"{name}\": {why}");
    Err(Error::new(StatusCode::BadIdentityTokenInvalid, why))
}

#[cfg(test)]
mod tests {
    use opcua::types::{ByteStringBody, ContextOwned};

    use super::*;

    #[test]
    fn no_structure_with_an_argument_is_decoded() {
        let context = ContextOwned::default();
        let context = context.context();
        // Zeros are a sound body for each of them.
        let body = [0; 256];
        for id in [296, 298, 894, 896, 24033, 24034].map(|id| NodeId::new(0, id)) {
            let known = GeneratedTypeLoader.load_from_binary(&id, &mut &body[..], &context, None);
            assert!(known.unwrap().is_ok(), "{id}");
            let kept = Checked.load_from_binary(&id, &mut &body[..], &context, Some(body.len()));
            let kept = kept.unwrap().unwrap();
            assert!(kept.as_dyn_any_ref().is::<ByteStringBody>(), "{id}");
        }
    }
}
