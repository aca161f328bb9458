//! Turns writes and calls into commands, and their outcomes into answers.

use std::cmp::Ordering;
use std::sync::Arc;

use markbridge_core::tag::{Folder, LIST_UNCERTAIN, Method, Role, Tag};
use markbridge_core::{Command, CommandKind, Outcome, ResultCode, Value};
use opcua::server::node_manager::{MethodCall, ParsedWriteValue};
use opcua::types::{AttributeId, NodeId, StatusCode, Variant};

use super::convert::{self, Unfit};
use super::tree::Tree;
use super::{attributes, model};
use crate::printers::{Origin, Printer, Ticket};

/// So many of the longest records still fit in one message.
const UNCERTAIN_PAGE: usize = 500;

/// Runs the command that `write` stands for to its end.
pub async fn write(
    tree: &Tree,
    origin: &Origin,
    write: &ParsedWriteValue,
) -> Result<(), StatusCode> {
    let entry = tree
        .get(&write.node_id)
        .ok_or(StatusCode::BadNodeIdUnknown)?;
    attributes::attribute(&write.node_id, entry.node, write.attribute_id, origin.role)
        .ok_or(StatusCode::BadAttributeIdInvalid)?;
    let (live, index) = entry
        .live_tag()
        .filter(|_| write.attribute_id == AttributeId::Value)
        .ok_or(StatusCode::BadNotWritable)?;
    let printer = &live.printer;
    let tag = printer.tags.get(index).ok_or(StatusCode::BadNotWritable)?;
    permit(
        printer,
        origin,
        tag.writer.ok_or(StatusCode::BadNotWritable)?,
        &write.node_id,
    )?;
    if let Some(command) = tag_command(tag, write).transpose() {
        outcome(submit(printer, origin, command)).await?;
    }
    Ok(())
}

/// Runs `calls` in order, each to its end.
///
/// A row of calls that queue records is submitted as a whole, so that they share a disk sync.
pub async fn call_all(tree: &Tree, origin: &Origin, calls: &mut [&mut MethodCall]) {
    let mut submitted = Vec::new();
    for call in calls {
        let (printer, method) = match resolve(tree, origin, call) {
            Ok(found) => found,
            Err(status) => {
                call.set_status(status);
                continue;
            }
        };
        if method.kind != Some(CommandKind::QueueRecord) {
            answer_all(&mut submitted).await;
        }
        let values = method_values(method, call.arguments());
        if method.path() == LIST_UNCERTAIN.name {
            let page = values.and_then(|values| uncertain_page(printer, &values));
            answer(call, page.map_err(|unfit| unfit.status));
            continue;
        }
        let command = values.and_then(|values| Ok(method.command(values)?));
        submitted.push((&mut **call, submit(printer, origin, command)));
        if method.kind != Some(CommandKind::QueueRecord) {
            answer_all(&mut submitted).await;
        }
    }
    answer_all(&mut submitted).await;
}

async fn answer_all(submitted: &mut Vec<(&mut MethodCall, Result<Ticket, StatusCode>)>) {
    for (call, ticket) in submitted.drain(..) {
        let outputs = |it: Outcome| it.outputs.iter().map(convert::variant).collect();
        answer(call, outcome(ticket).await.map(outputs));
    }
}

fn answer(call: &mut MethodCall, outputs: Result<Vec<Variant>, StatusCode>) {
    match outputs {
        Ok(outputs) => {
            call.set_outputs(outputs);
            call.set_status(StatusCode::Good);
        }
        Err(status) => call.set_status(status),
    }
}

/// The printer and the method of `call`, if `origin` may make it.
fn resolve<'a>(
    tree: &'a Tree,
    origin: &Origin,
    call: &MethodCall,
) -> Result<(&'a Arc<Printer>, &'a Method), StatusCode> {
    let (object_id, method_id) = (call.object_id(), call.method_id());
    let object = tree.get(object_id).ok_or(StatusCode::BadNodeIdUnknown)?;
    let live = object.live.ok_or(StatusCode::BadMethodInvalid)?;
    let printer = &live.printer;
    let method = find_method(printer, object_id, method_id).ok_or(StatusCode::BadMethodInvalid)?;
    permit(printer, origin, method.role, method_id)?;
    Ok((printer, method))
}

/// The outputs of `ListUncertain`, for its checked `inputs`.
fn uncertain_page(printer: &Printer, inputs: &[Value]) -> Result<Vec<Variant>, Unfit> {
    let after = inputs.first().map_or(Ok(0), Value::integer)?;
    let rows = printer.uncertain_after(after, UNCERTAIN_PAGE).into_iter();
    let (numbers, texts, times, causes): (Vec<_>, Vec<_>, Vec<_>, Vec<_>) = rows
        .map(|it| (it.number, it.text, convert::date_time(it.time), it.cause))
        .collect();
    Ok(vec![
        numbers.into(),
        texts.into(),
        times.into(),
        causes.into(),
    ])
}

/// The method that a call names, by its own NodeId or by that of its declaration in the type.
fn find_method<'a>(printer: &'a Printer, object: &NodeId, method: &NodeId) -> Option<&'a Method> {
    let (owner, path) = model::path(method)?.split_once('.')?;
    let method = printer.methods.iter().find(|it| it.path() == path)?;
    let types = [
        model::CODER_TYPE,
        &model::type_name(printer.config.protocol),
    ];
    let is_own = owner == printer.name() || types.map(model::type_id).contains(&model::id(owner));
    let fits_object = match model::path(object)?.split_once('.') {
        None => true,
        Some((_, folder)) => folder == Folder::Vendor.name() && method.kind.is_none(),
    };
    (is_own && fits_object).then_some(method)
}

fn permit(
    printer: &Printer,
    origin: &Origin,
    needed: Role,
    node: &NodeId,
) -> Result<(), StatusCode> {
    if origin.role >= needed {
        return Ok(());
    }
    let (path, role) = (model::path(node).unwrap_or_default(), origin.role);
    printer.deny(
        path,
        origin,
        &format!("it needs the role {needed:?}, not {role:?}"),
    );
    Err(StatusCode::BadUserAccessDenied)
}

fn submit(
    printer: &Arc<Printer>,
    origin: &Origin,
    command: Result<Command, Unfit>,
) -> Result<Ticket, StatusCode> {
    let command = command.map_err(|Unfit { status, message }| {
        printer.conclude(
            None,
            origin,
            &Outcome::new(ResultCode::InvalidArgument, message),
        );
        status
    })?;
    Ok(printer.submit(command, origin.clone()))
}

async fn outcome(ticket: Result<Ticket, StatusCode>) -> Result<Outcome, StatusCode> {
    let outcome = ticket?.await;
    match convert::result_status(outcome.result).unwrap_or(StatusCode::BadUnexpectedError) {
        StatusCode::Good => Ok(outcome),
        bad => Err(bad),
    }
}

/// The command for a write to `tag`, if it has one. The write's timestamps are ignored.
fn tag_command(tag: &Tag, write: &ParsedWriteValue) -> Result<Option<Command>, Unfit> {
    let path = tag.path();
    let unsupported = |what| Unfit::new(StatusCode::BadWriteNotSupported, format!("{path} {what}"));
    if write.index_range.has_range() {
        return Err(unsupported("is written whole, without an index range"));
    }
    if !write.value.status().is_good() {
        return Err(unsupported(
            "takes no value whose status is bad or uncertain",
        ));
    }
    let given = write.value.value.as_ref().unwrap_or(&Variant::Empty);
    let value = convert::value(&path, tag.data_type, given)?;
    tag.check(&value)?;
    Ok(tag.command(value)?)
}

fn method_values(method: &Method, arguments: &[Variant]) -> Result<Vec<Value>, Unfit> {
    let (name, wanted, given) = (method.name, method.inputs.len(), arguments.len());
    let miscounted = |status| {
        let names: Vec<_> = method.inputs.iter().map(|input| input.name).collect();
        let names = names.join(", ");
        Err(Unfit::new(
            status,
            format!("{name}({names}) was called with {given} arguments"),
        ))
    };
    match given.cmp(&wanted) {
        Ordering::Less => return miscounted(StatusCode::BadArgumentsMissing),
        Ordering::Greater => return miscounted(StatusCode::BadTooManyArguments),
        Ordering::Equal => {}
    }
    let values = method
        .inputs
        .iter()
        .zip(arguments)
        .map(|(input, given)| convert::argument(name, input, given));
    let values = values.collect::<Result<Vec<_>, _>>()?;
    method.check(&values)?;
    Ok(values)
}
