#include "widgets/learn/gallery/examples.h"

#include "core/platform/files/files.h"

#include <array>
#include <utility>

namespace ems::ui {

namespace {

using Category = ExampleCategory;

constexpr auto kExamples = std::to_array<Example>({
    {"birthday", Category::Pictures, say("Example", "Birthday card"),
     say("Example", "A colour animation, a melody, styled text and a smiley in one message.")},
    {"styles", Category::Text, say("Example", "Every style"),
     say("Example",
         "Bold, italic, underline, strikethrough, three sizes, alignment and all sixteen colours.")},
    {"postcard", Category::Pictures, say("Example", "Postcard"),
     say("Example", "A picture in 64 colours, which compression brings down to a few segments.")},
    {"moonrise", Category::Pictures, say("Example", "Moonrise"),
     say("Example", "A picture in four greys, at two bits a pixel.")},
    {"cat", Category::Pictures, say("Example", "Cat in black and white"),
     say("Example", "A picture of 32×32 pixels, the kind that basic EMS has an element for.")},
    {"heartbeat", Category::Pictures, say("Example", "Heartbeat"),
     say("Example", "The two animations of basic EMS: four frames of 16×16 pixels, and four of 8×8.")},
    {"aquarium", Category::Pictures, say("Example", "Aquarium"),
     say("Example", "A colour animation with its own number of frames and its own pace.")},
    {"smileys", Category::Pictures, say("Example", "All the smileys"),
     say("Example", "The fifteen predefined animations. Only their numbers are sent.")},
    {"sounds", Category::Sounds, say("Example", "All the sounds"),
     say("Example", "The ten predefined sounds. Play the message to hear each in its place.")},
    {"ringtone", Category::Sounds, say("Example", "Ringtone to keep"),
     say("Example",
         "An iMelody with light and vibration. The handset offers to keep it, and may not forward it.")},
    {"waltz", Category::Sounds, say("Example", "Little waltz"),
     say("Example", "A polyphonic tune in SP-MIDI, which tells a small handset what to leave out.")},
    {"medal", Category::Drawings, say("Example", "Medal"),
     say("Example", "Five shapes make a vector drawing that fits one segment, with its text.")},
    {"balloon", Category::Drawings, say("Example", "Balloon"),
     say("Example", "A vector drawing, which stays sharp at any size.")},
    {"windmill", Category::Drawings, say("Example", "Windmill"),
     say("Example", "A vector drawing whose sails turn and whose clouds drift.")},
    {"handwriting", Category::Drawings, say("Example", "Handwriting"),
     say("Example", "Character-size drawings, which take the size and colour of the text around them.")},
    {"garden", Category::Pictures, say("Example", "Flower bed"),
     say("Example", "Each picture is sent once, and then reused at a few octets a time.")},
    {"contact", Category::Cards, say("Example", "Business card"),
     say("Example", "A vCard for the receiver's phone book.")},
    {"invitation", Category::Cards, say("Example", "Invitation"),
     say("Example", "A vCalendar entry with a place, a time and an alarm.")},
    {"link", Category::Cards, say("Example", "Link"),
     say("Example", "A hyperlink, whose title and address travel in the text.")},
    {"languages", Category::Text, say("Example", "Hello, world"),
     say("Example", "Other scripts and emoji need UCS-2, which holds 70 characters a segment.")},
    {"turkish", Category::Text, say("Example", "Turkish in seven bits"),
     say("Example", "A national language table keeps in one segment what takes three in UCS-2.")},
    {"story", Category::Text, say("Example", "A long story"),
     say("Example", "Concatenated segments, with a style that runs on across the cuts.")},
    {"flash", Category::Network, say("Example", "Flash message"),
     say("Example", "Class 0: shown at once, and not stored unasked.")},
    {"voicemail", Category::Network, say("Example", "Voicemail waiting"),
     say("Example", "A message that lights the handset's indicator and gives a count.")},
    {"parcel", Category::Network, say("Example", "Incoming message"),
     say("Example", "An SMS-DELIVER as the receiver gets it, from a name and with a time stamp.")},
    {"status-report", Category::Network, say("Example", "Status report"),
     say("Example", "The service centre tells the sender that a message has arrived.")},
    {"sensor", Category::Network, say("Example", "Data for a port"),
     say("Example", "Eight-bit data, addressed to an application and not to a reader.")},
    {"broadcast", Category::Network, say("Example", "Cell Broadcast"),
     say("Example", "A warning in two pages, for every handset that listens to its channel.")},
    {"ussd", Category::Network, say("Example", "USSD menu"),
     say("Example", "The network's answer to a code such as *100#: one bare string, with no header.")},
    {"nokia-picture", Category::Nokia, say("Example", "Nokia picture message"),
     say("Example", "A picture of 72×28 pixels with its text, in Smart Messaging.")},
    {"nokia-logo", Category::Nokia, say("Example", "Nokia operator logo"),
     say("Example", "A logo of 72×14 pixels, which stands in for the name of a network.")},
    {"nokia-caller", Category::Nokia, say("Example", "Nokia caller icon"),
     say("Example", "An icon that shows when someone of a group calls.")},
    {"nokia-ringtone", Category::Nokia, say("Example", "Nokia ringing tone"),
     say("Example", "A tune in Nokia's bit-packed format, in one segment.")},
    {"nokia-profile", Category::Nokia, say("Example", "Nokia profile"),
     say("Example", "A name, a ringing tone and a screen saver, sent together.")},
    {"nokia-card", Category::Nokia, say("Example", "Nokia business card"),
     say("Example", "A vCard, sent as text to the port of the phone book.")},
    {"nokia-calendar", Category::Nokia, say("Example", "Nokia calendar entry"),
     say("Example", "A vCalendar entry, sent as text to the port of the calendar.")},
    {"nokia-mail", Category::Nokia, say("Example", "Nokia e-mail notification"),
     say("Example", "Tells how much mail is waiting, and from whom.")},
    {"nokia-settings", Category::Nokia, say("Example", "Nokia Internet settings"),
     say("Example", "An access point and a mailbox, as lines of keys and values.")},
});

}  // namespace

SourceText nameOf(ExampleCategory category) {
    constexpr std::array kNames{
        say("Example", "Text"),     say("Example", "Pictures"),        say("Example", "Sounds"),
        say("Example", "Drawings"), say("Example", "Cards and links"), say("Example", "Kinds of message"),
        say("Example", "Nokia")};
    static_assert(kNames.size() == kExampleCategories);
    return kNames[std::to_underlying(category)];
}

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
