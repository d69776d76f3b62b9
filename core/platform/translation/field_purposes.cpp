#include "core/platform/translation/field_purposes.h"

#include "core/platform/translation/language.h"

#include <QHash>

#include <array>

namespace ems {

namespace {

struct FieldPurpose {
    /// Separated by spaces. Where a name has several uses, "parent/name" picks one, and wins over "name".
    const char* names = "";
    SourceText text;
};

constexpr auto kFieldPurposes = std::to_array<FieldPurpose>({
    // The fields of a TPDU (TS 23.040 9.2.3).
    {"SMSC", say("FieldPurpose",
                 "Tells the modem which service centre to use. It stands before the TPDU and is not part "
                 "of it.")},
    {"SMSC/length",
     say("FieldPurpose",
         "Counts the octets of the service centre's address, so that the start of the TPDU can be "
         "found.")},
    {"first-octet",
     say("FieldPurpose", "Holds the type of the message and the flags that decide how the rest is read.")},
    {"TP-MTI", say("FieldPurpose",
                   "Together with the direction of travel, says which of the six kinds of TPDU this is.")},
    {"TP-RP", say("FieldPurpose", "Lets the recipient reply through the sender's service centre.")},
    {"TP-UDHI udhi",
     say("FieldPurpose",
         "Says whether the user data starts with a header. Without this bit, a header is shown as "
         "garbled text.")},
    {"TP-SRR", say("FieldPurpose", "Asks the service centre to report whether the message was delivered.")},
    {"TP-SRI", say("FieldPurpose", "Tells the recipient whether the sender will get a status report.")},
    {"TP-SRQ", say("FieldPurpose", "Says whether this report answers an SMS-SUBMIT or an SMS-COMMAND.")},
    {"TP-VPF", say("FieldPurpose", "Says whether a validity period follows, and in which form.")},
    {"TP-RD",
     say("FieldPurpose", "Asks the service centre to refuse the message if it still holds one with the same "
                         "reference and addresses.")},
    {"TP-LP", say("FieldPurpose",
                  "Marks a forwarded or automatically made message, so that it is not forwarded in a loop.")},
    {"TP-MMS",
     say("FieldPurpose", "Tells the handset whether more messages are waiting. Note that 0 means yes.")},
    {"TP-MR", say("FieldPurpose",
                  "A number that the sending handset counts up, so that a report can name the message.")},
    {"TP-DA destination_addr", say("FieldPurpose", "The address to which the message is to be delivered.")},
    {"TP-OA source_addr", say("FieldPurpose", "The address that the handset shows as the sender.")},
    {"TP-RA", say("FieldPurpose", "The address to which the message in question was sent.")},
    {"TP-DA/length TP-OA/length TP-RA/length address/length mailbox/length caller/length",
     say("FieldPurpose", "Counts the half octets of the address, not its octets. Each digit takes one.")},
    {"type-of-address", say("FieldPurpose", "Says how the address that follows is to be read.")},
    {"type-of-address/extension",
     say("FieldPurpose", "Says that the type of address takes only this one octet.")},
    {"type-of-number ton",
     say("FieldPurpose",
         "Tells an international number from a national one or a name. The “+” is not sent as a "
         "digit.")},
    {"numbering-plan npi",
     say("FieldPurpose", "Says which system of numbers the address belongs to, usually that of telephones.")},
    {"digits", say("FieldPurpose",
                   "The number itself. An octet holds two digits, the first in its low half; F fills up an "
                   "odd count.")},
    {"TP-PID protocol_id",
     say("FieldPurpose",
         "Asks for special handling, such as replacing an earlier message or passing this one on "
         "as e-mail.")},
    {"TP-DCS DCS data_coding",
     say("FieldPurpose",
         "Tells the receiver which alphabet the text is in, and what to do with the message.")},
    {"TP-DCS/group DCS/group", say("FieldPurpose", "Decides what the other bits of the coding scheme mean.")},
    {"compressed",
     say("FieldPurpose",
         "Says whether the text is compressed under TS 23.042. This is not the compression of EMS "
         "objects.")},
    {"has-class", say("FieldPurpose", "Says whether the two bits of the message class count.")},
    {"alphabet DCS/coding",
     say("FieldPurpose", "Chooses 7, 8 or 16 bits for each character, and so how much text fits.")},
    {"class", say("FieldPurpose",
                  "Says where the message goes: straight to the screen, to the handset, to the SIM or to "
                  "attached equipment.")},
    {"active", say("FieldPurpose", "Switches the handset's symbol for waiting messages on or off.")},
    {"indication extended-indication",
     say("FieldPurpose", "Chooses the symbol that the handset shows, such as that for voice mail or fax.")},
    {"TP-VP period", say("FieldPurpose", "How long the service centre keeps trying to deliver the message.")},
    {"TP-SCTS", say("FieldPurpose", "When the service centre received the message.")},
    {"TP-DT", say("FieldPurpose", "When the message was delivered, or when the last attempt was made.")},
    {"year month day hour minute second", say("FieldPurpose", "One part of a time.")},
    {"zone", say("FieldPurpose", "How far the local time is from UTC, in quarters of an hour.")},
    {"TP-ST",
     say("FieldPurpose",
         "Tells the sender whether the message was delivered, is still being tried, or has failed.")},
    {"TP-CT", say("FieldPurpose", "What the service centre is to do with a message that it still holds.")},
    {"TP-MN", say("FieldPurpose", "Names the earlier message on which the command acts, by its TP-MR.")},
    {"TP-FCS", say("FieldPurpose", "Tells the sender why the message was refused.")},
    {"TP-PI has-user-data has-dcs has-pid",
     say("FieldPurpose", "Says which optional fields of the report follow.")},
    {"TP-UDL TP-CDL",
     say("FieldPurpose",
         "Says where the data ends. It includes the header, and counts septets for 7-bit text and "
         "octets otherwise.")},
    {"TP-UD TP-CD",
     say("FieldPurpose", "What the message carries: an optional header, and then text or data.")},
    {"TP-UD/text content/text item/text characters",
     say("FieldPurpose", "The characters that the reader sees.")},
    {"character", say("FieldPurpose", "The code of one character in the alphabet that is in use.")},
    {"data octet", say("FieldPurpose", "Data for an application, to which SMS itself gives no meaning.")},
    {"TP-UD/fill content/fill",
     say("FieldPurpose",
         "Makes 7-bit text start on a septet boundary, so that a handset that knows no headers can"
         " still read it.")},
    {"spare fill padding cr-padding reserved",
     say("FieldPurpose", "Carries no information. It only fills room that is not used.")},
    // Header elements (9.2.3.24).
    {"UDH", say("FieldPurpose",
                "The user data header: a list of information elements that add concatenation, styles and "
                "objects to the text.")},
    {"UDHL", say("FieldPurpose",
                 "Counts the octets of the header after this one, so that the start of the text can be "
                 "found.")},
    {"IEI", say("FieldPurpose", "Says which kind of information element this is.")},
    {"IEDL", say("FieldPurpose",
                 "Counts the element's data, so that a handset can skip an element that it does not know.")},
    {"IED", say("FieldPurpose", "What the element carries. Its identifier says how to read it.")},
    {"concatenation", say("FieldPurpose", "Lets the receiver join several segments into one long message.")},
    {"concatenation/reference",
     say("FieldPurpose",
         "Is the same in all segments of one message, and so tells them from those of another.")},
    {"total pages", say("FieldPurpose", "Tells the receiver how many parts to wait for.")},
    {"sequence page",
     say("FieldPurpose",
         "Puts this part in its place, since parts can arrive in any order. The first is 1.")},
    {"ports destination-port",
     say("FieldPurpose", "Hands the message to an application on the handset instead of the inbox.")},
    {"source-port", say("FieldPurpose", "Names the application that sent the message, for a reply.")},
    {"special-indication special-indication/count voice-mail",
     say("FieldPurpose",
         "Tells the handset how many messages are waiting elsewhere, such as in a voice mailbox.")},
    {"store",
     say("FieldPurpose", "Says whether the handset keeps this message after it has updated its indicator.")},
    {"profile", say("FieldPurpose", "Says which of a subscriber's up to four profiles is meant.")},
    {"smsc-control",
     say("FieldPurpose", "Tells the service centre which outcomes should get a status report.")},
    {"source-indicator",
     say("FieldPurpose",
         "Says who wrote the elements that follow, since a report can quote another message's "
         "header.")},
    {"email-header", say("FieldPurpose", "Separates the header of an e-mail from its body in the text.")},
    {"reply-address", say("FieldPurpose", "Sends replies to another address than the sender's.")},
    {"locking-shift",
     say("FieldPurpose", "Replaces the default alphabet with a national table for this segment.")},
    {"single-shift", say("FieldPurpose", "Replaces the table that an escape leads to with a national one.")},
    {"locking-shift/language single-shift/language", say("FieldPurpose", "Chooses the national table.")},
    {"hyperlink", say("FieldPurpose", "Marks a title and the URL after it in the text as a link.")},
    {"hyperlink/position title-length url-length",
     say("FieldPurpose",
         "Lets the handset find the link's title and URL in the text. A space stands between them.")},
    // Basic EMS (9.2.3.24.10.1).
    {"text-formatting", say("FieldPurpose", "Gives a style to a run of this segment's text.")},
    {"text-formatting/start",
     say("FieldPurpose", "Counts the characters of this segment that come before the styled run.")},
    {"text-formatting/length",
     say("FieldPurpose",
         "Counts the styled characters. 0 makes the style a default for the text that follows.")},
    {"bold italic underline strikethrough text-formatting/size alignment",
     say("FieldPurpose", "One part of the style. Together these parts fill one octet.")},
    {"foreground background",
     say("FieldPurpose", "Chooses one of 16 colours. The octet of colours may be left out.")},
    {"position",
     say("FieldPurpose", "Places the object: it counts the characters of this segment that come before it.")},
    {"predefined-sound predefined-animation number",
     say("FieldPurpose",
         "Picks a sound or an animation that the handset already has, so that only its number is "
         "sent.")},
    {"user-defined-sound imelody",
     say("FieldPurpose", "Carries a melody as iMelody text, of up to 128 octets.")},
    {"small-picture large-picture",
     say("FieldPurpose",
         "Carries a black-and-white picture of a fixed size, 16×16 or 32×32, so that no size is "
         "sent.")},
    {"variable-picture",
     say("FieldPurpose", "Carries a black-and-white picture with its own width and height.")},
    {"small-animation large-animation",
     say("FieldPurpose",
         "Carries four black-and-white frames of 8×8 or 16×16, which the handset shows in turn.")},
    {"variable-picture/width object-data/width ota-bitmap/width",
     say("FieldPurpose", "Tells the receiver where each row of pixels ends.")},
    {"variable-picture/height object-data/height ota-bitmap/height",
     say("FieldPurpose", "Tells the receiver how many rows of pixels follow.")},
    {"pixels image small-animation/frame large-animation/frame pixels/frame",
     say("FieldPurpose", "The picture itself, row by row from the top.")},
    {"row", say("FieldPurpose", "One row of pixels, from left to right. In black and white, a 1 is black.")},
    {"user-prompt user-prompt/objects",
     say("FieldPurpose",
         "Makes the handset offer to keep an object, for example as a ringing tone. Pieces under "
         "one prompt are joined.")},
    {"object-distribution no-forwarding",
     say("FieldPurpose", "Asks the handset not to let the object be forwarded.")},
    {"object-distribution/elements",
     say("FieldPurpose",
         "Counts the following elements to which this applies. 0 means all that follow in the "
         "segment.")},
    // Extended objects and LZSS (9.2.3.24.10.1.13 to 15).
    {"extended-object object",
     say("FieldPurpose",
         "Carries an object that may be too large for one segment. It then goes on in the next.")},
    {"object-header", say("FieldPurpose", "Describes the object. It is sent only once, before the data.")},
    {"object-header/reference reused-object/reference reuse/reference",
     say("FieldPurpose",
         "Numbers the object within the message, so that it can be shown again without being sent "
         "again.")},
    {"object-header/length stream/length",
     say("FieldPurpose",
         "Tells the receiver how many octets to collect, over as many segments as it takes.")},
    {"object-header/type",
     say("FieldPurpose", "Says what the data is, such as a colour picture, a melody or a contact.")},
    {"object-header/position reused-object/position reuse/position",
     say("FieldPurpose",
         "Places the object: it counts the characters before it in the whole message, not in this "
         "segment.")},
    {"object-data", say("FieldPurpose", "The object itself, in the format that its header names.")},
    {"object-data/frames",
     say("FieldPurpose", "Tells the receiver how many pictures make up the animation.")},
    {"object-data/delay",
     say("FieldPurpose", "Sets the speed of the animation, in tenths of a second for each frame.")},
    {"object-data/repeat", say("FieldPurpose", "Says how often the animation plays. 0 means for ever.")},
    {"reused-object stream/reuse",
     say("FieldPurpose", "Shows an extended object again at another place, without sending its data again.")},
    {"compression-control stream",
     say("FieldPurpose", "Carries extended objects in compressed form, so that they take fewer segments.")},
    {"algorithm", say("FieldPurpose", "Says how the stream was compressed. The standard defines only LZSS.")},
    {"literal-block literals", say("FieldPurpose", "Octets that go to the output as they are.")},
    {"literal-block/count",
     say("FieldPurpose", "Says how many octets follow before the next block or slice.")},
    {"literal-block/kind slice/kind",
     say("FieldPurpose", "Tells a literal block, 1, from a slice descriptor, 0.")},
    {"slice", say("FieldPurpose",
                  "Repeats earlier output at the cost of two octets. This is where compression saves room.")},
    {"slice/length", say("FieldPurpose", "Says how many octets to copy.")},
    {"slice/offset",
     say("FieldPurpose", "Says where to copy from, counting back from the end of the output so far.")},
    // WVG (annex G).
    {"standard-wvg",
     say("FieldPurpose",
         "Carries a vector drawing: shapes instead of pixels, so that it can be shown at any size.")},
    {"character-size-wvg",
     say("FieldPurpose",
         "Carries a line drawing that stands in the text like a letter, such as handwriting.")},
    {"wvg-header",
     say("FieldPurpose",
         "Announces what the drawing uses, so that each element can be written in as few bits as "
         "possible.")},
    {"given", say("FieldPurpose", "Says whether an optional value follows. Leaving it out saves its bits.")},
    {"wvg-type header-form", say("FieldPurpose", "Chooses which form of the drawing's header follows.")},
    {"version", say("FieldPurpose", "Tells the receiver which edition of the format to expect.")},
    {"general-info",
     say("FieldPurpose", "Can name the drawing's author, title and time. None of them is drawn.")},
    {"colour-configuration colour-scheme",
     say("FieldPurpose", "Chooses the set of colours, and so how many bits each colour takes.")},
    {"palette-size palette-entry",
     say("FieldPurpose", "Lists the colours once, so that elements can name them by a short index.")},
    {"default-line-colour default-fill-colour",
     say("FieldPurpose", "The colour for elements that give none of their own.")},
    {"background-colour", say("FieldPurpose", "The colour behind all elements.")},
    {"element-mask mask-extension line-element-mask",
     say("FieldPurpose",
         "Has a bit for each kind of element that occurs. With fewer kinds, each element's type "
         "takes fewer bits.")},
    {"attribute-mask",
     say("FieldPurpose", "Says which of line type, line width, line colour and fill the elements can set.")},
    {"angle-parameters angle-unit scale-parameters scale-unit",
     say("FieldPurpose", "Sets how finely angles or scales are measured in this drawing.")},
    {"angle-bits scale-bits index-bits curve-offset-bits coordinate-bits x-bits y-bits "
     "translation-bits point-count-bits offset-x-bits-1 offset-y-bits-1 offset-x-bits-2 "
     "offset-y-bits-2 long-count size-bits",
     say("FieldPurpose", "Sets how many bits each such value takes from here on. Fewer bits make the drawing "
                         "shorter, but allow fewer values.")},
    {"coordinate-mode",
     say("FieldPurpose",
         "Chooses between flat coordinates, which are plain numbers, and compact ones, which count"
         " the lines of a grid.")},
    {"flat-parameters compact-parameters x-grid y-grid drawing-width drawing-height",
     say("FieldPurpose",
         "Sets up the grid on which all points lie. It is measured in steps, not in pixels.")},
    {"all-positive", say("FieldPurpose", "Saves the sign bit of each coordinate when none is negative.")},
    {"aspect-ratio orientation",
     say("FieldPurpose", "Gives the shape of the picture. Its size is up to the handset.")},
    {"peak-description peak-value peak-position peak-width",
     say("FieldPurpose", "Can put the grid's lines closer together where the drawing has most detail.")},
    {"animation-mode", say("FieldPurpose", "Chooses simple or standard animation for the whole drawing.")},
    {"element-count", say("FieldPurpose", "Tells the receiver how many elements to read.")},
    {"element-type",
     say("FieldPurpose",
         "Says which kind of element follows, by its rank among the kinds in the element mask.")},
    {"polyline", say("FieldPurpose", "Draws straight lines from point to point.")},
    {"circular-polyline", say("FieldPurpose", "Draws arcs from point to point.")},
    {"bezier-polyline", say("FieldPurpose", "Draws a smooth curve, which control points pull into shape.")},
    {"polygon", say("FieldPurpose", "Draws a closed outline, whose last point is joined to its first.")},
    {"simple-shape special-shape",
     say("FieldPurpose", "Draws a regular shape from its centre and size, which is shorter than listing its "
                         "points.")},
    {"shape-kind polygon-kind rounded vertices vertex-angle special-shape/rows "
     "special-shape/columns",
     say("FieldPurpose", "Helps to decide which outline is drawn.")},
    {"simple-shape/width simple-shape/height height/height special-shape/width "
     "special-shape/height diameter font-size",
     say("FieldPurpose", "Gives the element's size, in steps of the grid.")},
    {"group marker",
     say("FieldPurpose",
         "Starts or ends a group, so that several elements can be moved, reused or animated as "
         "one.")},
    {"display", say("FieldPurpose", "Can hide a group that is there only to be reused.")},
    {"reuse", say("FieldPurpose", "Draws an earlier element again, without sending its points again.")},
    {"element-index", say("FieldPurpose", "Names the earlier element that is meant, counting from 0.")},
    {"array array/rows array/columns array-width array-height",
     say("FieldPurpose", "Repeats the reused element in rows and columns.")},
    {"override", say("FieldPurpose", "Gives the copy another line or fill than the original has.")},
    {"attributes line-type line-width line-colour filled fill-colour",
     say("FieldPurpose", "Says how the element's outline or its inside is painted.")},
    {"offset-bit-use",
     say("FieldPurpose",
         "Chooses the short or the long offsets of the header for this element, for X and for Y.")},
    {"point-mode relative-use",
     say("FieldPurpose", "Says whether points can be given as offsets from the point before, which is often "
                         "shorter.")},
    {"point-count terminator", say("FieldPurpose", "Tells the receiver where the list of points ends.")},
    {"first-point point centre corner x y",
     say("FieldPurpose", "A place on the grid. X runs to the right and Y downwards.")},
    {"offset dx dy", say("FieldPurpose", "Gives the next point by its distance from the one before.")},
    {"curve-offset",
     say("FieldPurpose", "Says how far the arc bulges from the straight line, and to which side.")},
    {"curve-hint",
     say("FieldPurpose", "Lets a straight piece take one bit instead of a whole curve offset.")},
    {"on-curve", say("FieldPurpose", "Tells a point of the curve from a control point.")},
    {"transform more-transform translate-x translate-y angle scale-x scale-y centre-x centre-y",
     say("FieldPurpose",
         "Moves, turns or scales the element. Scaling and turning about the centre come first.")},
    {"animation", say("FieldPurpose", "Makes an element move or change over time.")},
    {"begin-transform end-transform colours",
     say("FieldPurpose", "Gives the state in which the animation begins or ends. The handset works out those "
                         "between.")},
    {"begin-time duration cycle visibility", say("FieldPurpose", "Sets the timing of the animation.")},
    {"bounce exist-after animation/repeat",
     say("FieldPurpose", "Says what happens when the animation reaches its end.")},
    {"round rotation-direction",
     say("FieldPurpose", "Lets the element spin once round, in either direction.")},
    {"frame keep-last-frame",
     say("FieldPurpose", "Starts another frame, which replaces the one before or is drawn over it.")},
    // Cell Broadcast (TS 23.041) and USSD.
    {"serial-number message-code update-number",
     say("FieldPurpose", "Lets the handset tell a new broadcast from one that it has already shown.")},
    {"scope", say("FieldPurpose", "Says in how large an area this counts as the same broadcast.")},
    {"message-identifier",
     say("FieldPurpose", "The channel or topic, by which a handset chooses what to receive.")},
    {"page-parameter", say("FieldPurpose", "Lets the handset join the pages of one broadcast.")},
    {"language",
     say("FieldPurpose", "Lets the handset show only broadcasts in languages that its user reads.")},
    {"content", say("FieldPurpose", "Holds the text or the data. No length field says where it ends.")},
    // Smart Messaging. The fields within these take their parent's purpose.
    {"multipart",
     say("FieldPurpose", "Bundles several items, such as a picture and its text, into one Nokia message.")},
    {"ota-bitmap",
     say("FieldPurpose", "Carries a picture in Nokia's format: a short header, and then the pixels.")},
    {"ringtone", say("FieldPurpose", "Carries a ringing tone as a list of instructions, packed bit by bit.")},
    {"logo-header", say("FieldPurpose", "Names the network on which the handset shows the logo.")},
    {"vcard vcalendar internet-settings email-notification",
     say("FieldPurpose", "Lines of text for an application on the handset to read.")},
});

QHash<QString, SourceText> indexPurposes() {
    QHash<QString, SourceText> index;
    for (const FieldPurpose& purpose : kFieldPurposes)
        for (const QString& name : QString::fromLatin1(purpose.names).split(u' '))
            index.insert(name, purpose.text);
    return index;
}

}  // namespace

QString purposeOfField(const QString& path) {
    static const QHash<QString, SourceText> index = indexPurposes();
    const QStringList names = path.split(u'/', Qt::SkipEmptyParts);
    for (qsizetype count = std::min<qsizetype>(2, names.size()); count > 0; --count)
        if (const auto found = index.constFind(names.last(count).join(u'/')); found != index.cend())
            return translated(*found);
    return {};
}

}  // namespace ems
