#pragma once

#include "app/cli/invocation.h"
#include "core/io/send/sender.h"

/// What the commands that send have in common.
namespace ems::cli {

/// The options for a modem and for SMPP, and --yes.
void addConnectionOptions(Invocation& invocation);
/// Whether --device or --smpp was given.
bool hasConnectionOption(const Invocation& invocation);
/// Returns nothing after a usage error. `from` is the value of --from.
std::optional<Connection> parseConnection(Invocation& invocation, const std::optional<Address>& from);

/// It is taken from the environment, since any user can read a program's arguments.
std::string smppPassword();

/// Reports what the connection cannot carry, and then asks, unless --yes was given. Returns false, with an
/// error reported, if nothing is to be sent.
bool confirmSending(Invocation& invocation, const SendJob& job, const Connection& connection);

/// Returns when the attempt has ended, and reports its failures. Ctrl+C or a hang-up cancels it instead of
/// killing the process, so that the user still learns which segments were sent.
void runSender(Invocation& invocation, Sender& sender, const Connection& connection);

/// From now on Ctrl+C, a hang-up and a request to terminate each call `handler`, from the event loop.
void onInterrupt(QObject& context, std::function<void()> handler);

}  // namespace ems::cli
