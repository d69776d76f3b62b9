#include "widgets/learn/gallery/examples.h"

#include "core/platform/files/files.h"

#include <array>

namespace ems::ui {

namespace {

constexpr auto kExamples = std::to_array<Example>({
    {"birthday", say("Example", "Birthday card"),
     say("Example", "A colour animation, a melody, styled text and a smiley in one message.")},
    {"styles", say("Example", "Every style"),
     say("Example",
         "Bold, italic, underline, strikethrough, three sizes, alignment and all sixteen colours.")},
    {"postcard", say("Example", "Postcard"),
     say("Example", "A picture in 64 colours, which compression brings down to a few segments.")},
    {"moonrise", say("Example", "Moonrise"), say("Example", "A picture in four greys, at two bits a pixel.")},
    {"cat", say("Example", "Cat in black and white"),
     say("Example", "A picture of 32×32 pixels, the kind that basic EMS has an element for.")},
    {"heartbeat", say("Example", "Heartbeat"),
     say("Example", "The two animations of basic EMS: four frames of 16×16 pixels, and four of 8×8.")},
    {"aquarium", say("Example", "Aquarium"),
     say("Example", "A colour animation with its own number of frames and its own pace.")},
    {"smileys", say("Example", "All the smileys"),
     say("Example", "The fifteen predefined animations. Only their numbers are sent.")},
    {"sounds", say("Example", "All the sounds"),
     say("Example", "The ten predefined sounds. Play the message to hear each in its place.")},
    {"ringtone", say("Example", "Ringtone to keep"),
     say("Example",
         "An iMelody with light and vibration. The handset offers to keep it, and may not forward it.")},
    {"waltz", say("Example", "Little waltz"),
     say("Example", "A polyphonic tune in SP-MIDI, which tells a small handset what to leave out.")},
    {"medal", say("Example", "Medal"),
     say("Example", "Five shapes make a vector drawing that fits one segment, with its text.")},
    {"balloon", say("Example", "Balloon"),
     say("Example", "A vector drawing, which stays sharp at any size.")},
    {"windmill", say("Example", "Windmill"),
     say("Example", "A vector drawing whose sails turn and whose clouds drift.")},
    {"handwriting", say("Example", "Handwriting"),
     say("Example", "Character-size drawings, which take the size and colour of the text around them.")},
    {"garden", say("Example", "Flower bed"),
     say("Example", "Each picture is sent once, and then reused at a few octets a time.")},
    {"contact", say("Example", "Business card"), say("Example", "A vCard for the receiver's phone book.")},
    {"invitation", say("Example", "Invitation"),
     say("Example", "A vCalendar entry with a place, a time and an alarm.")},
    {"link", say("Example", "Link"),
     say("Example", "A hyperlink, whose title and address travel in the text.")},
    {"languages", say("Example", "Hello, world"),
     say("Example", "Other scripts and emoji need UCS-2, which holds 70 characters a segment.")},
    {"turkish", say("Example", "Turkish in seven bits"),
     say("Example", "A national language table keeps in one segment what takes three in UCS-2.")},
    {"story", say("Example", "A long story"),
     say("Example", "Concatenated segments, with a style that runs on across the cuts.")},
    {"flash", say("Example", "Flash message"),
     say("Example", "Class 0: shown at once, and not stored unasked.")},
    {"voicemail", say("Example", "Voicemail waiting"),
     say("Example", "A message that lights the handset's indicator and gives a count.")},
    {"parcel", say("Example", "Incoming message"),
     say("Example", "An SMS-DELIVER as the receiver gets it, from a name and with a time stamp.")},
    {"status-report", say("Example", "Status report"),
     say("Example", "The service centre tells the sender that a message has arrived.")},
    {"sensor", say("Example", "Data for a port"),
     say("Example", "Eight-bit data, addressed to an application and not to a reader.")},
    {"broadcast", say("Example", "Cell Broadcast"),
     say("Example", "A warning in two pages, for every handset that listens to its channel.")},
    {"ussd", say("Example", "USSD menu"),
     say("Example", "The network's answer to a code such as *100#: one bare string, with no header.")},
    {"nokia-picture", say("Example", "Nokia picture message"),
     say("Example", "A picture of 72×28 pixels with its text, in Smart Messaging.")},
    {"nokia-logo", say("Example", "Nokia operator logo"),
     say("Example", "A logo of 72×14 pixels, which stands in for the name of a network.")},
    {"nokia-caller", say("Example", "Nokia caller icon"),
     say("Example", "An icon that shows when someone of a group calls.")},
    {"nokia-ringtone", say("Example", "Nokia ringing tone"),
     say("Example", "A tune in Nokia's bit-packed format, in one segment.")},
    {"nokia-profile", say("Example", "Nokia profile"),
     say("Example", "A name, a ringing tone and a screen saver, sent together.")},
    {"nokia-card", say("Example", "Nokia business card"),
     say("Example", "A vCard, sent as text to the port of the phone book.")},
    {"nokia-calendar", say("Example", "Nokia calendar entry"),
     say("Example", "A vCalendar entry, sent as text to the port of the calendar.")},
    {"nokia-mail", say("Example", "Nokia e-mail notification"),
     say("Example", "Tells how much mail is waiting, and from whom.")},
    {"nokia-settings", say("Example", "Nokia Internet settings"),
     say("Example", "An access point and a mailbox, as lines of keys and values.")},
});

}  // namespace

std::span<const Example> examples() {
    return kExamples;
}

ParsedDocument readExample(const Example& example) {
    const auto contents =
        readFile(QStringLiteral(":/examples/%1.ems.json").arg(QLatin1StringView(example.name)));
    if (!contents)
        return {.problems = {contents.error()}};
    return readDocument(asText(asBytes(*contents)), std::nullopt);
}

}  // namespace ems::ui
