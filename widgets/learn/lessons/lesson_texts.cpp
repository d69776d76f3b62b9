#include "widgets/learn/lessons/lesson.h"
#include "widgets/learn/lessons/lesson_messages.h"

namespace ems::ui {

namespace {

LessonHighlight highlightText(std::size_t begin, std::size_t end) {
    return {.content = {begin, end}};
}

LessonHighlight highlightField(std::string_view path, std::size_t part = 0, std::size_t skipped = 0) {
    return {.part = part, .path = path, .skipped = skipped};
}

LessonHighlight highlightOctets(std::string_view path, std::size_t first, std::size_t count) {
    return {.path = path, .within = BitRange::ofOctets(first, count)};
}

Lesson packingLesson() {
    const auto eight = [] { return lesson_messages::plain(u"Hi there"); };
    return {
        say("Lesson", "Seven bits into eight"),
        {{[] { return lesson_messages::plain(u"H"); },
          highlightText(0, 1),
          say("Lesson",
              "A message travels in octets of 8 bits. But the SMS alphabet is so small that 7 bits, a "
              "septet, can name any of its letters.\n\nThis “H” is 1001000. It leaves the top bit of "
              "its octet free."),
          {},
          LessonTool::Packing},
         {[] { return lesson_messages::plain(u"Hi"); },
          highlightText(1, 2),
          say("Lesson",
              "That bit is not wasted. The “i” puts its lowest bit there, and its other 6 start the "
              "next octet.\n\nSo the first octet changes from hex 48 to C8, though the “H” is the same "
              "as before."),
          {},
          LessonTool::Packing},
         {eight, highlightText(7, 8),
          say("Lesson",
              "Each letter reaches one bit further back than the last, until a whole septet fits into "
              "the room that was saved.\n\nThe final “e” rides free: 8 characters in 7 octets."),
          say("Lesson", "Press the play button under the chart to watch the letters go in."),
          LessonTool::Packing},
         {eight, highlightField("TP-UDL"),
          say("Lesson",
              "How does the receiver know whether the last bits are a letter or just left over? The "
              "length field tells it.\n\nIt counts septets, so it says 8, although only 7 octets "
              "follow.")},
         {[] { return lesson_messages::plain(u"Only 5€"); }, highlightText(6, 7),
          say("Lesson", "Some signs found no place in the alphabet. The euro is sent as an escape and then a "
                        "code from a second table.\n\nThese 7 characters therefore take 8 septets."),
          say("Lesson", "Press End and type a square bracket. It has the same price."),
          LessonTool::Packing}}};
}

Lesson concatenationLesson() {
    const auto tooLong = [] { return lesson_messages::fullSegment(u"!"); };
    return {
        say("Lesson", "Why 160 becomes 153"),
        {{[] { return lesson_messages::fullSegment(); }, highlightField("TP-UD"),
          say("Lesson", "One SMS has room for 140 octets. That is 1120 bits, or 160 characters of 7 bits "
                        "each.\n\nThis message fills it to the very last bit.")},
         {tooLong, highlightText(153, 161),
          say("Lesson",
              "One exclamation mark more, and the message needs 2 segments.\n\nYou might expect the new "
              "character to travel alone. Yet the second segment has 8. What pushed the others out?")},
         {tooLong, highlightField("UDH"),
          say("Lesson",
              "This header did. Each segment now starts with a label that says which message it "
              "belongs to, how many parts there are, and which of them it is.\n\nThe header takes 6 "
              "of the 140 octets.")},
         {tooLong,
          highlightField("fill"),
          say("Lesson",
              "The header is 48 bits long, and text must start at a multiple of 7. So 1 fill bit is "
              "added, which makes 49 bits, or 7 septets.\n\nAnd 160 less 7 is 153."),
          {},
          LessonTool::Packing},
         {tooLong, highlightField("UDH", 1),
          say("Lesson", "Every segment pays for its own header. So 2 segments hold 306 characters, and not "
                        "320."),
          say("Lesson", "Delete the exclamation mark, and watch both headers vanish.")}}};
}

Lesson emojiLesson() {
    const auto smiling = [] { return lesson_messages::goodNews(u"😀"); };
    return {
        say("Lesson", "What one emoji costs"),
        {{[] { return lesson_messages::goodNews(); }, highlightField("TP-DCS"),
          say("Lesson",
              "These 82 characters take 72 octets, about half a segment.\n\nThe lit octet is the data "
              "coding scheme. It says that the text is in the small alphabet of SMS.")},
         {smiling, highlightField("TP-DCS"),
          say("Lesson",
              "Now it ends in a smile. The small alphabet has no emoji, and a segment can have only one "
              "alphabet.\n\nSo the whole text changes to UCS-2, and the message needs 2 segments.")},
         {smiling,
          highlightText(0, 1),
          say("Lesson", "Every letter pays. This plain “T” now takes 16 bits, and the first half is all "
                        "zeros.\n\nBeside its header, a segment holds only 67 such letters."),
          {},
          LessonTool::Packing},
         {smiling, highlightText(82, 84),
          say("Lesson", "The emoji itself takes 4 octets, as a pair of codes.\n\nBut the text as a whole has "
                        "grown from 72 octets to 168."),
          say("Lesson", "Replace the emoji with “é”, and then with “ê”. Only one of them is in the small "
                        "alphabet."),
          LessonTool::Packing},
         {lesson_messages::goodNewsWithFace, highlightField("predefined-animation"),
          say("Lesson",
              "EMS has a cheaper smile. The handset already knows a few faces, so the header only "
              "names one and says where it goes.\n\nThat takes 4 octets, the small alphabet will do, and "
              "the message is back to 1 segment.")}}};
}

Lesson styleLesson() {
    return {
        say("Lesson", "Styles across a cut"),
        {{[] { return lesson_messages::warmCoat({.bold = true}); }, highlightField("text-formatting"),
          say("Lesson",
              "Bold letters are sent just like plain ones. The style is a note of 5 octets in the "
              "header: skip 8 characters, then make 4 bold.\n\nA handset without EMS ignores the note "
              "and still shows the text.")},
         {[] { return lesson_messages::warmCoat({.bold = true, .italic = true}); },
          highlightField("text-formatting/italic"),
          say("Lesson", "Bold, italic, underline and strikethrough have a bit each in the same octet.\n\nSo "
                        "italic comes free: the note is still 5 octets long."),
          say("Lesson", "Give the word a colour from the Format menu. Is that free too?")},
         {lesson_messages::boldAcrossSegments, highlightField("text-formatting"),
          say("Lesson",
              "Here a bold run of 33 characters crosses the cut between two segments.\n\nA note "
              "speaks only for its own segment. This one covers the 20 characters before the cut.")},
         {lesson_messages::boldAcrossSegments, highlightField("text-formatting", 1),
          say("Lesson", "The second segment has a note of its own for the other 13, and counts from 0 "
                        "again.\n\nThat costs octets, but each segment looks right even if the other never "
                        "arrives."),
          say("Lesson", "Type a few words at the very start. The cut moves, and both notes follow.")}}};
}

Lesson pictureLesson() {
    const auto small = [] { return lesson_messages::heart(1); };
    return {say("Lesson", "A picture as bytes"),
            {{small, highlightField("pixels"),
              say("Lesson",
                  "This heart is 16 pixels wide and 16 high. Each pixel is a single bit, set for "
                  "black.\n\nThat makes 256 bits, or 32 octets. They travel in the header, ahead of the "
                  "text.")},
             {small, highlightField("row", 0, 1),
              say("Lesson", "The rows are sent from top to bottom, 2 octets each. The second row is hex 3C "
                            "3C.\n\nIn bits that is 00111100 twice over: the two humps of the heart."),
              say("Lesson", "Double-click a bit under the fields to flip it, and watch the handset.")},
             {small, highlightField("small-picture/position"),
              say("Lesson", "The text has no gap for the picture. This octet says where it belongs: after 8 "
                            "characters."),
              say("Lesson", "Type a word in front of the heart. Its pixels stay as they are.")},
             {[] { return lesson_messages::heart(2); }, highlightField("pixels"),
              say("Lesson",
                  "Twice as wide and twice as high is four times the price. At 32 by 32 pixels the heart "
                  "takes 128 octets.\n\nThe segment has room for only 9 characters beside it.")}}};
}

Lesson melodyLesson() {
    const auto tune = [] { return lesson_messages::tune("c3e3g3e3a2g2"); };
    return {say("Lesson", "A melody"),
            {{lesson_messages::chime,
              highlightField("predefined-sound"),
              say("Lesson",
                  "The cheapest sound is one that the handset already has. These 4 octets give only its "
                  "number and its place in the text.\n\nHow it sounds is up to the maker of the handset."),
              {},
              LessonTool::Play},
             {tune,
              highlightField("imelody"),
              say("Lesson",
                  "A tune of your own is sent as a score, in a format called iMelody. It is readable text "
                  "with an octet for each character.\n\nThis one takes 79 octets."),
              {},
              LessonTool::Play},
             {tune, highlightOctets("imelody", 52, 12),
              say("Lesson",
                  "Only 12 of them are the music: “c3e3g3e3a2g2”. Each note is a letter for its pitch and "
                  "a digit for its length.\n\nThe other 67 octets are the wrapping that every iMelody "
                  "needs."),
              say("Lesson", "Double-click the melody in the editor and add a note."), LessonTool::Play},
             {[] { return lesson_messages::tune("(c3e3g3e3@3)a2g2"); },
              highlightOctets("imelody", 52, 12),
              say("Lesson",
                  "Repeats are cheap. With brackets and a count, “(c3e3g3e3@3)”, the opening comes round "
                  "again and again for just 4 more octets.\n\nThat matters, since basic EMS allows a "
                  "melody only 128."),
              {},
              LessonTool::Play}}};
}

Lesson compressionLesson() {
    const auto one = [] { return lesson_messages::sunsets(1, false); };
    const auto compressed = [] { return lesson_messages::sunsets(2, true); };
    return {
        say("Lesson", "Extended objects and compression"),
        {{one, highlightText(0, 1),
          say("Lesson",
              "Colour takes 6 bits a pixel, so this little sunset needs 432 octets. No segment can "
              "hold that.\n\nIt goes as an extended object, which may run on from one segment to the "
              "next. Here it takes 4.")},
         {one, highlightField("object-header"),
          say("Lesson",
              "An extended object starts with 7 octets that give its number, its length, its kind and "
              "its place in the text.\n\nFrom the length, the receiver knows when it has every "
              "piece.")},
         {[] { return lesson_messages::sunsets(2, false); }, highlightField("reused-object", 3),
          say("Lesson",
              "A second sunset costs only 5 octets. They say: show the object with that number again, "
              "here.")},
         {compressed, highlightText(0, 1),
          say("Lesson",
              "Now compression is allowed. Sky and sea repeat themselves, and what repeats need not be sent "
              "twice.\n\nThe same pixels fit into 2 segments instead of 4.")},
         {compressed, highlightField("slice", 0, 2),
          say("Lesson", "This is the trick, called LZSS. These 2 octets stand for 12. They say: go back 12 "
                        "octets in what you have unpacked, and copy from there."),
          say("Lesson", "Double-click a sunset and scribble on it. Disorder does not compress.")}}};
}

Lesson drawingLesson() {
    const auto sun = [] { return lesson_messages::boat(1); };
    const auto boat = [] { return lesson_messages::boat(3); };
    return {
        say("Lesson", "A vector drawing"),
        {{sun, highlightField("standard-wvg"),
          say("Lesson",
              "A drawing sends no pixels. It names shapes, and the handset paints them at whatever "
              "size suits its screen.\n\nThe format is called WVG. This sun adds just 13 octets to the "
              "header.")},
         {sun, highlightField("wvg-header"),
          say("Lesson",
              "The first 50 bits set the rules: which colours and kinds of shape will occur, and how "
              "many bits a coordinate takes.\n\nAfter that, no number is longer than it needs to be.")},
         {sun, highlightField("simple-shape"),
          say("Lesson",
              "The sun itself is 28 bits: little more than a kind of shape, a centre and a size.\n\nNothing "
              "waits for the start of an octet. Each field begins where the last one ended.")},
         {boat, highlightField("polygon", 0, 1),
          say("Lesson",
              "Here comes a boat. Its sail is a polygon, given by its corners in 51 bits.\n\nThe whole "
              "drawing adds 28 octets to the header, however large it is shown."),
          say("Lesson", "Double-click the drawing and add a wave or a star.")}}};
}

Lesson lossLesson() {
    return {
        say("Lesson", "A lost segment"),
        {{lesson_messages::threeSegments, highlightField("concatenation/reference"),
          say("Lesson",
              "These directions take 3 segments, and the network carries each as a message of its "
              "own.\n\nAll that ties them together is the sender and this reference number, which is "
              "the same in each.")},
         {lesson_messages::threeSegments,
          highlightField("concatenation/sequence", 2),
          say("Lesson",
              "They need not arrive in order. Here segment 3 has come first.\n\nNo harm is done: the "
              "handset sorts them by this sequence number."),
          {},
          LessonTool::None,
          {2, 0, 1}},
         {lesson_messages::threeSegments,
          highlightField("concatenation/total"),
          say("Lesson",
              "Now segment 2 is lost, and 153 characters with it, among them the warning about the "
              "bridge.\n\nThis octet promised 3 parts, so the handset knows that one is missing. But "
              "it has no way to ask for it."),
          {},
          LessonTool::Problems,
          {0, 2}},
         {[] { return lesson_messages::sunsets(1, false); },
          highlightField("object-header/length"),
          say("Lesson", "An extended object suffers more, since it runs through several segments. This one "
                        "announced 434 octets, and 131 never came.\n\nThe preview shows what is left. A real "
                        "handset may show nothing."),
          say("Lesson", "Press “Go Back” under the editor to let every segment arrive."),
          LessonTool::None,
          {0, 2, 3}}}};
}

Lesson journeyLesson() {
    const auto delivered = [] { return lesson_messages::journeyMessage(PduType::Deliver); };
    return {say("Lesson", "The journey"),
            {{[] { return lesson_messages::journeyMessage(PduType::Submit); },
              highlightField("TP-DA"),
              say("Lesson",
                  "A message never goes straight to the other handset. The sender hands it to a service "
                  "centre, as an SMS-SUBMIT.\n\nThe lit field says whom it is for. Its 11 digits go two to "
                  "an octet, with each pair swapped."),
              {},
              LessonTool::Journey},
             {[] { return lesson_messages::journeyMessage(PduType::SubmitReport); },
              highlightField("TP-SCTS"),
              say("Lesson",
                  "The centre stores the message and answers with this report, stamped with the time in 7 "
                  "octets.\n\nThe sender’s handset now says “sent”. The receiver has seen nothing yet."),
              {},
              LessonTool::Journey},
             {delivered,
              highlightField("TP-OA"),
              say("Lesson",
                  "When the receiver can be reached, the centre passes the message on in a new envelope, "
                  "an SMS-DELIVER.\n\nThe address in it is now that of the sender."),
              {},
              LessonTool::Journey},
             {delivered,
              highlightField("TP-UD"),
              say("Lesson",
                  "Inside are the same 9 octets that set out.\n\nThis is why EMS needed no new network: "
                  "styles, pictures and tunes all ride in here, and the centre just hands them on."),
              {},
              LessonTool::Journey},
             {[] { return lesson_messages::journeyMessage(PduType::StatusReport); }, highlightField("TP-ST"),
              say("Lesson",
                  "The sender asked to be told, so the centre ends with a status report. Status 0 means "
                  "that the message was received.\n\nWhether anyone has read it, SMS cannot say."),
              say("Lesson", "Show the journey, and make the receiver absent."), LessonTool::Journey}}};
}

}  // namespace

const std::vector<Lesson>& lessons() {
    static const std::vector<Lesson> all{
        packingLesson(), concatenationLesson(), emojiLesson(),   styleLesson(), pictureLesson(),
        melodyLesson(),  compressionLesson(),   drawingLesson(), lossLesson(),  journeyLesson()};
    return all;
}

}  // namespace ems::ui
