#pragma once

#include "core/base/problems/problem.h"

/// What can be wrong with the fields of one PDU.
namespace ems::problem {

constexpr ProblemKind kSmscLength{
    "smsc-length", Severity::Error, "9.1.2.5",
    say("Problem", "The service centre's address claims %1 octets; it can have at most 11.")};
constexpr ProblemKind kAddressLength{"address-length", Severity::Warning, "9.1.2.5",
                                     say("Problem", "The address claims %1 digits; it can have at most 20.")};
constexpr ProblemKind kAddressType{
    "address-type", Severity::Warning, "9.1.2.5",
    say("Problem", "The high bit of the type of address is 0; it should be 1.")};
constexpr ProblemKind kAddressFiller{
    "address-filler", Severity::Warning, "9.1.2.3",
    say("Problem",
        "The address has an odd length, but a digit in place of its filler; that digit is read too.")};
constexpr ProblemKind kImpossibleTime{"impossible-time", Severity::Warning, "9.2.3.11",
                                      say("Problem", "%1 is not a possible date and time.")};
constexpr ProblemKind kReservedValue{"reserved-value", Severity::Warning, "9.2.3.24",
                                     say("Problem", "“%1” has the reserved value %2, and is ignored.")};
constexpr ProblemKind kReservedType{
    "reserved-type", Severity::Warning, "9.2.3.1",
    say("Problem", "The message type is reserved; it is read as SMS-DELIVER.")};
constexpr ProblemKind kUnusedBits{
    "unused-bits", Severity::Warning, "9.2.2",
    say("Problem", "Unused bits of the first octet are set, so a receiver examines no other field and takes "
                   "the cause as unspecified.")};
constexpr ProblemKind kOtherType{
    "other-type", Severity::Error, "9.2.3.1",
    say("Problem", "The message type indicator is %1, which is not that of %2.")};
constexpr ProblemKind kUserDataTooLong{
    "user-data-too-long", Severity::Error, "9.2.3.16",
    say("Problem", "The user data length asks for %1 octets; this PDU holds at most %2.")};
constexpr ProblemKind kUserDataTruncated{
    "user-data-cut-short", Severity::Error, "9.2.3.16",
    sayN("Problem", "The PDU ends too soon: its user data length asks for %n octet(s), and it has %1.")};
constexpr ProblemKind kTrailingOctets{
    "trailing-octets", Severity::Error, "9.2.3.16",
    sayN("Problem", "The PDU goes on for %n octet(s) past the end that its user data length gives.")};
constexpr ProblemKind kHeaderTooLong{
    "header-too-long", Severity::Error, "9.2.3.24",
    sayN("Problem", "The header claims %n octet(s), but the user data leaves it %1.")};
constexpr ProblemKind kElementTooLong{
    "element-too-long", Severity::Error, "9.2.3.24",
    sayN("Problem",
         "The element claims %n octet(s), but the header has %1 left; the whole header is ignored.")};
constexpr ProblemKind kElementLength{
    "element-length", Severity::Error, "9.2.3.24",
    sayN("Problem", "“%1” cannot be %n octet(s) long; the element is ignored.")};
constexpr ProblemKind kPictureSize{
    "picture-size", Severity::Error, "9.2.3.24.10.1.9",
    sayN("Problem", "A picture of %1×%2 pixels does not match its %n octet(s) of data; it is ignored.")};
constexpr ProblemKind kPartNumber{"part-number", Severity::Warning, "9.2.3.24.1",
                                  say("Problem", "There is no part %1 of %2; the element is ignored.")};
constexpr ProblemKind kReservedObject{
    "reserved-object", Severity::Warning, "9.2.3.24.10.3",
    say("Problem", "The standard defines no “%1” with number %2; the element is kept as bytes.")};

}  // namespace ems::problem
