#pragma once

#include "app/cli/inputs.h"

/// The input of the commands that hand a message on: a document, --text, or a file of PDUs.
namespace ems::cli {

/// PDUs with the octets and in the order of their file.
using GivenPdus = std::vector<DecodedPdu>;
using OutgoingInput = std::variant<ParsedDocument, GivenPdus>;

/// addDocumentOptions() and addLogOptions().
void addOutgoingOptions(Invocation& invocation);

/// Reports what is wrong with a file of PDUs: a line that is no PDU as an error, and a fault within a PDU as
/// a warning, since a tester means to send that. Returns nothing after a usage error, and if there is no PDU.
std::optional<OutgoingInput> loadOutgoing(Invocation& invocation);

/// The PDUs of a file, or those of a document that planConformingDocument() passes. Without --force, a file
/// with a line that is no PDU gives nothing.
std::optional<std::vector<DecodedPdu>> loadPdusToSend(Invocation& invocation);

/// How to end once one of these has returned nothing.
ExitCode finishWithoutInput(Invocation& invocation);

}  // namespace ems::cli
