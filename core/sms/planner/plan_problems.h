#pragma once

#include "core/base/problems/problem.h"

/// Why content cannot be sent, or not quite as given.
namespace ems::problem {

constexpr ProblemKind kTooManySegments{"too-many-segments", Severity::Error, "9.2.3.24.1",
                                       say("Problem", "The message needs %1 segments; the limit is %2.")};
constexpr ProblemKind kCutImpossible{"cut-impossible", Severity::Error, "",
                                     say("Problem", "This cannot be cut by hand: %1.")};
constexpr ProblemKind kSegmentsTooSmall{
    "segment-size", Severity::Error, "",
    sayN("Problem", "The message could be sent, but not in segments of at most %n octet(s).")};
constexpr ProblemKind kCutsTooCostly{
    "cuts-too-costly", Severity::Error, "",
    say("Problem", "The message could be sent, but not with the cuts that were asked for.")};
constexpr ProblemKind kOnlyOneTpdu{
    "too-many-segments", Severity::Error, "9.2.2",
    say("Problem", "The content does not fit the %1 octets of this %2, which cannot be concatenated.")};
constexpr ProblemKind kTooManyPages{"too-many-segments", Severity::Error, "TS 23.041 9.4.1.2",
                                    say("Problem", "The broadcast needs %1 pages; the limit is %2.")};
constexpr ProblemKind kUssdTooLong{"too-many-segments", Severity::Error, "GSM 03.38 6.1.2.3",
                                   say("Problem", "The content does not fit a USSD string, whose 160 octets "
                                                  "hold 182 septets or 80 characters of UCS-2.")};
constexpr ProblemKind kFarTooLong{
    "too-many-segments", Severity::Error, "9.2.3.24.1",
    say("Problem", "The message needs far more than the limit of %1 segments.")};
constexpr ProblemKind kTooManyObjects{
    "too-many-objects", Severity::Error, "9.2.3.24.10.1.13",
    say("Problem", "A message can hold at most 256 different extended objects.")};
constexpr ProblemKind kUnpacksTooLarge{"unpacks-too-large", Severity::Error, "",
                                       say("Problem", "The objects unpack to more than the limit of 64 MB.")};
constexpr ProblemKind kNotInAlphabet{"not-in-alphabet", Severity::Error, "GSM 03.38 6.2",
                                     say("Problem", "“%1” (%2) cannot be written in %3.")};
constexpr ProblemKind kHalfSurrogate{"half-surrogate", Severity::Error, "GSM 03.38 6.2.3",
                                     say("Problem", "%1 is half of a surrogate pair, not a character.")};
constexpr ProblemKind kNoCodingScheme{
    "no-coding-scheme", Severity::Error, "GSM 03.38 4",
    say("Problem", "No coding scheme combines this waiting indication with %1 and the other options.")};
constexpr ProblemKind kDataNotAlone{
    "data-not-alone", Severity::Error, "9.2.3.24",
    say("Problem", "An 8-bit payload cannot share a message with text or objects.")};
constexpr ProblemKind kDataAlphabet{"data-alphabet", Severity::Error, "GSM 03.38 4",
                                    say("Problem", "An 8-bit payload cannot be sent as %1.")};
constexpr ProblemKind kDataFlags{
    "data-flags", Severity::Error, "9.2.3.24.10.1",
    say("Problem", "An 8-bit payload has no user prompt, distribution or coding.")};
constexpr ProblemKind kHeaderFull{
    "header-full", Severity::Error, "9.2.3.24",
    sayN("Problem",
         "The envelope's header elements take %n octet(s) of each segment and leave too little room.")};
constexpr ProblemKind kElementTooLarge{
    "header-full", Severity::Error, "9.2.3.24",
    say("Problem", "A header element takes %1 octets, and the others leave %2 in a segment.")};
constexpr ProblemKind kAlphabetOverruled{
    "alphabet-overruled", Severity::Warning, "GSM 03.38 4",
    say("Problem", "The given data coding scheme means %1, so the chosen alphabet is not used.")};
constexpr ProblemKind kPortTooLarge{"narrow-port", Severity::Error, "9.2.3.24.3",
                                    say("Problem", "An 8-bit port number cannot be above 255.")};
constexpr ProblemKind kValidityTooLong{"validity-too-long", Severity::Error, "9.2.3.12.1",
                                       say("Problem", "The validity period can be at most 63 weeks.")};
constexpr ProblemKind kValidityRounded{
    "validity-rounded", Severity::Warning, "9.2.3.12.1",
    say("Problem", "A validity period of %1 is sent as %2, the next that exists.")};

constexpr ProblemKind kNoStyles{"no-styles", Severity::Error, "9.2.3.24.10.1.1",
                                say("Problem", "The target “%1” has no text styles.")};
constexpr ProblemKind kNoObjects{"no-objects", Severity::Error, "9.2.3.24.10",
                                 say("Problem", "The target “%1” cannot carry the %2.")};
constexpr ProblemKind kNoLinks{"no-links", Severity::Error, "9.2.3.24.12",
                               say("Problem", "The target “%1” has no hyperlinks.")};
constexpr ProblemKind kLinkTooLong{
    "link-too-long", Severity::Error, "9.2.3.24.12",
    say("Problem", "The link's title has %1 characters and its URL %2; the limit for each is 255.")};
constexpr ProblemKind kLinkWithoutUrl{"link-without-url", Severity::Error, "9.2.3.24.12",
                                      say("Problem", "The link has no URL.")};
constexpr ProblemKind kLinkFlags{"link-flags", Severity::Error, "9.2.3.24.12",
                                 say("Problem", "A link has no user prompt, distribution or coding.")};
constexpr ProblemKind kNoExtendedObjects{
    "no-extended-objects", Severity::Error, "9.2.3.24.10.1.13",
    say("Problem", "The %1 is pinned to extended coding, which the target “%2” lacks.")};
constexpr ProblemKind kNoSuchNumber{
    "no-such-number", Severity::Error, "9.2.3.24.10.3",
    say("Problem", "There is no predefined %1 number %2; they run from 0 to %3.")};
constexpr ProblemKind kPictureLimit{"picture-limit", Severity::Error, "E.3",
                                    say("Problem", "The %1 is %2×%3 pixels; the limit is 255×255.")};
constexpr ProblemKind kNoPixels{"no-pixels", Severity::Error, "E.3", say("Problem", "The %1 has no pixels.")};
constexpr ProblemKind kFrameLimit{"frame-limit", Severity::Error, "E.7",
                                  say("Problem", "The animation has %1 frames; the limit is 255.")};
constexpr ProblemKind kRepeatLimit{"repeat-limit", Severity::Error, "E.7",
                                   say("Problem", "An animation plays for ever or up to 15 times, not %1.")};
constexpr ProblemKind kObjectTooLarge{
    "object-too-large", Severity::Error, "9.2.3.24.10.1.13",
    say("Problem", "The %1 takes %2 octets; the limit for an extended object is 65535.")};
constexpr ProblemKind kDelayRounded{
    "delay-rounded", Severity::Warning, "E.7",
    say("Problem", "A delay of %1 ms is sent as %2 ms: it goes from 100 to 1600 in steps of 100.")};
constexpr ProblemKind kDamagedObject{
    "damaged-object", Severity::Warning, "",
    say("Problem", "Only a part of the %1 was received; it is sent as it is now.")};

// What basic EMS lacks. These also say why an extended object was chosen.

constexpr ProblemKind kBasicDepth{
    "basic-depth", Severity::Error, "9.2.3.24.10.3.2",
    say("Problem", "Basic EMS has no grey or colour in pictures and animations.")};
constexpr ProblemKind kBasicFrames{"basic-frames", Severity::Error, "9.2.3.24.10.3.3",
                                   say("Problem", "An animation of basic EMS has 4 frames, not %1.")};
constexpr ProblemKind kBasicAnimationSize{
    "basic-animation-size", Severity::Error, "9.2.3.24.10.1.5",
    say("Problem", "An animation of basic EMS is 8×8 or 16×16 pixels, not %1×%2.")};
constexpr ProblemKind kBasicPictureSize{
    "basic-picture-size", Severity::Error, "9.2.3.24.10.1.9",
    say("Problem", "Strips of basic EMS make a picture of at most %1×%2 pixels here, not %3×%4.")};
constexpr ProblemKind kBasicMelodySize{"basic-melody-size", Severity::Error, "9.2.3.24.10.3.1",
                                       say("Problem", "A melody of basic EMS holds %1 octets here, not %2.")};
constexpr ProblemKind kBasicMelodyUnsplit{
    "basic-melody-size", Severity::Error, "9.2.3.24.10.3.1",
    say("Problem", "A melody of basic EMS holds %1 octets here; this one has %2 and cannot be split. %3")};
constexpr ProblemKind kBasicTooManyPieces{
    "basic-melody-size", Severity::Error, "9.2.3.24.10.1.10",
    say("Problem", "In basic EMS the melody would take %1 pieces; the limit is %2.")};
constexpr ProblemKind kBasicMelodyRewritten{
    "basic-melody-respelt", Severity::Note, "9.2.3.24.10.3.1",
    say("Problem", "To fit basic EMS, the melody's %1 octets are written as %2 that sound the same.")};
constexpr ProblemKind kBasicKind{"basic-kind", Severity::Error, "9.2.3.24.10.1.13",
                                 say("Problem", "Basic EMS has no element for the %1.")};
constexpr ProblemKind kBasicRoom{
    "basic-room", Severity::Error, "9.2.3.24.10.2.3",
    say("Problem",
        "In basic EMS the %1 takes %2 octets, and the other header elements leave %3 in a segment.")};
constexpr ProblemKind kBasicTiming{
    "basic-timing", Severity::Warning, "9.2.3.24.10.3.3",
    say("Problem", "Basic EMS leaves an animation's pace and repeats to the handset.")};
constexpr ProblemKind kBasicWidth{
    "basic-width", Severity::Warning, "9.2.3.24.10.1.9",
    say("Problem",
        "In basic EMS a width is a multiple of 8, so a picture %1 pixels wide is padded with white to %2.")};
constexpr ProblemKind kBasicPieces{
    "basic-pieces", Severity::Note, "9.2.3.24.10.1.10",
    sayN("Problem", "In basic EMS the %1 goes as %n piece(s) under a user prompt, for the handset to join.")};

}  // namespace ems::problem
