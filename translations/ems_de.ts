<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Adapt</name>
    <message numerus="yes">
        <source>The message needs at least %n segment(s), but the budget is %1. Its words are never shortened, and what you have locked or chosen is kept.</source>
        <translation>
            <numerusform>Die Nachricht braucht mindestens %n Segment, erlaubt sind %1. Ihr Text wird nie gekürzt, und was Sie gesperrt oder gewählt haben, bleibt.</numerusform>
            <numerusform>Die Nachricht braucht mindestens %n Segmente, erlaubt sind %1. Ihr Text wird nie gekürzt, und was Sie gesperrt oder gewählt haben, bleibt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing of the message would be left: it needs at least %n segment(s), but the budget is %1.</source>
        <translation>
            <numerusform>Von der Nachricht bliebe nichts übrig: Sie braucht mindestens %n Segment, erlaubt sind %1.</numerusform>
            <numerusform>Von der Nachricht bliebe nichts übrig: Sie braucht mindestens %n Segmente, erlaubt sind %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing of the message would be left: it has no text, and the target “%1” presents none of its objects.</source>
        <translation>Von der Nachricht bliebe nichts übrig: Sie hat keinen Text, und das Ziel „%1“ stellt keines ihrer Objekte dar.</translation>
    </message>
    <message>
        <source>The target “%1” cannot present the objects as you have locked or chosen them.</source>
        <translation>Das Ziel „%1“ kann die Objekte nicht so darstellen, wie Sie sie gesperrt oder gewählt haben.</translation>
    </message>
    <message>
        <source>The text goes without national tables, which the target lacks.</source>
        <translation>Der Text wird ohne nationale Tabellen gesendet, die das Ziel nicht hat.</translation>
    </message>
    <message>
        <source>Its title loses its pictures.</source>
        <translation>Der Titel verliert seine Bilder.</translation>
    </message>
    <message>
        <source>It loses these fields: %1.</source>
        <translation>Diese Felder entfallen: %1.</translation>
    </message>
    <message>
        <source>Its smallest shapes are left out.</source>
        <translation>Die kleinsten Formen entfallen.</translation>
    </message>
    <message>
        <source>Its outlines are less exact.</source>
        <translation>Die Umrisse sind weniger genau.</translation>
    </message>
    <message>
        <source>It loses its name and other text.</source>
        <translation>Der Name und anderer Text entfallen.</translation>
    </message>
    <message numerus="yes">
        <source>It keeps the first %1 of its %n note(s), without repeats.</source>
        <translation>
            <numerusform>Es bleiben die ersten %1 von %n Note, ohne Wiederholungen.</numerusform>
            <numerusform>Es bleiben die ersten %1 von %n Noten, ohne Wiederholungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It keeps the first %1 of its %n note(s).</source>
        <translation>
            <numerusform>Es bleiben die ersten %1 von %n Note.</numerusform>
            <numerusform>Es bleiben die ersten %1 von %n Noten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only what cannot be heard is removed.</source>
        <translation>Nur Unhörbares wird entfernt.</translation>
    </message>
    <message>
        <source>“%1” becomes “%2”, %3.</source>
        <translation>„%1“ wird zu „%2“, %3.</translation>
    </message>
    <message>
        <source>“%1” becomes text, %2.</source>
        <translation>„%1“ wird zu Text, %2.</translation>
    </message>
    <message>
        <source>“%1” goes into the message&apos;s one picture, of %2×%3 pixels.</source>
        <translation>„%1“ kommt in das einzige Bild der Nachricht, mit %2×%3 Pixeln.</translation>
    </message>
    <message>
        <source>“%1” loses its prompt, its ban on forwarding or its coding, which the target lacks.</source>
        <translation>„%1“ verliert seine Nachfrage, sein Weiterleitungsverbot oder seine Codierung, die das Ziel nicht hat.</translation>
    </message>
    <message>
        <source>“%1” is left out, %2.</source>
        <translation>„%1“ entfällt, %2.</translation>
    </message>
    <message>
        <source>The text loses these styles, %2: %1.</source>
        <translation>Der Text verliert diese Formate, %2: %1.</translation>
    </message>
    <message>
        <source>“%1” has changed since its variant was locked. The variant is still sent.</source>
        <translation>„%1“ wurde geändert, seit seine Variante gesperrt ist. Die Variante wird weiterhin gesendet.</translation>
    </message>
    <message>
        <source>to fit the budget</source>
        <translation>damit das Budget reicht</translation>
    </message>
    <message>
        <source>to suit the target</source>
        <translation>passend zum Ziel</translation>
    </message>
    <message>
        <source>since Nokia&apos;s format “%1” has no place for it</source>
        <translation>da Nokias Format „%1“ dafür keinen Platz hat</translation>
    </message>
    <message>
        <source>as you locked it</source>
        <translation>wie Sie es gesperrt haben</translation>
    </message>
    <message>
        <source>as you chose</source>
        <translation>wie Sie es gewählt haben</translation>
    </message>
    <message>
        <source>since the target has nothing like it</source>
        <translation>da das Ziel nichts Vergleichbares hat</translation>
    </message>
    <message>
        <source>since the Nokia message has no room for it</source>
        <translation>da in der Nokia-Nachricht kein Platz dafür bleibt</translation>
    </message>
    <message>
        <source>since the budget has no room for it</source>
        <translation>da das Budget dafür nicht reicht</translation>
    </message>
    <message>
        <source>colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>bold</source>
        <translation>fett</translation>
    </message>
    <message>
        <source>italic</source>
        <translation>kursiv</translation>
    </message>
    <message>
        <source>strikethrough</source>
        <translation>durchgestrichen</translation>
    </message>
    <message>
        <source>underline</source>
        <translation>unterstrichen</translation>
    </message>
    <message>
        <source>sizes</source>
        <translation>Größen</translation>
    </message>
    <message>
        <source>alignment</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Reduced</source>
        <translation>Reduziert</translation>
    </message>
    <message>
        <source>Still picture</source>
        <translation>Standbild</translation>
    </message>
    <message>
        <source>Line art</source>
        <translation>Strichgrafik</translation>
    </message>
    <message>
        <source>Dithered picture</source>
        <translation>Bild mit Dithering</translation>
    </message>
    <message>
        <source>Four frames</source>
        <translation>Vier Frames</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>Melodie</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Weggelassen</translation>
    </message>
    <message>
        <source>its frames differ in size</source>
        <translation>seine Frames sind verschieden groß</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message numerus="yes">
        <source>%1 That would save %n segment(s).</source>
        <translation>
            <numerusform>%1 Das würde %n Segment sparen.</numerusform>
            <numerusform>%1 Das würde %n Segmente sparen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message numerus="yes">
        <source>Plain quotes, dashes and spaces could replace %n typographic character(s).</source>
        <translation>
            <numerusform>Einfache Anführungszeichen, Striche und Leerzeichen könnten %n typografisches Zeichen ersetzen.</numerusform>
            <numerusform>Einfache Anführungszeichen, Striche und Leerzeichen könnten %n typografische Zeichen ersetzen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The text has %n invisible character(s) that could be removed.</source>
        <translation>
            <numerusform>Der Text enthält %n unsichtbares Zeichen, das sich entfernen ließe.</numerusform>
            <numerusform>Der Text enthält %n unsichtbare Zeichen, die sich entfernen ließen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Replace and remove</source>
        <translation>Ersetzen und entfernen</translation>
    </message>
    <message numerus="yes">
        <source>The text could do without its %n typographic and invisible character(s).</source>
        <translation>
            <numerusform>Der Text käme ohne %n typografisches oder unsichtbares Zeichen aus.</numerusform>
            <numerusform>Der Text käme ohne seine %n typografischen und unsichtbaren Zeichen aus.</numerusform>
        </translation>
    </message>
    <message>
        <source>The text could go in the national table for %1, but a handset without it shows wrong letters.</source>
        <translation>Der Text ließe sich mit der nationalen Tabelle für %1 senden, doch ein Handy ohne sie zeigt falsche Buchstaben.</translation>
    </message>
    <message>
        <source>Use national tables</source>
        <translation>Nationale Tabellen nutzen</translation>
    </message>
    <message>
        <source>The objects could be compressed.</source>
        <translation>Die Objekte ließen sich komprimieren.</translation>
    </message>
    <message>
        <source>Allow compression</source>
        <translation>Komprimierung erlauben</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) fewer would save a segment.</source>
        <translation>
            <numerusform>%n Zeichen weniger würde ein Segment sparen.</numerusform>
            <numerusform>%n Zeichen weniger würden ein Segment sparen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Without its last %n character(s) the message would be %1 segments shorter.</source>
        <translation>
            <numerusform>Mit %n Zeichen weniger am Ende wäre die Nachricht %1 Segmente kürzer.</numerusform>
            <numerusform>Ohne die letzten %n Zeichen wäre die Nachricht %1 Segmente kürzer.</numerusform>
        </translation>
    </message>
    <message>
        <source>typographic quote</source>
        <translation>typografisches Anführungszeichen</translation>
    </message>
    <message>
        <source>dash</source>
        <translation>Gedankenstrich</translation>
    </message>
    <message>
        <source>special space</source>
        <translation>besonderes Leerzeichen</translation>
    </message>
    <message>
        <source>special line break</source>
        <translation>besonderer Zeilenumbruch</translation>
    </message>
    <message>
        <source>control character</source>
        <translation>Steuerzeichen</translation>
    </message>
    <message>
        <source>direction mark</source>
        <translation>Schreibrichtungszeichen</translation>
    </message>
    <message>
        <source>variation selector</source>
        <translation>Variantenselektor</translation>
    </message>
    <message>
        <source>Hangul filler</source>
        <translation>Hangul-Füllzeichen</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>no-break space</source>
        <translation>geschütztes Leerzeichen</translation>
    </message>
    <message>
        <source>ellipsis</source>
        <translation>Auslassungspunkte</translation>
    </message>
    <message>
        <source>soft hyphen</source>
        <translation>bedingter Trennstrich</translation>
    </message>
    <message>
        <source>combining grapheme joiner</source>
        <translation>kombinierender Graphemverbinder</translation>
    </message>
    <message>
        <source>Mongolian vowel separator</source>
        <translation>mongolischer Vokaltrenner</translation>
    </message>
    <message>
        <source>zero width space</source>
        <translation>breitenloses Leerzeichen</translation>
    </message>
    <message>
        <source>zero width non-joiner</source>
        <translation>Bindehemmer</translation>
    </message>
    <message>
        <source>zero width joiner</source>
        <translation>breitenloser Verbinder</translation>
    </message>
    <message>
        <source>word joiner</source>
        <translation>Wortverbinder</translation>
    </message>
    <message>
        <source>invisible operator</source>
        <translation>unsichtbarer Operator</translation>
    </message>
    <message>
        <source>byte order mark</source>
        <translation>Bytereihenfolge-Markierung</translation>
    </message>
    <message>
        <source>tag character</source>
        <translation>Tag-Zeichen</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>The most used style could be sent once, as a default format, but a handset of Release 4 may not apply it.</source>
        <translation>Die häufigste Formatierung könnte einmal als Standardformat gesendet werden, doch ein Handy nach Release 4 wendet sie vielleicht nicht an.</translation>
    </message>
    <message>
        <source>Use a default format</source>
        <translation>Standardformat verwenden</translation>
    </message>
    <message>
        <source>Send as basic EMS</source>
        <translation>Als Basis-EMS senden</translation>
    </message>
    <message numerus="yes">
        <source>To save room, %n object(s) are sent as extended objects, which no known handset shows. In basic EMS the message takes %1 segments, not %2.</source>
        <translation>
            <numerusform>Um Platz zu sparen, wird %n Objekt als erweitertes Objekt gesendet, das kein bekanntes Handy zeigt. In Basis-EMS braucht die Nachricht %1 Segmente statt %2.</numerusform>
            <numerusform>Um Platz zu sparen, werden %n Objekte als erweiterte Objekte gesendet, die kein bekanntes Handy zeigt. In Basis-EMS braucht die Nachricht %1 Segmente statt %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s) fewer at this size: “%1” in place of “%2”.</source>
        <translation>
            <numerusform>%n Segment weniger in dieser Größe: „%1“ statt „%2“.</numerusform>
            <numerusform>%n Segmente weniger in dieser Größe: „%1“ statt „%2“.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Send It Smaller</source>
        <translation>Kleiner senden</translation>
    </message>
    <message numerus="yes">
        <source>Other content takes %n segment(s).</source>
        <translation>
            <numerusform>Der Rest belegt %n Segment.</numerusform>
            <numerusform>Der Rest belegt %n Segmente.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Other content leaves %1 of %n segment(s): %2.</source>
        <translation>
            <numerusform>Frei sind %1 von %n Segment: %2.</numerusform>
            <numerusform>Frei sind %1 von %n Segmenten: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n Oktett</numerusform>
            <numerusform>%n Oktette</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Advisor</name>
    <message numerus="yes">
        <source>%1: %n octet(s)</source>
        <translation>
            <numerusform>%1: %n Oktett</numerusform>
            <numerusform>%1: %n Oktette</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1. With its headers: %n octet(s)
%2</source>
        <translation>
            <numerusform>%1. Mit Headern: %n Oktett
%2</numerusform>
            <numerusform>%1. Mit Headern: %n Oktette
%2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Alphabet</name>
    <message>
        <source>GSM 7-bit</source>
        <translation>GSM 7-Bit</translation>
    </message>
    <message>
        <source>8-bit data</source>
        <translation>8-Bit-Daten</translation>
    </message>
    <message>
        <source>UCS-2</source>
        <translation>UCS-2</translation>
    </message>
</context>
<context>
    <name>Animation</name>
    <message>
        <source>Ironic, flirty</source>
        <translation>Ironisch, kokett</translation>
    </message>
    <message>
        <source>Glad</source>
        <translation>Froh</translation>
    </message>
    <message>
        <source>Sceptic</source>
        <translation>Skeptisch</translation>
    </message>
    <message>
        <source>Sad</source>
        <translation>Traurig</translation>
    </message>
    <message>
        <source>WOW!</source>
        <translation>WOW!</translation>
    </message>
    <message>
        <source>Crying</source>
        <translation>Weinend</translation>
    </message>
    <message>
        <source>Winking</source>
        <translation>Zwinkernd</translation>
    </message>
    <message>
        <source>Laughing</source>
        <translation>Lachend</translation>
    </message>
    <message>
        <source>Indifferent</source>
        <translation>Gleichgültig</translation>
    </message>
    <message>
        <source>In love</source>
        <translation>Verliebt</translation>
    </message>
    <message>
        <source>Confused</source>
        <translation>Verwirrt</translation>
    </message>
    <message>
        <source>Tongue out</source>
        <translation>Zunge raus</translation>
    </message>
    <message>
        <source>Angry</source>
        <translation>Wütend</translation>
    </message>
    <message>
        <source>Glasses</source>
        <translation>Brille</translation>
    </message>
    <message>
        <source>Devil</source>
        <translation>Teufel</translation>
    </message>
</context>
<context>
    <name>Audio</name>
    <message>
        <source>There is no audio device, so sounds play silently</source>
        <translation>Es gibt kein Audiogerät, daher bleiben Klänge stumm</translation>
    </message>
    <message>
        <source>The audio device has stopped, so the sound goes on silently</source>
        <translation>Das Audiogerät ist ausgefallen, daher läuft der Klang stumm weiter</translation>
    </message>
    <message>
        <source>Predefined sound %1 is reserved and has no tune</source>
        <translation>Der vordefinierte Klang %1 ist reserviert und hat keine Melodie</translation>
    </message>
    <message>
        <source>This line of a predefined sound cannot be read</source>
        <translation>Diese Zeile eines vordefinierten Klangs ist nicht lesbar</translation>
    </message>
    <message>
        <source>This object (%1) is not a sound</source>
        <translation>Dieses Objekt (%1) ist kein Klang</translation>
    </message>
    <message numerus="yes">
        <source>An endless repeat is played %n time(s)</source>
        <translation>
            <numerusform>Eine Endloswiederholung wird %n-mal gespielt</numerusform>
            <numerusform>Eine Endloswiederholung wird %n-mal gespielt</numerusform>
        </translation>
    </message>
    <message>
        <source>No SoundFont is installed. Install the package timgm6mb-soundfont, or choose a SoundFont</source>
        <translation>Es ist kein SoundFont installiert. Installieren Sie das Paket timgm6mb-soundfont oder wählen Sie einen SoundFont</translation>
    </message>
    <message>
        <source>The SoundFont cannot be opened: %1</source>
        <translation>Der SoundFont lässt sich nicht öffnen: %1</translation>
    </message>
    <message>
        <source>This is not a SoundFont, or it is damaged</source>
        <translation>Dies ist kein SoundFont, oder er ist beschädigt</translation>
    </message>
    <message>
        <source>There is no sound to play</source>
        <translation>Es gibt keinen Klang zum Abspielen</translation>
    </message>
    <message>
        <source>No sound can be played: %1</source>
        <translation>Es kann kein Klang abgespielt werden: %1</translation>
    </message>
    <message>
        <source>Sound %1 is left out: %2</source>
        <translation>Klang %1 entfällt: %2</translation>
    </message>
    <message numerus="yes">
        <source>The sound passes the limit of %n minute(s) for a WAV file</source>
        <translation>
            <numerusform>Der Klang überschreitet die Grenze von %n Minute für eine WAV-Datei</numerusform>
            <numerusform>Der Klang überschreitet die Grenze von %n Minuten für eine WAV-Datei</numerusform>
        </translation>
    </message>
    <message>
        <source>FluidSynth cannot be loaded: %1</source>
        <translation>FluidSynth lässt sich nicht laden: %1</translation>
    </message>
</context>
<context>
    <name>BatchSendPrompts</name>
    <message>
        <source>This List Was Used Before</source>
        <translation>Diese Liste wurde schon verwendet</translation>
    </message>
    <message>
        <source>Send the &amp;Rest…</source>
        <translation>Den &amp;Rest senden…</translation>
    </message>
    <message>
        <source>&amp;Send Anyway…</source>
        <translation>Trotzdem &amp;senden…</translation>
    </message>
    <message>
        <source>Start &amp;Over…</source>
        <translation>&amp;Von vorn beginnen…</translation>
    </message>
</context>
<context>
    <name>Bench</name>
    <message>
        <source>duplicate</source>
        <translation>Duplikat</translation>
    </message>
    <message>
        <source>repeat</source>
        <translation>Wiederholung</translation>
    </message>
    <message>
        <source>other message</source>
        <translation>andere Nachricht</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>unlesbar</translation>
    </message>
    <message>
        <source>Cell Broadcast page</source>
        <translation>Cell-Broadcast-Seite</translation>
    </message>
    <message>
        <source>USSD string in %1</source>
        <translation>USSD-String in %1</translation>
    </message>
    <message>
        <source>%1 with an SMSC prefix</source>
        <translation>%1 mit SMSC-Präfix</translation>
    </message>
    <message>
        <source>%1 without an SMSC prefix</source>
        <translation>%1 ohne SMSC-Präfix</translation>
    </message>
    <message>
        <source>PDU %1: %2</source>
        <translation>PDU %1: %2</translation>
    </message>
    <message>
        <source>USSD string</source>
        <translation>USSD-String</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Segment %1 of %2</source>
        <translation>Segment %1 von %2</translation>
    </message>
    <message>
        <source>SMPP with %1</source>
        <translation>SMPP mit der Lesart: %1</translation>
    </message>
</context>
<context>
    <name>Card</name>
    <message>
        <source>The time zone “%1” is unknown. Its times are sent as they are, without a zone.</source>
        <translation>Die Zeitzone „%1“ ist unbekannt. Ihre Zeiten werden unverändert und ohne Zone gesendet.</translation>
    </message>
    <message>
        <source>Left out the repeat rule “%1”: it is faulty, or vCalendar 1.0 has no equivalent.</source>
        <translation>Die Wiederholungsregel „%1“ entfällt: Sie ist fehlerhaft oder hat in vCalendar 1.0 keine Entsprechung.</translation>
    </message>
    <message>
        <source>The repeat rule “%1” is not understood. It is kept as it is.</source>
        <translation>Die Wiederholungsregel „%1“ wird nicht verstanden. Sie bleibt unverändert.</translation>
    </message>
    <message>
        <source>The entry repeats in UTC, so its local time shifts when the clocks change in %1.</source>
        <translation>Der Eintrag wiederholt sich in UTC, daher verschiebt sich seine Ortszeit bei der Zeitumstellung in %1.</translation>
    </message>
    <message>
        <source>In UTC the entry would repeat on other days, so it keeps the local time of %1. A handset in another zone may not adjust it.</source>
        <translation>In UTC würde sich der Eintrag an anderen Tagen wiederholen, daher behält er die Ortszeit von %1. Ein Handy in einer anderen Zone passt sie eventuell nicht an.</translation>
    </message>
    <message>
        <source>This changed occurrence of a repeating entry becomes an entry of its own.</source>
        <translation>Dieser geänderte Einzeltermin einer Serie wird zu einem eigenen Eintrag.</translation>
    </message>
    <message>
        <source>“%2” in %1 is not a duration. Write it like PT1H30M.</source>
        <translation>„%2“ in %1 ist keine Dauer. Schreiben Sie sie in der Form PT1H30M.</translation>
    </message>
    <message>
        <source>Left out the birthday “%1”: vCard 2.1 needs a year, a month and a day.</source>
        <translation>Der Geburtstag „%1“ entfällt: vCard 2.1 braucht Jahr, Monat und Tag.</translation>
    </message>
    <message>
        <source>Expected a property such as “NAME:value”, but found “%1”.</source>
        <translation>Erwartet wurde eine Eigenschaft wie „NAME:Wert“, gefunden wurde „%1“.</translation>
    </message>
    <message>
        <source>%1 has no colon between its parameters and its value.</source>
        <translation>Bei %1 fehlt der Doppelpunkt zwischen Parametern und Wert.</translation>
    </message>
    <message>
        <source>There are more properties, parameters and values than the limit of %1.</source>
        <translation>Die Zahl der Eigenschaften, Parameter und Werte überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>The calendar holds no event and no to-do.</source>
        <translation>Der Kalender enthält weder Termin noch Aufgabe.</translation>
    </message>
    <message>
        <source>Left out “%1:%2”, which has no equivalent in iCalendar.</source>
        <translation>„%1:%2“ hat in iCalendar keine Entsprechung und entfällt.</translation>
    </message>
    <message>
        <source>A repeating entry keeps its local time. Its offset from UTC, %1, is left out.</source>
        <translation>Ein wiederkehrender Eintrag behält seine Ortszeit. Sein Abstand zu UTC, %1, entfällt.</translation>
    </message>
    <message>
        <source>%1 holds octets that cannot be read as %2. They are replaced by “�”.</source>
        <translation>%1 enthält Oktette, die nicht als %2 lesbar sind. Sie werden durch „�“ ersetzt.</translation>
    </message>
    <message>
        <source>Text that is not UTF-8 was read as Windows-1252.</source>
        <translation>Text, der kein UTF-8 ist, wurde als Windows-1252 gelesen.</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Wiederkehrend</translation>
    </message>
    <message>
        <source>“%2” in %1 is not a date and time. Write it like 20301231T235900.</source>
        <translation>„%2“ in %1 ist kein Datum mit Uhrzeit. Schreiben Sie es in der Form 20301231T235900.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n photo(s).</source>
        <translation>
            <numerusform>%n Foto entfällt.</numerusform>
            <numerusform>%n Fotos entfallen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Left out attached or linked files: %1.</source>
        <translation>Angehängte oder verknüpfte Dateien entfallen: %1.</translation>
    </message>
    <message>
        <source>Left out what a handset&apos;s card has no place for: %1.</source>
        <translation>Es entfällt, wofür die Karte eines Handys keinen Platz hat: %1.</translation>
    </message>
    <message>
        <source>Kept the values, but left out these details of them: %1.</source>
        <translation>Die Werte bleiben erhalten, doch diese Angaben dazu entfallen: %1.</translation>
    </message>
    <message>
        <source>Left out the extensions of other programs: %1.</source>
        <translation>Die Erweiterungen anderer Programme entfallen: %1.</translation>
    </message>
    <message>
        <source>Left out the internal fields of the program that wrote it: %1.</source>
        <translation>Die Verwaltungsdaten des erzeugenden Programms entfallen: %1.</translation>
    </message>
    <message>
        <source>Expected BEGIN:VCARD or BEGIN:VCALENDAR.</source>
        <translation>Erwartet wurde BEGIN:VCARD oder BEGIN:VCALENDAR.</translation>
    </message>
    <message>
        <source>BEGIN:%1 has no END:%1. The text may have been cut short.</source>
        <translation>Zu BEGIN:%1 fehlt END:%1. Der Text wurde eventuell abgeschnitten.</translation>
    </message>
    <message>
        <source>Expected END:%1, to close the BEGIN on line %2.</source>
        <translation>Erwartet wurde END:%1 als Abschluss des BEGIN in Zeile %2.</translation>
    </message>
    <message>
        <source>Components are nested deeper than the limit of %1 levels.</source>
        <translation>Die Komponenten sind tiefer verschachtelt als die erlaubten %1 Ebenen.</translation>
    </message>
    <message>
        <source>Daily</source>
        <translation>Täglich</translation>
    </message>
    <message numerus="yes">
        <source>Every %n day(s)</source>
        <translation>
            <numerusform>Im Abstand von %n Tag</numerusform>
            <numerusform>Alle %n Tage</numerusform>
        </translation>
    </message>
    <message>
        <source>Weekly</source>
        <translation>Wöchentlich</translation>
    </message>
    <message numerus="yes">
        <source>Every %n week(s)</source>
        <translation>
            <numerusform>Im Abstand von %n Woche</numerusform>
            <numerusform>Alle %n Wochen</numerusform>
        </translation>
    </message>
    <message>
        <source>Monthly</source>
        <translation>Monatlich</translation>
    </message>
    <message numerus="yes">
        <source>Every %n month(s)</source>
        <translation>
            <numerusform>Im Abstand von %n Monat</numerusform>
            <numerusform>Alle %n Monate</numerusform>
        </translation>
    </message>
    <message>
        <source>Yearly</source>
        <translation>Jährlich</translation>
    </message>
    <message numerus="yes">
        <source>Every %n year(s)</source>
        <translation>
            <numerusform>Im Abstand von %n Jahr</numerusform>
            <numerusform>Alle %n Jahre</numerusform>
        </translation>
    </message>
    <message>
        <source>This %1 cannot be saved as .%2. Contacts go in .vcf, calendar entries in .vcs or .ics.</source>
        <translation>Dieses Objekt (%1) lässt sich nicht als .%2 speichern. Kontakte gehören in .vcf, Kalendereinträge in .vcs oder .ics.</translation>
    </message>
    <message>
        <source>The card is faulty, and is saved as it is. %1</source>
        <translation>Die Karte ist fehlerhaft und wird unverändert gespeichert. %1</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>ddd d. MMM yyyy</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>Fällig %1</translation>
    </message>
    <message>
        <source>Contact card</source>
        <translation>Kontaktkarte</translation>
    </message>
    <message>
        <source>Calendar entry</source>
        <translation>Kalendereintrag</translation>
    </message>
    <message numerus="yes">
        <source>Unreadable, %n octet(s)</source>
        <translation>
            <numerusform>Unlesbar, %n Oktett</numerusform>
            <numerusform>Unlesbar, %n Oktette</numerusform>
        </translation>
    </message>
    <message>
        <source>No name</source>
        <translation>Kein Name</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>To-do</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Kept, and shown only in the text: %1</source>
        <translation>Bleibt erhalten, ist aber nur im Text zu sehen: %1</translation>
    </message>
    <message numerus="yes">
        <source>The text holds %n entries. The form shows the first, and a handset may read no more.</source>
        <translation>
            <numerusform>Der Text enthält %n Eintrag. Das Formular zeigt den ersten, und ein Handy liest eventuell nicht mehr.</numerusform>
            <numerusform>Der Text enthält %n Einträge. Das Formular zeigt den ersten, und ein Handy liest eventuell nur diesen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The event ends before it starts.</source>
        <translation>Der Termin endet vor seinem Beginn.</translation>
    </message>
    <message>
        <source>The entry is kept without this value. %1</source>
        <translation>Der Eintrag bleibt ohne diesen Wert erhalten. %1</translation>
    </message>
    <message>
        <source>This line is left out. %1</source>
        <translation>Diese Zeile wird ausgelassen. %1</translation>
    </message>
    <message>
        <source>The text up to the next card is left out. %1</source>
        <translation>Der Text bis zur nächsten Karte wird ausgelassen. %1</translation>
    </message>
    <message>
        <source>The text before the error is kept. %1</source>
        <translation>Was davor steht, bleibt erhalten. %1</translation>
    </message>
    <message>
        <source>The part that could be read is kept. %1</source>
        <translation>Was vorhanden ist, bleibt erhalten. %1</translation>
    </message>
</context>
<context>
    <name>CardEntryDialog</name>
    <message>
        <source>Choose Entries</source>
        <translation>Einträge auswählen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Einträge</translation>
    </message>
    <message numerus="yes">
        <source>Tick the entries to insert. The file holds %Ln.</source>
        <translation>
            <numerusform>Markieren Sie die einzufügenden Einträge. Die Datei enthält %Ln Eintrag.</numerusform>
            <numerusform>Markieren Sie die einzufügenden Einträge. Die Datei enthält %Ln Einträge.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick &amp;All</source>
        <translation>&amp;Alle markieren</translation>
    </message>
    <message>
        <source>Tick &amp;None</source>
        <translation>&amp;Keine markieren</translation>
    </message>
    <message>
        <source>Of the entries that the search shows</source>
        <translation>Gilt für die Einträge, die die Suche zeigt</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln ticked</source>
        <translation>
            <numerusform>%Ln markiert</numerusform>
            <numerusform>%Ln markiert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln found</source>
        <translation>
            <numerusform>%Ln gefunden</numerusform>
            <numerusform>%Ln gefunden</numerusform>
        </translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
</context>
<context>
    <name>Check</name>
    <message>
        <source>Unused bits in “%1” are set; they shall be 0.</source>
        <translation>Ungenutzte Bits in „%1“ sind gesetzt; sie müssen 0 sein.</translation>
    </message>
    <message>
        <source>The bits that fill up “%1” are not 0.</source>
        <translation>Die Bits, die „%1“ auffüllen, sind nicht 0.</translation>
    </message>
    <message>
        <source>The octets of a filler shall be 0.</source>
        <translation>Die Oktette eines Füllelements müssen 0 sein.</translation>
    </message>
    <message>
        <source>“%1” of a time has a digit above 9, which a handset takes as 0.</source>
        <translation>„%1“ einer Zeitangabe hat eine Ziffer über 9, die ein Handy als 0 wertet.</translation>
    </message>
    <message>
        <source>The coding scheme, hex %1, is reserved; a handset takes it as the default alphabet.</source>
        <translation>Das Codierungsschema, hex %1, ist reserviert; ein Handy wertet es als Standardalphabet.</translation>
    </message>
    <message>
        <source>The alignment changes within a line; a handset keeps that of the line&apos;s start.</source>
        <translation>Die Ausrichtung wechselt innerhalb einer Zeile; ein Handy behält die des Zeilenanfangs.</translation>
    </message>
    <message>
        <source>The type of address, hex %1, has a reserved type of number or numbering plan.</source>
        <translation>Der Adresstyp, hex %1, hat einen reservierten Nummerntyp oder Nummerierungsplan.</translation>
    </message>
    <message>
        <source>The numbering plan of an alphanumeric address shall be 0, and is %1.</source>
        <translation>Der Nummerierungsplan einer alphanumerischen Adresse muss 0 sein, ist aber %1.</translation>
    </message>
    <message>
        <source>A service centre&apos;s number shall be of the telephone plan, 1, and is of plan %1.</source>
        <translation>Die Nummer einer SMS-Zentrale muss zum Telefonplan (1) gehören, gehört aber zu Plan %1.</translation>
    </message>
    <message>
        <source>The protocol identifier, hex %1, is reserved or obsolete; a handset takes it as 0.</source>
        <translation>Die Protokollkennung, hex %1, ist reserviert oder veraltet; ein Handy wertet sie als 0.</translation>
    </message>
    <message>
        <source>A handset cannot send a device trigger; the service centre discards it.</source>
        <translation>Ein Handy kann keinen Geräte-Trigger senden; die SMS-Zentrale verwirft ihn.</translation>
    </message>
    <message>
        <source>A message for the SIM shall be of class 2; this one is handled as any other.</source>
        <translation>Eine Nachricht für die SIM muss Klasse 2 haben; diese wird wie jede andere behandelt.</translation>
    </message>
    <message>
        <source>A de-personalisation message shall have the coding scheme hex 11.</source>
        <translation>Eine Nachricht zur Depersonalisierung muss das Codierungsschema hex 11 haben.</translation>
    </message>
    <message>
        <source>A validity period of 0 seconds is reserved.</source>
        <translation>Eine Gültigkeitsdauer von 0 Sekunden ist reserviert.</translation>
    </message>
    <message>
        <source>The status, hex %1, is reserved; a handset takes it as “service rejected”.</source>
        <translation>Der Status, hex %1, ist reserviert; ein Handy wertet ihn als „Dienst abgelehnt“.</translation>
    </message>
    <message>
        <source>The failure cause, hex %1, is reserved.</source>
        <translation>Die Fehlerursache, hex %1, ist reserviert.</translation>
    </message>
    <message>
        <source>The command type, hex %1, is reserved; the service centre refuses it.</source>
        <translation>Der Befehlstyp, hex %1, ist reserviert; die SMS-Zentrale lehnt ihn ab.</translation>
    </message>
    <message>
        <source>TP-SRR is 1 for an enquiry, and 0 for the other three commands.</source>
        <translation>TP-SRR ist bei einer Anfrage 1 und bei den drei anderen Befehlen 0.</translation>
    </message>
    <message>
        <source>A command that acts on a message shall give that message&apos;s whole address.</source>
        <translation>Ein Befehl, der eine Nachricht betrifft, muss deren vollständige Adresse angeben.</translation>
    </message>
    <message>
        <source>TP-UDHI announces a header, but there is no user data to hold one.</source>
        <translation>TP-UDHI kündigt einen Header an, doch es gibt keine Nutzdaten, die ihn enthalten könnten.</translation>
    </message>
    <message>
        <source>The element identifier, hex %1, is reserved; a handset skips the element.</source>
        <translation>Die Elementkennung, hex %1, ist reserviert; ein Handy überspringt das Element.</translation>
    </message>
    <message>
        <source>“%1” is not repeatable, but another of its kind follows; a handset uses only the last.</source>
        <translation>„%1“ ist nicht wiederholbar, doch es folgt ein weiteres Element dieser Art; ein Handy nutzt nur das letzte.</translation>
    </message>
    <message>
        <source>The 8-bit port %1 is reserved; those from 240 on are free.</source>
        <translation>Der 8-Bit-Port %1 ist reserviert; frei sind die ab 240.</translation>
    </message>
    <message>
        <source>Port %1 is reserved for 3GPP.</source>
        <translation>Port %1 ist für 3GPP reserviert.</translation>
    </message>
    <message>
        <source>The extended kind of waiting message, %1, is reserved.</source>
        <translation>Die erweiterte Art der wartenden Nachricht, %1, ist reserviert.</translation>
    </message>
    <message>
        <source>The element selects status reports, but has no effect without TP-SRR.</source>
        <translation>Das Element wählt Statusberichte aus, ist aber ohne TP-SRR wirkungslos.</translation>
    </message>
    <message>
        <source>Only a status report can mark elements as the original sender&apos;s or receiver&apos;s.</source>
        <translation>Nur ein Statusbericht kann Elemente dem ursprünglichen Absender oder Empfänger zuordnen.</translation>
    </message>
    <message>
        <source>A national table is named, but the text is not in 7 bits; a handset ignores it.</source>
        <translation>Eine nationale Tabelle ist angegeben, doch der Text ist kein 7-Bit-Text; ein Handy ignoriert sie.</translation>
    </message>
    <message>
        <source>A user-defined sound has %1 octets; it shall have at most 128.</source>
        <translation>Ein benutzerdefinierter Klang hat %1 Oktette; er darf höchstens 128 haben.</translation>
    </message>
    <message>
        <source>A user prompt shall stand right before its objects, but “%1” follows it.</source>
        <translation>Eine Benutzerabfrage muss direkt vor ihren Objekten stehen, doch auf sie folgt „%1“.</translation>
    </message>
    <message>
        <source>A distribution indicator shall precede the user prompt of its objects.</source>
        <translation>Ein Weitergabe-Indikator muss vor der Benutzerabfrage seiner Objekte stehen.</translation>
    </message>
    <message>
        <source>The e-mail header claims the length %1, and this segment&apos;s text has %2.</source>
        <translation>Der E-Mail-Header gibt die Länge %1 an, der Text dieses Segments hat aber %2.</translation>
    </message>
    <message>
        <source>The fields of an e-mail header shall be separated by a line feed alone.</source>
        <translation>Die Felder eines E-Mail-Headers dürfen nur durch einen Zeilenvorschub getrennt sein.</translation>
    </message>
    <message>
        <source>The voice mail element has an extension, which this release does not define.</source>
        <translation>Das Voicemail-Element hat eine Erweiterung, die dieses Release nicht definiert.</translation>
    </message>
    <message>
        <source>%1 differs from that of part %2; it should be the same in all parts.</source>
        <translation>%1 weicht von Teil %2 ab; der Wert sollte in allen Teilen gleich sein.</translation>
    </message>
    <message>
        <source>TP-MR is %1 as in part %2; it shall count up with each part.</source>
        <translation>TP-MR ist %1 wie in Teil %2; der Wert muss mit jedem Teil hochzählen.</translation>
    </message>
    <message>
        <source>The part ends in the middle of a character.</source>
        <translation>Der Teil endet mitten in einem Zeichen.</translation>
    </message>
    <message>
        <source>“%1” is in part %2 but not in this one; it shall be in each.</source>
        <translation>„%1“ steht in Teil %2, aber nicht in diesem; es muss in jedem stehen.</translation>
    </message>
    <message>
        <source>The ports differ from those of part %1.</source>
        <translation>Die Ports weichen von denen in Teil %1 ab.</translation>
    </message>
    <message>
        <source>“%1” shall also be in the first part.</source>
        <translation>„%1“ muss auch im ersten Teil stehen.</translation>
    </message>
    <message>
        <source>“%1” shall be in the first part only.</source>
        <translation>„%1“ darf nur im ersten Teil stehen.</translation>
    </message>
    <message>
        <source>Parts with an extended object shall be joined by a 16-bit reference.</source>
        <translation>Teile mit einem erweiterten Objekt müssen über eine 16-Bit-Referenz verkettet sein.</translation>
    </message>
    <message>
        <source>Two extended objects have the reference %1; each shall have its own.</source>
        <translation>Zwei erweiterte Objekte haben die Referenz %1; jedes muss eine eigene haben.</translation>
    </message>
    <message numerus="yes">
        <source>The distribution indicator counts %n element(s), but is followed by %1.</source>
        <translation>
            <numerusform>Der Weitergabe-Indikator zählt %n Element; tatsächlich folgen: %1.</numerusform>
            <numerusform>Der Weitergabe-Indikator zählt %n Elemente; tatsächlich folgen: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>A slice of the compressed stream has the length %1; the standard gives 3 to 63.</source>
        <translation>Ein Rückverweis des komprimierten Datenstroms hat die Länge %1; der Standard nennt 3 bis 63.</translation>
    </message>
    <message numerus="yes">
        <source>Uncompressed, the extended objects fill %n segment(s); a receiver need only take 8.</source>
        <translation>
            <numerusform>Unkomprimiert füllen die erweiterten Objekte %n Segment; ein Empfänger muss nur 8 annehmen.</numerusform>
            <numerusform>Unkomprimiert füllen die erweiterten Objekte %n Segmente; ein Empfänger muss nur 8 annehmen.</numerusform>
        </translation>
    </message>
    <message>
        <source>This drawing holds a MIDI file. Early versions of Release 5 gave MIDI the format 0B.</source>
        <translation>Diese Zeichnung enthält eine MIDI-Datei. Frühe Fassungen von Release 5 gaben MIDI das Format 0B.</translation>
    </message>
    <message>
        <source>The e-mail header goes on here, though the body began in an earlier part.</source>
        <translation>Der E-Mail-Kopf geht hier weiter, obwohl der Text in einem früheren Teil begann.</translation>
    </message>
    <message>
        <source>A field of the e-mail header is folded over several lines; it shall be unfolded.</source>
        <translation>Ein Feld des E-Mail-Kopfs ist auf mehrere Zeilen umbrochen; es muss in einer stehen.</translation>
    </message>
    <message>
        <source>A line of the e-mail header does not start with a name and a colon.</source>
        <translation>Eine Zeile des E-Mail-Kopfs beginnt nicht mit einem Namen und einem Doppelpunkt.</translation>
    </message>
    <message>
        <source>A command without an address shall have the type of address 0.</source>
        <translation>Ein Befehl ohne Adresse muss den Adresstyp 0 haben.</translation>
    </message>
    <message>
        <source>An SMS-DELIVER with a data request shall be marked for automatic deletion.</source>
        <translation>Ein SMS-DELIVER mit einer Datenanfrage muss zum automatischen Löschen markiert sein.</translation>
    </message>
    <message>
        <source>The notification lists %1 voice messages; it shall list at most 15.</source>
        <translation>Die Benachrichtigung nennt %1 Sprachnachrichten; sie darf höchstens 15 nennen.</translation>
    </message>
    <message>
        <source>This may be a data request: early versions of Release 5 gave it the identifier hex 18.</source>
        <translation>Dies kann eine Datenanfrage sein: Frühe Fassungen von Release 5 gaben ihr die Kennung hex 18.</translation>
    </message>
    <message>
        <source>The part ends in the middle of an escape pair or a UCS-2 character, which shall not be split.</source>
        <translation>Der Teil endet mitten in einem Escape-Paar oder UCS-2-Zeichen, das nicht getrennt werden darf.</translation>
    </message>
</context>
<context>
    <name>Coding</name>
    <message>
        <source>That coding was asked for.</source>
        <translation>Diese Codierung wurde verlangt.</translation>
    </message>
    <message>
        <source>That makes the message shorter than basic EMS would, and sets its pace to %1 ms a frame.</source>
        <translation>So wird die Nachricht kürzer als mit Basis-EMS, und das Tempo wird auf %1 ms je Frame festgelegt.</translation>
    </message>
    <message>
        <source>That makes the message shorter than basic EMS would.</source>
        <translation>So wird die Nachricht kürzer als mit Basis-EMS.</translation>
    </message>
    <message>
        <source>None of the %1 known handsets shows it.</source>
        <translation>Keines der %1 bekannten Handys zeigt es.</translation>
    </message>
    <message numerus="yes">
        <source>%n of the %1 known handsets show it.</source>
        <translation>
            <numerusform>%n der %1 bekannten Handys zeigt es.</numerusform>
            <numerusform>%n der %1 bekannten Handys zeigen es.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent as text, with a hyperlink element of %n octet(s). %1</source>
        <translation>
            <numerusform>Als Text gesendet, mit einem Hyperlink-Element von %n Oktett. %1</numerusform>
            <numerusform>Als Text gesendet, mit einem Hyperlink-Element von %n Oktetten. %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent in one element: %1, %n octet(s). %2</source>
        <translation>
            <numerusform>In einem Element gesendet: %1, %n Oktett. %2</numerusform>
            <numerusform>In einem Element gesendet: %1, %n Oktette. %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent in basic EMS: %1, %n octet(s). %2</source>
        <translation>
            <numerusform>In Basis-EMS gesendet: %1, %n Oktett. %2</numerusform>
            <numerusform>In Basis-EMS gesendet: %1, %n Oktette. %2</numerusform>
        </translation>
    </message>
    <message>
        <source>That makes the message shorter.</source>
        <translation>Das macht die Nachricht kürzer.</translation>
    </message>
    <message numerus="yes">
        <source>Sent as an extended object of %n octet(s), then compressed. %1 %2</source>
        <translation>
            <numerusform>Als erweitertes Objekt von %n Oktett gesendet, dann komprimiert. %1 %2</numerusform>
            <numerusform>Als erweitertes Objekt von %n Oktetten gesendet, dann komprimiert. %1 %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent as an extended object of %n octet(s). %1 %2</source>
        <translation>
            <numerusform>Als erweitertes Objekt von %n Oktett gesendet. %1 %2</numerusform>
            <numerusform>Als erweitertes Objekt von %n Oktetten gesendet. %1 %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Sent as a reuse of the same extended object earlier in the message. %1</source>
        <translation>Als Wiederverwendung desselben erweiterten Objekts weiter vorn in der Nachricht gesendet. %1</translation>
    </message>
</context>
<context>
    <name>Command</name>
    <message numerus="yes">
        <source>cost: %1: %n octet(s)</source>
        <translation>
            <numerusform>Kosten: %1: %n Oktett</numerusform>
            <numerusform>Kosten: %1: %n Oktette</numerusform>
        </translation>
    </message>
    <message>
        <source>Turn a document or a text into PDUs.</source>
        <translation>Ein Dokument oder einen Text in PDUs umwandeln.</translation>
    </message>
    <message>
        <source>Turn PDUs into documents, one line for each message.</source>
        <translation>PDUs in Dokumente umwandeln, eines je Zeile.</translation>
    </message>
    <message>
        <source>List the fields of each PDU, down to the bit.</source>
        <translation>Jedes Bit von PDUs benennen.</translation>
    </message>
    <message>
        <source>Check messages against the standard, and advise on their cost.</source>
        <translation>Jede Abweichung vom Standard nennen und Tipps zu den Kosten geben.</translation>
    </message>
    <message>
        <source>Convert one object between file formats.</source>
        <translation>Ein Objekt in ein anderes Dateiformat umwandeln.</translation>
    </message>
    <message>
        <source>Simulate the delivery from sender to receiver, one line for each step.</source>
        <translation>Den Weg vom Absender zum Empfänger simulieren, ein Schritt je Zeile.</translation>
    </message>
    <message>
        <source>List the targets and the models of handset.</source>
        <translation>Die Ziele und Handymodelle auflisten.</translation>
    </message>
    <message>
        <source>Compare two messages: where they are cut, and which fields differ.</source>
        <translation>Sagen, wohin die Schnitte zweier Nachrichten gewandert sind und welche Felder abweichen.</translation>
    </message>
    <message>
        <source>Derive the best message for a handset and a number of segments.</source>
        <translation>Die beste Nachricht für ein Handy und eine Segmentzahl ableiten.</translation>
    </message>
    <message>
        <source>Make a message for each row of a spreadsheet, to export or send.</source>
        <translation>Für jede Zeile einer Tabelle eine Nachricht erzeugen, zum Exportieren oder Senden.</translation>
    </message>
    <message>
        <source>Save a message as it looks (.png, .gif) or sounds (.wav), or a report or proof (.html, .pdf).</source>
        <translation>Eine Nachricht als Bild (.png, .gif), Klang (.wav), Bericht oder Korrekturabzug (.html, .pdf) speichern.</translation>
    </message>
    <message>
        <source>Send a document or a text through an AT modem or over SMPP.</source>
        <translation>Ein Dokument oder einen Text über ein AT-Modem oder per SMPP senden.</translation>
    </message>
    <message>
        <source>Act as an SMPP service centre, and print a document for each message.</source>
        <translation>Als SMPP-Zentrale arbeiten und für jede Nachricht ein Dokument ausgeben.</translation>
    </message>
    <message>
        <source>Write a folder of messages for testing a gateway or handset.</source>
        <translation>Einen Ordner mit Nachrichten zum Testen eines Gateways oder Handys schreiben.</translation>
    </message>
    <message numerus="yes">
        <source>%n step(s) checked: the lesson works.</source>
        <translation>
            <numerusform>%n Schritt geprüft: Die Lektion funktioniert.</numerusform>
            <numerusform>%n Schritte geprüft: Die Lektion funktioniert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Check a lesson, or make its worksheet.</source>
        <translation>Eine Lektion prüfen oder ihr Arbeitsblatt erstellen.</translation>
    </message>
</context>
<context>
    <name>Compare</name>
    <message>
        <source>the same</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>verschieden</translation>
    </message>
    <message>
        <source>only in A</source>
        <translation>nur in A</translation>
    </message>
    <message>
        <source>only in B</source>
        <translation>nur in B</translation>
    </message>
    <message>
        <source>at the end of the message</source>
        <translation>am Ende der Nachricht</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s) into the %1</source>
        <translation>
            <numerusform>nach %n Oktett im Objekt „%1“</numerusform>
            <numerusform>nach %n Oktetten im Objekt „%1“</numerusform>
        </translation>
    </message>
    <message>
        <source>after the %1</source>
        <translation>nach dem Objekt „%1“</translation>
    </message>
    <message>
        <source>after “…%1”</source>
        <translation>nach „…%1“</translation>
    </message>
    <message>
        <source>Both end here.</source>
        <translation>Beide enden hier.</translation>
    </message>
    <message>
        <source>A cuts %1, and B %2.</source>
        <translation>A schneidet %1 und B %2.</translation>
    </message>
    <message>
        <source>Both cut %1.</source>
        <translation>Beide schneiden %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) earlier: %1</source>
        <translation>
            <numerusform>%n Zeichen früher: %1</numerusform>
            <numerusform>%n Zeichen früher: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) later: %1</source>
        <translation>
            <numerusform>%n Zeichen später: %1</numerusform>
            <numerusform>%n Zeichen später: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Only A has this segment.</source>
        <translation>Nur A hat dieses Segment.</translation>
    </message>
    <message>
        <source>Only B has this segment.</source>
        <translation>Nur B hat dieses Segment.</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n Oktett</numerusform>
            <numerusform>%n Oktette</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Composer</name>
    <message>
        <source>There is no translation into “%1”; try en, de, es or fr.</source>
        <translation>Für „%1“ gibt es keine Übersetzung; versuchen Sie en, de, es oder fr.</translation>
    </message>
    <message>
        <source>Use this language, such as de.</source>
        <translation>Diese Sprache verwenden, z. B. de.</translation>
    </message>
    <message>
        <source>Write a rich SMS, and see the PDUs that carry it.</source>
        <translation>Multimediale SMS schreiben und die PDUs sehen, die sie übertragen.</translation>
    </message>
    <message>
        <source>A document or a file of PDUs.</source>
        <translation>Ein Dokument oder eine Datei mit PDUs.</translation>
    </message>
</context>
<context>
    <name>Cost</name>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Formatierung</translation>
    </message>
    <message>
        <source>Headers</source>
        <translation>Header</translation>
    </message>
</context>
<context>
    <name>Counter</name>
    <message>
        <source>USSD string</source>
        <translation>USSD-String</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n Seite</numerusform>
            <numerusform>%n Seiten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n page(s)</source>
        <translation>
            <numerusform>%1 von %n Seite</numerusform>
            <numerusform>%1 von %n Seiten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s)</source>
        <translation>
            <numerusform>%n Segment</numerusform>
            <numerusform>%n Segmente</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n segment(s)</source>
        <translation>
            <numerusform>%1 von %n Segment</numerusform>
            <numerusform>%1 von %n Segmenten</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot be sent</source>
        <translation>Nicht sendbar</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) left</source>
        <translation>
            <numerusform>noch %n Zeichen</numerusform>
            <numerusform>noch %n Zeichen</numerusform>
        </translation>
    </message>
    <message>
        <source>edited by hand</source>
        <translation>manuell bearbeitet</translation>
    </message>
    <message>
        <source>shown as received</source>
        <translation>wie empfangen angezeigt</translation>
    </message>
    <message numerus="yes">
        <source>%1 of at most %n segment(s)</source>
        <translation>
            <numerusform>%1 von höchstens %n Segment</numerusform>
            <numerusform>%1 von höchstens %n Segmenten</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Cut</name>
    <message numerus="yes">
        <source>%n septet(s)</source>
        <translation>
            <numerusform>%n Septett</numerusform>
            <numerusform>%n Septette</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n Oktett</numerusform>
            <numerusform>%n Oktette</numerusform>
        </translation>
    </message>
    <message>
        <source>The message ends here, with no room to spare.</source>
        <translation>Die Nachricht endet hier, ohne freien Platz.</translation>
    </message>
    <message numerus="yes">
        <source>The message ends here, with room for %n more character(s).</source>
        <translation>
            <numerusform>Die Nachricht endet hier, mit Platz für %n weiteres Zeichen.</numerusform>
            <numerusform>Die Nachricht endet hier, mit Platz für %n weitere Zeichen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Full: the %1 goes on for %n more octet(s).</source>
        <translation>
            <numerusform>Voll: Vom Inhalt (%1) folgt noch %n Oktett.</numerusform>
            <numerusform>Voll: Vom Inhalt (%1) folgen noch %n Oktette.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %1 is kept for a later segment, which makes the message shorter; the room left is %n octet(s).</source>
        <translation>
            <numerusform>%1: in ein späteres Segment verschoben, was die Nachricht kürzer macht; frei bleibt %n Oktett.</numerusform>
            <numerusform>%1: in ein späteres Segment verschoben, was die Nachricht kürzer macht; frei bleiben %n Oktette.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %1 cannot be split and needs %n octet(s); the room left is %2.</source>
        <translation>
            <numerusform>%1: nicht teilbar und braucht %n Oktett; noch frei: %2.</numerusform>
            <numerusform>%1: nicht teilbar und braucht %n Oktette; noch frei: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The start of the %1 needs %n octet(s); the room left is %2.</source>
        <translation>
            <numerusform>%1: Der Anfang braucht %n Oktett; noch frei: %2.</numerusform>
            <numerusform>%1: Der Anfang braucht %n Oktette; noch frei: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The next character, “%1”, takes %2 and cannot be split; the room left is %3.</source>
        <translation>Das nächste Zeichen, „%1“, braucht %2 und ist nicht teilbar; noch frei: %3.</translation>
    </message>
    <message numerus="yes">
        <source>The next style needs %n header octet(s) and a character; the room left is %1.</source>
        <translation>
            <numerusform>Die nächste Formatierung braucht %n Header-Oktett und ein Zeichen; noch frei: %1.</numerusform>
            <numerusform>Die nächste Formatierung braucht %n Header-Oktette und ein Zeichen; noch frei: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n septet(s) of text</source>
        <translation>
            <numerusform>%n Septett Text</numerusform>
            <numerusform>%n Septette Text</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) of 16 bits</source>
        <translation>
            <numerusform>%n Zeichen zu 16 Bit</numerusform>
            <numerusform>%n Zeichen zu 16 Bit</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s) of data</source>
        <translation>
            <numerusform>%n Oktett Daten</numerusform>
            <numerusform>%n Oktette Daten</numerusform>
        </translation>
    </message>
    <message>
        <source>Full: there is room for %1.</source>
        <translation>Voll: Der Platz reicht für %1.</translation>
    </message>
    <message numerus="yes">
        <source>Full: a header of %n octet(s) leaves room for %1.</source>
        <translation>
            <numerusform>Voll: Ein Header von %n Oktett lässt Platz für %1.</numerusform>
            <numerusform>Voll: Ein Header von %n Oktetten lässt Platz für %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Full: the rest follows behind another text header.</source>
        <translation>Voll: Der Rest folgt hinter einem weiteren Text-Header.</translation>
    </message>
    <message>
        <source>Full: no further character fits.</source>
        <translation>Voll: Es passt kein weiteres Zeichen.</translation>
    </message>
    <message numerus="yes">
        <source>The sender ended it here, with room for %n more character(s).</source>
        <translation>
            <numerusform>Der Absender hat es hier beendet, mit Platz für %n weiteres Zeichen.</numerusform>
            <numerusform>Der Absender hat es hier beendet, mit Platz für %n weitere Zeichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Full: a “+” says that another message follows.</source>
        <translation>Voll: Ein „+“ sagt, dass eine weitere Nachricht folgt.</translation>
    </message>
    <message numerus="yes">
        <source>A cut was asked for here; the room left is %n octet(s).</source>
        <translation>
            <numerusform>Hier wurde ein Schnitt verlangt; frei bleibt %n Oktett.</numerusform>
            <numerusform>Hier wurde ein Schnitt verlangt; frei bleiben %n Oktette.</numerusform>
        </translation>
    </message>
    <message>
        <source>The next word, “%1”, is kept whole; the room left is %2.</source>
        <translation>Das nächste Wort, „%1“, bleibt ganz; freier Platz: %2.</translation>
    </message>
</context>
<context>
    <name>DrawingEditor</name>
    <message>
        <source>Unedited, the drawing is sent as it came, with its faults. After an edit, only what shows here is sent.</source>
        <translation>Unbearbeitet wird die Zeichnung samt ihren Fehlern so gesendet, wie sie kam. Nach einer Änderung wird nur gesendet, was hier zu sehen ist.</translation>
    </message>
    <message>
        <source>The file shows nothing that could be added.</source>
        <translation>Die Datei zeigt nichts, was sich hinzufügen ließe.</translation>
    </message>
</context>
<context>
    <name>EditorMarks</name>
    <message>
        <source>“%1” (%2) costs two septets: an escape and its own.</source>
        <translation>„%1“ (%2) kostet zwei Septette: ein Escape und sein eigenes.</translation>
    </message>
    <message>
        <source>“%1” (%2) is not in the GSM alphabet. It forces UCS-2, where a segment holds 70 characters, not 160.</source>
        <translation>„%1“ (%2) ist nicht im GSM-Alphabet. Es erzwingt UCS-2, womit ein Segment 70 statt 160 Zeichen fasst.</translation>
    </message>
    <message>
        <source>“%1” (%2) is not in the GSM alphabet. It forces UCS-2, where each character takes 16 bits, not 7.</source>
        <translation>„%1“ (%2) ist nicht im GSM-Alphabet. Es erzwingt UCS-2, womit jedes Zeichen 16 statt 7 Bit braucht.</translation>
    </message>
</context>
<context>
    <name>Element</name>
    <message>
        <source>Concatenation</source>
        <translation>Verkettung</translation>
    </message>
    <message>
        <source>Message waiting</source>
        <translation>Wartende Nachricht</translation>
    </message>
    <message>
        <source>Ports, 8-bit</source>
        <translation>Ports, 8 Bit</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Ports</translation>
    </message>
    <message>
        <source>Service centre control</source>
        <translation>Steuerung der SMS-Zentrale</translation>
    </message>
    <message>
        <source>Source indicator</source>
        <translation>Quellenindikator</translation>
    </message>
    <message>
        <source>Concatenation, 16-bit</source>
        <translation>Verkettung, 16 Bit</translation>
    </message>
    <message>
        <source>Wireless control message</source>
        <translation>WCMP-Steuernachricht</translation>
    </message>
    <message>
        <source>Text formatting</source>
        <translation>Textformatierung</translation>
    </message>
    <message>
        <source>Predefined sound</source>
        <translation>Vordefinierter Klang</translation>
    </message>
    <message>
        <source>User-defined sound</source>
        <translation>Benutzerdefinierter Klang</translation>
    </message>
    <message>
        <source>Predefined animation</source>
        <translation>Vordefinierte Animation</translation>
    </message>
    <message>
        <source>Large animation</source>
        <translation>Große Animation</translation>
    </message>
    <message>
        <source>Small animation</source>
        <translation>Kleine Animation</translation>
    </message>
    <message>
        <source>Large picture</source>
        <translation>Großes Bild</translation>
    </message>
    <message>
        <source>Small picture</source>
        <translation>Kleines Bild</translation>
    </message>
    <message>
        <source>Variable picture</source>
        <translation>Variables Bild</translation>
    </message>
    <message>
        <source>User prompt indicator</source>
        <translation>Benutzerabfrage-Indikator</translation>
    </message>
    <message>
        <source>Extended object</source>
        <translation>Erweitertes Objekt</translation>
    </message>
    <message>
        <source>Reused extended object</source>
        <translation>Wiederverwendetes erweitertes Objekt</translation>
    </message>
    <message>
        <source>Compression control</source>
        <translation>Komprimierungssteuerung</translation>
    </message>
    <message>
        <source>Object distribution indicator</source>
        <translation>Weitergabe-Indikator</translation>
    </message>
    <message>
        <source>Standard WVG object</source>
        <translation>Standard-WVG-Objekt</translation>
    </message>
    <message>
        <source>Character-size WVG object</source>
        <translation>WVG-Objekt in Zeichengröße</translation>
    </message>
    <message>
        <source>Extended object data request</source>
        <translation>Datenanfrage zu erweiterten Objekten</translation>
    </message>
    <message>
        <source>E-mail header</source>
        <translation>E-Mail-Header</translation>
    </message>
    <message>
        <source>Hyperlink</source>
        <translation>Hyperlink</translation>
    </message>
    <message>
        <source>Reply address</source>
        <translation>Antwortadresse</translation>
    </message>
    <message>
        <source>Enhanced voice mail</source>
        <translation>Erweiterte Voicemail</translation>
    </message>
    <message>
        <source>National single shift</source>
        <translation>Nationale Einzelumschaltung</translation>
    </message>
    <message>
        <source>National locking shift</source>
        <translation>Nationale Dauerumschaltung</translation>
    </message>
    <message>
        <source>Filler</source>
        <translation>Füllelement</translation>
    </message>
    <message>
        <source>SIM toolkit security</source>
        <translation>SIM-Toolkit-Sicherheit</translation>
    </message>
    <message>
        <source>Element agreed between sender and receiver</source>
        <translation>Eigenes Element der Endstellen</translation>
    </message>
    <message>
        <source>Element specific to the service centre</source>
        <translation>Eigenes Element der SMS-Zentrale</translation>
    </message>
    <message>
        <source>Reserved element</source>
        <translation>Reserviertes Element</translation>
    </message>
    <message>
        <source>Data formats</source>
        <translation>Datenformate</translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>Birthday card</source>
        <translation>Geburtstagskarte</translation>
    </message>
    <message>
        <source>A colour animation, a melody, styled text and a smiley in one message.</source>
        <translation>Eine Farbanimation, eine Melodie, formatierter Text und ein Smiley in einer Nachricht.</translation>
    </message>
    <message>
        <source>Every style</source>
        <translation>Alle Formatierungen</translation>
    </message>
    <message>
        <source>Bold, italic, underline, strikethrough, three sizes, alignment and all sixteen colours.</source>
        <translation>Fett, kursiv, unterstrichen, durchgestrichen, drei Größen, Ausrichtung und alle sechzehn Farben.</translation>
    </message>
    <message>
        <source>Postcard</source>
        <translation>Postkarte</translation>
    </message>
    <message>
        <source>A picture in 64 colours, which compression brings down to a few segments.</source>
        <translation>Ein Bild in 64 Farben, das dank Komprimierung mit wenigen Segmenten auskommt.</translation>
    </message>
    <message>
        <source>Moonrise</source>
        <translation>Mondaufgang</translation>
    </message>
    <message>
        <source>A picture in four greys, at two bits a pixel.</source>
        <translation>Ein Bild in vier Graustufen, mit zwei Bit pro Pixel.</translation>
    </message>
    <message>
        <source>Cat in black and white</source>
        <translation>Katze in Schwarzweiß</translation>
    </message>
    <message>
        <source>A picture of 32×32 pixels, the kind that basic EMS has an element for.</source>
        <translation>Ein Bild mit 32×32 Pixeln, für das Basis-EMS ein eigenes Element hat.</translation>
    </message>
    <message>
        <source>Heartbeat</source>
        <translation>Herzschlag</translation>
    </message>
    <message>
        <source>The two animations of basic EMS: four frames of 16×16 pixels, and four of 8×8.</source>
        <translation>Die beiden Animationen von Basis-EMS: vier Frames mit 16×16 Pixeln und vier mit 8×8.</translation>
    </message>
    <message>
        <source>Aquarium</source>
        <translation>Aquarium</translation>
    </message>
    <message>
        <source>A colour animation with its own number of frames and its own pace.</source>
        <translation>Eine Farbanimation mit eigener Frame-Anzahl und eigenem Tempo.</translation>
    </message>
    <message>
        <source>All the smileys</source>
        <translation>Alle Smileys</translation>
    </message>
    <message>
        <source>The fifteen predefined animations. Only their numbers are sent.</source>
        <translation>Die fünfzehn vordefinierten Animationen. Gesendet werden nur ihre Nummern.</translation>
    </message>
    <message>
        <source>All the sounds</source>
        <translation>Alle Klänge</translation>
    </message>
    <message>
        <source>The ten predefined sounds. Play the message to hear each in its place.</source>
        <translation>Die zehn vordefinierten Klänge. Spielen Sie die Nachricht ab, um jeden an seiner Stelle zu hören.</translation>
    </message>
    <message>
        <source>Ringtone to keep</source>
        <translation>Klingelton zum Behalten</translation>
    </message>
    <message>
        <source>An iMelody with light and vibration. The handset offers to keep it, and may not forward it.</source>
        <translation>Eine iMelody mit Licht und Vibration. Das Handy bietet an, sie zu speichern, und darf sie nicht weiterleiten.</translation>
    </message>
    <message>
        <source>Little waltz</source>
        <translation>Kleiner Walzer</translation>
    </message>
    <message>
        <source>A polyphonic tune in SP-MIDI, which tells a small handset what to leave out.</source>
        <translation>Ein mehrstimmiges Stück in SP-MIDI, das einem kleinen Handy sagt, was es weglassen soll.</translation>
    </message>
    <message>
        <source>Medal</source>
        <translation>Medaille</translation>
    </message>
    <message>
        <source>Five shapes make a vector drawing that fits one segment, with its text.</source>
        <translation>Fünf Formen ergeben eine Vektorzeichnung, die samt Text in ein Segment passt.</translation>
    </message>
    <message>
        <source>Balloon</source>
        <translation>Ballon</translation>
    </message>
    <message>
        <source>A vector drawing, which stays sharp at any size.</source>
        <translation>Eine Vektorzeichnung, die in jeder Größe scharf bleibt.</translation>
    </message>
    <message>
        <source>Windmill</source>
        <translation>Windmühle</translation>
    </message>
    <message>
        <source>A vector drawing whose sails turn and whose clouds drift.</source>
        <translation>Eine Vektorzeichnung, in der sich Flügel drehen und Wolken ziehen.</translation>
    </message>
    <message>
        <source>Handwriting</source>
        <translation>Handschrift</translation>
    </message>
    <message>
        <source>Character-size drawings, which take the size and colour of the text around them.</source>
        <translation>Zeichnungen in Zeichengröße, die Größe und Farbe des umgebenden Texts annehmen.</translation>
    </message>
    <message>
        <source>Flower bed</source>
        <translation>Blumenbeet</translation>
    </message>
    <message>
        <source>Each picture is sent once, and then reused at a few octets a time.</source>
        <translation>Jedes Bild wird einmal gesendet und dann für je ein paar Oktette wiederverwendet.</translation>
    </message>
    <message>
        <source>Business card</source>
        <translation>Visitenkarte</translation>
    </message>
    <message>
        <source>A vCard for the receiver&apos;s phone book.</source>
        <translation>Eine vCard für das Telefonbuch des Empfängers.</translation>
    </message>
    <message>
        <source>Invitation</source>
        <translation>Einladung</translation>
    </message>
    <message>
        <source>A vCalendar entry with a place, a time and an alarm.</source>
        <translation>Ein vCalendar-Eintrag mit Ort, Zeit und Erinnerung.</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Link</translation>
    </message>
    <message>
        <source>A hyperlink, whose title and address travel in the text.</source>
        <translation>Ein Hyperlink, dessen Titel und Adresse im Text mitreisen.</translation>
    </message>
    <message>
        <source>Hello, world</source>
        <translation>Hallo, Welt</translation>
    </message>
    <message>
        <source>Other scripts and emoji need UCS-2, which holds 70 characters a segment.</source>
        <translation>Andere Schriften und Emojis brauchen UCS-2, das 70 Zeichen pro Segment fasst.</translation>
    </message>
    <message>
        <source>Turkish in seven bits</source>
        <translation>Türkisch in sieben Bit</translation>
    </message>
    <message>
        <source>A national language table keeps in one segment what takes three in UCS-2.</source>
        <translation>Mit einer nationalen Tabelle passt in ein Segment, was in UCS-2 drei braucht.</translation>
    </message>
    <message>
        <source>A long story</source>
        <translation>Eine lange Geschichte</translation>
    </message>
    <message>
        <source>Concatenated segments, with a style that runs on across the cuts.</source>
        <translation>Verkettete Segmente mit einer Formatierung, die über die Schnitte hinweg weiterläuft.</translation>
    </message>
    <message>
        <source>Flash message</source>
        <translation>Flash-Nachricht</translation>
    </message>
    <message>
        <source>Class 0: shown at once, and not stored unasked.</source>
        <translation>Klasse 0: sofort angezeigt und nicht ungefragt gespeichert.</translation>
    </message>
    <message>
        <source>Voicemail waiting</source>
        <translation>Sprachnachricht wartet</translation>
    </message>
    <message>
        <source>A message that lights the handset&apos;s indicator and gives a count.</source>
        <translation>Eine Nachricht, die die Warteanzeige des Handys einschaltet und eine Anzahl nennt.</translation>
    </message>
    <message>
        <source>Incoming message</source>
        <translation>Eingehende Nachricht</translation>
    </message>
    <message>
        <source>An SMS-DELIVER as the receiver gets it, from a name and with a time stamp.</source>
        <translation>Ein SMS-DELIVER, wie es der Empfänger erhält: mit einem Namen als Absender und mit Zeitstempel.</translation>
    </message>
    <message>
        <source>Status report</source>
        <translation>Statusbericht</translation>
    </message>
    <message>
        <source>The service centre tells the sender that a message has arrived.</source>
        <translation>Die SMS-Zentrale meldet dem Absender, dass eine Nachricht angekommen ist.</translation>
    </message>
    <message>
        <source>Data for a port</source>
        <translation>Daten für einen Port</translation>
    </message>
    <message>
        <source>Eight-bit data, addressed to an application and not to a reader.</source>
        <translation>Acht-Bit-Daten, die sich an eine Anwendung richten statt an einen Leser.</translation>
    </message>
    <message>
        <source>Nokia picture message</source>
        <translation>Nokia-Bildmitteilung</translation>
    </message>
    <message>
        <source>A picture of 72×28 pixels with its text, in Smart Messaging.</source>
        <translation>Ein Bild mit 72×28 Pixeln samt Text, in Smart Messaging.</translation>
    </message>
    <message>
        <source>Nokia operator logo</source>
        <translation>Nokia-Betreiberlogo</translation>
    </message>
    <message>
        <source>A logo of 72×14 pixels, which stands in for the name of a network.</source>
        <translation>Ein Logo mit 72×14 Pixeln, das den Namen eines Netzes ersetzt.</translation>
    </message>
    <message>
        <source>Nokia caller icon</source>
        <translation>Nokia-Anrufersymbol</translation>
    </message>
    <message>
        <source>An icon that shows when someone of a group calls.</source>
        <translation>Ein Symbol, das erscheint, wenn jemand aus einer Gruppe anruft.</translation>
    </message>
    <message>
        <source>Nokia ringing tone</source>
        <translation>Nokia-Klingelton</translation>
    </message>
    <message>
        <source>A tune in Nokia&apos;s bit-packed format, in one segment.</source>
        <translation>Eine Melodie in Nokias bitweise gepacktem Format, in einem Segment.</translation>
    </message>
    <message>
        <source>Nokia profile</source>
        <translation>Nokia-Profil</translation>
    </message>
    <message>
        <source>A name, a ringing tone and a screen saver, sent together.</source>
        <translation>Ein Name, ein Klingelton und ein Bildschirmschoner, zusammen gesendet.</translation>
    </message>
    <message>
        <source>Nokia business card</source>
        <translation>Nokia-Visitenkarte</translation>
    </message>
    <message>
        <source>A vCard, sent as text to the port of the phone book.</source>
        <translation>Eine vCard, als Text an den Port des Telefonbuchs gesendet.</translation>
    </message>
    <message>
        <source>Nokia calendar entry</source>
        <translation>Nokia-Kalendereintrag</translation>
    </message>
    <message>
        <source>A vCalendar entry, sent as text to the port of the calendar.</source>
        <translation>Ein vCalendar-Eintrag, als Text an den Port des Kalenders gesendet.</translation>
    </message>
    <message>
        <source>Nokia e-mail notification</source>
        <translation>Nokia-E-Mail-Benachrichtigung</translation>
    </message>
    <message>
        <source>Tells how much mail is waiting, and from whom.</source>
        <translation>Meldet, wie viele E-Mails warten und von wem.</translation>
    </message>
    <message>
        <source>Nokia Internet settings</source>
        <translation>Nokia-Interneteinstellungen</translation>
    </message>
    <message>
        <source>An access point and a mailbox, as lines of keys and values.</source>
        <translation>Ein Zugangspunkt und ein Postfach, als Zeilen aus Schlüsseln und Werten.</translation>
    </message>
    <message>
        <source>Cell Broadcast</source>
        <translation>Cell Broadcast</translation>
    </message>
    <message>
        <source>A warning in two pages, for every handset that listens to its channel.</source>
        <translation>Eine Warnung auf zwei Seiten, für jedes Handy, das ihren Kanal empfängt.</translation>
    </message>
    <message>
        <source>USSD menu</source>
        <translation>USSD-Menü</translation>
    </message>
    <message>
        <source>The network&apos;s answer to a code such as *100#: one bare string, with no header.</source>
        <translation>Die Antwort des Netzes auf einen Code wie *100#: ein bloßer String, ohne Header.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>Drawings</source>
        <translation>Zeichnungen</translation>
    </message>
    <message>
        <source>Cards and links</source>
        <translation>Karten und Links</translation>
    </message>
    <message>
        <source>Kinds of message</source>
        <translation>Nachrichtenarten</translation>
    </message>
    <message>
        <source>Nokia</source>
        <translation>Nokia</translation>
    </message>
</context>
<context>
    <name>Exercise</name>
    <message>
        <source>Type a whole number, such as 42, or 0x2A in hex.</source>
        <translation>Tippen Sie eine ganze Zahl, etwa 42 oder hexadezimal 0x2A.</translation>
    </message>
    <message>
        <source>The answer is more than %1.</source>
        <translation>Die Antwort ist größer als %1.</translation>
    </message>
    <message>
        <source>The answer is less than %1.</source>
        <translation>Die Antwort ist kleiner als %1.</translation>
    </message>
    <message>
        <source>Choose an answer first.</source>
        <translation>Wählen Sie zuerst eine Antwort.</translation>
    </message>
    <message>
        <source>Try another answer.</source>
        <translation>Versuchen Sie eine andere Antwort.</translation>
    </message>
    <message>
        <source>Click a field or an octet first.</source>
        <translation>Klicken Sie zuerst auf ein Feld oder ein Oktett.</translation>
    </message>
    <message>
        <source>It is within your selection. Select less.</source>
        <translation>Es liegt in Ihrer Auswahl. Wählen Sie weniger aus.</translation>
    </message>
    <message>
        <source>Look in another segment.</source>
        <translation>Suchen Sie in einem anderen Segment.</translation>
    </message>
    <message>
        <source>You have selected “%1”.</source>
        <translation>Sie haben „%1“ ausgewählt.</translation>
    </message>
    <message>
        <source>The message lacks the field that the exercise asks for.</source>
        <translation>Der Nachricht fehlt das Feld, das die Übung verlangt.</translation>
    </message>
    <message>
        <source>The field “%1” holds %2.</source>
        <translation>Das Feld „%1“ enthält %2.</translation>
    </message>
    <message>
        <source>The text must contain “%1”.</source>
        <translation>Der Text muss „%1“ enthalten.</translation>
    </message>
    <message numerus="yes">
        <source>The message still takes %n segment(s).</source>
        <translation>
            <numerusform>Die Nachricht braucht noch %n Segment.</numerusform>
            <numerusform>Die Nachricht braucht noch %n Segmente.</numerusform>
        </translation>
    </message>
    <message>
        <source>The text is still coded in %1.</source>
        <translation>Der Text ist noch in %1 codiert.</translation>
    </message>
</context>
<context>
    <name>ExportPrompts</name>
    <message>
        <source>Number or name</source>
        <translation>Nummer oder Name</translation>
    </message>
    <message>
        <source>&amp;Sender that the receiver sees</source>
        <translation>&amp;Absender, den der Empfänger sieht</translation>
    </message>
    <message>
        <source>Leave it empty if the gateway fills in a sender of its own.</source>
        <translation>Lassen Sie das Feld leer, wenn das Gateway einen eigenen Absender einsetzt.</translation>
    </message>
    <message>
        <source>Nothing Was Exported</source>
        <translation>Nichts wurde exportiert</translation>
    </message>
    <message numerus="yes">
        <source>In UCS-2 the message takes %n segment(s).</source>
        <translation>
            <numerusform>In UCS-2 braucht die Nachricht %n Segment.</numerusform>
            <numerusform>In UCS-2 braucht die Nachricht %n Segmente.</numerusform>
        </translation>
    </message>
    <message>
        <source>Switch to &amp;UCS-2 and Export</source>
        <translation>Zu &amp;UCS-2 wechseln und exportieren</translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>Voicemail</source>
        <translation>Voicemail</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstige</translation>
    </message>
    <message>
        <source>Class 0: flash, shown at once</source>
        <translation>Klasse 0: Flash, sofort angezeigt</translation>
    </message>
    <message>
        <source>Class 1: for the handset</source>
        <translation>Klasse 1: für das Handy</translation>
    </message>
    <message>
        <source>Class 2: for the SIM</source>
        <translation>Klasse 2: für die SIM</translation>
    </message>
    <message>
        <source>Class 3: for attached equipment</source>
        <translation>Klasse 3: für angeschlossene Geräte</translation>
    </message>
    <message>
        <source>Reserved (%1)</source>
        <translation>Reserviert (%1)</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Nicht gelesen</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Predefined sound</source>
        <translation>Vordefinierter Klang</translation>
    </message>
    <message>
        <source>iMelody</source>
        <translation>iMelody</translation>
    </message>
    <message>
        <source>Black and white bitmap</source>
        <translation>Schwarzweiß-Bitmap</translation>
    </message>
    <message>
        <source>2-bit grey bitmap</source>
        <translation>2-Bit-Graustufen-Bitmap</translation>
    </message>
    <message>
        <source>6-bit colour bitmap</source>
        <translation>6-Bit-Farb-Bitmap</translation>
    </message>
    <message>
        <source>Predefined animation</source>
        <translation>Vordefinierte Animation</translation>
    </message>
    <message>
        <source>Black and white animation</source>
        <translation>Schwarzweiß-Animation</translation>
    </message>
    <message>
        <source>2-bit grey animation</source>
        <translation>2-Bit-Graustufen-Animation</translation>
    </message>
    <message>
        <source>6-bit colour animation</source>
        <translation>6-Bit-Farbanimation</translation>
    </message>
    <message>
        <source>vCard</source>
        <translation>vCard</translation>
    </message>
    <message>
        <source>vCalendar</source>
        <translation>vCalendar</translation>
    </message>
    <message>
        <source>WVG drawing</source>
        <translation>WVG-Zeichnung</translation>
    </message>
    <message>
        <source>Polyphonic melody</source>
        <translation>Polyphone Melodie</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>Endlos</translation>
    </message>
    <message numerus="yes">
        <source>%n time(s)</source>
        <translation>
            <numerusform>%n-mal</numerusform>
            <numerusform>%n-mal</numerusform>
        </translation>
    </message>
    <message>
        <source>Object header</source>
        <translation>Objekt-Header</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Length of the data</source>
        <translation>Länge der Daten</translation>
    </message>
    <message>
        <source>User prompt</source>
        <translation>Benutzerabfrage</translation>
    </message>
    <message>
        <source>Must not be forwarded</source>
        <translation>Weiterleiten verboten</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Position in the whole text</source>
        <translation>Position im Gesamttext</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>Number of frames</source>
        <translation>Anzahl der Frames</translation>
    </message>
    <message>
        <source>Time for each frame</source>
        <translation>Dauer je Frame</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Plays</source>
        <translation>Durchläufe</translation>
    </message>
    <message>
        <source>Slice</source>
        <translation>Rückverweis</translation>
    </message>
    <message>
        <source>Literals</source>
        <translation>Literale</translation>
    </message>
    <message>
        <source>Literal block</source>
        <translation>Literalblock</translation>
    </message>
    <message>
        <source>Slice descriptor</source>
        <translation>Rückverweis-Deskriptor</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Number of literals</source>
        <translation>Anzahl der Literale</translation>
    </message>
    <message>
        <source>Slice length</source>
        <translation>Länge des Rückverweises</translation>
    </message>
    <message>
        <source>Slice offset</source>
        <translation>Versatz des Rückverweises</translation>
    </message>
    <message>
        <source>LZSS</source>
        <translation>LZSS</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Reused object</source>
        <translation>Wiederverwendetes Objekt</translation>
    </message>
    <message>
        <source>Compressed stream</source>
        <translation>Komprimierter Datenstrom</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithmus</translation>
    </message>
    <message>
        <source>Length of the stream</source>
        <translation>Länge des Datenstroms</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s) that expand to %1</source>
        <translation>
            <numerusform>%n Oktett, entpackt %1</numerusform>
            <numerusform>%n Oktette, entpackt %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The part that is in this segment</source>
        <translation>Anteil dieses Segments</translation>
    </message>
    <message>
        <source>Continued: %1</source>
        <translation>Fortsetzung: %1</translation>
    </message>
    <message>
        <source>The second half of a character that began in the part before</source>
        <translation>Die zweite Hälfte eines Zeichens, das im vorigen Teil begann</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>Auffüllung</translation>
    </message>
    <message>
        <source>Character</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>Internet settings</source>
        <translation>Interneteinstellungen</translation>
    </message>
    <message>
        <source>E-mail notification</source>
        <translation>E-Mail-Benachrichtigung</translation>
    </message>
    <message>
        <source>Compatibility header</source>
        <translation>Kompatibilitäts-Header</translation>
    </message>
    <message>
        <source>Text for the user</source>
        <translation>Text für den Benutzer</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Length of the script</source>
        <translation>Länge des Skripts</translation>
    </message>
    <message>
        <source>Line end</source>
        <translation>Zeilenende</translation>
    </message>
    <message>
        <source>Not a field of the specification</source>
        <translation>Kein Feld der Spezifikation</translation>
    </message>
    <message>
        <source>Header of the logo</source>
        <translation>Header des Logos</translation>
    </message>
    <message>
        <source>Header of the icon</source>
        <translation>Header des Symbols</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>The character “0”</source>
        <translation>Das Zeichen „0“</translation>
    </message>
    <message>
        <source>Mobile country code</source>
        <translation>Ländercode (MCC)</translation>
    </message>
    <message>
        <source>Mobile network code</source>
        <translation>Netzcode (MNC)</translation>
    </message>
    <message>
        <source>Line feed</source>
        <translation>Zeilenvorschub</translation>
    </message>
    <message>
        <source>Country %1</source>
        <translation>Land %1</translation>
    </message>
    <message>
        <source>Network %1</source>
        <translation>Netz %1</translation>
    </message>
    <message>
        <source>Text in Latin-1</source>
        <translation>Text in Latin-1</translation>
    </message>
    <message>
        <source>Text in Unicode</source>
        <translation>Text in Unicode</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Ringing tone</source>
        <translation>Klingelton</translation>
    </message>
    <message>
        <source>Profile name</source>
        <translation>Profilname</translation>
    </message>
    <message>
        <source>Screen saver</source>
        <translation>Bildschirmschoner</translation>
    </message>
    <message>
        <source>Multipart message</source>
        <translation>Mehrteilige Nachricht</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Bestandteil</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>OTA bitmap</source>
        <translation>OTA-Bitmap</translation>
    </message>
    <message>
        <source>Information field</source>
        <translation>Informationsfeld</translation>
    </message>
    <message>
        <source>Extension field</source>
        <translation>Erweiterungsfeld</translation>
    </message>
    <message>
        <source>An extension field follows</source>
        <translation>Ein Erweiterungsfeld folgt</translation>
    </message>
    <message>
        <source>Compressed</source>
        <translation>Komprimiert</translation>
    </message>
    <message>
        <source>Has a palette</source>
        <translation>Mit Palette</translation>
    </message>
    <message>
        <source>Sizes of 16 bits</source>
        <translation>Größen in 16 Bit</translation>
    </message>
    <message>
        <source>Further frames</source>
        <translation>Weitere Frames</translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s) in all</source>
        <translation>
            <numerusform>insgesamt %n Frame</numerusform>
            <numerusform>insgesamt %n Frames</numerusform>
        </translation>
    </message>
    <message>
        <source>Bitmap version</source>
        <translation>Bitmap-Version</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Farbtiefe</translation>
    </message>
    <message numerus="yes">
        <source>%n plane(s)</source>
        <translation>
            <numerusform>%n Ebene</numerusform>
            <numerusform>%n Ebenen</numerusform>
        </translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Colour planes</source>
        <translation>Farbebenen</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Business card</source>
        <translation>Visitenkarte</translation>
    </message>
    <message>
        <source>Calendar entry</source>
        <translation>Kalendereintrag</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Basic song</source>
        <translation>Einfache Melodie</translation>
    </message>
    <message>
        <source>Temporary song</source>
        <translation>Temporäre Melodie</translation>
    </message>
    <message>
        <source>MIDI song (reserved)</source>
        <translation>MIDI-Melodie (reserviert)</translation>
    </message>
    <message>
        <source>Digitised song (reserved)</source>
        <translation>Digitalisierte Melodie (reserviert)</translation>
    </message>
    <message>
        <source>Polyphonic song (reserved)</source>
        <translation>Polyphone Melodie (reserviert)</translation>
    </message>
    <message>
        <source>Pattern header</source>
        <translation>Pattern-Header</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Oktavlage</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Pattern A</source>
        <translation>Pattern A</translation>
    </message>
    <message>
        <source>Pattern B</source>
        <translation>Pattern B</translation>
    </message>
    <message>
        <source>Pattern C</source>
        <translation>Pattern C</translation>
    </message>
    <message>
        <source>Pattern D</source>
        <translation>Pattern D</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>C♯</source>
        <translation>C♯</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>D♯</source>
        <translation>D♯</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>F♯</source>
        <translation>F♯</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>G♯</source>
        <translation>G♯</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>A♯</source>
        <translation>A♯</translation>
    </message>
    <message>
        <source>B</source>
        <translation>H</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Double dotted</source>
        <translation>Doppelt punktiert</translation>
    </message>
    <message>
        <source>Two thirds</source>
        <translation>Zwei Drittel</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Natürlich</translation>
    </message>
    <message>
        <source>Continuous</source>
        <translation>Gebunden</translation>
    </message>
    <message>
        <source>Staccato</source>
        <translation>Staccato</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbruch</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Ringing tone programming</source>
        <translation>Klingelton-Programmierung</translation>
    </message>
    <message>
        <source>The end of the ringing tone</source>
        <translation>Das Ende des Klingeltons</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n Teil</numerusform>
            <numerusform>%n Teile</numerusform>
        </translation>
    </message>
    <message>
        <source>Plays for ever</source>
        <translation>Spielt endlos</translation>
    </message>
    <message numerus="yes">
        <source>Plays %n time(s)</source>
        <translation>
            <numerusform>Spielt %n-mal</numerusform>
            <numerusform>Spielt %n-mal</numerusform>
        </translation>
    </message>
    <message>
        <source>As defined before</source>
        <translation>Wie zuvor definiert</translation>
    </message>
    <message numerus="yes">
        <source>%n instruction(s)</source>
        <translation>
            <numerusform>%n Anweisung</numerusform>
            <numerusform>%n Anweisungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Whole note</source>
        <translation>Ganze Note</translation>
    </message>
    <message>
        <source>1/%1 note</source>
        <translation>1/%1-Note</translation>
    </message>
    <message>
        <source>A is %1 Hz</source>
        <translation>A ist %1 Hz</translation>
    </message>
    <message numerus="yes">
        <source>%n beat(s) a minute</source>
        <translation>
            <numerusform>%n Schlag pro Minute</numerusform>
            <numerusform>%n Schläge pro Minute</numerusform>
        </translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Level %1 of 15</source>
        <translation>Stufe %1 von 15</translation>
    </message>
    <message>
        <source>Command length</source>
        <translation>Befehlslänge</translation>
    </message>
    <message>
        <source>Command part</source>
        <translation>Befehlsteil</translation>
    </message>
    <message>
        <source>What is cancelled</source>
        <translation>Was abgebrochen wird</translation>
    </message>
    <message>
        <source>Song type</source>
        <translation>Melodietyp</translation>
    </message>
    <message>
        <source>Length of the title</source>
        <translation>Länge des Titels</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s)</source>
        <translation>
            <numerusform>%n Zeichen</numerusform>
            <numerusform>%n Zeichen</numerusform>
        </translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Number of patterns</source>
        <translation>Anzahl der Patterns</translation>
    </message>
    <message numerus="yes">
        <source>%n pattern(s)</source>
        <translation>
            <numerusform>%n Pattern</numerusform>
            <numerusform>%n Patterns</numerusform>
        </translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Pattern</translation>
    </message>
    <message>
        <source>Pattern name</source>
        <translation>Pattern-Name</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Schleife</translation>
    </message>
    <message>
        <source>Length of the pattern</source>
        <translation>Länge des Patterns</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>Anweisung</translation>
    </message>
    <message>
        <source>Kind of instruction</source>
        <translation>Art der Anweisung</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Change of duration</source>
        <translation>Änderung der Dauer</translation>
    </message>
    <message>
        <source>Text header</source>
        <translation>Text-Header</translation>
    </message>
    <message>
        <source>Keyword</source>
        <translation>Schlüsselwort</translation>
    </message>
    <message>
        <source>Destination port</source>
        <translation>Zielport</translation>
    </message>
    <message>
        <source>Source port</source>
        <translation>Quellport</translation>
    </message>
    <message>
        <source>Number of parts</source>
        <translation>Anzahl der Teile</translation>
    </message>
    <message>
        <source>Part number</source>
        <translation>Teilnummer</translation>
    </message>
    <message>
        <source>Other header</source>
        <translation>Anderer Header</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>International number</source>
        <translation>Internationale Nummer</translation>
    </message>
    <message>
        <source>National number</source>
        <translation>Nationale Nummer</translation>
    </message>
    <message>
        <source>Network-specific number</source>
        <translation>Netzspezifische Nummer</translation>
    </message>
    <message>
        <source>Subscriber number</source>
        <translation>Teilnehmernummer</translation>
    </message>
    <message>
        <source>Alphanumeric</source>
        <translation>Alphanumerisch</translation>
    </message>
    <message>
        <source>Abbreviated number</source>
        <translation>Kurznummer</translation>
    </message>
    <message>
        <source>Service centre</source>
        <translation>SMS-Zentrale</translation>
    </message>
    <message numerus="yes">
        <source>%n semi-octet(s)</source>
        <translation>
            <numerusform>%n Halboktett</numerusform>
            <numerusform>%n Halboktette</numerusform>
        </translation>
    </message>
    <message>
        <source>Type of address</source>
        <translation>Adresstyp</translation>
    </message>
    <message>
        <source>Always 1</source>
        <translation>Immer 1</translation>
    </message>
    <message>
        <source>Type of number</source>
        <translation>Nummerntyp</translation>
    </message>
    <message>
        <source>Numbering plan</source>
        <translation>Nummerierungsplan</translation>
    </message>
    <message>
        <source>Digits, swapped in pairs</source>
        <translation>Ziffern, paarweise vertauscht</translation>
    </message>
    <message>
        <source>Characters, 7 bits each</source>
        <translation>Zeichen zu je 7 Bit</translation>
    </message>
    <message>
        <source>Specific to the service centre</source>
        <translation>Zentralenspezifisch</translation>
    </message>
    <message>
        <source>Telephone (E.164)</source>
        <translation>Telefon (E.164)</translation>
    </message>
    <message>
        <source>Data (X.121)</source>
        <translation>Daten (X.121)</translation>
    </message>
    <message>
        <source>Telex</source>
        <translation>Telex</translation>
    </message>
    <message>
        <source>National</source>
        <translation>National</translation>
    </message>
    <message>
        <source>Private</source>
        <translation>Privat</translation>
    </message>
    <message>
        <source>ERMES</source>
        <translation>ERMES</translation>
    </message>
    <message>
        <source>Routed by “%1”, with the subaddress “%2”</source>
        <translation>Geleitet über „%1“, mit der Subadresse „%2“</translation>
    </message>
    <message>
        <source>None: the modem uses its own</source>
        <translation>Keine: Das Modem nutzt seine eigene</translation>
    </message>
    <message>
        <source>One cell, shown at once</source>
        <translation>Eine Zelle, sofort angezeigt</translation>
    </message>
    <message>
        <source>The whole network</source>
        <translation>Das ganze Netz</translation>
    </message>
    <message>
        <source>One location area</source>
        <translation>Ein Aufenthaltsbereich</translation>
    </message>
    <message>
        <source>One cell</source>
        <translation>Eine Zelle</translation>
    </message>
    <message>
        <source>Assistance data for positioning</source>
        <translation>Hilfsdaten zur Ortung</translation>
    </message>
    <message>
        <source>Public warning (CMAS)</source>
        <translation>Bevölkerungswarnung (CMAS)</translation>
    </message>
    <message>
        <source>Earthquake warning (ETWS)</source>
        <translation>Erdbebenwarnung (ETWS)</translation>
    </message>
    <message>
        <source>Tsunami warning (ETWS)</source>
        <translation>Tsunamiwarnung (ETWS)</translation>
    </message>
    <message>
        <source>Earthquake and tsunami warning (ETWS)</source>
        <translation>Erdbeben- und Tsunamiwarnung (ETWS)</translation>
    </message>
    <message>
        <source>Test of the warning system (ETWS)</source>
        <translation>Test des Warnsystems (ETWS)</translation>
    </message>
    <message>
        <source>Warning of another emergency (ETWS)</source>
        <translation>Warnung vor einem anderen Notfall (ETWS)</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Geographical scope</source>
        <translation>Geografisches Gebiet</translation>
    </message>
    <message>
        <source>Message code</source>
        <translation>Nachrichtencode</translation>
    </message>
    <message>
        <source>Update number</source>
        <translation>Update-Nummer</translation>
    </message>
    <message>
        <source>Message identifier</source>
        <translation>Nachrichtenkennung</translation>
    </message>
    <message>
        <source>Page parameter</source>
        <translation>Seitenparameter</translation>
    </message>
    <message>
        <source>Page number</source>
        <translation>Seitennummer</translation>
    </message>
    <message>
        <source>Number of pages</source>
        <translation>Anzahl der Seiten</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>USSD string</source>
        <translation>USSD-String</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message numerus="yes">
        <source>%n carriage return(s)</source>
        <translation>
            <numerusform>%n Wagenrücklauf</numerusform>
            <numerusform>%n Wagenrückläufe</numerusform>
        </translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Coding scheme hex %1: %2</source>
        <translation>Codierungsschema hex %1: %2</translation>
    </message>
    <message>
        <source>The original sender</source>
        <translation>Der ursprüngliche Absender</translation>
    </message>
    <message>
        <source>The original receiver</source>
        <translation>Der ursprüngliche Empfänger</translation>
    </message>
    <message>
        <source>The service centre</source>
        <translation>Die SMS-Zentrale</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Notification</source>
        <translation>Benachrichtigung</translation>
    </message>
    <message>
        <source>Delete confirmation</source>
        <translation>Löschbestätigung</translation>
    </message>
    <message>
        <source>None: the indicator is cleared</source>
        <translation>Keine: Die Anzeige wird gelöscht</translation>
    </message>
    <message>
        <source>255 or more</source>
        <translation>255 oder mehr</translation>
    </message>
    <message numerus="yes">
        <source>%n message(s)</source>
        <translation>
            <numerusform>%n Nachricht</numerusform>
            <numerusform>%n Nachrichten</numerusform>
        </translation>
    </message>
    <message>
        <source>Store the message</source>
        <translation>Nachricht speichern</translation>
    </message>
    <message>
        <source>Subscriber profile</source>
        <translation>Teilnehmerprofil</translation>
    </message>
    <message>
        <source>Profile %1</source>
        <translation>Profil %1</translation>
    </message>
    <message>
        <source>Extended kind</source>
        <translation>Erweiterte Art</translation>
    </message>
    <message>
        <source>What is waiting</source>
        <translation>Was wartet</translation>
    </message>
    <message>
        <source>Messages waiting</source>
        <translation>Wartende Nachrichten</translation>
    </message>
    <message>
        <source>Quote the header in the report</source>
        <translation>Header im Bericht zitieren</translation>
    </message>
    <message>
        <source>A failure cancels the later parts&apos; reports</source>
        <translation>Ein Fehler storniert Berichte späterer Teile</translation>
    </message>
    <message>
        <source>Report when still trying</source>
        <translation>Bericht bei weiteren Versuchen</translation>
    </message>
    <message>
        <source>Report when given up</source>
        <translation>Bericht bei Abbruch</translation>
    </message>
    <message>
        <source>Report a permanent failure</source>
        <translation>Bericht bei endgültigem Fehler</translation>
    </message>
    <message>
        <source>Report when completed</source>
        <translation>Bericht bei Abschluss</translation>
    </message>
    <message>
        <source>Source of the following elements</source>
        <translation>Quelle des Folgenden</translation>
    </message>
    <message>
        <source>WCMP message</source>
        <translation>WCMP-Nachricht</translation>
    </message>
    <message>
        <source>Length of the header in this text</source>
        <translation>Länge des Headers in diesem Text</translation>
    </message>
    <message numerus="yes">
        <source>%n septet(s), octet(s) or 16-bit unit(s)</source>
        <translation>
            <numerusform>%n Septett, Oktett oder 16-Bit-Einheit</numerusform>
            <numerusform>%n Septette, Oktette oder 16-Bit-Einheiten</numerusform>
        </translation>
    </message>
    <message>
        <source>From character %1 on</source>
        <translation>Ab Zeichen %1</translation>
    </message>
    <message>
        <source>Length of the URL</source>
        <translation>Länge der URL</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Antwort an</translation>
    </message>
    <message>
        <source>Ignored octets</source>
        <translation>Ignorierte Oktette</translation>
    </message>
    <message>
        <source>Has an extension</source>
        <translation>Mit Erweiterung</translation>
    </message>
    <message>
        <source>Mailbox full</source>
        <translation>Mailbox voll</translation>
    </message>
    <message>
        <source>Mailbox almost full</source>
        <translation>Mailbox fast voll</translation>
    </message>
    <message>
        <source>Number of the mailbox</source>
        <translation>Nummer der Mailbox</translation>
    </message>
    <message>
        <source>Messages listed here</source>
        <translation>Hier aufgeführte Nachrichten</translation>
    </message>
    <message>
        <source>Length of the extension</source>
        <translation>Länge der Erweiterung</translation>
    </message>
    <message>
        <source>Extension</source>
        <translation>Erweiterung</translation>
    </message>
    <message>
        <source>Voice message</source>
        <translation>Sprachnachricht</translation>
    </message>
    <message numerus="yes">
        <source>%n second(s)</source>
        <translation>
            <numerusform>%n Sekunde</numerusform>
            <numerusform>%n Sekunden</numerusform>
        </translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Dringend</translation>
    </message>
    <message>
        <source>Kept for</source>
        <translation>Aufbewahrung</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n Tag</numerusform>
            <numerusform>%n Tage</numerusform>
        </translation>
    </message>
    <message>
        <source>Caller</source>
        <translation>Anrufer</translation>
    </message>
    <message>
        <source>Prompt and forwarding</source>
        <translation>Abfrage und Weiterleitung</translation>
    </message>
    <message>
        <source>Data format delivery request</source>
        <translation>Anfrage nach Datenformaten</translation>
    </message>
    <message>
        <source>Supported formats</source>
        <translation>Unterstützte Formate</translation>
    </message>
    <message>
        <source>Supported</source>
        <translation>Unterstützt</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 deleted, %2 unread</source>
        <translation>%1 gelöscht, %2 ungelesen</translation>
    </message>
    <message>
        <source>%1 new, %2 unread</source>
        <translation>%1 neu, %2 ungelesen</translation>
    </message>
    <message numerus="yes">
        <source>Reports on %n kind(s) of outcome</source>
        <translation>
            <numerusform>Berichte zu %n Ergebnisart</numerusform>
            <numerusform>Berichte zu %n Ergebnisarten</numerusform>
        </translation>
    </message>
    <message>
        <source>The data starts with a security header</source>
        <translation>Die Daten beginnen mit einem Sicherheits-Header</translation>
    </message>
    <message>
        <source>The text starts with a header of length %1</source>
        <translation>Der Text beginnt mit einem Header der Länge %1</translation>
    </message>
    <message>
        <source>Asks which formats the handset supports</source>
        <translation>Fragt, welche Formate das Handy unterstützt</translation>
    </message>
    <message numerus="yes">
        <source>Supports %n format(s)</source>
        <translation>
            <numerusform>Unterstützt %n Format</numerusform>
            <numerusform>Unterstützt %n Formate</numerusform>
        </translation>
    </message>
    <message>
        <source>Hex %1</source>
        <translation>Hex %1</translation>
    </message>
    <message>
        <source>This part</source>
        <translation>Dieser Teil</translation>
    </message>
    <message>
        <source>Reference of the object</source>
        <translation>Referenz des Objekts</translation>
    </message>
    <message>
        <source>E-mail from %1</source>
        <translation>E-Mail von %1</translation>
    </message>
    <message>
        <source>E-mail to %1</source>
        <translation>E-Mail an %1</translation>
    </message>
    <message>
        <source>The default for all that follows</source>
        <translation>Der Standard für alles Folgende</translation>
    </message>
    <message>
        <source>All that follow</source>
        <translation>Alle folgenden</translation>
    </message>
    <message numerus="yes">
        <source>The next %n element(s)</source>
        <translation>
            <numerusform>%n folgendes Element</numerusform>
            <numerusform>Die nächsten %n Elemente</numerusform>
        </translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Length of the run</source>
        <translation>Länge des Bereichs</translation>
    </message>
    <message>
        <source>Strikethrough</source>
        <translation>Durchgestrichen</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>Unterstrichen</translation>
    </message>
    <message>
        <source>Italic</source>
        <translation>Kursiv</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Fett</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>Background colour</source>
        <translation>Hintergrundfarbe</translation>
    </message>
    <message>
        <source>Text colour</source>
        <translation>Textfarbe</translation>
    </message>
    <message>
        <source>iMelody text</source>
        <translation>iMelody-Text</translation>
    </message>
    <message>
        <source>Width in units of 8 pixels</source>
        <translation>Breite in Einheiten zu 8 Pixeln</translation>
    </message>
    <message>
        <source>Number of objects</source>
        <translation>Anzahl der Objekte</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>Gilt für</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n Oktett</numerusform>
            <numerusform>%n Oktette</numerusform>
        </translation>
    </message>
    <message>
        <source>%1×%2 pixels</source>
        <translation>%1×%2 Pixel</translation>
    </message>
    <message>
        <source>Part %1 of %2</source>
        <translation>Teil %1 von %2</translation>
    </message>
    <message>
        <source>To %1, from %2</source>
        <translation>An %1, von %2</translation>
    </message>
    <message>
        <source>Kept as bytes</source>
        <translation>Als Bytes beibehalten</translation>
    </message>
    <message>
        <source>Reserved</source>
        <translation>Reserviert</translation>
    </message>
    <message>
        <source>Spare bits</source>
        <translation>Freie Bits</translation>
    </message>
    <message>
        <source>Fill bits</source>
        <translation>Füllbits</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message numerus="yes">
        <source>%n pixel(s)</source>
        <translation>
            <numerusform>%n Pixel</numerusform>
            <numerusform>%n Pixel</numerusform>
        </translation>
    </message>
    <message>
        <source>Before the text</source>
        <translation>Vor dem Text</translation>
    </message>
    <message numerus="yes">
        <source>After %n character(s)</source>
        <translation>
            <numerusform>Nach %n Zeichen</numerusform>
            <numerusform>Nach %n Zeichen</numerusform>
        </translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>Abgeschlossen</translation>
    </message>
    <message>
        <source>Still trying</source>
        <translation>Wird weiter versucht</translation>
    </message>
    <message>
        <source>Failed permanently</source>
        <translation>Endgültig fehlgeschlagen</translation>
    </message>
    <message>
        <source>Given up</source>
        <translation>Aufgegeben</translation>
    </message>
    <message>
        <source>received by the recipient</source>
        <translation>vom Empfänger erhalten</translation>
    </message>
    <message>
        <source>forwarded, but delivery is not confirmed</source>
        <translation>weitergeleitet, Zustellung aber nicht bestätigt</translation>
    </message>
    <message>
        <source>replaced by the service centre</source>
        <translation>von der SMS-Zentrale ersetzt</translation>
    </message>
    <message>
        <source>quality of service not available</source>
        <translation>Dienstgüte nicht verfügbar</translation>
    </message>
    <message>
        <source>congestion</source>
        <translation>Überlastung</translation>
    </message>
    <message>
        <source>recipient busy</source>
        <translation>Empfänger besetzt</translation>
    </message>
    <message>
        <source>no response from the recipient</source>
        <translation>keine Antwort vom Empfänger</translation>
    </message>
    <message>
        <source>service rejected</source>
        <translation>Dienst abgelehnt</translation>
    </message>
    <message>
        <source>error in the recipient</source>
        <translation>Fehler beim Empfänger</translation>
    </message>
    <message>
        <source>remote procedure error</source>
        <translation>Prozedurfehler der Gegenstelle</translation>
    </message>
    <message>
        <source>incompatible destination</source>
        <translation>inkompatibles Ziel</translation>
    </message>
    <message>
        <source>connection rejected by the recipient</source>
        <translation>Verbindung vom Empfänger abgelehnt</translation>
    </message>
    <message>
        <source>not obtainable</source>
        <translation>nicht erreichbar</translation>
    </message>
    <message>
        <source>no interworking available</source>
        <translation>kein Netzübergang verfügbar</translation>
    </message>
    <message>
        <source>validity period expired</source>
        <translation>Gültigkeitsdauer abgelaufen</translation>
    </message>
    <message>
        <source>deleted by the sender</source>
        <translation>vom Absender gelöscht</translation>
    </message>
    <message>
        <source>deleted by the service centre&apos;s administration</source>
        <translation>von der Verwaltung der SMS-Zentrale gelöscht</translation>
    </message>
    <message>
        <source>the message does not exist</source>
        <translation>die Nachricht existiert nicht</translation>
    </message>
    <message>
        <source>Telematic interworking not supported</source>
        <translation>Telematik-Übergang nicht unterstützt</translation>
    </message>
    <message>
        <source>Type 0 not supported</source>
        <translation>Typ 0 nicht unterstützt</translation>
    </message>
    <message>
        <source>Cannot replace the message</source>
        <translation>Nachricht nicht ersetzbar</translation>
    </message>
    <message>
        <source>Unspecified error in the protocol identifier</source>
        <translation>Unbestimmter Fehler in der Protokollkennung</translation>
    </message>
    <message>
        <source>Alphabet not supported</source>
        <translation>Alphabet nicht unterstützt</translation>
    </message>
    <message>
        <source>Message class not supported</source>
        <translation>Nachrichtenklasse nicht unterstützt</translation>
    </message>
    <message>
        <source>Unspecified error in the coding scheme</source>
        <translation>Unbestimmter Fehler im Codierungsschema</translation>
    </message>
    <message>
        <source>The command cannot be carried out</source>
        <translation>Befehl nicht ausführbar</translation>
    </message>
    <message>
        <source>Command not supported</source>
        <translation>Befehl nicht unterstützt</translation>
    </message>
    <message>
        <source>Unspecified error in the command</source>
        <translation>Unbestimmter Fehler im Befehl</translation>
    </message>
    <message>
        <source>TPDU not supported</source>
        <translation>TPDU nicht unterstützt</translation>
    </message>
    <message>
        <source>Service centre busy</source>
        <translation>SMS-Zentrale ausgelastet</translation>
    </message>
    <message>
        <source>No subscription at the service centre</source>
        <translation>Kein Vertrag mit der SMS-Zentrale</translation>
    </message>
    <message>
        <source>System failure in the service centre</source>
        <translation>Systemfehler in der SMS-Zentrale</translation>
    </message>
    <message>
        <source>Invalid address</source>
        <translation>Ungültige Adresse</translation>
    </message>
    <message>
        <source>Destination barred</source>
        <translation>Zieladresse gesperrt</translation>
    </message>
    <message>
        <source>Rejected as a duplicate</source>
        <translation>Als Duplikat abgewiesen</translation>
    </message>
    <message>
        <source>Validity format not supported</source>
        <translation>Gültigkeitsformat nicht unterstützt</translation>
    </message>
    <message>
        <source>Validity period not supported</source>
        <translation>Gültigkeitsdauer nicht unterstützt</translation>
    </message>
    <message>
        <source>The SIM&apos;s message storage is full</source>
        <translation>Nachrichtenspeicher der SIM voll</translation>
    </message>
    <message>
        <source>The SIM cannot store messages</source>
        <translation>Die SIM kann keine Nachrichten speichern</translation>
    </message>
    <message>
        <source>Error in the handset</source>
        <translation>Fehler im Handy</translation>
    </message>
    <message>
        <source>Memory capacity exceeded</source>
        <translation>Speicherkapazität überschritten</translation>
    </message>
    <message>
        <source>SIM toolkit busy</source>
        <translation>SIM-Toolkit beschäftigt</translation>
    </message>
    <message>
        <source>Error in the data download to the SIM</source>
        <translation>Fehler beim Daten-Download auf die SIM</translation>
    </message>
    <message>
        <source>Unspecified error</source>
        <translation>Unbestimmter Fehler</translation>
    </message>
    <message>
        <source>Ask about a message</source>
        <translation>Nach einer Nachricht fragen</translation>
    </message>
    <message>
        <source>Cancel the request for a status report</source>
        <translation>Anforderung des Statusberichts stornieren</translation>
    </message>
    <message>
        <source>Delete a message</source>
        <translation>Eine Nachricht löschen</translation>
    </message>
    <message>
        <source>Request a status report</source>
        <translation>Statusbericht anfordern</translation>
    </message>
    <message>
        <source>Reserved: taken as service rejected</source>
        <translation>Reserviert: gilt als „Dienst abgelehnt“</translation>
    </message>
    <message>
        <source>a reason specific to the service centre</source>
        <translation>ein zentralenspezifischer Grund</translation>
    </message>
    <message>
        <source>Reserved: taken as an unspecified error</source>
        <translation>Reserviert: gilt als unbestimmter Fehler</translation>
    </message>
    <message>
        <source>Specific to an application</source>
        <translation>Anwendungsspezifisch</translation>
    </message>
    <message>
        <source>SMS-SUBMIT</source>
        <translation>SMS-SUBMIT</translation>
    </message>
    <message>
        <source>SMS-DELIVER</source>
        <translation>SMS-DELIVER</translation>
    </message>
    <message>
        <source>SMS-STATUS-REPORT</source>
        <translation>SMS-STATUS-REPORT</translation>
    </message>
    <message>
        <source>SMS-COMMAND</source>
        <translation>SMS-COMMAND</translation>
    </message>
    <message>
        <source>SMS-SUBMIT-REPORT</source>
        <translation>SMS-SUBMIT-REPORT</translation>
    </message>
    <message>
        <source>SMS-DELIVER-REPORT</source>
        <translation>SMS-DELIVER-REPORT</translation>
    </message>
    <message>
        <source>Cell Broadcast</source>
        <translation>Cell Broadcast</translation>
    </message>
    <message>
        <source>USSD</source>
        <translation>USSD</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animation</translation>
    </message>
    <message>
        <source>a device that the address implies</source>
        <translation>Gerät laut Adresse</translation>
    </message>
    <message>
        <source>telex</source>
        <translation>Telex</translation>
    </message>
    <message>
        <source>group 3 fax</source>
        <translation>Fax der Gruppe 3</translation>
    </message>
    <message>
        <source>group 4 fax</source>
        <translation>Fax der Gruppe 4</translation>
    </message>
    <message>
        <source>a voice telephone</source>
        <translation>Sprachtelefon</translation>
    </message>
    <message>
        <source>ERMES paging</source>
        <translation>ERMES-Funkruf</translation>
    </message>
    <message>
        <source>national paging</source>
        <translation>nationaler Funkruf</translation>
    </message>
    <message>
        <source>videotex</source>
        <translation>Videotex</translation>
    </message>
    <message>
        <source>teletex</source>
        <translation>Teletex</translation>
    </message>
    <message>
        <source>teletex in a packet-switched network</source>
        <translation>Teletex im paketvermittelten Netz</translation>
    </message>
    <message>
        <source>teletex in a circuit-switched network</source>
        <translation>Teletex im leitungsvermittelten Netz</translation>
    </message>
    <message>
        <source>teletex in the telephone network</source>
        <translation>Teletex im Telefonnetz</translation>
    </message>
    <message>
        <source>teletex in ISDN</source>
        <translation>Teletex im ISDN</translation>
    </message>
    <message>
        <source>the Universal Computer Interface</source>
        <translation>Universal Computer Interface</translation>
    </message>
    <message>
        <source>a message handling facility</source>
        <translation>Nachrichtenübermittlungssystem</translation>
    </message>
    <message>
        <source>X.400</source>
        <translation>X.400</translation>
    </message>
    <message>
        <source>Internet e-mail</source>
        <translation>Internet-E-Mail</translation>
    </message>
    <message>
        <source>a mobile station</source>
        <translation>Mobilstation</translation>
    </message>
    <message>
        <source>a device specific to the service centre</source>
        <translation>zentralenspezifisches Gerät</translation>
    </message>
    <message>
        <source>Type 0: acknowledged, but neither shown nor stored</source>
        <translation>Typ 0: bestätigt, aber weder angezeigt noch gespeichert</translation>
    </message>
    <message>
        <source>Device triggering</source>
        <translation>Geräte-Trigger</translation>
    </message>
    <message>
        <source>Enhanced Message Service (obsolete)</source>
        <translation>Enhanced Message Service (veraltet)</translation>
    </message>
    <message>
        <source>Return call</source>
        <translation>Rückruf</translation>
    </message>
    <message>
        <source>ANSI-136 R-DATA</source>
        <translation>ANSI-136 R-DATA</translation>
    </message>
    <message>
        <source>Data download to the handset</source>
        <translation>Daten-Download auf das Handy</translation>
    </message>
    <message>
        <source>De-personalisation of the handset</source>
        <translation>Depersonalisierung des Handys</translation>
    </message>
    <message>
        <source>Data download to the SIM</source>
        <translation>Daten-Download auf die SIM</translation>
    </message>
    <message>
        <source>Replaces a stored message of type %1</source>
        <translation>Ersetzt eine gespeicherte Nachricht vom Typ %1</translation>
    </message>
    <message>
        <source>Reserved: read as GSM 7-bit</source>
        <translation>Reserviert: als GSM 7-Bit gelesen</translation>
    </message>
    <message>
        <source>Message waiting; the text may be discarded</source>
        <translation>Wartende Nachricht; der Text darf verworfen werden</translation>
    </message>
    <message>
        <source>Message waiting; the text is stored</source>
        <translation>Wartende Nachricht; der Text wird gespeichert</translation>
    </message>
    <message>
        <source>Message waiting; the text, in UCS-2, is stored</source>
        <translation>Wartende Nachricht; der Text (UCS-2) wird gespeichert</translation>
    </message>
    <message>
        <source>Alphabet and message class</source>
        <translation>Alphabet und Nachrichtenklasse</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Allgemein</translation>
    </message>
    <message>
        <source>General, deleted after reading</source>
        <translation>Allgemein, nach dem Lesen gelöscht</translation>
    </message>
    <message>
        <source>Protocol identifier</source>
        <translation>Protokollkennung</translation>
    </message>
    <message>
        <source>Data coding scheme</source>
        <translation>Datencodierungsschema</translation>
    </message>
    <message>
        <source>Coding group</source>
        <translation>Codierungsgruppe</translation>
    </message>
    <message>
        <source>Compressed text</source>
        <translation>Komprimierter Text</translation>
    </message>
    <message>
        <source>Has a class</source>
        <translation>Mit Klasse</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alphabet</translation>
    </message>
    <message>
        <source>Message class</source>
        <translation>Nachrichtenklasse</translation>
    </message>
    <message>
        <source>Indicator on</source>
        <translation>Anzeige an</translation>
    </message>
    <message>
        <source>A language, in GSM 7-bit</source>
        <translation>Eine Sprache, in GSM 7-Bit</translation>
    </message>
    <message>
        <source>The language stands before the text</source>
        <translation>Die Sprache steht vor dem Text</translation>
    </message>
    <message>
        <source>Each page starts with a header</source>
        <translation>Jede Seite beginnt mit einem Header</translation>
    </message>
    <message>
        <source>Defined by the WAP Forum; kept as data</source>
        <translation>Vom WAP Forum definiert; bleibt als Daten erhalten</translation>
    </message>
    <message>
        <source>Coding</source>
        <translation>Codierung</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>compressed under TS 23.042</source>
        <translation>nach TS 23.042 komprimiert</translation>
    </message>
    <message>
        <source>deleted after reading</source>
        <translation>nach dem Lesen gelöscht</translation>
    </message>
    <message>
        <source>%1 indicator on</source>
        <translation>Anzeige „%1“ an</translation>
    </message>
    <message>
        <source>%1 indicator off</source>
        <translation>Anzeige „%1“ aus</translation>
    </message>
    <message>
        <source>the text is stored</source>
        <translation>der Text wird gespeichert</translation>
    </message>
    <message>
        <source>the text may be discarded</source>
        <translation>der Text darf verworfen werden</translation>
    </message>
    <message>
        <source>no language</source>
        <translation>keine Sprache</translation>
    </message>
    <message>
        <source>with a header</source>
        <translation>mit Header</translation>
    </message>
    <message>
        <source>the language stands before the text</source>
        <translation>die Sprache steht vor dem Text</translation>
    </message>
    <message>
        <source>Reserved: taken as an ordinary short message</source>
        <translation>Reserviert: gilt als gewöhnliche Kurznachricht</translation>
    </message>
    <message>
        <source>An ordinary short message</source>
        <translation>Eine gewöhnliche Kurznachricht</translation>
    </message>
    <message>
        <source>Protocol %1, agreed between sender and receiver</source>
        <translation>Protokoll %1 zwischen den Endstellen</translation>
    </message>
    <message>
        <source>To or from %1</source>
        <translation>An oder von: %1</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Quarters of an hour: UTC%1</source>
        <translation>Viertelstunden: UTC%1</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Sekunde</translation>
    </message>
    <message>
        <source>Enhanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Relative</source>
        <translation>Relativ</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Absolut</translation>
    </message>
    <message>
        <source>More are waiting</source>
        <translation>Weitere warten</translation>
    </message>
    <message>
        <source>No more are waiting</source>
        <translation>Keine weiteren warten</translation>
    </message>
    <message>
        <source>First octet</source>
        <translation>Erstes Oktett</translation>
    </message>
    <message>
        <source>Reply path</source>
        <translation>Antwortpfad</translation>
    </message>
    <message>
        <source>Has a header</source>
        <translation>Mit Header</translation>
    </message>
    <message>
        <source>Status report requested</source>
        <translation>Statusbericht angefordert</translation>
    </message>
    <message>
        <source>Status report will be sent</source>
        <translation>Statusbericht wird gesendet</translation>
    </message>
    <message>
        <source>Reports on</source>
        <translation>Bericht zu</translation>
    </message>
    <message>
        <source>Validity format</source>
        <translation>Gültigkeitsformat</translation>
    </message>
    <message>
        <source>Reject duplicates</source>
        <translation>Duplikate abweisen</translation>
    </message>
    <message>
        <source>Loop prevention</source>
        <translation>Schleifenvermeidung</translation>
    </message>
    <message>
        <source>More messages</source>
        <translation>Weitere Nachrichten</translation>
    </message>
    <message>
        <source>Message type</source>
        <translation>Nachrichtentyp</translation>
    </message>
    <message>
        <source>Message reference</source>
        <translation>Nachrichtenreferenz</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Zieladresse</translation>
    </message>
    <message>
        <source>Originator</source>
        <translation>Absender</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Time stamp</source>
        <translation>Zeitstempel</translation>
    </message>
    <message>
        <source>Discharge time</source>
        <translation>Abschlusszeit</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Reference of the message</source>
        <translation>Referenz der Nachricht</translation>
    </message>
    <message>
        <source>Failure cause</source>
        <translation>Fehlerursache</translation>
    </message>
    <message>
        <source>Parameter indicator</source>
        <translation>Parameterindikator</translation>
    </message>
    <message>
        <source>Another indicator follows</source>
        <translation>Ein weiterer Indikator folgt</translation>
    </message>
    <message>
        <source>Has user data</source>
        <translation>Mit Nutzdaten</translation>
    </message>
    <message>
        <source>Has a coding scheme</source>
        <translation>Mit Codierungsschema</translation>
    </message>
    <message>
        <source>Has a protocol identifier</source>
        <translation>Mit Protokollkennung</translation>
    </message>
    <message>
        <source>Additional information, discarded</source>
        <translation>Zusatzinformationen, verworfen</translation>
    </message>
    <message>
        <source>Padding of a SIM record</source>
        <translation>Auffüllung eines SIM-Datensatzes</translation>
    </message>
    <message>
        <source>User data length</source>
        <translation>Nutzdatenlänge</translation>
    </message>
    <message numerus="yes">
        <source>%n septet(s)</source>
        <translation>
            <numerusform>%n Septett</numerusform>
            <numerusform>%n Septette</numerusform>
        </translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Nutzdaten</translation>
    </message>
    <message>
        <source>Command data length</source>
        <translation>Länge der Befehlsdaten</translation>
    </message>
    <message>
        <source>Command data</source>
        <translation>Befehlsdaten</translation>
    </message>
    <message>
        <source>Compressed text, not expanded</source>
        <translation>Komprimierter Text, nicht entpackt</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Header</translation>
    </message>
    <message>
        <source>Header length</source>
        <translation>Header-Länge</translation>
    </message>
    <message>
        <source>Octet</source>
        <translation>Oktett</translation>
    </message>
    <message>
        <source>First half of a character</source>
        <translation>Erste Hälfte eines Zeichens</translation>
    </message>
    <message>
        <source>%1, as a surrogate pair</source>
        <translation>%1, als Surrogatpaar</translation>
    </message>
    <message>
        <source>Escape, then hex %1</source>
        <translation>Escape, dann hex %1</translation>
    </message>
    <message>
        <source>Validity period</source>
        <translation>Gültigkeitsdauer</translation>
    </message>
    <message>
        <source>No period</source>
        <translation>Keine Dauer</translation>
    </message>
    <message>
        <source>As in the relative format</source>
        <translation>Wie im relativen Format</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Hours, minutes and seconds</source>
        <translation>Stunden, Minuten und Sekunden</translation>
    </message>
    <message>
        <source>One attempt only</source>
        <translation>Nur ein Versuch</translation>
    </message>
    <message>
        <source>Form of the period</source>
        <translation>Form der Dauer</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Dauer</translation>
    </message>
    <message numerus="yes">
        <source>%n week(s)</source>
        <translation>
            <numerusform>%n Woche</numerusform>
            <numerusform>%n Wochen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s)</source>
        <translation>
            <numerusform>%n Stunde</numerusform>
            <numerusform>%n Stunden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n Minute</numerusform>
            <numerusform>%n Minuten</numerusform>
        </translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Kurz</translation>
    </message>
    <message>
        <source>Long</source>
        <translation>Lang</translation>
    </message>
    <message>
        <source>Anticlockwise</source>
        <translation>Gegen den Uhrzeigersinn</translation>
    </message>
    <message>
        <source>Clockwise</source>
        <translation>Im Uhrzeigersinn</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformation</translation>
    </message>
    <message>
        <source>Translate X</source>
        <translation>Verschiebung X</translation>
    </message>
    <message>
        <source>Translate Y</source>
        <translation>Verschiebung Y</translation>
    </message>
    <message>
        <source>Angle, scale and centre follow</source>
        <translation>Winkel, Skalierung und Mittelpunkt folgen</translation>
    </message>
    <message>
        <source>Scale X</source>
        <translation>Skalierung X</translation>
    </message>
    <message>
        <source>Scale Y</source>
        <translation>Skalierung Y</translation>
    </message>
    <message>
        <source>Centre X</source>
        <translation>Mittelpunkt X</translation>
    </message>
    <message>
        <source>Centre Y</source>
        <translation>Mittelpunkt Y</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>Sichtbar</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Array width</source>
        <translation>Matrixbreite</translation>
    </message>
    <message>
        <source>Array height</source>
        <translation>Matrixhöhe</translation>
    </message>
    <message>
        <source>Overridden attributes</source>
        <translation>Überschriebene Attribute</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Zyklus</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Sichtbarkeit</translation>
    </message>
    <message>
        <source>Begin transform</source>
        <translation>Anfangstransformation</translation>
    </message>
    <message>
        <source>End transform</source>
        <translation>Endtransformation</translation>
    </message>
    <message>
        <source>Bounces</source>
        <translation>Hin und zurück</translation>
    </message>
    <message>
        <source>Direction of rotation</source>
        <translation>Drehrichtung</translation>
    </message>
    <message>
        <source>Full turn</source>
        <translation>Volle Drehung</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Begin line colour</source>
        <translation>Linienfarbe am Anfang</translation>
    </message>
    <message>
        <source>Begin fill colour</source>
        <translation>Füllfarbe am Anfang</translation>
    </message>
    <message>
        <source>End line colour</source>
        <translation>Linienfarbe am Ende</translation>
    </message>
    <message>
        <source>End fill colour</source>
        <translation>Füllfarbe am Ende</translation>
    </message>
    <message>
        <source>Begin time</source>
        <translation>Startzeit</translation>
    </message>
    <message>
        <source>Stays afterwards</source>
        <translation>Bleibt danach</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Wiederholt sich</translation>
    </message>
    <message>
        <source>Coordinate bits</source>
        <translation>Koordinatenbits</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Ursprung</translation>
    </message>
    <message>
        <source>Keeps the last frame</source>
        <translation>Behält den letzten Frame</translation>
    </message>
    <message>
        <source>Width of the size field</source>
        <translation>Breite des Größenfelds</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Not defined; skipped</source>
        <translation>Nicht definiert; übersprungen</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Nutzlast</translation>
    </message>
    <message>
        <source>Local envelope</source>
        <translation>Lokale Hülle</translation>
    </message>
    <message>
        <source>Polyline</source>
        <translation>Polylinie</translation>
    </message>
    <message>
        <source>Circular polyline</source>
        <translation>Kreisbogen-Polylinie</translation>
    </message>
    <message>
        <source>Bezier polyline</source>
        <translation>Bézier-Polylinie</translation>
    </message>
    <message>
        <source>Simple shape</source>
        <translation>Einfache Form</translation>
    </message>
    <message>
        <source>Reuse</source>
        <translation>Wiederverwendung</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polygon</translation>
    </message>
    <message>
        <source>Special shape</source>
        <translation>Sonderform</translation>
    </message>
    <message>
        <source>Extended element</source>
        <translation>Erweitertes Element</translation>
    </message>
    <message>
        <source>Character size</source>
        <translation>Zeichengröße</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Kompakt</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Flach</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Querformat</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>Hochformat</translation>
    </message>
    <message>
        <source>Simple</source>
        <translation>Einfach</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Gleichmäßig</translation>
    </message>
    <message>
        <source>1.5 at 1/2</source>
        <translation>1,5 bei 1/2</translation>
    </message>
    <message>
        <source>1.5 at 1/3</source>
        <translation>1,5 bei 1/3</translation>
    </message>
    <message>
        <source>1.5 at 2/3</source>
        <translation>1,5 bei 2/3</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Schwarzweiß</translation>
    </message>
    <message>
        <source>2-bit grey</source>
        <translation>2-Bit-Graustufen</translation>
    </message>
    <message>
        <source>2-bit predefined</source>
        <translation>2 Bit, vordefiniert</translation>
    </message>
    <message>
        <source>6-bit RGB</source>
        <translation>6-Bit-RGB</translation>
    </message>
    <message>
        <source>Web-safe</source>
        <translation>Websicher</translation>
    </message>
    <message>
        <source>6-bit RGB palette</source>
        <translation>6-Bit-RGB-Palette</translation>
    </message>
    <message>
        <source>Web-safe palette</source>
        <translation>Websichere Palette</translation>
    </message>
    <message>
        <source>12-bit RGB</source>
        <translation>12-Bit-RGB</translation>
    </message>
    <message>
        <source>24-bit RGB</source>
        <translation>24-Bit-RGB</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 bits, %2 grid lines</source>
        <translation>%1 Bit, %2 Rasterlinien</translation>
    </message>
    <message>
        <source>Drawing header</source>
        <translation>Header der Zeichnung</translation>
    </message>
    <message>
        <source>WVG type</source>
        <translation>WVG-Typ</translation>
    </message>
    <message>
        <source>Header form</source>
        <translation>Header-Form</translation>
    </message>
    <message>
        <source>Line element mask</source>
        <translation>Linienelementmaske</translation>
    </message>
    <message>
        <source>Relative points used</source>
        <translation>Relative Punkte verwendet</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>General information</source>
        <translation>Allgemeine Angaben</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Colour scheme</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>Palette size</source>
        <translation>Palettengröße</translation>
    </message>
    <message>
        <source>Palette entry</source>
        <translation>Paletteneintrag</translation>
    </message>
    <message>
        <source>Default line colour</source>
        <translation>Standardlinienfarbe</translation>
    </message>
    <message>
        <source>Default fill colour</source>
        <translation>Standardfüllfarbe</translation>
    </message>
    <message>
        <source>Element mask</source>
        <translation>Elementmaske</translation>
    </message>
    <message>
        <source>Mask extension</source>
        <translation>Maskenerweiterung</translation>
    </message>
    <message>
        <source>Attribute mask</source>
        <translation>Attributmaske</translation>
    </message>
    <message>
        <source>Angle parameters</source>
        <translation>Winkelparameter</translation>
    </message>
    <message>
        <source>Angle unit</source>
        <translation>Winkeleinheit</translation>
    </message>
    <message>
        <source>Angle bits</source>
        <translation>Winkelbits</translation>
    </message>
    <message>
        <source>Scale parameters</source>
        <translation>Skalierungsparameter</translation>
    </message>
    <message>
        <source>Scale unit</source>
        <translation>Skalierungseinheit</translation>
    </message>
    <message>
        <source>Scale bits</source>
        <translation>Skalierungsbits</translation>
    </message>
    <message>
        <source>Index bits</source>
        <translation>Indexbits</translation>
    </message>
    <message>
        <source>Curve offset bits</source>
        <translation>Kurvenversatzbits</translation>
    </message>
    <message>
        <source>Coordinate mode</source>
        <translation>Koordinatenmodus</translation>
    </message>
    <message>
        <source>Flat coordinates</source>
        <translation>Flache Koordinaten</translation>
    </message>
    <message>
        <source>Drawing width</source>
        <translation>Zeichnungsbreite</translation>
    </message>
    <message>
        <source>Drawing height</source>
        <translation>Zeichnungshöhe</translation>
    </message>
    <message>
        <source>X bits</source>
        <translation>X-Bits</translation>
    </message>
    <message>
        <source>Y bits</source>
        <translation>Y-Bits</translation>
    </message>
    <message>
        <source>X and Y all positive</source>
        <translation>X und Y stets positiv</translation>
    </message>
    <message>
        <source>Translation bits</source>
        <translation>Verschiebungsbits</translation>
    </message>
    <message>
        <source>Point count bits</source>
        <translation>Bits der Punktanzahl</translation>
    </message>
    <message>
        <source>X offset bits, level 1</source>
        <translation>X-Versatzbits, Stufe 1</translation>
    </message>
    <message>
        <source>Y offset bits, level 1</source>
        <translation>Y-Versatzbits, Stufe 1</translation>
    </message>
    <message>
        <source>X offset bits, level 2</source>
        <translation>X-Versatzbits, Stufe 2</translation>
    </message>
    <message>
        <source>Y offset bits, level 2</source>
        <translation>Y-Versatzbits, Stufe 2</translation>
    </message>
    <message>
        <source>Compact coordinates</source>
        <translation>Kompakte Koordinaten</translation>
    </message>
    <message>
        <source>Aspect ratio</source>
        <translation>Seitenverhältnis</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>Grid along X</source>
        <translation>Raster entlang X</translation>
    </message>
    <message>
        <source>Grid along Y</source>
        <translation>Raster entlang Y</translation>
    </message>
    <message>
        <source>Peak value</source>
        <translation>Spitzenwert</translation>
    </message>
    <message>
        <source>Peak position</source>
        <translation>Spitzenposition</translation>
    </message>
    <message>
        <source>Peak width</source>
        <translation>Spitzenbreite</translation>
    </message>
    <message>
        <source>Resolution redefined</source>
        <translation>Auflösung neu definiert</translation>
    </message>
    <message>
        <source>Animation mode</source>
        <translation>Animationsmodus</translation>
    </message>
    <message>
        <source>Long count</source>
        <translation>Langer Zähler</translation>
    </message>
    <message>
        <source>Number of elements</source>
        <translation>Anzahl der Elemente</translation>
    </message>
    <message>
        <source>GSM 7-bit</source>
        <translation>GSM 7-Bit</translation>
    </message>
    <message>
        <source>UCS-2</source>
        <translation>UCS-2</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Durchgezogen</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Gestrichelt</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Gepunktet</translation>
    </message>
    <message>
        <source>Reserved; drawn solid</source>
        <translation>Reserviert; durchgezogen gezeichnet</translation>
    </message>
    <message>
        <source>No line</source>
        <translation>Keine Linie</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>Fein</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Thick</source>
        <translation>Dick</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Angegeben</translation>
    </message>
    <message>
        <source>Text code mode</source>
        <translation>Textcodierung</translation>
    </message>
    <message>
        <source>Number of characters</source>
        <translation>Anzahl der Zeichen</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Escape</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Nicht angegeben</translation>
    </message>
    <message numerus="yes">
        <source>%n bit(s)</source>
        <translation>
            <numerusform>%n Bit</numerusform>
            <numerusform>%n Bit</numerusform>
        </translation>
    </message>
    <message>
        <source>At (%1, %2)</source>
        <translation>Bei (%1, %2)</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>1/%1 of the shorter edge</source>
        <translation>1/%1 der kürzeren Kante</translation>
    </message>
    <message>
        <source>Line type</source>
        <translation>Linienart</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Linienbreite</translation>
    </message>
    <message>
        <source>Line colour</source>
        <translation>Linienfarbe</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Gefüllt</translation>
    </message>
    <message>
        <source>Fill colour</source>
        <translation>Füllfarbe</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Ellipse</translation>
    </message>
    <message>
        <source>Regular polygon</source>
        <translation>Regelmäßiges Polygon</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Stern</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Redefines the resolution</source>
        <translation>Definiert die Auflösung neu</translation>
    </message>
    <message>
        <source>Point mode</source>
        <translation>Punktmodus</translation>
    </message>
    <message>
        <source>Offset bit use</source>
        <translation>Nutzung der Versatzbits</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attribute</translation>
    </message>
    <message>
        <source>Kind of polygon</source>
        <translation>Art des Polygons</translation>
    </message>
    <message>
        <source>Straight pieces are flagged</source>
        <translation>Gerade Stücke sind markiert</translation>
    </message>
    <message>
        <source>Number of further points</source>
        <translation>Anzahl weiterer Punkte</translation>
    </message>
    <message>
        <source>First point</source>
        <translation>Erster Punkt</translation>
    </message>
    <message>
        <source>Next point</source>
        <translation>Nächster Punkt</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>X offset</source>
        <translation>X-Versatz</translation>
    </message>
    <message>
        <source>Y offset</source>
        <translation>Y-Versatz</translation>
    </message>
    <message>
        <source>Curve offset</source>
        <translation>Kurvenversatz</translation>
    </message>
    <message>
        <source>On the curve</source>
        <translation>Auf der Kurve</translation>
    </message>
    <message>
        <source>Terminator</source>
        <translation>Endmarke</translation>
    </message>
    <message>
        <source>No more points</source>
        <translation>Keine weiteren Punkte</translation>
    </message>
    <message>
        <source>Kind of shape</source>
        <translation>Art der Form</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mittelpunkt</translation>
    </message>
    <message>
        <source>Round corners</source>
        <translation>Runde Ecken</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Ecken</translation>
    </message>
    <message>
        <source>Vertex angle</source>
        <translation>Eckenwinkel</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Top left corner</source>
        <translation>Ecke oben links</translation>
    </message>
    <message>
        <source>Offsets of %1 and %2 bits</source>
        <translation>Versätze mit %1 und %2 Bit</translation>
    </message>
    <message>
        <source>%1/%2 of the chord</source>
        <translation>%1/%2 der Sehne</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Element type</source>
        <translation>Elementtyp</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marke</translation>
    </message>
    <message>
        <source>Element index</source>
        <translation>Elementindex</translation>
    </message>
    <message>
        <source>Element %1</source>
        <translation>Element %1</translation>
    </message>
    <message>
        <source>Reserved: %1</source>
        <translation>Reserviert: %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Not used: without a full turn the angles decide. %1</source>
        <translation>Nicht verwendet: Ohne volle Drehung entscheiden die Winkel. %1</translation>
    </message>
    <message>
        <source>The text starts with a header</source>
        <translation>Der Text beginnt mit einem Kopf</translation>
    </message>
    <message>
        <source>%1, from the handset</source>
        <translation>%1, vom Telefon</translation>
    </message>
    <message>
        <source>%1, to the handset</source>
        <translation>%1, zum Telefon</translation>
    </message>
    <message>
        <source>Relay layer</source>
        <translation>Relay-Schicht</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>Extension bit</source>
        <translation>Erweiterungsbit</translation>
    </message>
    <message>
        <source>Diagnostic</source>
        <translation>Diagnose</translation>
    </message>
    <message>
        <source>A TPDU follows</source>
        <translation>Eine TPDU folgt</translation>
    </message>
    <message>
        <source>Length of the TPDU</source>
        <translation>Länge der TPDU</translation>
    </message>
    <message>
        <source>The sender of this message</source>
        <translation>Der Absender dieser Nachricht</translation>
    </message>
    <message>
        <source>The receiver of this message</source>
        <translation>Der Empfänger dieser Nachricht</translation>
    </message>
    <message>
        <source>Control layer</source>
        <translation>Steuerschicht</translation>
    </message>
    <message>
        <source>Who began the transaction</source>
        <translation>Wer die Transaktion begann</translation>
    </message>
    <message>
        <source>Transaction identifier</source>
        <translation>Transaktionskennung</translation>
    </message>
    <message>
        <source>Protocol discriminator</source>
        <translation>Protokolldiskriminator</translation>
    </message>
    <message>
        <source>Length of the relay message</source>
        <translation>Länge der Relay-Nachricht</translation>
    </message>
    <message>
        <source>Unassigned number</source>
        <translation>Nicht vergebene Nummer</translation>
    </message>
    <message>
        <source>Barred by the operator</source>
        <translation>Vom Betreiber gesperrt</translation>
    </message>
    <message>
        <source>Call barred</source>
        <translation>Anruf gesperrt</translation>
    </message>
    <message>
        <source>Transfer rejected</source>
        <translation>Übertragung abgelehnt</translation>
    </message>
    <message>
        <source>Destination out of order</source>
        <translation>Ziel außer Betrieb</translation>
    </message>
    <message>
        <source>Unidentified subscriber</source>
        <translation>Nicht identifizierter Teilnehmer</translation>
    </message>
    <message>
        <source>Facility rejected</source>
        <translation>Leistungsmerkmal abgelehnt</translation>
    </message>
    <message>
        <source>Unknown subscriber</source>
        <translation>Unbekannter Teilnehmer</translation>
    </message>
    <message>
        <source>Network out of order</source>
        <translation>Netz außer Betrieb</translation>
    </message>
    <message>
        <source>Temporary failure</source>
        <translation>Vorübergehender Fehler</translation>
    </message>
    <message>
        <source>Congestion</source>
        <translation>Überlastung</translation>
    </message>
    <message>
        <source>Resources unavailable</source>
        <translation>Ressourcen nicht verfügbar</translation>
    </message>
    <message>
        <source>Facility not subscribed to</source>
        <translation>Leistungsmerkmal nicht gebucht</translation>
    </message>
    <message>
        <source>Facility not implemented</source>
        <translation>Leistungsmerkmal nicht implementiert</translation>
    </message>
    <message>
        <source>Invalid message reference</source>
        <translation>Ungültige Nachrichtenreferenz</translation>
    </message>
    <message>
        <source>Semantically incorrect message</source>
        <translation>Semantisch falsche Nachricht</translation>
    </message>
    <message>
        <source>Invalid mandatory information</source>
        <translation>Ungültige Pflichtangabe</translation>
    </message>
    <message>
        <source>Unknown message type</source>
        <translation>Unbekannter Nachrichtentyp</translation>
    </message>
    <message>
        <source>Message not expected in this state</source>
        <translation>Nachricht in diesem Zustand nicht erwartet</translation>
    </message>
    <message>
        <source>Unknown information element</source>
        <translation>Unbekanntes Informationselement</translation>
    </message>
    <message>
        <source>Protocol error, unspecified</source>
        <translation>Protokollfehler, nicht näher bestimmt</translation>
    </message>
    <message>
        <source>Interworking, unspecified</source>
        <translation>Netzübergang, nicht näher bestimmt</translation>
    </message>
    <message>
        <source>The service centre’s default</source>
        <translation>Vorgabe der SMS-Zentrale</translation>
    </message>
    <message>
        <source>Datagram</source>
        <translation>Datagramm</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Weiterleiten</translation>
    </message>
    <message>
        <source>Store and forward</source>
        <translation>Speichern und weiterleiten</translation>
    </message>
    <message>
        <source>On success or failure</source>
        <translation>Bei Erfolg oder Fehlschlag</translation>
    </message>
    <message>
        <source>On failure</source>
        <translation>Bei Fehlschlag</translation>
    </message>
    <message>
        <source>On success</source>
        <translation>Bei Erfolg</translation>
    </message>
    <message>
        <source>An ordinary message</source>
        <translation>Eine gewöhnliche Nachricht</translation>
    </message>
    <message>
        <source>A delivery receipt</source>
        <translation>Eine Zustellbestätigung</translation>
    </message>
    <message>
        <source>An acknowledgement from the recipient</source>
        <translation>Eine Bestätigung des Empfängers</translation>
    </message>
    <message>
        <source>The end of a conversation</source>
        <translation>Das Ende einer Unterhaltung</translation>
    </message>
    <message>
        <source>An intermediate notification</source>
        <translation>Eine Zwischenmeldung</translation>
    </message>
    <message>
        <source>SMPP header</source>
        <translation>SMPP-Header</translation>
    </message>
    <message>
        <source>Sequence number</source>
        <translation>Folgenummer</translation>
    </message>
    <message>
        <source>Service type</source>
        <translation>Diensttyp</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Kind of message</source>
        <translation>Art der Nachricht</translation>
    </message>
    <message>
        <source>Mode of delivery</source>
        <translation>Art der Zustellung</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Time to deliver</source>
        <translation>Zeitpunkt der Zustellung</translation>
    </message>
    <message>
        <source>Receipt requested</source>
        <translation>Zustellbestätigung angefordert</translation>
    </message>
    <message>
        <source>Replace a waiting message</source>
        <translation>Wartende Nachricht ersetzen</translation>
    </message>
    <message>
        <source>Number of a stored text</source>
        <translation>Nummer eines gespeicherten Texts</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Option</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>As in TP-DCS: %1</source>
        <translation>Wie in TP-DCS: %1</translation>
    </message>
    <message>
        <source>The service centre’s default alphabet</source>
        <translation>Das Standardalphabet der SMS-Zentrale</translation>
    </message>
    <message>
        <source>Earthquake</source>
        <translation>Erdbeben</translation>
    </message>
    <message>
        <source>Tsunami</source>
        <translation>Tsunami</translation>
    </message>
    <message>
        <source>Earthquake and tsunami</source>
        <translation>Erdbeben und Tsunami</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Another emergency</source>
        <translation>Ein anderer Notfall</translation>
    </message>
    <message>
        <source>Another page, shown as a part of its own</source>
        <translation>Eine andere Seite, als eigener Teil gezeigt</translation>
    </message>
    <message>
        <source>Length of the content</source>
        <translation>Länge des Inhalts</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Type of warning</source>
        <translation>Art der Warnung</translation>
    </message>
    <message>
        <source>Alert the user</source>
        <translation>Benutzer alarmieren</translation>
    </message>
    <message>
        <source>Show at once</source>
        <translation>Sofort anzeigen</translation>
    </message>
    <message>
        <source>Time and signature</source>
        <translation>Zeit und Signatur</translation>
    </message>
    <message>
        <source>Grid lines %1 and %2: %3</source>
        <translation>Gitterlinien %1 und %2: %3</translation>
    </message>
    <message>
        <source>%1 across, %2 down</source>
        <translation>%1 nach rechts, %2 nach unten</translation>
    </message>
    <message numerus="yes">
        <source>%n step(s) of the grid</source>
        <translation>
            <numerusform>%n Gitterschritt</numerusform>
            <numerusform>%n Gitterschritte</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of the drawing&apos;s width</source>
        <translation>%1 der Breite der Zeichnung</translation>
    </message>
    <message>
        <source>%1 of the drawing&apos;s height</source>
        <translation>%1 der Höhe der Zeichnung</translation>
    </message>
    <message numerus="yes">
        <source>The source starts %n octet(s) before the end of the output</source>
        <translation>
            <numerusform>Die Quelle beginnt %n Oktett vor dem Ende der Ausgabe</numerusform>
            <numerusform>Die Quelle beginnt %n Oktette vor dem Ende der Ausgabe</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Writes %n octet(s) to the output, at octet %1</source>
        <translation>
            <numerusform>Schreibt %n Oktett in die Ausgabe, ab Oktett %1</numerusform>
            <numerusform>Schreibt %n Oktette in die Ausgabe, ab Oktett %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Copies %n octet(s) of the output from octet %1 to octet %2</source>
        <translation>
            <numerusform>Kopiert %n Oktett der Ausgabe von Oktett %1 nach Oktett %2</numerusform>
            <numerusform>Kopiert %n Oktette der Ausgabe von Oktett %1 nach Oktett %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FieldPurpose</name>
    <message>
        <source>Tells the modem which service centre to use. It stands before the TPDU and is not part of it.</source>
        <translation>Sagt dem Modem, welche SMS-Zentrale es nutzen soll. Das Feld steht vor der TPDU und gehört nicht zu ihr.</translation>
    </message>
    <message>
        <source>Counts the octets of the service centre&apos;s address, so that the start of the TPDU can be found.</source>
        <translation>Zählt die Oktette der Adresse der SMS-Zentrale, damit der Anfang der TPDU zu finden ist.</translation>
    </message>
    <message>
        <source>Holds the type of the message and the flags that decide how the rest is read.</source>
        <translation>Enthält den Typ der Nachricht und die Flags, die bestimmen, wie der Rest gelesen wird.</translation>
    </message>
    <message>
        <source>Together with the direction of travel, says which of the six kinds of TPDU this is.</source>
        <translation>Sagt zusammen mit der Übertragungsrichtung, welche der sechs TPDU-Arten dies ist.</translation>
    </message>
    <message>
        <source>Lets the recipient reply through the sender&apos;s service centre.</source>
        <translation>Erlaubt dem Empfänger, über die SMS-Zentrale des Absenders zu antworten.</translation>
    </message>
    <message>
        <source>Says whether the user data starts with a header. Without this bit, a header is shown as garbled text.</source>
        <translation>Sagt, ob die Nutzdaten mit einem Header beginnen. Ohne dieses Bit erscheint ein Header als Zeichensalat.</translation>
    </message>
    <message>
        <source>Asks the service centre to report whether the message was delivered.</source>
        <translation>Bittet die SMS-Zentrale zu melden, ob die Nachricht zugestellt wurde.</translation>
    </message>
    <message>
        <source>Tells the recipient whether the sender will get a status report.</source>
        <translation>Sagt dem Empfänger, ob der Absender einen Statusbericht erhält.</translation>
    </message>
    <message>
        <source>Says whether this report answers an SMS-SUBMIT or an SMS-COMMAND.</source>
        <translation>Sagt, ob dieser Bericht ein SMS-SUBMIT oder ein SMS-COMMAND beantwortet.</translation>
    </message>
    <message>
        <source>Says whether a validity period follows, and in which form.</source>
        <translation>Sagt, ob eine Gültigkeitsdauer folgt und in welcher Form.</translation>
    </message>
    <message>
        <source>Asks the service centre to refuse the message if it still holds one with the same reference and addresses.</source>
        <translation>Bittet die SMS-Zentrale, die Nachricht abzulehnen, wenn sie noch eine mit derselben Referenz und denselben Adressen hat.</translation>
    </message>
    <message>
        <source>Marks a forwarded or automatically made message, so that it is not forwarded in a loop.</source>
        <translation>Kennzeichnet eine weitergeleitete oder automatisch erzeugte Nachricht, damit sie nicht im Kreis weitergeleitet wird.</translation>
    </message>
    <message>
        <source>Tells the handset whether more messages are waiting. Note that 0 means yes.</source>
        <translation>Sagt dem Handy, ob weitere Nachrichten warten. Achtung: 0 bedeutet ja.</translation>
    </message>
    <message>
        <source>A number that the sending handset counts up, so that a report can name the message.</source>
        <translation>Eine Nummer, die das sendende Handy hochzählt, damit ein Bericht die Nachricht benennen kann.</translation>
    </message>
    <message>
        <source>The address to which the message is to be delivered.</source>
        <translation>Die Adresse, an die die Nachricht zugestellt werden soll.</translation>
    </message>
    <message>
        <source>The address that the handset shows as the sender.</source>
        <translation>Die Adresse, die das Handy als Absender zeigt.</translation>
    </message>
    <message>
        <source>The address to which the message in question was sent.</source>
        <translation>Die Adresse, an die die betreffende Nachricht ging.</translation>
    </message>
    <message>
        <source>Counts the half octets of the address, not its octets. Each digit takes one.</source>
        <translation>Zählt die Halboktette der Adresse, nicht ihre Oktette. Jede Ziffer belegt eines.</translation>
    </message>
    <message>
        <source>Says how the address that follows is to be read.</source>
        <translation>Sagt, wie die folgende Adresse zu lesen ist.</translation>
    </message>
    <message>
        <source>Says that the type of address takes only this one octet.</source>
        <translation>Sagt, dass der Adresstyp nur dieses eine Oktett belegt.</translation>
    </message>
    <message>
        <source>Tells an international number from a national one or a name. The “+” is not sent as a digit.</source>
        <translation>Unterscheidet eine internationale Nummer von einer nationalen oder einem Namen. Das „+“ wird nicht als Ziffer gesendet.</translation>
    </message>
    <message>
        <source>Says which system of numbers the address belongs to, usually that of telephones.</source>
        <translation>Sagt, zu welchem Nummernsystem die Adresse gehört, meist dem des Telefons.</translation>
    </message>
    <message>
        <source>The number itself. An octet holds two digits, the first in its low half; F fills up an odd count.</source>
        <translation>Die Nummer selbst. Ein Oktett enthält zwei Ziffern, die erste in der unteren Hälfte; F füllt eine ungerade Anzahl auf.</translation>
    </message>
    <message>
        <source>Asks for special handling, such as replacing an earlier message or passing this one on as e-mail.</source>
        <translation>Verlangt eine Sonderbehandlung, etwa eine frühere Nachricht zu ersetzen oder diese als E-Mail weiterzugeben.</translation>
    </message>
    <message>
        <source>Tells the receiver which alphabet the text is in, and what to do with the message.</source>
        <translation>Sagt dem Empfänger, in welchem Alphabet der Text steht und was mit der Nachricht geschehen soll.</translation>
    </message>
    <message>
        <source>Decides what the other bits of the coding scheme mean.</source>
        <translation>Bestimmt, was die übrigen Bits des Codierungsschemas bedeuten.</translation>
    </message>
    <message>
        <source>Says whether the text is compressed under TS 23.042. This is not the compression of EMS objects.</source>
        <translation>Sagt, ob der Text nach TS 23.042 komprimiert ist. Das ist nicht die Komprimierung von EMS-Objekten.</translation>
    </message>
    <message>
        <source>Says whether the two bits of the message class count.</source>
        <translation>Sagt, ob die zwei Bits der Nachrichtenklasse gelten.</translation>
    </message>
    <message>
        <source>Chooses 7, 8 or 16 bits for each character, and so how much text fits.</source>
        <translation>Wählt 7, 8 oder 16 Bits je Zeichen und damit, wie viel Text passt.</translation>
    </message>
    <message>
        <source>Says where the message goes: straight to the screen, to the handset, to the SIM or to attached equipment.</source>
        <translation>Sagt, wohin die Nachricht geht: direkt auf den Bildschirm, ins Handy, auf die SIM oder an ein angeschlossenes Gerät.</translation>
    </message>
    <message>
        <source>Switches the handset&apos;s symbol for waiting messages on or off.</source>
        <translation>Schaltet das Symbol des Handys für wartende Nachrichten ein oder aus.</translation>
    </message>
    <message>
        <source>Chooses the symbol that the handset shows, such as that for voice mail or fax.</source>
        <translation>Wählt das Symbol, das das Handy zeigt, etwa für Sprachnachricht oder Fax.</translation>
    </message>
    <message>
        <source>How long the service centre keeps trying to deliver the message.</source>
        <translation>Wie lange die SMS-Zentrale versucht, die Nachricht zuzustellen.</translation>
    </message>
    <message>
        <source>When the service centre received the message.</source>
        <translation>Wann die SMS-Zentrale die Nachricht erhalten hat.</translation>
    </message>
    <message>
        <source>When the message was delivered, or when the last attempt was made.</source>
        <translation>Wann die Nachricht zugestellt oder es zuletzt versucht wurde.</translation>
    </message>
    <message>
        <source>One part of a time.</source>
        <translation>Ein Teil einer Zeitangabe.</translation>
    </message>
    <message>
        <source>How far the local time is from UTC, in quarters of an hour.</source>
        <translation>Wie weit die Ortszeit von UTC abweicht, in Viertelstunden.</translation>
    </message>
    <message>
        <source>Tells the sender whether the message was delivered, is still being tried, or has failed.</source>
        <translation>Sagt dem Absender, ob die Nachricht zugestellt ist, noch versucht wird oder gescheitert ist.</translation>
    </message>
    <message>
        <source>What the service centre is to do with a message that it still holds.</source>
        <translation>Was die SMS-Zentrale mit einer Nachricht tun soll, die sie noch hat.</translation>
    </message>
    <message>
        <source>Names the earlier message on which the command acts, by its TP-MR.</source>
        <translation>Nennt die frühere Nachricht, für die der Befehl gilt, mit ihrer TP-MR.</translation>
    </message>
    <message>
        <source>Tells the sender why the message was refused.</source>
        <translation>Sagt dem Absender, warum die Nachricht abgelehnt wurde.</translation>
    </message>
    <message>
        <source>Says which optional fields of the report follow.</source>
        <translation>Sagt, welche optionalen Felder des Berichts folgen.</translation>
    </message>
    <message>
        <source>Says where the data ends. It includes the header, and counts septets for 7-bit text and octets otherwise.</source>
        <translation>Sagt, wo die Daten enden. Der Header zählt mit; gezählt werden bei 7-Bit-Text Septette, sonst Oktette.</translation>
    </message>
    <message>
        <source>What the message carries: an optional header, and then text or data.</source>
        <translation>Was die Nachricht trägt: einen optionalen Header, dann Text oder Daten.</translation>
    </message>
    <message>
        <source>The characters that the reader sees.</source>
        <translation>Die Zeichen, die der Leser sieht.</translation>
    </message>
    <message>
        <source>The code of one character in the alphabet that is in use.</source>
        <translation>Der Code eines Zeichens im verwendeten Alphabet.</translation>
    </message>
    <message>
        <source>Data for an application, to which SMS itself gives no meaning.</source>
        <translation>Daten für eine Anwendung, denen SMS selbst keine Bedeutung gibt.</translation>
    </message>
    <message>
        <source>Makes 7-bit text start on a septet boundary, so that a handset that knows no headers can still read it.</source>
        <translation>Lässt 7-Bit-Text an einer Septettgrenze beginnen, damit auch ein Handy ohne Header-Kenntnis ihn lesen kann.</translation>
    </message>
    <message>
        <source>Carries no information. It only fills room that is not used.</source>
        <translation>Trägt keine Information und füllt nur ungenutzten Platz.</translation>
    </message>
    <message>
        <source>The user data header: a list of information elements that add concatenation, styles and objects to the text.</source>
        <translation>Der Nutzdaten-Header: eine Liste von Informationselementen, die dem Text Verkettung, Formatierung und Objekte hinzufügen.</translation>
    </message>
    <message>
        <source>Counts the octets of the header after this one, so that the start of the text can be found.</source>
        <translation>Zählt die folgenden Oktette des Headers, damit der Anfang des Textes zu finden ist.</translation>
    </message>
    <message>
        <source>Says which kind of information element this is.</source>
        <translation>Sagt, welche Art von Informationselement dies ist.</translation>
    </message>
    <message>
        <source>Counts the element&apos;s data, so that a handset can skip an element that it does not know.</source>
        <translation>Zählt die Daten des Elements, damit ein Handy ein unbekanntes Element überspringen kann.</translation>
    </message>
    <message>
        <source>What the element carries. Its identifier says how to read it.</source>
        <translation>Was das Element trägt. Seine Kennung sagt, wie es zu lesen ist.</translation>
    </message>
    <message>
        <source>Lets the receiver join several segments into one long message.</source>
        <translation>Lässt den Empfänger mehrere Segmente zu einer langen Nachricht zusammensetzen.</translation>
    </message>
    <message>
        <source>Is the same in all segments of one message, and so tells them from those of another.</source>
        <translation>Ist in allen Segmenten einer Nachricht gleich und unterscheidet sie so von denen einer anderen.</translation>
    </message>
    <message>
        <source>Tells the receiver how many parts to wait for.</source>
        <translation>Sagt dem Empfänger, auf wie viele Teile er warten muss.</translation>
    </message>
    <message>
        <source>Puts this part in its place, since parts can arrive in any order. The first is 1.</source>
        <translation>Ordnet diesen Teil ein, da Teile in beliebiger Reihenfolge ankommen können. Der erste hat die 1.</translation>
    </message>
    <message>
        <source>Hands the message to an application on the handset instead of the inbox.</source>
        <translation>Übergibt die Nachricht einer Anwendung auf dem Handy statt dem Posteingang.</translation>
    </message>
    <message>
        <source>Names the application that sent the message, for a reply.</source>
        <translation>Nennt für eine Antwort die Anwendung, die die Nachricht gesendet hat.</translation>
    </message>
    <message>
        <source>Tells the handset how many messages are waiting elsewhere, such as in a voice mailbox.</source>
        <translation>Sagt dem Handy, wie viele Nachrichten anderswo warten, etwa in der Mailbox.</translation>
    </message>
    <message>
        <source>Says whether the handset keeps this message after it has updated its indicator.</source>
        <translation>Sagt, ob das Handy diese Nachricht behält, nachdem es seine Anzeige aktualisiert hat.</translation>
    </message>
    <message>
        <source>Says which of a subscriber&apos;s up to four profiles is meant.</source>
        <translation>Sagt, welches der bis zu vier Profile eines Teilnehmers gemeint ist.</translation>
    </message>
    <message>
        <source>Tells the service centre which outcomes should get a status report.</source>
        <translation>Sagt der SMS-Zentrale, welche Ergebnisse einen Statusbericht erhalten sollen.</translation>
    </message>
    <message>
        <source>Says who wrote the elements that follow, since a report can quote another message&apos;s header.</source>
        <translation>Sagt, von wem die folgenden Elemente stammen, da ein Bericht den Header einer anderen Nachricht zitieren kann.</translation>
    </message>
    <message>
        <source>Separates the header of an e-mail from its body in the text.</source>
        <translation>Trennt im Text den Header einer E-Mail von ihrem Inhalt.</translation>
    </message>
    <message>
        <source>Sends replies to another address than the sender&apos;s.</source>
        <translation>Lenkt Antworten an eine andere Adresse als die des Absenders.</translation>
    </message>
    <message>
        <source>Replaces the default alphabet with a national table for this segment.</source>
        <translation>Ersetzt für dieses Segment das Standardalphabet durch eine nationale Tabelle.</translation>
    </message>
    <message>
        <source>Replaces the table that an escape leads to with a national one.</source>
        <translation>Ersetzt die Tabelle, zu der ein Escape führt, durch eine nationale.</translation>
    </message>
    <message>
        <source>Chooses the national table.</source>
        <translation>Wählt die nationale Tabelle.</translation>
    </message>
    <message>
        <source>Marks a title and the URL after it in the text as a link.</source>
        <translation>Kennzeichnet im Text einen Titel und die URL dahinter als Link.</translation>
    </message>
    <message>
        <source>Lets the handset find the link&apos;s title and URL in the text. A space stands between them.</source>
        <translation>Lässt das Handy Titel und URL des Links im Text finden. Dazwischen steht ein Leerzeichen.</translation>
    </message>
    <message>
        <source>Gives a style to a run of this segment&apos;s text.</source>
        <translation>Gibt einem Stück des Textes dieses Segments eine Formatierung.</translation>
    </message>
    <message>
        <source>Counts the characters of this segment that come before the styled run.</source>
        <translation>Zählt die Zeichen dieses Segments vor dem formatierten Stück.</translation>
    </message>
    <message>
        <source>Counts the styled characters. 0 makes the style a default for the text that follows.</source>
        <translation>Zählt die formatierten Zeichen. 0 macht die Formatierung zum Standard für den folgenden Text.</translation>
    </message>
    <message>
        <source>One part of the style. Together these parts fill one octet.</source>
        <translation>Ein Teil der Formatierung. Zusammen füllen diese Teile ein Oktett.</translation>
    </message>
    <message>
        <source>Chooses one of 16 colours. The octet of colours may be left out.</source>
        <translation>Wählt eine von 16 Farben. Das Oktett der Farben darf fehlen.</translation>
    </message>
    <message>
        <source>Places the object: it counts the characters of this segment that come before it.</source>
        <translation>Platziert das Objekt: zählt die Zeichen dieses Segments, die vor ihm stehen.</translation>
    </message>
    <message>
        <source>Picks a sound or an animation that the handset already has, so that only its number is sent.</source>
        <translation>Wählt einen Klang oder eine Animation, die das Handy schon hat, sodass nur die Nummer gesendet wird.</translation>
    </message>
    <message>
        <source>Carries a melody as iMelody text, of up to 128 octets.</source>
        <translation>Trägt eine Melodie als iMelody-Text von bis zu 128 Oktetten.</translation>
    </message>
    <message>
        <source>Carries a black-and-white picture of a fixed size, 16×16 or 32×32, so that no size is sent.</source>
        <translation>Trägt ein Schwarzweißbild fester Größe, 16×16 oder 32×32, sodass keine Größe gesendet wird.</translation>
    </message>
    <message>
        <source>Carries a black-and-white picture with its own width and height.</source>
        <translation>Trägt ein Schwarzweißbild mit eigener Breite und Höhe.</translation>
    </message>
    <message>
        <source>Carries four black-and-white frames of 8×8 or 16×16, which the handset shows in turn.</source>
        <translation>Trägt vier schwarzweiße Frames von 8×8 oder 16×16, die das Handy nacheinander zeigt.</translation>
    </message>
    <message>
        <source>Tells the receiver where each row of pixels ends.</source>
        <translation>Sagt dem Empfänger, wo jede Pixelzeile endet.</translation>
    </message>
    <message>
        <source>Tells the receiver how many rows of pixels follow.</source>
        <translation>Sagt dem Empfänger, wie viele Pixelzeilen folgen.</translation>
    </message>
    <message>
        <source>The picture itself, row by row from the top.</source>
        <translation>Das Bild selbst, Zeile für Zeile von oben.</translation>
    </message>
    <message>
        <source>One row of pixels, from left to right. In black and white, a 1 is black.</source>
        <translation>Eine Pixelzeile, von links nach rechts. In Schwarzweiß ist eine 1 schwarz.</translation>
    </message>
    <message>
        <source>Makes the handset offer to keep an object, for example as a ringing tone. Pieces under one prompt are joined.</source>
        <translation>Lässt das Handy anbieten, ein Objekt zu behalten, etwa als Klingelton. Stücke unter einer Abfrage werden zusammengesetzt.</translation>
    </message>
    <message>
        <source>Asks the handset not to let the object be forwarded.</source>
        <translation>Bittet das Handy, das Weiterleiten des Objekts nicht zuzulassen.</translation>
    </message>
    <message>
        <source>Counts the following elements to which this applies. 0 means all that follow in the segment.</source>
        <translation>Zählt die folgenden Elemente, für die dies gilt. 0 meint alle folgenden im Segment.</translation>
    </message>
    <message>
        <source>Carries an object that may be too large for one segment. It then goes on in the next.</source>
        <translation>Trägt ein Objekt, das für ein Segment zu groß sein darf. Es geht dann im nächsten weiter.</translation>
    </message>
    <message>
        <source>Describes the object. It is sent only once, before the data.</source>
        <translation>Beschreibt das Objekt. Wird nur einmal gesendet, vor den Daten.</translation>
    </message>
    <message>
        <source>Numbers the object within the message, so that it can be shown again without being sent again.</source>
        <translation>Nummeriert das Objekt in der Nachricht, damit es erneut gezeigt werden kann, ohne erneut gesendet zu werden.</translation>
    </message>
    <message>
        <source>Tells the receiver how many octets to collect, over as many segments as it takes.</source>
        <translation>Sagt dem Empfänger, wie viele Oktette er sammeln muss, über so viele Segmente wie nötig.</translation>
    </message>
    <message>
        <source>Says what the data is, such as a colour picture, a melody or a contact.</source>
        <translation>Sagt, was die Daten sind, etwa ein Farbbild, eine Melodie oder ein Kontakt.</translation>
    </message>
    <message>
        <source>Places the object: it counts the characters before it in the whole message, not in this segment.</source>
        <translation>Platziert das Objekt: zählt die Zeichen vor ihm in der ganzen Nachricht, nicht in diesem Segment.</translation>
    </message>
    <message>
        <source>The object itself, in the format that its header names.</source>
        <translation>Das Objekt selbst, in dem Format, das sein Header nennt.</translation>
    </message>
    <message>
        <source>Tells the receiver how many pictures make up the animation.</source>
        <translation>Sagt dem Empfänger, aus wie vielen Bildern die Animation besteht.</translation>
    </message>
    <message>
        <source>Sets the speed of the animation, in tenths of a second for each frame.</source>
        <translation>Legt das Tempo der Animation fest, in Zehntelsekunden je Frame.</translation>
    </message>
    <message>
        <source>Says how often the animation plays. 0 means for ever.</source>
        <translation>Sagt, wie oft die Animation läuft. 0 bedeutet endlos.</translation>
    </message>
    <message>
        <source>Shows an extended object again at another place, without sending its data again.</source>
        <translation>Zeigt ein erweitertes Objekt an anderer Stelle erneut, ohne seine Daten erneut zu senden.</translation>
    </message>
    <message>
        <source>Carries extended objects in compressed form, so that they take fewer segments.</source>
        <translation>Trägt erweiterte Objekte komprimiert, damit sie weniger Segmente brauchen.</translation>
    </message>
    <message>
        <source>Says how the stream was compressed. The standard defines only LZSS.</source>
        <translation>Sagt, wie der Datenstrom komprimiert wurde. Der Standard definiert nur LZSS.</translation>
    </message>
    <message>
        <source>Octets that go to the output as they are.</source>
        <translation>Oktette, die unverändert in die Ausgabe gehen.</translation>
    </message>
    <message>
        <source>Says how many octets follow before the next block or slice.</source>
        <translation>Sagt, wie viele Oktette bis zum nächsten Block oder Rückverweis folgen.</translation>
    </message>
    <message>
        <source>Tells a literal block, 1, from a slice descriptor, 0.</source>
        <translation>Unterscheidet einen Literalblock, 1, von einem Rückverweis, 0.</translation>
    </message>
    <message>
        <source>Repeats earlier output at the cost of two octets. This is where compression saves room.</source>
        <translation>Wiederholt frühere Ausgabe zum Preis von zwei Oktetten. Hier spart die Komprimierung Platz.</translation>
    </message>
    <message>
        <source>Says how many octets to copy.</source>
        <translation>Sagt, wie viele Oktette zu kopieren sind.</translation>
    </message>
    <message>
        <source>Says where to copy from, counting back from the end of the output so far.</source>
        <translation>Sagt, woher kopiert wird, rückwärts gezählt vom bisherigen Ende der Ausgabe.</translation>
    </message>
    <message>
        <source>Carries a vector drawing: shapes instead of pixels, so that it can be shown at any size.</source>
        <translation>Trägt eine Vektorzeichnung: Formen statt Pixel, sodass sie in jeder Größe gezeigt werden kann.</translation>
    </message>
    <message>
        <source>Carries a line drawing that stands in the text like a letter, such as handwriting.</source>
        <translation>Trägt eine Strichzeichnung, die wie ein Buchstabe im Text steht, etwa Handschrift.</translation>
    </message>
    <message>
        <source>Announces what the drawing uses, so that each element can be written in as few bits as possible.</source>
        <translation>Kündigt an, was die Zeichnung verwendet, damit jedes Element mit möglichst wenigen Bits auskommt.</translation>
    </message>
    <message>
        <source>Says whether an optional value follows. Leaving it out saves its bits.</source>
        <translation>Sagt, ob ein optionaler Wert folgt. Ihn wegzulassen spart seine Bits.</translation>
    </message>
    <message>
        <source>Chooses which form of the drawing&apos;s header follows.</source>
        <translation>Wählt, welche Form des Zeichnungs-Headers folgt.</translation>
    </message>
    <message>
        <source>Tells the receiver which edition of the format to expect.</source>
        <translation>Sagt dem Empfänger, welche Ausgabe des Formats ihn erwartet.</translation>
    </message>
    <message>
        <source>Can name the drawing&apos;s author, title and time. None of them is drawn.</source>
        <translation>Kann Autor, Titel und Zeit der Zeichnung nennen. Nichts davon wird gezeichnet.</translation>
    </message>
    <message>
        <source>Chooses the set of colours, and so how many bits each colour takes.</source>
        <translation>Wählt den Farbvorrat und damit, wie viele Bits jede Farbe braucht.</translation>
    </message>
    <message>
        <source>Lists the colours once, so that elements can name them by a short index.</source>
        <translation>Listet die Farben einmal auf, damit Elemente sie mit einem kurzen Index nennen können.</translation>
    </message>
    <message>
        <source>The colour for elements that give none of their own.</source>
        <translation>Die Farbe für Elemente, die keine eigene angeben.</translation>
    </message>
    <message>
        <source>The colour behind all elements.</source>
        <translation>Die Farbe hinter allen Elementen.</translation>
    </message>
    <message>
        <source>Has a bit for each kind of element that occurs. With fewer kinds, each element&apos;s type takes fewer bits.</source>
        <translation>Hat ein Bit für jede vorkommende Elementart. Bei weniger Arten braucht der Typ jedes Elements weniger Bits.</translation>
    </message>
    <message>
        <source>Says which of line type, line width, line colour and fill the elements can set.</source>
        <translation>Sagt, was die Elemente setzen können: Linienart, Linienbreite, Linienfarbe, Füllung.</translation>
    </message>
    <message>
        <source>Sets how finely angles or scales are measured in this drawing.</source>
        <translation>Legt fest, wie fein Winkel oder Maßstäbe in dieser Zeichnung gemessen werden.</translation>
    </message>
    <message>
        <source>Sets how many bits each such value takes from here on. Fewer bits make the drawing shorter, but allow fewer values.</source>
        <translation>Legt fest, wie viele Bits jeder solche Wert ab hier belegt. Weniger Bits kürzen die Zeichnung, erlauben aber weniger Werte.</translation>
    </message>
    <message>
        <source>Chooses between flat coordinates, which are plain numbers, and compact ones, which count the lines of a grid.</source>
        <translation>Wählt zwischen flachen Koordinaten, also einfachen Zahlen, und kompakten, die Rasterlinien zählen.</translation>
    </message>
    <message>
        <source>Sets up the grid on which all points lie. It is measured in steps, not in pixels.</source>
        <translation>Richtet das Raster ein, auf dem alle Punkte liegen. Es wird in Schritten gemessen, nicht in Pixeln.</translation>
    </message>
    <message>
        <source>Saves the sign bit of each coordinate when none is negative.</source>
        <translation>Spart das Vorzeichenbit jeder Koordinate, wenn keine negativ ist.</translation>
    </message>
    <message>
        <source>Gives the shape of the picture. Its size is up to the handset.</source>
        <translation>Gibt die Form des Bildes an. Die Größe bestimmt das Handy.</translation>
    </message>
    <message>
        <source>Can put the grid&apos;s lines closer together where the drawing has most detail.</source>
        <translation>Kann die Rasterlinien dort enger setzen, wo die Zeichnung die meisten Details hat.</translation>
    </message>
    <message>
        <source>Chooses simple or standard animation for the whole drawing.</source>
        <translation>Wählt einfache oder Standardanimation für die ganze Zeichnung.</translation>
    </message>
    <message>
        <source>Tells the receiver how many elements to read.</source>
        <translation>Sagt dem Empfänger, wie viele Elemente zu lesen sind.</translation>
    </message>
    <message>
        <source>Says which kind of element follows, by its rank among the kinds in the element mask.</source>
        <translation>Sagt, welche Elementart folgt, durch ihren Rang unter den Arten der Elementmaske.</translation>
    </message>
    <message>
        <source>Draws straight lines from point to point.</source>
        <translation>Zeichnet gerade Linien von Punkt zu Punkt.</translation>
    </message>
    <message>
        <source>Draws arcs from point to point.</source>
        <translation>Zeichnet Kreisbögen von Punkt zu Punkt.</translation>
    </message>
    <message>
        <source>Draws a smooth curve, which control points pull into shape.</source>
        <translation>Zeichnet eine glatte Kurve, die von Kontrollpunkten geformt wird.</translation>
    </message>
    <message>
        <source>Draws a closed outline, whose last point is joined to its first.</source>
        <translation>Zeichnet einen geschlossenen Umriss, dessen letzter Punkt mit dem ersten verbunden wird.</translation>
    </message>
    <message>
        <source>Draws a regular shape from its centre and size, which is shorter than listing its points.</source>
        <translation>Zeichnet eine regelmäßige Form aus Mitte und Größe, was kürzer ist, als ihre Punkte aufzuzählen.</translation>
    </message>
    <message>
        <source>Helps to decide which outline is drawn.</source>
        <translation>Bestimmt mit, welcher Umriss gezeichnet wird.</translation>
    </message>
    <message>
        <source>Gives the element&apos;s size, in steps of the grid.</source>
        <translation>Gibt die Größe des Elements in Rasterschritten an.</translation>
    </message>
    <message>
        <source>Starts or ends a group, so that several elements can be moved, reused or animated as one.</source>
        <translation>Beginnt oder beendet eine Gruppe, damit mehrere Elemente als eines bewegt, wiederverwendet oder animiert werden können.</translation>
    </message>
    <message>
        <source>Can hide a group that is there only to be reused.</source>
        <translation>Kann eine Gruppe verbergen, die nur zum Wiederverwenden da ist.</translation>
    </message>
    <message>
        <source>Draws an earlier element again, without sending its points again.</source>
        <translation>Zeichnet ein früheres Element erneut, ohne seine Punkte erneut zu senden.</translation>
    </message>
    <message>
        <source>Names the earlier element that is meant, counting from 0.</source>
        <translation>Nennt das gemeinte frühere Element, ab 0 gezählt.</translation>
    </message>
    <message>
        <source>Repeats the reused element in rows and columns.</source>
        <translation>Wiederholt das wiederverwendete Element in Zeilen und Spalten.</translation>
    </message>
    <message>
        <source>Gives the copy another line or fill than the original has.</source>
        <translation>Gibt der Kopie eine andere Linie oder Füllung als dem Original.</translation>
    </message>
    <message>
        <source>Says how the element&apos;s outline or its inside is painted.</source>
        <translation>Sagt, wie der Umriss oder das Innere des Elements gemalt wird.</translation>
    </message>
    <message>
        <source>Chooses the short or the long offsets of the header for this element, for X and for Y.</source>
        <translation>Wählt für dieses Element die kurzen oder die langen Versätze des Headers, für X und für Y.</translation>
    </message>
    <message>
        <source>Says whether points can be given as offsets from the point before, which is often shorter.</source>
        <translation>Sagt, ob Punkte als Versatz zum vorigen Punkt angegeben werden können, was oft kürzer ist.</translation>
    </message>
    <message>
        <source>Tells the receiver where the list of points ends.</source>
        <translation>Sagt dem Empfänger, wo die Liste der Punkte endet.</translation>
    </message>
    <message>
        <source>A place on the grid. X runs to the right and Y downwards.</source>
        <translation>Eine Stelle im Raster. X läuft nach rechts, Y nach unten.</translation>
    </message>
    <message>
        <source>Gives the next point by its distance from the one before.</source>
        <translation>Gibt den nächsten Punkt durch seinen Abstand zum vorigen an.</translation>
    </message>
    <message>
        <source>Says how far the arc bulges from the straight line, and to which side.</source>
        <translation>Sagt, wie weit und zu welcher Seite sich der Bogen von der Geraden wölbt.</translation>
    </message>
    <message>
        <source>Lets a straight piece take one bit instead of a whole curve offset.</source>
        <translation>Lässt ein gerades Stück mit einem Bit statt einer ganzen Bogenhöhe auskommen.</translation>
    </message>
    <message>
        <source>Tells a point of the curve from a control point.</source>
        <translation>Unterscheidet einen Punkt der Kurve von einem Kontrollpunkt.</translation>
    </message>
    <message>
        <source>Moves, turns or scales the element. Scaling and turning about the centre come first.</source>
        <translation>Verschiebt, dreht oder skaliert das Element. Skalieren und Drehen um die Mitte kommen zuerst.</translation>
    </message>
    <message>
        <source>Makes an element move or change over time.</source>
        <translation>Lässt ein Element sich mit der Zeit bewegen oder ändern.</translation>
    </message>
    <message>
        <source>Gives the state in which the animation begins or ends. The handset works out those between.</source>
        <translation>Gibt den Zustand an, in dem die Animation beginnt oder endet. Die dazwischen berechnet das Handy.</translation>
    </message>
    <message>
        <source>Sets the timing of the animation.</source>
        <translation>Legt den zeitlichen Ablauf der Animation fest.</translation>
    </message>
    <message>
        <source>Says what happens when the animation reaches its end.</source>
        <translation>Sagt, was geschieht, wenn die Animation ihr Ende erreicht.</translation>
    </message>
    <message>
        <source>Lets the element spin once round, in either direction.</source>
        <translation>Lässt das Element sich einmal ganz drehen, in beliebiger Richtung.</translation>
    </message>
    <message>
        <source>Starts another frame, which replaces the one before or is drawn over it.</source>
        <translation>Beginnt einen weiteren Frame, der den vorigen ersetzt oder darüber gezeichnet wird.</translation>
    </message>
    <message>
        <source>Lets the handset tell a new broadcast from one that it has already shown.</source>
        <translation>Lässt das Handy einen neuen Broadcast von einem schon gezeigten unterscheiden.</translation>
    </message>
    <message>
        <source>Says in how large an area this counts as the same broadcast.</source>
        <translation>Sagt, in welchem Gebiet dies als derselbe Broadcast gilt.</translation>
    </message>
    <message>
        <source>The channel or topic, by which a handset chooses what to receive.</source>
        <translation>Der Kanal oder das Thema, nach dem ein Handy wählt, was es empfängt.</translation>
    </message>
    <message>
        <source>Lets the handset join the pages of one broadcast.</source>
        <translation>Lässt das Handy die Seiten eines Broadcasts zusammensetzen.</translation>
    </message>
    <message>
        <source>Lets the handset show only broadcasts in languages that its user reads.</source>
        <translation>Lässt das Handy nur Broadcasts in Sprachen zeigen, die sein Benutzer liest.</translation>
    </message>
    <message>
        <source>Holds the text or the data. No length field says where it ends.</source>
        <translation>Enthält den Text oder die Daten. Kein Längenfeld sagt, wo sie enden.</translation>
    </message>
    <message>
        <source>Bundles several items, such as a picture and its text, into one Nokia message.</source>
        <translation>Bündelt mehrere Einträge, etwa ein Bild und seinen Text, in einer Nokia-Nachricht.</translation>
    </message>
    <message>
        <source>Carries a picture in Nokia&apos;s format: a short header, and then the pixels.</source>
        <translation>Trägt ein Bild im Nokia-Format: einen kurzen Header, dann die Pixel.</translation>
    </message>
    <message>
        <source>Carries a ringing tone as a list of instructions, packed bit by bit.</source>
        <translation>Trägt einen Klingelton als Liste von Anweisungen, Bit für Bit gepackt.</translation>
    </message>
    <message>
        <source>Names the network on which the handset shows the logo.</source>
        <translation>Nennt das Netz, in dem das Handy das Logo zeigt.</translation>
    </message>
    <message>
        <source>Lines of text for an application on the handset to read.</source>
        <translation>Textzeilen, die eine Anwendung auf dem Handy liest.</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Files from Elsewhere</source>
        <translation>Dateien aus anderen Ordnern</translation>
    </message>
    <message>
        <source>&amp;Embed</source>
        <translation>&amp;Einbetten</translation>
    </message>
    <message numerus="yes">
        <source>“%1” names %n file(s) outside its folder. What is embedded becomes part of the message, and is saved and sent with it.</source>
        <translation>
            <numerusform>„%1“ nennt %n Datei außerhalb seines Ordners. Was eingebettet wird, wird Teil der Nachricht und mit ihr gespeichert und gesendet.</numerusform>
            <numerusform>„%1“ nennt %n Dateien außerhalb seines Ordners. Was eingebettet wird, wird Teil der Nachricht und mit ihr gespeichert und gesendet.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Fix</name>
    <message>
        <source>Leave them to the handset</source>
        <translation>Dem Handy überlassen</translation>
    </message>
    <message>
        <source>Send it as plain text</source>
        <translation>Als reinen Text senden</translation>
    </message>
    <message>
        <source>Choose its coding automatically</source>
        <translation>Codierung automatisch wählen</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Choose the alphabet automatically</source>
        <translation>Alphabet automatisch wählen</translation>
    </message>
    <message>
        <source>Switch to Extended EMS</source>
        <translation>Zu Erweitertem EMS wechseln</translation>
    </message>
    <message>
        <source>Allow full segments</source>
        <translation>Volle Segmente erlauben</translation>
    </message>
    <message>
        <source>Cut anywhere</source>
        <translation>Überall schneiden</translation>
    </message>
    <message>
        <source>Adapt to the target</source>
        <translation>An das Ziel anpassen</translation>
    </message>
    <message>
        <source>Raise the budget</source>
        <translation>Budget erhöhen</translation>
    </message>
</context>
<context>
    <name>Form</name>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuell</translation>
    </message>
    <message>
        <source>IMAP4</source>
        <translation>IMAP4</translation>
    </message>
    <message>
        <source>POP3</source>
        <translation>POP3</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Neue</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>Roman</source>
        <translation>Roman</translation>
    </message>
    <message>
        <source>Sans</source>
        <translation>Sans</translation>
    </message>
    <message>
        <source>Upon request</source>
        <translation>Auf Anforderung</translation>
    </message>
    <message>
        <source>During the next connection</source>
        <translation>Bei der nächsten Verbindung</translation>
    </message>
    <message>
        <source>Immediately</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>Basic</source>
        <translation>Wichtigste</translation>
    </message>
    <message>
        <source>PPP</source>
        <translation>PPP</translation>
    </message>
    <message>
        <source>PPPS</source>
        <translation>PPPS</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>Rückschritt</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Seven</source>
        <translation>Sieben</translation>
    </message>
    <message>
        <source>Eight</source>
        <translation>Acht</translation>
    </message>
    <message>
        <source>One</source>
        <translation>Eins</translation>
    </message>
    <message>
        <source>Two</source>
        <translation>Zwei</translation>
    </message>
    <message>
        <source>Carriage return</source>
        <translation>Wagenrücklauf</translation>
    </message>
    <message>
        <source>Line feed</source>
        <translation>Zeilenvorschub</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beides</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>Ungerade</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Autobauding</source>
        <translation>Automatische Baudrate</translation>
    </message>
    <message>
        <source>Fixed 9600 bit/s</source>
        <translation>Fest 9600 bit/s</translation>
    </message>
    <message>
        <source>Fixed 14400 bit/s</source>
        <translation>Fest 14400 bit/s</translation>
    </message>
    <message>
        <source>GET</source>
        <translation>GET</translation>
    </message>
    <message>
        <source>POST</source>
        <translation>POST</translation>
    </message>
    <message>
        <source>PUT</source>
        <translation>PUT</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Telefonnummer</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Benutzername</translation>
    </message>
    <message>
        <source>Ask for the password</source>
        <translation>Passwort abfragen</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Modem initialisation</source>
        <translation>Modeminitialisierung</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP-Adresse</translation>
    </message>
    <message>
        <source>Primary name server</source>
        <translation>Primärer Nameserver</translation>
    </message>
    <message>
        <source>Secondary name server</source>
        <translation>Sekundärer Nameserver</translation>
    </message>
    <message>
        <source>Network mask</source>
        <translation>Netzmaske</translation>
    </message>
    <message>
        <source>Default gateway</source>
        <translation>Standardgateway</translation>
    </message>
    <message>
        <source>HTTP proxy</source>
        <translation>HTTP-Proxy</translation>
    </message>
    <message>
        <source>HTTP proxy port</source>
        <translation>HTTP-Proxy-Port</translation>
    </message>
    <message>
        <source>Domains without proxy</source>
        <translation>Domains ohne Proxy</translation>
    </message>
    <message>
        <source>SSL proxy</source>
        <translation>SSL-Proxy</translation>
    </message>
    <message>
        <source>SSL proxy port</source>
        <translation>SSL-Proxy-Port</translation>
    </message>
    <message>
        <source>Login, or the name of its script</source>
        <translation>Anmeldung oder Name ihres Skripts</translation>
    </message>
    <message>
        <source>PPP compression</source>
        <translation>PPP-Komprimierung</translation>
    </message>
    <message>
        <source>Access point</source>
        <translation>Zugangspunkt</translation>
    </message>
    <message>
        <source>Own e-mail address</source>
        <translation>Eigene E-Mail-Adresse</translation>
    </message>
    <message>
        <source>Receiving host</source>
        <translation>Eingangsserver</translation>
    </message>
    <message>
        <source>Sending host</source>
        <translation>Ausgangsserver</translation>
    </message>
    <message>
        <source>Mailbox protocol</source>
        <translation>Postfachprotokoll</translation>
    </message>
    <message>
        <source>Mailbox name</source>
        <translation>Postfachname</translation>
    </message>
    <message>
        <source>Mailbox folder</source>
        <translation>Postfachordner</translation>
    </message>
    <message>
        <source>Copy to own address</source>
        <translation>Kopie an eigene Adresse</translation>
    </message>
    <message>
        <source>Delete fetched mail</source>
        <translation>Abgerufene E-Mails löschen</translation>
    </message>
    <message>
        <source>Fetch attachments</source>
        <translation>Anhänge abrufen</translation>
    </message>
    <message>
        <source>Headers to fetch</source>
        <translation>Abzurufende Header</translation>
    </message>
    <message>
        <source>MIME encoding</source>
        <translation>MIME-Codierung</translation>
    </message>
    <message>
        <source>Typeface</source>
        <translation>Schriftart</translation>
    </message>
    <message>
        <source>Send mail</source>
        <translation>E-Mails senden</translation>
    </message>
    <message>
        <source>Header fields to show</source>
        <translation>Angezeigte Header-Felder</translation>
    </message>
    <message>
        <source>URL</source>
        <translation>URL</translation>
    </message>
    <message>
        <source>Choose the access point automatically</source>
        <translation>Zugangspunkt automatisch wählen</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>File name</source>
        <translation>Dateiname</translation>
    </message>
    <message>
        <source>Type and version</source>
        <translation>Typ und Version</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Skript</translation>
    </message>
    <message>
        <source>Addition to the script</source>
        <translation>Zusatz zum Skript</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>Backspace key sends</source>
        <translation>Rücktaste sendet</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>Datenbits</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parität</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>Stoppbits</translation>
    </message>
    <message>
        <source>Local echo</source>
        <translation>Lokales Echo</translation>
    </message>
    <message>
        <source>Line end</source>
        <translation>Zeilenende</translation>
    </message>
    <message>
        <source>Local echo in incoming calls</source>
        <translation>Lokales Echo bei eingehenden Anrufen</translation>
    </message>
    <message>
        <source>Line end in incoming calls</source>
        <translation>Zeilenende bei eingehenden Anrufen</translation>
    </message>
    <message>
        <source>Default access point</source>
        <translation>Standardzugangspunkt</translation>
    </message>
    <message>
        <source>Server address</source>
        <translation>Serveradresse</translation>
    </message>
    <message>
        <source>Server port</source>
        <translation>Serverport</translation>
    </message>
    <message>
        <source>V.42bis compression</source>
        <translation>V.42bis-Komprimierung</translation>
    </message>
    <message>
        <source>Modem type</source>
        <translation>Modemtyp</translation>
    </message>
    <message>
        <source>Voice mailbox number</source>
        <translation>Mailboxnummer</translation>
    </message>
    <message>
        <source>Bookmark name</source>
        <translation>Lesezeichenname</translation>
    </message>
    <message>
        <source>HTTP method</source>
        <translation>HTTP-Methode</translation>
    </message>
    <message>
        <source>Further HTTP headers</source>
        <translation>Weitere HTTP-Header</translation>
    </message>
    <message>
        <source>HTTP body</source>
        <translation>HTTP-Inhalt</translation>
    </message>
    <message>
        <source>Internet access point</source>
        <translation>Internetzugangspunkt</translation>
    </message>
    <message>
        <source>Mail</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>Lesezeichen</translation>
    </message>
    <message>
        <source>Login script</source>
        <translation>Anmeldeskript</translation>
    </message>
    <message>
        <source>Message centre</source>
        <translation>SMS-Zentrale</translation>
    </message>
    <message>
        <source>Telnet</source>
        <translation>Telnet</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Terminal</translation>
    </message>
    <message>
        <source>Web browser</source>
        <translation>Webbrowser</translation>
    </message>
    <message>
        <source>FTP</source>
        <translation>FTP</translation>
    </message>
    <message>
        <source>Data connection</source>
        <translation>Datenverbindung</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>Automatic fetch</source>
        <translation>Automatischer Abruf</translation>
    </message>
    <message>
        <source>New messages</source>
        <translation>Neue Nachrichten</translation>
    </message>
    <message>
        <source>Words after the number</source>
        <translation>Text nach der Zahl</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Betreff</translation>
    </message>
    <message>
        <source>Size in lines or kB</source>
        <translation>Größe in Zeilen oder kB</translation>
    </message>
    <message>
        <source>Attachments</source>
        <translation>Anhänge</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>To</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Copy to</source>
        <translation>Kopie an</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Absender</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Antwort an</translation>
    </message>
    <message>
        <source>IMAP identifier</source>
        <translation>IMAP-Kennung</translation>
    </message>
    <message>
        <source>Validity of the identifier</source>
        <translation>Gültigkeit der Kennung</translation>
    </message>
    <message>
        <source>POP identifier</source>
        <translation>POP-Kennung</translation>
    </message>
    <message>
        <source>Server identifier</source>
        <translation>Serverkennung</translation>
    </message>
    <message>
        <source>New mail</source>
        <translation>Neue E-Mail</translation>
    </message>
    <message>
        <source>In hex</source>
        <translation>Hexadezimal</translation>
    </message>
    <message>
        <source>“%1” is not pairs of hex digits.</source>
        <translation>„%1“ besteht nicht aus Paaren von Hex-Ziffern.</translation>
    </message>
</context>
<context>
    <name>Format</name>
    <message>
        <source>PDUs in hex</source>
        <translation>PDUs in Hex</translation>
    </message>
    <message>
        <source>AT script</source>
        <translation>AT-Skript</translation>
    </message>
    <message>
        <source>Wireshark capture</source>
        <translation>Wireshark-Mitschnitt</translation>
    </message>
    <message>
        <source>SMPP submit_sm fields</source>
        <translation>SMPP-Felder (submit_sm)</translation>
    </message>
    <message>
        <source>Kannel parameters</source>
        <translation>Kannel-Parameter</translation>
    </message>
    <message>
        <source>Gammu backup</source>
        <translation>Gammu-Sicherung</translation>
    </message>
    <message>
        <source>the type of the address</source>
        <translation>den Adresstyp</translation>
    </message>
    <message>
        <source>the request for a status report</source>
        <translation>die Anforderung eines Statusberichts</translation>
    </message>
    <message>
        <source>the reply path</source>
        <translation>den Antwortpfad</translation>
    </message>
    <message>
        <source>this protocol identifier</source>
        <translation>diese Protokollkennung</translation>
    </message>
    <message>
        <source>all that this coding scheme says</source>
        <translation>einen Teil der Angaben dieses Codierungsschemas</translation>
    </message>
    <message>
        <source>this validity period</source>
        <translation>diese Gültigkeitsdauer</translation>
    </message>
    <message>
        <source>the request to reject duplicates</source>
        <translation>die Anforderung zum Abweisen von Duplikaten</translation>
    </message>
    <message>
        <source>the message reference</source>
        <translation>die Nachrichtenreferenz</translation>
    </message>
    <message>
        <source>the time zone</source>
        <translation>die Zeitzone</translation>
    </message>
    <message>
        <source>the flags for more messages and loop prevention</source>
        <translation>die Flags für weitere Nachrichten und Schleifenvermeidung</translation>
    </message>
    <message>
        <source>the service centre’s address</source>
        <translation>die Adresse der SMS-Zentrale</translation>
    </message>
    <message>
        <source>Relay messages (RP-DATA) in hex</source>
        <translation>Relay-Nachrichten (RP-DATA) in Hex</translation>
    </message>
    <message>
        <source>SMPP PDUs in hex</source>
        <translation>SMPP-PDUs in Hex</translation>
    </message>
    <message>
        <source>a sender</source>
        <translation>einen Absender</translation>
    </message>
    <message>
        <source>the exact status</source>
        <translation>den genauen Status</translation>
    </message>
    <message>
        <source>the user data of a status report</source>
        <translation>die Nutzdaten eines Statusberichts</translation>
    </message>
    <message>
        <source>the time stamp</source>
        <translation>den Zeitstempel</translation>
    </message>
    <message>
        <source>No wrapper</source>
        <translation>Keine Hülle</translation>
    </message>
    <message>
        <source>Relay message (RP-DATA, RP-ACK or RP-ERROR)</source>
        <translation>Relay-Nachricht (RP-DATA, RP-ACK oder RP-ERROR)</translation>
    </message>
    <message>
        <source>CP-DATA</source>
        <translation>CP-DATA</translation>
    </message>
    <message>
        <source>SMPP</source>
        <translation>SMPP</translation>
    </message>
    <message>
        <source>Cell Broadcast message of UMTS and LTE</source>
        <translation>Cell-Broadcast-Nachricht von UMTS und LTE</translation>
    </message>
    <message>
        <source>Earthquake or tsunami warning (ETWS)</source>
        <translation>Erdbeben- oder Tsunamiwarnung (ETWS)</translation>
    </message>
    <message>
        <source>one septet in each octet</source>
        <translation>ein Septett je Oktett</translation>
    </message>
    <message>
        <source>packed septets</source>
        <translation>gepackte Septette</translation>
    </message>
    <message>
        <source>text in Latin-1</source>
        <translation>Text in Latin-1</translation>
    </message>
</context>
<context>
    <name>Handset</name>
    <message>
        <source>%1 – lost.</source>
        <translation>%1 – geht verloren.</translation>
    </message>
    <message>
        <source>%1 – lost, since it travels as an extended object.</source>
        <translation>%1 – geht verloren, da als erweitertes Objekt übertragen.</translation>
    </message>
    <message>
        <source>A link shows as plain text.</source>
        <translation>Ein Link erscheint als reiner Text.</translation>
    </message>
    <message>
        <source>The text loses its styles.</source>
        <translation>Der Text verliert seine Formatierung.</translation>
    </message>
    <message>
        <source>The text loses its colours.</source>
        <translation>Der Text verliert seine Farben.</translation>
    </message>
    <message>
        <source>Letters from the national tables show as other characters.</source>
        <translation>Buchstaben aus den nationalen Tabellen erscheinen als andere Zeichen.</translation>
    </message>
    <message>
        <source>An object that must not be forwarded can be forwarded.</source>
        <translation>Ein Objekt mit Weiterleitungsverbot lässt sich weiterleiten.</translation>
    </message>
    <message>
        <source>A picture is %1 pixels wide, and the screen %2; it may be cut off.</source>
        <translation>Ein Bild ist %1 Pixel breit, das Display %2; es wird eventuell abgeschnitten.</translation>
    </message>
    <message>
        <source>A picture has %1 pixels; the handset keeps none of over %2.</source>
        <translation>Ein Bild hat %1 Pixel; das Handy behält keines mit mehr als %2.</translation>
    </message>
    <message numerus="yes">
        <source>The message has %n segment(s), and the handset may join only %1.</source>
        <translation>
            <numerusform>Die Nachricht hat %n Segment, und das Handy verkettet eventuell nur %1.</numerusform>
            <numerusform>Die Nachricht hat %n Segmente, und das Handy verkettet eventuell nur %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>text styles</source>
        <translation>Textformatierung</translation>
    </message>
    <message>
        <source>text colours</source>
        <translation>Textfarben</translation>
    </message>
    <message>
        <source>pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>animations</source>
        <translation>Animationen</translation>
    </message>
    <message>
        <source>predefined sounds</source>
        <translation>vordefinierte Klänge</translation>
    </message>
    <message>
        <source>melodies</source>
        <translation>Melodien</translation>
    </message>
    <message>
        <source>limits on forwarding</source>
        <translation>Weiterleitungsverbote</translation>
    </message>
    <message>
        <source>extended objects</source>
        <translation>erweiterte Objekte</translation>
    </message>
    <message>
        <source>drawings</source>
        <translation>Zeichnungen</translation>
    </message>
    <message>
        <source>links</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>national tables</source>
        <translation>nationale Tabellen</translation>
    </message>
    <message>
        <source>Nokia picture messages</source>
        <translation>Nokia-Bildmitteilungen</translation>
    </message>
    <message>
        <source>other Nokia messages</source>
        <translation>andere Nokia-Nachrichten</translation>
    </message>
    <message>
        <source>black and white</source>
        <translation>schwarzweiß</translation>
    </message>
    <message>
        <source>256 colours</source>
        <translation>256 Farben</translation>
    </message>
    <message>
        <source>4096 colours</source>
        <translation>4096 Farben</translation>
    </message>
    <message>
        <source>65,536 colours</source>
        <translation>65.536 Farben</translation>
    </message>
    <message>
        <source>full colour</source>
        <translation>Echtfarben</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1 (vermutet)</translation>
    </message>
    <message>
        <source>Screen: %1, %2</source>
        <translation>Display: %1, %2</translation>
    </message>
    <message numerus="yes">
        <source>Up to %n segment(s)</source>
        <translation>
            <numerusform>Bis zu %n Segment</numerusform>
            <numerusform>Bis zu %n Segmente</numerusform>
        </translation>
    </message>
    <message>
        <source>Has %1</source>
        <translation>Unterstützt %1</translation>
    </message>
    <message>
        <source>Assumed to have %1</source>
        <translation>Unterstützt vermutlich %1</translation>
    </message>
    <message>
        <source>Assumed to show only text</source>
        <translation>Zeigt vermutlich nur Text</translation>
    </message>
    <message>
        <source>Assumed to lack the rest</source>
        <translation>Der Rest fehlt vermutlich</translation>
    </message>
    <message>
        <source>alignment, sizes and underline</source>
        <translation>Ausrichtung, Größen und Unterstreichung</translation>
    </message>
    <message>
        <source>predefined animations</source>
        <translation>vordefinierte Animationen</translation>
    </message>
    <message>
        <source>predefined animations as stills</source>
        <translation>vordefinierte Animationen als Standbilder</translation>
    </message>
    <message>
        <source>joining of pieces</source>
        <translation>Zusammenfügen von Stücken</translation>
    </message>
    <message>
        <source>The text loses bold, italic and strikethrough.</source>
        <translation>Der Text verliert fett, kursiv und durchgestrichen.</translation>
    </message>
    <message>
        <source>%1 – arrives in separate pieces, which the handset does not join.</source>
        <translation>%1 – kommt in einzelnen Stücken an, die das Handy nicht zusammenfügt.</translation>
    </message>
    <message>
        <source>%1 – does not move.</source>
        <translation>%1 – bewegt sich nicht.</translation>
    </message>
</context>
<context>
    <name>Imaging</name>
    <message>
        <source>There is no picture to convert.</source>
        <translation>Es gibt kein Bild zum Umwandeln.</translation>
    </message>
    <message>
        <source>The crop of %1×%2 at %3, %4 lies outside the image, which is %5×%6.</source>
        <translation>Der Ausschnitt von %1×%2 bei %3, %4 liegt nicht im Bild, das %5×%6 groß ist.</translation>
    </message>
    <message>
        <source>A picture cannot be %1×%2: each side must be 1 to %3 pixels.</source>
        <translation>Ein Bild kann nicht %1×%2 groß sein: Jede Seite muss 1 bis %3 Pixel haben.</translation>
    </message>
    <message>
        <source>The number of frames must be 1 to %1, not %2.</source>
        <translation>Die Anzahl der Frames muss 1 bis %1 betragen, nicht %2.</translation>
    </message>
    <message>
        <source>The threshold must be 0 to 255, not %1.</source>
        <translation>Der Schwellenwert muss 0 bis 255 betragen, nicht %1.</translation>
    </message>
    <message>
        <source>The picture was scaled from %1×%2 to %3×%4: no side can be over %5 pixels.</source>
        <translation>Das Bild wurde von %1×%2 auf %3×%4 skaliert: Keine Seite darf mehr als %5 Pixel haben.</translation>
    </message>
    <message>
        <source>The picture was reduced to %1.</source>
        <translation>Das Bild wurde auf %1 reduziert.</translation>
    </message>
    <message>
        <source>This object (%1) has no pixels to write as an image.</source>
        <translation>Dieses Objekt (%1) hat keine Pixel, die sich als Bild schreiben ließen.</translation>
    </message>
    <message>
        <source>The %1 image could not be made: %2.</source>
        <translation>Das %1-Bild konnte nicht erzeugt werden: %2.</translation>
    </message>
    <message>
        <source>%1 holds one frame, so only the first of %2 was written. GIF holds them all.</source>
        <translation>%1 fasst nur einen Frame, daher wurde nur der erste von %2 geschrieben. GIF fasst alle.</translation>
    </message>
    <message>
        <source>%1 holds only black and white, so the other colours were dithered.</source>
        <translation>%1 kennt nur Schwarz und Weiß, daher wurden die anderen Farben per Dithering umgesetzt.</translation>
    </message>
    <message numerus="yes">
        <source>No size or depth of this picture can be sent in %n segment(s).</source>
        <translation>
            <numerusform>Dieses Bild lässt sich in keiner Größe oder Farbtiefe in %n Segment senden.</numerusform>
            <numerusform>Dieses Bild lässt sich in keiner Größe oder Farbtiefe in %n Segmenten senden.</numerusform>
        </translation>
    </message>
    <message>
        <source>The GIF image has no end mark, so frames may be missing after frame %1.</source>
        <translation>Das GIF-Bild hat keine Endmarke, daher fehlen nach Frame %1 eventuell Frames.</translation>
    </message>
    <message>
        <source>its header is wrong</source>
        <translation>sein Header ist fehlerhaft</translation>
    </message>
    <message>
        <source>it holds a block of no known kind</source>
        <translation>es enthält einen Block unbekannter Art</translation>
    </message>
    <message>
        <source>an extension block is wrong</source>
        <translation>ein Erweiterungsblock ist fehlerhaft</translation>
    </message>
    <message>
        <source>the header of a frame is wrong</source>
        <translation>der Header eines Frames ist fehlerhaft</translation>
    </message>
    <message>
        <source>a frame has no pixels</source>
        <translation>ein Frame hat keine Pixel</translation>
    </message>
    <message>
        <source>the pixels of a frame cannot be unpacked</source>
        <translation>die Pixel eines Frames lassen sich nicht entpacken</translation>
    </message>
    <message>
        <source>a pixel has a colour that is not in the palette</source>
        <translation>ein Pixel hat eine Farbe, die nicht in der Palette ist</translation>
    </message>
    <message>
        <source>it has no frames</source>
        <translation>es hat keine Frames</translation>
    </message>
    <message>
        <source>A GIF needs one or more frames of one size, with sides of 1 to 65535 pixels.</source>
        <translation>Ein GIF braucht einen oder mehrere gleich große Frames mit Seiten von 1 bis 65535 Pixeln.</translation>
    </message>
    <message>
        <source>A GIF holds delays of 0 to 655 seconds, and plays at most 65536 times or for ever.</source>
        <translation>Ein GIF erlaubt Framedauern von 0 bis 655 Sekunden und läuft höchstens 65536-mal oder endlos.</translation>
    </message>
    <message>
        <source>The GIF could not be made (giflib error %1).</source>
        <translation>Das GIF konnte nicht erzeugt werden (giflib-Fehler %1).</translation>
    </message>
    <message>
        <source>The %1 image cannot be read: %2.</source>
        <translation>Das %1-Bild ist nicht lesbar: %2.</translation>
    </message>
    <message>
        <source>The %1 image is cut short: the file ends before the picture does.</source>
        <translation>Das %1-Bild ist abgeschnitten: Die Datei endet vor dem Bildende.</translation>
    </message>
    <message>
        <source>its data is damaged, incomplete or of an unsupported kind</source>
        <translation>seine Daten sind beschädigt, unvollständig oder von nicht unterstützter Art</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>This is not a picture in any format that can be read.</source>
        <translation>Dies ist kein Bild in einem lesbaren Format.</translation>
    </message>
    <message>
        <source>The image is %1×%2 pixels, which is over the limit of %3 megapixels.</source>
        <translation>Das Bild hat %1×%2 Pixel und überschreitet die Grenze von %3 Megapixeln.</translation>
    </message>
    <message>
        <source>The frames, of %1×%2 pixels each, add up to more than the limit of %3 megapixels.</source>
        <translation>Die Frames mit je %1×%2 Pixeln überschreiten zusammen die Grenze von %3 Megapixeln.</translation>
    </message>
    <message>
        <source>The image has more than the limit of %1 frames.</source>
        <translation>Das Bild hat mehr als die erlaubten %1 Frames.</translation>
    </message>
    <message>
        <source>This %1 file holds several images; only the first was read.</source>
        <translation>Diese %1-Datei enthält mehrere Bilder; nur das erste wurde gelesen.</translation>
    </message>
    <message>
        <source>Only the first of the %1 frames was taken.</source>
        <translation>Nur der erste der %1 Frames wurde übernommen.</translation>
    </message>
    <message>
        <source>%1 frames were taken, evenly over time, in place of %2.</source>
        <translation>Es wurden %1 statt %2 Frames übernommen, gleichmäßig über die Zeit verteilt.</translation>
    </message>
    <message>
        <source>An animation has at most %1 frames; these were taken evenly from the %2.</source>
        <translation>Eine Animation hat höchstens %1 Frames; diese wurden gleichmäßig aus den %2 gewählt.</translation>
    </message>
    <message>
        <source>Frames were repeated to keep their timing: %1 frames of %2 ms in place of %3.</source>
        <translation>Frames wurden wiederholt, um den Zeitverlauf zu wahren: %1 Frames zu %2 ms statt %3.</translation>
    </message>
    <message>
        <source>Each frame shows for %1 ms in place of %2 ms: the delay is 100 to 1600 ms, in hundreds.</source>
        <translation>Jeder Frame erscheint %1 ms statt %2 ms: Die Dauer beträgt 100 bis 1600 ms, in Hunderterschritten.</translation>
    </message>
    <message>
        <source>Each frame shows for %1 ms in place of %2 to %3 ms: an animation has only one delay.</source>
        <translation>Jeder Frame erscheint %1 ms statt %2 bis %3 ms: Eine Animation hat nur eine Framedauer.</translation>
    </message>
    <message>
        <source>The animation plays %1 times in place of %2: no greater count can be sent.</source>
        <translation>Die Animation läuft %1-mal statt %2-mal: Eine höhere Zahl lässt sich nicht senden.</translation>
    </message>
    <message>
        <source>its data holds something that is not a number</source>
        <translation>seine Daten enthalten etwas, das keine Zahl ist</translation>
    </message>
    <message>
        <source>it has no data</source>
        <translation>es hat keine Daten</translation>
    </message>
    <message>
        <source>it defines no width and height</source>
        <translation>es definiert weder Breite noch Höhe</translation>
    </message>
    <message numerus="yes">
        <source>With the size, depth and frames that were asked for, the picture cannot be sent in %n segment(s).</source>
        <translation>
            <numerusform>Mit der verlangten Größe, Farbtiefe und Frame-Anzahl lässt sich das Bild nicht in %n Segment senden.</numerusform>
            <numerusform>Mit der verlangten Größe, Farbtiefe und Frame-Anzahl lässt sich das Bild nicht in %n Segmenten senden.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Instrument</name>
    <message>
        <source>Acoustic Grand Piano</source>
        <translation>Konzertflügel</translation>
    </message>
    <message>
        <source>Bright Acoustic Piano</source>
        <translation>Helles Klavier</translation>
    </message>
    <message>
        <source>Electric Grand Piano</source>
        <translation>Elektrischer Flügel</translation>
    </message>
    <message>
        <source>Honky-tonk Piano</source>
        <translation>Honky-Tonk-Klavier</translation>
    </message>
    <message>
        <source>Electric Piano 1</source>
        <translation>E-Piano 1</translation>
    </message>
    <message>
        <source>Electric Piano 2</source>
        <translation>E-Piano 2</translation>
    </message>
    <message>
        <source>Harpsichord</source>
        <translation>Cembalo</translation>
    </message>
    <message>
        <source>Clavi</source>
        <translation>Clavinet</translation>
    </message>
    <message>
        <source>Celesta</source>
        <translation>Celesta</translation>
    </message>
    <message>
        <source>Glockenspiel</source>
        <translation>Glockenspiel</translation>
    </message>
    <message>
        <source>Music Box</source>
        <translation>Spieldose</translation>
    </message>
    <message>
        <source>Vibraphone</source>
        <translation>Vibrafon</translation>
    </message>
    <message>
        <source>Marimba</source>
        <translation>Marimba</translation>
    </message>
    <message>
        <source>Xylophone</source>
        <translation>Xylofon</translation>
    </message>
    <message>
        <source>Tubular Bells</source>
        <translation>Röhrenglocken</translation>
    </message>
    <message>
        <source>Dulcimer</source>
        <translation>Hackbrett</translation>
    </message>
    <message>
        <source>Drawbar Organ</source>
        <translation>Zugriegelorgel</translation>
    </message>
    <message>
        <source>Percussive Organ</source>
        <translation>Perkussive Orgel</translation>
    </message>
    <message>
        <source>Rock Organ</source>
        <translation>Rockorgel</translation>
    </message>
    <message>
        <source>Church Organ</source>
        <translation>Kirchenorgel</translation>
    </message>
    <message>
        <source>Reed Organ</source>
        <translation>Harmonium</translation>
    </message>
    <message>
        <source>Accordion</source>
        <translation>Akkordeon</translation>
    </message>
    <message>
        <source>Harmonica</source>
        <translation>Mundharmonika</translation>
    </message>
    <message>
        <source>Tango Accordion</source>
        <translation>Bandoneon</translation>
    </message>
    <message>
        <source>Acoustic Guitar (nylon)</source>
        <translation>Akustikgitarre (Nylon)</translation>
    </message>
    <message>
        <source>Acoustic Guitar (steel)</source>
        <translation>Akustikgitarre (Stahl)</translation>
    </message>
    <message>
        <source>Electric Guitar (jazz)</source>
        <translation>E-Gitarre (Jazz)</translation>
    </message>
    <message>
        <source>Electric Guitar (clean)</source>
        <translation>E-Gitarre (clean)</translation>
    </message>
    <message>
        <source>Electric Guitar (muted)</source>
        <translation>E-Gitarre (gedämpft)</translation>
    </message>
    <message>
        <source>Overdriven Guitar</source>
        <translation>Übersteuerte Gitarre</translation>
    </message>
    <message>
        <source>Distortion Guitar</source>
        <translation>Verzerrte Gitarre</translation>
    </message>
    <message>
        <source>Guitar Harmonics</source>
        <translation>Gitarren-Flageolett</translation>
    </message>
    <message>
        <source>Acoustic Bass</source>
        <translation>Akustikbass</translation>
    </message>
    <message>
        <source>Electric Bass (finger)</source>
        <translation>E-Bass (Finger)</translation>
    </message>
    <message>
        <source>Electric Bass (pick)</source>
        <translation>E-Bass (Plektrum)</translation>
    </message>
    <message>
        <source>Fretless Bass</source>
        <translation>Bundloser Bass</translation>
    </message>
    <message>
        <source>Slap Bass 1</source>
        <translation>Slap-Bass 1</translation>
    </message>
    <message>
        <source>Slap Bass 2</source>
        <translation>Slap-Bass 2</translation>
    </message>
    <message>
        <source>Synth Bass 1</source>
        <translation>Synth-Bass 1</translation>
    </message>
    <message>
        <source>Synth Bass 2</source>
        <translation>Synth-Bass 2</translation>
    </message>
    <message>
        <source>Violin</source>
        <translation>Violine</translation>
    </message>
    <message>
        <source>Viola</source>
        <translation>Bratsche</translation>
    </message>
    <message>
        <source>Cello</source>
        <translation>Cello</translation>
    </message>
    <message>
        <source>Contrabass</source>
        <translation>Kontrabass</translation>
    </message>
    <message>
        <source>Tremolo Strings</source>
        <translation>Tremolo-Streicher</translation>
    </message>
    <message>
        <source>Pizzicato Strings</source>
        <translation>Pizzicato-Streicher</translation>
    </message>
    <message>
        <source>Orchestral Harp</source>
        <translation>Konzertharfe</translation>
    </message>
    <message>
        <source>Timpani</source>
        <translation>Pauken</translation>
    </message>
    <message>
        <source>String Ensemble 1</source>
        <translation>Streichensemble 1</translation>
    </message>
    <message>
        <source>String Ensemble 2</source>
        <translation>Streichensemble 2</translation>
    </message>
    <message>
        <source>Synth Strings 1</source>
        <translation>Synth-Streicher 1</translation>
    </message>
    <message>
        <source>Synth Strings 2</source>
        <translation>Synth-Streicher 2</translation>
    </message>
    <message>
        <source>Choir Aahs</source>
        <translation>Chor (Aah)</translation>
    </message>
    <message>
        <source>Voice Oohs</source>
        <translation>Stimme (Uuh)</translation>
    </message>
    <message>
        <source>Synth Voice</source>
        <translation>Synth-Stimme</translation>
    </message>
    <message>
        <source>Orchestra Hit</source>
        <translation>Orchesterschlag</translation>
    </message>
    <message>
        <source>Trumpet</source>
        <translation>Trompete</translation>
    </message>
    <message>
        <source>Trombone</source>
        <translation>Posaune</translation>
    </message>
    <message>
        <source>Tuba</source>
        <translation>Tuba</translation>
    </message>
    <message>
        <source>Muted Trumpet</source>
        <translation>Gedämpfte Trompete</translation>
    </message>
    <message>
        <source>French Horn</source>
        <translation>Waldhorn</translation>
    </message>
    <message>
        <source>Brass Section</source>
        <translation>Blechbläser</translation>
    </message>
    <message>
        <source>Synth Brass 1</source>
        <translation>Synth-Bläser 1</translation>
    </message>
    <message>
        <source>Synth Brass 2</source>
        <translation>Synth-Bläser 2</translation>
    </message>
    <message>
        <source>Soprano Sax</source>
        <translation>Sopransaxofon</translation>
    </message>
    <message>
        <source>Alto Sax</source>
        <translation>Altsaxofon</translation>
    </message>
    <message>
        <source>Tenor Sax</source>
        <translation>Tenorsaxofon</translation>
    </message>
    <message>
        <source>Baritone Sax</source>
        <translation>Baritonsaxofon</translation>
    </message>
    <message>
        <source>Oboe</source>
        <translation>Oboe</translation>
    </message>
    <message>
        <source>English Horn</source>
        <translation>Englischhorn</translation>
    </message>
    <message>
        <source>Bassoon</source>
        <translation>Fagott</translation>
    </message>
    <message>
        <source>Clarinet</source>
        <translation>Klarinette</translation>
    </message>
    <message>
        <source>Piccolo</source>
        <translation>Piccoloflöte</translation>
    </message>
    <message>
        <source>Flute</source>
        <translation>Querflöte</translation>
    </message>
    <message>
        <source>Recorder</source>
        <translation>Blockflöte</translation>
    </message>
    <message>
        <source>Pan Flute</source>
        <translation>Panflöte</translation>
    </message>
    <message>
        <source>Blown Bottle</source>
        <translation>Geblasene Flasche</translation>
    </message>
    <message>
        <source>Shakuhachi</source>
        <translation>Shakuhachi</translation>
    </message>
    <message>
        <source>Whistle</source>
        <translation>Pfeifen</translation>
    </message>
    <message>
        <source>Ocarina</source>
        <translation>Okarina</translation>
    </message>
    <message>
        <source>Lead 1 (square)</source>
        <translation>Lead 1 (Rechteck)</translation>
    </message>
    <message>
        <source>Lead 2 (sawtooth)</source>
        <translation>Lead 2 (Sägezahn)</translation>
    </message>
    <message>
        <source>Lead 3 (calliope)</source>
        <translation>Lead 3 (Dampforgel)</translation>
    </message>
    <message>
        <source>Lead 4 (chiff)</source>
        <translation>Lead 4 (Chiff)</translation>
    </message>
    <message>
        <source>Lead 5 (charang)</source>
        <translation>Lead 5 (Charang)</translation>
    </message>
    <message>
        <source>Lead 6 (voice)</source>
        <translation>Lead 6 (Stimme)</translation>
    </message>
    <message>
        <source>Lead 7 (fifths)</source>
        <translation>Lead 7 (Quinten)</translation>
    </message>
    <message>
        <source>Lead 8 (bass + lead)</source>
        <translation>Lead 8 (Bass + Lead)</translation>
    </message>
    <message>
        <source>Pad 1 (new age)</source>
        <translation>Pad 1 (New Age)</translation>
    </message>
    <message>
        <source>Pad 2 (warm)</source>
        <translation>Pad 2 (warm)</translation>
    </message>
    <message>
        <source>Pad 3 (polysynth)</source>
        <translation>Pad 3 (Polysynth)</translation>
    </message>
    <message>
        <source>Pad 4 (choir)</source>
        <translation>Pad 4 (Chor)</translation>
    </message>
    <message>
        <source>Pad 5 (bowed)</source>
        <translation>Pad 5 (gestrichen)</translation>
    </message>
    <message>
        <source>Pad 6 (metallic)</source>
        <translation>Pad 6 (metallisch)</translation>
    </message>
    <message>
        <source>Pad 7 (halo)</source>
        <translation>Pad 7 (Halo)</translation>
    </message>
    <message>
        <source>Pad 8 (sweep)</source>
        <translation>Pad 8 (Sweep)</translation>
    </message>
    <message>
        <source>FX 1 (rain)</source>
        <translation>FX 1 (Regen)</translation>
    </message>
    <message>
        <source>FX 2 (soundtrack)</source>
        <translation>FX 2 (Soundtrack)</translation>
    </message>
    <message>
        <source>FX 3 (crystal)</source>
        <translation>FX 3 (Kristall)</translation>
    </message>
    <message>
        <source>FX 4 (atmosphere)</source>
        <translation>FX 4 (Atmosphäre)</translation>
    </message>
    <message>
        <source>FX 5 (brightness)</source>
        <translation>FX 5 (Helligkeit)</translation>
    </message>
    <message>
        <source>FX 6 (goblins)</source>
        <translation>FX 6 (Kobolde)</translation>
    </message>
    <message>
        <source>FX 7 (echoes)</source>
        <translation>FX 7 (Echos)</translation>
    </message>
    <message>
        <source>FX 8 (sci-fi)</source>
        <translation>FX 8 (Sci-Fi)</translation>
    </message>
    <message>
        <source>Sitar</source>
        <translation>Sitar</translation>
    </message>
    <message>
        <source>Banjo</source>
        <translation>Banjo</translation>
    </message>
    <message>
        <source>Shamisen</source>
        <translation>Shamisen</translation>
    </message>
    <message>
        <source>Koto</source>
        <translation>Koto</translation>
    </message>
    <message>
        <source>Kalimba</source>
        <translation>Kalimba</translation>
    </message>
    <message>
        <source>Bagpipe</source>
        <translation>Dudelsack</translation>
    </message>
    <message>
        <source>Fiddle</source>
        <translation>Fiedel</translation>
    </message>
    <message>
        <source>Shanai</source>
        <translation>Shehnai</translation>
    </message>
    <message>
        <source>Tinkle Bell</source>
        <translation>Glöckchen</translation>
    </message>
    <message>
        <source>Agogo</source>
        <translation>Agogo</translation>
    </message>
    <message>
        <source>Steel Drums</source>
        <translation>Steeldrums</translation>
    </message>
    <message>
        <source>Woodblock</source>
        <translation>Holzblock</translation>
    </message>
    <message>
        <source>Taiko Drum</source>
        <translation>Taiko-Trommel</translation>
    </message>
    <message>
        <source>Melodic Tom</source>
        <translation>Melodisches Tom</translation>
    </message>
    <message>
        <source>Synth Drum</source>
        <translation>Synth-Trommel</translation>
    </message>
    <message>
        <source>Reverse Cymbal</source>
        <translation>Becken rückwärts</translation>
    </message>
    <message>
        <source>Guitar Fret Noise</source>
        <translation>Gitarren-Griffgeräusch</translation>
    </message>
    <message>
        <source>Breath Noise</source>
        <translation>Atemgeräusch</translation>
    </message>
    <message>
        <source>Seashore</source>
        <translation>Meeresrauschen</translation>
    </message>
    <message>
        <source>Bird Tweet</source>
        <translation>Vogelgezwitscher</translation>
    </message>
    <message>
        <source>Telephone Ring</source>
        <translation>Telefonklingeln</translation>
    </message>
    <message>
        <source>Helicopter</source>
        <translation>Hubschrauber</translation>
    </message>
    <message>
        <source>Applause</source>
        <translation>Applaus</translation>
    </message>
    <message>
        <source>Gunshot</source>
        <translation>Schuss</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Schlagzeug</translation>
    </message>
    <message>
        <source>Vibrator</source>
        <translation>Vibration</translation>
    </message>
</context>
<context>
    <name>Invocation</name>
    <message>
        <source>advice: %1</source>
        <translation>Tipp: %1</translation>
    </message>
    <message>
        <source>  position %1: %2</source>
        <translation>  Position %1: %2</translation>
    </message>
    <message>
        <source>Also say what this target or handset would lose.</source>
        <translation>Auch angeben, was bei diesem Ziel oder Handy verloren ginge.</translation>
    </message>
    <message>
        <source>Also list what each part of a document takes.</source>
        <translation>Auch auflisten, was jeder Teil eines Dokuments belegt.</translation>
    </message>
    <message>
        <source>Write one line of JSON for each message.</source>
        <translation>Je Nachricht eine Zeile JSON schreiben.</translation>
    </message>
    <message>
        <source>The width of a picture or a rendered drawing; alone, it keeps the proportions.</source>
        <translation>Die Breite eines Bildes oder einer gerenderten Zeichnung; allein angegeben, bleiben die Proportionen erhalten.</translation>
    </message>
    <message>
        <source>The picture&apos;s height; alone, it keeps the proportions.</source>
        <translation>Die Höhe des Bildes; allein angegeben, bleiben die Proportionen erhalten.</translation>
    </message>
    <message>
        <source>The part of the picture to take.</source>
        <translation>Der zu übernehmende Bildausschnitt.</translation>
    </message>
    <message>
        <source>mono, gray or color.</source>
        <translation>mono, gray oder color.</translation>
    </message>
    <message>
        <source>none, ordered or diffusion.</source>
        <translation>none, ordered oder diffusion.</translation>
    </message>
    <message>
        <source>0 to 255; higher is darker.</source>
        <translation>0 bis 255; höher ist dunkler.</translation>
    </message>
    <message>
        <source>How many frames to take, evenly over time.</source>
        <translation>Wie viele Frames übernommen werden, gleichmäßig über die Zeit verteilt.</translation>
    </message>
    <message>
        <source>a size and a place, such as 64x48+10+0</source>
        <translation>eine Größe mit Position, z. B. 64x48+10+0</translation>
    </message>
    <message>
        <source>a country code and a network code, such as 244-05</source>
        <translation>einen Ländercode und einen Netzcode wie 244-05</translation>
    </message>
    <message>
        <source>The file to read.</source>
        <translation>Die zu lesende Datei.</translation>
    </message>
    <message>
        <source>The file to write; its extension gives the format, and .ems.json a document.</source>
        <translation>Die zu schreibende Datei; ihre Endung bestimmt das Format, .ems.json ergibt ein Dokument.</translation>
    </message>
    <message>
        <source>The only MIDI channel to take, 1 to 16; a melody is its top voice.</source>
        <translation>Der einzige zu übernehmende MIDI-Kanal, 1 bis 16; eine Melodie ist seine Oberstimme.</translation>
    </message>
    <message>
        <source>The detail of a drawing: 0 gives the smallest, 100 the most exact.</source>
        <translation>Bei einer Zeichnung: 0 ist am kleinsten, 100 am genauesten.</translation>
    </message>
    <message>
        <source>The moment of a drawing that a .png shows, in milliseconds.</source>
        <translation>Der Zeitpunkt einer Zeichnung, den eine .png zeigt, in Millisekunden.</translation>
    </message>
    <message>
        <source>The SoundFont that a .wav is played with.</source>
        <translation>Der SoundFont, mit dem eine .wav gespielt wird.</translation>
    </message>
    <message>
        <source>Make the picture an operator logo for this network.</source>
        <translation>Das Bild zum Betreiberlogo für dieses Netz machen.</translation>
    </message>
    <message>
        <source>Reduce the object until it fits this many segments.</source>
        <translation>Die beste Qualität wählen, die in so viele Segmente passt.</translation>
    </message>
    <message>
        <source>The profile that --segments counts with: extended or basic.</source>
        <translation>Das Profil, mit dem --segments rechnet: extended oder basic.</translation>
    </message>
    <message>
        <source>One of: %1. The default is hex, one PDU a line.</source>
        <translation>Einer der Werte: %1. Standard ist hex, eine PDU je Zeile.</translation>
    </message>
    <message>
        <source>This format is not text; name a file with -o.</source>
        <translation>Dieses Format ist kein Text; geben Sie mit -o eine Datei an.</translation>
    </message>
    <message>
        <source>Whether the PDUs start with an SMSC prefix. By default this is detected.</source>
        <translation>Ob die PDUs mit einem SMSC-Präfix beginnen; sonst wird es ermittelt.</translation>
    </message>
    <message>
        <source>The type of the PDUs, one of: %1. By default it is detected.</source>
        <translation>Der Typ der PDUs, einer von: %1. Sonst wird er ermittelt.</translation>
    </message>
    <message>
        <source>Read USSD strings with this coding scheme: 15 for 7-bit, 72 for UCS-2.</source>
        <translation>USSD-Strings mit diesem Codierungsschema lesen: 15 für 7-Bit, 72 für UCS-2.</translation>
    </message>
    <message>
        <source>--ussd-dcs is only for USSD strings; other PDUs contain their coding scheme.</source>
        <translation>--ussd-dcs gilt für USSD-Strings; alles andere enthält sein eigenes Codierungsschema.</translation>
    </message>
    <message>
        <source>Broadcast pages and USSD strings have no SMSC prefix.</source>
        <translation>Broadcast-Seiten und USSD-Strings haben kein SMSC-Präfix.</translation>
    </message>
    <message>
        <source>A document, or - for standard input.</source>
        <translation>Ein Dokument oder - für die Standardeingabe.</translation>
    </message>
    <message>
        <source>Send this text, in place of a document.</source>
        <translation>Diesen Text statt eines Dokuments senden.</translation>
    </message>
    <message>
        <source>The address.</source>
        <translation>Die Adresse.</translation>
    </message>
    <message>
        <source>What the handset understands; “emsc profiles” lists the names.</source>
        <translation>Was das Handy versteht; „emsc profiles“ listet die Namen auf.</translation>
    </message>
    <message>
        <source>auto, national, gsm7, ucs2 or 8bit.</source>
        <translation>auto, national, gsm7, ucs2 oder 8bit.</translation>
    </message>
    <message>
        <source>The concatenation reference, 0 to 65535.</source>
        <translation>Die Verkettungsreferenz, 0 bis 65535.</translation>
    </message>
    <message>
        <source>Give either a document or --text.</source>
        <translation>Geben Sie entweder ein Dokument oder --text an.</translation>
    </message>
    <message>
        <source>After decompression, with bits counted from 0 again:</source>
        <translation>Entpackt, Bits neu gezählt:</translation>
    </message>
    <message>
        <source>Packet %1: %2</source>
        <translation>Paket %1: %2</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>  bit bits  field</source>
        <translation>  Bit Bits  Feld</translation>
    </message>
    <message>
        <source>Write one line of JSON for each PDU.</source>
        <translation>Je PDU eine Zeile JSON schreiben.</translation>
    </message>
    <message>
        <source>List each character of the text, as JSON always does.</source>
        <translation>Jedes Zeichen des Textes auflisten, wie es JSON immer tut.</translation>
    </message>
    <message>
        <source>Show the passwords of Internet settings among the fields.</source>
        <translation>Die Passwörter von Interneteinstellungen in den Feldern zeigen.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Write the result to FILE.</source>
        <translation>Das Ergebnis in FILE schreiben.</translation>
    </message>
    <message>
        <source>Usage: emsc %1</source>
        <translation>Aufruf: emsc %1</translation>
    </message>
    <message>
        <source>A file name is missing.</source>
        <translation>Ein Dateiname fehlt.</translation>
    </message>
    <message>
        <source>Unexpected argument “%1”.</source>
        <translation>Unerwartetes Argument „%1“.</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but takes %3.</source>
        <translation>--%1 ist „%2“, erwartet aber %3.</translation>
    </message>
    <message>
        <source>emsc %1: %2 See “emsc %1 --help”.</source>
        <translation>emsc %1: %2 Siehe „emsc %1 --help“.</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>einen der Werte: %1</translation>
    </message>
    <message>
        <source>a time such as 2026-03-14T15:09:26+01:00</source>
        <translation>eine Zeit wie 2026-03-14T15:09:26+01:00</translation>
    </message>
    <message>
        <source>At the first attempt the receiver is: ready, absent or full.</source>
        <translation>Zustand des Empfängers beim ersten Versuch: ready, absent oder full.</translation>
    </message>
    <message>
        <source>The first acknowledgement is lost, and the SUBMIT is repeated.</source>
        <translation>Die erste Bestätigung geht verloren, und das SUBMIT wird wiederholt.</translation>
    </message>
    <message>
        <source>How the receiver replies: none, plain, path or address.</source>
        <translation>Wie der Empfänger antwortet: none, plain, path oder address.</translation>
    </message>
    <message>
        <source>Ask the receiver for its formats of extended object.</source>
        <translation>Den Empfänger nach seinen Formaten für erweiterte Objekte fragen.</translation>
    </message>
    <message>
        <source>Do not ask for a status report.</source>
        <translation>Keinen Statusbericht anfordern.</translation>
    </message>
    <message>
        <source>When the journey starts.</source>
        <translation>Wann der Versand beginnt.</translation>
    </message>
    <message>
        <source>Write one line of JSON for each step.</source>
        <translation>Ein JSON-Objekt je Schritt.</translation>
    </message>
    <message>
        <source>Usage: emsc COMMAND [options]
Writes and reads rich SMS (EMS, 3GPP TS 23.040).

</source>
        <translation>Aufruf: emsc BEFEHL [Optionen]
Schreibt und liest multimediale SMS (EMS, 3GPP TS 23.040).

</translation>
    </message>
    <message>
        <source>“emsc COMMAND --help” lists a command&apos;s options.</source>
        <translation>„emsc BEFEHL --help“ listet die Optionen eines Befehls auf.</translation>
    </message>
    <message>
        <source>emsc: There is no command “%1”.</source>
        <translation>emsc: Es gibt keinen Befehl „%1“.</translation>
    </message>
    <message>
        <source>The argument “%1” is not UTF-8.</source>
        <translation>Das Argument „%1“ ist kein UTF-8.</translation>
    </message>
    <message>
        <source>In place of PDUS, a segment’s header; repeat it for each segment.</source>
        <translation>Statt PDUS der Header eines Segments; für jedes Segment wiederholen.</translation>
    </message>
    <message>
        <source>What follows the header; 7-bit text has a septet in each octet.</source>
        <translation>Was auf den Header folgt; 7-Bit-Text hat ein Septett je Oktett.</translation>
    </message>
    <message>
        <source>The body as text, in place of --body.</source>
        <translation>Dasselbe als Text, statt --body.</translation>
    </message>
    <message>
        <source>The body’s coding scheme: 0 for 7-bit (default), 4 for data, 8 for UCS-2.</source>
        <translation>Das Codierungsschema des Inhalts: 0 für 7-Bit (Standard), 4 für Daten, 8 für UCS-2.</translation>
    </message>
    <message>
        <source>The 7-bit body is packed, and starts with its fill bits.</source>
        <translation>Der 7-Bit-Inhalt ist gepackt und steht hinter seinen Füllbits.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but takes pairs of hex digits.</source>
        <translation>--%1 ist „%2“, erwartet aber Paare von Hex-Ziffern.</translation>
    </message>
    <message>
        <source>a number from 0 to 255, or from 0x00 to 0xFF</source>
        <translation>eine Zahl von 0 bis 255 oder von 0x00 bis 0xFF</translation>
    </message>
    <message>
        <source>--text goes with neither --body nor --packed.</source>
        <translation>--text ist weder mit --body noch mit --packed kombinierbar.</translation>
    </message>
    <message>
        <source>Give as many bodies as headers.</source>
        <translation>Geben Sie so viele Inhalte wie Header an.</translation>
    </message>
    <message>
        <source>--dcs and --packed are about --body, which is missing.</source>
        <translation>--dcs und --packed beziehen sich auf --body, das fehlt.</translation>
    </message>
    <message>
        <source>Give either a file, or a header and body.</source>
        <translation>Geben Sie entweder eine Datei oder Header und Inhalt an.</translation>
    </message>
    <message>
        <source>A file of PDUs or a document, or - for standard input.</source>
        <translation>Eine Datei mit PDUs, ein Dokument oder - für die Standardeingabe.</translation>
    </message>
    <message>
        <source>The moment that a .png shows, in milliseconds.</source>
        <translation>Der Zeitpunkt, den eine .png zeigt, in Millisekunden.</translation>
    </message>
    <message>
        <source>Which message of the file to take, counting from 1.</source>
        <translation>Welche von mehreren Nachrichten, ab 1 gezählt.</translation>
    </message>
    <message>
        <source>-o must name a file that ends in one of: .%1.</source>
        <translation>-o muss eine Datei mit einer dieser Endungen angeben: .%1.</translation>
    </message>
    <message>
        <source>a model that “emsc profiles” lists</source>
        <translation>ein Modell, das „emsc profiles“ auflistet</translation>
    </message>
    <message>
        <source>The modem’s serial port. There is no default.</source>
        <translation>Die serielle Schnittstelle des Modems. Es gibt keinen Standardwert.</translation>
    </message>
    <message>
        <source>The port’s speed; the default is %1.</source>
        <translation>Die Geschwindigkeit der Schnittstelle; Standard ist %1.</translation>
    </message>
    <message>
        <source>How long to wait for the network to take a segment.</source>
        <translation>Wie lange gewartet wird, bis das Netz ein Segment annimmt.</translation>
    </message>
    <message>
        <source>Send only these, such as 2,4-6.</source>
        <translation>Nur diese senden, z. B. 2,4-6.</translation>
    </message>
    <message>
        <source>Send without asking.</source>
        <translation>Ohne Rückfrage senden.</translation>
    </message>
    <message>
        <source>There is no terminal to confirm on; --yes sends without asking.</source>
        <translation>Es gibt kein Terminal zum Bestätigen; --yes sendet ohne Rückfrage.</translation>
    </message>
    <message numerus="yes">
        <source>Send %n segment(s) to %1 through %2? [y/N] </source>
        <translation>
            <numerusform>%n Segment über %2 an %1 senden? [y/N] </numerusform>
            <numerusform>%n Segmente über %2 an %1 senden? [y/N] </numerusform>
        </translation>
    </message>
    <message>
        <source>Sent segment %1 of %2</source>
        <translation>Segment %1 von %2 gesendet</translation>
    </message>
    <message>
        <source>%1, message reference %2</source>
        <translation>%1, Nachrichtenreferenz %2</translation>
    </message>
    <message>
        <source>emsc: To send what is left, repeat the command with --segments %1</source>
        <translation>emsc: Um den Rest zu senden, wiederholen Sie den Befehl mit --segments %1</translation>
    </message>
    <message>
        <source>numbers and ranges from 1 to %1</source>
        <translation>Zahlen und Bereiche von 1 bis %1</translation>
    </message>
    <message>
        <source>emsc: There is not enough memory for this input.</source>
        <translation>emsc: Für diese Eingabe reicht der Arbeitsspeicher nicht.</translation>
    </message>
    <message>
        <source>Go on even if the PDUs break a rule of the standard.</source>
        <translation>Fortfahren, auch wenn die PDUs eine Regel des Standards verletzen.</translation>
    </message>
    <message>
        <source>What happens while it waits: alert (and a retry), expire, or a command: delete, enquire, or cancel or enable the status report.</source>
        <translation>Was während des Wartens geschieht: alert (und ein neuer Versuch), expire oder ein Befehl: delete, enquire, oder cancel bzw. enable für den Statusbericht.</translation>
    </message>
    <message>
        <source>Segments: %1 in A, %2 in B.</source>
        <translation>Segmente: %1 in A, %2 in B.</translation>
    </message>
    <message>
        <source>No cut has moved.</source>
        <translation>Kein Schnitt ist gewandert.</translation>
    </message>
    <message>
        <source>Segment %1: %2</source>
        <translation>Segment %1: %2</translation>
    </message>
    <message>
        <source>Segment %1, %2</source>
        <translation>Segment %1, %2</translation>
    </message>
    <message>
        <source>Message %1</source>
        <translation>Nachricht %1</translation>
    </message>
    <message>
        <source>The document or file of PDUs to compare it with.</source>
        <translation>Womit verglichen wird.</translation>
    </message>
    <message>
        <source>Write one line of JSON for each message that differs.</source>
        <translation>Für jede abweichende Nachricht eine Zeile JSON schreiben.</translation>
    </message>
    <message>
        <source>Only one of the two can be standard input.</source>
        <translation>Nur eine der beiden kann die Standardeingabe sein.</translation>
    </message>
    <message>
        <source>The PDUs are the same.</source>
        <translation>Die PDUs sind gleich.</translation>
    </message>
    <message>
        <source>The messages are the same, but their PDUs come in another order or number.</source>
        <translation>Die Nachrichten sind gleich, aber Reihenfolge oder Zahl ihrer PDUs weichen ab.</translation>
    </message>
    <message>
        <source>Mark the sender&apos;s cuts, so that encoding keeps them.</source>
        <translation>Die Schnitte des Absenders markieren, damit das Codieren sie beibehält.</translation>
    </message>
    <message>
        <source>The most user data in a segment, 1 to 140.</source>
        <translation>Höchstmenge an Nutzdaten in einem Segment, 1 bis 140.</translation>
    </message>
    <message>
        <source>Cut text only between words.</source>
        <translation>Text nur zwischen Wörtern schneiden.</translation>
    </message>
    <message>
        <source>-100 to 100; 0 changes nothing.</source>
        <translation>-100 bis 100; 0 ändert nichts.</translation>
    </message>
    <message>
        <source>0 to 100; 0 changes nothing.</source>
        <translation>0 bis 100; 0 ändert nichts.</translation>
    </message>
    <message>
        <source>0 to 100, the default.</source>
        <translation>0 bis 100, die Vorgabe.</translation>
    </message>
    <message>
        <source>Fit within the 8 uncompressed segments that every receiver of extended EMS takes.</source>
        <translation>In die 8 unkomprimierten Segmente einpassen, die jeder Empfänger von erweitertem EMS annimmt.</translation>
    </message>
    <message>
        <source>Make a drawing of a picture, as an OUT of .wvg does.</source>
        <translation>Aus einem Bild eine Zeichnung machen, wie bei einem OUT mit .wvg.</translation>
    </message>
    <message>
        <source>The most segments for the whole message.</source>
        <translation>Die Höchstzahl der Segmente für die ganze Nachricht.</translation>
    </message>
    <message>
        <source>Do not keep the original of the object in a document.</source>
        <translation>Das Original des Objekts nicht im Dokument behalten.</translation>
    </message>
    <message>
        <source>What SMPP’s default alphabet is: gsm7 (a septet in each octet), packed or latin1. By default it is detected.</source>
        <translation>Was das Standardalphabet von SMPP ist: gsm7 (ein Septett je Oktett), packed oder latin1. Sonst wird es ermittelt.</translation>
    </message>
    <message>
        <source>The sender, for gateways: a number or a name.</source>
        <translation>Der Absender, für Gateways: eine Nummer oder ein Name.</translation>
    </message>
    <message>
        <source>For service centres that expect it, any of: packed (septets), sar (options for the part numbers), payload (message_payload) and data_sm, with commas between.</source>
        <translation>Für SMS-Zentralen, die es erwarten, beliebige von: packed (Septette), sar (Optionen für die Teilnummern), payload (message_payload) und data_sm, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>--smpp-style is for the format smpp-hex.</source>
        <translation>--smpp-style gilt für das Format smpp-hex.</translation>
    </message>
    <message>
        <source>Show each TPDU within its message of the relay layer.</source>
        <translation>Jede TPDU in ihrer Nachricht der Relay-Schicht zeigen.</translation>
    </message>
    <message>
        <source>The spreadsheet, saved as CSV, or - for standard input.</source>
        <translation>Die Tabelle, als CSV gespeichert, oder - für die Standardeingabe.</translation>
    </message>
    <message>
        <source>The column of the phone numbers; the default is “to”.</source>
        <translation>Die Spalte der Rufnummern; Vorgabe ist „to“.</translation>
    </message>
    <message>
        <source>--data must name a spreadsheet that was saved as CSV.</source>
        <translation>--data muss eine als CSV gespeicherte Tabelle nennen.</translation>
    </message>
    <message>
        <source>Only one of the two files can be standard input.</source>
        <translation>Nur eine der beiden Dateien kann die Standardeingabe sein.</translation>
    </message>
    <message>
        <source>the name of a column</source>
        <translation>den Namen einer Spalte</translation>
    </message>
    <message>
        <source>Make the .html or .pdf a page for a client, without PDUs.</source>
        <translation>Die .html oder .pdf als Seite für Kunden erstellen, ohne PDUs.</translation>
    </message>
    <message>
        <source>The heading of a proof or a .pdf, in place of the file&apos;s name.</source>
        <translation>Die Überschrift eines Korrekturabzugs oder einer .pdf, statt des Dateinamens.</translation>
    </message>
    <message>
        <source>The SoundFont for a .wav or a proof, in place of the packaged one.</source>
        <translation>Der SoundFont für eine .wav oder einen Korrekturabzug, statt des mitgelieferten.</translation>
    </message>
    <message>
        <source>Show the message on this model; “emsc profiles” lists them.</source>
        <translation>Die Nachricht auf diesem Modell zeigen; „emsc profiles“ listet die Modelle auf.</translation>
    </message>
    <message>
        <source>--handset needs -o to name a .png, an .html or a .pdf.</source>
        <translation>Für --handset muss -o eine .png, .html oder .pdf angeben.</translation>
    </message>
    <message>
        <source>--proof needs -o to name an .html or a .pdf.</source>
        <translation>Für --proof muss -o eine .html oder .pdf angeben.</translation>
    </message>
    <message>
        <source>--title needs --proof, or -o to name a .pdf.</source>
        <translation>Für --title ist --proof nötig, oder -o muss eine .pdf angeben.</translation>
    </message>
    <message>
        <source>Also write a line of JSON for each line that cannot be read.</source>
        <translation>Auch für jede unlesbare Zeile eine Zeile JSON schreiben.</translation>
    </message>
    <message>
        <source>The form of the file, one of: %1. By default it is detected.</source>
        <translation>Wie die Datei ihre PDUs enthält, eines von: %1. Sonst wird es ermittelt.</translation>
    </message>
    <message>
        <source>The wrapper around each PDU, one of: %1. By default it is detected.</source>
        <translation>Was jede PDU umgibt, eines von: %1. Sonst wird es ermittelt.</translation>
    </message>
    <message>
        <source>--smpp takes PORT or ADDRESS:PORT, such as %1.</source>
        <translation>--smpp erwartet PORT oder ADRESSE:PORT, etwa %1.</translation>
    </message>
    <message>
        <source>%1 Set EMSC_SMPP_PASSWORD.</source>
        <translation>%1 Setzen Sie EMSC_SMPP_PASSWORD.</translation>
    </message>
    <message>
        <source>Where to listen; the address is 127.0.0.1 unless one is given. Any other needs a password in EMSC_SMPP_PASSWORD.</source>
        <translation>Wo empfangen wird; ohne Angabe ist die Adresse 127.0.0.1. Jede andere braucht ein Passwort in EMSC_SMPP_PASSWORD.</translation>
    </message>
    <message>
        <source>End after this many messages.</source>
        <translation>Nach so vielen Nachrichten enden.</translation>
    </message>
    <message>
        <source>After this long without a segment, print the messages that lack parts; the default is %1.</source>
        <translation>Nach so langer Zeit ohne Segment die unvollständigen Nachrichten ausgeben; die Vorgabe ist %1.</translation>
    </message>
    <message>
        <source>emsc: Listening on %1</source>
        <translation>emsc: Empfang auf %1</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>Zeile %1, %2: %3</translation>
    </message>
    <message>
        <source>sent, message %1 of %2</source>
        <translation>gesendet, Nachricht %1 von %2</translation>
    </message>
    <message>
        <source>refused: %1</source>
        <translation>abgelehnt: %1</translation>
    </message>
    <message>
        <source>receipt: %1</source>
        <translation>Zustellbericht: %1</translation>
    </message>
    <message>
        <source>Note here what has been sent, and not beside the spreadsheet.</source>
        <translation>Hier vermerken, was gesendet wurde, statt neben der Tabelle.</translation>
    </message>
    <message>
        <source>Also send what has been sent before.</source>
        <translation>Auch senden, was schon gesendet wurde.</translation>
    </message>
    <message>
        <source>--%1 is for sending, with --device or --smpp.</source>
        <translation>--%1 dient dem Senden, mit --device oder --smpp.</translation>
    </message>
    <message>
        <source>The messages are either sent or written, not both.</source>
        <translation>Die Nachrichten werden entweder gesendet oder geschrieben, nicht beides.</translation>
    </message>
    <message>
        <source>To send rows from standard input, add --record FILE and --yes.</source>
        <translation>Um Zeilen aus der Standardeingabe zu senden, fügen Sie --record FILE und --yes hinzu.</translation>
    </message>
    <message>
        <source>emsc: To send them again, add --start-over.</source>
        <translation>emsc: Um sie erneut zu senden, fügen Sie --start-over hinzu.</translation>
    </message>
    <message>
        <source>emsc: These rows are left: %1. To send them, repeat the command without --start-over.</source>
        <translation>emsc: Diese Zeilen sind übrig: %1. Um sie zu senden, wiederholen Sie den Befehl ohne --start-over.</translation>
    </message>
    <message>
        <source>A file with PDUs in any form, such as hex, a log or a capture; - is standard input.</source>
        <translation>Eine Datei mit PDUs in beliebiger Form, etwa Hex, ein Protokoll oder ein Mitschnitt; - ist die Standardeingabe.</translation>
    </message>
    <message>
        <source>%1, message ID %2</source>
        <translation>%1, Nachrichten-ID %2</translation>
    </message>
    <message>
        <source>Receipt for segment %1: %2</source>
        <translation>Zustellbericht für Segment %1: %2</translation>
    </message>
    <message>
        <source>--%1 goes only with --%2.</source>
        <translation>--%1 gilt nur zusammen mit --%2.</translation>
    </message>
    <message>
        <source>--device must name the modem’s serial port, or --smpp a service centre.</source>
        <translation>--device muss die serielle Schnittstelle des Modems nennen oder --smpp eine SMS-Zentrale.</translation>
    </message>
    <message>
        <source>--smpp takes HOST:PORT, such as 127.0.0.1:%1.</source>
        <translation>--smpp erwartet HOST:PORT, etwa 127.0.0.1:%1.</translation>
    </message>
    <message>
        <source>--system-id must name the account.</source>
        <translation>--system-id muss das Konto nennen.</translation>
    </message>
    <message>
        <source>The service centre or gateway. There is no default.</source>
        <translation>Die SMS-Zentrale oder das Gateway. Es gibt keine Vorgabe.</translation>
    </message>
    <message>
        <source>The account there. Its password is read from EMSC_SMPP_PASSWORD.</source>
        <translation>Das Konto dort. Sein Passwort wird aus EMSC_SMPP_PASSWORD gelesen.</translation>
    </message>
    <message>
        <source>The account’s system_type, if it needs one.</source>
        <translation>Der system_type des Kontos, falls es einen braucht.</translation>
    </message>
    <message>
        <source>How long to wait for the receipts that a message asks for; the default is %1.</source>
        <translation>Wie lange auf angeforderte Zustellberichte gewartet wird; die Vorgabe ist %1.</translation>
    </message>
    <message>
        <source>Give either --device or --smpp.</source>
        <translation>Geben Sie entweder --device oder --smpp an.</translation>
    </message>
    <message>
        <source>emsc: Cancelling; interrupt again to stop without waiting for an answer.</source>
        <translation>emsc: Abbruch; erneut unterbrechen, um ohne Antwort zu stoppen.</translation>
    </message>
    <message>
        <source>emsc: Waiting for receipts; Ctrl+C ends the wait.</source>
        <translation>emsc: Warten auf Zustellberichte; Strg+C beendet das Warten.</translation>
    </message>
    <message>
        <source>Fail on a warning too.</source>
        <translation>Auch bei einer Warnung scheitern.</translation>
    </message>
    <message>
        <source>Write the files into FOLDER.</source>
        <translation>Die Dateien in FOLDER schreiben.</translation>
    </message>
    <message>
        <source>--%1 changes a document, but PDUs are kept as they are; “emsc decode” makes documents of them.</source>
        <translation>--%1 ändert ein Dokument, PDUs bleiben aber, wie sie sind; „emsc decode“ macht Dokumente daraus.</translation>
    </message>
    <message>
        <source>The address of the messages; by default %1.</source>
        <translation>Die Adresse der Nachrichten; Vorgabe ist %1.</translation>
    </message>
    <message>
        <source>-o must name a folder.</source>
        <translation>-o muss einen Ordner nennen.</translation>
    </message>
    <message>
        <source>a number of up to 20 digits</source>
        <translation>eine Nummer mit bis zu 20 Ziffern</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n message(s); %1 lists them.</source>
        <translation>
            <numerusform>%n Nachricht geschrieben; %1 führt sie auf.</numerusform>
            <numerusform>%n Nachrichten geschrieben; %1 führt sie auf.</numerusform>
        </translation>
    </message>
    <message>
        <source>Captured at %1</source>
        <translation>Mitgeschnitten am %1</translation>
    </message>
    <message>
        <source>“%1” is neither check nor worksheet.</source>
        <translation>„%1“ ist weder check noch worksheet.</translation>
    </message>
    <message>
        <source>--answers and -o are only for a worksheet.</source>
        <translation>--answers und -o gelten nur für ein Arbeitsblatt.</translation>
    </message>
    <message>
        <source>Name the steps that do not work, or make a worksheet as a PDF.</source>
        <translation>Die Schritte nennen, die nicht funktionieren, oder ein Arbeitsblatt als PDF erstellen.</translation>
    </message>
    <message>
        <source>A file NAME.lesson.json, or - for standard input.</source>
        <translation>Eine Datei NAME.lesson.json oder - für die Standardeingabe.</translation>
    </message>
    <message>
        <source>Fill in the answers of the worksheet.</source>
        <translation>Die Antworten in das Arbeitsblatt eintragen.</translation>
    </message>
</context>
<context>
    <name>Journey</name>
    <message>
        <source>A journey starts with an SMS-SUBMIT, and this is: %1.</source>
        <translation>Ein Versandweg beginnt mit einem SMS-SUBMIT, dies ist aber: %1.</translation>
    </message>
    <message>
        <source>part %1 of %2</source>
        <translation>Teil %1 von %2</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>The sender hands it to the service centre, under reference %1.</source>
        <translation>Der Absender übergibt die Nachricht der SMS-Zentrale, unter der Referenz %1.</translation>
    </message>
    <message>
        <source>The centre has stored it, and says when.</source>
        <translation>Die Zentrale hat sie gespeichert und meldet, wann.</translation>
    </message>
    <message>
        <source>The centre has stored it, but this answer is lost on the way.</source>
        <translation>Die Zentrale hat sie gespeichert, doch diese Antwort geht unterwegs verloren.</translation>
    </message>
    <message>
        <source>again</source>
        <translation>erneut</translation>
    </message>
    <message>
        <source>With no answer the sender repeats it, with the same reference and TP-RD set.</source>
        <translation>Mangels Antwort wiederholt der Absender sie, mit derselben Referenz und gesetztem TP-RD.</translation>
    </message>
    <message>
        <source>The centre holds it already and rejects the copy, so it arrives only once.</source>
        <translation>Die Zentrale hat sie bereits und weist die Kopie ab, sodass sie nur einmal ankommt.</translation>
    </message>
    <message>
        <source>The sender asked what becomes of reference %1, and is told.</source>
        <translation>Der Absender wollte wissen, was aus Referenz %1 wird, und erfährt es.</translation>
    </message>
    <message>
        <source>The sender acknowledges the status report, as it would a message.</source>
        <translation>Der Absender bestätigt den Statusbericht wie eine Nachricht.</translation>
    </message>
    <message>
        <source>The receiver is switched off. The network notes that this centre has a message waiting.</source>
        <translation>Der Empfänger ist ausgeschaltet. Das Netz vermerkt, dass in dieser Zentrale eine Nachricht wartet.</translation>
    </message>
    <message>
        <source>The centre tries to deliver it.</source>
        <translation>Die Zentrale versucht, die Nachricht zuzustellen.</translation>
    </message>
    <message>
        <source>The receiver has no room. The network notes that this centre has a message waiting.</source>
        <translation>Der Empfänger hat keinen Platz. Das Netz vermerkt, dass in dieser Zentrale eine Nachricht wartet.</translation>
    </message>
    <message>
        <source>Given up</source>
        <translation>Aufgegeben</translation>
    </message>
    <message>
        <source>The sender asked for a single attempt.</source>
        <translation>Der Absender hat einen einzigen Versuch verlangt.</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>The receiver has room again, and the network alerts the centre. This step has no TPDU.</source>
        <translation>Der Empfänger hat wieder Platz, und das Netz meldet es der Zentrale. Dies ist keine TPDU.</translation>
    </message>
    <message>
        <source>The receiver is back, and the network alerts the centre. This step has no TPDU.</source>
        <translation>Der Empfänger ist wieder erreichbar, und das Netz meldet es der Zentrale. Dies ist keine TPDU.</translation>
    </message>
    <message>
        <source>Validity ends</source>
        <translation>Gültigkeit endet</translation>
    </message>
    <message>
        <source>The message has waited as long as it may, and the centre drops it.</source>
        <translation>Die Nachricht hat so lange gewartet, wie sie darf, und die Zentrale verwirft sie.</translation>
    </message>
    <message>
        <source>delete</source>
        <translation>löschen</translation>
    </message>
    <message>
        <source>The sender takes back what it sent under reference %1.</source>
        <translation>Der Absender nimmt zurück, was er unter der Referenz %1 gesendet hat.</translation>
    </message>
    <message>
        <source>The centre has deleted it.</source>
        <translation>Die Zentrale hat die Nachricht gelöscht.</translation>
    </message>
    <message>
        <source>The centre passes the user data on, with the sender&apos;s address and the time when it took it.</source>
        <translation>Die Zentrale gibt die Nutzdaten weiter, mit der Adresse des Absenders und dem Zeitpunkt der Annahme.</translation>
    </message>
    <message>
        <source>The receiver has stored it.</source>
        <translation>Der Empfänger hat die Nachricht gespeichert.</translation>
    </message>
    <message>
        <source>The receiver answers the data request with the formats of extended object that it has.</source>
        <translation>Der Empfänger beantwortet die Datenanfrage mit seinen Formaten für erweiterte Objekte.</translation>
    </message>
    <message>
        <source>reply</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>The receiver replies to the sender, through its own default centre.</source>
        <translation>Der Empfänger antwortet dem Absender über seine eigene Standardzentrale.</translation>
    </message>
    <message>
        <source>The reply goes to %1, as the reply address element asks, and not to the sender.</source>
        <translation>Die Antwort geht an %1, wie es das Element „Antwortadresse“ verlangt, und nicht an den Absender.</translation>
    </message>
    <message>
        <source>TP-RP was set, so the reply goes through the sender&apos;s centre, which is named before the TPDU.</source>
        <translation>TP-RP war gesetzt, daher läuft die Antwort über die Zentrale des Absenders, die vor der TPDU genannt ist.</translation>
    </message>
    <message>
        <source>The reply arrives like any other message.</source>
        <translation>Die Antwort kommt an wie jede andere Nachricht.</translation>
    </message>
    <message>
        <source>The reply is stored.</source>
        <translation>Die Antwort wird gespeichert.</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Absender</translation>
    </message>
    <message>
        <source>Service centre</source>
        <translation>SMS-Zentrale</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>Reply address</source>
        <translation>Antwortadresse</translation>
    </message>
    <message>
        <source>The receiver acknowledges a message of type 0 and discards it, so it needs no room.</source>
        <translation>Der Empfänger bestätigt eine Nachricht vom Typ 0 und verwirft sie; sie braucht also keinen Platz.</translation>
    </message>
    <message>
        <source>The receiver shows a message of class 0 at once and acknowledges it, with or without room.</source>
        <translation>Der Empfänger zeigt eine Nachricht der Klasse 0 sofort und bestätigt sie, mit oder ohne Platz.</translation>
    </message>
    <message>
        <source>The receiver sets its indicator and discards the text, so it needs no room.</source>
        <translation>Der Empfänger setzt seine Anzeige und verwirft den Text; er braucht also keinen Platz.</translation>
    </message>
    <message>
        <source>enquiry</source>
        <translation>Abfrage</translation>
    </message>
    <message>
        <source>The sender asks what has become of reference %1.</source>
        <translation>Der Absender fragt, was aus Referenz %1 geworden ist.</translation>
    </message>
    <message>
        <source>The centre has found it, and will report.</source>
        <translation>Die Zentrale hat die Nachricht gefunden und wird berichten.</translation>
    </message>
    <message>
        <source>cancel report</source>
        <translation>Bericht abbestellen</translation>
    </message>
    <message>
        <source>The sender no longer wants a status report on reference %1.</source>
        <translation>Der Absender will keinen Statusbericht zu Referenz %1 mehr.</translation>
    </message>
    <message>
        <source>The centre will send none.</source>
        <translation>Die Zentrale wird keinen senden.</translation>
    </message>
    <message>
        <source>enable report</source>
        <translation>Bericht anfordern</translation>
    </message>
    <message>
        <source>The sender now wants a status report on reference %1.</source>
        <translation>Der Absender will nun einen Statusbericht zu Referenz %1.</translation>
    </message>
    <message>
        <source>The centre will send one.</source>
        <translation>Die Zentrale wird einen senden.</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Verworfen</translation>
    </message>
    <message>
        <source>A handset may not send a device trigger, so the centre discards it.</source>
        <translation>Ein Handy darf keinen Geräteauslöser senden; die Zentrale verwirft ihn daher.</translation>
    </message>
    <message>
        <source>The standard does not say how the centre answers; this one refuses the protocol identifier.</source>
        <translation>Der Standard sagt nicht, wie die Zentrale antwortet; diese lehnt die Protokollkennung ab.</translation>
    </message>
    <message>
        <source>The sender is told what became of reference %1 and, as it asked, not of the other parts.</source>
        <translation>Der Absender erfährt, was aus Referenz %1 wurde, und wie gewünscht nichts über die anderen Teile.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>The receiver tells the network that it has room again.</source>
        <translation>Der Empfänger meldet dem Netz, dass er wieder Platz hat.</translation>
    </message>
    <message>
        <source>The network confirms that, under the same reference.</source>
        <translation>Das Netz bestätigt das, unter derselben Referenz.</translation>
    </message>
    <message>
        <source>The PDUs go as they are, and lack what this journey needs: %1.</source>
        <translation>Die PDUs gehen, wie sie sind, und ihnen fehlt, was dieser Versandweg braucht: %1.</translation>
    </message>
    <message>
        <source>A journey takes at most %1 PDUs.</source>
        <translation>Ein Versandweg nimmt höchstens %1 PDUs.</translation>
    </message>
    <message>
        <source>PDU %1</source>
        <translation>PDU %1</translation>
    </message>
    <message>
        <source>The sender hands it to the service centre.</source>
        <translation>Der Absender übergibt sie der SMS-Zentrale.</translation>
    </message>
    <message>
        <source>The centre cannot use this PDU, and refuses it.</source>
        <translation>Die Zentrale kann diese PDU nicht verwenden und lehnt sie ab.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n PDU(s) of other types than SMS-SUBMIT.</source>
        <translation>
            <numerusform>%n PDU eines anderen Typs als SMS-SUBMIT wurde ausgelassen.</numerusform>
            <numerusform>%n PDUs anderer Typen als SMS-SUBMIT wurden ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The PDUs go as they are, and they ask for a status report.</source>
        <translation>Die PDUs gehen, wie sie sind, und sie verlangen einen Statusbericht.</translation>
    </message>
</context>
<context>
    <name>KeyList</name>
    <message>
        <source>Keys</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>In this window</source>
        <translation>In diesem Fenster</translation>
    </message>
    <message>
        <source>Outside the menus</source>
        <translation>Außerhalb der Menüs</translation>
    </message>
    <message>
        <source>These are the keys of the window from which you opened the help. Each editor has a list of its own.</source>
        <translation>Dies sind die Tastenkürzel des Fensters, aus dem Sie die Hilfe geöffnet haben. Jeder Editor hat eine eigene Liste.</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>German</source>
        <translation>Deutsch</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Englisch</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>Italienisch</translation>
    </message>
    <message>
        <source>French</source>
        <translation>Französisch</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>Spanisch</translation>
    </message>
    <message>
        <source>Dutch</source>
        <translation>Niederländisch</translation>
    </message>
    <message>
        <source>Swedish</source>
        <translation>Schwedisch</translation>
    </message>
    <message>
        <source>Danish</source>
        <translation>Dänisch</translation>
    </message>
    <message>
        <source>Portuguese</source>
        <translation>Portugiesisch</translation>
    </message>
    <message>
        <source>Finnish</source>
        <translation>Finnisch</translation>
    </message>
    <message>
        <source>Norwegian</source>
        <translation>Norwegisch</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griechisch</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Türkisch</translation>
    </message>
    <message>
        <source>Hungarian</source>
        <translation>Ungarisch</translation>
    </message>
    <message>
        <source>Polish</source>
        <translation>Polnisch</translation>
    </message>
    <message>
        <source>Czech</source>
        <translation>Tschechisch</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebräisch</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Arabisch</translation>
    </message>
    <message>
        <source>Russian</source>
        <translation>Russisch</translation>
    </message>
    <message>
        <source>Icelandic</source>
        <translation>Isländisch</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Bengali</source>
        <translation>Bengalisch</translation>
    </message>
    <message>
        <source>Gujarati</source>
        <translation>Gujarati</translation>
    </message>
    <message>
        <source>Hindi</source>
        <translation>Hindi</translation>
    </message>
    <message>
        <source>Kannada</source>
        <translation>Kannada</translation>
    </message>
    <message>
        <source>Malayalam</source>
        <translation>Malayalam</translation>
    </message>
    <message>
        <source>Oriya</source>
        <translation>Oriya</translation>
    </message>
    <message>
        <source>Punjabi</source>
        <translation>Panjabi</translation>
    </message>
    <message>
        <source>Tamil</source>
        <translation>Tamil</translation>
    </message>
    <message>
        <source>Telugu</source>
        <translation>Telugu</translation>
    </message>
    <message>
        <source>Urdu</source>
        <translation>Urdu</translation>
    </message>
</context>
<context>
    <name>Lesson</name>
    <message>
        <source>Seven bits into eight</source>
        <translation>Sieben Bit in acht</translation>
    </message>
    <message>
        <source>Why 160 becomes 153</source>
        <translation>Warum aus 160 nur 153 werden</translation>
    </message>
    <message>
        <source>What one emoji costs</source>
        <translation>Was ein Emoji kostet</translation>
    </message>
    <message>
        <source>Styles across a cut</source>
        <translation>Formatierung am Schnitt</translation>
    </message>
    <message>
        <source>A melody</source>
        <translation>Eine Melodie</translation>
    </message>
    <message>
        <source>Extended objects and compression</source>
        <translation>Erweiterte Objekte und Komprimierung</translation>
    </message>
    <message>
        <source>A vector drawing</source>
        <translation>Eine Vektorzeichnung</translation>
    </message>
    <message>
        <source>A lost segment</source>
        <translation>Ein verlorenes Segment</translation>
    </message>
    <message>
        <source>The journey</source>
        <translation>Der Versandweg</translation>
    </message>
    <message>
        <source>The anatomy of a PDU</source>
        <translation>Der Aufbau einer PDU</translation>
    </message>
    <message>
        <source>A handset sends a short message as a **protocol data unit**, or **PDU**: a row of **octets** of 8 bits, shown here in hex.

This PDU has 19 octets, and only the last 5 say “Hello”. The others tell the network what to do with it.

The standard 3GPP TS 23.040 defines each **field** in a numbered **clause**.</source>
        <translation>Ein Handy sendet eine Kurznachricht als **Protocol Data Unit**, kurz **PDU**: eine Reihe von **Oktetten** zu 8 Bit, hier hexadezimal gezeigt.

Diese PDU hat 19 Oktette, und nur die letzten 5 sagen „Hello“. Die anderen sagen dem Netz, was damit zu tun ist.

Die Norm 3GPP TS 23.040 definiert jedes **Feld** in einem nummerierten **Abschnitt**.</translation>
    </message>
    <message>
        <source>The names of the fields start with **TP**, for transfer protocol. The leading 00 is no such field: it only tells a modem to use its usual service centre.

The next octet holds flags and the message type indicator, **TP-MTI** (clause 9.2.3.1). Its 2 bits say that this PDU is an **SMS-SUBMIT**, a message that leaves a handset.</source>
        <translation>Die Namen der Felder beginnen mit **TP** für Transferprotokoll. Die führende 00 ist kein solches Feld: Sie sagt einem Modem nur, dass es seine übliche SMS-Zentrale nehmen soll.

Das nächste Oktett enthält Flags und den Nachrichtentyp, **TP-MTI** (Abschnitt 9.2.3.1). Seine 2 Bit sagen, dass diese PDU ein **SMS-SUBMIT** ist, also eine Nachricht, die ein Handy verlässt.</translation>
    </message>
    <message>
        <source>The destination address, **TP-DA** (clause 9.2.3.8), starts with the number of digits and the type of the address.

The digits go two to an octet, and each pair is swapped: 15 is written as 51. An F fills the last octet.</source>
        <translation>Die Zieladresse, **TP-DA** (Abschnitt 9.2.3.8), beginnt mit der Zahl der Ziffern und dem Typ der Adresse.

Je zwei Ziffern teilen sich ein Oktett, und jedes Paar ist vertauscht: 15 wird als 51 geschrieben. Ein F füllt das letzte Oktett.</translation>
    </message>
    <message>
        <source>How many digits does this address have?</source>
        <translation>Wie viele Ziffern hat diese Adresse?</translation>
    </message>
    <message>
        <source>Its first octet is hex 0B. Write that in decimal.</source>
        <translation>Ihr erstes Oktett ist hex 0B. Schreiben Sie das dezimal.</translation>
    </message>
    <message>
        <source>Hex 0B is 11. The plus sign is no digit: it is in the type of the address.</source>
        <translation>Hex 0B ist 11. Das Pluszeichen ist keine Ziffer: Es steckt im Typ der Adresse.</translation>
    </message>
    <message>
        <source>The message itself is the **user data**, **TP-UD** (clause 9.2.3.24). The user data length, **TP-UDL**, stands just before it.

The same octets could be Latin letters, Chinese characters or data for a program. The receiver must be told which.</source>
        <translation>Die Nachricht selbst sind die **Nutzdaten**, **TP-UD** (Abschnitt 9.2.3.24). Ihre Länge, **TP-UDL**, steht direkt davor.

Dieselben Oktette könnten lateinische Buchstaben, chinesische Zeichen oder Daten für ein Programm sein. Der Empfänger muss erfahren, was davon gilt.</translation>
    </message>
    <message>
        <source>Find the field that names the alphabet.</source>
        <translation>Finden Sie das Feld, das das Alphabet nennt.</translation>
    </message>
    <message>
        <source>It stands just before TP-UDL.</source>
        <translation>Es steht direkt vor TP-UDL.</translation>
    </message>
    <message>
        <source>This is the data coding scheme, **TP-DCS** (clause 9.2.3.10).</source>
        <translation>Das ist das Datencodierungsschema, **TP-DCS** (Abschnitt 9.2.3.10).</translation>
    </message>
    <message>
        <source>The Enhanced Messaging Service, **EMS**, adds styles, pictures and sounds. They go into a **user data header** (**UDH**) at the start of TP-UD. The flag **TP-UDHI** says that there is one.

The header is a list of **information elements**. Each has an identifier (**IEI**), a length (**IEDL**) and data, so a handset can skip one that it does not know.</source>
        <translation>Der Enhanced Messaging Service, **EMS**, bringt Formatierungen, Bilder und Klänge. Sie stehen im **User Data Header** (**UDH**) am Anfang von TP-UD. Das Flag **TP-UDHI** sagt, dass es einen gibt.

Der Header ist eine Liste von **Informationselementen**. Jedes hat eine Kennung (**IEI**), eine Länge (**IEDL**) und Daten, sodass ein Handy ein unbekanntes überspringen kann.</translation>
    </message>
    <message>
        <source>Find the flag TP-UDHI.</source>
        <translation>Finden Sie das Flag TP-UDHI.</translation>
    </message>
    <message>
        <source>Open the field “First octet”.</source>
        <translation>Öffnen Sie das Feld „Erstes Oktett“.</translation>
    </message>
    <message>
        <source>Without this bit, a handset would read the header as text.</source>
        <translation>Ohne dieses Bit würde ein Handy den Header als Text lesen.</translation>
    </message>
    <message>
        <source>Most text is sent in the **GSM 7-bit default alphabet** (GSM 03.38, clause 6.2.1). It has 128 codes, so a character needs only 7 bits, which are called a **septet**.

The chart shows “H”. Its column and its row give the septet 1001000.</source>
        <translation>Der meiste Text wird im **GSM-7-Bit-Standardalphabet** gesendet (GSM 03.38, Abschnitt 6.2.1). Es hat 128 Codes, also braucht ein Zeichen nur 7 Bit, ein **Septett**.

Die Tabelle zeigt „H“. Spalte und Zeile ergeben das Septett 1001000.</translation>
    </message>
    <message>
        <source>A septet leaves the top bit of its octet free, and that bit is not wasted. The “i” puts its lowest bit there, and its other 6 start the next octet. This is called **packing**.

So the first octet is hex C8, although “H” alone would be 48.</source>
        <translation>Ein Septett lässt das oberste Bit seines Oktetts frei, und dieses Bit wird genutzt. Das „i“ legt sein unterstes Bit dorthin, und seine anderen 6 beginnen das nächste Oktett. Das heißt **Packen**.

Darum ist das erste Oktett hex C8, obwohl „H“ allein 48 wäre.</translation>
    </message>
    <message>
        <source>Each septet reaches one bit further back than the last, until a whole septet fits into the room that was saved.

The final “e” needs no octet of its own: 8 characters take 7 octets.</source>
        <translation>Jedes Septett reicht ein Bit weiter zurück als das vorige, bis ein ganzes Septett in den gesparten Platz passt.

Das letzte „e“ braucht kein eigenes Oktett: 8 Zeichen belegen 7 Oktette.</translation>
    </message>
    <message>
        <source>Press the play button of the chart to watch the septets go in.</source>
        <translation>Drücken Sie die Wiedergabetaste des Diagramms, und sehen Sie zu, wie die Septette eingefügt werden.</translation>
    </message>
    <message>
        <source>How does the receiver know whether the last bits are a character or just left over? The user data length, **TP-UDL** (clause 9.2.3.16), tells it.

In this alphabet TP-UDL counts septets, so it says 8, although only 7 octets follow.</source>
        <translation>Woher weiß der Empfänger, ob die letzten Bits ein Zeichen oder nur übrig sind? Die Länge der Nutzdaten, **TP-UDL** (Abschnitt 9.2.3.16), sagt es ihm.

In diesem Alphabet zählt TP-UDL Septette. Darum steht dort 8, obwohl nur 7 Oktette folgen.</translation>
    </message>
    <message>
        <source>How many octets would 16 characters take?</source>
        <translation>Wie viele Oktette würden 16 Zeichen belegen?</translation>
    </message>
    <message>
        <source>Count the bits, and divide by 8.</source>
        <translation>Zählen Sie die Bits, und teilen Sie durch 8.</translation>
    </message>
    <message>
        <source>16 × 7 = 112 bits, which is 14 octets.</source>
        <translation>16 × 7 = 112 Bit, also 14 Oktette.</translation>
    </message>
    <message>
        <source>Some characters found no place among the 128 codes. The euro sign is sent as an **escape** and then a code from the **extension table**.

These 7 characters therefore take 8 septets.</source>
        <translation>Manche Zeichen fanden unter den 128 Codes keinen Platz. Das Eurozeichen wird als **Escape** und ein Code aus der **Erweiterungstabelle** gesendet.

Diese 7 Zeichen belegen deshalb 8 Septette.</translation>
    </message>
    <message>
        <source>Type one more character, so that the message takes 10 septets.</source>
        <translation>Tippen Sie ein weiteres Zeichen, sodass die Nachricht 10 Septette belegt.</translation>
    </message>
    <message>
        <source>Try a square bracket.</source>
        <translation>Versuchen Sie eine eckige Klammer.</translation>
    </message>
    <message>
        <source>That character is in the extension table too, so it takes 2 septets.</source>
        <translation>Auch dieses Zeichen steht in der Erweiterungstabelle und belegt daher 2 Septette.</translation>
    </message>
    <message>
        <source>The user data of one PDU, TP-UD, has room for 140 octets. That is 1120 bits, or 160 septets.

This message fills it to the very last bit.</source>
        <translation>Die Nutzdaten einer PDU, TP-UD, bieten Platz für 140 Oktette. Das sind 1120 Bit oder 160 Septette.

Diese Nachricht füllt sie bis zum letzten Bit.</translation>
    </message>
    <message>
        <source>With one exclamation mark more, the message must be sent as 2 PDUs. Each is a **segment**, and joining them again is called **concatenation**.

You might expect the new character to travel alone. Yet the second segment has 8. What pushed the others out?</source>
        <translation>Mit einem Ausrufezeichen mehr muss die Nachricht als 2 PDUs gesendet werden. Jede ist ein **Segment**, und das Zusammenfügen heißt **Verkettung**.

Man könnte meinen, das neue Zeichen reise allein. Doch das zweite Segment hat 8. Was hat die anderen verdrängt?</translation>
    </message>
    <message>
        <source>The **user data header** did. In each segment it holds a **concatenation** information element (clause 9.2.3.24.1). That gives a reference number for the whole message, the number of segments, and which of them this is.

The header takes 6 of the 140 octets.</source>
        <translation>Der **User Data Header**. In jedem Segment enthält er ein Informationselement zur **Verkettung** (Abschnitt 9.2.3.24.1). Es nennt eine Referenznummer für die ganze Nachricht, die Zahl der Segmente und welches dieses ist.

Der Header belegt 6 der 140 Oktette.</translation>
    </message>
    <message>
        <source>The header is 48 bits long, and text must start at a multiple of 7. So 1 **fill bit** is added, which makes 49 bits, or 7 septets.

And 160 less 7 is 153.</source>
        <translation>Der Header ist 48 Bit lang, und Text muss bei einem Vielfachen von 7 beginnen. Also kommt 1 **Füllbit** hinzu; das macht 49 Bit oder 7 Septette.

Und 160 minus 7 ist 153.</translation>
    </message>
    <message>
        <source>How many characters fit into 3 segments?</source>
        <translation>Wie viele Zeichen passen in 3 Segmente?</translation>
    </message>
    <message>
        <source>Every segment has a header of its own.</source>
        <translation>Jedes Segment hat einen eigenen Header.</translation>
    </message>
    <message>
        <source>3 × 153 = 459, and not 480.</source>
        <translation>3 × 153 = 459 und nicht 480.</translation>
    </message>
    <message>
        <source>Every segment needs its own header, so 2 segments hold 306 characters, and not 320.

A message that fits into one PDU needs no concatenation, and so no header.</source>
        <translation>Jedes Segment braucht seinen eigenen Header, also fassen 2 Segmente 306 Zeichen und nicht 320.

Eine Nachricht, die in eine PDU passt, braucht keine Verkettung und daher keinen Header.</translation>
    </message>
    <message>
        <source>Get this message into one segment, and keep the meeting place.</source>
        <translation>Bringen Sie diese Nachricht in ein Segment, und behalten Sie den Treffpunkt.</translation>
    </message>
    <message>
        <source>One character less is enough. Delete the exclamation mark.</source>
        <translation>Ein Zeichen weniger genügt. Löschen Sie das Ausrufezeichen.</translation>
    </message>
    <message>
        <source>Both headers have gone, and all 160 septets are text again.</source>
        <translation>Beide Header sind weg, und alle 160 Septette sind wieder Text.</translation>
    </message>
    <message>
        <source>These 82 characters take 72 octets, about half a segment.

The data coding scheme, **TP-DCS** (clause 9.2.3.10), says that the text is in the GSM 7-bit default alphabet.</source>
        <translation>Diese 82 Zeichen belegen 72 Oktette, etwa ein halbes Segment.

Das Datencodierungsschema, **TP-DCS** (Abschnitt 9.2.3.10), sagt, dass der Text im GSM-7-Bit-Standardalphabet steht.</translation>
    </message>
    <message>
        <source>Now the text ends in a smile. The GSM 7-bit alphabet has no emoji, and a PDU has only one TP-DCS.

So the whole text changes to **UCS-2**, the 16-bit form of Unicode, and the message needs 2 segments.</source>
        <translation>Jetzt endet der Text mit einem Lächeln. Das GSM-7-Bit-Alphabet hat keine Emojis, und eine PDU hat nur ein TP-DCS.

Also wechselt der ganze Text zu **UCS-2**, der 16-Bit-Form von Unicode, und die Nachricht braucht 2 Segmente.</translation>
    </message>
    <message>
        <source>Every character is affected. This plain “T” now takes 16 bits, and the first half is all zeros.</source>
        <translation>Jedes Zeichen ist betroffen. Dieses schlichte „T“ belegt jetzt 16 Bit, und die erste Hälfte besteht aus Nullen.</translation>
    </message>
    <message>
        <source>How many such characters fit into a segment beside its header of 6 octets?</source>
        <translation>Wie viele solche Zeichen passen neben einem Header von 6 Oktetten in ein Segment?</translation>
    </message>
    <message>
        <source>The user data has 140 octets, and a character takes 2.</source>
        <translation>Die Nutzdaten haben 140 Oktette, und ein Zeichen belegt 2.</translation>
    </message>
    <message>
        <source>(140 − 6) ÷ 2 = 67.</source>
        <translation>(140 − 6) ÷ 2 = 67.</translation>
    </message>
    <message>
        <source>The emoji itself takes 4 octets: two 16-bit codes, which are called a **surrogate pair**.

But the text as a whole has grown from 72 octets to 168.</source>
        <translation>Das Emoji selbst belegt 4 Oktette: zwei 16-Bit-Codes, ein **Surrogatpaar**.

Der ganze Text aber ist von 72 auf 168 Oktette gewachsen.</translation>
    </message>
    <message>
        <source>Which of these could replace the emoji and bring back the GSM 7-bit alphabet?</source>
        <translation>Welches Zeichen könnte das Emoji ersetzen und das GSM-7-Bit-Alphabet zurückbringen?</translation>
    </message>
    <message>
        <source>ê (circumflex)</source>
        <translation>ê (Zirkumflex)</translation>
    </message>
    <message>
        <source>é (acute accent)</source>
        <translation>é (Akut)</translation>
    </message>
    <message>
        <source>ë (diaeresis)</source>
        <translation>ë (Trema)</translation>
    </message>
    <message>
        <source>Try each: click at the end of the message, delete the emoji, and type.</source>
        <translation>Probieren Sie jedes: Klicken Sie ans Ende der Nachricht, löschen Sie das Emoji, und tippen Sie.</translation>
    </message>
    <message>
        <source>The alphabet has é, but neither ê nor ë.</source>
        <translation>Das Alphabet hat é, aber weder ê noch ë.</translation>
    </message>
    <message>
        <source>EMS has a cheaper smile, the **predefined animation** (clause 9.2.3.24.10.1.4). The handset already knows a few faces, so an information element only names one and says where it goes.

That takes 4 octets, the GSM 7-bit alphabet will do, and the message is back to 1 segment.</source>
        <translation>EMS hat ein billigeres Lächeln, die **vordefinierte Animation** (Abschnitt 9.2.3.24.10.1.4). Das Handy kennt schon einige Gesichter, also nennt ein Informationselement nur eines und seine Stelle.

Das belegt 4 Oktette, das GSM-7-Bit-Alphabet genügt, und die Nachricht hat wieder 1 Segment.</translation>
    </message>
    <message>
        <source>Bold letters are sent just like plain ones. The style is a **text formatting** information element (clause 9.2.3.24.10.1.1) in the user data header. Its 5 octets say: skip 8 characters, then make 4 bold.

A handset without EMS skips the element and still shows the text.</source>
        <translation>Fette Buchstaben werden wie normale gesendet. Der Stil ist ein Informationselement zur **Textformatierung** (Abschnitt 9.2.3.24.10.1.1) im User Data Header. Seine 5 Oktette sagen: 8 Zeichen überspringen, dann 4 fett setzen.

Ein Handy ohne EMS überspringt das Element und zeigt den Text trotzdem.</translation>
    </message>
    <message>
        <source>Bold, italic, underline and strikethrough have a bit each in the same octet.

So italic costs nothing more: the element is still 5 octets long.</source>
        <translation>Fett, kursiv, unterstrichen und durchgestrichen haben je ein Bit im selben Oktett.

Kursiv kostet also nichts extra: Das Element ist weiterhin 5 Oktette lang.</translation>
    </message>
    <message>
        <source>Choose a colour under Format &gt; Text Colour. How many octets does the element take then?</source>
        <translation>Wählen Sie eine Farbe unter Format &gt; Textfarbe. Wie viele Oktette belegt das Element dann?</translation>
    </message>
    <message>
        <source>IEDL counts only the data. Add the octets of IEI and IEDL.</source>
        <translation>IEDL zählt nur die Daten. Addieren Sie die Oktette von IEI und IEDL.</translation>
    </message>
    <message>
        <source>The colours of text and background share one more octet.</source>
        <translation>Text- und Hintergrundfarbe teilen sich ein weiteres Oktett.</translation>
    </message>
    <message>
        <source>Here a bold run of 33 characters crosses the cut between two segments.

An element that gives a length applies only within its own segment. This one covers the 20 characters before the cut.</source>
        <translation>Hier läuft ein fetter Text von 33 Zeichen über den Schnitt zwischen zwei Segmenten.

Ein Element, das eine Länge nennt, gilt nur in seinem eigenen Segment. Dieses deckt die 20 Zeichen vor dem Schnitt ab.</translation>
    </message>
    <message>
        <source>The second segment has an element of its own for the other 13, and counts from 0 again.

That costs octets, but each segment looks right even if the other never arrives.</source>
        <translation>Das zweite Segment hat ein eigenes Element für die übrigen 13 und zählt wieder ab 0.

Das kostet Oktette, aber jedes Segment sieht richtig aus, auch wenn das andere nie ankommt.</translation>
    </message>
    <message>
        <source>Press Ctrl+Home, and type a word. The cut moves, and the elements follow.</source>
        <translation>Drücken Sie Strg+Pos1, und tippen Sie ein Wort. Der Schnitt wandert, und die Elemente folgen.</translation>
    </message>
    <message>
        <source>There is one exception. An element with the length 0 sets a **default format**, which holds for all the text after it, in later segments too.

This one element makes all 3 segments italic.</source>
        <translation>Es gibt eine Ausnahme. Ein Element mit der Länge 0 setzt ein **Standardformat**, das für allen folgenden Text gilt, auch in späteren Segmenten.

Dieses eine Element setzt alle 3 Segmente kursiv.</translation>
    </message>
    <message>
        <source>What is the risk of a default format?</source>
        <translation>Was ist das Risiko eines Standardformats?</translation>
    </message>
    <message>
        <source>If the first segment is lost, the others lose their style.</source>
        <translation>Geht das erste Segment verloren, verlieren die anderen ihren Stil.</translation>
    </message>
    <message>
        <source>It takes more octets in every segment.</source>
        <translation>Es belegt in jedem Segment mehr Oktette.</translation>
    </message>
    <message>
        <source>A handset without EMS shows no text.</source>
        <translation>Ein Handy ohne EMS zeigt keinen Text.</translation>
    </message>
    <message>
        <source>Which segment holds the element?</source>
        <translation>Welches Segment enthält das Element?</translation>
    </message>
    <message>
        <source>The later segments have no element of their own.</source>
        <translation>Die späteren Segmente haben kein eigenes Element.</translation>
    </message>
    <message>
        <source>A picture as octets</source>
        <translation>Ein Bild als Oktette</translation>
    </message>
    <message>
        <source>This heart is a **small picture** (clause 9.2.3.24.10.1.8), 16 pixels wide and 16 high. Each pixel is a single bit, which is set for black.

That makes 256 bits, or 32 octets. They are an information element in the user data header, ahead of the text.</source>
        <translation>Dieses Herz ist ein **kleines Bild** (Abschnitt 9.2.3.24.10.1.8), 16 Pixel breit und 16 hoch. Jedes Pixel ist ein Bit, das für Schwarz gesetzt ist.

Das macht 256 Bit oder 32 Oktette. Sie stehen als Informationselement im User Data Header, vor dem Text.</translation>
    </message>
    <message>
        <source>The rows are sent from top to bottom, 2 octets each, with the high bit on the left. The second row is hex 3C 3C.

In bits that is 00111100 twice over: the two humps of the heart.</source>
        <translation>Die Zeilen werden von oben nach unten gesendet, je 2 Oktette, mit dem obersten Bit links. Die zweite Zeile ist hex 3C 3C.

In Bits ist das zweimal 00111100: die beiden Bögen des Herzens.</translation>
    </message>
    <message>
        <source>Press the play button of the chart to watch the picture fill.</source>
        <translation>Drücken Sie die Wiedergabetaste des Diagramms, und sehen Sie zu, wie sich das Bild füllt.</translation>
    </message>
    <message>
        <source>Change a bit, and you change a pixel. The top row is selected, and its 16 bits are shown under the fields. All are 0, which is white.</source>
        <translation>Wer ein Bit ändert, ändert ein Pixel. Die oberste Zeile ist ausgewählt, und ihre 16 Bit stehen unter den Feldern. Alle sind 0, also weiß.</translation>
    </message>
    <message>
        <source>Double-click one of these bits to flip it. A black pixel appears above the heart on the handset.</source>
        <translation>Doppelklicken Sie auf eines dieser Bits, um es zu kippen. Auf dem Handy erscheint über dem Herzen ein schwarzes Pixel.</translation>
    </message>
    <message>
        <source>The text has no gap for the picture. The element’s **position** says where it belongs: after 8 characters.</source>
        <translation>Der Text hat keine Lücke für das Bild. Die **Position** im Element sagt, wohin es gehört: hinter 8 Zeichen.</translation>
    </message>
    <message>
        <source>Type a word in front of the heart.</source>
        <translation>Tippen Sie ein Wort vor das Herz.</translation>
    </message>
    <message>
        <source>The cursor is there already.</source>
        <translation>Der Cursor steht schon dort.</translation>
    </message>
    <message>
        <source>Only the position has changed in the element. The pixels are as they were.</source>
        <translation>Im Element hat sich nur die Position geändert. Die Pixel sind wie zuvor.</translation>
    </message>
    <message>
        <source>A **large picture** (clause 9.2.3.24.10.1.7) is twice as wide and twice as high: 32 by 32 pixels.

The segment has room for only 9 characters beside it.</source>
        <translation>Ein **großes Bild** (Abschnitt 9.2.3.24.10.1.7) ist doppelt so breit und doppelt so hoch: 32 mal 32 Pixel.

Daneben hat das Segment nur noch Platz für 9 Zeichen.</translation>
    </message>
    <message>
        <source>How many octets do its pixels take?</source>
        <translation>Wie viele Oktette belegen seine Pixel?</translation>
    </message>
    <message>
        <source>An octet holds 8 pixels.</source>
        <translation>Ein Oktett fasst 8 Pixel.</translation>
    </message>
    <message>
        <source>32 × 32 ÷ 8 = 128, four times as many as before.</source>
        <translation>32 × 32 ÷ 8 = 128, viermal so viele wie zuvor.</translation>
    </message>
    <message>
        <source>The cheapest sound is a **predefined sound** (clause 9.2.3.24.10.1.2), which the handset already has. This information element of 4 octets gives only its number and its position in the text.

How it sounds is up to the maker of the handset.</source>
        <translation>Am billigsten ist ein **vordefinierter Klang** (Abschnitt 9.2.3.24.10.1.2), den das Handy schon hat. Dieses Informationselement von 4 Oktetten nennt nur seine Nummer und seine Position im Text.

Wie er klingt, entscheidet der Hersteller des Handys.</translation>
    </message>
    <message>
        <source>A tune of your own is a **user defined sound** (clause 9.2.3.24.10.1.3). It is sent as a score in the format **iMelody**, which is readable text with an octet for each character.

This one takes 79 octets.</source>
        <translation>Eine eigene Melodie ist ein **benutzerdefinierter Klang** (Abschnitt 9.2.3.24.10.1.3). Sie wird als Noten im Format **iMelody** gesendet: lesbarer Text mit einem Oktett je Zeichen.

Diese belegt 79 Oktette.</translation>
    </message>
    <message>
        <source>Only 12 of them are the music: `c3e3g3e3a2g2`. Each note is a letter for its pitch and a digit for its length.

The other 67 octets are the lines that every iMelody needs.</source>
        <translation>Nur 12 davon sind die Musik: `c3e3g3e3a2g2`. Jede Note ist ein Buchstabe für die Tonhöhe und eine Ziffer für die Länge.

Die anderen 67 Oktette sind die Zeilen, die jede iMelody braucht.</translation>
    </message>
    <message>
        <source>Which lasts longer, `g3` or `g2`?</source>
        <translation>Was dauert länger, `g3` oder `g2`?</translation>
    </message>
    <message>
        <source>The note g3</source>
        <translation>Die Note g3</translation>
    </message>
    <message>
        <source>The note g2</source>
        <translation>Die Note g2</translation>
    </message>
    <message>
        <source>They last equally long.</source>
        <translation>Sie dauern gleich lang.</translation>
    </message>
    <message>
        <source>Step through the notes with the arrow buttons, and listen.</source>
        <translation>Gehen Sie mit den Pfeiltasten durch die Noten, und hören Sie hin.</translation>
    </message>
    <message>
        <source>The digit 0 is a whole note, and each higher digit halves the length.</source>
        <translation>Die Ziffer 0 ist eine ganze Note, und jede höhere Ziffer halbiert die Länge.</translation>
    </message>
    <message>
        <source>Repeats are cheap. With brackets and a count, `(c3e3g3e3@3)`, the opening is played again and again for just 4 more octets.

That matters, since a user defined sound may take only 128 octets.</source>
        <translation>Wiederholungen sind billig. Mit Klammern und einer Anzahl, `(c3e3g3e3@3)`, wird der Anfang für nur 4 Oktette mehr immer wieder gespielt.

Das zählt, denn ein benutzerdefinierter Klang darf nur 128 Oktette belegen.</translation>
    </message>
    <message>
        <source>Colour takes 6 bits a pixel, so this sunset of 24 by 24 pixels has 432 octets of pixels. No segment can hold that.

It is sent as an **extended object** (clause 9.2.3.24.10.1.13), which may run on from one segment to the next. Here it takes 4.</source>
        <translation>Farbe braucht 6 Bit je Pixel, also hat dieser Sonnenuntergang mit 24 mal 24 Pixeln 432 Oktette an Pixeln. Das fasst kein Segment.

Er wird als **erweitertes Objekt** gesendet (Abschnitt 9.2.3.24.10.1.13), das von einem Segment ins nächste weiterlaufen darf. Hier belegt er 4.</translation>
    </message>
    <message>
        <source>The object is larger than its pixels:

- 432 octets of pixels
- 434 with width and height
- 441 with the object header

The **object header** of 7 octets gives its reference number, length, type and position. The length is 434, since it does not count the header.</source>
        <translation>Das Objekt ist größer als seine Pixel:

- 432 Oktette an Pixeln
- 434 mit Breite und Höhe
- 441 mit dem Objekt-Header

Der **Objekt-Header** von 7 Oktetten nennt Referenznummer, Länge, Typ und Position. Die Länge ist 434, denn sie zählt den Header nicht mit.</translation>
    </message>
    <message>
        <source>A second sunset costs only 5 octets. The information element **reused extended object** (clause 9.2.3.24.10.1.14) says: show the object with that reference number again, at this position.</source>
        <translation>Ein zweiter Sonnenuntergang kostet nur 5 Oktette. Das Informationselement **wiederverwendetes erweitertes Objekt** (Abschnitt 9.2.3.24.10.1.14) sagt: Zeige das Objekt mit jener Referenznummer noch einmal, an dieser Position.</translation>
    </message>
    <message>
        <source>Now **compression** is allowed (clause 9.2.3.24.10.1.15). Sky and sea repeat themselves, and what repeats need not be sent twice.

The 441 octets of the sunset, with 1 more for its IEI, are 442 before compression and 139 after it. They fit into 2 segments instead of 4.</source>
        <translation>Jetzt ist **Komprimierung** erlaubt (Abschnitt 9.2.3.24.10.1.15). Himmel und Meer wiederholen sich, und was sich wiederholt, muss nicht zweimal gesendet werden.

Die 441 Oktette des Sonnenuntergangs sind mit 1 weiteren für seine IEI 442 vor der Kompression und 139 danach. Sie passen in 2 Segmente statt in 4.</translation>
    </message>
    <message>
        <source>The method is called **LZSS**. New octets are sent as they are, in a **literal block**. Octets that have occurred before are sent as a **slice descriptor** of 2 octets.

This one has the **offset** 48 and the **length** 24: go back 48 octets in what is already unpacked, and copy 24 from there.</source>
        <translation>Das Verfahren heißt **LZSS**. Neue Oktette werden unverändert in einem **Literalblock** gesendet. Für Oktette, die schon vorkamen, steht ein **Rückverweis-Deskriptor** von 2 Oktetten.

Dieser hat den **Versatz** 48 und die **Länge** 24: Gehe im schon Entpackten 48 Oktette zurück, und kopiere von dort 24.</translation>
    </message>
    <message>
        <source>How many octets does this slice descriptor save?</source>
        <translation>Wie viele Oktette spart dieser Rückverweis-Deskriptor?</translation>
    </message>
    <message>
        <source>Compare what it copies with what it takes itself.</source>
        <translation>Vergleichen Sie, was er kopiert, mit dem, was er selbst belegt.</translation>
    </message>
    <message>
        <source>It takes 2 octets and stands for 24. The offset only says where they come from.</source>
        <translation>Er belegt 2 Oktette und steht für 24. Der Versatz sagt nur, woher sie kommen.</translation>
    </message>
    <message>
        <source>A drawing sends no pixels. It names shapes, and the handset paints them at whatever size suits its screen.

The format is called **Wireless Vector Graphics**, or **WVG** (annex G). This sun is an information element of just 13 octets.</source>
        <translation>Eine Zeichnung sendet keine Pixel. Sie nennt Formen, und das Handy malt sie in der Größe, die zu seinem Bildschirm passt.

Das Format heißt **Wireless Vector Graphics**, kurz **WVG** (Anhang G). Diese Sonne ist ein Informationselement von nur 13 Oktetten.</translation>
    </message>
    <message>
        <source>The first 50 bits are the **drawing header**. It says which colours and kinds of shape will occur, and how many bits a coordinate takes.

After that, no number is longer than it needs to be.</source>
        <translation>Die ersten 50 Bit sind der **Header der Zeichnung**. Er sagt, welche Farben und Arten von Formen vorkommen und wie viele Bits eine Koordinate belegt.

Danach ist keine Zahl länger als nötig.</translation>
    </message>
    <message>
        <source>Each shape is an **element** of the drawing. The sun is 30 bits: little more than a kind of shape, a centre and a size.

Nothing waits for the start of an octet. Each field begins where the last one ended.</source>
        <translation>Jede Form ist ein **Element** der Zeichnung. Die Sonne hat 30 Bit: kaum mehr als die Art der Form, ein Mittelpunkt und eine Größe.

Nichts wartet auf den Anfang eines Oktetts. Jedes Feld beginnt, wo das vorige endet.</translation>
    </message>
    <message>
        <source>Here comes a boat. Its hull and its sail are **polygons**, each given by its corners on a grid. A later element is painted over an earlier one.

The whole drawing takes 34 octets of the user data header.</source>
        <translation>Hier kommt ein Boot. Rumpf und Segel sind **Polygone**, jedes durch seine Ecken auf einem Raster gegeben. Ein späteres Element wird über ein früheres gemalt.

Die ganze Zeichnung belegt 34 Oktette des User Data Headers.</translation>
    </message>
    <message>
        <source>A handset shows the boat twice as wide and high. How many octets does the drawing take then?</source>
        <translation>Ein Handy zeigt das Boot doppelt so breit und hoch. Wie viele Oktette belegt die Zeichnung dann?</translation>
    </message>
    <message>
        <source>Four times as many</source>
        <translation>Viermal so viele</translation>
    </message>
    <message>
        <source>Twice as many</source>
        <translation>Doppelt so viele</translation>
    </message>
    <message>
        <source>Just as many</source>
        <translation>Genauso viele</translation>
    </message>
    <message>
        <source>Does the PDU hold any pixels?</source>
        <translation>Enthält die PDU Pixel?</translation>
    </message>
    <message>
        <source>The handset scales the coordinates. Only more shapes or a finer grid would cost more.</source>
        <translation>Das Handy skaliert die Koordinaten. Nur mehr Formen oder ein feineres Raster würden mehr kosten.</translation>
    </message>
    <message>
        <source>Polyphony with SP-MIDI</source>
        <translation>Mehrstimmig mit SP-MIDI</translation>
    </message>
    <message>
        <source>An iMelody has one note at a time. For chords, EMS has the **polyphonic melody** (annex E.14), an extended object that holds a **MIDI** file.

MIDI sends no sound, only events such as “start this note”. Each instrument has a **channel**. Here a flute, a bass and a piano take 102 octets.</source>
        <translation>Eine iMelody hat immer nur eine Note zugleich. Für Akkorde hat EMS die **polyphone Melodie** (Anhang E.14), ein erweitertes Objekt mit einer **MIDI**-Datei.

MIDI sendet keinen Klang, nur Ereignisse wie „beginne diese Note“. Jedes Instrument hat einen **Kanal**. Hier belegen Flöte, Bass und Klavier 102 Oktette.</translation>
    </message>
    <message>
        <source>Each note that sounds needs a **voice** of the handset, and a cheap handset has few. **Scalable Polyphony MIDI**, or **SP-MIDI**, lets the composer decide what is left out.

These octets are its **MIP message**, for maximum instantaneous polyphony. It starts with F0 and ends with F7.</source>
        <translation>Jede klingende Note braucht eine **Stimme** des Handys, und ein billiges Handy hat wenige. Mit **Scalable Polyphony MIDI**, kurz **SP-MIDI**, bestimmt der Komponist, was wegfällt.

Diese Oktette sind seine **MIP-Nachricht**, für Maximum Instantaneous Polyphony. Sie beginnt mit F0 und endet mit F7.</translation>
    </message>
    <message>
        <source>The MIP message lists the channels by **priority**. Each is followed by the voices that it needs together with all before it. The octets count channels from 0.

- `00 01`: the flute, 1 voice
- `01 02`: with the bass, 2 voices
- `02 05`: with the piano, 5 voices</source>
        <translation>Die MIP-Nachricht listet die Kanäle nach **Priorität**. Auf jeden folgen die Stimmen, die er zusammen mit allen vorigen braucht. Die Oktette zählen Kanäle ab 0.

- `00 01`: die Flöte, 1 Stimme
- `01 02`: mit dem Bass 2 Stimmen
- `02 05`: mit dem Klavier 5 Stimmen</translation>
    </message>
    <message>
        <source>How many notes does the piano play at once?</source>
        <translation>Wie viele Noten spielt das Klavier zugleich?</translation>
    </message>
    <message>
        <source>The 5 includes the flute and the bass.</source>
        <translation>Die 5 schließt Flöte und Bass ein.</translation>
    </message>
    <message>
        <source>5 − 2 = 3, a chord of three notes.</source>
        <translation>5 − 2 = 3, ein Akkord aus drei Noten.</translation>
    </message>
    <message>
        <source>A handset plays only the channels whose number of voices it can reach. It leaves the others out whole, which is called **channel masking**.

The flute needs 1 voice, 2 with the bass, and 5 with the piano.</source>
        <translation>Ein Handy spielt nur die Kanäle, deren Stimmenzahl es erreicht. Die anderen lässt es ganz weg; das heißt **Kanalmaskierung**.

Die Flöte braucht 1 Stimme, mit dem Bass 2 und mit dem Klavier 5.</translation>
    </message>
    <message>
        <source>What does a handset with 4 voices play?</source>
        <translation>Was spielt ein Handy mit 4 Stimmen?</translation>
    </message>
    <message>
        <source>Only the flute</source>
        <translation>Nur die Flöte</translation>
    </message>
    <message>
        <source>The flute and the bass</source>
        <translation>Die Flöte und den Bass</translation>
    </message>
    <message>
        <source>All three, with a note missing from the chord</source>
        <translation>Alle drei, wobei dem Akkord eine Note fehlt</translation>
    </message>
    <message>
        <source>Double-click the tune in the message, and set “Listen as” to 4 voices.</source>
        <translation>Doppelklicken Sie auf die Melodie in der Nachricht, und stellen Sie „Anhören als“ auf 4 Stimmen.</translation>
    </message>
    <message>
        <source>The piano is masked, although 2 voices are still free.</source>
        <translation>Das Klavier wird maskiert, obwohl noch 2 Stimmen frei sind.</translation>
    </message>
    <message>
        <source>These directions take 3 segments, and the network carries each PDU on its own.

The receiver knows that they belong together by the sender’s address and by the concatenation element (clause 9.2.3.24.1). Its **reference number** is the same in each.</source>
        <translation>Diese Wegbeschreibung belegt 3 Segmente, und das Netz befördert jede PDU für sich.

Dass sie zusammengehören, erkennt der Empfänger an der Adresse des Absenders und am Verkettungselement (Abschnitt 9.2.3.24.1). Dessen **Referenznummer** ist in allen gleich.</translation>
    </message>
    <message>
        <source>Segments need not arrive in order. Here segment 3 has come first.

No harm is done: the handset sorts them by their **sequence number**.</source>
        <translation>Segmente müssen nicht der Reihe nach ankommen. Hier kam Segment 3 zuerst.

Das schadet nicht: Das Handy sortiert sie nach ihrer **Folgenummer**.</translation>
    </message>
    <message>
        <source>Find the sequence number.</source>
        <translation>Finden Sie die Folgenummer.</translation>
    </message>
    <message>
        <source>It is the last octet of the concatenation element.</source>
        <translation>Sie ist das letzte Oktett des Verkettungselements.</translation>
    </message>
    <message>
        <source>Sequence numbers start at 1.</source>
        <translation>Folgenummern beginnen bei 1.</translation>
    </message>
    <message>
        <source>Now segment 2 is lost, and 153 characters with it, among them the warning about the bridge.

The concatenation element promises 3 segments, so the handset knows that one is missing. But it has no way to ask for it.</source>
        <translation>Jetzt ist Segment 2 verloren und mit ihm 153 Zeichen, darunter die Warnung vor der Brücke.

Das Verkettungselement verspricht 3 Segmente, also weiß das Handy, dass eines fehlt. Anfordern kann es dieses aber nicht.</translation>
    </message>
    <message>
        <source>An extended object suffers more, since it runs through several segments. The header of this one announces 434 octets, and 131 never came.

The handset here marks the picture as broken. A real one may show nothing at all.</source>
        <translation>Ein erweitertes Objekt leidet mehr, da es durch mehrere Segmente läuft. Der Header von diesem kündigt 434 Oktette an, und 131 kamen nie.

Das Handy hier markiert das Bild als defekt. Ein echtes zeigt vielleicht gar nichts.</translation>
    </message>
    <message>
        <source>Let every segment arrive.</source>
        <translation>Lassen Sie jedes Segment ankommen.</translation>
    </message>
    <message>
        <source>Press “Go Back” under the message.</source>
        <translation>Drücken Sie die Schaltfläche in der Leiste unter der Nachricht.</translation>
    </message>
    <message>
        <source>With all its segments, the picture is whole again.</source>
        <translation>Mit allen Segmenten ist das Bild wieder ganz.</translation>
    </message>
    <message>
        <source>A message never goes straight to the other handset. The sender hands it to a **service centre** in an **SMS-SUBMIT** (clause 9.2.2.2).

TP-DA says whom it is for, and the flag **TP-SRR** asks for a status report.</source>
        <translation>Eine Nachricht geht nie direkt zum anderen Handy. Der Absender übergibt sie in einem **SMS-SUBMIT** (Abschnitt 9.2.2.2) einer **SMS-Zentrale**.

TP-DA sagt, für wen sie ist, und das Flag **TP-SRR** bittet um einen Statusbericht.</translation>
    </message>
    <message>
        <source>The centre stores the message and answers with an **SMS-SUBMIT-REPORT** (clause 9.2.2.2a). Its time stamp, **TP-SCTS**, takes 7 octets.

The sender’s handset now says “sent”. The receiver has seen nothing yet.</source>
        <translation>Die Zentrale speichert die Nachricht und antwortet mit einem **SMS-SUBMIT-REPORT** (Abschnitt 9.2.2.2a). Sein Zeitstempel, **TP-SCTS**, belegt 7 Oktette.

Das Handy des Absenders meldet jetzt „gesendet“. Der Empfänger hat noch nichts gesehen.</translation>
    </message>
    <message>
        <source>When the receiver can be reached, the centre passes the message on in a new PDU, an **SMS-DELIVER** (clause 9.2.2.1). Its address, **TP-OA**, is that of the sender.

TP-UD holds the same 9 octets that set out. This is why EMS needed no new network: the centre just passes on the user data, with all its styles, pictures and tunes.</source>
        <translation>Ist der Empfänger erreichbar, gibt die Zentrale die Nachricht in einer neuen PDU weiter, einem **SMS-DELIVER** (Abschnitt 9.2.2.1). Dessen Adresse, **TP-OA**, ist die des Absenders.

TP-UD enthält dieselben 9 Oktette wie beim Absenden. Darum brauchte EMS kein neues Netz: Die Zentrale reicht die Nutzdaten mit allen Stilen, Bildern und Melodien einfach weiter.</translation>
    </message>
    <message>
        <source>The receiving handset answers with an **SMS-DELIVER-REPORT** (clause 9.2.2.1a). These 2 octets are enough to say that it has the message.

If its memory were full, the report would give a failure cause, **TP-FCS**, and the centre would try again later.</source>
        <translation>Das empfangende Handy antwortet mit einem **SMS-DELIVER-REPORT** (Abschnitt 9.2.2.1a). Diese 2 Oktette genügen, um zu sagen, dass es die Nachricht hat.

Wäre sein Speicher voll, nennte der Bericht eine Fehlerursache, **TP-FCS**, und die Zentrale würde es später erneut versuchen.</translation>
    </message>
    <message>
        <source>The sender asked to be told, so the centre ends with an **SMS-STATUS-REPORT** (clause 9.2.2.3). The status, **TP-ST**, is 0: the message was received.

Whether anyone has read it, SMS cannot say.</source>
        <translation>Der Absender wollte Bescheid bekommen, also schließt die Zentrale mit einem **SMS-STATUS-REPORT** (Abschnitt 9.2.2.3). Der Status, **TP-ST**, ist 0: Die Nachricht wurde empfangen.

Ob jemand sie gelesen hat, kann SMS nicht sagen.</translation>
    </message>
    <message>
        <source>Show the journey, and set Receiver to Absent. Where does the message wait?</source>
        <translation>Zeigen Sie den Versandweg, und stellen Sie Empfänger auf Abwesend. Wo wartet die Nachricht?</translation>
    </message>
    <message>
        <source>In the sender’s handset</source>
        <translation>Im Handy des Absenders</translation>
    </message>
    <message>
        <source>In the service centre</source>
        <translation>In der SMS-Zentrale</translation>
    </message>
    <message>
        <source>Nowhere: it is lost.</source>
        <translation>Nirgends: Sie ist verloren.</translation>
    </message>
    <message>
        <source>See which PDU is sent again.</source>
        <translation>Sehen Sie nach, welche PDU erneut gesendet wird.</translation>
    </message>
    <message>
        <source>SMS works by **store and forward**: the centre keeps a message until it is delivered or expires.</source>
        <translation>SMS arbeitet nach dem Prinzip **Store and Forward**: Die Zentrale behält eine Nachricht, bis sie zugestellt ist oder verfällt.</translation>
    </message>
    <message>
        <source>Find the fault</source>
        <translation>Den Fehler finden</translation>
    </message>
    <message>
        <source>Each message in this lesson has one wrong field. Start with the **Problems** tab: it says what is wrong and where, and cites the clause.

A problem is found where reading fails, and its cause may lie in an earlier field. Here the PDU ends sooner than it should.</source>
        <translation>Jede Nachricht dieser Lektion hat ein falsches Feld. Beginnen Sie mit dem Reiter **Probleme**: Er sagt, was wo falsch ist, und nennt den Abschnitt.

Ein Problem zeigt sich dort, wo das Lesen scheitert; die Ursache kann in einem früheren Feld liegen. Hier endet die PDU zu früh.</translation>
    </message>
    <message>
        <source>Find the octet that promises too much.</source>
        <translation>Finden Sie das Oktett, das zu viel verspricht.</translation>
    </message>
    <message>
        <source>Which field says how long the user data is?</source>
        <translation>Welches Feld sagt, wie lang die Nutzdaten sind?</translation>
    </message>
    <message>
        <source>TP-UDL says 12 septets, but the 5 octets after it hold only 5.</source>
        <translation>TP-UDL sagt 12 Septette, aber die 5 Oktette danach fassen nur 5.</translation>
    </message>
    <message>
        <source>You can change a PDU by hand. Double-click the value of a field, type a new one and press Enter. Undo takes it back.</source>
        <translation>Sie können eine PDU von Hand ändern. Doppelklicken Sie auf den Wert eines Feldes, tippen Sie einen neuen, und drücken Sie die Eingabetaste. Rückgängig nimmt es zurück.</translation>
    </message>
    <message>
        <source>Mend the PDU, so that it says “Hello” and has no problem.</source>
        <translation>Reparieren Sie die PDU, sodass sie „Hello“ sagt und kein Problem hat.</translation>
    </message>
    <message>
        <source>TP-UDL counts septets, one for each of these letters.</source>
        <translation>TP-UDL zählt Septette, eines für jeden dieser Buchstaben.</translation>
    </message>
    <message>
        <source>The length and the user data agree again.</source>
        <translation>Länge und Nutzdaten passen wieder zusammen.</translation>
    </message>
    <message>
        <source>Not every fault breaks a rule. This text starts with nonsense and then reads well, which is a sign that a user data header is being read as text.</source>
        <translation>Nicht jeder Fehler verletzt eine Regel. Dieser Text beginnt mit Unsinn und liest sich dann gut: ein Zeichen dafür, dass ein User Data Header als Text gelesen wird.</translation>
    </message>
    <message>
        <source>Flip one bit, so that the header is read as a header.</source>
        <translation>Kippen Sie ein Bit, sodass der Header als Header gelesen wird.</translation>
    </message>
    <message>
        <source>Under the fields, double-click the second bit from the left in octet 1.</source>
        <translation>Doppelklicken Sie unter den Feldern auf das zweite Bit von links in Oktett 1.</translation>
    </message>
    <message>
        <source>With TP-UDHI set, the nonsense is a text formatting element, and “warm” is bold.</source>
        <translation>Mit gesetztem TP-UDHI ist der Unsinn ein Element zur Textformatierung, und „warm“ ist fett.</translation>
    </message>
    <message>
        <source>This should be a Greek greeting, but the handset takes it for data. Look at the user data: every other octet is 03, as in 16-bit codes from one script.</source>
        <translation>Das sollte ein griechischer Gruß sein, aber das Handy hält ihn für Daten. Sehen Sie sich die Nutzdaten an: Jedes zweite Oktett ist 03, wie bei 16-Bit-Codes aus einer Schrift.</translation>
    </message>
    <message>
        <source>Mend the PDU, so that the handset shows the text.</source>
        <translation>Reparieren Sie die PDU, sodass das Handy den Text zeigt.</translation>
    </message>
    <message>
        <source>TP-DCS is 0 for GSM 7-bit, 4 for 8-bit data and 8 for UCS-2.</source>
        <translation>TP-DCS ist 0 für GSM 7 Bit, 4 für 8-Bit-Daten und 8 für UCS-2.</translation>
    </message>
    <message>
        <source>The user data was right all along. Only TP-DCS named the wrong alphabet.</source>
        <translation>Die Nutzdaten waren die ganze Zeit richtig. Nur TP-DCS nannte das falsche Alphabet.</translation>
    </message>
    <message>
        <source>Both segments have arrived, and each is a valid PDU. Yet the handset shows only the first, and waits for more.

Compare their concatenation elements.</source>
        <translation>Beide Segmente sind angekommen, und jedes ist eine gültige PDU. Doch das Handy zeigt nur das erste und wartet auf mehr.

Vergleichen Sie ihre Verkettungselemente.</translation>
    </message>
    <message>
        <source>Change one field, so that the handset joins the segments.</source>
        <translation>Ändern Sie ein Feld, sodass das Handy die Segmente zusammenfügt.</translation>
    </message>
    <message>
        <source>The reference number must be the same in both. In the first it is 42.</source>
        <translation>Die Referenznummer muss in beiden gleich sein. Im ersten ist sie 42.</translation>
    </message>
    <message>
        <source>With different reference numbers, they were halves of two different messages.</source>
        <translation>Mit verschiedenen Referenznummern waren sie Hälften zweier verschiedener Nachrichten.</translation>
    </message>
</context>
<context>
    <name>LessonStepForms</name>
    <message>
        <source>Change Answer</source>
        <translation>Antwort ändern</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Use Selected</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Take the field that is selected in the window</source>
        <translation>Das im Fenster ausgewählte Feld übernehmen</translation>
    </message>
    <message>
        <source>No field</source>
        <translation>Kein Feld</translation>
    </message>
    <message>
        <source>From bit %1</source>
        <translation>Ab Bit %1</translation>
    </message>
    <message>
        <source>Type Text</source>
        <translation>Text eingeben</translation>
    </message>
    <message>
        <source>Text of the step</source>
        <translation>Text des Schritts</translation>
    </message>
    <message>
        <source>What the learner reads. An empty line starts a paragraph. Markdown works: **bold**, *italic*, `code`, lists and tables.</source>
        <translation>Was die Lernenden lesen. Eine Leerzeile beginnt einen Absatz. Markdown funktioniert: **fett**, *kursiv*, `Code`, Listen und Tabellen.</translation>
    </message>
    <message>
        <source>Change View</source>
        <translation>Ansicht ändern</translation>
    </message>
    <message>
        <source>View:</source>
        <translation>Ansicht:</translation>
    </message>
    <message>
        <source>Show the message’s editor</source>
        <translation>Editor der Nachricht zeigen</translation>
    </message>
    <message>
        <source>Show the segments</source>
        <translation>Segmente zeigen</translation>
    </message>
    <message>
        <source>Show the octets</source>
        <translation>Oktette zeigen</translation>
    </message>
    <message>
        <source>Button:</source>
        <translation>Schaltfläche:</translation>
    </message>
    <message>
        <source>Play the sound</source>
        <translation>Klang abspielen</translation>
    </message>
    <message>
        <source>Show the journey</source>
        <translation>Versandweg zeigen</translation>
    </message>
    <message>
        <source>The learner also sees the handset. While you write, the message’s editor is always shown.</source>
        <translation>Die Lernenden sehen auch das Handy. Während Sie schreiben, ist der Editor der Nachricht immer sichtbar.</translation>
    </message>
    <message>
        <source>Kind:</source>
        <translation>Art:</translation>
    </message>
    <message>
        <source>No exercise</source>
        <translation>Keine Übung</translation>
    </message>
    <message>
        <source>Something to try, not checked</source>
        <translation>Zum Ausprobieren, ohne Prüfung</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>Eine Zahl</translation>
    </message>
    <message>
        <source>A choice</source>
        <translation>Eine Auswahl</translation>
    </message>
    <message>
        <source>A field to find</source>
        <translation>Ein Feld finden</translation>
    </message>
    <message>
        <source>A goal to reach</source>
        <translation>Ein Ziel erreichen</translation>
    </message>
    <message>
        <source>Question:</source>
        <translation>Frage:</translation>
    </message>
    <message>
        <source>Type Question</source>
        <translation>Frage eingeben</translation>
    </message>
    <message>
        <source>Hint:</source>
        <translation>Tipp:</translation>
    </message>
    <message>
        <source>Type Hint</source>
        <translation>Tipp eingeben</translation>
    </message>
    <message>
        <source>Feedback:</source>
        <translation>Erklärung:</translation>
    </message>
    <message>
        <source>Type Feedback</source>
        <translation>Erklärung eingeben</translation>
    </message>
    <message>
        <source>Change Exercise</source>
        <translation>Übung ändern</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Antwort:</translation>
    </message>
    <message>
        <source>It counts:</source>
        <translation>Sie zählt:</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>Etwas anderes</translation>
    </message>
    <message>
        <source>The segments</source>
        <translation>Die Segmente</translation>
    </message>
    <message>
        <source>The characters</source>
        <translation>Die Zeichen</translation>
    </message>
    <message>
        <source>The selected bits</source>
        <translation>Die ausgewählten Bits</translation>
    </message>
    <message>
        <source>The selected octets</source>
        <translation>Die ausgewählten Oktette</translation>
    </message>
    <message>
        <source>The selected field’s value</source>
        <translation>Den Wert des ausgewählten Feldes</translation>
    </message>
    <message>
        <source>You are told if the message does not give this answer.</source>
        <translation>Sie erfahren es, wenn die Nachricht nicht diese Antwort ergibt.</translation>
    </message>
    <message>
        <source>Choices:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>One on each line</source>
        <translation>Eine je Zeile</translation>
    </message>
    <message>
        <source>Most segments:</source>
        <translation>Max. Segmente:</translation>
    </message>
    <message>
        <source>Alphabet:</source>
        <translation>Alphabet:</translation>
    </message>
    <message>
        <source>Text contains:</source>
        <translation>Text enthält:</translation>
    </message>
    <message>
        <source>No error and no warning</source>
        <translation>Kein Fehler und keine Warnung</translation>
    </message>
    <message>
        <source>Has the field:</source>
        <translation>Hat das Feld:</translation>
    </message>
    <message>
        <source>At least:</source>
        <translation>Mindestens:</translation>
    </message>
    <message>
        <source>At most:</source>
        <translation>Höchstens:</translation>
    </message>
</context>
<context>
    <name>Log</name>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Vollständig</translation>
    </message>
    <message>
        <source>Parts missing</source>
        <translation>Teile fehlen</translation>
    </message>
    <message>
        <source>Faulty</source>
        <translation>Fehlerhaft</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Gescheitert</translation>
    </message>
    <message>
        <source>Still trying</source>
        <translation>Wird versucht</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>Partly delivered</source>
        <translation>Teils zugestellt</translation>
    </message>
    <message>
        <source>Unconfirmed</source>
        <translation>Unbestätigt</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Zugestellt</translation>
    </message>
    <message>
        <source>Packet capture</source>
        <translation>Paketmitschnitt</translation>
    </message>
    <message>
        <source>Gammu backup</source>
        <translation>Gammu-Sicherung</translation>
    </message>
    <message>
        <source>Raw octets</source>
        <translation>Rohe Oktette</translation>
    </message>
    <message>
        <source>Kannel’s access log, with the PDUs rebuilt from its fields</source>
        <translation>Kannels Zugriffsprotokoll, mit aus seinen Feldern nachgebauten PDUs</translation>
    </message>
    <message>
        <source>Trace of a modem’s port (ModemManager, oFono, Gammu)</source>
        <translation>Aufzeichnung eines Modemanschlusses (ModemManager, oFono, Gammu)</translation>
    </message>
    <message>
        <source>Modem log</source>
        <translation>Modemprotokoll</translation>
    </message>
    <message>
        <source>Text with Nokia’s //SCK header</source>
        <translation>Text mit Nokias //SCK-Kopf</translation>
    </message>
    <message>
        <source>Dump with offsets</source>
        <translation>Dump mit Offsets</translation>
    </message>
    <message>
        <source>Hex wrapped over several lines</source>
        <translation>Hex, über mehrere Zeilen umbrochen</translation>
    </message>
    <message>
        <source>Hex, one PDU a line</source>
        <translation>Hex, eine PDU je Zeile</translation>
    </message>
    <message>
        <source>Values in JSON</source>
        <translation>Werte in JSON</translation>
    </message>
    <message>
        <source>Column of CSV</source>
        <translation>CSV-Spalte</translation>
    </message>
    <message>
        <source>Array of numbers</source>
        <translation>Array von Zahlen</translation>
    </message>
    <message>
        <source>String with escapes</source>
        <translation>Zeichenkette mit Escape-Sequenzen</translation>
    </message>
    <message>
        <source>Hex among other text</source>
        <translation>Hex zwischen anderem Text</translation>
    </message>
    <message>
        <source>Base64</source>
        <translation>Base64</translation>
    </message>
    <message>
        <source>SIM record</source>
        <translation>SIM-Datensatz</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>Garbled</source>
        <translation>Verstümmelt</translation>
    </message>
</context>
<context>
    <name>Melody</name>
    <message>
        <source>Only the first %1 of the %2 notes and rests are kept</source>
        <translation>Nur die ersten %1 der %2 Noten und Pausen bleiben erhalten</translation>
    </message>
    <message numerus="yes">
        <source>Not even the first note fits in %n segment(s)</source>
        <translation>
            <numerusform>Nicht einmal die erste Note passt in %n Segment</numerusform>
            <numerusform>Nicht einmal die erste Note passt in %n Segmente</numerusform>
        </translation>
    </message>
    <message>
        <source>A note would leave octaves 0 to 8, so nothing was moved</source>
        <translation>Eine Note würde die Oktaven 0 bis 8 verlassen, daher wurde nichts verschoben</translation>
    </message>
    <message>
        <source>This is not an eMelody: it has no MELODY line with notes</source>
        <translation>Dies ist keine eMelody: Es fehlt eine MELODY-Zeile mit Noten</translation>
    </message>
    <message>
        <source>Expected %1, but found %2</source>
        <translation>Erwartet: %1; gefunden: %2</translation>
    </message>
    <message>
        <source>This text is not part of the melody and is left out</source>
        <translation>Dieser Text gehört nicht zur Melodie und entfällt</translation>
    </message>
    <message>
        <source>eMelody gives no tempo or pitch: a short note is taken as 0.25 s, a long one as 0.5 s, and “a” as 880 Hz</source>
        <translation>eMelody gibt weder Tempo noch Tonhöhe an: Eine kurze Note gilt als 0,25 s, eine lange als 0,5 s und „a“ als 880 Hz</translation>
    </message>
    <message>
        <source>a note letter from a to g</source>
        <translation>ein Notenbuchstabe von a bis g</translation>
    </message>
    <message>
        <source>This is not an iMelody: it has no MELODY line</source>
        <translation>Dies ist keine iMelody: Es fehlt die MELODY-Zeile</translation>
    </message>
    <message>
        <source>The MELODY line is empty</source>
        <translation>Die MELODY-Zeile ist leer</translation>
    </message>
    <message>
        <source>%1 must be %2</source>
        <translation>Auf %1 muss %2 folgen</translation>
    </message>
    <message>
        <source>%1 is given twice, with different values</source>
        <translation>%1 ist zweimal mit verschiedenen Werten angegeben</translation>
    </message>
    <message>
        <source>The loudest volume is V15</source>
        <translation>Die höchste Lautstärke ist V15</translation>
    </message>
    <message>
        <source>A repeat cannot start inside another</source>
        <translation>Eine Wiederholung kann nicht innerhalb einer anderen beginnen</translation>
    </message>
    <message>
        <source>This repeat is never closed, so it plays once</source>
        <translation>Diese Wiederholung wird nie geschlossen und daher einmal gespielt</translation>
    </message>
    <message>
        <source>a length from 0 to 5</source>
        <translation>eine Länge von 0 bis 5</translation>
    </message>
    <message>
        <source>“@” and the number of passes</source>
        <translation>„@“ und die Anzahl der Durchläufe</translation>
    </message>
    <message>
        <source>the number of passes</source>
        <translation>die Anzahl der Durchläufe</translation>
    </message>
    <message>
        <source>“)”</source>
        <translation>„)“</translation>
    </message>
    <message>
        <source>a volume from 0 to 15, “+” or “-”</source>
        <translation>eine Lautstärke von 0 bis 15, „+“ oder „-“</translation>
    </message>
    <message>
        <source>an octave from 0 to 8</source>
        <translation>eine Oktave von 0 bis 8</translation>
    </message>
    <message>
        <source>a note, a rest, a volume or a switch</source>
        <translation>eine Note, eine Pause, eine Lautstärke oder ein Schaltbefehl</translation>
    </message>
    <message>
        <source>followed by IMELODY</source>
        <translation>IMELODY</translation>
    </message>
    <message>
        <source>a number from 25 to 900</source>
        <translation>eine Zahl von 25 bis 900</translation>
    </message>
    <message>
        <source>S0, S1 or S2</source>
        <translation>S0, S1 oder S2</translation>
    </message>
    <message>
        <source>from V0 to V15</source>
        <translation>ein Wert von V0 bis V15</translation>
    </message>
    <message numerus="yes">
        <source>A piece of %n octet(s) has no room for the header of the melody and a note</source>
        <translation>
            <numerusform>Ein Stück von %n Oktett hat keinen Platz für den Header der Melodie und eine Note</numerusform>
            <numerusform>Ein Stück von %n Oktetten hat keinen Platz für den Header der Melodie und eine Note</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>An endless repeat cannot be split, and this one does not fit in %n octet(s)</source>
        <translation>
            <numerusform>Eine Endloswiederholung ist nicht teilbar, und diese passt nicht in %n Oktett</numerusform>
            <numerusform>Eine Endloswiederholung ist nicht teilbar, und diese passt nicht in %n Oktette</numerusform>
        </translation>
    </message>
    <message>
        <source>The %1 line of the melody does not fit and is left out</source>
        <translation>Die %1-Zeile der Melodie passt nicht und entfällt</translation>
    </message>
    <message>
        <source>This is not RTTTL, which has the form name:controls:notes</source>
        <translation>Dies ist kein RTTTL, das die Form Name:Vorgaben:Noten hat</translation>
    </message>
    <message>
        <source>There is more than one tune here; give each a file of its own</source>
        <translation>Hier steht mehr als eine Melodie; legen Sie für jede eine eigene Datei an</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 ist ungültig; erwartet wird %2</translation>
    </message>
    <message>
        <source>This control is unknown and has no effect</source>
        <translation>Diese Vorgabe ist unbekannt und wirkungslos</translation>
    </message>
    <message numerus="yes">
        <source>iMelody has one tempo and few lengths, so the nearest is taken for %n note(s)</source>
        <translation>
            <numerusform>iMelody hat nur ein Tempo und wenige Längen, daher erhält %n Note die nächstliegende</numerusform>
            <numerusform>iMelody hat nur ein Tempo und wenige Längen, daher erhalten %n Noten die nächstliegende</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) below the range of iMelody went up an octave</source>
        <translation>
            <numerusform>%n Note unter dem Tonumfang von iMelody wurde eine Oktave höher gesetzt</numerusform>
            <numerusform>%n Noten unter dem Tonumfang von iMelody wurden eine Oktave höher gesetzt</numerusform>
        </translation>
    </message>
    <message>
        <source>iMelody has one style, so the tune keeps its first</source>
        <translation>iMelody hat nur einen Stil, daher behält die Melodie ihren ersten</translation>
    </message>
    <message>
        <source>a duration of 1, 2, 4, 8, 16, 32 or 64</source>
        <translation>eine Dauer von 1, 2, 4, 8, 16, 32 oder 64</translation>
    </message>
    <message>
        <source>an octave from 0 to 9</source>
        <translation>eine Oktave von 0 bis 9</translation>
    </message>
    <message>
        <source>a note</source>
        <translation>eine Note</translation>
    </message>
    <message>
        <source>a comma</source>
        <translation>ein Komma</translation>
    </message>
    <message>
        <source>a tempo from 1 to 9999</source>
        <translation>ein Tempo von 1 bis 9999</translation>
    </message>
    <message>
        <source>a number of repeats from 0 to 15</source>
        <translation>eine Wiederholungszahl von 0 bis 15</translation>
    </message>
    <message>
        <source>the style N, C or S</source>
        <translation>der Stil N, C oder S</translation>
    </message>
    <message>
        <source>a note letter from a to h, or p</source>
        <translation>ein Notenbuchstabe von a bis h oder p</translation>
    </message>
    <message>
        <source>The melody has no notes</source>
        <translation>Die Melodie hat keine Noten</translation>
    </message>
    <message>
        <source>This format has no place for %1</source>
        <translation>Dieses Format hat keinen Platz für %1</translation>
    </message>
    <message>
        <source>The name becomes “%1”: it may have ten characters, and no colon or comma</source>
        <translation>Der Name wird zu „%1“: Er darf zehn Zeichen haben, ohne Doppelpunkt und Komma</translation>
    </message>
    <message numerus="yes">
        <source>The tune goes up %n octave(s) to fit octaves 4 to 7</source>
        <translation>
            <numerusform>Die Melodie wird %n Oktave höher gesetzt, um in die Oktaven 4 bis 7 zu passen</numerusform>
            <numerusform>Die Melodie wird %n Oktaven höher gesetzt, um in die Oktaven 4 bis 7 zu passen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The tune goes down %n octave(s) to fit octaves 4 to 7</source>
        <translation>
            <numerusform>Die Melodie wird %n Oktave tiefer gesetzt, um in die Oktaven 4 bis 7 zu passen</numerusform>
            <numerusform>Die Melodie wird %n Oktaven tiefer gesetzt, um in die Oktaven 4 bis 7 zu passen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) outside octaves 4 to 7 moved to the nearest of them</source>
        <translation>
            <numerusform>%n Note außerhalb der Oktaven 4 bis 7 wurde in die nächstliegende davon versetzt</numerusform>
            <numerusform>%n Noten außerhalb der Oktaven 4 bis 7 wurden in die nächstliegende davon versetzt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>RTTTL has no triplets or double dots, so a near length is taken for %n note(s)</source>
        <translation>
            <numerusform>RTTTL kennt weder Triolen noch Doppelpunktierung, daher erhält %n Note eine ähnliche Länge</numerusform>
            <numerusform>RTTTL kennt weder Triolen noch Doppelpunktierung, daher erhalten %n Noten eine ähnliche Länge</numerusform>
        </translation>
    </message>
    <message>
        <source>the volume</source>
        <translation>die Lautstärke</translation>
    </message>
    <message>
        <source>the LED, vibration or backlight</source>
        <translation>LED, Vibration oder Beleuchtung</translation>
    </message>
    <message>
        <source>the endless repeat, which plays once</source>
        <translation>die Endloswiederholung, die einmal gespielt wird</translation>
    </message>
    <message>
        <source>the composer</source>
        <translation>den Komponisten</translation>
    </message>
    <message>
        <source>the style</source>
        <translation>den Stil</translation>
    </message>
    <message>
        <source>With its repeats written out, the melody passes the limit of %1 notes and commands</source>
        <translation>Mit ausgeschriebenen Wiederholungen überschreitet die Melodie die Grenze von %1 Noten und Befehlen</translation>
    </message>
    <message>
        <source>nothing more</source>
        <translation>nichts mehr</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>the octet 0x%1</source>
        <translation>das Oktett 0x%1</translation>
    </message>
    <message>
        <source>The text has more lines than the limit of %1</source>
        <translation>Der Text überschreitet die Grenze von %1 Zeilen</translation>
    </message>
    <message>
        <source>This part is left out. %1</source>
        <translation>Dieser Teil wird ausgelassen. %1</translation>
    </message>
    <message>
        <source>A repeat cannot hold another, so the pasted one is written out</source>
        <translation>Eine Wiederholung kann keine andere enthalten, daher wird die eingefügte ausgeschrieben</translation>
    </message>
    <message>
        <source>A repeat cannot hold another, so the endless one is pasted as one pass</source>
        <translation>Eine Wiederholung kann keine andere enthalten, daher wird die endlose als ein Durchlauf eingefügt</translation>
    </message>
    <message>
        <source>The clipboard holds no iMelody, eMelody or RTTTL</source>
        <translation>Die Zwischenablage enthält weder iMelody noch eMelody oder RTTTL</translation>
    </message>
    <message>
        <source>A pasted melody may have at most %1 characters, and as many notes</source>
        <translation>Eine eingefügte Melodie darf höchstens %1 Zeichen und ebenso viele Noten haben</translation>
    </message>
    <message>
        <source>The pasted notes were at %1 bpm, and now play at this melody&apos;s %2 bpm</source>
        <translation>Die eingefügten Noten hatten %1 BPM und spielen nun mit den %2 BPM dieser Melodie</translation>
    </message>
</context>
<context>
    <name>MessageModel</name>
    <message>
        <source>Broadcast</source>
        <translation>Broadcast</translation>
    </message>
</context>
<context>
    <name>Midi</name>
    <message numerus="yes">
        <source>Running status would save %n octet(s)</source>
        <translation>
            <numerusform>Running Status würde %n Oktett sparen</numerusform>
            <numerusform>Running Status würde %n Oktette sparen</numerusform>
        </translation>
    </message>
    <message>
        <source>The file would be smaller as type %1</source>
        <translation>Als Typ %1 wäre die Datei kleiner</translation>
    </message>
    <message>
        <source>A track holds more than one channel</source>
        <translation>Eine Spur enthält mehr als einen Kanal</translation>
    </message>
    <message>
        <source>Channel %1 changes its instrument</source>
        <translation>Kanal %1 wechselt sein Instrument</translation>
    </message>
    <message numerus="yes">
        <source>The tempo changes %n time(s); it should be set once</source>
        <translation>
            <numerusform>Das Tempo wechselt %n-mal; es sollte nur einmal gesetzt werden</numerusform>
            <numerusform>Das Tempo wechselt %n-mal; es sollte nur einmal gesetzt werden</numerusform>
        </translation>
    </message>
    <message>
        <source>Time is counted in SMPTE frames; it should be in beats</source>
        <translation>Die Zeit wird in SMPTE-Frames gezählt; sie sollte in Schlägen gezählt werden</translation>
    </message>
    <message numerus="yes">
        <source>%n message(s) set controllers that a handset need not have</source>
        <translation>
            <numerusform>%n Nachricht setzt Controller, die ein Handy nicht haben muss</numerusform>
            <numerusform>%n Nachrichten setzen Controller, die ein Handy nicht haben muss</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n meta event(s), such as names and lyrics, only take room</source>
        <translation>
            <numerusform>%n Meta-Ereignis, etwa ein Name oder Liedtext, belegt nur Platz</numerusform>
            <numerusform>%n Meta-Ereignisse, etwa Namen und Liedtexte, belegen nur Platz</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may ignore channel pressure (%n message(s))</source>
        <translation>
            <numerusform>Ein Handy darf Kanal-Aftertouch ignorieren (%n Nachricht)</numerusform>
            <numerusform>Ein Handy darf Kanal-Aftertouch ignorieren (%n Nachrichten)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may ignore pitch bend (%n message(s))</source>
        <translation>
            <numerusform>Ein Handy darf Pitch Bend ignorieren (%n Nachricht)</numerusform>
            <numerusform>Ein Handy darf Pitch Bend ignorieren (%n Nachrichten)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may ignore stereo pan (%n message(s))</source>
        <translation>
            <numerusform>Ein Handy darf das Stereopanorama ignorieren (%n Nachricht)</numerusform>
            <numerusform>Ein Handy darf das Stereopanorama ignorieren (%n Nachrichten)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may ignore master volume (%n message(s))</source>
        <translation>
            <numerusform>Ein Handy darf die Gesamtlautstärke ignorieren (%n Nachricht)</numerusform>
            <numerusform>Ein Handy darf die Gesamtlautstärke ignorieren (%n Nachrichten)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may not keep times finer than 5 ms, which %n note(s) rely on</source>
        <translation>
            <numerusform>Ein Handy hält Zeiten eventuell nur auf 5 ms genau ein; %n Note braucht es genauer</numerusform>
            <numerusform>Ein Handy hält Zeiten eventuell nur auf 5 ms genau ein; %n Noten brauchen es genauer</numerusform>
        </translation>
    </message>
    <message>
        <source>The first channel of the MIP message needs %1 voices; it should need no more than 6</source>
        <translation>Der erste Kanal der MIP-Nachricht braucht %1 Stimmen; er sollte höchstens 6 brauchen</translation>
    </message>
    <message>
        <source>Channel %1 plays drums, which a handset may only do on channel 10</source>
        <translation>Kanal %1 spielt Schlagzeug, was ein Handy eventuell nur auf Kanal 10 kann</translation>
    </message>
    <message>
        <source>Notes play before the MIP message, or after a reset has cancelled it</source>
        <translation>Noten erklingen vor der MIP-Nachricht oder nachdem ein Reset sie aufgehoben hat</translation>
    </message>
    <message>
        <source>No MIP message lists these channels, so they are never heard: %1</source>
        <translation>Keine MIP-Nachricht nennt diese Kanäle, daher sind sie nie zu hören: %1</translation>
    </message>
    <message>
        <source>Up to channel %1 the MIP message asks for %2 voices where %3 are used, so notes may be cut</source>
        <translation>Bis Kanal %1 verlangt die MIP-Nachricht %2 Stimmen, genutzt werden aber %3; Noten können daher abreißen</translation>
    </message>
    <message numerus="yes">
        <source>Not even the first note fits in %n segment(s)</source>
        <translation>
            <numerusform>Nicht einmal die erste Note passt in %n Segment</numerusform>
            <numerusform>Nicht einmal die erste Note passt in %n Segmente</numerusform>
        </translation>
    </message>
    <message>
        <source>Only %1 of the %2 seconds are kept</source>
        <translation>Nur %1 der %2 Sekunden bleiben erhalten</translation>
    </message>
    <message>
        <source>These channels are left out: %1</source>
        <translation>Diese Kanäle entfallen: %1</translation>
    </message>
    <message numerus="yes">
        <source>An endless repeat is played %n time(s)</source>
        <translation>
            <numerusform>Eine Endloswiederholung wird %n-mal gespielt</numerusform>
            <numerusform>Eine Endloswiederholung wird %n-mal gespielt</numerusform>
        </translation>
    </message>
    <message>
        <source>MIDI cannot switch the LED or the backlight, so that is left out</source>
        <translation>MIDI kann weder LED noch Beleuchtung schalten, daher entfällt dies</translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) above the range of MIDI went down an octave</source>
        <translation>
            <numerusform>%n Note über dem Tonumfang von MIDI wurde eine Oktave tiefer gesetzt</numerusform>
            <numerusform>%n Noten über dem Tonumfang von MIDI wurden eine Oktave tiefer gesetzt</numerusform>
        </translation>
    </message>
    <message>
        <source>The MIP message is not valid, so it has no effect: %1</source>
        <translation>Die MIP-Nachricht ist ungültig und daher wirkungslos: %1</translation>
    </message>
    <message>
        <source>there is no channel %1</source>
        <translation>es gibt keinen Kanal %1</translation>
    </message>
    <message>
        <source>channel %1 is listed twice</source>
        <translation>Kanal %1 ist doppelt aufgeführt</translation>
    </message>
    <message>
        <source>the value of channel %1 is not from 1 to 127</source>
        <translation>der Wert von Kanal %1 liegt nicht zwischen 1 und 127</translation>
    </message>
    <message>
        <source>the value of channel %1 is below the one before</source>
        <translation>der Wert von Kanal %1 ist kleiner als der vorige</translation>
    </message>
    <message>
        <source>it does not hold pairs of a channel and a value</source>
        <translation>sie besteht nicht aus Paaren von Kanal und Wert</translation>
    </message>
    <message>
        <source>Reduced from %1 to %2 octets with every note kept: %3 saved on texts and other meta events, %4 on messages that are not heard, %5 by running status and the layout of tracks</source>
        <translation>Ohne Notenverlust von %1 auf %2 Oktette verkleinert: %3 gespart bei Texten und anderen Meta-Ereignissen, %4 bei unhörbaren Nachrichten, %5 durch Running Status und die Spuraufteilung</translation>
    </message>
    <message numerus="yes">
        <source>The music is longer than the limit of %n hour(s)</source>
        <translation>
            <numerusform>Die Musik überschreitet die Grenze von %n Stunde</numerusform>
            <numerusform>Die Musik überschreitet die Grenze von %n Stunden</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not a MIDI file, which starts with “MThd”</source>
        <translation>Dies ist keine MIDI-Datei; eine solche beginnt mit „MThd“</translation>
    </message>
    <message>
        <source>The MIDI data ends in the middle of %1</source>
        <translation>Die MIDI-Daten enden innerhalb %1</translation>
    </message>
    <message>
        <source>This MIDI file is of type %1; only types 0 and 1 can be used</source>
        <translation>Diese MIDI-Datei ist vom Typ %1; nur die Typen 0 und 1 sind verwendbar</translation>
    </message>
    <message>
        <source>Expected %1, but found 0x%2</source>
        <translation>Erwartet: %1; gefunden: 0x%2</translation>
    </message>
    <message>
        <source>The MIDI file has no track</source>
        <translation>Die MIDI-Datei hat keine Spur</translation>
    </message>
    <message>
        <source>The MIDI file has more than the limit of %1 %2</source>
        <translation>Die MIDI-Datei hat mehr als die erlaubten %1 %2</translation>
    </message>
    <message numerus="yes">
        <source>The header promises %n track(s), but the file has %1</source>
        <translation>
            <numerusform>Der Header kündigt %n Spur an, die Datei hat aber %1</numerusform>
            <numerusform>Der Header kündigt %n Spuren an, die Datei hat aber %1</numerusform>
        </translation>
    </message>
    <message>
        <source>A file of type 0 has one track; these %1 are played together</source>
        <translation>Eine Datei vom Typ 0 hat eine Spur; diese %1 werden zusammen gespielt</translation>
    </message>
    <message>
        <source>This track has no End of Track event</source>
        <translation>Dieser Spur fehlt das Ereignis „End of Track“</translation>
    </message>
    <message>
        <source>This track is shorter than its length says</source>
        <translation>Diese Spur ist kürzer, als ihre Länge angibt</translation>
    </message>
    <message>
        <source>This System Exclusive message lacks its final F7</source>
        <translation>Dieser SysEx-Nachricht fehlt das abschließende F7</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s) that belong to no track are left out</source>
        <translation>
            <numerusform>%n Oktett, das zu keiner Spur gehört, entfällt</numerusform>
            <numerusform>%n Oktette, die zu keiner Spur gehören, entfallen</numerusform>
        </translation>
    </message>
    <message>
        <source>an event</source>
        <translation>eines Ereignisses</translation>
    </message>
    <message>
        <source>a data byte, below 0x80</source>
        <translation>ein Datenbyte unter 0x80</translation>
    </message>
    <message>
        <source>a number of at most four octets</source>
        <translation>eine Zahl aus höchstens vier Oktetten</translation>
    </message>
    <message>
        <source>events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>ticks</source>
        <translation>Ticks</translation>
    </message>
    <message>
        <source>the status byte of an event</source>
        <translation>das Statusbyte eines Ereignisses</translation>
    </message>
    <message>
        <source>a tempo of three octets, above zero</source>
        <translation>ein Tempo aus drei Oktetten, größer als null</translation>
    </message>
    <message>
        <source>24, 25, 29 or 30 frames a second</source>
        <translation>24, 25, 29 oder 30 Frames pro Sekunde</translation>
    </message>
    <message>
        <source>a number of ticks above zero</source>
        <translation>eine Tickzahl größer als null</translation>
    </message>
    <message>
        <source>a track</source>
        <translation>einer Spur</translation>
    </message>
    <message>
        <source>tracks</source>
        <translation>Spuren</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>Noten</translation>
    </message>
    <message>
        <source>the header</source>
        <translation>des Headers</translation>
    </message>
    <message>
        <source>a header length of 6</source>
        <translation>eine Header-Länge von 6</translation>
    </message>
    <message>
        <source>The MIDI file has no notes that a melody could be made of</source>
        <translation>Die MIDI-Datei hat keine Noten, aus denen sich eine Melodie erzeugen ließe</translation>
    </message>
    <message>
        <source>Channel %1 has no notes; these have: %2</source>
        <translation>Kanal %1 hat keine Noten; diese Kanäle haben welche: %2</translation>
    </message>
    <message>
        <source>Channel %1 (%2) has no pitches to make a melody of</source>
        <translation>Kanal %1 (%2) hat keine Tonhöhen, aus denen sich eine Melodie erzeugen ließe</translation>
    </message>
    <message>
        <source>The melody is the top voice of channel %1 (%2): %3 of the file&apos;s %4 notes, at one volume and in the lengths that iMelody has</source>
        <translation>Die Melodie ist die Oberstimme von Kanal %1 (%2): %3 der %4 Noten der Datei, in einer Lautstärke und in den Längen, die iMelody kennt</translation>
    </message>
    <message>
        <source>iMelody has one tempo, so the changes of tempo are evened out</source>
        <translation>iMelody hat nur ein Tempo, daher werden die Tempowechsel ausgeglichen</translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) below the range of iMelody went up by octaves</source>
        <translation>
            <numerusform>%n Note unter dem Tonumfang von iMelody wurde nach oben oktaviert</numerusform>
            <numerusform>%n Noten unter dem Tonumfang von iMelody wurden nach oben oktaviert</numerusform>
        </translation>
    </message>
    <message>
        <source>No note is left. Keep a channel, or a longer time</source>
        <translation>Es bleibt keine Note übrig. Behalten Sie einen Kanal oder einen längeren Zeitraum</translation>
    </message>
    <message>
        <source>There is no MIP message, so a handset short of voices cuts notes on any channel</source>
        <translation>Es gibt keine MIP-Nachricht, daher bricht ein Handy mit zu wenigen Stimmen Noten auf beliebigen Kanälen ab</translation>
    </message>
    <message>
        <source>The rest of this track is left out. %1</source>
        <translation>Der Rest dieser Spur wird ausgelassen. %1</translation>
    </message>
    <message>
        <source>This track’s system messages are left out. %1</source>
        <translation>Die Systemnachrichten dieser Spur werden ausgelassen. %1</translation>
    </message>
</context>
<context>
    <name>Modem</name>
    <message>
        <source>the number is not assigned</source>
        <translation>die Nummer ist nicht vergeben</translation>
    </message>
    <message>
        <source>the operator bars it</source>
        <translation>der Netzbetreiber sperrt dies</translation>
    </message>
    <message>
        <source>calls are barred</source>
        <translation>Anrufe sind gesperrt</translation>
    </message>
    <message>
        <source>the network rejected the message</source>
        <translation>das Netz hat die Nachricht abgewiesen</translation>
    </message>
    <message>
        <source>the destination is out of service</source>
        <translation>das Ziel ist außer Betrieb</translation>
    </message>
    <message>
        <source>the subscriber is not identified</source>
        <translation>der Teilnehmer ist nicht identifiziert</translation>
    </message>
    <message>
        <source>the network rejected the facility</source>
        <translation>das Netz hat das Dienstmerkmal abgelehnt</translation>
    </message>
    <message>
        <source>the subscriber is unknown</source>
        <translation>der Teilnehmer ist unbekannt</translation>
    </message>
    <message>
        <source>the network is out of order</source>
        <translation>das Netz ist gestört</translation>
    </message>
    <message>
        <source>the network has failed for now</source>
        <translation>das Netz ist vorübergehend ausgefallen</translation>
    </message>
    <message>
        <source>the network is congested</source>
        <translation>das Netz ist überlastet</translation>
    </message>
    <message>
        <source>the network lacks resources</source>
        <translation>dem Netz fehlen Ressourcen</translation>
    </message>
    <message>
        <source>the subscription does not include SMS</source>
        <translation>der Vertrag umfasst keine SMS</translation>
    </message>
    <message>
        <source>the network does not have the facility</source>
        <translation>das Netz bietet das Dienstmerkmal nicht</translation>
    </message>
    <message>
        <source>the transfer’s reference is not valid</source>
        <translation>die Referenz der Übertragung ist ungültig</translation>
    </message>
    <message>
        <source>the network found the message invalid</source>
        <translation>das Netz hält die Nachricht für ungültig</translation>
    </message>
    <message>
        <source>mandatory information is not valid</source>
        <translation>Pflichtangaben sind ungültig</translation>
    </message>
    <message>
        <source>the network does not know the message type</source>
        <translation>das Netz kennt den Nachrichtentyp nicht</translation>
    </message>
    <message>
        <source>the message does not fit the protocol’s state</source>
        <translation>die Nachricht passt nicht zum Protokollzustand</translation>
    </message>
    <message>
        <source>the network does not know an information element</source>
        <translation>das Netz kennt ein Informationselement nicht</translation>
    </message>
    <message>
        <source>a protocol error</source>
        <translation>ein Protokollfehler</translation>
    </message>
    <message>
        <source>a failure between networks</source>
        <translation>ein Fehler zwischen den Netzen</translation>
    </message>
    <message>
        <source>the modem has failed</source>
        <translation>das Modem ist ausgefallen</translation>
    </message>
    <message>
        <source>the modem’s SMS service is reserved</source>
        <translation>der SMS-Dienst des Modems ist reserviert</translation>
    </message>
    <message>
        <source>the operation is not allowed</source>
        <translation>der Vorgang ist nicht erlaubt</translation>
    </message>
    <message>
        <source>the operation is not supported</source>
        <translation>der Vorgang wird nicht unterstützt</translation>
    </message>
    <message>
        <source>the modem finds the PDU invalid</source>
        <translation>das Modem hält die PDU für ungültig</translation>
    </message>
    <message>
        <source>a parameter of text mode is not valid</source>
        <translation>ein Parameter des Textmodus ist ungültig</translation>
    </message>
    <message>
        <source>there is no SIM</source>
        <translation>es ist keine SIM eingelegt</translation>
    </message>
    <message>
        <source>the SIM needs its PIN</source>
        <translation>die SIM braucht ihre PIN</translation>
    </message>
    <message>
        <source>the phone needs its PH-SIM PIN</source>
        <translation>das Telefon braucht seine PH-SIM-PIN</translation>
    </message>
    <message>
        <source>the SIM has failed</source>
        <translation>die SIM ist ausgefallen</translation>
    </message>
    <message>
        <source>the SIM is busy</source>
        <translation>die SIM ist beschäftigt</translation>
    </message>
    <message>
        <source>the SIM is the wrong one</source>
        <translation>es ist die falsche SIM</translation>
    </message>
    <message>
        <source>the SIM needs its PUK</source>
        <translation>die SIM braucht ihre PUK</translation>
    </message>
    <message>
        <source>the SIM needs its PIN2</source>
        <translation>die SIM braucht ihre PIN2</translation>
    </message>
    <message>
        <source>the SIM needs its PUK2</source>
        <translation>die SIM braucht ihre PUK2</translation>
    </message>
    <message>
        <source>the memory has failed</source>
        <translation>der Speicher ist ausgefallen</translation>
    </message>
    <message>
        <source>the memory index is not valid</source>
        <translation>der Speicherindex ist ungültig</translation>
    </message>
    <message>
        <source>the memory is full</source>
        <translation>der Speicher ist voll</translation>
    </message>
    <message>
        <source>no service centre’s address is set</source>
        <translation>es ist keine Adresse einer SMS-Zentrale eingestellt</translation>
    </message>
    <message>
        <source>there is no network</source>
        <translation>es gibt kein Netz</translation>
    </message>
    <message>
        <source>the network did not answer in time</source>
        <translation>das Netz hat nicht rechtzeitig geantwortet</translation>
    </message>
    <message>
        <source>no acknowledgement was expected</source>
        <translation>es wurde keine Bestätigung erwartet</translation>
    </message>
    <message>
        <source>the modem does not know why</source>
        <translation>das Modem kennt den Grund nicht</translation>
    </message>
    <message>
        <source>see the modem’s manual for this code</source>
        <translation>zu diesem Code siehe das Handbuch des Modems</translation>
    </message>
    <message>
        <source>it gives no reason</source>
        <translation>es nennt keinen Grund</translation>
    </message>
    <message>
        <source>the network has failed</source>
        <translation>das Netz ist ausgefallen</translation>
    </message>
    <message>
        <source>the receiver’s memory is full, or the network is congested</source>
        <translation>der Speicher des Empfängers ist voll, oder das Netz ist überlastet</translation>
    </message>
</context>
<context>
    <name>NoteList</name>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
</context>
<context>
    <name>Object</name>
    <message>
        <source>header element</source>
        <translation>Header-Element</translation>
    </message>
    <message>
        <source>compressed stream</source>
        <translation>Komprimierter Datenstrom</translation>
    </message>
    <message>
        <source>Contact: %1</source>
        <translation>Kontakt: %1</translation>
    </message>
    <message>
        <source>Event: %1</source>
        <translation>Termin: %1</translation>
    </message>
    <message>
        <source>To-do: %1</source>
        <translation>Aufgabe: %1</translation>
    </message>
    <message>
        <source>picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>animation</source>
        <translation>Animation</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>melody</source>
        <translation>Melodie</translation>
    </message>
    <message>
        <source>MIDI tune</source>
        <translation>MIDI-Stück</translation>
    </message>
    <message>
        <source>contact card</source>
        <translation>Kontaktkarte</translation>
    </message>
    <message>
        <source>calendar entry</source>
        <translation>Kalendereintrag</translation>
    </message>
    <message>
        <source>drawing</source>
        <translation>Zeichnung</translation>
    </message>
    <message>
        <source>link</source>
        <translation>Link</translation>
    </message>
    <message>
        <source>object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>data</source>
        <translation>Datenblock</translation>
    </message>
    <message>
        <source>Picture, %1×%2, %3</source>
        <translation>Bild, %1×%2, %3</translation>
    </message>
    <message numerus="yes">
        <source>Animation, %1×%2, %3, %n frame(s)</source>
        <translation>
            <numerusform>Animation, %1×%2, %3, %n Frame</numerusform>
            <numerusform>Animation, %1×%2, %3, %n Frames</numerusform>
        </translation>
    </message>
    <message>
        <source>Sound: %1</source>
        <translation>Klang: %1</translation>
    </message>
    <message>
        <source>Animation: %1</source>
        <translation>Animation: %1</translation>
    </message>
    <message numerus="yes">
        <source>Melody, %n octet(s)</source>
        <translation>
            <numerusform>Melodie, %n Oktett</numerusform>
            <numerusform>Melodie, %n Oktette</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>MIDI tune, %n octet(s)</source>
        <translation>
            <numerusform>MIDI-Stück, %n Oktett</numerusform>
            <numerusform>MIDI-Stück, %n Oktette</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Contact card, %n octet(s)</source>
        <translation>
            <numerusform>Kontaktkarte, %n Oktett</numerusform>
            <numerusform>Kontaktkarte, %n Oktette</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Calendar entry, %n octet(s)</source>
        <translation>
            <numerusform>Kalendereintrag, %n Oktett</numerusform>
            <numerusform>Kalendereintrag, %n Oktette</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Character-size drawing, %n octet(s)</source>
        <translation>
            <numerusform>Zeichnung in Zeichengröße, %n Oktett</numerusform>
            <numerusform>Zeichnung in Zeichengröße, %n Oktette</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Drawing, %n octet(s)</source>
        <translation>
            <numerusform>Zeichnung, %n Oktett</numerusform>
            <numerusform>Zeichnung, %n Oktette</numerusform>
        </translation>
    </message>
    <message>
        <source>Link to %1</source>
        <translation>Link zu %1</translation>
    </message>
    <message numerus="yes">
        <source>Object of format %1, %n octet(s)</source>
        <translation>
            <numerusform>Objekt im Format %1, %n Oktett</numerusform>
            <numerusform>Objekt im Format %1, %n Oktette</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Data, %n octet(s)</source>
        <translation>
            <numerusform>Daten, %n Oktett</numerusform>
            <numerusform>Daten, %n Oktette</numerusform>
        </translation>
    </message>
    <message>
        <source>black and white</source>
        <translation>Schwarzweiß</translation>
    </message>
    <message>
        <source>4 greys</source>
        <translation>4 Graustufen</translation>
    </message>
    <message>
        <source>64 colours</source>
        <translation>64 Farben</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Cut: what follows starts a new segment</source>
        <translation>Schnitt: Was folgt, beginnt ein neues Segment</translation>
    </message>
</context>
<context>
    <name>Overview</name>
    <message>
        <source>%1/%2 · %3</source>
        <translation>%1/%2 · %3</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Header</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Formatierungen</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n octet(s) here</source>
        <translation>
            <numerusform>%1: hier %n Oktett</numerusform>
            <numerusform>%1: hier %n Oktette</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Packing</name>
    <message>
        <source>It takes the low 7 bits of octet %1 and leaves the top bit free.</source>
        <translation>Es belegt die unteren 7 Bit von Oktett %1 und lässt das oberste Bit frei.</translation>
    </message>
    <message>
        <source>“%1” needs two septets. First comes the escape, %2.</source>
        <translation>„%1“ braucht zwei Septette. Zuerst kommt das Escape, %2.</translation>
    </message>
    <message>
        <source>After the escape, the septet %2 means “%1”.</source>
        <translation>Nach dem Escape bedeutet das Septett %2 „%1“.</translation>
    </message>
    <message>
        <source>UCS-2 needs no packing. “%1” is %2, and its high 8 bits go first, as octet %3.</source>
        <translation>UCS-2 wird nicht gepackt. „%1“ ist %2, und seine oberen 8 Bit kommen zuerst, als Oktett %3.</translation>
    </message>
    <message>
        <source>The low 8 bits of “%1”, %2, follow as octet %3.</source>
        <translation>Die unteren 8 Bit von „%1“, %2, folgen als Oktett %3.</translation>
    </message>
    <message>
        <source>“%1” is %2, too large for 16 bits. It goes as a surrogate pair of 4 octets; octet %3 is one of them.</source>
        <translation>„%1“ ist %2, zu groß für 16 Bit. Es reist als Surrogatpaar aus 4 Oktetten; Oktett %3 ist eines davon.</translation>
    </message>
    <message>
        <source>“%1” is the septet %2.</source>
        <translation>„%1“ ist das Septett %2.</translation>
    </message>
    <message numerus="yes">
        <source>The header comes first and is not packed. It takes %n octet(s), up to octet %1.</source>
        <translation>
            <numerusform>Der Header kommt zuerst und wird nicht gepackt. Er belegt %n Oktett, bis Oktett %1.</numerusform>
            <numerusform>Der Header kommt zuerst und wird nicht gepackt. Er belegt %n Oktette, bis Oktett %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Text must start at a multiple of 7 bits, so the header is followed by %n fill bit(s).</source>
        <translation>
            <numerusform>Text muss bei einem Vielfachen von 7 Bit beginnen, daher folgt auf den Header %n Füllbit.</numerusform>
            <numerusform>Text muss bei einem Vielfachen von 7 Bit beginnen, daher folgen auf den Header %n Füllbits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The text has ended, and octet %1 is left with %n spare bit(s).</source>
        <translation>
            <numerusform>Der Text ist zu Ende, und in Oktett %1 bleibt %n Bit frei.</numerusform>
            <numerusform>Der Text ist zu Ende, und in Oktett %1 bleiben %n Bits frei.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the user data length tells that they are no character.</source>
        <translation>Nur die Nutzdatenlänge verrät, dass sie kein Zeichen sind.</translation>
    </message>
    <message>
        <source>8-bit data needs no packing: hex %1 goes as it is, as octet %2.</source>
        <translation>8-Bit-Daten werden nicht gepackt: hex %1 wird unverändert zu Oktett %2.</translation>
    </message>
    <message>
        <source>This is the first half of a character whose rest is not in this segment.</source>
        <translation>Dies ist die erste Hälfte eines Zeichens, dessen Rest nicht in diesem Segment steht.</translation>
    </message>
    <message>
        <source>It fills the 7 free bits at the top of octet %1 exactly.</source>
        <translation>Es füllt genau die 7 freien oberen Bits von Oktett %1.</translation>
    </message>
    <message numerus="yes">
        <source>Its low end, %n bit(s), fills the free top of octet %1.</source>
        <translation>
            <numerusform>Sein unteres Ende, %n Bit, füllt den freien oberen Teil von Oktett %1.</numerusform>
            <numerusform>Sein unteres Ende, %n Bit, füllt den freien oberen Teil von Oktett %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Its high end, %n bit(s), goes to the bottom of octet %1.</source>
        <translation>
            <numerusform>Sein oberes Ende, %n Bit, kommt in den unteren Teil von Oktett %1.</numerusform>
            <numerusform>Sein oberes Ende, %n Bit, kommt in den unteren Teil von Oktett %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Paste</name>
    <message>
        <source>The paste leaves out %1.</source>
        <translation>Beim Einfügen entfallen: %1.</translation>
    </message>
    <message>
        <source>In the paste, %1.</source>
        <translation>Beim Einfügen: %1.</translation>
    </message>
    <message>
        <source>The rich text is past the limit of %1 characters of HTML or 1000 levels, so only its plain text is pasted.</source>
        <translation>Der formatierte Text überschreitet die Grenze von %1 Zeichen HTML oder 1000 Ebenen; nur sein reiner Text wird eingefügt.</translation>
    </message>
    <message>
        <source>pictures; insert them from their files</source>
        <translation>Bilder; sie lassen sich aus ihren Dateien einfügen</translation>
    </message>
    <message>
        <source>typefaces</source>
        <translation>Schriftarten</translation>
    </message>
    <message>
        <source>superscript and subscript</source>
        <translation>Hoch- und Tiefstellung</translation>
    </message>
    <message>
        <source>the styles, which this target lacks</source>
        <translation>die Formatierungen, die dieses Ziel nicht kennt</translation>
    </message>
    <message>
        <source>colours became the nearest of the 16 that EMS has</source>
        <translation>Farben wurden zur nächsten der 16 von EMS</translation>
    </message>
    <message>
        <source>lists became lines of text</source>
        <translation>Listen wurden zu Textzeilen</translation>
    </message>
    <message>
        <source>tables became lines of text</source>
        <translation>Tabellen wurden zu Textzeilen</translation>
    </message>
    <message>
        <source>links became text</source>
        <translation>Links wurden zu Text</translation>
    </message>
</context>
<context>
    <name>PictureImport</name>
    <message numerus="yes">
        <source>The picture does not suit the target as it is, so it was fitted to %n segment(s).</source>
        <translation>
            <numerusform>Das Bild passt so nicht zum Ziel und wurde in %n Segment eingepasst.</numerusform>
            <numerusform>Das Bild passt so nicht zum Ziel und wurde in %n Segmente eingepasst.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Place</name>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>byte %1</source>
        <translation>Byte %1</translation>
    </message>
    <message>
        <source>position %1</source>
        <translation>Position %1</translation>
    </message>
    <message>
        <source>segment %1</source>
        <translation>Segment %1</translation>
    </message>
    <message>
        <source>octet %1 (bit %2)</source>
        <translation>Oktett %1 (Bit %2)</translation>
    </message>
    <message>
        <source>packet %1</source>
        <translation>Paket %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Tabellenzeile %1</translation>
    </message>
</context>
<context>
    <name>Problem</name>
    <message numerus="yes">
        <source>The data ends too soon: “%1” needs %n bit(s), and what is left has %2.</source>
        <translation>
            <numerusform>Die Daten enden zu früh: „%1“ braucht %n Bit, der Rest hat aber %2.</numerusform>
            <numerusform>Die Daten enden zu früh: „%1“ braucht %n Bit, der Rest hat aber %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Cannot read the file: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>This line is not a section, a comment or “key = value”.</source>
        <translation>Diese Zeile ist weder Abschnitt noch Kommentar noch „Schlüssel = Wert“.</translation>
    </message>
    <message>
        <source>“%1” is not a valid value for %2; the segment is not read.</source>
        <translation>„%1“ ist kein Wert für %2; das Segment wird nicht gelesen.</translation>
    </message>
    <message>
        <source>The section has the key %1 already, or too many keys; this line is not read.</source>
        <translation>Der Abschnitt hat den Schlüssel %1 bereits oder zu viele Schlüssel; diese Zeile wird nicht gelesen.</translation>
    </message>
    <message>
        <source>This status report is skipped: a Gammu backup does not keep its status.</source>
        <translation>Dieser Statusbericht wird übergangen: Eine Gammu-Sicherung speichert seinen Status nicht.</translation>
    </message>
    <message>
        <source>data_coding holds the coding scheme as it is (hex %1); since SMPP 3.4 a service centre may read that differently.</source>
        <translation>data_coding enthält das unveränderte Codierungsschema (hex %1); seit SMPP 3.4 kann eine SMS-Zentrale das anders deuten.</translation>
    </message>
    <message>
        <source>gammu-smsd sends at most %1 segments from one file.</source>
        <translation>gammu-smsd sendet höchstens %1 Segmente aus einer Datei.</translation>
    </message>
    <message>
        <source>Gammu 1.42 can read this, but would send it garbled: it packs 7-bit text wrongly after a header of over %1 octets. Use UCS-2 instead.</source>
        <translation>Gammu 1.42 kann dies lesen, würde es aber verstümmelt senden: Es packt 7-Bit-Text hinter einem Header von über %1 Oktetten falsch. Mit UCS-2 geht es.</translation>
    </message>
    <message>
        <source>Gammu would end the text at its character U+0000.</source>
        <translation>Gammu würde den Text bei seinem Zeichen U+0000 beenden.</translation>
    </message>
    <message>
        <source>A modem cannot send an %1.</source>
        <translation>Ein Modem kann kein %1 senden.</translation>
    </message>
    <message>
        <source>A capture cannot hold a USSD string: Wireshark reads one only within the signalling that carries it.</source>
        <translation>Ein Mitschnitt kann keinen USSD-String aufnehmen: Wireshark liest ihn nur innerhalb der Signalisierung, die ihn überträgt.</translation>
    </message>
    <message>
        <source>“%1” is not a hex digit; the line is not read.</source>
        <translation>„%1“ ist keine Hex-Ziffer; die Zeile wird nicht gelesen.</translation>
    </message>
    <message>
        <source>The line has an odd number of hex digits (%1); the last is not read.</source>
        <translation>Die Zeile hat eine ungerade Anzahl von Hex-Ziffern (%1); die letzte wird nicht gelesen.</translation>
    </message>
    <message>
        <source>The line holds %1 octets; a PDU has at most 176.</source>
        <translation>Die Zeile enthält %1 Oktette; eine PDU hat höchstens 176.</translation>
    </message>
    <message>
        <source>This line is not a PDU; it is taken as a title.</source>
        <translation>Diese Zeile ist keine PDU; sie gilt als Titel.</translation>
    </message>
    <message>
        <source>The %1 lines from here on are not PDUs; they are taken as a title.</source>
        <translation>Die %1 Zeilen ab hier sind keine PDUs; sie gelten als Titel.</translation>
    </message>
    <message>
        <source>%1 announces a PDU, but none follows.</source>
        <translation>%1 kündigt eine PDU an, doch es folgt keine.</translation>
    </message>
    <message numerus="yes">
        <source>%1 announces %n octet(s), which does not fit the %2 on this line; the hex is trusted.</source>
        <translation>
            <numerusform>%1 kündigt %n Oktett an, was nicht zu den %2 in dieser Zeile passt; es gelten die Hex-Daten.</numerusform>
            <numerusform>%1 kündigt %n Oktette an, was nicht zu den %2 in dieser Zeile passt; es gelten die Hex-Daten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot keep waiting output in a temporary file in %1: %2. TMPDIR names another folder.</source>
        <translation>Die wartende Ausgabe lässt sich nicht in einer temporären Datei in %1 ablegen: %2. Mit TMPDIR wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>The line is longer than %1 kB; it is not read.</source>
        <translation>Die Zeile ist länger als %1 kB; sie wird nicht gelesen.</translation>
    </message>
    <message>
        <source>The file is compressed with gzip; unpack it first.</source>
        <translation>Die Datei ist mit gzip komprimiert; entpacken Sie sie zuerst.</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>Das Lesen wurde abgebrochen.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n more problem(s) of lines or packets.</source>
        <translation>
            <numerusform>%n weiteres Problem mit Zeilen oder Paketen wird nicht aufgeführt.</numerusform>
            <numerusform>%n weitere Probleme mit Zeilen oder Paketen werden nicht aufgeführt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The header’s length octet says %1, but the rest of the header has %n octet(s).</source>
        <translation>
            <numerusform>Das Längenoktett des Headers gibt %1 an, der Rest des Headers hat aber %n Oktett.</numerusform>
            <numerusform>Das Längenoktett des Headers gibt %1 an, der Rest des Headers hat aber %n Oktette.</numerusform>
        </translation>
    </message>
    <message>
        <source>The body holds hex %1, which is too large for a septet: it is packed, or its coding is not 7-bit.</source>
        <translation>Der Inhalt enthält hex %1, was kein Septett ist: Er ist gepackt oder nicht in 7 Bit codiert.</translation>
    </message>
    <message>
        <source>Header and body take %1 octets; a segment holds 140.</source>
        <translation>Header und Inhalt belegen %1 Oktette; ein Segment fasst 140.</translation>
    </message>
    <message>
        <source>The coding of the body, %1, lacks the character “%2”.</source>
        <translation>Der Codierung des Inhalts, %1, fehlt das Zeichen „%2“.</translation>
    </message>
    <message>
        <source>This format does not carry %1.</source>
        <translation>Dieses Format überträgt %1 nicht.</translation>
    </message>
    <message>
        <source>This format cannot hold an %1.</source>
        <translation>Dieses Format kann kein %1 aufnehmen.</translation>
    </message>
    <message>
        <source>This format would change the text, because the other program encodes it again without national tables or compression. Use UCS-2 instead.</source>
        <translation>Dieses Format würde den Text verändern: Es enthält Zeichen, die die Gegenseite ohne nationale Tabellen und Komprimierung neu codiert. Mit UCS-2 geht es.</translation>
    </message>
    <message>
        <source>The message has no address to go to.</source>
        <translation>Die Nachricht hat keine Zieladresse.</translation>
    </message>
    <message>
        <source>The PDU is faulty, and can be exported only as hex or as a capture.</source>
        <translation>Die PDU ist fehlerhaft und lässt sich nur in Hex oder als Mitschnitt weitergeben.</translation>
    </message>
    <message>
        <source>The capture cannot be read from here on: %1.</source>
        <translation>Der Mitschnitt ist ab hier nicht lesbar: %1.</translation>
    </message>
    <message>
        <source>The packet ends within the tags before its PDU.</source>
        <translation>Das Paket endet innerhalb der Tags vor seiner PDU.</translation>
    </message>
    <message>
        <source>The packet holds %1 octets; a TPDU has at most 164.</source>
        <translation>Das Paket enthält %1 Oktette; eine TPDU hat höchstens 164.</translation>
    </message>
    <message>
        <source>Only %1 of the packet’s %2 octets were captured.</source>
        <translation>Nur %1 der %2 Oktette des Pakets wurden mitgeschnitten.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n packet(s) of protocols other than SMS, such as “%1”.</source>
        <translation>
            <numerusform>%n Paket eines anderen Protokolls als SMS wurde übergangen: „%1“.</numerusform>
            <numerusform>%n Pakete anderer Protokolle als SMS wurden übergangen, etwa „%1“.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The object has %n octet(s) of data, but its format and sizes call for %1; it is kept as bytes.</source>
        <translation>
            <numerusform>Das Objekt hat %n Oktett Daten, Format und Größen verlangen aber %1; es wird als Bytes beibehalten.</numerusform>
            <numerusform>Das Objekt hat %n Oktette Daten, Format und Größen verlangen aber %1; es wird als Bytes beibehalten.</numerusform>
        </translation>
    </message>
    <message>
        <source>The object has no width, height or frames; it is kept as bytes.</source>
        <translation>Dem Objekt fehlen Breite, Höhe oder Frames; es wird als Bytes beibehalten.</translation>
    </message>
    <message>
        <source>An extended object (%1) is not shown; it is kept as bytes.</source>
        <translation>Ein erweitertes Objekt (%1) wird nicht angezeigt; es wird als Bytes beibehalten.</translation>
    </message>
    <message numerus="yes">
        <source>A slice of the compressed stream starts %n octet(s) back, where the output so far has %1.</source>
        <translation>
            <numerusform>Ein Rückverweis des komprimierten Datenstroms beginnt %n Oktett zurück, die bisherige Ausgabe hat aber %1.</numerusform>
            <numerusform>Ein Rückverweis des komprimierten Datenstroms beginnt %n Oktette zurück, die bisherige Ausgabe hat aber %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The melody is not valid iMelody, and stays as its bytes. %1</source>
        <translation>Die Melodie ist keine gültige iMelody und wird als Bytes beibehalten. %1</translation>
    </message>
    <message>
        <source>In line %1, column %2 of the melody: %3.</source>
        <translation>In Zeile %1, Spalte %2 der Melodie: %3.</translation>
    </message>
    <message>
        <source>A USSD string has no header, and so no text styles.</source>
        <translation>Ein USSD-String hat keinen Header und daher keine Textformatierung.</translation>
    </message>
    <message>
        <source>A USSD string has no header, and so cannot carry the %1.</source>
        <translation>Ein USSD-String hat keinen Header und kann das Objekt (%1) daher nicht übertragen.</translation>
    </message>
    <message>
        <source>A USSD string has no header, and so no ports, national tables or other elements.</source>
        <translation>Ein USSD-String hat keinen Header und daher keine Ports, nationalen Tabellen oder anderen Elemente.</translation>
    </message>
    <message>
        <source>Nokia&apos;s formats travel only in short messages, not by %1.</source>
        <translation>Nokias Formate werden nur in Kurznachrichten übertragen, nicht per %1.</translation>
    </message>
    <message>
        <source>%1 has no waiting indication and no deletion after reading.</source>
        <translation>%1 kennt weder Warteanzeige noch Löschen nach dem Lesen.</translation>
    </message>
    <message>
        <source>%1 has no address, service centre, protocol identifier or reference; what is given of these is not sent.</source>
        <translation>%1 kennt keine Adresse, SMS-Zentrale, Protokollkennung oder Referenz; was davon angegeben ist, wird nicht gesendet.</translation>
    </message>
    <message>
        <source>“%1” is not a language code of two letters, such as “en”.</source>
        <translation>„%1“ ist kein Sprachcode aus zwei Buchstaben wie „en“.</translation>
    </message>
    <message>
        <source>The language is not sent: the coding scheme, hex %1, has no place for it. Only text without styles, objects or a class can name one.</source>
        <translation>Die Sprache wird nicht gesendet: Das Codierungsschema, hex %1, hat keinen Platz dafür. Nur Text ohne Formatierung, Objekte und Klasse kann eine angeben.</translation>
    </message>
    <message>
        <source>The given data coding scheme means %1, so the chosen language is not sent.</source>
        <translation>Das angegebene Datencodierungsschema bedeutet %1, daher wird die gewählte Sprache nicht gesendet.</translation>
    </message>
    <message>
        <source>This object does not fit page %1, which holds 82 octets, and goes on in the next. The standard does not say that handsets join an object from several pages.</source>
        <translation>Dieses Objekt passt nicht auf Seite %1, die 82 Oktette fasst, und läuft auf der nächsten weiter. Der Standard sagt nicht, dass Handys ein Objekt aus mehreren Seiten zusammensetzen.</translation>
    </message>
    <message>
        <source>A page has no length, so a receiver cannot tell where this one&apos;s content ends: carriage returns (hex 0D) at its end are taken for padding, or the padding for content.</source>
        <translation>Eine Seite hat keine Längenangabe, daher kann ein Empfänger nicht erkennen, wo der Inhalt dieser Seite endet: Wagenrückläufe (hex 0D) an seinem Ende gelten als Auffüllung oder die Auffüllung als Inhalt.</translation>
    </message>
    <message>
        <source>The final carriage return ends an octet and would be taken for padding, so it is sent twice.</source>
        <translation>Der letzte Wagenrücklauf schließt ein Oktett ab und würde als Auffüllung gelten, daher wird er zweimal gesendet.</translation>
    </message>
    <message>
        <source>The message needs %1 segments; the limit is %2.</source>
        <translation>Die Nachricht braucht %1 Segmente; die Grenze ist %2.</translation>
    </message>
    <message>
        <source>The content does not fit the %1 octets of this %2, which cannot be concatenated.</source>
        <translation>Der Inhalt passt nicht in die %1 Oktette dieses %2, das sich nicht verketten lässt.</translation>
    </message>
    <message>
        <source>The broadcast needs %1 pages; the limit is %2.</source>
        <translation>Der Broadcast braucht %1 Seiten; die Grenze ist %2.</translation>
    </message>
    <message>
        <source>The content does not fit a USSD string, whose 160 octets hold 182 septets or 80 characters of UCS-2.</source>
        <translation>Der Inhalt passt nicht in einen USSD-String, dessen 160 Oktette 182 Septette oder 80 Zeichen in UCS-2 fassen.</translation>
    </message>
    <message>
        <source>The message needs far more than the limit of %1 segments.</source>
        <translation>Die Nachricht braucht weit mehr als die erlaubten %1 Segmente.</translation>
    </message>
    <message>
        <source>A message can hold at most 256 different extended objects.</source>
        <translation>Eine Nachricht kann höchstens 256 verschiedene erweiterte Objekte enthalten.</translation>
    </message>
    <message>
        <source>The objects unpack to more than the limit of 64 MB.</source>
        <translation>Entpackt überschreiten die Objekte die Grenze von 64 MB.</translation>
    </message>
    <message>
        <source>“%1” (%2) cannot be written in %3.</source>
        <translation>„%1“ (%2) lässt sich im Alphabet „%3“ nicht schreiben.</translation>
    </message>
    <message>
        <source>%1 is half of a surrogate pair, not a character.</source>
        <translation>%1 ist die Hälfte eines Surrogatpaars, kein Zeichen.</translation>
    </message>
    <message>
        <source>No coding scheme combines this waiting indication with %1 and the other options.</source>
        <translation>Kein Codierungsschema vereint diese Warteanzeige mit „%1“ und den anderen Optionen.</translation>
    </message>
    <message>
        <source>An 8-bit payload cannot share a message with text or objects.</source>
        <translation>Eine 8-Bit-Nutzlast kann nicht mit Text oder Objekten in einer Nachricht stehen.</translation>
    </message>
    <message>
        <source>An 8-bit payload cannot be sent as %1.</source>
        <translation>Eine 8-Bit-Nutzlast lässt sich nicht als %1 senden.</translation>
    </message>
    <message>
        <source>An 8-bit payload has no user prompt, distribution or coding.</source>
        <translation>Eine 8-Bit-Nutzlast hat keine Benutzerabfrage, Weitergaberegel oder Codierung.</translation>
    </message>
    <message numerus="yes">
        <source>The envelope&apos;s header elements take %n octet(s) of each segment and leave too little room.</source>
        <translation>
            <numerusform>Die Header-Elemente des Umschlags belegen %n Oktett jedes Segments und lassen zu wenig Platz.</numerusform>
            <numerusform>Die Header-Elemente des Umschlags belegen %n Oktette jedes Segments und lassen zu wenig Platz.</numerusform>
        </translation>
    </message>
    <message>
        <source>A header element takes %1 octets, and the others leave %2 in a segment.</source>
        <translation>Ein Header-Element belegt %1 Oktette, die anderen lassen in einem Segment aber nur %2 frei.</translation>
    </message>
    <message>
        <source>The given data coding scheme means %1, so the chosen alphabet is not used.</source>
        <translation>Das angegebene Datencodierungsschema bedeutet %1, daher wird das gewählte Alphabet nicht verwendet.</translation>
    </message>
    <message>
        <source>An 8-bit port number cannot be above 255.</source>
        <translation>Eine 8-Bit-Portnummer kann nicht über 255 liegen.</translation>
    </message>
    <message>
        <source>The validity period can be at most 63 weeks.</source>
        <translation>Die Gültigkeitsdauer kann höchstens 63 Wochen betragen.</translation>
    </message>
    <message>
        <source>A validity period of %1 is sent as %2, the next that exists.</source>
        <translation>Die Gültigkeitsdauer „%1“ wird als „%2“ gesendet, der nächste mögliche Wert.</translation>
    </message>
    <message>
        <source>The target “%1” has no text styles.</source>
        <translation>Das Ziel „%1“ kennt keine Textformatierung.</translation>
    </message>
    <message>
        <source>The target “%1” cannot carry the %2.</source>
        <translation>Das Ziel „%1“ kann dieses Objekt (%2) nicht übertragen.</translation>
    </message>
    <message>
        <source>The target “%1” has no hyperlinks.</source>
        <translation>Das Ziel „%1“ kennt keine Hyperlinks.</translation>
    </message>
    <message>
        <source>The link&apos;s title has %1 characters and its URL %2; the limit for each is 255.</source>
        <translation>Der Titel des Links hat %1 Zeichen, seine URL %2; die Grenze ist jeweils 255.</translation>
    </message>
    <message>
        <source>The link has no URL.</source>
        <translation>Der Link hat keine URL.</translation>
    </message>
    <message>
        <source>A link has no user prompt, distribution or coding.</source>
        <translation>Ein Link hat keine Benutzerabfrage, Weitergaberegel oder Codierung.</translation>
    </message>
    <message>
        <source>The %1 is pinned to extended coding, which the target “%2” lacks.</source>
        <translation>Das Objekt (%1) ist auf erweiterte Codierung festgelegt, die dem Ziel „%2“ fehlt.</translation>
    </message>
    <message>
        <source>There is no predefined %1 number %2; they run from 0 to %3.</source>
        <translation>%1 Nummer %2 ist nicht vordefiniert; die Nummern reichen von 0 bis %3.</translation>
    </message>
    <message>
        <source>The %1 is %2×%3 pixels; the limit is 255×255.</source>
        <translation>Das Objekt (%1) hat %2×%3 Pixel; die Grenze ist 255×255.</translation>
    </message>
    <message>
        <source>The %1 has no pixels.</source>
        <translation>Das Objekt (%1) hat keine Pixel.</translation>
    </message>
    <message>
        <source>The animation has %1 frames; the limit is 255.</source>
        <translation>Die Animation hat %1 Frames; die Grenze ist 255.</translation>
    </message>
    <message>
        <source>An animation plays for ever or up to 15 times, not %1.</source>
        <translation>Eine Animation läuft endlos oder bis zu 15-mal, nicht %1-mal.</translation>
    </message>
    <message>
        <source>The %1 takes %2 octets; the limit for an extended object is 65535.</source>
        <translation>Das Objekt (%1) belegt %2 Oktette; die Grenze für ein erweitertes Objekt ist 65535.</translation>
    </message>
    <message>
        <source>A delay of %1 ms is sent as %2 ms: it goes from 100 to 1600 in steps of 100.</source>
        <translation>Eine Framedauer von %1 ms wird als %2 ms gesendet: Sie reicht von 100 bis 1600 in Schritten von 100.</translation>
    </message>
    <message>
        <source>Only a part of the %1 was received; it is sent as it is now.</source>
        <translation>Das Objekt (%1) wurde nur teilweise empfangen; es wird so gesendet, wie es jetzt ist.</translation>
    </message>
    <message>
        <source>Basic EMS has no grey or colour in pictures and animations.</source>
        <translation>Basis-EMS kennt in Bildern und Animationen weder Grau noch Farbe.</translation>
    </message>
    <message>
        <source>An animation of basic EMS has 4 frames, not %1.</source>
        <translation>Eine Animation in Basis-EMS hat 4 Frames, nicht %1.</translation>
    </message>
    <message>
        <source>An animation of basic EMS is 8×8 or 16×16 pixels, not %1×%2.</source>
        <translation>Eine Animation in Basis-EMS hat 8×8 oder 16×16 Pixel, nicht %1×%2.</translation>
    </message>
    <message>
        <source>Strips of basic EMS make a picture of at most %1×%2 pixels here, not %3×%4.</source>
        <translation>Streifen in Basis-EMS ergeben hier ein Bild von höchstens %1×%2 Pixeln, nicht %3×%4.</translation>
    </message>
    <message>
        <source>A melody of basic EMS holds %1 octets here, not %2.</source>
        <translation>Eine Melodie in Basis-EMS fasst hier %1 Oktette, nicht %2.</translation>
    </message>
    <message>
        <source>A melody of basic EMS holds %1 octets here; this one has %2 and cannot be split. %3</source>
        <translation>Eine Melodie in Basis-EMS fasst hier %1 Oktette; diese hat %2 und ist nicht teilbar. %3</translation>
    </message>
    <message>
        <source>In basic EMS the melody would take %1 pieces; the limit is %2.</source>
        <translation>In Basis-EMS bräuchte die Melodie %1 Stücke; die Grenze ist %2.</translation>
    </message>
    <message>
        <source>To fit basic EMS, the melody&apos;s %1 octets are written as %2 that sound the same.</source>
        <translation>Für Basis-EMS werden die %1 Oktette der Melodie als %2 geschrieben, die gleich klingen.</translation>
    </message>
    <message>
        <source>Basic EMS has no element for the %1.</source>
        <translation>Basis-EMS hat kein Element für dieses Objekt (%1).</translation>
    </message>
    <message>
        <source>In basic EMS the %1 takes %2 octets, and the other header elements leave %3 in a segment.</source>
        <translation>In Basis-EMS belegt das Objekt (%1) %2 Oktette, die anderen Header-Elemente lassen in einem Segment aber nur %3 frei.</translation>
    </message>
    <message>
        <source>Basic EMS leaves an animation&apos;s pace and repeats to the handset.</source>
        <translation>Basis-EMS überlässt Tempo und Wiederholungen einer Animation dem Handy.</translation>
    </message>
    <message>
        <source>In basic EMS a width is a multiple of 8, so a picture %1 pixels wide is padded with white to %2.</source>
        <translation>Basis-EMS zählt die Breite in Achterschritten, daher wird ein %1 Pixel breites Bild mit Weiß auf %2 aufgefüllt.</translation>
    </message>
    <message numerus="yes">
        <source>In basic EMS the %1 goes as %n piece(s) under a user prompt, for the handset to join.</source>
        <translation>
            <numerusform>In Basis-EMS geht das Objekt (%1) als %n Stück unter einer Benutzerabfrage an das Handy, das es zusammensetzt.</numerusform>
            <numerusform>In Basis-EMS geht das Objekt (%1) in %n Stücken unter einer Benutzerabfrage an das Handy, das sie zusammensetzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The target “%1” has no vector drawings.</source>
        <translation>Das Ziel „%1“ kennt keine Vektorzeichnungen.</translation>
    </message>
    <message>
        <source>The drawing has no data.</source>
        <translation>Die Zeichnung hat keine Daten.</translation>
    </message>
    <message>
        <source>The drawing is pinned to extended coding, which has no character-size drawings.</source>
        <translation>Die Zeichnung ist auf erweiterte Codierung festgelegt, die keine Zeichnungen in Zeichengröße kennt.</translation>
    </message>
    <message>
        <source>This is a Nokia message (%1), which the target “%2” does not have.</source>
        <translation>Dies ist eine Nokia-Nachricht (%1), die das Ziel „%2“ nicht kennt.</translation>
    </message>
    <message numerus="yes">
        <source>Position %1 lies past the segment&apos;s %n character(s); the end of its text is used.</source>
        <translation>
            <numerusform>Position %1 liegt hinter dem Text des Segments (%n Zeichen); das Textende wird verwendet.</numerusform>
            <numerusform>Position %1 liegt hinter den %n Zeichen des Segments; das Textende wird verwendet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The user prompt announces %n object(s), but is followed by %1.</source>
        <translation>
            <numerusform>Die Benutzerabfrage kündigt %n Objekt an; tatsächlich folgen: %1.</numerusform>
            <numerusform>Die Benutzerabfrage kündigt %n Objekte an; tatsächlich folgen: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Extended object %1 is reused, but the message has no object with that reference.</source>
        <translation>Das erweiterte Objekt %1 wird wiederverwendet, kommt in der Nachricht aber nicht vor.</translation>
    </message>
    <message>
        <source>Extended object %1 is reused, but has not arrived.</source>
        <translation>Das erweiterte Objekt %1 wird wiederverwendet, ist aber nicht angekommen.</translation>
    </message>
    <message>
        <source>Compression algorithm %1 is reserved; the stream is not read.</source>
        <translation>Der Komprimierungsalgorithmus %1 ist reserviert; der Datenstrom wird nicht gelesen.</translation>
    </message>
    <message>
        <source>The compressed stream holds element %1, but can hold only extended objects and their reuses.</source>
        <translation>Der komprimierte Datenstrom enthält das Element %1, darf aber nur erweiterte Objekte und deren Wiederverwendungen enthalten.</translation>
    </message>
    <message numerus="yes">
        <source>The compressed stream ends %n octet(s) before the end of its last object.</source>
        <translation>
            <numerusform>Der komprimierte Datenstrom endet %n Oktett vor dem Ende seines letzten Objekts.</numerusform>
            <numerusform>Der komprimierte Datenstrom endet %n Oktette vor dem Ende seines letzten Objekts.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Position %1 lies past the message&apos;s %n character(s); the end of the text is used.</source>
        <translation>
            <numerusform>Position %1 liegt hinter dem Text der Nachricht (%n Zeichen); das Textende wird verwendet.</numerusform>
            <numerusform>Position %1 liegt hinter den %n Zeichen der Nachricht; das Textende wird verwendet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ignored %n duplicate part(s).</source>
        <translation>
            <numerusform>%n erneut eingetroffener Teil wurde übergangen.</numerusform>
            <numerusform>%n erneut eingetroffene Teile wurden übergangen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” starts with %n octet(s) of its own header, which this element is too short for.</source>
        <translation>
            <numerusform>„%1“ beginnt mit einem eigenen Header von %n Oktett, für den dieses Element zu kurz ist.</numerusform>
            <numerusform>„%1“ beginnt mit einem eigenen Header von %n Oktetten, für den dieses Element zu kurz ist.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” goes on for %n octet(s) past the length that it announced.</source>
        <translation>
            <numerusform>„%1“ reicht %n Oktett über die angekündigte Länge hinaus.</numerusform>
            <numerusform>„%1“ reicht %n Oktette über die angekündigte Länge hinaus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” ends %n octet(s) before the length that it announced.</source>
        <translation>
            <numerusform>„%1“ endet %n Oktett vor der angekündigten Länge.</numerusform>
            <numerusform>„%1“ endet %n Oktette vor der angekündigten Länge.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is damaged: it lost %n octet(s) with a missing part.</source>
        <translation>
            <numerusform>„%1“ ist beschädigt: Mit einem fehlenden Teil ging %n Oktett verloren.</numerusform>
            <numerusform>„%1“ ist beschädigt: Mit einem fehlenden Teil gingen %n Oktette verloren.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” began in a missing part; without its start the rest cannot be shown.</source>
        <translation>„%1“ begann in einem fehlenden Teil; ohne den Anfang lässt sich der Rest nicht anzeigen.</translation>
    </message>
    <message>
        <source>From character %1 on the text does not hold a title of length %2, a space and a URL of length %3; it stays text.</source>
        <translation>Ab Zeichen %1 enthält der Text nicht die Folge aus Titel der Länge %2, Leerzeichen und URL der Länge %3; er bleibt Text.</translation>
    </message>
    <message>
        <source>The hyperlink lies in or after text that was lost, so its place is unknown; it stays text.</source>
        <translation>Der Hyperlink liegt in oder hinter verlorenem Text, daher ist seine Position unbekannt; er bleibt Text.</translation>
    </message>
    <message>
        <source>The hyperlink overlaps an earlier one; it stays text.</source>
        <translation>Der Hyperlink überschneidet sich mit einem früheren; er bleibt Text.</translation>
    </message>
    <message>
        <source>Part %1 of %2 is missing.</source>
        <translation>Teil %1 von %2 fehlt.</translation>
    </message>
    <message>
        <source>Parts %1 to %2 of %3 are missing.</source>
        <translation>Die Teile %1 bis %2 von %3 fehlen.</translation>
    </message>
    <message>
        <source>Page %1 of %2 is missing.</source>
        <translation>Seite %1 von %2 fehlt.</translation>
    </message>
    <message>
        <source>Pages %1 to %2 of %3 are missing.</source>
        <translation>Die Seiten %1 bis %2 von %3 fehlen.</translation>
    </message>
    <message>
        <source>The text is compressed under TS 23.042; it is kept as data, not expanded.</source>
        <translation>Der Text ist nach TS 23.042 komprimiert; er wird als Daten beibehalten und nicht entpackt.</translation>
    </message>
    <message>
        <source>Half of a character stands here without its other half; it is shown as “�”.</source>
        <translation>Hier steht eine Zeichenhälfte ohne ihre andere Hälfte; sie wird als „�“ angezeigt.</translation>
    </message>
    <message>
        <source>This frame is %1×%2 pixels, but the first is %3×%4.</source>
        <translation>Dieser Frame hat %1×%2 Pixel, der erste aber %3×%4.</translation>
    </message>
    <message>
        <source>The item&apos;s type is “%1”, but its file holds this: %2.</source>
        <translation>Der Typ des Eintrags ist „%1“, seine Datei enthält aber: %2.</translation>
    </message>
    <message>
        <source>Pasted content cannot name a file.</source>
        <translation>Eingefügter Inhalt kann keine Datei angeben.</translation>
    </message>
    <message>
        <source>at least one frame</source>
        <translation>mindestens ein Frame</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Dies ist kein gültiges JSON: %1.</translation>
    </message>
    <message>
        <source>More follows the end of the document; a file holds only one.</source>
        <translation>Nach dem Ende des Dokuments folgt noch etwas; eine Datei enthält nur ein Dokument.</translation>
    </message>
    <message>
        <source>The JSON is nested deeper than the limit of %1 levels.</source>
        <translation>Das JSON ist tiefer verschachtelt als die erlaubten %1 Ebenen.</translation>
    </message>
    <message>
        <source>The document has format %1, from a newer EMS Composer; this one reads format %2.</source>
        <translation>Das Dokument hat das Format %1 eines neueren EMS Composer; dieser liest das Format %2.</translation>
    </message>
    <message>
        <source>“dcs” is sent as it is; it cannot be combined with a class, deletion or waiting indication.</source>
        <translation>„dcs“ wird unverändert gesendet; es lässt sich nicht mit Klasse, Löschung oder Warteanzeige kombinieren.</translation>
    </message>
    <message>
        <source>A message has one validity period; give only one of these keys.</source>
        <translation>Eine Nachricht hat nur eine Gültigkeitsdauer; geben Sie nur einen dieser Schlüssel an.</translation>
    </message>
    <message>
        <source>octets from 00 to 7F</source>
        <translation>Oktette von 00 bis 7F</translation>
    </message>
    <message>
        <source>a language code of two letters, such as “en”</source>
        <translation>ein Sprachcode aus zwei Buchstaben wie „en“</translation>
    </message>
    <message>
        <source>Expected %1.</source>
        <translation>Erwartet: %1.</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>„%1“ ist keiner dieser Werte: %2.</translation>
    </message>
    <message>
        <source>The key “%1” is missing.</source>
        <translation>Der Schlüssel „%1“ fehlt.</translation>
    </message>
    <message>
        <source>The key “%1” means nothing here, and is ignored.</source>
        <translation>Der Schlüssel „%1“ hat hier keine Bedeutung und wird ignoriert.</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>ein Objekt in { }</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>base64</source>
        <translation>Base64</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>eine Liste in [ ]</translation>
    </message>
    <message>
        <source>pairs of hex digits</source>
        <translation>Paare von Hex-Ziffern</translation>
    </message>
    <message>
        <source>a list of whole numbers from 0 to %1</source>
        <translation>eine Liste ganzer Zahlen von 0 bis %1</translation>
    </message>
    <message>
        <source>Pixel %1 of this row is not %2.</source>
        <translation>Pixel %1 dieser Zeile ist ungültig; erwartet: %2.</translation>
    </message>
    <message numerus="yes">
        <source>This row has %n pixel(s), but the first has %1.</source>
        <translation>
            <numerusform>Diese Zeile hat %n Pixel, die erste aber %1.</numerusform>
            <numerusform>Diese Zeile hat %n Pixel, die erste aber %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>“#” or “.”</source>
        <translation>„#“ oder „.“</translation>
    </message>
    <message>
        <source>a digit from 0 to 3</source>
        <translation>eine Ziffer von 0 bis 3</translation>
    </message>
    <message>
        <source>three digits from 0 to 3, with a space before the next</source>
        <translation>drei Ziffern von 0 bis 3, mit einem Leerzeichen vor den nächsten</translation>
    </message>
    <message>
        <source>a list of rows of pixels, none of them empty</source>
        <translation>eine Liste von Pixelzeilen, keine davon leer</translation>
    </message>
    <message>
        <source>The target has no room for any drawing.</source>
        <translation>Das Ziel hat keinen Platz für eine Zeichnung.</translation>
    </message>
    <message>
        <source>The %1 cannot be saved as “.%2”, only as: %3.</source>
        <translation>Das Objekt (%1) lässt sich nicht als „.%2“ speichern, nur als: %3.</translation>
    </message>
    <message>
        <source>The file is not UTF-8; it was read as Windows-1252.</source>
        <translation>Die Datei ist kein UTF-8; sie wurde als Windows-1252 gelesen.</translation>
    </message>
    <message>
        <source>This is a list of PDUs, not a document.</source>
        <translation>Dies ist eine Liste von PDUs, kein Dokument.</translation>
    </message>
    <message numerus="yes">
        <source>The file ends too soon: it needs %n byte(s), and has %1.</source>
        <translation>
            <numerusform>Die Datei endet zu früh: Sie braucht %n Byte und hat %1.</numerusform>
            <numerusform>Die Datei endet zu früh: Sie braucht %n Bytes und hat %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>A “.%1” file starts with “%2”; this one does not.</source>
        <translation>Eine „.%1“-Datei beginnt mit „%2“; diese nicht.</translation>
    </message>
    <message>
        <source>The picture is %1×%2 pixels; each side must be from 1 to the limit of %3.</source>
        <translation>Das Bild hat %1×%2 Pixel; jede Seite muss zwischen 1 und der Grenze von %3 liegen.</translation>
    </message>
    <message>
        <source>A pixel must be the character “0” or “1”.</source>
        <translation>Ein Pixel muss das Zeichen „0“ oder „1“ sein.</translation>
    </message>
    <message>
        <source>The file has more frames than the limit of %1.</source>
        <translation>Die Datei hat mehr als die erlaubten %1 Frames.</translation>
    </message>
    <message numerus="yes">
        <source>What follows the pixels, %n byte(s), is not read.</source>
        <translation>
            <numerusform>Was auf die Pixel folgt (%n Byte), wird nicht gelesen.</numerusform>
            <numerusform>Was auf die Pixel folgt (%n Bytes), wird nicht gelesen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file&apos;s network, %1 %2, is not a possible one, and is left out.</source>
        <translation>Das Netz der Datei, %1 %2, ist nicht möglich und entfällt.</translation>
    </message>
    <message>
        <source>A “.%1” file has no place for %2.</source>
        <translation>Eine „.%1“-Datei hat keinen Platz für %2.</translation>
    </message>
    <message>
        <source>Only the picture is taken, not what it is for: %1.</source>
        <translation>Nur das Bild wird übernommen, nicht sein Zweck: %1.</translation>
    </message>
    <message>
        <source>greys or colours, which are dithered</source>
        <translation>Graustufen oder Farben; sie werden per Dithering umgesetzt</translation>
    </message>
    <message>
        <source>the frames after the first</source>
        <translation>die Frames nach dem ersten</translation>
    </message>
    <message>
        <source>the frame delay and the repeat count</source>
        <translation>die Framedauer und die Wiederholungszahl</translation>
    </message>
    <message>
        <source>the network</source>
        <translation>das Netz</translation>
    </message>
    <message>
        <source>A message cannot be rendered as “.%1”, only as: %2.</source>
        <translation>Eine Nachricht lässt sich nicht als „.%1“ ausgeben, nur als: %2.</translation>
    </message>
    <message>
        <source>The message has no sound.</source>
        <translation>Die Nachricht enthält keinen Klang.</translation>
    </message>
    <message>
        <source>“%1” is not a number such as 12, 0x0C or 0b1100.</source>
        <translation>„%1“ ist keine Zahl wie 12, 0x0C oder 0b1100.</translation>
    </message>
    <message numerus="yes">
        <source>The %n bit(s) of “%1” cannot hold %2.</source>
        <translation>
            <numerusform>%2 passt nicht in %n Bit von „%1“.</numerusform>
            <numerusform>%2 passt nicht in die %n Bit von „%1“.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not pairs of hex digits.</source>
        <translation>„%1“ besteht nicht aus Paaren von Hex-Ziffern.</translation>
    </message>
    <message>
        <source>The PDU’s alphabet, %1, lacks the character “%2”.</source>
        <translation>Dem Alphabet der PDU, %1, fehlt das Zeichen „%2“.</translation>
    </message>
    <message>
        <source>The user data would have the length %1; its field holds 255.</source>
        <translation>Die Nutzdaten hätten die Länge %1; ihr Feld fasst 255.</translation>
    </message>
    <message>
        <source>A PDU needs at least one octet.</source>
        <translation>Eine PDU braucht mindestens ein Oktett.</translation>
    </message>
    <message>
        <source>This field can be changed only by its octets or bits.</source>
        <translation>Dieses Feld lässt sich nur über seine Oktette oder Bits ändern.</translation>
    </message>
    <message>
        <source>This part has already arrived; the receiver ignores the copy.</source>
        <translation>Dieser Teil kam schon einmal; der Empfänger übergeht die Kopie.</translation>
    </message>
    <message>
        <source>Nothing marks this PDU as a copy, so the receiver shows it as another message.</source>
        <translation>Nichts kennzeichnet diese PDU als Kopie, daher zeigt der Empfänger sie als weitere Nachricht.</translation>
    </message>
    <message>
        <source>The receiver does not take this PDU for a part of the message shown.</source>
        <translation>Der Empfänger hält diese PDU nicht für einen Teil der angezeigten Nachricht.</translation>
    </message>
    <message>
        <source>The receiver cannot read this PDU.</source>
        <translation>Der Empfänger kann diese PDU nicht lesen.</translation>
    </message>
    <message>
        <source>The message cannot be sent without an address.</source>
        <translation>Die Nachricht lässt sich nicht ohne Adresse senden.</translation>
    </message>
    <message>
        <source>Cannot open the device as a serial port: %1.</source>
        <translation>Das Gerät lässt sich nicht als serielle Schnittstelle öffnen: %1.</translation>
    </message>
    <message>
        <source>The connection to the modem was lost: %1.</source>
        <translation>Die Verbindung zum Modem wurde unterbrochen: %1.</translation>
    </message>
    <message>
        <source>The modem refused %1: %2.</source>
        <translation>Das Modem hat %1 abgelehnt: %2.</translation>
    </message>
    <message>
        <source>The segment was not sent: %1.</source>
        <translation>Das Segment wurde nicht gesendet: %1.</translation>
    </message>
    <message>
        <source>The modem did not answer %1 in time.</source>
        <translation>Das Modem hat auf %1 nicht rechtzeitig geantwortet.</translation>
    </message>
    <message>
        <source>The modem did not answer in time.</source>
        <translation>Das Modem hat nicht rechtzeitig geantwortet.</translation>
    </message>
    <message>
        <source>Sending was cancelled.</source>
        <translation>Das Senden wurde abgebrochen.</translation>
    </message>
    <message>
        <source>%1 The segment may have been sent.</source>
        <translation>%1 Das Segment wurde eventuell gesendet.</translation>
    </message>
    <message>
        <source>Cannot write the file: %1.</source>
        <translation>Die Datei lässt sich nicht schreiben: %1.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Die Datei überschreitet die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>The message makes a picture of %1×%2 pixels; the limit is 64 megapixels.</source>
        <translation>Die Nachricht ergibt ein Bild von %1×%2 Pixeln; die Grenze ist 64 Megapixel.</translation>
    </message>
    <message numerus="yes">
        <source>The GIF holds only the first %n frame(s) of the movement.</source>
        <translation>
            <numerusform>Das GIF enthält nur %n Frame vom Anfang der Bewegung.</numerusform>
            <numerusform>Das GIF enthält nur die ersten %n Frames der Bewegung.</numerusform>
        </translation>
    </message>
    <message>
        <source>The address “%1” is too long: a number holds 20 digits, and a name 11 characters.</source>
        <translation>Die Adresse „%1“ ist zu lang: Eine Nummer fasst 20 Ziffern, ein Name 11 Zeichen.</translation>
    </message>
    <message>
        <source>The address “%1” cannot hold the character “%2”.</source>
        <translation>Die Adresse „%1“ darf das Zeichen „%2“ nicht enthalten.</translation>
    </message>
    <message>
        <source>The service centre&apos;s address “%1” must be a number.</source>
        <translation>Die Adresse „%1“ der SMS-Zentrale muss eine Nummer sein.</translation>
    </message>
    <message>
        <source>The content takes %1 octets, and there is room for %2.</source>
        <translation>Der Inhalt belegt %1 Oktette, der Platz reicht aber nur für %2.</translation>
    </message>
    <message>
        <source>The coding scheme, hex %1, puts a language of two letters before the text; give one.</source>
        <translation>Das Codierungsschema, hex %1, stellt dem Text einen Sprachcode aus zwei Buchstaben voran; geben Sie einen an.</translation>
    </message>
    <message>
        <source>The header element “%1” (hex %2) is not allowed in a Cell Broadcast page.</source>
        <translation>Das Header-Element „%1“ (hex %2) ist in einer Cell-Broadcast-Seite nicht erlaubt.</translation>
    </message>
    <message>
        <source>Styles, objects and other elements need a header, which only the coding schemes hex 90 to 9B announce; the given one is hex %1.</source>
        <translation>Formatierungen, Objekte und andere Elemente brauchen einen Header, den nur die Codierungsschemata hex 90 bis 9B ankündigen; angegeben ist hex %1.</translation>
    </message>
    <message>
        <source>A USSD string needs at least one character.</source>
        <translation>Ein USSD-String braucht mindestens ein Zeichen.</translation>
    </message>
    <message>
        <source>This works only for short messages, and %1 does not travel as one.</source>
        <translation>Das geht nur mit Kurznachrichten, und %1 wird nicht als solche übertragen.</translation>
    </message>
    <message>
        <source>There is no page %1 of %2; it is read as the only page.</source>
        <translation>Eine Seite %1 von %2 gibt es nicht; sie wird als einzige Seite gelesen.</translation>
    </message>
    <message>
        <source>A page number or count of 0 is reserved; it is read as page 1 of 1.</source>
        <translation>Der Wert 0 ist als Seitennummer oder Seitenanzahl reserviert; gelesen wird Seite 1 von 1.</translation>
    </message>
    <message numerus="yes">
        <source>The page has %n octet(s), not 88; some modems leave out the padding.</source>
        <translation>
            <numerusform>Die Seite hat %n Oktett statt 88; manche Modems lassen die Auffüllung weg.</numerusform>
            <numerusform>Die Seite hat %n Oktette statt 88; manche Modems lassen die Auffüllung weg.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The page has %n octet(s), not 88, and is not the last; some of its text may be lost.</source>
        <translation>
            <numerusform>Die Seite hat %n Oktett statt 88 und ist nicht die letzte; ein Teil ihres Texts fehlt womöglich.</numerusform>
            <numerusform>Die Seite hat %n Oktette statt 88 und ist nicht die letzte; ein Teil ihres Texts fehlt womöglich.</numerusform>
        </translation>
    </message>
    <message>
        <source>The content ends within its header.</source>
        <translation>Der Inhalt endet mitten in seinem Header.</translation>
    </message>
    <message numerus="yes">
        <source>The page goes on for %n octet(s) past its 88.</source>
        <translation>
            <numerusform>Die Seite geht um %n Oktett über ihre 88 hinaus.</numerusform>
            <numerusform>Die Seite geht um %n Oktette über ihre 88 hinaus.</numerusform>
        </translation>
    </message>
    <message>
        <source>The USSD string has %1 octets; it can have at most 160.</source>
        <translation>Der USSD-String hat %1 Oktette; erlaubt sind höchstens 160.</translation>
    </message>
    <message>
        <source>The coding scheme announces a language before the text, but there is none; all is read as text.</source>
        <translation>Das Codierungsschema kündigt eine Sprache vor dem Text an, doch sie fehlt; alles wird als Text gelesen.</translation>
    </message>
    <message>
        <source>The voice mail element lists %1 messages; it can hold %2.</source>
        <translation>Das Voicemail-Element führt %1 Nachrichten auf; es fasst %2.</translation>
    </message>
    <message>
        <source>The element takes %1 octets; its length can be at most 255.</source>
        <translation>Das Element belegt %1 Oktette; seine Länge darf höchstens 255 betragen.</translation>
    </message>
    <message>
        <source>The user data takes %1 octets, but this %2 holds at most %3.</source>
        <translation>Die Nutzdaten belegen %1 Oktette, dieses %2 fasst aber höchstens %3.</translation>
    </message>
    <message>
        <source>An SMS-COMMAND has no coding scheme and carries only 8-bit data, not text in %1.</source>
        <translation>Ein SMS-COMMAND hat kein Codierungsschema und überträgt nur 8-Bit-Daten, keinen Text in %1.</translation>
    </message>
    <message>
        <source>Octets may follow the user data only when a reserved bit of the parameter indicator is set.</source>
        <translation>Auf die Nutzdaten dürfen nur Oktette folgen, wenn ein reserviertes Bit des Parameterindikators gesetzt ist.</translation>
    </message>
    <message>
        <source>The parameter indicator and what it announces make a TPDU of %1 octets; at most 164 fit.</source>
        <translation>Der Parameterindikator und was er ankündigt, ergeben eine TPDU von %1 Oktetten; es passen höchstens 164.</translation>
    </message>
    <message>
        <source>The service centre&apos;s address claims %1 octets; it can have at most 11.</source>
        <translation>Die Adresse der SMS-Zentrale gibt %1 Oktette an; sie darf höchstens 11 haben.</translation>
    </message>
    <message>
        <source>The address claims %1 digits; it can have at most 20.</source>
        <translation>Die Adresse gibt %1 Ziffern an; sie darf höchstens 20 haben.</translation>
    </message>
    <message>
        <source>The high bit of the type of address is 0; it should be 1.</source>
        <translation>Das höchste Bit des Adresstyps ist 0; es sollte 1 sein.</translation>
    </message>
    <message>
        <source>The address has an odd length, but a digit in place of its filler; that digit is read too.</source>
        <translation>Die Adresse hat eine ungerade Länge, aber eine Ziffer statt des Füllwerts; diese Ziffer wird mitgelesen.</translation>
    </message>
    <message>
        <source>%1 is not a possible date and time.</source>
        <translation>%1 ist als Datum mit Uhrzeit nicht möglich.</translation>
    </message>
    <message>
        <source>“%1” has the reserved value %2, and is ignored.</source>
        <translation>„%1“ hat den reservierten Wert %2 und wird ignoriert.</translation>
    </message>
    <message>
        <source>The message type is reserved; it is read as SMS-DELIVER.</source>
        <translation>Der Nachrichtentyp ist reserviert; er wird als SMS-DELIVER gelesen.</translation>
    </message>
    <message>
        <source>Unused bits of the first octet are set, so a receiver examines no other field and takes the cause as unspecified.</source>
        <translation>Ungenutzte Bits des ersten Oktetts sind gesetzt, daher prüft ein Empfänger kein weiteres Feld und wertet die Ursache als unbestimmt.</translation>
    </message>
    <message>
        <source>The message type indicator is %1, which is not that of %2.</source>
        <translation>Der Nachrichtentyp-Indikator ist %1 und damit nicht der von %2.</translation>
    </message>
    <message>
        <source>The user data length asks for %1 octets; this PDU holds at most %2.</source>
        <translation>Die Nutzdatenlänge verlangt %1 Oktette; diese PDU fasst höchstens %2.</translation>
    </message>
    <message numerus="yes">
        <source>The PDU ends too soon: its user data length asks for %n octet(s), and it has %1.</source>
        <translation>
            <numerusform>Die PDU endet zu früh: Ihre Nutzdatenlänge verlangt %n Oktett, sie hat aber %1.</numerusform>
            <numerusform>Die PDU endet zu früh: Ihre Nutzdatenlänge verlangt %n Oktette, sie hat aber %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The PDU goes on for %n octet(s) past the end that its user data length gives.</source>
        <translation>
            <numerusform>Die PDU reicht %n Oktett über das Ende hinaus, das ihre Nutzdatenlänge angibt.</numerusform>
            <numerusform>Die PDU reicht %n Oktette über das Ende hinaus, das ihre Nutzdatenlänge angibt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The header claims %n octet(s), but the user data leaves it %1.</source>
        <translation>
            <numerusform>Der Header gibt %n Oktett an, die Nutzdaten lassen ihm aber %1.</numerusform>
            <numerusform>Der Header gibt %n Oktette an, die Nutzdaten lassen ihm aber %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The element claims %n octet(s), but the header has %1 left; the whole header is ignored.</source>
        <translation>
            <numerusform>Das Element gibt %n Oktett an, der Header hat aber nur noch %1; der ganze Header wird ignoriert.</numerusform>
            <numerusform>Das Element gibt %n Oktette an, der Header hat aber nur noch %1; der ganze Header wird ignoriert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” cannot be %n octet(s) long; the element is ignored.</source>
        <translation>
            <numerusform>„%1“ kann nicht %n Oktett lang sein; das Element wird ignoriert.</numerusform>
            <numerusform>„%1“ kann nicht %n Oktette lang sein; das Element wird ignoriert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A picture of %1×%2 pixels does not match its %n octet(s) of data; it is ignored.</source>
        <translation>
            <numerusform>Ein Bild von %1×%2 Pixeln passt nicht zu seinen Daten von %n Oktett; es wird ignoriert.</numerusform>
            <numerusform>Ein Bild von %1×%2 Pixeln passt nicht zu seinen Daten von %n Oktetten; es wird ignoriert.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no part %1 of %2; the element is ignored.</source>
        <translation>Es gibt keinen Teil %1 von %2; das Element wird ignoriert.</translation>
    </message>
    <message>
        <source>The standard defines no “%1” with number %2; the element is kept as bytes.</source>
        <translation>Der Standard definiert für „%1“ keine Nummer %2; das Element wird als Bytes beibehalten.</translation>
    </message>
    <message>
        <source>“%1” is not a time like 2026-03-14T15:09:26+01:00, in the years 1990 to 2089 and with a zone in quarters of an hour.</source>
        <translation>„%1“ ist keine Zeit wie 2026-03-14T15:09:26+01:00, in den Jahren 1990 bis 2089 und mit einer Zone in Viertelstunden.</translation>
    </message>
    <message>
        <source>The drawing&apos;s first bit gives another type than the element that carries it; the type in the bit is used.</source>
        <translation>Das erste Bit der Zeichnung nennt einen anderen Typ als das Element, das sie enthält; es gilt das Bit.</translation>
    </message>
    <message>
        <source>An array of one column has no width, so its height must be given. It is taken as 0.</source>
        <translation>Eine einspaltige Matrix hat keine Breite, daher muss ihre Höhe angegeben sein. Sie gilt als 0.</translation>
    </message>
    <message>
        <source>The drawing is %1 wide and %2 high, so it has no area.</source>
        <translation>Die Zeichnung ist %1 breit und %2 hoch, hat also keine Fläche.</translation>
    </message>
    <message>
        <source>The grid&apos;s peak lies outside the picture, or is too wide for its value.</source>
        <translation>Die Spitze des Rasters liegt außerhalb des Bildes oder ist für ihren Wert zu breit.</translation>
    </message>
    <message>
        <source>The time stamp is not a date and time, and is left out.</source>
        <translation>Der Zeitstempel ist kein Datum mit Uhrzeit und entfällt.</translation>
    </message>
    <message>
        <source>After %1 faults the rest of the drawing is not read.</source>
        <translation>Nach %1 Fehlern wird der Rest der Zeichnung nicht gelesen.</translation>
    </message>
    <message numerus="yes">
        <source>The palette has %n colour(s), and no entry %1. Black is used.</source>
        <translation>
            <numerusform>Die Palette hat %n Farbe und keinen Eintrag %1. Es wird Schwarz verwendet.</numerusform>
            <numerusform>Die Palette hat %n Farben und keinen Eintrag %1. Es wird Schwarz verwendet.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is %2, but the last line of the grid is %3. That line is used.</source>
        <translation>„%1“ ist %2, die letzte Rasterlinie ist aber %3. Diese Linie wird verwendet.</translation>
    </message>
    <message>
        <source>“%1” has the value %2, which is not defined.</source>
        <translation>„%1“ hat den nicht definierten Wert %2.</translation>
    </message>
    <message>
        <source>A curve offset of %1 is more than a half circle. A half circle is drawn.</source>
        <translation>Ein Kurvenversatz von %1 ist mehr als ein Halbkreis. Es wird ein Halbkreis gezeichnet.</translation>
    </message>
    <message>
        <source>A Bezier curve has three control points in a row. It is drawn only up to them.</source>
        <translation>Eine Bézierkurve hat drei Kontrollpunkte in Folge. Sie wird bis dorthin gezeichnet.</translation>
    </message>
    <message>
        <source>A Bezier polyline ends on a control point. Its last piece is left out.</source>
        <translation>Eine Bézier-Polylinie endet auf einem Kontrollpunkt. Ihr letztes Stück entfällt.</translation>
    </message>
    <message>
        <source>“%1” ends here, but none has started.</source>
        <translation>„%1“ endet hier, ohne begonnen zu haben.</translation>
    </message>
    <message>
        <source>“%1” has started, but does not end.</source>
        <translation>„%1“ hat begonnen, endet aber nicht.</translation>
    </message>
    <message>
        <source>A frame starts inside a group, which is taken to end here.</source>
        <translation>Ein Frame beginnt innerhalb einer Gruppe, die damit hier als beendet gilt.</translation>
    </message>
    <message>
        <source>A standard animation is not allowed inside a group.</source>
        <translation>Eine Standardanimation ist innerhalb einer Gruppe nicht erlaubt.</translation>
    </message>
    <message>
        <source>No element follows a simple animation, which is left out.</source>
        <translation>Auf eine einfache Animation folgt kein Element; sie entfällt.</translation>
    </message>
    <message>
        <source>A local envelope has no meaning in flat coordinates.</source>
        <translation>Eine lokale Hülle hat bei flachen Koordinaten keine Bedeutung.</translation>
    </message>
    <message>
        <source>The drawing has elements, but its mask allows no kind of element.</source>
        <translation>Die Zeichnung hat Elemente, doch ihre Maske erlaubt keine Elementart.</translation>
    </message>
    <message numerus="yes">
        <source>The drawing&apos;s last element is followed by %n more octet(s).</source>
        <translation>
            <numerusform>Auf das letzte Element der Zeichnung folgt %n weiteres Oktett.</numerusform>
            <numerusform>Auf das letzte Element der Zeichnung folgen %n weitere Oktette.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A character-size drawing has only lines, so %n other element(s) are left out.</source>
        <translation>
            <numerusform>Eine Zeichnung in Zeichengröße hat nur Linien, daher entfällt %n anderes Element.</numerusform>
            <numerusform>Eine Zeichnung in Zeichengröße hat nur Linien, daher entfallen %n andere Elemente.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A character-size drawing has one plain pen, so %n line(s) lose their colour, fill or style.</source>
        <translation>
            <numerusform>Eine Zeichnung in Zeichengröße hat nur einen einfachen Stift, daher verliert %n Linie Farbe, Füllung oder Stil.</numerusform>
            <numerusform>Eine Zeichnung in Zeichengröße hat nur einen einfachen Stift, daher verlieren %n Linien Farbe, Füllung oder Stil.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A character-size drawing has no animation, further page, background or general information: %n such part(s) are left out.</source>
        <translation>
            <numerusform>Eine Zeichnung in Zeichengröße hat weder Animation noch weitere Seiten, Hintergrund oder allgemeine Angaben: %n solcher Teil entfällt.</numerusform>
            <numerusform>Eine Zeichnung in Zeichengröße hat weder Animation noch weitere Seiten, Hintergrund oder allgemeine Angaben: %n solche Teile entfallen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A character-size drawing has at most 127 lines, so the last %n line(s) are left out.</source>
        <translation>
            <numerusform>Eine Zeichnung in Zeichengröße hat höchstens 127 Linien, daher entfällt am Ende %n Linie.</numerusform>
            <numerusform>Eine Zeichnung in Zeichengröße hat höchstens 127 Linien, daher entfallen die letzten %n Linien.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n group(s) or polygon(s) are now plain lines that look the same.</source>
        <translation>
            <numerusform>%n Gruppe oder Polygon besteht jetzt aus einfachen Linien, die gleich aussehen.</numerusform>
            <numerusform>%n Gruppen oder Polygone sind jetzt einfache Linien, die gleich aussehen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The drawing has %n number(s) that are not finite, or an edge that is not above zero.</source>
        <translation>
            <numerusform>Die Zeichnung hat %n nicht endliche Zahl oder eine Kante, die nicht größer als null ist.</numerusform>
            <numerusform>Die Zeichnung hat %n nicht endliche Zahlen oder eine Kante, die nicht größer als null ist.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n path(s) without a point are left out.</source>
        <translation>
            <numerusform>%n Pfad ohne Punkt entfällt.</numerusform>
            <numerusform>%n Pfade ohne Punkt entfallen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n count(s) of vertices, rows or columns, or a star&apos;s tip angle, are now the nearest that WVG has.</source>
        <translation>
            <numerusform>%n Ecken-, Zeilen- oder Spaltenzahl oder Sternspitzenwinkel hat jetzt den nächsten Wert, den WVG kennt.</numerusform>
            <numerusform>%n Ecken-, Zeilen- oder Spaltenzahlen oder Sternspitzenwinkel haben jetzt den nächsten Wert, den WVG kennt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n text(s) are cut to 255 characters.</source>
        <translation>
            <numerusform>%n Text wird auf 255 Zeichen gekürzt.</numerusform>
            <numerusform>%n Texte werden auf 255 Zeichen gekürzt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n time stamp(s) with no such date or time are left out.</source>
        <translation>
            <numerusform>%n Zeitstempel mit unmöglichem Datum oder unmöglicher Uhrzeit entfällt.</numerusform>
            <numerusform>%n Zeitstempel mit unmöglichem Datum oder unmöglicher Uhrzeit entfallen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n animation time(s) are rounded to 10 ms.</source>
        <translation>
            <numerusform>%n Animationszeit wird auf 10 ms gerundet.</numerusform>
            <numerusform>%n Animationszeiten werden auf 10 ms gerundet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n animation time(s) are brought within 0 to 40.95 s.</source>
        <translation>
            <numerusform>%n Animationszeit wird auf 0 bis 40,95 s begrenzt.</numerusform>
            <numerusform>%n Animationszeiten werden auf 0 bis 40,95 s begrenzt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n animation(s) for a page past the last, or out of page order, are moved to another page.</source>
        <translation>
            <numerusform>%n Animation hinter der letzten Seite oder außerhalb der Seitenfolge wird auf eine andere Seite verschoben.</numerusform>
            <numerusform>%n Animationen hinter der letzten Seite oder außerhalb der Seitenfolge werden auf eine andere Seite verschoben.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A reuse that adds a fill or line without a colour has only one to give, so %n shape(s) change colour there.</source>
        <translation>
            <numerusform>Eine Wiederverwendung, die eine Füllung oder Linie ohne Farbe hinzufügt, kann nur eine Farbe vergeben, daher ändert dort %n Form die Farbe.</numerusform>
            <numerusform>Eine Wiederverwendung, die eine Füllung oder Linie ohne Farbe hinzufügt, kann nur eine Farbe vergeben, daher ändern dort %n Formen die Farbe.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n control point(s) at the end of a path, or third in a row, now lie on the curve.</source>
        <translation>
            <numerusform>%n Kontrollpunkt am Pfadende oder an dritter Stelle in Folge liegt jetzt auf der Kurve.</numerusform>
            <numerusform>%n Kontrollpunkte am Pfadende oder an dritter Stelle in Folge liegen jetzt auf der Kurve.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n arc(s) that did not join two points on the curve are left out.</source>
        <translation>
            <numerusform>%n Bogen, der nicht zwei Punkte auf der Kurve verband, entfällt.</numerusform>
            <numerusform>%n Bögen, die nicht zwei Punkte auf der Kurve verbanden, entfallen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n arc(s) of more than a half circle are split in two.</source>
        <translation>
            <numerusform>%n Bogen von mehr als einem Halbkreis wird zweigeteilt.</numerusform>
            <numerusform>%n Bögen von mehr als einem Halbkreis werden zweigeteilt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In %n path(s) with both arcs and Bezier curves, the arcs are now curves too.</source>
        <translation>
            <numerusform>In %n Pfad mit Bögen und Bézierkurven sind die Bögen jetzt ebenfalls Kurven.</numerusform>
            <numerusform>In %n Pfaden mit Bögen und Bézierkurven sind die Bögen jetzt ebenfalls Kurven.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n coordinate(s) or length(s) are rounded to the grid.</source>
        <translation>
            <numerusform>%n Koordinate oder Länge wird auf das Raster gerundet.</numerusform>
            <numerusform>%n Koordinaten oder Längen werden auf das Raster gerundet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n coordinate(s) or length(s) lay beyond the grid&apos;s reach, and are now at its limit.</source>
        <translation>
            <numerusform>%n Koordinate oder Länge lag außerhalb des Rasters und liegt jetzt an seiner Grenze.</numerusform>
            <numerusform>%n Koordinaten oder Längen lagen außerhalb des Rasters und liegen jetzt an seiner Grenze.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) that fell on their neighbours are left out.</source>
        <translation>
            <numerusform>%n Punkt, der mit seinem Nachbarn zusammenfiel, entfällt.</numerusform>
            <numerusform>%n Punkte, die mit ihren Nachbarn zusammenfielen, entfallen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n edge(s) of the picture moved, to give it a shape that the grid has.</source>
        <translation>
            <numerusform>%n Bildkante wurde verschoben, damit das Bild ein Format hat, das das Raster kennt.</numerusform>
            <numerusform>%n Bildkanten wurden verschoben, damit das Bild ein Format hat, das das Raster kennt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n colour(s) are now the nearest of those allowed.</source>
        <translation>
            <numerusform>%n Farbe wurde durch die ähnlichste erlaubte ersetzt.</numerusform>
            <numerusform>%n Farben wurden durch die ähnlichsten erlaubten ersetzt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n angle(s) are rounded to the nearest that WVG has.</source>
        <translation>
            <numerusform>%n Winkel wird auf den nächsten Wert gerundet, den WVG kennt.</numerusform>
            <numerusform>%n Winkel werden auf den nächsten Wert gerundet, den WVG kennt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n scale(s) are rounded to the nearest that WVG has.</source>
        <translation>
            <numerusform>%n Skalierung wird auf den nächsten Wert gerundet, den WVG kennt.</numerusform>
            <numerusform>%n Skalierungen werden auf den nächsten Wert gerundet, den WVG kennt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The heights of %n arc(s) are rounded to the nearest that WVG has.</source>
        <translation>
            <numerusform>Die Höhe von %n Bogen wird auf den nächsten Wert gerundet, den WVG kennt.</numerusform>
            <numerusform>Die Höhen von %n Bögen werden auf den nächsten Wert gerundet, den WVG kennt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n angle(s) of more than eight turns, or scale(s) above 8191, are cut back to that.</source>
        <translation>
            <numerusform>%n Winkel über acht Umdrehungen oder Skalierung über 8191 wird darauf begrenzt.</numerusform>
            <numerusform>%n Winkel über acht Umdrehungen oder Skalierungen über 8191 werden darauf begrenzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>A drawing of this size cannot have that grid.</source>
        <translation>Eine Zeichnung dieser Größe kann dieses Raster nicht haben.</translation>
    </message>
    <message>
        <source>With reuse expanded, the drawing has more than the limit of %1 elements.</source>
        <translation>Mit aufgelösten Wiederverwendungen hat die Zeichnung mehr als die erlaubten %1 Elemente.</translation>
    </message>
    <message>
        <source>The drawing has more than the limit of %1 points.</source>
        <translation>Die Zeichnung hat mehr als die erlaubten %1 Punkte.</translation>
    </message>
    <message>
        <source>Groups and reuse are nested deeper than the limit of %1 levels.</source>
        <translation>Gruppen und Wiederverwendungen sind tiefer verschachtelt als die erlaubten %1 Ebenen.</translation>
    </message>
    <message>
        <source>An element has more than the limit of %1 animations.</source>
        <translation>Ein Element hat mehr als die erlaubten %1 Animationen.</translation>
    </message>
    <message>
        <source>Element %1 refers to element %2, which is not a shape, group or reuse that ends before it.</source>
        <translation>Element %1 verweist auf Element %2, das keine zuvor endende Form, Gruppe oder Wiederverwendung ist.</translation>
    </message>
    <message>
        <source>A reuse refers to the element named %1, and none before it has that name.</source>
        <translation>Eine Wiederverwendung verweist auf das Element namens %1, doch keines vor ihr heißt so.</translation>
    </message>
    <message>
        <source>A drawing can have simple animations or standard ones, but not both.</source>
        <translation>Eine Zeichnung kann einfache oder Standardanimationen haben, aber nicht beide.</translation>
    </message>
    <message>
        <source>The drawing has %1 elements, markers and animations; the limit is %2.</source>
        <translation>Die Zeichnung hat %1 Elemente, Marken und Animationen; die Grenze ist %2.</translation>
    </message>
    <message>
        <source>The drawing must be rounded first: no unit of WVG fits all its %1.</source>
        <translation>Die Zeichnung muss erst gerundet werden: Keine Einheit von WVG passt für alle ihre %1.</translation>
    </message>
    <message>
        <source>angles</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>scales</source>
        <translation>Skalierungen</translation>
    </message>
    <message>
        <source>arcs</source>
        <translation>Bögen</translation>
    </message>
    <message>
        <source>The drawing must be rounded first, with this change: %1</source>
        <translation>Die Zeichnung muss erst gerundet werden, mit dieser Änderung: %1</translation>
    </message>
    <message>
        <source>Element %1 of the drawing lies between the lines of its grid, or beyond what WVG can reach.</source>
        <translation>Element %1 der Zeichnung liegt zwischen den Linien ihres Rasters oder außerhalb der Reichweite von WVG.</translation>
    </message>
    <message>
        <source>The drawing must be rounded first: no grid of WVG has its shape.</source>
        <translation>Die Zeichnung muss erst gerundet werden: Kein Raster von WVG hat ihr Format.</translation>
    </message>
    <message numerus="yes">
        <source>The journey has %n step(s), and one picture holds at most %1. Try a shorter message.</source>
        <translation>
            <numerusform>Der Versandweg hat %n Schritt, ein Bild fasst aber höchstens %1. Versuchen Sie eine kürzere Nachricht.</numerusform>
            <numerusform>Der Versandweg hat %n Schritte, ein Bild fasst aber höchstens %1. Versuchen Sie eine kürzere Nachricht.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is not enough memory for the picture.</source>
        <translation>Der Arbeitsspeicher reicht für das Bild nicht aus.</translation>
    </message>
    <message>
        <source>The header is not whole octets in hex.</source>
        <translation>Der Header besteht nicht aus ganzen Oktetten in Hex.</translation>
    </message>
    <message>
        <source>The body is not whole octets in hex.</source>
        <translation>Der Inhalt besteht nicht aus ganzen Oktetten in Hex.</translation>
    </message>
    <message>
        <source>--channel needs a MIDI file, and this is not one.</source>
        <translation>--channel braucht eine MIDI-Datei, und dies ist keine.</translation>
    </message>
    <message>
        <source>--network needs a picture, and this is not one.</source>
        <translation>--network braucht ein Bild, und dies ist keines.</translation>
    </message>
    <message numerus="yes">
        <source>The %1 takes %n segment(s) and cannot be made shorter.</source>
        <translation>
            <numerusform>Das Objekt (%1) belegt %n Segment und lässt sich nicht kürzen.</numerusform>
            <numerusform>Das Objekt (%1) belegt %n Segmente und lässt sich nicht kürzen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>Schreiben auf die Standardausgabe ist nicht möglich.</translation>
    </message>
    <message>
        <source>This is a document, not a list of PDUs; “emsc encode” gives its PDUs.</source>
        <translation>Dies ist ein Dokument, keine Liste von PDUs; „emsc encode“ liefert seine PDUs.</translation>
    </message>
    <message numerus="yes">
        <source>There is no message %1; the file holds %n message(s).</source>
        <translation>
            <numerusform>Es gibt keine Nachricht %1; die Datei enthält %n Nachricht.</numerusform>
            <numerusform>Es gibt keine Nachricht %1; die Datei enthält %n Nachrichten.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file holds %1 messages; the first is rendered, and --message picks another.</source>
        <translation>Die Datei enthält %1 Nachrichten; die erste wird ausgegeben, --message wählt eine andere.</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>There is nothing to compare in “%1”: %2</source>
        <translation>In „%1“ gibt es nichts zu vergleichen: %2</translation>
    </message>
    <message numerus="yes">
        <source>“%1” holds %n message(s). Keep this message for comparing, then open that and pick one.</source>
        <translation>
            <numerusform>„%1“ enthält %n Nachricht. Merken Sie diese Nachricht zum Vergleich vor, öffnen Sie dann die Quelle und wählen Sie eine aus.</numerusform>
            <numerusform>„%1“ enthält %n Nachrichten. Merken Sie diese Nachricht zum Vergleich vor, öffnen Sie dann die Quelle und wählen Sie eine aus.</numerusform>
        </translation>
    </message>
    <message>
        <source>The message is now what the file is for: %1.</source>
        <translation>Die Nachricht ist jetzt das, wofür die Datei gedacht ist: %1.</translation>
    </message>
    <message>
        <source>This step has replaced your changes. Undo brings them back.</source>
        <translation>Dieser Schritt hat Ihre Änderungen ersetzt. „Rückgängig“ holt sie zurück.</translation>
    </message>
    <message>
        <source>Not every line could be read; choose “Bad lines” above the list.</source>
        <translation>Nicht jede Zeile war lesbar; wählen Sie über der Liste „Unlesbare Zeilen“.</translation>
    </message>
    <message>
        <source>Read as %1, but it could also be %2. You can choose with Experiment &gt; Read As.</source>
        <translation>Als %1 gelesen; es passt auch %2. Mit Experiment &gt; Lesen als legen Sie es fest.</translation>
    </message>
    <message numerus="yes">
        <source>%n more duplicate(s) are not shown, exported or sent.</source>
        <translation>
            <numerusform>%n weiteres Duplikat wird weder angezeigt noch weitergegeben.</numerusform>
            <numerusform>%n weitere Duplikate werden weder angezeigt noch weitergegeben.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” lies outside the document’s folder, and was not read.</source>
        <translation>„%1“ liegt außerhalb des Dokumentordners und wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>EMS Composer did not close properly. This is your unsaved work, recovered.</source>
        <translation>EMS Composer wurde nicht ordnungsgemäß beendet. Ihre ungespeicherte Arbeit wurde hier wiederhergestellt.</translation>
    </message>
    <message>
        <source>EMS Composer did not close properly. This is your unsaved work, recovered. The object that you were editing is in the message: F2 edits it, and Undo takes that edit back.</source>
        <translation>EMS Composer wurde nicht ordnungsgemäß beendet. Ihre ungespeicherte Arbeit wurde hier wiederhergestellt. Das Objekt, das Sie gerade bearbeitet haben, steht in der Nachricht: F2 bearbeitet es, und „Rückgängig“ nimmt jene Bearbeitung zurück.</translation>
    </message>
    <message>
        <source>Unsaved work would not survive a crash, since it cannot be kept in “%1”. %2</source>
        <translation>Ungespeicherte Arbeit würde einen Absturz nicht überstehen, da sie sich nicht in „%1“ sichern lässt. %2</translation>
    </message>
    <message>
        <source>Cannot make the folder: %1.</source>
        <translation>Der Ordner lässt sich nicht anlegen: %1.</translation>
    </message>
    <message>
        <source>The disk is full, or the folder is read-only.</source>
        <translation>Der Datenträger ist voll, oder der Ordner ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>Unsaved work could not be recovered. Its file is kept as “%1”. %2</source>
        <translation>Ungespeicherte Arbeit ließ sich nicht wiederherstellen. Ihre Datei bleibt als „%1“ erhalten. %2</translation>
    </message>
    <message numerus="yes">
        <source>Unsaved work was recovered into %n other window(s), behind this one.</source>
        <translation>
            <numerusform>Ungespeicherte Arbeit wurde in %n weiteren Fenster hinter diesem wiederhergestellt.</numerusform>
            <numerusform>Ungespeicherte Arbeit wurde in %n weiteren Fenstern hinter diesem wiederhergestellt.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is damaged, or from a newer EMS Composer.</source>
        <translation>Sie ist beschädigt oder stammt von einem neueren EMS Composer.</translation>
    </message>
    <message>
        <source>The file was changed outside this window.</source>
        <translation>Die Datei wurde außerhalb dieses Fensters geändert.</translation>
    </message>
    <message>
        <source>This line may be a damaged PDU, but no header announces one; it is not read.</source>
        <translation>Diese Zeile könnte eine beschädigte PDU sein, doch keine Kopfzeile kündigt eine an; sie wird nicht gelesen.</translation>
    </message>
    <message>
        <source>With the files that it names, the document is larger than the limit of %1 MB.</source>
        <translation>Mit den Dateien, die es nennt, überschreitet das Dokument die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>The JSON has more values than the limit of %1.</source>
        <translation>Das JSON überschreitet die Grenze von %1 Werten.</translation>
    </message>
    <message>
        <source>Problems after the first %1 are not listed.</source>
        <translation>Probleme nach den ersten %1 werden nicht aufgeführt.</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>Die Datei ist leer</translation>
    </message>
    <message>
        <source>it has no comments</source>
        <translation>JSON kennt keine Kommentare</translation>
    </message>
    <message>
        <source>no comma may follow the last entry</source>
        <translation>Nach dem letzten Eintrag darf kein Komma stehen</translation>
    </message>
    <message>
        <source>keys and texts stand in straight double quotes</source>
        <translation>Schlüssel und Texte stehen in geraden doppelten Anführungszeichen</translation>
    </message>
    <message>
        <source>true, false and null are written in lower case</source>
        <translation>true, false und null werden kleingeschrieben</translation>
    </message>
    <message>
        <source>a line ends within a text or a word</source>
        <translation>Eine Zeile endet mitten in einem Text oder Wort</translation>
    </message>
    <message>
        <source>There was not enough memory to finish this.</source>
        <translation>Der Speicher hat nicht ausgereicht, um dies abzuschließen.</translation>
    </message>
    <message>
        <source>This could not be finished, because of an internal error: %1</source>
        <translation>Dies konnte wegen eines internen Fehlers nicht abgeschlossen werden: %1</translation>
    </message>
    <message>
        <source>Too many PDUs were waiting, so this message was closed early; a later part or copy of it starts a new message.</source>
        <translation>Zu viele PDUs haben gewartet, daher wurde diese Nachricht vorzeitig abgeschlossen; ein späterer Teil oder eine spätere Kopie beginnt eine neue Nachricht.</translation>
    </message>
    <message>
        <source>Nothing was inserted: the message would have %1 characters, far past the limit of %2 segments. The editor takes at most %3.</source>
        <translation>Nichts wurde eingefügt: Die Nachricht hätte %1 Zeichen, weit mehr als in die höchstens %2 Segmente passen. Der Editor nimmt höchstens %3 auf.</translation>
    </message>
    <message>
        <source>There are no PDUs until the problems of the message are fixed.</source>
        <translation>Es gibt erst PDUs, wenn die Probleme der Nachricht behoben sind.</translation>
    </message>
    <message>
        <source>it was unplugged or switched off</source>
        <translation>es wurde getrennt oder ausgeschaltet</translation>
    </message>
    <message numerus="yes">
        <source>%n more fault(s) were skipped.</source>
        <translation>
            <numerusform>%n weiterer Fehler musste übergangen werden.</numerusform>
            <numerusform>%n weitere Fehler mussten übergangen werden.</numerusform>
        </translation>
    </message>
    <message>
        <source>A simple animation has neither a begin nor an end transform.</source>
        <translation>Eine einfache Animation hat weder eine Anfangs- noch eine Endtransformation.</translation>
    </message>
    <message>
        <source>A shape has neither a line nor a fill; “no line” is valid only with a fill.</source>
        <translation>Eine Form hat weder Linie noch Füllung; „keine Linie“ gilt nur mit einer Füllung.</translation>
    </message>
    <message>
        <source>The link&apos;s title has more than the limit of %1 items.</source>
        <translation>Der Titel des Links überschreitet die Grenze von %1 Einträgen.</translation>
    </message>
    <message>
        <source>“title” is not the text of “titleContent”, which is what is sent.</source>
        <translation>„title“ ist nicht der Text von „titleContent“, der gesendet wird.</translation>
    </message>
    <message>
        <source>Only the plain text of a message can be chained with “+”: no styles, objects or e-mail header element.</source>
        <translation>Nur reiner Text lässt sich mit „+“ verketten: keine Formatierung, keine Objekte, kein E-Mail-Kopf-Element.</translation>
    </message>
    <message>
        <source>A text that is chained with “+” can neither start nor end with that sign.</source>
        <translation>Ein mit „+“ verketteter Text darf mit diesem Zeichen weder beginnen noch enden.</translation>
    </message>
    <message>
        <source>A link&apos;s title holds text, pictures and animations, but no %1.</source>
        <translation>Der Titel eines Links enthält Text, Bilder und Animationen, aber nicht dies: %1.</translation>
    </message>
    <message>
        <source>A title starts with a character, so a space is sent before its picture.</source>
        <translation>Ein Titel beginnt mit einem Zeichen; vor seinem Bild wird daher ein Leerzeichen gesendet.</translation>
    </message>
    <message>
        <source>The %1 is aligned as the text on its line is; its own alignment is not used.</source>
        <translation>Das Objekt (%1) ist wie der Text seiner Zeile ausgerichtet; seine eigene Ausrichtung gilt nicht.</translation>
    </message>
    <message>
        <source>A delivered data request is marked for automatic deletion, as it must be.</source>
        <translation>Eine zugestellte Datenanfrage wird wie vorgeschrieben zum automatischen Löschen markiert.</translation>
    </message>
    <message>
        <source>The hyperlink has a sound or the like in its title, or an object or a change of style in its URL; it stays text, so that they are kept.</source>
        <translation>Der Hyperlink hat einen Klang oder Ähnliches im Titel, oder ein Objekt oder einen Formatwechsel in der URL; er bleibt Text, damit sie erhalten bleiben.</translation>
    </message>
    <message>
        <source>To break the rule on purpose, add --force.</source>
        <translation>Um die Regel absichtlich zu verletzen, geben Sie --force an.</translation>
    </message>
    <message>
        <source>%1 is given more than once. Only the last value counts: “%2”.</source>
        <translation>%1 ist mehrfach angegeben. Nur der letzte Wert zählt: „%2“.</translation>
    </message>
    <message>
        <source>a Nokia message is sent as one block of data</source>
        <translation>eine Nokia-Nachricht wird als ein Datenblock gesendet</translation>
    </message>
    <message>
        <source>This cannot be cut by hand: %1.</source>
        <translation>Das lässt sich nicht von Hand schneiden: %1.</translation>
    </message>
    <message numerus="yes">
        <source>The message could be sent, but not in segments of at most %n octet(s).</source>
        <translation>
            <numerusform>Die Nachricht ließe sich senden, aber nicht in Segmenten von höchstens %n Oktett.</numerusform>
            <numerusform>Die Nachricht ließe sich senden, aber nicht in Segmenten von höchstens %n Oktetten.</numerusform>
        </translation>
    </message>
    <message>
        <source>The message could be sent, but not with the cuts that were asked for.</source>
        <translation>Die Nachricht ließe sich senden, aber nicht mit den verlangten Schnitten.</translation>
    </message>
    <message>
        <source>This cut has no effect until there is something on both sides of it.</source>
        <translation>Dieser Schnitt wirkt erst, wenn auf beiden Seiten etwas steht.</translation>
    </message>
    <message>
        <source>%1 has no segments</source>
        <translation>%1 hat keine Segmente</translation>
    </message>
    <message>
        <source>A cell starts with a quotation mark that is never closed.</source>
        <translation>Eine Zelle beginnt mit einem Anführungszeichen, das nie geschlossen wird.</translation>
    </message>
    <message>
        <source>The row has more than the limit of %1 columns.</source>
        <translation>Die Zeile überschreitet die Grenze von %1 Spalten.</translation>
    </message>
    <message>
        <source>The pages could not be printed.</source>
        <translation>Die Seiten konnten nicht gedruckt werden.</translation>
    </message>
    <message numerus="yes">
        <source>%1 There are similar remarks on %n more row(s).</source>
        <translation>
            <numerusform>%1 Ähnliche Hinweise gibt es zu %n weiteren Zeile.</numerusform>
            <numerusform>%1 Ähnliche Hinweise gibt es zu %n weiteren Zeilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Another program is sending to this list.</source>
        <translation>Ein anderes Programm sendet gerade an diese Liste.</translation>
    </message>
    <message>
        <source>Cannot write the record of what has been sent: %1.</source>
        <translation>Das Sendeprotokoll lässt sich nicht schreiben: %1.</translation>
    </message>
    <message>
        <source>its folder is missing or cannot be written to</source>
        <translation>sein Ordner fehlt oder ist nicht beschreibbar</translation>
    </message>
    <message>
        <source>This file is not a record of sent messages.</source>
        <translation>Diese Datei ist kein Sendeprotokoll.</translation>
    </message>
    <message>
        <source>Only an SMS-SUBMIT or an SMS-DELIVER can be merged. This is of the type %1.</source>
        <translation>Nur ein SMS-SUBMIT oder SMS-DELIVER kann an viele Empfänger gehen. Dies ist vom Typ %1.</translation>
    </message>
    <message>
        <source>The placeholders name more than the limit of %1 columns.</source>
        <translation>Die Platzhalter überschreiten die Grenze von %1 Spalten.</translation>
    </message>
    <message>
        <source>The phone number is empty.</source>
        <translation>Die Rufnummer ist leer.</translation>
    </message>
    <message>
        <source>“%1” is not a phone number.</source>
        <translation>„%1“ ist keine Rufnummer.</translation>
    </message>
    <message>
        <source>The spreadsheet has turned the phone number into “%1”. Format the column as text, and enter the number again.</source>
        <translation>Die Tabellenkalkulation hat aus der Rufnummer „%1“ gemacht. Formatieren Sie die Spalte als Text und geben Sie die Nummer neu ein.</translation>
    </message>
    <message>
        <source>%1 starts with neither + nor 0, which a spreadsheet drops unless the column is formatted as text. It is sent as it is.</source>
        <translation>%1 beginnt weder mit + noch mit 0; beides entfernt eine Tabellenkalkulation, wenn die Spalte nicht als Text formatiert ist. Die Nummer wird unverändert verwendet.</translation>
    </message>
    <message>
        <source>“%1” is not a whole placeholder such as {{name}}, and is sent as it is.</source>
        <translation>„%1“ ist kein vollständiger Platzhalter wie {{name}} und wird unverändert gesendet.</translation>
    </message>
    <message>
        <source>Placeholders are not filled in within a card, which is sent as it is.</source>
        <translation>In einer Karte werden Platzhalter nicht ausgefüllt; sie wird unverändert gesendet.</translation>
    </message>
    <message>
        <source>This is not a CSV file. Save the spreadsheet as CSV, preferably in UTF-8.</source>
        <translation>Dies ist keine CSV-Datei. Speichern Sie die Tabelle als CSV, am besten in UTF-8.</translation>
    </message>
    <message>
        <source>The file has no rows of recipients below a header.</source>
        <translation>Die Datei hat keine Zeilen mit Empfängern unter einer Kopfzeile.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 rows.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Zeilen.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation>Es gibt keine Spalte „%1“. Die Spalten sind: %2.</translation>
    </message>
    <message>
        <source>More than one column is named “%1”.</source>
        <translation>Mehr als eine Spalte heißt „%1“.</translation>
    </message>
    <message>
        <source>The row has more cells than the header. A cell that holds “%1” needs quotation marks.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile. Eine Zelle, die „%1“ enthält, braucht Anführungszeichen.</translation>
    </message>
    <message>
        <source>The file is not Unicode, and was read as Windows-1252 (Western European).</source>
        <translation>Die Datei ist nicht in Unicode und wurde als Windows-1252 (westeuropäisch) gelesen.</translation>
    </message>
    <message>
        <source>Earlier messages to this number have taken all 256 short references, so this one has a 16-bit reference.</source>
        <translation>Frühere Nachrichten an diese Nummer belegen alle 256 kurzen Referenzen, daher hat diese eine 16-Bit-Referenz.</translation>
    </message>
    <message>
        <source>Earlier messages to this number have taken every reference, so they repeat from here.</source>
        <translation>Frühere Nachrichten an diese Nummer belegen alle Referenzen, daher wiederholen sie sich ab hier.</translation>
    </message>
    <message>
        <source>The batch needs more than the limit of %1 segments.</source>
        <translation>Die Nachrichten überschreiten zusammen die Grenze von %1 Segmenten.</translation>
    </message>
    <message>
        <source>The cells hold more text than %1 segments can.</source>
        <translation>Die Zellen enthalten mehr Text, als %1 Segmente fassen.</translation>
    </message>
    <message>
        <source>“%1” forces UCS-2 with its “%2” (%3).</source>
        <translation>„%1“ erzwingt UCS-2 durch „%2“ (%3).</translation>
    </message>
    <message numerus="yes">
        <source>“%1” forces UCS-2 with its “%2” (%3), which costs %n more segment(s).</source>
        <translation>
            <numerusform>„%1“ erzwingt UCS-2 durch „%2“ (%3), was %n Segment mehr kostet.</numerusform>
            <numerusform>„%1“ erzwingt UCS-2 durch „%2“ (%3), was %n Segmente mehr kostet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” costs %n more segment(s) than “%2” in row %3.</source>
        <translation>
            <numerusform>„%1“ kostet %n Segment mehr als „%2“ in Zeile %3.</numerusform>
            <numerusform>„%1“ kostet %n Segmente mehr als „%2“ in Zeile %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>The cell for “%1” is empty.</source>
        <translation>Die Zelle für „%1“ ist leer.</translation>
    </message>
    <message>
        <source>“%1” may be a long number that the spreadsheet has rounded. It is sent as it is.</source>
        <translation>„%1“ ist vielleicht eine lange Zahl, die die Tabellenkalkulation gerundet hat. Sie wird unverändert gesendet.</translation>
    </message>
    <message>
        <source>“%1” looks like the error of a formula. It is sent as it is.</source>
        <translation>„%1“ sieht aus wie der Fehler einer Formel und wird unverändert gesendet.</translation>
    </message>
    <message>
        <source>Row %1 goes to the same number.</source>
        <translation>Zeile %1 geht an dieselbe Nummer.</translation>
    </message>
    <message>
        <source>Row %1 sends the same message to the same number.</source>
        <translation>Zeile %1 sendet dieselbe Nachricht an dieselbe Nummer.</translation>
    </message>
    <message>
        <source>RP-DATA names the service centre, but the message gives none; a network would refuse it.</source>
        <translation>RP-DATA nennt die SMS-Zentrale, aber die Nachricht gibt keine an; ein Netz würde sie ablehnen.</translation>
    </message>
    <message>
        <source>The PDU is written with its wrapper. %1</source>
        <translation>Die PDU wird mit ihrer Hülle geschrieben. %1</translation>
    </message>
    <message>
        <source>A sender is a number or a name.</source>
        <translation>Ein Absender ist eine Nummer oder ein Name.</translation>
    </message>
    <message>
        <source>No sender is given. Kannel refuses such a request unless it is set up with a sender of its own.</source>
        <translation>Es ist kein Absender angegeben. Kannel lehnt eine solche Anfrage ab, sofern dort kein eigener Absender eingerichtet ist.</translation>
    </message>
    <message>
        <source>Kannel refuses the address “%1” unless its setting sendsms-chars allows more than digits.</source>
        <translation>Kannel lehnt die Adresse „%1“ ab, sofern seine Einstellung sendsms-chars nicht mehr als Ziffern erlaubt.</translation>
    </message>
    <message>
        <source>The packed text ends in “@” or a carriage return that exactly fills its last octet; a receiver may take that character for padding.</source>
        <translation>Der gepackte Text endet mit „@“ oder einem Wagenrücklauf, der sein letztes Oktett genau füllt; ein Empfänger kann dieses Zeichen für Auffüllung halten.</translation>
    </message>
    <message>
        <source>The given sender is not used, since an %1 names its own.</source>
        <translation>Der angegebene Absender wird nicht verwendet, da ein %1 seinen eigenen nennt.</translation>
    </message>
    <message>
        <source>SMPP cannot carry the name “%1”; it has only Latin-1.</source>
        <translation>SMPP kann den Namen „%1“ nicht übertragen; es kennt nur Latin-1.</translation>
    </message>
    <message>
        <source>The relay message has the reserved type 7.</source>
        <translation>Die Relay-Nachricht hat den reservierten Typ 7.</translation>
    </message>
    <message>
        <source>This is not an SMS control message: CP-DATA starts with hex 09 01, or another digit in place of the first 0.</source>
        <translation>Dies ist keine Steuernachricht von SMS: CP-DATA beginnt mit hex 09 01, oder mit einer anderen Ziffer statt der ersten 0.</translation>
    </message>
    <message>
        <source>The TPDU has %1 octets; a relay message holds at most 232.</source>
        <translation>Die TPDU hat %1 Oktette; eine Relay-Nachricht fasst höchstens 232.</translation>
    </message>
    <message>
        <source>%1 would have %2 octets; SMPP allows %3.</source>
        <translation>%1 hätte %2 Oktette; SMPP erlaubt %3.</translation>
    </message>
    <message>
        <source>%1 cannot hold a zero octet.</source>
        <translation>%1 kann kein Null-Oktett enthalten.</translation>
    </message>
    <message>
        <source>command_length is %1, but the PDU has %2 octets.</source>
        <translation>command_length ist %1, aber die PDU hat %2 Oktette.</translation>
    </message>
    <message>
        <source>The SMPP PDU has %1 octets; at most %2 are read.</source>
        <translation>Die SMPP-PDU hat %1 Oktette; höchstens %2 werden gelesen.</translation>
    </message>
    <message>
        <source>SMPP has no command hex %1.</source>
        <translation>SMPP hat keinen Befehl hex %1.</translation>
    </message>
    <message>
        <source>The PDU ends within %1, before its closing zero octet.</source>
        <translation>Die PDU endet in %1, vor dessen abschließendem Null-Oktett.</translation>
    </message>
    <message>
        <source>%1 is not a time in the form YYMMDDhhmmsstnnp, and is ignored.</source>
        <translation>%1 ist keine Zeit der Form YYMMDDhhmmsstnnp und wird ignoriert.</translation>
    </message>
    <message numerus="yes">
        <source>The option %1 should have %n octet(s), and has %2.</source>
        <translation>
            <numerusform>Die Option %1 sollte %n Oktett haben und hat %2.</numerusform>
            <numerusform>Die Option %1 sollte %n Oktette haben und hat %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Both short_message and message_payload hold data; only message_payload is shown.</source>
        <translation>Sowohl short_message als auch message_payload enthalten Daten; nur message_payload wird gezeigt.</translation>
    </message>
    <message>
        <source>The options sar_msg_ref_num, sar_total_segments and sar_segment_seqnum count only together; one is missing, so the others are ignored.</source>
        <translation>Die Optionen sar_msg_ref_num, sar_total_segments und sar_segment_seqnum gelten nur zusammen; eine fehlt, daher werden die anderen ignoriert.</translation>
    </message>
    <message>
        <source>Both the header and the sar options number this part; the options are ignored.</source>
        <translation>Sowohl der Header als auch die sar-Optionen nummerieren diesen Teil; die Optionen werden ignoriert.</translation>
    </message>
    <message>
        <source>As a TPDU the user data would take %1 octets, and 140 fit; the service centre has to split it.</source>
        <translation>Als TPDU bräuchten die Nutzdaten %1 Oktette, und 140 passen; die SMS-Zentrale muss sie aufteilen.</translation>
    </message>
    <message>
        <source>As a TPDU the user data would take %1 octets, and 140 fit; a service centre that splits it again does not correct the part numbers or the positions in its header.</source>
        <translation>Als TPDU bräuchten die Nutzdaten %1 Oktette, und 140 passen; eine SMS-Zentrale, die sie erneut aufteilt, korrigiert weder die Teilnummern noch die Positionen im Header.</translation>
    </message>
    <message>
        <source>The text has octets above hex 7F, so it is not one septet in each octet; it is read as %1.</source>
        <translation>Der Text hat Oktette über hex 7F, also nicht ein Septett je Oktett; er wird so gelesen: %1.</translation>
    </message>
    <message>
        <source>The text should have only 7 bits in each octet, but has the octet hex %1; it is read as Latin-1.</source>
        <translation>Der Text sollte nur 7 Bit je Oktett haben, enthält aber das Oktett hex %1; er wird als Latin-1 gelesen.</translation>
    </message>
    <message>
        <source>The data_coding hex %1 (%2) has no counterpart in GSM; the message is kept as data.</source>
        <translation>Das data_coding hex %1 (%2) hat in GSM keine Entsprechung; die Nachricht bleibt als Daten erhalten.</translation>
    </message>
    <message>
        <source>The last 7 bits of the packed text are 0. They are taken as padding, but could be a final “@”.</source>
        <translation>Die letzten 7 Bit des gepackten Texts sind 0. Sie gelten als Auffüllung, könnten aber ein abschließendes „@“ sein.</translation>
    </message>
    <message>
        <source>The message type is %1; a broadcast with content has the type 1.</source>
        <translation>Der Nachrichtentyp ist %1; ein Broadcast mit Inhalt hat den Typ 1.</translation>
    </message>
    <message>
        <source>There is no page %1 of %2; a broadcast has 1 to 15.</source>
        <translation>Es gibt keine Seite %1 von %2; ein Broadcast hat 1 bis 15.</translation>
    </message>
    <message>
        <source>The page claims %1 octets; it has 82, and all of those are read.</source>
        <translation>Die Seite gibt %1 Oktette an; sie hat 82, und diese werden alle gelesen.</translation>
    </message>
    <message>
        <source>The message identifier is %1; those of earthquake and tsunami warnings are 4352 to 4359.</source>
        <translation>Die Nachrichtenkennung ist %1; die von Erdbeben- und Tsunamiwarnungen sind 4352 bis 4359.</translation>
    </message>
    <message>
        <source>This is the first, short notification of a warning (%1). It has no text; the handset shows words of its own.</source>
        <translation>Dies ist die erste, kurze Meldung einer Warnung (%1). Sie hat keinen Text; das Telefon zeigt eigene Worte.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” announces %n octet(s), but what follows has only %2.</source>
        <translation>
            <numerusform>„%1“ kündigt %n Oktett an, es folgen aber nur %2.</numerusform>
            <numerusform>„%1“ kündigt %n Oktette an, es folgen aber nur %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The PDU goes on for %n octet(s) past its last field.</source>
        <translation>
            <numerusform>Die PDU reicht %n Oktett über ihr letztes Feld hinaus.</numerusform>
            <numerusform>Die PDU reicht %n Oktette über ihr letztes Feld hinaus.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is %1, which holds no message.</source>
        <translation>Dies ist %1, das keine Nachricht enthält.</translation>
    </message>
    <message>
        <source>The wrapper is faulty or empty, so no PDU can be taken from it.</source>
        <translation>Die Hülle ist fehlerhaft oder leer, daher lässt sich ihr keine PDU entnehmen.</translation>
    </message>
    <message>
        <source>The first notification of a warning has no form as a Cell Broadcast page.</source>
        <translation>Die erste Meldung einer Warnung hat keine Form als Cell-Broadcast-Seite.</translation>
    </message>
    <message numerus="yes">
        <source>The target takes at most %n segment(s) of this message, so that is the budget.</source>
        <translation>
            <numerusform>Das Ziel nimmt höchstens %n Segment dieser Nachricht an; das ist also das Budget.</numerusform>
            <numerusform>Das Ziel nimmt höchstens %n Segmente dieser Nachricht an; das ist also das Budget.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To avoid this, add --alphabet ucs2; the message then takes %n segment(s).</source>
        <translation>
            <numerusform>Mit --alphabet ucs2 lässt sich das vermeiden; die Nachricht braucht dann %n Segment.</numerusform>
            <numerusform>Mit --alphabet ucs2 lässt sich das vermeiden; die Nachricht braucht dann %n Segmente.</numerusform>
        </translation>
    </message>
    <message>
        <source>To give a sender, add --from ADDRESS.</source>
        <translation>Einen Absender geben Sie mit --from ADDRESS an.</translation>
    </message>
    <message>
        <source>Experiment &gt; Read As chooses the form.</source>
        <translation>Mit Experiment &gt; Lesen als wählen Sie die Form.</translation>
    </message>
    <message>
        <source>Recognised form: %1.</source>
        <translation>Erkannte Form: %1.</translation>
    </message>
    <message>
        <source>No PDU was found: the file holds none, or its form is unknown.</source>
        <translation>Keine PDU gefunden: Die Datei enthält keine, oder ihre Form ist unbekannt.</translation>
    </message>
    <message>
        <source>The log does not show AT+CSCS, so the character set was guessed: %1.</source>
        <translation>Das Protokoll zeigt kein AT+CSCS, daher wurde der Zeichensatz erraten: %1.</translation>
    </message>
    <message>
        <source>The modem is in text mode, so each PDU is rebuilt from the fields that it shows; a log after AT+CMGF=0 has the real ones.</source>
        <translation>Das Modem ist im Textmodus, daher wird jede PDU aus den gezeigten Feldern nachgebaut; ein Protokoll nach AT+CMGF=0 enthält die echten.</translation>
    </message>
    <message>
        <source>The fields of this %1 fit neither PDU mode nor text mode; it is not read.</source>
        <translation>Die Felder dieses %1 passen weder zum PDU-Modus noch zum Textmodus; es wird nicht gelesen.</translation>
    </message>
    <message>
        <source>The string of this +CUSD has no closing quote; it is not read.</source>
        <translation>Der Zeichenkette dieses +CUSD fehlt das schließende Anführungszeichen; sie wird nicht gelesen.</translation>
    </message>
    <message>
        <source>The header says that the message is in hex, but it is not; it is not read.</source>
        <translation>Laut Kopfzeile ist die Nachricht in Hex, doch das ist sie nicht; sie wird nicht gelesen.</translation>
    </message>
    <message numerus="yes">
        <source>No PDU starts in the %n octet(s) from here on; they are not read.</source>
        <translation>
            <numerusform>In %n Oktett ab hier beginnt keine PDU; es wird nicht gelesen.</numerusform>
            <numerusform>In den %n Oktetten ab hier beginnt keine PDU; sie werden nicht gelesen.</numerusform>
        </translation>
    </message>
    <message>
        <source>A free SIM record still holds a deleted message; it is skipped.</source>
        <translation>Ein freier SIM-Datensatz enthält noch eine gelöschte Nachricht; sie wird übergangen.</translation>
    </message>
    <message numerus="yes">
        <source>This dump of %n octet(s) holds no PDU in a known form.</source>
        <translation>
            <numerusform>Dieser Dump von %n Oktett enthält keine PDU in bekannter Form.</numerusform>
            <numerusform>Dieser Dump von %n Oktetten enthält keine PDU in bekannter Form.</numerusform>
        </translation>
    </message>
    <message>
        <source>This line is hex, but its octets are not a plausible PDU in any known form.</source>
        <translation>Diese Zeile ist Hex, doch ihre Oktette sind in keiner bekannten Form eine plausible PDU.</translation>
    </message>
    <message>
        <source>Kannel’s field “%1” is cut short or is not hex; the line is not read.</source>
        <translation>Kannels Feld „%1“ ist abgeschnitten oder kein Hex; die Zeile wird nicht gelesen.</translation>
    </message>
    <message>
        <source>Expected a PDU here, but “%1” is not one in any known form; it is not read.</source>
        <translation>„%1“ steht am Platz der PDUs, ist aber keine PDU in bekannter Form; es wird nicht gelesen.</translation>
    </message>
    <message>
        <source>Segments sent earlier: %1 of %2.</source>
        <translation>Bereits gesendete Segmente: %1 von %2.</translation>
    </message>
    <message>
        <source>All these messages have already been sent.</source>
        <translation>Alle diese Nachrichten wurden bereits gesendet.</translation>
    </message>
    <message numerus="yes">
        <source>A different message has already gone to the number of %n row(s).</source>
        <translation>
            <numerusform>An die Nummer von %n Zeile ging bereits eine andere Nachricht.</numerusform>
            <numerusform>An die Nummern von %n Zeilen ging bereits eine andere Nachricht.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The message takes %n segment(s), and the budget is %1.</source>
        <translation>
            <numerusform>Die Nachricht braucht %n Segment, und das Budget ist %1.</numerusform>
            <numerusform>Die Nachricht braucht %n Segmente, und das Budget ist %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>A service centre cannot be sent an %1 over SMPP.</source>
        <translation>An eine SMS-Zentrale lässt sich per SMPP kein %1 senden.</translation>
    </message>
    <message>
        <source>Cannot bind to the service centre: %1.</source>
        <translation>Die Anmeldung bei der SMS-Zentrale ist nicht möglich: %1.</translation>
    </message>
    <message>
        <source>The service centre refused the bind: %1.</source>
        <translation>Die SMS-Zentrale hat die Anmeldung abgelehnt: %1.</translation>
    </message>
    <message>
        <source>The service centre refused the segment: %1.</source>
        <translation>Die SMS-Zentrale hat das Segment abgelehnt: %1.</translation>
    </message>
    <message>
        <source>The connection to the service centre was lost: %1.</source>
        <translation>Die Verbindung zur SMS-Zentrale ging verloren: %1.</translation>
    </message>
    <message>
        <source>The service centre did not answer in time.</source>
        <translation>Die SMS-Zentrale hat nicht rechtzeitig geantwortet.</translation>
    </message>
    <message>
        <source>“%1” is not an IP address. Give one of this computer’s, or 0.0.0.0 for all.</source>
        <translation>„%1“ ist keine IP-Adresse. Geben Sie eine dieses Rechners an oder 0.0.0.0 für alle.</translation>
    </message>
    <message>
        <source>Other computers can reach %1, so listening there needs a password.</source>
        <translation>Andere Rechner können %1 erreichen, daher braucht der Empfang dort ein Passwort.</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>Empfang auf %1 ist nicht möglich: %2.</translation>
    </message>
    <message>
        <source>“%1” is no longer bound.</source>
        <translation>„%1“ ist nicht mehr angemeldet.</translation>
    </message>
    <message>
        <source>Dropped the peer: %1.</source>
        <translation>Die Gegenstelle wurde getrennt: %1.</translation>
    </message>
    <message>
        <source>“%1” is bound, by %2.</source>
        <translation>„%1“ ist angemeldet, mit %2.</translation>
    </message>
    <message>
        <source>Refused %1: %2.</source>
        <translation>%1 abgelehnt: %2.</translation>
    </message>
    <message>
        <source>The field %1 of a bind takes at most %2 octets, and no NUL.</source>
        <translation>Das Feld %1 einer Anmeldung fasst höchstens %2 Oktette und kein NUL.</translation>
    </message>
    <message>
        <source>it announced a PDU of %1 octets, and the limits are %2 and %3</source>
        <translation>sie kündigte eine PDU von %1 Oktetten an, und die Grenzen sind %2 und %3</translation>
    </message>
    <message>
        <source>Every row has been sent.</source>
        <translation>Alle Zeilen wurden gesendet.</translation>
    </message>
    <message>
        <source>These rows are left: %1. Send again to go on with them.</source>
        <translation>Diese Zeilen sind übrig: %1. Senden Sie erneut, um mit ihnen fortzufahren.</translation>
    </message>
    <message numerus="yes">
        <source>%n message(s) exported to “%1”.</source>
        <translation>
            <numerusform>%n Nachricht nach „%1“ exportiert.</numerusform>
            <numerusform>%n Nachrichten nach „%1“ exportiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is the master as it is. The window adapts it to its target, as “emsc adapt” does.</source>
        <translation>Dies ist die unveränderte Vorlage. Das Fenster passt sie an ihr Ziel an, so wie „emsc adapt“.</translation>
    </message>
    <message>
        <source>--form and --wrapper choose the form.</source>
        <translation>--form und --wrapper wählen die Form.</translation>
    </message>
    <message>
        <source>The service centre asks for a lower rate; slowing down.</source>
        <translation>Die SMS-Zentrale verlangt eine niedrigere Rate; es wird langsamer gesendet.</translation>
    </message>
    <message numerus="yes">
        <source>No final receipt has come for %n segment(s).</source>
        <translation>
            <numerusform>Für %n Segment kam kein endgültiger Zustellbericht.</numerusform>
            <numerusform>Für %n Segmente kam kein endgültiger Zustellbericht.</numerusform>
        </translation>
    </message>
    <message>
        <source>Listening has stopped: the list holds at most %1 PDUs and %2 MB. “emsc listen” has no limit.</source>
        <translation>Der Empfang wurde beendet: Die Liste fasst höchstens %1 PDUs und %2 MB. „emsc listen“ hat keine Grenze.</translation>
    </message>
    <message>
        <source>Part %1 of %2 came, but is too faulty for a receiver to join it.</source>
        <translation>Teil %1 von %2 kam an, ist aber zu fehlerhaft, als dass ein Empfänger ihn einfügen könnte.</translation>
    </message>
    <message>
        <source>Parts %1 to %2 of %3 came, but are too faulty for a receiver to join them.</source>
        <translation>Die Teile %1 bis %2 von %3 kamen an, sind aber zu fehlerhaft, als dass ein Empfänger sie einfügen könnte.</translation>
    </message>
    <message>
        <source>TP-UDHI is clear, but the user data seems to start with a header (%1).</source>
        <translation>TP-UDHI ist nicht gesetzt, aber die Nutzdaten scheinen mit einem Header zu beginnen (%1).</translation>
    </message>
    <message numerus="yes">
        <source>The text seems to follow the header directly, without its %n fill bit(s).</source>
        <translation>
            <numerusform>Der Text scheint direkt auf den Header zu folgen, ohne sein %n Füllbit.</numerusform>
            <numerusform>Der Text scheint direkt auf den Header zu folgen, ohne seine %n Füllbits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The text seems to start after %n fill bit(s), but this header needs %1.</source>
        <translation>
            <numerusform>Der Text scheint hinter %n Füllbit zu beginnen, und dieser Header braucht %1.</numerusform>
            <numerusform>Der Text scheint hinter %n Füllbits zu beginnen, und dieser Header braucht %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The septets seem not to be packed: each character takes a whole octet.</source>
        <translation>Die Septette scheinen nicht gepackt zu sein: Jedes Zeichen belegt ein ganzes Oktett.</translation>
    </message>
    <message>
        <source>The septets seem to be packed twice. That loses one bit in eight, so some letters are guessed.</source>
        <translation>Die Septette scheinen zweimal gepackt zu sein. Dabei geht jedes achte Bit verloren, daher sind manche Buchstaben geraten.</translation>
    </message>
    <message>
        <source>The septets seem to be packed twice: the text is the hex of a packed text.</source>
        <translation>Die Septette scheinen zweimal gepackt zu sein: Der Text ist die Hexform eines gepackten Textes.</translation>
    </message>
    <message>
        <source>The UCS-2 text seems to be in the wrong byte order: the high octet must come first.</source>
        <translation>Der UCS-2-Text scheint die falsche Bytereihenfolge zu haben: Das höherwertige Oktett muss zuerst kommen.</translation>
    </message>
    <message>
        <source>part %1 of %2</source>
        <translation>Teil %1 von %2</translation>
    </message>
    <message>
        <source>%1 Probably meant: “%2”</source>
        <translation>%1 Wohl gemeint: „%2“</translation>
    </message>
    <message>
        <source>These seem to be parts of one message whose references differ (%1), so no receiver joins them.</source>
        <translation>Dies scheinen Teile einer Nachricht zu sein, deren Referenzen sich unterscheiden (%1); daher fügt kein Empfänger sie zusammen.</translation>
    </message>
    <message>
        <source>Cannot make this folder.</source>
        <translation>Dieser Ordner lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>The file has more PDUs than the limit of %1.</source>
        <translation>Die Datei hat mehr PDUs als die Grenze von %1.</translation>
    </message>
    <message>
        <source>Nothing was sent. To send the PDUs that could be read, add --force.</source>
        <translation>Nichts wurde gesendet. Mit --force werden die PDUs gesendet, die sich lesen ließen.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n retransmitted PDU(s); the first is in this packet.</source>
        <translation>
            <numerusform>%n PDU übergangen, die die Verbindung erneut gesendet hat; sie steht in diesem Paket.</numerusform>
            <numerusform>%n PDUs übergangen, die die Verbindung erneut gesendet hat; die erste steht in diesem Paket.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From here on, %n octet(s) of this SMPP connection are not in the capture or are no whole PDU; a message may be missing.</source>
        <translation>
            <numerusform>Ab hier fehlt %n Oktett dieser SMPP-Verbindung im Mitschnitt oder ist keine ganze PDU; eine Nachricht kann fehlen.</numerusform>
            <numerusform>Ab hier fehlen %n Oktette dieser SMPP-Verbindung im Mitschnitt oder sind keine ganze PDU; eine Nachricht kann fehlen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 reports a failure: %2.</source>
        <translation>%1 meldet einen Fehlschlag: %2.</translation>
    </message>
    <message>
        <source>%1 Finding the SMS in it takes Wireshark’s program tshark, which was not found. Install the package “tshark”, or set EMS_TSHARK to its path.</source>
        <translation>%1 Um die SMS darin zu finden, ist Wiresharks Programm tshark nötig, das nicht gefunden wurde. Installieren Sie das Paket „tshark“, oder setzen Sie EMS_TSHARK auf seinen Pfad.</translation>
    </message>
    <message>
        <source>The capture is compressed, or is neither pcap nor pcapng.</source>
        <translation>Der Mitschnitt ist komprimiert oder weder pcap noch pcapng.</translation>
    </message>
    <message>
        <source>The capture has the link type “%1”.</source>
        <translation>Der Mitschnitt hat den Verbindungstyp „%1“.</translation>
    </message>
    <message>
        <source>The program “%1” cannot be started: %2.</source>
        <translation>Das Programm „%1“ lässt sich nicht starten: %2.</translation>
    </message>
    <message>
        <source>tshark ended before the capture did, and gave no reason.</source>
        <translation>tshark endete vor dem Mitschnitt und nannte keinen Grund.</translation>
    </message>
    <message>
        <source>The capture cannot be read to its end. tshark says: %1</source>
        <translation>Der Mitschnitt ist nicht bis zum Ende lesbar. tshark meldet: %1</translation>
    </message>
    <message>
        <source>tshark finds no SMS in the capture. If it is encrypted or on a port of another protocol, set that up in Wireshark, whose preferences and saved Decode As rules apply here too.</source>
        <translation>tshark findet im Mitschnitt keine SMS. Ist er verschlüsselt oder auf dem Port eines anderen Protokolls, richten Sie das in Wireshark ein, dessen Einstellungen und gespeicherte Regeln für „Dekodieren als“ auch hier gelten.</translation>
    </message>
    <message>
        <source>No PDU was found in the form “%1”.</source>
        <translation>In der Form „%1“ wurde keine PDU gefunden.</translation>
    </message>
    <message>
        <source>The whole view is higher than %1 pixels, which is the most that one picture holds.</source>
        <translation>Die ganze Ansicht ist höher als %1 Pixel, und mehr fasst ein Bild nicht.</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Schritt %1: %2</translation>
    </message>
    <message>
        <source>The message cannot be sent. %1</source>
        <translation>Die Nachricht kann nicht gesendet werden. %1</translation>
    </message>
    <message>
        <source>The message has no field “%1” at the given place.</source>
        <translation>Die Nachricht hat an der angegebenen Stelle kein Feld „%1“.</translation>
    </message>
    <message>
        <source>The selection reaches past the end of the message.</source>
        <translation>Die Auswahl reicht über das Ende der Nachricht hinaus.</translation>
    </message>
    <message>
        <source>There is a Play button, but the message has no sound.</source>
        <translation>Es gibt eine Schaltfläche zum Abspielen, aber die Nachricht hat keinen Klang.</translation>
    </message>
    <message>
        <source>The view “%1” has nothing to show for this message.</source>
        <translation>Die Ansicht „%1“ hat für diese Nachricht nichts zu zeigen.</translation>
    </message>
    <message>
        <source>The view is to start at its step %1, but its last is %2.</source>
        <translation>Die Ansicht soll bei ihrem Schritt %1 beginnen, aber ihr letzter ist %2.</translation>
    </message>
    <message>
        <source>The answer is given as %1, but the message gives %2.</source>
        <translation>Als Antwort ist %1 angegeben, aber die Nachricht ergibt %2.</translation>
    </message>
    <message>
        <source>The selection is no field that holds a number.</source>
        <translation>Die Auswahl ist kein Feld, das eine Zahl enthält.</translation>
    </message>
    <message>
        <source>The exercise needs at least two choices, of which one is the answer.</source>
        <translation>Die Übung braucht mindestens zwei Optionen, von denen eine die Antwort ist.</translation>
    </message>
    <message>
        <source>The exercise names no field to find.</source>
        <translation>Die Übung nennt kein Feld, das zu finden ist.</translation>
    </message>
    <message>
        <source>The exercise has no question.</source>
        <translation>Die Übung hat keine Frage.</translation>
    </message>
    <message>
        <source>The message meets the goal before the learner has changed it.</source>
        <translation>Die Nachricht erfüllt das Ziel schon, bevor die Lernenden sie ändern.</translation>
    </message>
    <message>
        <source>The step selects the very field that the learner is to find.</source>
        <translation>Der Schritt wählt genau das Feld aus, das die Lernenden finden sollen.</translation>
    </message>
    <message>
        <source>A lesson’s text loads no pictures; the description of each is shown in its place.</source>
        <translation>Der Text einer Lektion lädt keine Bilder; an ihrer Stelle steht ihre Beschreibung.</translation>
    </message>
    <message>
        <source>The lesson has format %1, from a newer EMS Composer; this one reads format %2.</source>
        <translation>Die Lektion hat Format %1 aus einem neueren EMS Composer; dieser liest Format %2.</translation>
    </message>
    <message>
        <source>The list must have from %1 to %2 entries.</source>
        <translation>Die Liste muss %1 bis %2 Einträge haben.</translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 characters.</source>
        <translation>Der Text ist länger als die Grenze von %1 Zeichen.</translation>
    </message>
    <message>
        <source>the name of a wrapper</source>
        <translation>den Namen einer Hülle</translation>
    </message>
    <message>
        <source>The worksheet could not be made.</source>
        <translation>Das Arbeitsblatt konnte nicht erstellt werden.</translation>
    </message>
    <message>
        <source>This is a lesson, not a message.</source>
        <translation>Das ist eine Lektion und keine Nachricht.</translation>
    </message>
</context>
<context>
    <name>Profile</name>
    <message>
        <source>Extended EMS</source>
        <translation>Erweitertes EMS</translation>
    </message>
    <message>
        <source>Basic EMS</source>
        <translation>Basis-EMS</translation>
    </message>
    <message>
        <source>Nokia Smart Messaging</source>
        <translation>Nokia Smart Messaging</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Reiner Text</translation>
    </message>
    <message>
        <source>Sony Ericsson T68i</source>
        <translation>Sony Ericsson T68i</translation>
    </message>
    <message>
        <source>Sony Ericsson T300</source>
        <translation>Sony Ericsson T300</translation>
    </message>
    <message>
        <source>Sony Ericsson T610</source>
        <translation>Sony Ericsson T610</translation>
    </message>
    <message>
        <source>Sony Ericsson T630</source>
        <translation>Sony Ericsson T630</translation>
    </message>
    <message>
        <source>Sony Ericsson P800</source>
        <translation>Sony Ericsson P800</translation>
    </message>
    <message>
        <source>Sony Ericsson J300</source>
        <translation>Sony Ericsson J300</translation>
    </message>
    <message>
        <source>Sony Ericsson S312</source>
        <translation>Sony Ericsson S312</translation>
    </message>
    <message>
        <source>Sony Ericsson K500i</source>
        <translation>Sony Ericsson K500i</translation>
    </message>
    <message>
        <source>Motorola E398</source>
        <translation>Motorola E398</translation>
    </message>
    <message>
        <source>Motorola T720</source>
        <translation>Motorola T720</translation>
    </message>
    <message>
        <source>Siemens S55</source>
        <translation>Siemens S55</translation>
    </message>
    <message>
        <source>Alcatel One Touch 511</source>
        <translation>Alcatel One Touch 511</translation>
    </message>
    <message>
        <source>Nokia 3310</source>
        <translation>Nokia 3310</translation>
    </message>
    <message>
        <source>Android</source>
        <translation>Android</translation>
    </message>
    <message>
        <source>iOS</source>
        <translation>iOS</translation>
    </message>
    <message>
        <source>Phone without EMS</source>
        <translation>Handy ohne EMS</translation>
    </message>
    <message>
        <source>Alcatel One Touch 311</source>
        <translation>Alcatel One Touch 311</translation>
    </message>
    <message>
        <source>Motorola V60i</source>
        <translation>Motorola V60i</translation>
    </message>
    <message>
        <source>Siemens C45</source>
        <translation>Siemens C45</translation>
    </message>
    <message>
        <source>Siemens S45</source>
        <translation>Siemens S45</translation>
    </message>
    <message>
        <source>Ericsson T20</source>
        <translation>Ericsson T20</translation>
    </message>
    <message>
        <source>Ericsson T39</source>
        <translation>Ericsson T39</translation>
    </message>
    <message>
        <source>Ericsson T65</source>
        <translation>Ericsson T65</translation>
    </message>
    <message>
        <source>Ericsson R600</source>
        <translation>Ericsson R600</translation>
    </message>
</context>
<context>
    <name>Proof</name>
    <message>
        <source>The screen, continued</source>
        <translation>Fortsetzung des Displays</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>Freigegeben von</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>Korrekturabzug</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Play again</source>
        <translation>Erneut abspielen</translation>
    </message>
    <message>
        <source>Play with sound</source>
        <translation>Mit Ton abspielen</translation>
    </message>
    <message>
        <source>Whole message</source>
        <translation>Ganze Nachricht</translation>
    </message>
    <message>
        <source>Hold still</source>
        <translation>Standbild</translation>
    </message>
    <message>
        <source>The message goes on: scroll the handset&apos;s screen.</source>
        <translation>Die Nachricht geht weiter: Scrollen Sie im Display des Handys.</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Anhören</translation>
    </message>
    <message>
        <source>The message is %1 pixels tall on the screen, and only the first %2 are drawn.</source>
        <translation>Die Nachricht ist auf dem Display %1 Pixel hoch; nur die ersten %2 werden gezeichnet.</translation>
    </message>
    <message>
        <source>Lost on this handset</source>
        <translation>Geht auf diesem Handy verloren</translation>
    </message>
    <message>
        <source>On arrival</source>
        <translation>Beim Empfang</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Included</source>
        <translation>Enthalten</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>This is a simulation. Real handsets have their own fonts, smileys and sounds.</source>
        <translation>Dies ist eine Simulation. Echte Handys haben eigene Schriften, Smileys und Klänge.</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) stay still in the proof, which holds 64 megapixels of frames.</source>
        <translation>
            <numerusform>%n Objekt bleibt im Korrekturabzug unbewegt, der 64 Megapixel an Frames fasst.</numerusform>
            <numerusform>%n Objekte bleiben im Korrekturabzug unbewegt, der 64 Megapixel an Frames fasst.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The proof holds only the first %n minute(s) of sound.</source>
        <translation>
            <numerusform>Der Korrekturabzug enthält nur %n Minute des Tons.</numerusform>
            <numerusform>Der Korrekturabzug enthält nur die ersten %n Minuten des Tons.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Reaction</name>
    <message>
        <source>Refused: %1</source>
        <translation>Abgelehnt: %1</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Bestätigt</translation>
    </message>
    <message>
        <source>Channel %1. %2</source>
        <translation>Kanal %1. %2</translation>
    </message>
    <message>
        <source>Channel %1: %2. %3</source>
        <translation>Kanal %1: %2. %3</translation>
    </message>
    <message>
        <source>Message %1. %2</source>
        <translation>Nachricht %1. %2</translation>
    </message>
    <message>
        <source>%1, profile %2</source>
        <translation>%1, Profil %2</translation>
    </message>
    <message>
        <source>%1: none waiting</source>
        <translation>%1: nichts wartet</translation>
    </message>
    <message>
        <source>%1: waiting</source>
        <translation>%1: wartet</translation>
    </message>
    <message>
        <source>%1: 255 or more waiting</source>
        <translation>%1: 255 oder mehr warten</translation>
    </message>
    <message>
        <source>%1: %2 waiting</source>
        <translation>%1: %2 wartend</translation>
    </message>
    <message>
        <source>Flash message: shown at once, and not stored</source>
        <translation>Flash-Nachricht: sofort angezeigt und nicht gespeichert</translation>
    </message>
    <message>
        <source>The text may be discarded</source>
        <translation>Der Text darf verworfen werden</translation>
    </message>
    <message>
        <source>Silent: acknowledged, but neither shown nor stored</source>
        <translation>Still: bestätigt, aber weder angezeigt noch gespeichert</translation>
    </message>
    <message>
        <source>Passed to the SIM, and not shown</source>
        <translation>An die SIM übergeben und nicht angezeigt</translation>
    </message>
    <message>
        <source>Data for the handset, and not shown</source>
        <translation>Daten für das Handy, nicht angezeigt</translation>
    </message>
    <message>
        <source>A reply goes to %1</source>
        <translation>Eine Antwort geht an %1</translation>
    </message>
    <message>
        <source>Offers to call the sender</source>
        <translation>Bietet an, den Absender anzurufen</translation>
    </message>
    <message>
        <source>Replaces the sender&apos;s earlier message of this type</source>
        <translation>Ersetzt die frühere Nachricht dieses Typs vom selben Absender</translation>
    </message>
    <message>
        <source>Deleted after reading</source>
        <translation>Nach dem Lesen gelöscht</translation>
    </message>
    <message>
        <source>Answered with the formats that the handset supports</source>
        <translation>Mit den Formaten beantwortet, die das Handy unterstützt</translation>
    </message>
    <message>
        <source>The mailbox is full</source>
        <translation>Die Mailbox ist voll</translation>
    </message>
    <message>
        <source>The mailbox is almost full</source>
        <translation>Die Mailbox ist fast voll</translation>
    </message>
    <message numerus="yes">
        <source>%n voice message(s) deleted</source>
        <translation>
            <numerusform>%n Sprachnachricht gelöscht</numerusform>
            <numerusform>%n Sprachnachrichten gelöscht</numerusform>
        </translation>
    </message>
    <message>
        <source>an unknown caller</source>
        <translation>einem unbekannten Anrufer</translation>
    </message>
    <message>
        <source>Urgent voice message from %1</source>
        <translation>Dringende Sprachnachricht von %1</translation>
    </message>
    <message>
        <source>Voice message from %1</source>
        <translation>Sprachnachricht von %1</translation>
    </message>
    <message numerus="yes">
        <source>And %n more voice message(s)</source>
        <translation>
            <numerusform>Und %n weitere Sprachnachricht</numerusform>
            <numerusform>Und %n weitere Sprachnachrichten</numerusform>
        </translation>
    </message>
    <message>
        <source>Offers to call %1</source>
        <translation>Bietet an, %1 anzurufen</translation>
    </message>
    <message numerus="yes">
        <source>Offers to call one of %n number(s)</source>
        <translation>
            <numerusform>Bietet an, %n Nummer anzurufen</numerusform>
            <numerusform>Bietet an, eine von %n Nummern anzurufen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message numerus="yes">
        <source>A broadcast of %n page(s)</source>
        <translation>
            <numerusform>Ein Broadcast aus %n Seite</numerusform>
            <numerusform>Ein Broadcast aus %n Seiten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A message of %n segment(s)</source>
        <translation>
            <numerusform>Eine Nachricht aus %n Segment</numerusform>
            <numerusform>Eine Nachricht aus %n Segmenten</numerusform>
        </translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of the language that this is translated into.</extracomment>
        <translation>de</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Segment %1 of %2</source>
        <translation>Segment %1 von %2</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>After decompression; bits are counted in the decompressed stream</source>
        <translation>Nach dem Entpacken; die Bits zählen im entpackten Datenstrom</translation>
    </message>
    <message>
        <source>%1 of %2 octets. %3</source>
        <translation>%1 von %2 Oktetten. %3</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Faulty PDU</source>
        <translation>Fehlerhafte PDU</translation>
    </message>
    <message>
        <source>Segment %1 of %2, faulty</source>
        <translation>Segment %1 von %2, fehlerhaft</translation>
    </message>
</context>
<context>
    <name>Role</name>
    <message>
        <source>Service centre</source>
        <translation>SMS-Zentrale</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Steuerung</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeitstempel</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Header</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Formatierung</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>Auffüllung</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Nicht gelesen</translation>
    </message>
</context>
<context>
    <name>Screen</name>
    <message>
        <source>Repeats for ever</source>
        <translation>Spielt endlos</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Incoming call</source>
        <translation>Anruf</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Annehmen</translation>
    </message>
    <message>
        <source>No title</source>
        <translation>Ohne Titel</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Unvollständig</translation>
    </message>
    <message>
        <source>Screen saver</source>
        <translation>Bildschirmschoner</translation>
    </message>
    <message>
        <source>Other fields</source>
        <translation>Weitere Felder</translation>
    </message>
    <message numerus="yes">
        <source>%n new e-mail(s)</source>
        <translation>
            <numerusform>%n neue E-Mail</numerusform>
            <numerusform>%n neue E-Mails</numerusform>
        </translation>
    </message>
    <message>
        <source>Part %1 is missing</source>
        <translation>Teil %1 fehlt</translation>
    </message>
    <message>
        <source>Parts %1–%2 are missing</source>
        <translation>Teile %1–%2 fehlen</translation>
    </message>
</context>
<context>
    <name>SegmentBar</name>
    <message numerus="yes">
        <source>%n octet(s) free</source>
        <translation>
            <numerusform>%n Oktett frei</numerusform>
            <numerusform>%n Oktette frei</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SegmentCard</name>
    <message>
        <source>%1 of %2 octets</source>
        <translation>%1 von %2 Oktetten</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Segment %1 of %2</source>
        <translation>Segment %1 von %2</translation>
    </message>
    <message>
        <source>This page is missing.</source>
        <translation>Diese Seite fehlt.</translation>
    </message>
    <message>
        <source>This segment is missing.</source>
        <translation>Dieses Segment fehlt.</translation>
    </message>
</context>
<context>
    <name>Send</name>
    <message numerus="yes">
        <source>%1 and %n more recipient(s)</source>
        <translation>
            <numerusform>%1 und %n weiteren Empfänger</numerusform>
            <numerusform>%1 und %n weitere Empfänger</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SendDialog</name>
    <message>
        <source>Segment %1: %2</source>
        <translation>Segment %1: %2</translation>
    </message>
</context>
<context>
    <name>Smart</name>
    <message>
        <source>%1: this format goes to port %2, not to port %3.</source>
        <translation>%1: Dieses Format geht an Port %2, nicht an Port %3.</translation>
    </message>
    <message>
        <source>%1: this format has no keyword; it needs a port.</source>
        <translation>%1: Dieses Format hat kein Schlüsselwort; es braucht einen Port.</translation>
    </message>
    <message>
        <source>%1: this goes as 8-bit data, and cannot be sent in the alphabet “%2”.</source>
        <translation>%1: Dies wird als 8-Bit-Daten übertragen und lässt sich nicht im Alphabet „%2“ senden.</translation>
    </message>
    <message>
        <source>The alphabet “%1” lacks a character of the text (%2).</source>
        <translation>Dem Alphabet „%1“ fehlt ein Zeichen des Textes (%2).</translation>
    </message>
    <message>
        <source>The melody is not valid iMelody, so no ringing tone can be made of it: %1.</source>
        <translation>Die Melodie ist keine gültige iMelody, daher lässt sich daraus kein Klingelton erzeugen: %1.</translation>
    </message>
    <message>
        <source>%1: this format has no use for “%2”, which is left out.</source>
        <translation>%1: Dieses Format hat keine Verwendung für „%2“; die Angabe entfällt.</translation>
    </message>
    <message numerus="yes">
        <source>The data goes on for %n octet(s) past its end; that is not read.</source>
        <translation>
            <numerusform>Die Daten reichen %n Oktett über ihr Ende hinaus; dieser Rest wird nicht gelesen.</numerusform>
            <numerusform>Die Daten reichen %n Oktette über ihr Ende hinaus; dieser Rest wird nicht gelesen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Half of a surrogate pair stands here alone; it is shown as “�”.</source>
        <translation>Hier steht die Hälfte eines Surrogatpaars allein; sie wird als „�“ angezeigt.</translation>
    </message>
    <message>
        <source>%1: this format has no place for the %2.</source>
        <translation>%1: Dieses Format hat keinen Platz für diesen Inhalt (%2).</translation>
    </message>
    <message>
        <source>%1: this format has no place for a second %2.</source>
        <translation>%1: Dieses Format hat keinen Platz für einen zweiten Inhalt dieser Art (%2).</translation>
    </message>
    <message>
        <source>%1: the %2 is missing.</source>
        <translation>%1: %2 fehlt.</translation>
    </message>
    <message>
        <source>Text in a Nokia message has no styles.</source>
        <translation>Text in einer Nokia-Nachricht hat keine Formatierung.</translation>
    </message>
    <message>
        <source>A Nokia message can neither prompt the user nor forbid forwarding.</source>
        <translation>Eine Nokia-Nachricht kann weder den Benutzer fragen noch das Weiterleiten verbieten.</translation>
    </message>
    <message>
        <source>Only a part of this %1 was received, so it is not sent on.</source>
        <translation>Dieses Objekt (%1) wurde nur teilweise empfangen und wird daher nicht weitergesendet.</translation>
    </message>
    <message>
        <source>%1: this format has no text; the white space is left out.</source>
        <translation>%1: Dieses Format hat keinen Text; der Leerraum entfällt.</translation>
    </message>
    <message>
        <source>A picture message has one text, so this joins the text before the picture.</source>
        <translation>Eine Bildmitteilung hat nur einen Text, daher wird dieser an den Text vor dem Bild angefügt.</translation>
    </message>
    <message>
        <source>The usual size is %1×%2 pixels. A receiver may crop or garble a picture of another.</source>
        <translation>Die übliche Größe ist %1×%2 Pixel. Ein Bild anderer Größe kann der Empfänger beschneiden oder verstümmeln.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>“%1” becomes text.</source>
        <translation>„%1“ wird zu Text.</translation>
    </message>
    <message>
        <source>“%1” is left out: %2.</source>
        <translation>„%1“ entfällt: %2.</translation>
    </message>
    <message>
        <source>“%1” becomes an ordinary message: EMS cannot have a handset put it to that use.</source>
        <translation>„%1“ wird zu einer gewöhnlichen Nachricht: Mit EMS lässt sich ein Handy nicht zu dieser Verwendung veranlassen.</translation>
    </message>
    <message>
        <source>a password is not put into plain text</source>
        <translation>ein Passwort wird nicht in Klartext übernommen</translation>
    </message>
    <message>
        <source>This line is not a key with a colon and a value; it is not read.</source>
        <translation>Diese Zeile ist kein Schlüssel mit Doppelpunkt und Wert; sie wird nicht gelesen.</translation>
    </message>
    <message>
        <source>The script&apos;s length is missing or reaches past the end; all that follows is taken for it.</source>
        <translation>Die Länge des Skripts fehlt oder reicht über das Ende hinaus; alles Folgende gilt als Skript.</translation>
    </message>
    <message>
        <source>The text before Internet settings must be one line, and not look like a setting.</source>
        <translation>Der Text vor Interneteinstellungen muss einzeilig sein und darf nicht wie eine Einstellung aussehen.</translation>
    </message>
    <message>
        <source>“%1” should be %2, but is “%3”.</source>
        <translation>„%1“ sollte %2 sein, ist aber „%3“.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” is longer than the %n character(s) that it may have.</source>
        <translation>
            <numerusform>„%1“ ist zu lang; erlaubt ist %n Zeichen.</numerusform>
            <numerusform>„%1“ ist länger als die erlaubten %n Zeichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” must be a single line.</source>
        <translation>„%1“ muss einzeilig sein.</translation>
    </message>
    <message>
        <source>“%1” cannot be a key: it is empty, starts with a space, or has a colon or a line end.</source>
        <translation>„%1“ kann kein Schlüssel sein: Er ist leer, beginnt mit einem Leerzeichen oder enthält einen Doppelpunkt oder ein Zeilenende.</translation>
    </message>
    <message>
        <source>The specification has no setting “%1”.</source>
        <translation>Die Spezifikation kennt keine Einstellung „%1“.</translation>
    </message>
    <message>
        <source>“%1” may appear only once.</source>
        <translation>„%1“ darf nur einmal vorkommen.</translation>
    </message>
    <message>
        <source>%1: “%2” (%3) is missing, or comes too late.</source>
        <translation>%1: „%2“ (%3) fehlt oder kommt zu spät.</translation>
    </message>
    <message>
        <source>The message has no setting that the specification knows.</source>
        <translation>Die Nachricht hat keine Einstellung, die die Spezifikation kennt.</translation>
    </message>
    <message>
        <source>A notification needs the number of new messages, in digits.</source>
        <translation>Eine Benachrichtigung braucht die Anzahl neuer Nachrichten, in Ziffern.</translation>
    </message>
    <message>
        <source>A password travels unprotected; the specification advises against sending one.</source>
        <translation>Ein Passwort wird ungeschützt übertragen; die Spezifikation rät davon ab, eines zu senden.</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>einer der Werte %1</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>a phone number</source>
        <translation>eine Telefonnummer</translation>
    </message>
    <message>
        <source>four numbers up to 255 with dots between</source>
        <translation>eine Folge von vier durch Punkte getrennten Zahlen bis 255</translation>
    </message>
    <message>
        <source>Ringing tone</source>
        <translation>Klingelton</translation>
    </message>
    <message>
        <source>Operator logo</source>
        <translation>Betreiberlogo</translation>
    </message>
    <message>
        <source>Caller icon</source>
        <translation>Anrufersymbol</translation>
    </message>
    <message>
        <source>Picture message</source>
        <translation>Bildmitteilung</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Business card</source>
        <translation>Visitenkarte</translation>
    </message>
    <message>
        <source>Calendar entry</source>
        <translation>Kalendereintrag</translation>
    </message>
    <message>
        <source>Internet settings</source>
        <translation>Interneteinstellungen</translation>
    </message>
    <message>
        <source>E-mail notification</source>
        <translation>E-Mail-Benachrichtigung</translation>
    </message>
    <message>
        <source>WWW server</source>
        <translation>WWW-Server</translation>
    </message>
    <message>
        <source>WAP push</source>
        <translation>WAP-Push</translation>
    </message>
    <message>
        <source>Secure WAP push</source>
        <translation>Sicherer WAP-Push</translation>
    </message>
    <message>
        <source>Compact business card</source>
        <translation>Kompakte Visitenkarte</translation>
    </message>
    <message>
        <source>Service card</source>
        <translation>Dienstkarte</translation>
    </message>
    <message>
        <source>Dynamic menu control</source>
        <translation>Dynamische Menüsteuerung</translation>
    </message>
    <message>
        <source>Message access protocol</source>
        <translation>Nachrichtenzugriffsprotokoll</translation>
    </message>
    <message>
        <source>Picture message or profile</source>
        <translation>Bildmitteilung oder Profil</translation>
    </message>
    <message>
        <source>Character-mode WWW access (TTML)</source>
        <translation>Textbasierter WWW-Zugang (TTML)</translation>
    </message>
    <message>
        <source>WAP connectionless session</source>
        <translation>Verbindungslose WAP-Sitzung</translation>
    </message>
    <message>
        <source>WAP session</source>
        <translation>WAP-Sitzung</translation>
    </message>
    <message>
        <source>Secure WAP connectionless session</source>
        <translation>Sichere verbindungslose WAP-Sitzung</translation>
    </message>
    <message>
        <source>Secure WAP session</source>
        <translation>Sichere WAP-Sitzung</translation>
    </message>
    <message>
        <source>Secure business card</source>
        <translation>Sichere Visitenkarte</translation>
    </message>
    <message>
        <source>Secure calendar entry</source>
        <translation>Sicherer Kalendereintrag</translation>
    </message>
    <message>
        <source>Operator logo for network %1 %2</source>
        <translation>Betreiberlogo für Netz %1 %2</translation>
    </message>
    <message>
        <source>Profile “%1”</source>
        <translation>Profil „%1“</translation>
    </message>
    <message>
        <source>An operator logo needs a country code (MCC) of three digits.</source>
        <translation>Ein Betreiberlogo braucht einen dreistelligen Ländercode (MCC).</translation>
    </message>
    <message>
        <source>An operator logo needs a network code (MNC) of two or three digits.</source>
        <translation>Ein Betreiberlogo braucht einen zwei- oder dreistelligen Netzcode (MNC).</translation>
    </message>
    <message>
        <source>The network %1 %2 is not all decimal digits.</source>
        <translation>Das Netz %1 %2 besteht nicht nur aus Dezimalziffern.</translation>
    </message>
    <message>
        <source>The version is %1 in hex; only 30, the character “0”, is known.</source>
        <translation>Die Version ist hex %1; bekannt ist nur 30, das Zeichen „0“.</translation>
    </message>
    <message numerus="yes">
        <source>The item claims %n octet(s), but the message has %1 left.</source>
        <translation>
            <numerusform>Der Bestandteil gibt %n Oktett an, die Nachricht hat aber nur noch %1.</numerusform>
            <numerusform>Der Bestandteil gibt %n Oktette an, die Nachricht hat aber nur noch %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Unicode text cannot have an odd length, such as %1.</source>
        <translation>Unicode-Text kann keine ungerade Länge wie %1 haben.</translation>
    </message>
    <message>
        <source>A part of %1 octets is past the limit of %2.</source>
        <translation>Ein Teil von %1 Oktetten überschreitet die Grenze von %2.</translation>
    </message>
    <message>
        <source>Item type %1 is reserved; the item is not read.</source>
        <translation>Der Typ %1 ist reserviert; der Bestandteil wird nicht gelesen.</translation>
    </message>
    <message>
        <source>The message has no picture, text, ringing tone or name.</source>
        <translation>Die Nachricht hat weder Bild noch Text, Klingelton oder Namen.</translation>
    </message>
    <message>
        <source>The items make neither a picture message, which has one picture and one text, nor a profile, which has at most one name, ringing tone and screen saver.</source>
        <translation>Die Bestandteile ergeben weder eine Bildmitteilung (ein Bild und ein Text) noch ein Profil (höchstens je ein Name, Klingelton und Bildschirmschoner).</translation>
    </message>
    <message>
        <source>A Nokia picture is black and white; this one has %1.</source>
        <translation>Ein Nokia-Bild ist schwarzweiß; dieses hat %1.</translation>
    </message>
    <message>
        <source>The animation has %1 frames; a Nokia one can have %2.</source>
        <translation>Die Animation hat %1 Frames; eine Nokia-Animation kann %2 haben.</translation>
    </message>
    <message>
        <source>A Nokia animation has no frame delay or repeat count; they are left out.</source>
        <translation>Eine Nokia-Animation hat weder Framedauer noch Wiederholungszahl; beides entfällt.</translation>
    </message>
    <message>
        <source>The picture is compressed, for which the specification defines no method.</source>
        <translation>Das Bild ist komprimiert, wofür die Spezifikation kein Verfahren definiert.</translation>
    </message>
    <message>
        <source>The picture has a depth of 0, and so no pixels.</source>
        <translation>Das Bild hat die Farbtiefe 0 und damit keine Pixel.</translation>
    </message>
    <message>
        <source>Only the first of %1 planes is shown: the specification defines no colours for the others.</source>
        <translation>Nur die erste von %1 Ebenen wird angezeigt: Für die anderen definiert die Spezifikation keine Farben.</translation>
    </message>
    <message>
        <source>What is sent to this port must start with “%1”.</source>
        <translation>Was an diesen Port gesendet wird, muss mit „%1“ beginnen.</translation>
    </message>
    <message>
        <source>The card is not well formed, and stays as it came. %1</source>
        <translation>Die Karte ist nicht wohlgeformt und bleibt, wie sie kam. %1</translation>
    </message>
    <message>
        <source>%1: as text, this format must be pairs of hex digits; the message stays text.</source>
        <translation>%1: Als Text muss dieses Format aus Paaren von Hex-Ziffern bestehen; die Nachricht bleibt Text.</translation>
    </message>
    <message>
        <source>%1: what follows a lost part cannot be placed, so this segment and any later are not read.</source>
        <translation>%1: Was auf einen verlorenen Teil folgt, lässt sich nicht zuordnen, daher werden dieses und alle späteren Segmente nicht gelesen.</translation>
    </message>
    <message>
        <source>The melody has no notes.</source>
        <translation>Die Melodie hat keine Noten.</translation>
    </message>
    <message>
        <source>The melody needs more than the %1 patterns that a ringing tone can have.</source>
        <translation>Die Melodie braucht mehr als die %1 Patterns, die ein Klingelton haben kann.</translation>
    </message>
    <message>
        <source>A ringing tone cannot have %1 beats a minute; the nearest tempo, %2, is taken.</source>
        <translation>Ein Klingelton kann nicht %1 Schläge pro Minute haben; das nächstliegende Tempo, %2, wird verwendet.</translation>
    </message>
    <message numerus="yes">
        <source>The melody goes up %n octave(s) to fit the four scales of a ringing tone.</source>
        <translation>
            <numerusform>Die Melodie wird %n Oktave höher gesetzt, um in die vier Oktavlagen eines Klingeltons zu passen.</numerusform>
            <numerusform>Die Melodie wird %n Oktaven höher gesetzt, um in die vier Oktavlagen eines Klingeltons zu passen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The melody goes down %n octave(s) to fit the four scales of a ringing tone.</source>
        <translation>
            <numerusform>Die Melodie wird %n Oktave tiefer gesetzt, um in die vier Oktavlagen eines Klingeltons zu passen.</numerusform>
            <numerusform>Die Melodie wird %n Oktaven tiefer gesetzt, um in die vier Oktavlagen eines Klingeltons zu passen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) outside the four scales of a ringing tone moved to the nearest of them.</source>
        <translation>
            <numerusform>%n Note außerhalb der vier Oktavlagen eines Klingeltons wurde in die nächstliegende davon versetzt.</numerusform>
            <numerusform>%n Noten außerhalb der vier Oktavlagen eines Klingeltons wurden in die nächstliegende davon versetzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The title becomes “%1”: it may have 15 characters.</source>
        <translation>Der Titel wird zu „%1“: Er darf 15 Zeichen haben.</translation>
    </message>
    <message>
        <source>A ringing tone has no place for %1.</source>
        <translation>Ein Klingelton hat keinen Platz für %1.</translation>
    </message>
    <message>
        <source>what follows the endless repeat, which is never heard</source>
        <translation>den nie hörbaren Teil nach der Endloswiederholung</translation>
    </message>
    <message>
        <source>an endless repeat longer than a pattern, which plays once</source>
        <translation>eine Endloswiederholung, die länger als ein Pattern ist; sie wird einmal gespielt</translation>
    </message>
    <message>
        <source>a title when it is temporary</source>
        <translation>einen Titel, wenn er temporär ist</translation>
    </message>
    <message>
        <source>the LED, vibration or backlight</source>
        <translation>LED, Vibration oder Beleuchtung</translation>
    </message>
    <message>
        <source>the composer</source>
        <translation>den Komponisten</translation>
    </message>
    <message>
        <source>“%1” has the value %2, which no ringing tone may use.</source>
        <translation>„%1“ hat den Wert %2, den kein Klingelton verwenden darf.</translation>
    </message>
    <message>
        <source>The sound comes before the command that starts a ringing tone.</source>
        <translation>Der Klang steht vor dem Befehl, der einen Klingelton einleitet.</translation>
    </message>
    <message>
        <source>%1 is to be played again, but was never defined.</source>
        <translation>%1 soll erneut gespielt werden, wurde aber nie definiert.</translation>
    </message>
    <message>
        <source>The ringing tone lacks its closing zero octet.</source>
        <translation>Dem Klingelton fehlt das abschließende Null-Oktett.</translation>
    </message>
    <message>
        <source>The style has the reserved value 3, and is ignored.</source>
        <translation>Der Stil hat den reservierten Wert 3 und wird ignoriert.</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Punktiert</translation>
    </message>
    <message>
        <source>The ringing tone has no notes.</source>
        <translation>Der Klingelton hat keine Noten.</translation>
    </message>
    <message>
        <source>The text starts as a “//SCK” header does, but %1; it stays text.</source>
        <translation>Der Text beginnt wie ein „//SCK“-Header, aber %1; er bleibt Text.</translation>
    </message>
    <message>
        <source>With its text headers the message needs more than the limit of %1 segments.</source>
        <translation>Mit ihren Text-Headern braucht die Nachricht mehr als die erlaubten %1 Segmente.</translation>
    </message>
    <message>
        <source>its ports have the wrong number of digits</source>
        <translation>seine Ports haben die falsche Stellenzahl</translation>
    </message>
    <message>
        <source>no space or line end follows its ports</source>
        <translation>auf seine Ports folgt weder Leerzeichen noch Zeilenende</translation>
    </message>
    <message>
        <source>its part number is impossible</source>
        <translation>seine Teilnummer ist unmöglich</translation>
    </message>
    <message>
        <source>“%1” needs a message of its own, but this one also has “%2”.</source>
        <translation>„%1“ braucht eine eigene Nachricht, doch diese enthält auch „%2“.</translation>
    </message>
    <message>
        <source>a number from 1</source>
        <translation>eine Zahl ab 1</translation>
    </message>
    <message>
        <source>a size such as “12 kB” or “40 lines”</source>
        <translation>eine Größe wie „12 kB“ oder „40 lines“</translation>
    </message>
    <message>
        <source>a date such as “2 Mar 2026 15:09 +0100”</source>
        <translation>ein Datum wie „2 Mar 2026 15:09 +0100“</translation>
    </message>
    <message>
        <source>three digits</source>
        <translation>drei Ziffern</translation>
    </message>
    <message>
        <source>The picture is %1×%2 pixels; each side must be from 1 to %3, and all together at most %4.</source>
        <translation>Das Bild hat %1×%2 Pixel; jede Seite muss 1 bis %3 haben, und alle zusammen höchstens %4.</translation>
    </message>
    <message>
        <source>The sizes take 16 bits each, though 8 would do.</source>
        <translation>Die Maße belegen je 16 Bit, obwohl 8 genügten.</translation>
    </message>
    <message>
        <source>The tempo changes within the tone. It plays and is sent to a Nokia as it is; edited or converted, it gets one tempo, %1 beats a minute.</source>
        <translation>Das Tempo wechselt im Klingelton. Er wird unverändert gespielt und an ein Nokia gesendet; bearbeitet oder umgewandelt erhält er ein Tempo, %1 Schläge pro Minute.</translation>
    </message>
    <message>
        <source>The style changes within the tone. It plays and is sent to a Nokia as it is; edited or converted, it gets the style of its first note.</source>
        <translation>Die Spielweise wechselt im Klingelton. Er wird unverändert gespielt und an ein Nokia gesendet; bearbeitet oder umgewandelt erhält er die seiner ersten Note.</translation>
    </message>
</context>
<context>
    <name>Smpp</name>
    <message>
        <source>The field %1 is invalid</source>
        <translation>Das Feld %1 ist ungültig</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Kein Fehler</translation>
    </message>
    <message>
        <source>The message’s length is invalid</source>
        <translation>Die Länge der Nachricht ist ungültig</translation>
    </message>
    <message>
        <source>The command is not known</source>
        <translation>Der Befehl ist unbekannt</translation>
    </message>
    <message>
        <source>The command is not allowed with this bind, or before one</source>
        <translation>Der Befehl ist mit diesem Bind, oder vor einem Bind, nicht erlaubt</translation>
    </message>
    <message>
        <source>This account is already bound</source>
        <translation>Dieses Konto ist bereits angemeldet</translation>
    </message>
    <message>
        <source>The service centre has an internal error</source>
        <translation>Die SMS-Zentrale hat einen internen Fehler</translation>
    </message>
    <message>
        <source>The sender’s address is invalid</source>
        <translation>Die Adresse des Absenders ist ungültig</translation>
    </message>
    <message>
        <source>The recipient’s address is invalid</source>
        <translation>Die Adresse des Empfängers ist ungültig</translation>
    </message>
    <message>
        <source>The bind failed</source>
        <translation>Der Bind ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>The password is wrong</source>
        <translation>Das Passwort ist falsch</translation>
    </message>
    <message>
        <source>The system ID is not known</source>
        <translation>Die System-ID ist unbekannt</translation>
    </message>
    <message>
        <source>The message could not be cancelled</source>
        <translation>Die Nachricht ließ sich nicht zurückziehen</translation>
    </message>
    <message>
        <source>The message could not be replaced</source>
        <translation>Die Nachricht ließ sich nicht ersetzen</translation>
    </message>
    <message>
        <source>The queue of messages is full</source>
        <translation>Die Warteschlange der Nachrichten ist voll</translation>
    </message>
    <message>
        <source>Replacing a message is not allowed here</source>
        <translation>Eine Nachricht zu ersetzen ist hier nicht erlaubt</translation>
    </message>
    <message>
        <source>The distribution list cannot be sent to</source>
        <translation>An die Verteilerliste kann nicht gesendet werden</translation>
    </message>
    <message>
        <source>The message was not accepted</source>
        <translation>Die Nachricht wurde nicht angenommen</translation>
    </message>
    <message>
        <source>Too many messages were sent too fast</source>
        <translation>Zu viele Nachrichten wurden zu schnell gesendet</translation>
    </message>
    <message>
        <source>The receiver has a temporary error</source>
        <translation>Der Empfänger hat einen vorübergehenden Fehler</translation>
    </message>
    <message>
        <source>The receiver has a permanent error</source>
        <translation>Der Empfänger hat einen dauerhaften Fehler</translation>
    </message>
    <message>
        <source>The receiver rejects the message</source>
        <translation>Der Empfänger lehnt die Nachricht ab</translation>
    </message>
    <message>
        <source>The query failed</source>
        <translation>Die Abfrage ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>The options cannot be read</source>
        <translation>Die Optionen sind nicht lesbar</translation>
    </message>
    <message>
        <source>An option is not allowed</source>
        <translation>Eine Option ist nicht erlaubt</translation>
    </message>
    <message>
        <source>An option has an invalid length</source>
        <translation>Eine Option hat eine ungültige Länge</translation>
    </message>
    <message>
        <source>An option is missing</source>
        <translation>Eine Option fehlt</translation>
    </message>
    <message>
        <source>An option has an invalid value</source>
        <translation>Eine Option hat einen ungültigen Wert</translation>
    </message>
    <message>
        <source>The delivery failed</source>
        <translation>Die Zustellung ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Unknown error</source>
        <translation>Unbekannter Fehler</translation>
    </message>
    <message>
        <source>This account may not use the service type</source>
        <translation>Dieses Konto darf den Diensttyp nicht verwenden</translation>
    </message>
    <message>
        <source>This account may not use the command</source>
        <translation>Dieses Konto darf den Befehl nicht verwenden</translation>
    </message>
    <message>
        <source>The service type is not available</source>
        <translation>Der Diensttyp ist nicht verfügbar</translation>
    </message>
    <message>
        <source>The service type is denied</source>
        <translation>Der Diensttyp wird verweigert</translation>
    </message>
    <message>
        <source>%1 (ESME_R%2)</source>
        <translation>%1 (ESME_R%2)</translation>
    </message>
    <message>
        <source>An error of the provider’s own, hex %1</source>
        <translation>Ein eigener Fehler des Anbieters, hex %1</translation>
    </message>
    <message>
        <source>A status that SMPP does not define, hex %1</source>
        <translation>Ein Status, den SMPP nicht definiert, hex %1</translation>
    </message>
    <message>
        <source>On its way</source>
        <translation>Unterwegs</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Zugestellt</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Abgelaufen</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Gelöscht</translation>
    </message>
    <message>
        <source>Undeliverable</source>
        <translation>Unzustellbar</translation>
    </message>
    <message>
        <source>Accepted on the recipient’s behalf</source>
        <translation>Im Namen des Empfängers angenommen</translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation>Zustand unbekannt</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>%1, with the network’s error %2</source>
        <translation>%1, mit dem Netzfehler %2</translation>
    </message>
    <message>
        <source>it ended the session</source>
        <translation>sie hat die Sitzung beendet</translation>
    </message>
    <message>
        <source>it did not finish a PDU in time</source>
        <translation>sie hat eine PDU nicht rechtzeitig vollendet</translation>
    </message>
    <message>
        <source>it does not read what it is sent</source>
        <translation>sie liest nicht, was ihr gesendet wird</translation>
    </message>
    <message>
        <source>it closed the connection in the middle of a PDU</source>
        <translation>sie hat die Verbindung mitten in einer PDU geschlossen</translation>
    </message>
    <message>
        <source>the bind was not completed in time</source>
        <translation>die Anmeldung wurde nicht rechtzeitig abgeschlossen</translation>
    </message>
    <message>
        <source>it did not answer enquire_link in time</source>
        <translation>sie hat enquire_link nicht rechtzeitig beantwortet</translation>
    </message>
    <message>
        <source>the limit is %1 connections</source>
        <translation>die Grenze liegt bei %1 Verbindungen</translation>
    </message>
    <message>
        <source>its bind is malformed</source>
        <translation>ihre Anmeldung ist fehlerhaft</translation>
    </message>
    <message>
        <source>“%1” gave a wrong password</source>
        <translation>„%1“ gab ein falsches Passwort an</translation>
    </message>
    <message>
        <source>its %1 is malformed</source>
        <translation>ihr %1 ist fehlerhaft</translation>
    </message>
    <message>
        <source>it sent %1 in place of a bind</source>
        <translation>sie sandte %1 statt einer Anmeldung</translation>
    </message>
</context>
<context>
    <name>SoftKeys</name>
    <message>
        <source>Cannot be forwarded: %1</source>
        <translation>Nicht weiterleitbar: %1</translation>
    </message>
    <message>
        <source>Keep this %1?</source>
        <translation>%1 behalten?</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Ask Again</source>
        <translation>Neu fragen</translation>
    </message>
    <message>
        <source>Frame %1 of %2</source>
        <translation>Frame %1 von %2</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Behalten: %1</translation>
    </message>
    <message>
        <source>Discarded: %1</source>
        <translation>Verworfen: %1</translation>
    </message>
</context>
<context>
    <name>Sound</name>
    <message>
        <source>Chimes high</source>
        <translation>Glocken hoch</translation>
    </message>
    <message>
        <source>Chimes low</source>
        <translation>Glocken tief</translation>
    </message>
    <message>
        <source>Ding</source>
        <translation>Ding</translation>
    </message>
    <message>
        <source>TaDa</source>
        <translation>TaDa</translation>
    </message>
    <message>
        <source>Notify</source>
        <translation>Hinweiston</translation>
    </message>
    <message>
        <source>Drum</source>
        <translation>Trommel</translation>
    </message>
    <message>
        <source>Claps</source>
        <translation>Klatschen</translation>
    </message>
    <message>
        <source>Fanfare</source>
        <translation>Fanfare</translation>
    </message>
    <message>
        <source>Chord high</source>
        <translation>Akkord hoch</translation>
    </message>
    <message>
        <source>Chord low</source>
        <translation>Akkord tief</translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Packen</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alphabet</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Kompression</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Zeichnung</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>Melodie</translation>
    </message>
    <message numerus="yes">
        <source>The first bit is 1, so this is a literal block: it gives %n octet(s) to the output unchanged.</source>
        <translation>
            <numerusform>Das erste Bit ist 1, also ist dies ein Literalblock: Er gibt %n Oktett unverändert in die Ausgabe.</numerusform>
            <numerusform>Das erste Bit ist 1, also ist dies ein Literalblock: Er gibt %n Oktette unverändert in die Ausgabe.</numerusform>
        </translation>
    </message>
    <message>
        <source>It runs on into what it has just written.</source>
        <translation>Er reicht in das hinein, was er gerade geschrieben hat.</translation>
    </message>
    <message>
        <source>The stream is damaged after this, and nothing more can be expanded.</source>
        <translation>Danach ist der Datenstrom beschädigt, und nichts weiter lässt sich entpacken.</translation>
    </message>
    <message numerus="yes">
        <source>It is drawn through %n point(s) of the grid.</source>
        <translation>
            <numerusform>Es wird durch %n Punkt des Gitters gezeichnet.</numerusform>
            <numerusform>Es wird durch %n Punkte des Gitters gezeichnet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has %n point(s), and the hollow ones only pull the curve towards them.</source>
        <translation>
            <numerusform>Es hat %n Punkt, und die hohlen ziehen die Kurve nur zu sich hin.</numerusform>
            <numerusform>Es hat %n Punkte, und die hohlen ziehen die Kurve nur zu sich hin.</numerusform>
        </translation>
    </message>
    <message>
        <source>One point gives its top left corner, and its characters follow.</source>
        <translation>Ein Punkt gibt die linke obere Ecke an, dann folgen die Zeichen.</translation>
    </message>
    <message>
        <source>One point gives its centre, and its size follows.</source>
        <translation>Ein Punkt gibt die Mitte an, dann folgt die Größe.</translation>
    </message>
    <message numerus="yes">
        <source>Element %1 takes %n bit(s): %2.</source>
        <translation>
            <numerusform>Element %1 braucht %n Bit: %2.</numerusform>
            <numerusform>Element %1 braucht %n Bit: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The header cannot be read, so nothing is drawn.</source>
        <translation>Der Header ist nicht lesbar, also wird nichts gezeichnet.</translation>
    </message>
    <message numerus="yes">
        <source>The header takes %n bit(s). It lays a grid of %1 by %2 lines over the drawing, whose size in pixels is left to the handset.</source>
        <translation>
            <numerusform>Der Header braucht %n Bit. Er legt ein Gitter von %1 mal %2 Linien über die Zeichnung, deren Größe in Pixeln das Handy bestimmt.</numerusform>
            <numerusform>Der Header braucht %n Bit. Er legt ein Gitter von %1 mal %2 Linien über die Zeichnung, deren Größe in Pixeln das Handy bestimmt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It paints element %1 again, %n time(s), without sending its points again.</source>
        <translation>
            <numerusform>Es zeichnet Element %1 noch %n-mal, ohne dessen Punkte erneut zu senden.</numerusform>
            <numerusform>Es zeichnet Element %1 noch %n-mal, ohne dessen Punkte erneut zu senden.</numerusform>
        </translation>
    </message>
    <message>
        <source>The elements that follow belong together, until the group ends.</source>
        <translation>Die folgenden Elemente gehören zusammen, bis die Gruppe endet.</translation>
    </message>
    <message>
        <source>The group is hidden: its elements are painted only where it is reused.</source>
        <translation>Die Gruppe ist verborgen: Ihre Elemente werden nur gezeichnet, wo sie wiederverwendet wird.</translation>
    </message>
    <message>
        <source>The group ends here.</source>
        <translation>Die Gruppe endet hier.</translation>
    </message>
    <message>
        <source>A new page begins.</source>
        <translation>Eine neue Seite beginnt.</translation>
    </message>
    <message>
        <source>It moves or changes another element, which is shown here at rest.</source>
        <translation>Es bewegt oder ändert ein anderes Element, das hier in Ruhe gezeigt wird.</translation>
    </message>
    <message>
        <source>It starts or ends a small grid, on which points take fewer bits.</source>
        <translation>Es beginnt oder beendet ein kleines Gitter, auf dem Punkte weniger Bits brauchen.</translation>
    </message>
    <message>
        <source>A melody is plain text, one octet for each character. This line starts it.</source>
        <translation>Eine Melodie ist reiner Text, ein Oktett je Zeichen. Diese Zeile beginnt sie.</translation>
    </message>
    <message>
        <source>This line ends the melody.</source>
        <translation>Diese Zeile beendet die Melodie.</translation>
    </message>
    <message>
        <source>This line sets the tempo: %1 quarter notes a minute.</source>
        <translation>Diese Zeile legt das Tempo fest: %1 Viertelnoten pro Minute.</translation>
    </message>
    <message>
        <source>This line sets the volume to %1 of 15.</source>
        <translation>Diese Zeile setzt die Lautstärke auf %1 von 15.</translation>
    </message>
    <message>
        <source>This line sets the gap between notes: S0 leaves a short one, S1 none and S2 a long one.</source>
        <translation>Diese Zeile legt die Lücke zwischen den Noten fest: S0 lässt eine kurze, S1 keine und S2 eine lange.</translation>
    </message>
    <message>
        <source>The notes follow “MELODY:”, with nothing between them.</source>
        <translation>Die Noten folgen auf „MELODY:“, ohne Trennzeichen.</translation>
    </message>
    <message>
        <source>This line does not change the sound.</source>
        <translation>Diese Zeile ändert den Klang nicht.</translation>
    </message>
    <message>
        <source>What stands in the brackets repeats for ever; it is gone through once here.</source>
        <translation>Was in den Klammern steht, wiederholt sich endlos; hier wird es einmal durchlaufen.</translation>
    </message>
    <message numerus="yes">
        <source>What stands in the brackets plays %n time(s); it is gone through once here.</source>
        <translation>
            <numerusform>Was in den Klammern steht, erklingt %n-mal; hier wird es einmal durchlaufen.</numerusform>
            <numerusform>Was in den Klammern steht, erklingt %n-mal; hier wird es einmal durchlaufen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>What stands in the brackets is sent once, and plays %n time(s).</source>
        <translation>
            <numerusform>Was in den Klammern steht, wird einmal gesendet und erklingt %n-mal.</numerusform>
            <numerusform>Was in den Klammern steht, wird einmal gesendet und erklingt %n-mal.</numerusform>
        </translation>
    </message>
    <message>
        <source>The melody cannot be read. %1</source>
        <translation>Die Melodie ist nicht lesbar. %1</translation>
    </message>
    <message>
        <source>A Nokia ringing tone is sent as packed bits, not as text. It is written here as the iMelody that sounds the same.</source>
        <translation>Ein Nokia-Klingelton wird als gepackte Bits gesendet, nicht als Text. Hier steht er als die iMelody, die genauso klingt.</translation>
    </message>
    <message>
        <source>“%1” sets the volume to %2 of 15.</source>
        <translation>„%1“ setzt die Lautstärke auf %2 von 15.</translation>
    </message>
    <message>
        <source>“%1” is a note. Its letter and octave give the pitch, %2 Hz, and the digit after the letter gives the length, %3 ms at this tempo.</source>
        <translation>„%1“ ist eine Note. Buchstabe und Oktave ergeben die Tonhöhe, %2 Hz, und die Ziffer nach dem Buchstaben die Länge, %3 ms bei diesem Tempo.</translation>
    </message>
    <message>
        <source>“%1” is a rest: %2 ms of silence.</source>
        <translation>„%1“ ist eine Pause: %2 ms Stille.</translation>
    </message>
    <message>
        <source>“%1” switches a light or the vibration, and takes no time.</source>
        <translation>„%1“ schaltet ein Licht oder die Vibration und braucht keine Zeit.</translation>
    </message>
    <message>
        <source>A slice of the compressed stream supplies these bits.</source>
        <translation>Ein Rückverweis des komprimierten Datenstroms liefert diese Bits.</translation>
    </message>
    <message numerus="yes">
        <source>The header announces %1×%2 pixels of %n bit(s) each, which follow row by row from the top left.</source>
        <translation>
            <numerusform>Der Header kündigt %1×%2 Pixel zu je %n Bit an, die Zeile für Zeile von links oben folgen.</numerusform>
            <numerusform>Der Header kündigt %1×%2 Pixel zu je %n Bit an, die Zeile für Zeile von links oben folgen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The picture is sent in upright strips, each with its own header.</source>
        <translation>Das Bild wird in senkrechten Streifen gesendet, jeder mit eigenem Header.</translation>
    </message>
    <message numerus="yes">
        <source>The animation has %n frame(s).</source>
        <translation>
            <numerusform>Die Animation hat %n Frame.</numerusform>
            <numerusform>Die Animation hat %n Frames.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The hatched area, %n pixel(s), did not arrive.</source>
        <translation>
            <numerusform>Die schraffierte Fläche, %n Pixel, ist nicht angekommen.</numerusform>
            <numerusform>Die schraffierte Fläche, %n Pixel, ist nicht angekommen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Six bits make pixel %1 of row %2: %3 for red, %4 for green and %5 for blue.</source>
        <translation>Sechs Bits ergeben Pixel %1 von Zeile %2: %3 für Rot, %4 für Grün und %5 für Blau.</translation>
    </message>
    <message>
        <source>The bits %1 start at pixel %2 of row %3 and run on into row %4, since rows are not filled up to whole octets.</source>
        <translation>Die Bits %1 beginnen bei Pixel %2 von Zeile %3 und laufen in Zeile %4 weiter, denn Zeilen werden nicht auf ganze Oktette aufgefüllt.</translation>
    </message>
    <message>
        <source>The bits %1 make pixels %2 to %3 of row %4, where 1 is black and 0 is white.</source>
        <translation>Die Bits %1 ergeben die Pixel %2 bis %3 von Zeile %4, wobei 1 schwarz und 0 weiß ist.</translation>
    </message>
    <message>
        <source>The bits %1 make pixels %2 to %3 of row %4, from 00 for black to 11 for white.</source>
        <translation>Die Bits %1 ergeben die Pixel %2 bis %3 von Zeile %4, von 00 für Schwarz bis 11 für Weiß.</translation>
    </message>
    <message>
        <source>The next strip begins.</source>
        <translation>Der nächste Streifen beginnt.</translation>
    </message>
    <message>
        <source>Frame %1 begins.</source>
        <translation>Frame %1 beginnt.</translation>
    </message>
    <message>
        <source>The hatched pixels before these were lost with a segment.</source>
        <translation>Die schraffierten Pixel davor gingen mit einem Segment verloren.</translation>
    </message>
    <message>
        <source>This segment has no text. Type some, and its characters light up here.</source>
        <translation>Dieses Segment hat keinen Text. Tippen Sie etwas, und die Zeichen leuchten hier auf.</translation>
    </message>
    <message>
        <source>No picture or animation is sent in this message. Insert one, or open an example.</source>
        <translation>In dieser Nachricht wird kein Bild und keine Animation gesendet. Fügen Sie eines ein oder öffnen Sie ein Beispiel.</translation>
    </message>
    <message>
        <source>Nothing in this message is compressed. Large pictures with plain areas usually are.</source>
        <translation>Nichts in dieser Nachricht ist komprimiert. Große Bilder mit einfarbigen Flächen sind es meist.</translation>
    </message>
    <message>
        <source>No vector drawing is sent in this message. Insert one, or open an example.</source>
        <translation>In dieser Nachricht wird keine Vektorzeichnung gesendet. Fügen Sie eine ein oder öffnen Sie ein Beispiel.</translation>
    </message>
    <message>
        <source>No melody is sent in this message. Insert one, or open an example.</source>
        <translation>In dieser Nachricht wird keine Melodie gesendet. Fügen Sie eine ein oder öffnen Sie ein Beispiel.</translation>
    </message>
    <message>
        <source>There is nothing to pack in this segment. Type some text.</source>
        <translation>In diesem Segment gibt es nichts zu packen. Tippen Sie etwas Text.</translation>
    </message>
    <message>
        <source>Extension table</source>
        <translation>Erweiterungstabelle</translation>
    </message>
    <message>
        <source>GSM default alphabet</source>
        <translation>GSM-Standardalphabet</translation>
    </message>
    <message>
        <source>%1: single shift table</source>
        <translation>%1: Tabelle der Einzelumschaltung</translation>
    </message>
    <message>
        <source>%1: locking shift table</source>
        <translation>%1: Tabelle der Dauerumschaltung</translation>
    </message>
    <message>
        <source>“%1” is %2. The default alphabet has no cell for it, and the segment is in UCS-2.</source>
        <translation>„%1“ ist %2. Das Standardalphabet hat dafür keine Zelle, und das Segment ist in UCS-2.</translation>
    </message>
    <message>
        <source>“%1” has a cell here, but the segment is in UCS-2, so it is sent in 16 bits as %2.</source>
        <translation>„%1“ hat hier eine Zelle, aber das Segment ist in UCS-2, also wird es in 16 Bit als %2 gesendet.</translation>
    </message>
    <message>
        <source>The septet %1 is the escape. The next septet is looked up in another table, so “%2” costs two.</source>
        <translation>Das Septett %1 ist das Escape. Das nächste Septett wird in einer anderen Tabelle nachgeschlagen, also kostet „%2“ zwei.</translation>
    </message>
    <message>
        <source>The septet %1 points at an empty cell, and is shown as “%2”.</source>
        <translation>Das Septett %1 zeigt auf eine leere Zelle und wird als „%2“ angezeigt.</translation>
    </message>
    <message>
        <source>The septet %1 means “%2”. Its first three bits, %3, choose the row, and the other four, %4, the column.</source>
        <translation>Das Septett %1 bedeutet „%2“. Seine ersten drei Bits, %3, wählen die Zeile und die anderen vier, %4, die Spalte.</translation>
    </message>
    <message numerus="yes">
        <source>The first bit is 0, so this is a slice: it goes back by %1, to octet %2 of the output, and copies %n octet(s) to octet %3.</source>
        <translation>
            <numerusform>Das erste Bit ist 0, also ist dies ein Rückverweis: Er geht um %1 zurück, zu Oktett %2 der Ausgabe, und kopiert %n Oktett nach Oktett %3.</numerusform>
            <numerusform>Das erste Bit ist 0, also ist dies ein Rückverweis: Er geht um %1 zurück, zu Oktett %2 der Ausgabe, und kopiert %n Oktette nach Oktett %3.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Style</name>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Zentriert</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Default for the language</source>
        <translation>Je nach Sprache</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>Groß</translation>
    </message>
    <message>
        <source>Small</source>
        <translation>Klein</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Schwarz</translation>
    </message>
    <message>
        <source>Dark grey</source>
        <translation>Dunkelgrau</translation>
    </message>
    <message>
        <source>Dark red</source>
        <translation>Dunkelrot</translation>
    </message>
    <message>
        <source>Dark yellow</source>
        <translation>Dunkelgelb</translation>
    </message>
    <message>
        <source>Dark green</source>
        <translation>Dunkelgrün</translation>
    </message>
    <message>
        <source>Dark cyan</source>
        <translation>Dunkelcyan</translation>
    </message>
    <message>
        <source>Dark blue</source>
        <translation>Dunkelblau</translation>
    </message>
    <message>
        <source>Dark magenta</source>
        <translation>Dunkelmagenta</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Weiß</translation>
    </message>
    <message>
        <source>Bright red</source>
        <translation>Hellrot</translation>
    </message>
    <message>
        <source>Bright yellow</source>
        <translation>Hellgelb</translation>
    </message>
    <message>
        <source>Bright green</source>
        <translation>Hellgrün</translation>
    </message>
    <message>
        <source>Bright cyan</source>
        <translation>Hellcyan</translation>
    </message>
    <message>
        <source>Bright blue</source>
        <translation>Hellblau</translation>
    </message>
    <message>
        <source>Bright magenta</source>
        <translation>Hellmagenta</translation>
    </message>
</context>
<context>
    <name>Svg</name>
    <message>
        <source>The picture has no area, or one edge is over %1 times as long as the other.</source>
        <translation>Das Bild hat keine Fläche, oder eine Kante ist mehr als %1-mal so lang wie die andere.</translation>
    </message>
    <message>
        <source>Nothing shows in the picture, so the drawing is blank.</source>
        <translation>Im Bild ist nichts zu sehen, daher ist die Zeichnung leer.</translation>
    </message>
    <message>
        <source>The pages turn by themselves here; a handset waits for a key.</source>
        <translation>Die Seiten wechseln hier von selbst; ein Handy wartet auf einen Tastendruck.</translation>
    </message>
    <message>
        <source>The width must be at least 1 pixel, and the image at most %1 pixels a side and %2 megapixels.</source>
        <translation>Die Breite muss mindestens 1 Pixel betragen, und das Bild darf höchstens %1 Pixel je Seite und %2 Megapixel haben.</translation>
    </message>
    <message>
        <source>The drawing is too much work to paint, so its last elements are missing.</source>
        <translation>Die Darstellung der Zeichnung ist zu aufwendig, daher fehlen ihre letzten Elemente.</translation>
    </message>
    <message>
        <source>The drawing moves; the PNG shows it at %1 ms.</source>
        <translation>Die Zeichnung bewegt sich; das PNG zeigt sie bei %1 ms.</translation>
    </message>
    <message>
        <source>To keep its size in bounds, the GIF has a frame only every %1 ms.</source>
        <translation>Damit es nicht zu groß wird, hat das GIF nur alle %1 ms einen Frame.</translation>
    </message>
    <message>
        <source>The GIF ends there, at %1 ms.</source>
        <translation>Das GIF endet dort, bei %1 ms.</translation>
    </message>
    <message>
        <source>With each reuse written out, the SVG would pass the limit of %1 MB or %2 elements.</source>
        <translation>Mit ausgeschriebenen Wiederverwendungen überschritte das SVG die Grenze von %1 MB oder %2 Elementen.</translation>
    </message>
    <message>
        <source>In SVG, lines grow and shrink with an animation that scales them; in WVG they keep their width.</source>
        <translation>In SVG werden Linien mit einer skalierenden Animation dicker und dünner; in WVG behalten sie ihre Breite.</translation>
    </message>
    <message>
        <source>Extended elements paint nothing, and are left out.</source>
        <translation>Erweiterte Elemente zeichnen nichts und entfallen.</translation>
    </message>
    <message numerus="yes">
        <source>Even the least detail is too long, so the drawing loses its %n smallest element(s).</source>
        <translation>
            <numerusform>Selbst die geringste Detailstufe ist zu lang, daher verliert die Zeichnung %n Element, ihr kleinstes.</numerusform>
            <numerusform>Selbst die geringste Detailstufe ist zu lang, daher verliert die Zeichnung ihre %n kleinsten Elemente.</numerusform>
        </translation>
    </message>
    <message>
        <source>The drawing cannot be made to fit %1 octets: the least that it needs is %2.</source>
        <translation>Die Zeichnung lässt sich nicht in %1 Oktette einpassen: Sie braucht mindestens %2.</translation>
    </message>
    <message>
        <source>This &lt;use&gt; refers to an element that contains it.</source>
        <translation>Dieses &lt;use&gt; verweist auf ein Element, in dem es selbst enthalten ist.</translation>
    </message>
    <message numerus="yes">
        <source>This detail leaves out %n speck(s) or pinhole(s).</source>
        <translation>
            <numerusform>Bei dieser Detailstufe entfällt %n winziger Fleck oder winziges Loch.</numerusform>
            <numerusform>Bei dieser Detailstufe entfallen %n winzige Flecken oder Löcher.</numerusform>
        </translation>
    </message>
    <message>
        <source>Animations and scripts are not imported; the picture is taken still.</source>
        <translation>Animationen und Skripte werden nicht importiert; das Bild wird als Standbild übernommen.</translation>
    </message>
    <message>
        <source>The element &lt;%1&gt; cannot be imported, and is left out.</source>
        <translation>Das Element &lt;%1&gt; lässt sich nicht importieren und entfällt.</translation>
    </message>
    <message>
        <source>The colour &quot;%1&quot; is not understood, and is ignored.</source>
        <translation>Die Farbe „%1“ wird nicht verstanden und ignoriert.</translation>
    </message>
    <message>
        <source>No element has the id &quot;%1&quot;, so what refers to it is left out.</source>
        <translation>Kein Element hat die ID „%1“, daher entfällt, was darauf verweist.</translation>
    </message>
    <message>
        <source>The picture has more than the %1 shapes that a drawing can hold.</source>
        <translation>Das Bild hat mehr als die %1 Formen, die eine Zeichnung enthalten kann.</translation>
    </message>
    <message>
        <source>The outlines pass the limit of %1 points, or are as tangled as one line %2 times as long as the picture.</source>
        <translation>Die Umrisse überschreiten die Grenze von %1 Punkten oder sind so verschlungen wie eine Linie von %2-facher Bildlänge.</translation>
    </message>
    <message>
        <source>A line with more than %1 dashes is drawn solid.</source>
        <translation>Eine Linie mit mehr als %1 Strichen wird durchgezogen gezeichnet.</translation>
    </message>
    <message>
        <source>The compressed file is damaged or cut short.</source>
        <translation>Die komprimierte Datei ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>Strokes became WVG&apos;s lines, which have round ends and are 1%, 2% or 4% of the picture wide.</source>
        <translation>Konturen wurden zu WVG-Linien, die runde Enden und eine Breite von 1 %, 2 % oder 4 % des Bildes haben.</translation>
    </message>
    <message>
        <source>Strokes of a width that WVG&apos;s lines lack became filled outlines.</source>
        <translation>Konturen in einer Breite, die WVG-Linien nicht haben, wurden zu gefüllten Umrissen.</translation>
    </message>
    <message>
        <source>Dash patterns are replaced by WVG&apos;s own dashes or dots.</source>
        <translation>Strichmuster werden durch die Striche oder Punkte von WVG ersetzt.</translation>
    </message>
    <message>
        <source>This is not well-formed XML: %1</source>
        <translation>Dies ist kein wohlgeformtes XML: %1</translation>
    </message>
    <message>
        <source>This is not SVG: the outermost element is &lt;%1&gt;.</source>
        <translation>Dies ist kein SVG: Das äußerste Element ist &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>The elements are nested more deeply than the limit of %1 levels.</source>
        <translation>Die Elemente sind tiefer verschachtelt als die erlaubten %1 Ebenen.</translation>
    </message>
    <message>
        <source>The picture expands to more than the limit of %1 elements.</source>
        <translation>Aufgelöst hat das Bild mehr als die erlaubten %1 Elemente.</translation>
    </message>
    <message>
        <source>The picture expands to more than the limit of %1 MB.</source>
        <translation>Entpackt überschreitet das Bild die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>Other files are never read, so what the picture takes from them is left out.</source>
        <translation>Andere Dateien werden nie gelesen, daher entfällt, was das Bild aus ihnen bezieht.</translation>
    </message>
    <message>
        <source>Only the first frame is traced.</source>
        <translation>Nur der erste Frame wird nachgezeichnet.</translation>
    </message>
    <message>
        <source>The drawing differs visibly from the original in %1% of its area. More detail, or a picture in its place, may come closer.</source>
        <translation>Die Zeichnung weicht auf %1% ihrer Fläche sichtbar vom Original ab. Mehr Detail oder ein Bild an ihrer Stelle kommt ihm vielleicht näher.</translation>
    </message>
    <message>
        <source>librsvg cannot draw the picture: %1</source>
        <translation>librsvg kann das Bild nicht zeichnen: %1</translation>
    </message>
    <message>
        <source>SVG cannot be read, because the program %1 does not start.</source>
        <translation>SVG lässt sich nicht lesen, weil das Programm %1 nicht startet.</translation>
    </message>
    <message>
        <source>Drawing the picture passes the limit of %1 seconds or 2 GB of memory, or makes librsvg fail.</source>
        <translation>Das Zeichnen überschreitet die Grenze von %1 Sekunden oder 2 GB Speicher oder lässt librsvg scheitern.</translation>
    </message>
    <message>
        <source>WVG has no gradients, so each becomes bands of flat colour: more detail gives more.</source>
        <translation>WVG kennt keine Verläufe; jeder wird zu einfarbigen Streifen, bei mehr Detail zu mehr.</translation>
    </message>
    <message>
        <source>WVG has no opacity, so translucent shapes take the colours that they show.</source>
        <translation>WVG kennt keine Deckkraft; durchscheinende Formen erhalten die Farben, die sie zeigen.</translation>
    </message>
    <message>
        <source>WVG has no patterns, so each is traced.</source>
        <translation>WVG kennt keine Muster; jedes wird nachgezeichnet.</translation>
    </message>
    <message>
        <source>WVG has no pixel images, filters or blend modes, so what they show is traced.</source>
        <translation>WVG kennt keine Pixelbilder, Filter oder Mischmodi; was sie zeigen, wird nachgezeichnet.</translation>
    </message>
    <message>
        <source>The value &quot;%1&quot; of %2 is not understood, and is ignored.</source>
        <translation>Der Wert „%1“ von %2 ist unverständlich und wird übergangen.</translation>
    </message>
    <message>
        <source>The data of a path is broken, so it is drawn only up to the fault.</source>
        <translation>Die Daten eines Pfads sind fehlerhaft; er wird nur bis zum Fehler gezeichnet.</translation>
    </message>
</context>
<context>
    <name>TestSet</name>
    <message>
        <source>The coding scheme turns the voicemail indicator on.</source>
        <translation>Das Codierungsschema schaltet die Mailbox-Anzeige ein.</translation>
    </message>
    <message>
        <source>The coding scheme turns the voicemail indicator off.</source>
        <translation>Das Codierungsschema schaltet die Mailbox-Anzeige aus.</translation>
    </message>
    <message>
        <source>Asks for a status report, and is valid for five minutes.</source>
        <translation>Verlangt einen Statusbericht und ist fünf Minuten gültig.</translation>
    </message>
    <message>
        <source>A reply should go through the sender’s service centre.</source>
        <translation>Eine Antwort soll über die SMS-Zentrale des Absenders gehen.</translation>
    </message>
    <message>
        <source>Type 0: the handset acknowledges it and shows nothing.</source>
        <translation>Typ 0: Das Handy bestätigt sie und zeigt nichts an.</translation>
    </message>
    <message>
        <source>Replace type 1: sent twice, it is stored once.</source>
        <translation>Ersetzungstyp 1: Zweimal gesendet, wird sie einmal gespeichert.</translation>
    </message>
    <message>
        <source>The second of three parts is never sent.</source>
        <translation>Der zweite von drei Teilen wird nie gesendet.</translation>
    </message>
    <message>
        <source>The parts come out of order and one comes twice, as a network may deliver them.</source>
        <translation>Die Teile kommen in falscher Reihenfolge und einer doppelt, wie ein Netz sie zustellen kann.</translation>
    </message>
    <message>
        <source>The part number is 0, so the element must be ignored.</source>
        <translation>Die Teilnummer ist 0, daher muss das Element ignoriert werden.</translation>
    </message>
    <message>
        <source>The part number is above the total, so the element must be ignored.</source>
        <translation>Die Teilnummer liegt über der Gesamtzahl, daher muss das Element ignoriert werden.</translation>
    </message>
    <message>
        <source>Each part has a reference of its own.</source>
        <translation>Jeder Teil hat eine eigene Referenz.</translation>
    </message>
    <message>
        <source>The cut falls between an escape and its character.</source>
        <translation>Der Schnitt liegt zwischen einem Escape und seinem Zeichen.</translation>
    </message>
    <message>
        <source>The cut falls between the halves of a surrogate pair.</source>
        <translation>Der Schnitt liegt zwischen den Hälften eines Surrogatpaars.</translation>
    </message>
    <message>
        <source>The cut falls between the two octets of a UCS-2 character.</source>
        <translation>Der Schnitt liegt zwischen den beiden Oktetten eines UCS-2-Zeichens.</translation>
    </message>
    <message>
        <source>TP-UDL announces more than follows.</source>
        <translation>TP-UDL kündigt mehr an, als folgt.</translation>
    </message>
    <message>
        <source>There are more octets than TP-UDL announces.</source>
        <translation>Hinter dem, was TP-UDL ankündigt, folgen weitere Oktette.</translation>
    </message>
    <message>
        <source>161 characters in one segment.</source>
        <translation>161 Zeichen in einem Segment.</translation>
    </message>
    <message>
        <source>The header is longer than the user data.</source>
        <translation>Der Header ist länger als die Nutzdaten.</translation>
    </message>
    <message>
        <source>An element is longer than the header, so the header must be ignored.</source>
        <translation>Ein Element ist länger als der Header, daher muss der Header ignoriert werden.</translation>
    </message>
    <message>
        <source>A reserved coding scheme, which must be read as the default alphabet.</source>
        <translation>Ein reserviertes Codierungsschema, das als Standardalphabet gelesen werden muss.</translation>
    </message>
    <message>
        <source>An element with a reserved identifier, which must be skipped.</source>
        <translation>Ein Element mit reservierter Kennung, das übergangen werden muss.</translation>
    </message>
    <message>
        <source>A style starts after the end of the text.</source>
        <translation>Ein Stil beginnt hinter dem Ende des Textes.</translation>
    </message>
    <message>
        <source>A picture has fewer pixels than its size announces.</source>
        <translation>Ein Bild hat weniger Pixel, als seine Größe ankündigt.</translation>
    </message>
    <message>
        <source>An extended object announces more octets than the message has.</source>
        <translation>Ein erweitertes Objekt kündigt mehr Oktette an, als die Nachricht hat.</translation>
    </message>
    <message>
        <source>An object is reused that was never sent.</source>
        <translation>Ein Objekt wird wiederverwendet, das nie gesendet wurde.</translation>
    </message>
    <message>
        <source>There is a header, but TP-UDHI is clear.</source>
        <translation>Es gibt einen Header, aber TP-UDHI ist nicht gesetzt.</translation>
    </message>
    <message>
        <source>The text follows the header without its fill bit.</source>
        <translation>Der Text folgt dem Header ohne sein Füllbit.</translation>
    </message>
    <message>
        <source>The septets are not packed.</source>
        <translation>Die Septette sind nicht gepackt.</translation>
    </message>
    <message>
        <source>The septets are packed twice.</source>
        <translation>Die Septette sind zweimal gepackt.</translation>
    </message>
    <message>
        <source>UCS-2 with the low octet first.</source>
        <translation>UCS-2 mit dem niederwertigen Oktett zuerst.</translation>
    </message>
    <message>
        <source>Each style, size and alignment.</source>
        <translation>Jeder Stil, jede Größe und jede Ausrichtung.</translation>
    </message>
    <message>
        <source>Each colour, for the text and behind it.</source>
        <translation>Jede Farbe, für den Text und dahinter.</translation>
    </message>
    <message>
        <source>A style that goes on in the next segment.</source>
        <translation>Ein Stil, der im nächsten Segment weitergeht.</translation>
    </message>
    <message numerus="yes">
        <source>%n PDU(s)</source>
        <translation>
            <numerusform>%n PDU</numerusform>
            <numerusform>%n PDUs</numerusform>
        </translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>Valid messages</source>
        <translation>Gültige Nachrichten</translation>
    </message>
    <message>
        <source>Faulty messages</source>
        <translation>Fehlerhafte Nachrichten</translation>
    </message>
    <message>
        <source>Messages for testing a gateway or handset</source>
        <translation>Nachrichten zum Testen eines Gateways oder Handys</translation>
    </message>
    <message>
        <source>Send a file of PDUs with “emsc send”, or convert it with “emsc encode”. Each picture shows what a receiver that follows the standard makes of it; fonts and line breaks will differ.</source>
        <translation>Senden Sie eine PDU-Datei mit „emsc send“, oder wandeln Sie sie mit „emsc encode“ um. Jedes Bild zeigt, was ein normgerechter Empfänger daraus macht; Schriften und Zeilenumbrüche werden abweichen.</translation>
    </message>
    <message numerus="yes">
        <source>Fills %n segment(s) exactly, in %1.</source>
        <translation>
            <numerusform>Füllt genau %n Segment, in %1.</numerusform>
            <numerusform>Füllt genau %n Segmente, in %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One character more than fits %n segment(s), in %1.</source>
        <translation>
            <numerusform>Ein Zeichen mehr, als in %n Segment passt, in %1.</numerusform>
            <numerusform>Ein Zeichen mehr, als in %n Segmente passt, in %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” takes two units, and just fits at the end of a single segment.</source>
        <translation>„%1“ belegt zwei Einheiten und passt gerade noch ans Ende eines einzelnen Segments.</translation>
    </message>
    <message>
        <source>“%1” takes two units, and so makes a second segment necessary.</source>
        <translation>„%1“ belegt zwei Einheiten und macht so ein zweites Segment nötig.</translation>
    </message>
    <message>
        <source>“%1” would lie across the cut, and moves whole to the second segment.</source>
        <translation>„%1“ läge über dem Schnitt und rückt ganz ins zweite Segment.</translation>
    </message>
    <message>
        <source>No user data at all.</source>
        <translation>Gar keine Nutzdaten.</translation>
    </message>
    <message>
        <source>Seven characters leave seven spare bits, which must not show as “@”.</source>
        <translation>Sieben Zeichen lassen sieben freie Bits, die nicht als „@“ erscheinen dürfen.</translation>
    </message>
    <message>
        <source>The same octets with one more in TP-UDL: the “@” must show.</source>
        <translation>Dieselben Oktette mit einem um eins höheren TP-UDL: Das „@“ muss erscheinen.</translation>
    </message>
    <message>
        <source>The printable characters of the default alphabet and its extension table.</source>
        <translation>Die druckbaren Zeichen des Standardalphabets und seiner Erweiterungstabelle.</translation>
    </message>
    <message>
        <source>Text that runs from right to left, with a number in it.</source>
        <translation>Text, der von rechts nach links läuft, mit einer Zahl darin.</translation>
    </message>
    <message numerus="yes">
        <source>A filler element makes the text start after %n fill bit(s).</source>
        <translation>
            <numerusform>Ein Füllelement lässt den Text hinter %n Füllbit beginnen.</numerusform>
            <numerusform>Ein Füllelement lässt den Text hinter %n Füllbits beginnen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Worksheet</name>
    <message>
        <source>With answers</source>
        <translation>Mit Antworten</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>%1, in hex</source>
        <translation>%1, hexadezimal</translation>
    </message>
    <message>
        <source>%1, its start in hex</source>
        <translation>%1, der Anfang hexadezimal</translation>
    </message>
    <message>
        <source>Exercise %1</source>
        <translation>Übung %1</translation>
    </message>
    <message>
        <source>What you found:</source>
        <translation>Ihre Beobachtung:</translation>
    </message>
    <message>
        <source>What you changed:</source>
        <translation>Ihre Änderung:</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Antwort:</translation>
    </message>
    <message>
        <source>Circle its octets, and name it:</source>
        <translation>Oktette einkreisen und Feld nennen:</translation>
    </message>
    <message numerus="yes">
        <source>At most %n segment(s)</source>
        <translation>
            <numerusform>Höchstens %n Segment</numerusform>
            <numerusform>Höchstens %n Segmente</numerusform>
        </translation>
    </message>
    <message>
        <source>Coded in %1</source>
        <translation>In %1 codiert</translation>
    </message>
    <message>
        <source>No error and no warning</source>
        <translation>Kein Fehler und keine Warnung</translation>
    </message>
    <message>
        <source>The text contains “%1”</source>
        <translation>Der Text enthält „%1“</translation>
    </message>
    <message>
        <source>Has the field %1</source>
        <translation>Hat das Feld %1</translation>
    </message>
</context>
<context>
    <name>Zoom</name>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ansicht ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Zoom to &amp;Fit</source>
        <translation>All&amp;es zeigen</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ansicht ver&amp;größern</translation>
    </message>
</context>
<context>
    <name>ems::ui::AdviceController</name>
    <message>
        <source>Advice</source>
        <translation>Tipps</translation>
    </message>
    <message>
        <source>No small change would save a segment.</source>
        <translation>Keine kleine Änderung würde ein Segment sparen.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Once you write a message, this shows how many octets each part takes, and how each object is encoded.</source>
        <translation>Hier steht, was jeder Teil einer selbst geschriebenen Nachricht belegt und wie jedes Objekt übertragen wird.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Show Next</source>
        <translation>Nächstes zeigen</translation>
    </message>
</context>
<context>
    <name>ems::ui::AlphabetChart</name>
    <message>
        <source>Table to show</source>
        <translation>Angezeigte Tabelle</translation>
    </message>
    <message>
        <source>Table in use</source>
        <translation>Wie verwendet</translation>
    </message>
    <message>
        <source>%1 — no “%2” here</source>
        <translation>%1 — kein „%2“ darin</translation>
    </message>
    <message>
        <source>%1 — %2 %3, hex %4</source>
        <translation>%1 — %2 %3, hex %4</translation>
    </message>
</context>
<context>
    <name>ems::ui::BitStrip</name>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Double-click a bit, or press Space, to flip it.</source>
        <translation>Doppelklick oder Leertaste kippt ein Bit.</translation>
    </message>
    <message>
        <source>Octet %1</source>
        <translation>Oktett %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::CalendarForm</name>
    <message>
        <source>&amp;Summary</source>
        <translation>&amp;Betreff</translation>
    </message>
    <message>
        <source>&amp;Place</source>
        <translation>&amp;Ort</translation>
    </message>
    <message>
        <source>St&amp;arts</source>
        <translation>Be&amp;ginn</translation>
    </message>
    <message>
        <source>&amp;Ends</source>
        <translation>&amp;Ende</translation>
    </message>
    <message>
        <source>D&amp;ue</source>
        <translation>Fä&amp;llig</translation>
    </message>
    <message>
        <source>&amp;Description</source>
        <translation>Be&amp;schreibung</translation>
    </message>
    <message>
        <source>A&amp;ll day</source>
        <translation>G&amp;anztägig</translation>
    </message>
    <message>
        <source>The receiver&apos;s local time</source>
        <translation>Ortszeit des Empfängers</translation>
    </message>
    <message>
        <source>UTC</source>
        <translation>UTC</translation>
    </message>
    <message>
        <source>A handset shows local times as they are written, and turns UTC into its own time.</source>
        <translation>Ein Handy zeigt Ortszeiten wie angegeben und rechnet UTC in seine eigene Zeit um.</translation>
    </message>
    <message>
        <source>Time &amp;zone</source>
        <translation>&amp;Zeitzone</translation>
    </message>
    <message>
        <source>&amp;Repeats</source>
        <translation>&amp;Wiederholung</translation>
    </message>
    <message>
        <source>Reminder</source>
        <translation>Erinnerung</translation>
    </message>
    <message>
        <source>Re&amp;minder</source>
        <translation>E&amp;rinnerung</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>1 is the highest</source>
        <translation>1 ist die höchste</translation>
    </message>
    <message>
        <source>&amp;Priority</source>
        <translation>&amp;Priorität</translation>
    </message>
    <message>
        <source>Do&amp;ne</source>
        <translation>Erle&amp;digt</translation>
    </message>
</context>
<context>
    <name>ems::ui::CardEditor</name>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>&amp;Form</source>
        <translation>&amp;Formular</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Text</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>The text has an error, and a handset may refuse it.

%1</source>
        <translation>Der Text enthält einen Fehler, und ein Handy lehnt ihn eventuell ab.

%1</translation>
    </message>
    <message>
        <source>&amp;Use It Anyway</source>
        <translation>&amp;Trotzdem verwenden</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>Kontakt</translation>
    </message>
    <message>
        <source>Calendar Entry</source>
        <translation>Kalendereintrag</translation>
    </message>
    <message>
        <source>To-do</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>&amp;Go to the Error</source>
        <translation>Z&amp;um Fehler</translation>
    </message>
    <message>
        <source>The text is in a newer format than handsets read. The form edits %1.</source>
        <translation>Der Text hat ein neueres Format, als Handys lesen. Das Formular bearbeitet %1.</translation>
    </message>
    <message>
        <source>Con&amp;vert to %1</source>
        <translation>In %1 &amp;umwandeln</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Conversion</source>
        <translation>Umwandlung</translation>
    </message>
    <message>
        <source>The form cannot show the card until its text is corrected.

%1</source>
        <translation>Das Formular kann die Karte erst zeigen, wenn ihr Text korrigiert ist.

%1</translation>
    </message>
</context>
<context>
    <name>ems::ui::CardEntryModel</name>
    <message>
        <source>Entry</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
</context>
<context>
    <name>ems::ui::CardPreview</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
</context>
<context>
    <name>ems::ui::CardTextEdit</name>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
</context>
<context>
    <name>ems::ui::ChangeRow</name>
    <message>
        <source>In the master</source>
        <translation>In der Vorlage</translation>
    </message>
    <message>
        <source>As it is sent</source>
        <translation>Wie gesendet</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Touch Up…</source>
        <translation>Nacharbeiten…</translation>
    </message>
    <message>
        <source>Edit what this target gets, and leave the master as it is</source>
        <translation>Bearbeiten, was dieses Ziel erhält; die Vorlage bleibt unverändert</translation>
    </message>
    <message>
        <source>Derive Again</source>
        <translation>Neu ableiten</translation>
    </message>
    <message>
        <source>Discard the variant, and start from the master</source>
        <translation>Die Variante verwerfen und von der Vorlage ausgehen</translation>
    </message>
    <message>
        <source>How it is sent</source>
        <translation>Wie es gesendet wird</translation>
    </message>
    <message>
        <source>Send exactly this to this target, whatever else changes</source>
        <translation>Genau dies an dieses Ziel senden, was sich auch sonst ändert</translation>
    </message>
    <message>
        <source>“%1” goes as it is.</source>
        <translation>„%1“ wird unverändert gesendet.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>Automatisch: %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::ChangesPanel</name>
    <message>
        <source>Adapt to the Target</source>
        <translation>An das Ziel anpassen</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>The message is sent as you wrote it. Adapting derives the best message for the target and the budget, and leaves yours, the master, as it is.</source>
        <translation>Die Nachricht wird gesendet, wie Sie sie geschrieben haben. Das Anpassen leitet die beste Nachricht für Ziel und Budget ab und lässt Ihre, die Vorlage, unverändert.</translation>
    </message>
    <message>
        <source>The master suits the target “%1” as it is.</source>
        <translation>Die Vorlage passt unverändert zum Ziel „%1“.</translation>
    </message>
    <message>
        <source>Looking for a better picture…</source>
        <translation>Ein besseres Bild wird gesucht…</translation>
    </message>
</context>
<context>
    <name>ems::ui::ChannelList</name>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Masked</source>
        <translation>Maskiert</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Entfällt</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>Melodie</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Max.</translation>
    </message>
    <message>
        <source>MIP</source>
        <translation>MIP</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Hörbar</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Noten</translation>
    </message>
    <message>
        <source>A channel without a tick is dropped</source>
        <translation>Ein Kanal ohne Häkchen entfällt</translation>
    </message>
    <message>
        <source>The most notes at once on this channel</source>
        <translation>Höchstzahl gleichzeitiger Noten auf diesem Kanal</translation>
    </message>
    <message>
        <source>The voices that a handset needs for this channel and all above it</source>
        <translation>Die Stimmen, die ein Handy für diesen Kanal und alle darüber braucht</translation>
    </message>
    <message>
        <source>Channels by priority</source>
        <translation>Kanäle nach Priorität</translation>
    </message>
    <message>
        <source>%1, …</source>
        <translation>%1, …</translation>
    </message>
    <message numerus="yes">
        <source>%n note(s)</source>
        <translation>
            <numerusform>%n Note</numerusform>
            <numerusform>%n Noten</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::CompareActions</name>
    <message>
        <source>The &amp;Kept Message</source>
        <translation>&amp;Vorgemerkter Nachricht</translation>
    </message>
    <message>
        <source>The PDUs before the &amp;Hand Edits</source>
        <translation>PDUs vor den &amp;manuellen Änderungen</translation>
    </message>
    <message>
        <source>Before the hand edits</source>
        <translation>Vor den manuellen Änderungen</translation>
    </message>
    <message>
        <source>A &amp;File…</source>
        <translation>&amp;Datei…</translation>
    </message>
    <message>
        <source>Documents, logs and captures</source>
        <translation>Dokumente, Logs und Mitschnitte</translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>The PDUs on the &amp;Clipboard</source>
        <translation>PDUs in der &amp;Zwischenablage</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>Compare the T&amp;wo Selected Messages</source>
        <translation>Die &amp;beiden ausgewählten Nachrichten vergleichen</translation>
    </message>
    <message>
        <source>Ctrl+F9</source>
        <translation>Ctrl+F9</translation>
    </message>
    <message>
        <source>&amp;Keep for Comparing</source>
        <translation>Zum Vergleich vor&amp;merken</translation>
    </message>
    <message>
        <source>Shift+F9</source>
        <translation>Shift+F9</translation>
    </message>
    <message>
        <source>&amp;Compare With</source>
        <translation>Ver&amp;gleichen mit</translation>
    </message>
    <message>
        <source>%1, hand-made</source>
        <translation>%1, manuell bearbeitet</translation>
    </message>
    <message>
        <source>%1 (kept)</source>
        <translation>%1 (vorgemerkt)</translation>
    </message>
    <message>
        <source>Kept. Change the message or open another, and compare with F9.</source>
        <translation>Vorgemerkt. Ändern Sie die Nachricht oder öffnen Sie eine andere und vergleichen Sie mit F9.</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, bei %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::CompareDialog</name>
    <message>
        <source>&amp;Only differences</source>
        <translation>Nur &amp;Unterschiede</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Fields of both messages</source>
        <translation>Felder beider Nachrichten</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>A: %1</source>
        <translation>A: %1</translation>
    </message>
    <message>
        <source>B: %1</source>
        <translation>B: %1</translation>
    </message>
    <message>
        <source>&amp;Next Difference</source>
        <translation>&amp;Nächster Unterschied</translation>
    </message>
    <message>
        <source>&amp;Previous Difference</source>
        <translation>&amp;Voriger Unterschied</translation>
    </message>
    <message>
        <source>≠: differs     A: only in A     B: only in B</source>
        <translation>≠: verschieden     A: nur in A     B: nur in B</translation>
    </message>
    <message>
        <source>Every field is the same.</source>
        <translation>Alle Felder sind gleich.</translation>
    </message>
    <message numerus="yes">
        <source>%n difference(s).</source>
        <translation>
            <numerusform>%n Unterschied.</numerusform>
            <numerusform>%n Unterschiede.</numerusform>
        </translation>
    </message>
    <message>
        <source>The parts of %1 arrive as %2.</source>
        <translation>Die Teile von %1 kommen in der Reihenfolge %2 an.</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n Oktett</numerusform>
            <numerusform>%n Oktette</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cut(s) moved.</source>
        <translation>
            <numerusform>%n Schnitt ist gewandert.</numerusform>
            <numerusform>%n Schnitte sind gewandert.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::CompressionChart</name>
    <message>
        <source>Literal</source>
        <translation>Literal</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Kopiert</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>This step</source>
        <translation>Dieser Schritt</translation>
    </message>
    <message>
        <source>%1 read, %2 written</source>
        <translation>%1 ein, %2 aus</translation>
    </message>
</context>
<context>
    <name>ems::ui::ConnectionForm</name>
    <message>
        <source>Connection</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>&amp;Modem</source>
        <translation>&amp;Modem</translation>
    </message>
    <message>
        <source>SMPP &amp;Gateway</source>
        <translation>SMPP-Gate&amp;way</translation>
    </message>
    <message>
        <source>Such as /dev/ttyUSB0</source>
        <translation>Etwa /dev/ttyUSB0</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Gerät</translation>
    </message>
    <message>
        <source>&amp;Baud</source>
        <translation>&amp;Baud</translation>
    </message>
    <message>
        <source>Never saved</source>
        <translation>Wird nie gespeichert</translation>
    </message>
    <message>
        <source>Number or name</source>
        <translation>Nummer oder Name</translation>
    </message>
    <message>
        <source>Usually empty</source>
        <translation>Meist leer</translation>
    </message>
    <message>
        <source>&amp;Host</source>
        <translation>&amp;Host</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>&amp;Port</translation>
    </message>
    <message>
        <source>System &amp;ID</source>
        <translation>System-&amp;ID</translation>
    </message>
    <message>
        <source>Pass&amp;word</source>
        <translation>Passw&amp;ort</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Von</translation>
    </message>
    <message>
        <source>S&amp;ystem type</source>
        <translation>S&amp;ystemtyp</translation>
    </message>
    <message>
        <source>The Gateway &amp;Expects</source>
        <translation>Das Gateway &amp;erwartet</translation>
    </message>
    <message>
        <source>&amp;Packed Septets</source>
        <translation>&amp;Gepackte Septette</translation>
    </message>
    <message>
        <source>Part Numbers in &amp;sar_* Options</source>
        <translation>Teilnummern in &amp;sar_*-Optionen</translation>
    </message>
    <message>
        <source>The Text in &amp;message_payload</source>
        <translation>Den Text in &amp;message_payload</translation>
    </message>
    <message>
        <source>&amp;data_sm in Place of submit_sm</source>
        <translation>&amp;data_sm statt submit_sm</translation>
    </message>
    <message>
        <source>Nothing unusual</source>
        <translation>Nichts Besonderes</translation>
    </message>
    <message>
        <source>Choose the modem’s serial port.</source>
        <translation>Wählen Sie die serielle Schnittstelle des Modems.</translation>
    </message>
    <message>
        <source>Enter the gateway’s host name or IP address.</source>
        <translation>Geben Sie den Hostnamen oder die IP-Adresse des Gateways ein.</translation>
    </message>
    <message>
        <source>Enter only a name or an IP address as the host; the port has its own field.</source>
        <translation>Geben Sie als Host nur einen Namen oder eine IP-Adresse ein; der Port hat ein eigenes Feld.</translation>
    </message>
    <message>
        <source>Enter the system ID of your account.</source>
        <translation>Geben Sie die System-ID Ihres Kontos ein.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ContactForm</name>
    <message>
        <source>&amp;Given name</source>
        <translation>&amp;Vorname</translation>
    </message>
    <message>
        <source>Famil&amp;y name</source>
        <translation>&amp;Nachname</translation>
    </message>
    <message>
        <source>M&amp;iddle name</source>
        <translation>Z&amp;weitname</translation>
    </message>
    <message>
        <source>Prefi&amp;x</source>
        <translation>Anre&amp;de</translation>
    </message>
    <message>
        <source>S&amp;hown as</source>
        <translation>&amp;Anzeigename</translation>
    </message>
    <message>
        <source>Org&amp;anisation</source>
        <translation>&amp;Organisation</translation>
    </message>
    <message>
        <source>&amp;Job title</source>
        <translation>&amp;Position</translation>
    </message>
    <message>
        <source>&amp;Phone</source>
        <translation>T&amp;elefon</translation>
    </message>
    <message>
        <source>Mobile</source>
        <translation>Mobil</translation>
    </message>
    <message>
        <source>Home fax</source>
        <translation>Fax privat</translation>
    </message>
    <message>
        <source>Work fax</source>
        <translation>Fax Arbeit</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>Pager</source>
        <translation>Pager</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Privat</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstige</translation>
    </message>
    <message>
        <source>Number %1</source>
        <translation>Nummer %1</translation>
    </message>
    <message>
        <source>Type of number %1</source>
        <translation>Art der Nummer %1</translation>
    </message>
    <message>
        <source>Remove number %1</source>
        <translation>Nummer %1 entfernen</translation>
    </message>
    <message>
        <source>Add a number</source>
        <translation>Nummer hinzufügen</translation>
    </message>
    <message>
        <source>&amp;E-mail</source>
        <translation>E-&amp;Mail</translation>
    </message>
    <message>
        <source>E-mail address %1</source>
        <translation>E-Mail-Adresse %1</translation>
    </message>
    <message>
        <source>Type of e-mail address %1</source>
        <translation>Art der E-Mail-Adresse %1</translation>
    </message>
    <message>
        <source>Remove e-mail address %1</source>
        <translation>E-Mail-Adresse %1 entfernen</translation>
    </message>
    <message>
        <source>Add an e-mail address</source>
        <translation>E-Mail-Adresse hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Web page</source>
        <translation>We&amp;bseite</translation>
    </message>
    <message>
        <source>&amp;Street</source>
        <translation>&amp;Straße</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Stadt</translation>
    </message>
    <message>
        <source>Postco&amp;de</source>
        <translation>PL&amp;Z</translation>
    </message>
    <message>
        <source>&amp;Region</source>
        <translation>&amp;Region</translation>
    </message>
    <message>
        <source>Co&amp;untry</source>
        <translation>&amp;Land</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>Not&amp;iz</translation>
    </message>
    <message>
        <source>Birthday</source>
        <translation>Geburtstag</translation>
    </message>
    <message>
        <source>&amp;Birthday</source>
        <translation>&amp;Geburtstag</translation>
    </message>
</context>
<context>
    <name>ems::ui::CostBar</name>
    <message>
        <source>Shares of the cost</source>
        <translation>Kostenanteile</translation>
    </message>
</context>
<context>
    <name>ems::ui::CostLabel</name>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n Oktett</numerusform>
            <numerusform>%n Oktette</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s)</source>
        <translation>
            <numerusform>%n Segment</numerusform>
            <numerusform>%n Segmente</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot be sent. %1</source>
        <translation>Nicht sendbar. %1</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n Seite</numerusform>
            <numerusform>%n Seiten</numerusform>
        </translation>
    </message>
    <message>
        <source>Working out the cost…</source>
        <translation>Kosten werden berechnet…</translation>
    </message>
</context>
<context>
    <name>ems::ui::CropView</name>
    <message>
        <source>Crop rectangle</source>
        <translation>Ausschnittrahmen</translation>
    </message>
</context>
<context>
    <name>ems::ui::DataDialog</name>
    <message>
        <source>Binary Data</source>
        <translation>Binärdaten</translation>
    </message>
    <message>
        <source>&amp;Load from File…</source>
        <translation>Aus Datei &amp;laden…</translation>
    </message>
    <message>
        <source>The data is sent in place of text. Set its ports, protocol or command in Options.</source>
        <translation>Die Daten werden anstelle von Text gesendet. Ports, Protokoll oder Befehl stellen Sie in den Optionen ein.</translation>
    </message>
    <message>
        <source>&amp;Octets, in hex</source>
        <translation>Oktette, in &amp;Hex</translation>
    </message>
    <message>
        <source>Octet %1 has “%2”, which is not a hex digit.</source>
        <translation>Oktett %1 enthält „%2“, das keine Hexziffer ist.</translation>
    </message>
    <message>
        <source>A message holds at most %1 octets of data.</source>
        <translation>Eine Nachricht fasst höchstens %1 Oktette Daten.</translation>
    </message>
    <message>
        <source>The last octet has only one digit.</source>
        <translation>Das letzte Oktett hat nur eine Ziffer.</translation>
    </message>
    <message>
        <source>“%1” has more than the %2 octets that a message holds.</source>
        <translation>„%1“ hat mehr als die %2 Oktette, die eine Nachricht fasst.</translation>
    </message>
</context>
<context>
    <name>ems::ui::DateTimeField</name>
    <message>
        <source>%1: given</source>
        <translation>%1: angegeben</translation>
    </message>
    <message>
        <source>%1: date</source>
        <translation>%1: Datum</translation>
    </message>
    <message>
        <source>%1: time</source>
        <translation>%1: Uhrzeit</translation>
    </message>
    <message>
        <source>yyyy-MM-dd</source>
        <translation>dd.MM.yyyy</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <translation>HH:mm</translation>
    </message>
</context>
<context>
    <name>ems::ui::DrawingChart</name>
    <message numerus="yes">
        <source>%n bit(s)</source>
        <translation>
            <numerusform>%n Bit</numerusform>
            <numerusform>%n Bit</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %n more field(s)</source>
        <translation>
            <numerusform>und %n weiteres Feld</numerusform>
            <numerusform>und %n weitere Felder</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::DrawingEditor</name>
    <message>
        <source>Import Drawing[*]</source>
        <translation>Zeichnung importieren[*]</translation>
    </message>
    <message>
        <source>Nothing is lost or changed.</source>
        <translation>Nichts geht verloren oder ändert sich.</translation>
    </message>
    <message>
        <source>Drawing Editor[*]</source>
        <translation>Zeichnungseditor[*]</translation>
    </message>
    <message>
        <source>St&amp;yle</source>
        <translation>&amp;Stil</translation>
    </message>
    <message>
        <source>&amp;Motion</source>
        <translation>Bewe&amp;gung</translation>
    </message>
    <message>
        <source>&amp;Picture</source>
        <translation>B&amp;ild</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>&amp;Hinweise</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Zoom %1 %</source>
        <translation>Zoom %1 %</translation>
    </message>
    <message>
        <source>Cannot be sent: see the notes.</source>
        <translation>Nicht sendbar: siehe Hinweise.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Find the most detail that takes this many segments</source>
        <translation>Die höchste Detailstufe finden, die in so viele Segmente passt</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detailstufe</translation>
    </message>
    <message>
        <source>The original is kept until you close the editor, so you can always slide back.</source>
        <translation>Das Original bleibt bis zum Schließen des Editors erhalten; Sie können den Regler also jederzeit zurückschieben.</translation>
    </message>
    <message>
        <source>&amp;Keep its grid</source>
        <translation>&amp;Raster behalten</translation>
    </message>
    <message>
        <source>Round edits onto the grid that the drawing came on, and leave the rest as it is</source>
        <translation>Änderungen auf das ursprüngliche Raster der Zeichnung runden und den Rest unverändert lassen</translation>
    </message>
    <message>
        <source>&amp;Smaller</source>
        <translation>&amp;Kleiner</translation>
    </message>
    <message>
        <source>More detail</source>
        <translation>Genauer</translation>
    </message>
    <message>
        <source>Change Detail</source>
        <translation>Detailstufe ändern</translation>
    </message>
    <message>
        <source>&amp;Layout</source>
        <translation>&amp;Layout</translation>
    </message>
    <message>
        <source>Drag to move; the handles scale and rotate. A double click or Enter edits what is inside.</source>
        <translation>Ziehen verschiebt; die Griffe skalieren und drehen. Doppelklick oder Eingabetaste bearbeitet den Inhalt.</translation>
    </message>
</context>
<context>
    <name>ems::ui::EditActions</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Paste as P&amp;lain Text</source>
        <translation>Als reinen Te&amp;xt einfügen</translation>
    </message>
    <message>
        <source>Ctrl+Alt+V</source>
        <translation>Ctrl+Alt+V</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Alles a&amp;uswählen</translation>
    </message>
</context>
<context>
    <name>ems::ui::EditorDialog</name>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Ctrl+Z</source>
        <translation>Ctrl+Z</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>Discard your changes?</source>
        <translation>Ihre Änderungen verwerfen?</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Fit to segments</source>
        <translation>In Segmente einpassen</translation>
    </message>
    <message>
        <source>Segments to fit to</source>
        <translation>Segmente zum Einpassen</translation>
    </message>
    <message numerus="yes">
        <source> segment(s)</source>
        <translation>
            <numerusform> Segment</numerusform>
            <numerusform> Segmente</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Keep Editing</source>
        <translation>&amp;Weiter bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederherstellen: %1</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Einpassen…</translation>
    </message>
    <message>
        <source>F&amp;it</source>
        <translation>&amp;Einpassen</translation>
    </message>
    <message>
        <source>&amp;Budget:</source>
        <translation>B&amp;udget:</translation>
    </message>
</context>
<context>
    <name>ems::ui::EnvelopeDialog</name>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>&amp;Header</source>
        <translation>&amp;Header</translation>
    </message>
    <message>
        <source>Type and addressing</source>
        <translation>Typ und Adressierung</translation>
    </message>
    <message>
        <source>&amp;Type</source>
        <translation>&amp;Typ</translation>
    </message>
    <message>
        <source>SMS-SUBMIT: a message from a handset</source>
        <translation>SMS-SUBMIT: Nachricht vom Handy</translation>
    </message>
    <message>
        <source>SMS-DELIVER: a message to a handset</source>
        <translation>SMS-DELIVER: Nachricht ans Handy</translation>
    </message>
    <message>
        <source>SMS-STATUS-REPORT: a delivery&apos;s result</source>
        <translation>SMS-STATUS-REPORT: Zustellstatus</translation>
    </message>
    <message>
        <source>SMS-COMMAND: to the service centre</source>
        <translation>SMS-COMMAND: an die SMS-Zentrale</translation>
    </message>
    <message>
        <source>SMS-SUBMIT-REPORT: the centre&apos;s answer</source>
        <translation>SMS-SUBMIT-REPORT: Antwort der Zentrale</translation>
    </message>
    <message>
        <source>SMS-DELIVER-REPORT: a handset&apos;s answer</source>
        <translation>SMS-DELIVER-REPORT: Antwort des Handys</translation>
    </message>
    <message>
        <source>Cell Broadcast: pages to all in an area</source>
        <translation>Cell Broadcast: Seiten an alle im Gebiet</translation>
    </message>
    <message>
        <source>USSD: a string to or from the network</source>
        <translation>USSD: ein String zum oder vom Netz</translation>
    </message>
    <message>
        <source>&amp;Service centre</source>
        <translation>&amp;SMS-Zentrale</translation>
    </message>
    <message>
        <source>The modem&apos;s own</source>
        <translation>Die des Modems</translation>
    </message>
    <message>
        <source>Protoco&amp;l</source>
        <translation>Protoko&amp;ll</translation>
    </message>
    <message>
        <source>Up to 15 pages of 82 octets. Styles and objects go in a header on each page.</source>
        <translation>Bis zu 15 Seiten zu 82 Oktetten. Formatierungen und Objekte stehen in einem Header auf jeder Seite.</translation>
    </message>
    <message>
        <source>One string of up to 182 characters, or 80 in UCS-2, with no styles or objects.</source>
        <translation>Ein String mit bis zu 182 Zeichen, in UCS-2 bis zu 80, ohne Formatierungen und Objekte.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>For an e-mail gateway, write the text in one of these forms:
%1
%2
%3</source>
        <translation>Für ein E-Mail-Gateway schreiben Sie den Text in einer dieser Formen:
%1
%2
%3</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Betreff</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ihr Name</translation>
    </message>
    <message>
        <source>Status &amp;report</source>
        <translation>Status&amp;bericht</translation>
    </message>
    <message>
        <source>Repl&amp;y through the same service centre</source>
        <translation>Antwort über &amp;dieselbe SMS-Zentrale</translation>
    </message>
    <message>
        <source>Type of &amp;number</source>
        <translation>&amp;Nummerntyp</translation>
    </message>
    <message>
        <source>Numbering &amp;plan</source>
        <translation>Nummerierungs&amp;plan</translation>
    </message>
    <message>
        <source>Su&amp;baddress</source>
        <translation>Subadr&amp;esse</translation>
    </message>
    <message>
        <source>Such as #56</source>
        <translation>z. B. #56</translation>
    </message>
    <message>
        <source>Text and objects</source>
        <translation>Text und Objekte</translation>
    </message>
    <message>
        <source>&amp;Alphabet</source>
        <translation>&amp;Alphabet</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Automatic, with national tables</source>
        <translation>Automatisch, mit nationalen Tabellen</translation>
    </message>
    <message>
        <source>GSM 7-bit</source>
        <translation>GSM 7-Bit</translation>
    </message>
    <message>
        <source>UCS-2</source>
        <translation>UCS-2</translation>
    </message>
    <message>
        <source>Latin-1 in 8-bit data</source>
        <translation>Latin-1 in 8-Bit-Daten</translation>
    </message>
    <message>
        <source>Fi&amp;xed coding scheme</source>
        <translation>&amp;Festes Codierungsschema</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>On the handset</source>
        <translation>Auf dem Handy</translation>
    </message>
    <message>
        <source>The fixed coding scheme overrides these settings.</source>
        <translation>Das feste Codierungsschema legt all dies fest.</translation>
    </message>
    <message>
        <source>A command has no coding scheme.</source>
        <translation>Ein Befehl hat kein Codierungsschema.</translation>
    </message>
    <message>
        <source>Write the class in coding group F</source>
        <translation>Klasse in Codierungsgruppe F schreiben</translation>
    </message>
    <message>
        <source>&amp;Delete after reading</source>
        <translation>Nach de&amp;m Lesen löschen</translation>
    </message>
    <message>
        <source>&amp;Waiting indicator</source>
        <translation>&amp;Warteanzeige</translation>
    </message>
    <message>
        <source>Switch the indicator on</source>
        <translation>Anzeige einschalten</translation>
    </message>
    <message>
        <source>Store the text</source>
        <translation>Text speichern</translation>
    </message>
    <message>
        <source>To give a count, add a “Message waiting” element under Header.</source>
        <translation>Um eine Anzahl anzugeben, fügen Sie unter „Header“ ein Element „Wartende Nachricht“ hinzu.</translation>
    </message>
    <message>
        <source>Concatenation</source>
        <translation>Verkettung</translation>
    </message>
    <message>
        <source>Re&amp;ference</source>
        <translation>&amp;Referenz</translation>
    </message>
    <message>
        <source>From the content</source>
        <translation>Aus dem Inhalt</translation>
    </message>
    <message>
        <source>Always 16 &amp;bits</source>
        <translation>Immer 16 &amp;Bit</translation>
    </message>
    <message>
        <source>This type cannot be concatenated.</source>
        <translation>Dieser Typ lässt sich nicht verketten.</translation>
    </message>
    <message>
        <source>Pages are joined by their serial number and message identifier.</source>
        <translation>Seiten werden anhand von Seriennummer und Nachrichtenkennung zusammengefügt.</translation>
    </message>
    <message>
        <source>Application ports</source>
        <translation>Anwendungsports</translation>
    </message>
    <message>
        <source>&amp;Ports</source>
        <translation>&amp;Ports</translation>
    </message>
    <message>
        <source>16-bit numbers</source>
        <translation>16-Bit-Nummern</translation>
    </message>
    <message>
        <source>8-bit numbers</source>
        <translation>8-Bit-Nummern</translation>
    </message>
    <message>
        <source>&amp;Destination</source>
        <translation>&amp;Zielport</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>&amp;Quellport</translation>
    </message>
    <message>
        <source>Send the most used style as a default &amp;format</source>
        <translation>Häufigste F&amp;ormatierung als Standardformat senden</translation>
    </message>
    <message>
        <source>Chain e-mai&amp;l with “+” instead</source>
        <translation>Stattdessen E-Mail mit „+“ &amp;verketten</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <source>Largest si&amp;ze</source>
        <translation>Höchstgr&amp;öße</translation>
    </message>
    <message>
        <source> octets</source>
        <translation> Oktette</translation>
    </message>
    <message>
        <source>The most user data in a segment, with its header</source>
        <translation>Höchstmenge an Nutzdaten in einem Segment, samt Header</translation>
    </message>
    <message>
        <source>C&amp;ut only between words</source>
        <translation>Nur &amp;zwischen Wörtern schneiden</translation>
    </message>
    <message>
        <source>&amp;Envelope and Coding</source>
        <translation>&amp;Umschlag und Codierung</translation>
    </message>
    <message>
        <source>Compress extended &amp;objects</source>
        <translation>Erweiterte Ob&amp;jekte komprimieren</translation>
    </message>
    <message>
        <source>Message &amp;class</source>
        <translation>Na&amp;chrichtenklasse</translation>
    </message>
</context>
<context>
    <name>ems::ui::ExerciseBox</name>
    <message>
        <source>Try it</source>
        <translation>Zum Ausprobieren</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Select it in the window, and press Check.</source>
        <translation>Wählen Sie es im Fenster aus, und drücken Sie Prüfen.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Ihre Antwort</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>Explain</source>
        <translation>Erklären</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Tipp</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Richtig.</translation>
    </message>
    <message>
        <source>Not yet.</source>
        <translation>Noch nicht.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ExportActions</name>
    <message>
        <source>Export &amp;PDUs As</source>
        <translation>&amp;PDUs exportieren als</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Copy P&amp;DUs</source>
        <translation>P&amp;DUs kopieren</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message numerus="yes">
        <source>Copied %n PDU(s).</source>
        <translation>
            <numerusform>%n PDU kopiert.</numerusform>
            <numerusform>%n PDUs kopiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export as %1</source>
        <translation>Exportieren als %1</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Es wurde nichts exportiert.</translation>
    </message>
    <message>
        <source>Exported.</source>
        <translation>Exportiert.</translation>
    </message>
    <message>
        <source>Copy This &amp;Segment</source>
        <translation>Dieses Se&amp;gment kopieren</translation>
    </message>
    <message>
        <source>Ctrl+Alt+C</source>
        <translation>Ctrl+Alt+C</translation>
    </message>
    <message>
        <source>Copied: %1.</source>
        <translation>Kopiert: %1.</translation>
    </message>
    <message>
        <source>Send &amp;Message…</source>
        <translation>N&amp;achricht senden…</translation>
    </message>
</context>
<context>
    <name>ems::ui::FieldModel</name>
    <message>
        <source>After decompression</source>
        <translation>Nach dem Entpacken</translation>
    </message>
    <message numerus="yes">
        <source>%n bit(s) from bit %1</source>
        <translation>
            <numerusform>%n Bit ab Bit %1</numerusform>
            <numerusform>%n Bit ab Bit %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>Part of “%1”. %2</source>
        <translation>Teil von „%1“. %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::FieldsPanel</name>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Show passwords</source>
        <translation>Passwörter zeigen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::FileActions</name>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Spei&amp;chern unter…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>The PDUs of “%1” were edited by hand. Save them first?</source>
        <translation>Die PDUs von „%1“ wurden manuell bearbeitet. Zuerst speichern?</translation>
    </message>
    <message>
        <source>&amp;Save PDUs…</source>
        <translation>&amp;PDUs speichern…</translation>
    </message>
    <message>
        <source>Save the changes to “%1” first?</source>
        <translation>Änderungen an „%1“ zuerst speichern?</translation>
    </message>
    <message>
        <source>A document holds the message in the editor, and not the hand edits. Those can be saved as a file of PDUs.</source>
        <translation>Ein Dokument enthält die Nachricht im Editor, nicht die manuellen Änderungen. Diese lassen sich als Datei mit PDUs speichern.</translation>
    </message>
    <message>
        <source>Save &amp;PDUs…</source>
        <translation>&amp;PDUs speichern…</translation>
    </message>
    <message>
        <source>Save the &amp;Message</source>
        <translation>&amp;Nachricht speichern</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Save PDUs</source>
        <translation>PDUs speichern</translation>
    </message>
    <message>
        <source>File Changed</source>
        <translation>Datei geändert</translation>
    </message>
    <message>
        <source>“%1” was changed outside this window since it was opened or saved here. Overwriting it loses those changes.</source>
        <translation>„%1“ wurde seit dem Öffnen oder Speichern außerhalb dieses Fensters geändert. Beim Überschreiben gehen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Ü&amp;berschreiben</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>New from Examp&amp;le…</source>
        <translation>Neu aus Be&amp;ispiel…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open &amp;Header and Body…</source>
        <translation>&amp;Header und Inhalt öffnen…</translation>
    </message>
    <message>
        <source>Open PDUs from Clip&amp;board</source>
        <translation>PDUs aus Zwis&amp;chenablage öffnen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+V</source>
        <translation>Ctrl+Shift+V</translation>
    </message>
    <message>
        <source>Read A&amp;s…</source>
        <translation>Lesen &amp;als…</translation>
    </message>
    <message>
        <source>Copy of %1</source>
        <translation>Kopie von %1</translation>
    </message>
    <message>
        <source>Documents, logs and captures</source>
        <translation>Dokumente, Logs und Mitschnitte</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Header and body</source>
        <translation>Header und Inhalt</translation>
    </message>
    <message>
        <source>Pasted PDUs</source>
        <translation>Eingefügte PDUs</translation>
    </message>
    <message>
        <source>This text holds PDUs. Open them in place of the message?</source>
        <translation>Dieser Text enthält PDUs. Sollen sie anstelle der Nachricht geöffnet werden?</translation>
    </message>
    <message>
        <source>&amp;Open the PDUs</source>
        <translation>PDUs ö&amp;ffnen</translation>
    </message>
    <message>
        <source>Insert as &amp;Text</source>
        <translation>Als &amp;Text einfügen</translation>
    </message>
    <message>
        <source>&amp;Clear List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
    <message>
        <source>Find &amp;Message in Log</source>
        <translation>Nachricht im L&amp;og suchen</translation>
    </message>
    <message>
        <source>Ctrl+Alt+F</source>
        <translation>Ctrl+Alt+F</translation>
    </message>
</context>
<context>
    <name>ems::ui::FindBar</name>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>We&amp;itersuchen</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>&amp;Vorheriges suchen</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>Erset&amp;zen…</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Groß/klein beachten</translation>
    </message>
    <message>
        <source>Find the previous (Shift+Enter)</source>
        <translation>Vorheriges suchen (Umschalt+Eingabe)</translation>
    </message>
    <message>
        <source>Find the next (Enter)</source>
        <translation>Nächstes suchen (Eingabe)</translation>
    </message>
    <message>
        <source>Close (Escape)</source>
        <translation>Schließen (Esc)</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Alle ersetzen</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message numerus="yes">
        <source>%n replaced</source>
        <translation>
            <numerusform>%n ersetzt</numerusform>
            <numerusform>%n ersetzt</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::FormatActions</name>
    <message>
        <source>&amp;Bold</source>
        <translation>&amp;Fett</translation>
    </message>
    <message>
        <source>&amp;Italic</source>
        <translation>&amp;Kursiv</translation>
    </message>
    <message>
        <source>&amp;Underline</source>
        <translation>&amp;Unterstrichen</translation>
    </message>
    <message>
        <source>Stri&amp;kethrough</source>
        <translation>&amp;Durchgestrichen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+X</source>
        <translation>Ctrl+Shift+X</translation>
    </message>
    <message>
        <source>&amp;Text Colour</source>
        <translation>&amp;Textfarbe</translation>
    </message>
    <message>
        <source>Back&amp;ground Colour</source>
        <translation>&amp;Hintergrundfarbe</translation>
    </message>
    <message>
        <source>&amp;Default Alignment</source>
        <translation>&amp;Standardausrichtung</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>&amp;Linksbündig</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>&amp;Centre</source>
        <translation>&amp;Zentriert</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>&amp;Rechtsbündig</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Cl&amp;ear Style</source>
        <translation>Formatierung &amp;entfernen</translation>
    </message>
    <message>
        <source>Ctrl+\</source>
        <translation>Ctrl+\</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation>&amp;Größe</translation>
    </message>
    <message>
        <source>Ctrl+1</source>
        <translation>Ctrl+1</translation>
    </message>
    <message>
        <source>Ctrl+2</source>
        <translation>Ctrl+2</translation>
    </message>
    <message>
        <source>Ctrl+3</source>
        <translation>Ctrl+3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::GalleryDialog</name>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>&amp;Open a Copy</source>
        <translation>&amp;Kopie öffnen</translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s)</source>
        <translation>
            <numerusform>%n Segment</numerusform>
            <numerusform>%n Segmente</numerusform>
        </translation>
    </message>
    <message>
        <source>Categories</source>
        <translation>Kategorien</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
</context>
<context>
    <name>ems::ui::GalleryHint</name>
    <message>
        <source>Or start from an example…</source>
        <translation>Oder mit einem Beispiel beginnen…</translation>
    </message>
</context>
<context>
    <name>ems::ui::GlyphPad</name>
    <message>
        <source>Handwriting[*]</source>
        <translation>Handschrift[*]</translation>
    </message>
    <message>
        <source>Erase Strokes</source>
        <translation>Striche radieren</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>A glyph for each &amp;word</source>
        <translation>Eine Glyphe je &amp;Wort</translation>
    </message>
    <message>
        <source>A glyph for each &amp;letter</source>
        <translation>Eine Glyphe je &amp;Buchstabe</translation>
    </message>
    <message>
        <source>Each line of the pad becomes one wide glyph. This takes fewer octets, and keeps your spacing.</source>
        <translation>Jede Zeile des Schreibfelds ist eine breite Glyphe: sparsamer und so eng gesetzt, wie Sie schreiben.</translation>
    </message>
    <message>
        <source>Each box is one square glyph, which can be moved and deleted like a character.</source>
        <translation>Jedes Kästchen ist eine quadratische Glyphe, die sich wie ein Zeichen verschieben und löschen lässt.</translation>
    </message>
    <message>
        <source>Write on the heavy line with the mouse, or hold Space and use the arrow keys.</source>
        <translation>Schreiben Sie mit der Maus auf der dicken Linie oder bei gedrückter Leertaste mit den Pfeiltasten.</translation>
    </message>
    <message numerus="yes">
        <source>%n glyph(s) · at most %1 · %2</source>
        <translation>
            <numerusform>%n Glyphe · höchstens %1 · %2</numerusform>
            <numerusform>%n Glyphen · höchstens %1 · %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::HandsetCard</name>
    <message numerus="yes">
        <source>%1 (%n time(s))</source>
        <translation>
            <numerusform>%1 (%n-mal)</numerusform>
            <numerusform>%1 (%n-mal)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Und noch %n.</numerusform>
            <numerusform>Und %n weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>Screen of %1</source>
        <translation>Display von %1</translation>
    </message>
    <message>
        <source>Nothing arrives.</source>
        <translation>Nichts kommt an.</translation>
    </message>
    <message>
        <source>Nothing is lost.</source>
        <translation>Nichts geht verloren.</translation>
    </message>
</context>
<context>
    <name>ems::ui::HandsetGallery</name>
    <message>
        <source>Preview on Handsets</source>
        <translation>Vorschau auf Handys</translation>
    </message>
    <message>
        <source>Handsets</source>
        <translation>Handys</translation>
    </message>
    <message>
        <source>Modelled from makers&apos; documents, in one font for all. No real handset has confirmed it.</source>
        <translation>Nach Herstellerunterlagen nachgebildet, mit einer Schrift für alle. Kein echtes Handy hat dies bestätigt.</translation>
    </message>
    <message>
        <source>Previews</source>
        <translation>Vorschauen</translation>
    </message>
</context>
<context>
    <name>ems::ui::HandsetView</name>
    <message>
        <source>Handset preview</source>
        <translation>Handyvorschau</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Von %1</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>An %1</translation>
    </message>
    <message>
        <source>Nothing arrives: the message cannot be sent as it is.</source>
        <translation>Nichts kommt an: Die Nachricht ist so nicht sendbar.</translation>
    </message>
    <message>
        <source>The handset cannot read this PDU.</source>
        <translation>Das Handy kann diese PDU nicht lesen.</translation>
    </message>
</context>
<context>
    <name>ems::ui::HeaderAndBodyDialog</name>
    <message>
        <source>Open Header and Body</source>
        <translation>Header und Inhalt öffnen</translation>
    </message>
    <message>
        <source>In hex, with or without its length octet</source>
        <translation>In Hex, mit oder ohne Längenoktett</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Hex; 7-bit text has one septet in each octet</source>
        <translation>Hex; 7-Bit-Text hat ein Septett je Oktett</translation>
    </message>
    <message>
        <source>Hex; 7-bit text is packed, and starts with its fill bits</source>
        <translation>Hex; 7-Bit-Text ist hinter Füllbits gepackt</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>&amp;Coding scheme</source>
        <translation>&amp;Codierungsschema</translation>
    </message>
    <message>
        <source>&amp;Header</source>
        <translation>&amp;Header</translation>
    </message>
    <message>
        <source>&amp;Body</source>
        <translation>&amp;Inhalt</translation>
    </message>
    <message>
        <source>The body &amp;is</source>
        <translation>&amp;Der Inhalt ist</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>A&amp;n</translation>
    </message>
    <message>
        <source>&amp;PDU</source>
        <translation>&amp;PDU</translation>
    </message>
    <message>
        <source>Hex %1: %2 (0 is 7-bit, 4 is 8-bit, 8 is UCS-2)</source>
        <translation>Hex %1: %2 (0 ist 7-Bit, 4 ist 8-Bit, 8 ist UCS-2)</translation>
    </message>
</context>
<context>
    <name>ems::ui::HeaderElementForm</name>
    <message>
        <source>Se&amp;nt</source>
        <translation>Wird ge&amp;sendet</translation>
    </message>
    <message>
        <source>In every segment</source>
        <translation>In jedem Segment</translation>
    </message>
    <message>
        <source>Once, at the start</source>
        <translation>Einmal, am Anfang</translation>
    </message>
    <message>
        <source>Identifier, in hex</source>
        <translation>Kennung, in Hex</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>What is waiting</source>
        <translation>Was wartet</translation>
    </message>
    <message>
        <source>Extended kind</source>
        <translation>Erweiterte Art</translation>
    </message>
    <message>
        <source>Messages waiting</source>
        <translation>Wartende Nachrichten</translation>
    </message>
    <message>
        <source>None: clears the indicator</source>
        <translation>Keine: löscht die Anzeige</translation>
    </message>
    <message>
        <source>Subscriber profile</source>
        <translation>Teilnehmerprofil</translation>
    </message>
    <message>
        <source>Store the message</source>
        <translation>Nachricht speichern</translation>
    </message>
    <message>
        <source>Report when completed</source>
        <translation>Bericht bei Abschluss</translation>
    </message>
    <message>
        <source>Report a permanent failure</source>
        <translation>Bericht bei endgültigem Fehler</translation>
    </message>
    <message>
        <source>Report when given up</source>
        <translation>Bericht bei Aufgabe</translation>
    </message>
    <message>
        <source>Report when still trying</source>
        <translation>Bericht bei weiteren Versuchen</translation>
    </message>
    <message>
        <source>A failure cancels the later parts&apos; reports</source>
        <translation>Ein Fehler storniert Berichte späterer Teile</translation>
    </message>
    <message>
        <source>Quote the header in the report</source>
        <translation>Header im Bericht zitieren</translation>
    </message>
    <message>
        <source>These count only when the envelope asks for a status report.</source>
        <translation>Dies gilt nur, wenn der Umschlag einen Statusbericht anfordert.</translation>
    </message>
    <message>
        <source>Source of the following elements</source>
        <translation>Quelle des Folgenden</translation>
    </message>
    <message>
        <source>WCMP message</source>
        <translation>WCMP-Nachricht</translation>
    </message>
    <message>
        <source>Says that the data starts with a security header. That header is yours to supply.</source>
        <translation>Gibt an, dass die Daten mit einem Sicherheits-Header beginnen. Diesen Header liefern Sie selbst.</translation>
    </message>
    <message>
        <source>Length of the header</source>
        <translation>Länge des Headers</translation>
    </message>
    <message>
        <source>First character, from 1</source>
        <translation>Erstes Zeichen, ab 1</translation>
    </message>
    <message>
        <source>Length of the title</source>
        <translation>Länge des Titels</translation>
    </message>
    <message>
        <source>Length of the URL</source>
        <translation>Länge der URL</translation>
    </message>
    <message>
        <source>Marks a title, a space and a URL that stand in the text. A link in the content needs no element here.</source>
        <translation>Markiert Titel, Leerzeichen und URL, die im Text stehen. Ein Link im Inhalt braucht hier kein Element.</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Antwort an</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Meldet</translation>
    </message>
    <message>
        <source>New messages</source>
        <translation>Neue Nachrichten</translation>
    </message>
    <message>
        <source>Deleted messages</source>
        <translation>Gelöschte Nachrichten</translation>
    </message>
    <message>
        <source>Number of the mailbox</source>
        <translation>Nummer der Mailbox</translation>
    </message>
    <message>
        <source>Unread messages</source>
        <translation>Ungelesene Nachrichten</translation>
    </message>
    <message>
        <source>Mailbox almost full</source>
        <translation>Mailbox fast voll</translation>
    </message>
    <message>
        <source>Mailbox full</source>
        <translation>Mailbox voll</translation>
    </message>
    <message>
        <source>Messages listed</source>
        <translation>Aufgeführte Nachrichten</translation>
    </message>
    <message>
        <source>Show message</source>
        <translation>Nachricht zeigen</translation>
    </message>
    <message>
        <source>Message %1</source>
        <translation>Nachricht %1</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Caller</source>
        <translation>Anrufer</translation>
    </message>
    <message>
        <source>Length in seconds</source>
        <translation>Länge in Sekunden</translation>
    </message>
    <message>
        <source>Days until deleted</source>
        <translation>Tage bis zum Löschen</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Dringend</translation>
    </message>
    <message>
        <source>Extension</source>
        <translation>Erweiterung</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Oktette</translation>
    </message>
    <message>
        <source>Asks the handset which formats of extended object it supports. A service centre sends it in an SMS-DELIVER that is deleted after reading.</source>
        <translation>Fragt das Handy, welche Formate erweiterter Objekte es unterstützt. Eine SMS-Zentrale sendet dies in einem SMS-DELIVER, das nach dem Lesen gelöscht wird.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Start the text with lines such as “From:” and “Subject:”. The header ends with the first line that is no such field.</source>
        <translation>Beginnen Sie den Text mit Zeilen wie „From:“ und „Subject:“. Der Kopf endet mit der ersten Zeile, die kein solches Feld ist.</translation>
    </message>
</context>
<context>
    <name>ems::ui::HeaderElementList</name>
    <message>
        <source>Other elements</source>
        <translation>Weitere Elemente</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Do&amp;wn</source>
        <translation>Nach un&amp;ten</translation>
    </message>
    <message>
        <source>Header elements</source>
        <translation>Header-Elemente</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>H&amp;inzufügen</translation>
    </message>
    <message>
        <source>Any element, as bytes</source>
        <translation>Beliebiges Element, als Bytes</translation>
    </message>
    <message>
        <source>Add an element to set its fields here.</source>
        <translation>Fügen Sie ein Element hinzu, um hier seine Felder festzulegen.</translation>
    </message>
</context>
<context>
    <name>ems::ui::HelpActions</name>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossar</translation>
    </message>
</context>
<context>
    <name>ems::ui::HelpWindow</name>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Vorige Seite</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Nächste Seite</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>Suchergebnisse</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>No page has all these words. The manual is in English.</source>
        <translation>Keine Seite enthält all diese Wörter. Das Handbuch ist auf Englisch.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ImportResultView</name>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
</context>
<context>
    <name>ems::ui::ImportSettingsPanel</name>
    <message>
        <source>&amp;Keep proportions</source>
        <translation>&amp;Proportionen beibehalten</translation>
    </message>
    <message>
        <source>Original size</source>
        <translation>Originalgröße</translation>
    </message>
    <message>
        <source>Small picture, 16×16</source>
        <translation>Kleines Bild, 16×16</translation>
    </message>
    <message>
        <source>Large picture, 32×32</source>
        <translation>Großes Bild, 32×32</translation>
    </message>
    <message>
        <source>Small animation, 8×8</source>
        <translation>Kleine Animation, 8×8</translation>
    </message>
    <message>
        <source>Large animation, 16×16</source>
        <translation>Große Animation, 16×16</translation>
    </message>
    <message>
        <source>Within %1×%1</source>
        <translation>Höchstens %1×%1</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Eigene Größe</translation>
    </message>
    <message>
        <source>The small and large sizes are those of basic EMS, which are black and white.</source>
        <translation>Die kleinen und großen Formate sind die von Basis-EMS und damit schwarzweiß.</translation>
    </message>
    <message>
        <source>&amp;Size:</source>
        <translation>&amp;Größe:</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Breite:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Höhe:</translation>
    </message>
    <message>
        <source>Keep proportions</source>
        <translation>Proportionen beibehalten</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Farbtiefe</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Schwarzweiß</translation>
    </message>
    <message>
        <source>4 greys</source>
        <translation>4 Graustufen</translation>
    </message>
    <message>
        <source>64 colours</source>
        <translation>64 Farben</translation>
    </message>
    <message>
        <source>&amp;Depth:</source>
        <translation>Farb&amp;tiefe:</translation>
    </message>
    <message>
        <source>Dithering</source>
        <translation>Dithering</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Geordnet</translation>
    </message>
    <message>
        <source>Error diffusion</source>
        <translation>Fehlerdiffusion</translation>
    </message>
    <message>
        <source>Ditherin&amp;g:</source>
        <translation>&amp;Dithering:</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwellenwert</translation>
    </message>
    <message>
        <source>The tone that divides dark from light. Higher is darker; 128 changes nothing.</source>
        <translation>Der Tonwert, der Dunkel von Hell trennt. Höher ist dunkler; 128 ändert nichts.</translation>
    </message>
    <message>
        <source>&amp;Threshold:</source>
        <translation>&amp;Schwelle:</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>How many frames to take, evenly over time. One gives a still picture.</source>
        <translation>Wie viele Frames übernommen werden, gleichmäßig über die Zeit verteilt. Einer ergibt ein Standbild.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Fra&amp;mes:</source>
        <translation>&amp;Frames:</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Ausschnitt</translation>
    </message>
    <message>
        <source>C&amp;ontrast:</source>
        <translation>K&amp;ontrast:</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>Sh&amp;arpening:</source>
        <translation>S&amp;chärfe:</translation>
    </message>
    <message>
        <source>Sharpening</source>
        <translation>Schärfe</translation>
    </message>
    <message>
        <source>Dith&amp;er strength:</source>
        <translation>R&amp;asterstärke:</translation>
    </message>
    <message>
        <source>Dither strength</source>
        <translation>Rasterstärke</translation>
    </message>
    <message>
        <source>Simp&amp;lify:</source>
        <translation>&amp;Vereinfachen:</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Vereinfachen</translation>
    </message>
    <message>
        <source>Choose pixels that compress well. More takes fewer segments, and looks less like the source.</source>
        <translation>Pixel wählen, die sich gut komprimieren lassen. Mehr braucht weniger Segmente und ähnelt der Quelle weniger.</translation>
    </message>
    <message>
        <source>%1 value</source>
        <translation>Wert für %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::InsertActions</name>
    <message>
        <source>Insert from File</source>
        <translation>Aus Datei einfügen</translation>
    </message>
    <message>
        <source>&amp;Picture from File…</source>
        <translation>&amp;Bild aus Datei…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>Pictures and animations</source>
        <translation>Bilder und Animationen</translation>
    </message>
    <message>
        <source>&amp;Draw a Picture…</source>
        <translation>B&amp;ild zeichnen…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D</source>
        <translation>Ctrl+Shift+D</translation>
    </message>
    <message>
        <source>Draw an A&amp;nimation…</source>
        <translation>A&amp;nimation zeichnen…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>Predefined &amp;Animation…</source>
        <translation>Vordefinierte &amp;Animation…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+A</source>
        <translation>Ctrl+Shift+A</translation>
    </message>
    <message>
        <source>&amp;Vector Drawing…</source>
        <translation>&amp;Vektorzeichnung…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+G</source>
        <translation>Ctrl+Shift+G</translation>
    </message>
    <message>
        <source>&amp;Handwriting…</source>
        <translation>&amp;Handschrift…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+W</source>
        <translation>Ctrl+Shift+W</translation>
    </message>
    <message>
        <source>Dra&amp;wing from File…</source>
        <translation>&amp;Zeichnung aus Datei…</translation>
    </message>
    <message>
        <source>SVG and WVG drawings</source>
        <translation>SVG- und WVG-Zeichnungen</translation>
    </message>
    <message>
        <source>Predefined &amp;Sound…</source>
        <translation>Vordefinierter &amp;Klang…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Write a &amp;Melody…</source>
        <translation>&amp;Melodie schreiben…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation>Ctrl+Shift+M</translation>
    </message>
    <message>
        <source>Melody or MIDI from &amp;File…</source>
        <translation>Melodie oder MIDI aus &amp;Datei…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F</source>
        <translation>Ctrl+Shift+F</translation>
    </message>
    <message>
        <source>Melodies and MIDI</source>
        <translation>Melodien und MIDI</translation>
    </message>
    <message>
        <source>&amp;Link…</source>
        <translation>&amp;Link…</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>&amp;Contact…</source>
        <translation>K&amp;ontakt…</translation>
    </message>
    <message>
        <source>&amp;Event…</source>
        <translation>&amp;Termin…</translation>
    </message>
    <message>
        <source>&amp;To-Do…</source>
        <translation>A&amp;ufgabe…</translation>
    </message>
    <message>
        <source>Contact or Calenda&amp;r from File…</source>
        <translation>Kontakt oder Kalende&amp;r aus Datei…</translation>
    </message>
    <message>
        <source>Contacts and calendars</source>
        <translation>Kontakte und Kalender</translation>
    </message>
    <message>
        <source>&amp;Binary Data…</source>
        <translation>Binärdat&amp;en…</translation>
    </message>
</context>
<context>
    <name>ems::ui::JourneyDialog</name>
    <message>
        <source>Journey</source>
        <translation>Versandweg</translation>
    </message>
    <message>
        <source>Save as P&amp;icture…</source>
        <translation>Als B&amp;ild speichern…</translation>
    </message>
    <message>
        <source>A simulation: nothing is sent.</source>
        <translation>Eine Simulation: Es wird nichts gesendet.</translation>
    </message>
    <message>
        <source>&amp;Receiver</source>
        <translation>&amp;Empfänger</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Bereit</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>Abwesend</translation>
    </message>
    <message>
        <source>Memory full</source>
        <translation>Speicher voll</translation>
    </message>
    <message>
        <source>&amp;Then</source>
        <translation>&amp;Dann</translation>
    </message>
    <message>
        <source>Alert and retry</source>
        <translation>Meldung, neuer Versuch</translation>
    </message>
    <message>
        <source>Validity expires</source>
        <translation>Gültigkeit läuft ab</translation>
    </message>
    <message>
        <source>Sender deletes it</source>
        <translation>Absender löscht sie</translation>
    </message>
    <message>
        <source>Re&amp;ply</source>
        <translation>&amp;Antwort</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>By reply path</source>
        <translation>Über Antwortpfad</translation>
    </message>
    <message>
        <source>To a reply address</source>
        <translation>An Antwortadresse</translation>
    </message>
    <message>
        <source>&amp;Status report</source>
        <translation>Status&amp;bericht</translation>
    </message>
    <message>
        <source>&amp;Duplicate SUBMIT</source>
        <translation>Do&amp;ppeltes SUBMIT</translation>
    </message>
    <message>
        <source>Data re&amp;quest</source>
        <translation>Datenan&amp;frage</translation>
    </message>
    <message>
        <source>PDU</source>
        <translation>PDU</translation>
    </message>
    <message>
        <source>No TPDU</source>
        <translation>Keine TPDU</translation>
    </message>
    <message>
        <source>The message cannot be sent</source>
        <translation>Die Nachricht kann nicht gesendet werden</translation>
    </message>
    <message>
        <source>Sender enquires</source>
        <translation>Absender fragt nach</translation>
    </message>
    <message>
        <source>Sender cancels the report</source>
        <translation>Absender bestellt den Bericht ab</translation>
    </message>
    <message>
        <source>Sender enables the report</source>
        <translation>Absender fordert den Bericht an</translation>
    </message>
    <message>
        <source>Show the re&amp;lay layer</source>
        <translation>Re&amp;lay-Schicht zeigen</translation>
    </message>
    <message>
        <source>A simulation of the PDUs as they are: nothing is sent.</source>
        <translation>Eine Simulation der PDUs, wie sie sind: Nichts wird gesendet.</translation>
    </message>
</context>
<context>
    <name>ems::ui::LayoutActions</name>
    <message>
        <source>&amp;Reset This Layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>&amp;Nächster Bereich</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>&amp;Vollbild</translation>
    </message>
    <message>
        <source>&amp;Compose</source>
        <translation>&amp;Schreiben</translation>
    </message>
    <message>
        <source>&amp;Inspect</source>
        <translation>&amp;Untersuchen</translation>
    </message>
    <message>
        <source>&amp;Teach</source>
        <translation>&amp;Lehren</translation>
    </message>
    <message>
        <source>&amp;Maximise Pane</source>
        <translation>Bereich &amp;maximieren</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Move Pane Be&amp;side</source>
        <translation>Bereich verschieben ne&amp;ben</translation>
    </message>
    <message>
        <source>Move Pane &amp;Below</source>
        <translation>Bereich verschieben un&amp;ter</translation>
    </message>
    <message>
        <source>Resi&amp;ze Pane</source>
        <translation>Bereichs&amp;größe</translation>
    </message>
    <message>
        <source>&amp;Wider</source>
        <translation>&amp;Breiter</translation>
    </message>
    <message>
        <source>&amp;Narrower</source>
        <translation>&amp;Schmaler</translation>
    </message>
    <message>
        <source>&amp;Taller</source>
        <translation>&amp;Höher</translation>
    </message>
    <message>
        <source>&amp;Shorter</source>
        <translation>&amp;Niedriger</translation>
    </message>
</context>
<context>
    <name>ems::ui::LearnActions</name>
    <message>
        <source>Presentation &amp;Mode</source>
        <translation>Präsentations&amp;modus</translation>
    </message>
    <message>
        <source>Step &amp;by Step</source>
        <translation>Schritt &amp;für Schritt</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonActions</name>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lektionen</translation>
    </message>
    <message>
        <source>&amp;Next Step</source>
        <translation>&amp;Nächster Schritt</translation>
    </message>
    <message>
        <source>Alt+PgDown</source>
        <translation>Alt+PgDown</translation>
    </message>
    <message>
        <source>&amp;Previous Step</source>
        <translation>&amp;Vorheriger Schritt</translation>
    </message>
    <message>
        <source>Alt+PgUp</source>
        <translation>Alt+PgUp</translation>
    </message>
    <message>
        <source>C&amp;heck Answer</source>
        <translation>&amp;Antwort prüfen</translation>
    </message>
    <message>
        <source>Alt+Return</source>
        <translation>Alt+Return</translation>
    </message>
    <message>
        <source>&amp;Open Lesson…</source>
        <translation>L&amp;ektion öffnen…</translation>
    </message>
    <message>
        <source>W&amp;rite a Lesson</source>
        <translation>Lektion sch&amp;reiben</translation>
    </message>
    <message>
        <source>&amp;New Lesson</source>
        <translation>&amp;Neue Lektion</translation>
    </message>
    <message>
        <source>&amp;Edit This Lesson</source>
        <translation>Diese Lektion &amp;bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Add Step</source>
        <translation>Schritt &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Alt+Ins</source>
        <translation>Alt+Ins</translation>
    </message>
    <message>
        <source>&amp;Save Lesson</source>
        <translation>Lektion &amp;speichern</translation>
    </message>
    <message>
        <source>Sa&amp;ve Lesson As…</source>
        <translation>Lektion speichern &amp;unter…</translation>
    </message>
    <message>
        <source>With &amp;Blanks…</source>
        <translation>Mit &amp;Lücken…</translation>
    </message>
    <message>
        <source>With &amp;Answers…</source>
        <translation>Mit &amp;Antworten…</translation>
    </message>
    <message>
        <source>&amp;Worksheet as PDF</source>
        <translation>Ar&amp;beitsblatt als PDF</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>Open Lesson</source>
        <translation>Lektion öffnen</translation>
    </message>
    <message>
        <source>Save Worksheet</source>
        <translation>Arbeitsblatt speichern</translation>
    </message>
    <message>
        <source>%1 (answers)</source>
        <translation>%1 (Antworten)</translation>
    </message>
    <message>
        <source>The worksheet is saved.</source>
        <translation>Das Arbeitsblatt ist gespeichert.</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonAuthoring</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Add a step before you save the lesson.</source>
        <translation>Fügen Sie einen Schritt hinzu, bevor Sie die Lektion speichern.</translation>
    </message>
    <message>
        <source>Save Lesson</source>
        <translation>Lektion speichern</translation>
    </message>
    <message>
        <source>Saved the lesson as “%1”.</source>
        <translation>Die Lektion wurde als „%1“ gespeichert.</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save the changes to the lesson “%1” first?</source>
        <translation>Die Änderungen an der Lektion „%1“ zuerst speichern?</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonEditor</name>
    <message>
        <source>Lesson editor</source>
        <translation>Lektionseditor</translation>
    </message>
    <message>
        <source>Set up a message, a selection and a view in the window. Then press Add Step, and write the step’s text.</source>
        <translation>Richten Sie im Fenster eine Nachricht, eine Auswahl und eine Ansicht ein. Drücken Sie dann Hinzufügen, und schreiben Sie den Text des Schritts.</translation>
    </message>
    <message>
        <source>Title of the lesson</source>
        <translation>Titel der Lektion</translation>
    </message>
    <message>
        <source>Type Title</source>
        <translation>Titel eingeben</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Add Step</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add the window’s message, selection and view as a new step</source>
        <translation>Nachricht, Auswahl und Ansicht des Fensters als neuen Schritt hinzufügen</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Erneuern</translation>
    </message>
    <message>
        <source>Give this step the window’s message, selection and view</source>
        <translation>Diesem Schritt Nachricht, Auswahl und Ansicht des Fensters geben</translation>
    </message>
    <message>
        <source>Move the step up</source>
        <translation>Schritt nach oben</translation>
    </message>
    <message>
        <source>Move the step down</source>
        <translation>Schritt nach unten</translation>
    </message>
    <message>
        <source>Delete the step</source>
        <translation>Den Schritt löschen</translation>
    </message>
    <message>
        <source>Parts of the step</source>
        <translation>Teile des Schritts</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Rückgängig: %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Wiederherstellen: %1</translation>
    </message>
    <message>
        <source>Update Step</source>
        <translation>Schritt erneuern</translation>
    </message>
    <message>
        <source>Delete Step</source>
        <translation>Schritt löschen</translation>
    </message>
    <message>
        <source>Move Step</source>
        <translation>Schritt verschieben</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonPanel</name>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>All lessons</source>
        <translation>Alle Lektionen</translation>
    </message>
    <message>
        <source>Show this step again</source>
        <translation>Diesen Schritt erneut zeigen</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Next Lesson</source>
        <translation>Nächste Lektion</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Write a Lesson</source>
        <translation>Lektion schreiben</translation>
    </message>
    <message>
        <source>Each step puts a real message in the window and selects the bits that it talks about. Page Down and Page Up turn the steps.</source>
        <translation>Jeder Schritt legt eine echte Nachricht ins Fenster und wählt die Bits aus, um die es geht. Bild ab und Bild auf blättern durch die Schritte.</translation>
    </message>
    <message>
        <source>Edit this lesson</source>
        <translation>Diese Lektion bearbeiten</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Vorheriger</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonStepPage</name>
    <message>
        <source>Text of the step</source>
        <translation>Text des Schritts</translation>
    </message>
    <message>
        <source>Play It</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Show the Journey</source>
        <translation>Versandweg zeigen</translation>
    </message>
</context>
<context>
    <name>ems::ui::LinkDialog</name>
    <message>
        <source>Link</source>
        <translation>Link</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>&amp;URL</source>
        <translation>&amp;URL</translation>
    </message>
    <message>
        <source>A handset without links shows both, as plain text.</source>
        <translation>Ein Handy ohne Links zeigt beides als reinen Text.</translation>
    </message>
    <message>
        <source>Open Link</source>
        <translation>Link öffnen</translation>
    </message>
    <message>
        <source>Open this address in another program?</source>
        <translation>Diese Adresse in einem anderen Programm öffnen?</translation>
    </message>
    <message>
        <source>This is not a web, mail or telephone address, so it is not opened.</source>
        <translation>Dies ist keine Web-, E-Mail- oder Telefonadresse und wird daher nicht geöffnet.</translation>
    </message>
    <message>
        <source>Co&amp;py Address</source>
        <translation>Adresse &amp;kopieren</translation>
    </message>
    <message>
        <source>For a title with styles or pictures, select them before you insert the link.</source>
        <translation>Für einen Titel mit Formatierung oder Bildern markieren Sie diese, bevor Sie den Link einfügen.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ListenDialog</name>
    <message>
        <source>Listen for SMPP</source>
        <translation>Per SMPP empfangen</translation>
    </message>
    <message>
        <source>Any that is free</source>
        <translation>Ein beliebiger freier</translation>
    </message>
    <message>
        <source>Never saved</source>
        <translation>Wird nie gespeichert</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>&amp;Empfangen</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>&amp;Port</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adresse</translation>
    </message>
    <message>
        <source>Pass&amp;word</source>
        <translation>Passw&amp;ort</translation>
    </message>
    <message>
        <source>The program acts as a service centre. Point a gateway at it, and each message is listed, checked and drawn as it arrives. None is passed on.</source>
        <translation>Das Programm arbeitet als SMS-Zentrale. Richten Sie ein Gateway darauf, und jede Nachricht wird beim Eintreffen aufgelistet, geprüft und gezeichnet. Keine wird weitergeleitet.</translation>
    </message>
    <message>
        <source>Only programs on this computer can connect, with any system ID and password.</source>
        <translation>Nur Programme auf diesem Rechner können sich verbinden, mit beliebiger System-ID und beliebigem Passwort.</translation>
    </message>
    <message>
        <source>A gateway must give this password, with any system ID. SMPP does not encrypt it.</source>
        <translation>Ein Gateway muss dieses Passwort angeben, mit beliebiger System-ID. SMPP verschlüsselt es nicht.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ListenerBar</name>
    <message>
        <source>Show Messages</source>
        <translation>Nachrichten zeigen</translation>
    </message>
    <message>
        <source>Save PDUs…</source>
        <translation>PDUs speichern…</translation>
    </message>
    <message>
        <source>Received over SMPP</source>
        <translation>Per SMPP empfangen</translation>
    </message>
    <message>
        <source>Save the Received PDUs</source>
        <translation>Empfangene PDUs speichern</translation>
    </message>
    <message>
        <source>received</source>
        <translation>empfangen</translation>
    </message>
    <message numerus="yes">
        <source>Saved %n PDU(s).</source>
        <translation>
            <numerusform>%n PDU gespeichert.</numerusform>
            <numerusform>%n PDUs gespeichert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped, since the list is full</source>
        <translation>Beendet, da die Liste voll ist</translation>
    </message>
    <message>
        <source>Not listening</source>
        <translation>Kein Empfang</translation>
    </message>
    <message>
        <source>Listening on %1</source>
        <translation>Empfang auf %1</translation>
    </message>
    <message numerus="yes">
        <source>%n peer(s) bound</source>
        <translation>
            <numerusform>%n Gegenstelle angemeldet</numerusform>
            <numerusform>%n Gegenstellen angemeldet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n message(s)</source>
        <translation>
            <numerusform>%n Nachricht</numerusform>
            <numerusform>%n Nachrichten</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Lis&amp;ten for SMPP Messages…</source>
        <translation>Per S&amp;MPP empfangen…</translation>
    </message>
</context>
<context>
    <name>ems::ui::MainWindow</name>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>F&amp;ormat</source>
        <translation>F&amp;ormat</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>O&amp;bject</source>
        <translation>Ob&amp;jekt</translation>
    </message>
    <message>
        <source>Me&amp;ssage</source>
        <translation>&amp;Nachricht</translation>
    </message>
    <message>
        <source>E&amp;xperiment</source>
        <translation>E&amp;xperiment</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Lernen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About EMS Composer</source>
        <translation>Über &amp;EMS Composer</translation>
    </message>
    <message>
        <source>&amp;Options…</source>
        <translation>&amp;Optionen…</translation>
    </message>
    <message>
        <source>Ctrl+,</source>
        <translation>Ctrl+,</translation>
    </message>
    <message>
        <source>&amp;Journey…</source>
        <translation>&amp;Versandweg…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+J</source>
        <translation>Ctrl+Shift+J</translation>
    </message>
    <message>
        <source>%1[*] – EMS Composer</source>
        <translation>%1[*] – EMS Composer</translation>
    </message>
    <message>
        <source>About EMS Composer</source>
        <translation>Über EMS Composer</translation>
    </message>
    <message>
        <source>EMS Composer %1

Writes and explains rich SMS: the Enhanced Messaging Service of 3GPP TS 23.040.

Free software under the MIT licence.</source>
        <translation>EMS Composer %1

Schreibt und erklärt multimediale SMS: den Enhanced Messaging Service nach 3GPP TS 23.040.

Freie Software unter der MIT-Lizenz.</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>Fens&amp;ter</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Ne&amp;ues Fenster</translation>
    </message>
    <message>
        <source>Ctrl+Alt+N</source>
        <translation>Ctrl+Alt+N</translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation>Fens&amp;ter schließen</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
</context>
<context>
    <name>ems::ui::ManualBrowser</name>
    <message>
        <source>Page of the manual</source>
        <translation>Seite des Handbuchs</translation>
    </message>
</context>
<context>
    <name>ems::ui::ManualEditBar</name>
    <message>
        <source>&lt;b&gt;Hand-made PDUs.&lt;/b&gt; Handset, copy, export and send use these bytes, until you edit the message above.</source>
        <translation>&lt;b&gt;Manuell bearbeitete PDUs.&lt;/b&gt; Handy, Kopieren, Export und Senden nutzen diese Bytes, bis Sie die Nachricht oben ändern.</translation>
    </message>
    <message>
        <source>Go Back</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Discard all hand edits; this too can be undone</source>
        <translation>Alle manuellen Änderungen verwerfen; auch das lässt sich rückgängig machen</translation>
    </message>
    <message>
        <source>&lt;b&gt;Encoded again&lt;/b&gt;, without the hand edits. Undo brings them back.</source>
        <translation>&lt;b&gt;Neu kodiert&lt;/b&gt;, ohne die manuellen Änderungen. „Rückgängig“ holt sie zurück.</translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyClipboard</name>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyEditor</name>
    <message>
        <source>Melody</source>
        <translation>Melodie</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Problem with the sound</source>
        <translation>Problem mit dem Klang</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Piano &amp;Roll</source>
        <translation>&amp;Pianorolle</translation>
    </message>
    <message>
        <source>iMelody Te&amp;xt</source>
        <translation>iMelody-Te&amp;xt</translation>
    </message>
    <message>
        <source>Size check</source>
        <translation>Größenprüfung</translation>
    </message>
    <message>
        <source>The melody is empty. Add a note before it can be used.</source>
        <translation>Die Melodie ist leer. Fügen Sie eine Note hinzu, um sie verwenden zu können.</translation>
    </message>
    <message>
        <source>Fits basic EMS: the text takes %1 of %2 octets.</source>
        <translation>Passt in Basis-EMS: Der Text belegt %1 von %2 Oktetten.</translation>
    </message>
    <message>
        <source>Too long for one basic EMS sound: the text takes %1 octets, %2 more than %3.</source>
        <translation>Zu lang für einen Basis-EMS-Klang: Der Text belegt %1 Oktette, %2 mehr als %3.</translation>
    </message>
    <message>
        <source>A–G add notes, R a rest; 0–5 set the length, ↑ ↓ the pitch; Space plays</source>
        <translation>A–G: Noten (B für H), R: Pause, 0–5: Länge, ↑ ↓: Tonhöhe, Leertaste spielt ab</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) selected</source>
        <translation>
            <numerusform>%n Element ausgewählt</numerusform>
            <numerusform>%n Elemente ausgewählt</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing after an endless repeat is heard</source>
        <translation>Nach einer Endloswiederholung ist nichts mehr zu hören</translation>
    </message>
    <message>
        <source>The text has an error. Correct it before the melody can be used.</source>
        <translation>Der Text enthält einen Fehler. Beheben Sie ihn, um die Melodie verwenden zu können.</translation>
    </message>
    <message>
        <source>About the paste</source>
        <translation>Hinweis zum Einfügen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>&amp;Bar:</source>
        <translation>T&amp;akt:</translation>
    </message>
    <message>
        <source>Beats in a bar</source>
        <translation>Schläge pro Takt</translation>
    </message>
    <message>
        <source>Beats in a bar. Bars are only a guide, and are not sent.</source>
        <translation>Schläge pro Takt. Takte dienen nur der Orientierung und werden nicht gesendet.</translation>
    </message>
    <message>
        <source>In the pasted text: %1</source>
        <translation>Im eingefügten Text: %1</translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Und %n weiterer Hinweis.</numerusform>
            <numerusform>Und %n weitere Hinweise.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyTextEdit</name>
    <message>
        <source>iMelody text</source>
        <translation>iMelody-Text</translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyTextPanel</name>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Put the cursor there</source>
        <translation>Cursor dorthin setzen</translation>
    </message>
    <message>
        <source>Problems of the text</source>
        <translation>Probleme des Textes</translation>
    </message>
    <message>
        <source>Octave reading</source>
        <translation>Lesart der Oktaven</translation>
    </message>
    <message>
        <source>Players differ on how far an octave prefix such as *5 reaches, and this text can be read both ways. An edited melody is written so that both agree.</source>
        <translation>Player sind uneins, wie weit ein Oktavpräfix wie *5 gilt, und dieser Text lässt beide Lesarten zu. Eine bearbeitete Melodie wird so geschrieben, dass beide übereinstimmen.</translation>
    </message>
    <message>
        <source>&amp;Octave prefix:</source>
        <translation>Oktavprä&amp;fix:</translation>
    </message>
    <message>
        <source>Carries on</source>
        <translation>Gilt weiter</translation>
    </message>
    <message>
        <source>For one note</source>
        <translation>Für eine Note</translation>
    </message>
    <message>
        <source>%1 (guessed)</source>
        <translation>%1 (vermutet)</translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyTransportBar</name>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Play from the cursor</source>
        <translation>Ab dem Cursor abspielen</translation>
    </message>
    <message>
        <source>From Cursor</source>
        <translation>Ab Cursor</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Switched on</source>
        <translation>Eingeschaltet</translation>
    </message>
    <message>
        <source>● LED</source>
        <translation>● LED</translation>
    </message>
    <message>
        <source>● Vibration</source>
        <translation>● Vibration</translation>
    </message>
    <message>
        <source>● Backlight</source>
        <translation>● Beleuchtung</translation>
    </message>
    <message>
        <source>Endless</source>
        <translation>Endlos</translation>
    </message>
</context>
<context>
    <name>ems::ui::MergeActions</name>
    <message>
        <source>Man&amp;y Recipients…</source>
        <translation>&amp;Viele Empfänger…</translation>
    </message>
    <message>
        <source>Open Spreadsheet</source>
        <translation>Tabelle öffnen</translation>
    </message>
    <message>
        <source>Spreadsheets saved as CSV</source>
        <translation>Als CSV gespeicherte Tabellen</translation>
    </message>
    <message>
        <source>Export as %1</source>
        <translation>Exportieren als %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::MessageDocument</name>
    <message>
        <source>message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Gespeichert.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Es wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
</context>
<context>
    <name>ems::ui::MessageEditor</name>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>Write a message, drop a picture here, or paste PDUs with Ctrl+Shift+V.</source>
        <translation>Schreiben Sie eine Nachricht, ziehen Sie ein Bild hierher oder fügen Sie PDUs mit Strg+Umschalt+V ein.</translation>
    </message>
</context>
<context>
    <name>ems::ui::MessageList</name>
    <message>
        <source>Search the messages</source>
        <translation>Nachrichten durchsuchen</translation>
    </message>
    <message>
        <source>Search text or address</source>
        <translation>Text oder Adresse suchen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Bad lines</source>
        <translation>Unlesbare Zeilen</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Nachrichten</translation>
    </message>
    <message>
        <source>%1 of %2 parts</source>
        <translation>%1 von %2 Teilen</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>%L1 found</source>
        <translation>%L1 gefunden</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Sortieren</translation>
    </message>
    <message>
        <source>Descending</source>
        <translation>Absteigend</translation>
    </message>
    <message>
        <source>No report is tied to this message</source>
        <translation>Zu dieser Nachricht gehört kein Bericht</translation>
    </message>
    <message>
        <source>Go to what this reports on, at %1</source>
        <translation>Zur zugehörigen Nachricht, bei %1</translation>
    </message>
    <message>
        <source>Go to its last report, at %1</source>
        <translation>Zum letzten Bericht, bei %1</translation>
    </message>
    <message>
        <source>Connections</source>
        <translation>Verbindungen</translation>
    </message>
</context>
<context>
    <name>ems::ui::MessageModel</name>
    <message>
        <source>%1 of %2 parts</source>
        <translation>%1 von %2 Teilen</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n Teil</numerusform>
            <numerusform>%n Teile</numerusform>
        </translation>
    </message>
    <message>
        <source>missing: %1</source>
        <translation>fehlt: %1</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Packet</source>
        <translation>Paket</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>packet %1</source>
        <translation>Paket %1</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>For %1, part %2</source>
        <translation>Zu %1, Teil %2</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Zu %1</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
</context>
<context>
    <name>ems::ui::MidiPanel</name>
    <message>
        <source>Raise</source>
        <translation>Höher</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Tiefer</translation>
    </message>
    <message>
        <source>Com&amp;pute MIP</source>
        <translation>MI&amp;P berechnen</translation>
    </message>
    <message>
        <source>Make a &amp;Melody</source>
        <translation>&amp;Melodie erzeugen</translation>
    </message>
    <message>
        <source>MIDI</source>
        <translation>MIDI</translation>
    </message>
    <message>
        <source>A handset short of voices plays the c&amp;hannels from the top down. Drag a channel to move it, untick it to drop it, or drag over the notes to trim.</source>
        <translation>Ein Handy mit zu wenigen Stimmen spielt die &amp;Kanäle von oben nach unten. Ziehen verschiebt einen Kanal, ohne Häkchen entfällt er; Ziehen über die Noten kürzt.</translation>
    </message>
    <message>
        <source>Back to &amp;MIDI</source>
        <translation>Zurück zu &amp;MIDI</translation>
    </message>
    <message>
        <source>Make a melody</source>
        <translation>Melodie erzeugen</translation>
    </message>
    <message>
        <source>Back to MIDI</source>
        <translation>Zurück zu MIDI</translation>
    </message>
    <message>
        <source>As a melod&amp;y</source>
        <translation>A&amp;ls Melodie</translation>
    </message>
    <message>
        <source>On a ha&amp;ndset</source>
        <translation>Auf einem Ha&amp;ndy</translation>
    </message>
    <message>
        <source>The file follows the guidelines of TS 23.040 annex H.</source>
        <translation>Die Datei folgt den Richtlinien von TS 23.040, Anhang H.</translation>
    </message>
    <message>
        <source>Compute MIP</source>
        <translation>MIP berechnen</translation>
    </message>
    <message>
        <source>Write a MIP message, which tells a handset this order of the channels and the voices that they need</source>
        <translation>Eine MIP-Nachricht für diese Reihenfolge schreiben, mit den Stimmen, die die Noten brauchen</translation>
    </message>
    <message>
        <source>Cut the end, and drop channels from the bottom up, until the sound fits</source>
        <translation>Das Ende kürzen und Kanäle von unten her weglassen, bis der Klang passt</translation>
    </message>
    <message>
        <source>Send the top voice of the selected channel as an iMelody, in place of the MIDI file</source>
        <translation>Die Oberstimme des ausgewählten Kanals als iMelody statt der MIDI-Datei senden</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Priority:</source>
        <translation>Priorität:</translation>
    </message>
    <message>
        <source>&amp;Trim:</source>
        <translation>Kü&amp;rzen:</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>One voice:</source>
        <translation>Einstimmig:</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Change Priority</source>
        <translation>Priorität ändern</translation>
    </message>
    <message>
        <source>Drop Channel</source>
        <translation>Kanal weglassen</translation>
    </message>
    <message>
        <source>Keep Channel</source>
        <translation>Kanal behalten</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Kürzen</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
</context>
<context>
    <name>ems::ui::MidiPlaybackBar</name>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Vibrating</source>
        <translation>Vibriert</translation>
    </message>
    <message>
        <source>Listen as</source>
        <translation>Anhören als</translation>
    </message>
    <message>
        <source>Any number of voices</source>
        <translation>Beliebig viele Stimmen</translation>
    </message>
    <message numerus="yes">
        <source>Handset with %n voice(s)</source>
        <translation>
            <numerusform>Handy mit %n Stimme</numerusform>
            <numerusform>Handy mit %n Stimmen</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Listen as:</source>
        <translation>An&amp;hören als:</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Anhalten</translation>
    </message>
</context>
<context>
    <name>ems::ui::NokiaDialog</name>
    <message>
        <source>Nokia Message</source>
        <translation>Nokia-Nachricht</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>A&amp;rt</translation>
    </message>
    <message>
        <source>&amp;Country code (MCC)</source>
        <translation>&amp;Ländercode (MCC)</translation>
    </message>
    <message>
        <source>Three digits, such as 244</source>
        <translation>Drei Ziffern, z. B. 244</translation>
    </message>
    <message>
        <source>&amp;Network code (MNC)</source>
        <translation>&amp;Netzcode (MNC)</translation>
    </message>
    <message>
        <source>Two or three digits, such as 05</source>
        <translation>Zwei oder drei Ziffern, z. B. 05</translation>
    </message>
    <message>
        <source>&amp;Full header, which makes a 72×14 logo two segments</source>
        <translation>&amp;Voller Header; ein 72×14-Logo braucht dann zwei Segmente</translation>
    </message>
    <message>
        <source>Na&amp;me</source>
        <translation>Na&amp;me</translation>
    </message>
    <message>
        <source>The tone is &amp;played, and not kept</source>
        <translation>Klingelton nur ab&amp;spielen, nicht speichern</translation>
    </message>
    <message>
        <source>Use pa&amp;tterns even where the tone fits one segment</source>
        <translation>&amp;Patterns auch, wenn der Ton in ein Segment passt</translation>
    </message>
    <message>
        <source>&amp;Unicode text even where Latin-1 would do</source>
        <translation>&amp;Unicode-Text auch, wenn Latin-1 genügt</translation>
    </message>
    <message>
        <source>Send a &amp;grey picture as two planes</source>
        <translation>&amp;Graustufenbild als zwei Ebenen senden</translation>
    </message>
    <message>
        <source>&amp;Addressing</source>
        <translation>A&amp;dressierung</translation>
    </message>
    <message>
        <source>Ports in the header</source>
        <translation>Ports im Header</translation>
    </message>
    <message>
        <source>Text header (//SCK)</source>
        <translation>Text-Header (//SCK)</translation>
    </message>
    <message>
        <source>Keyword, for settings and notifications</source>
        <translation>Schlüsselwort, für Einstellungen und Benachrichtigungen</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Show the password (Ctrl+R)</source>
        <translation>Passwort zeigen (Strg+R)</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Send it empty, to clear the setting on the handset (Ctrl+L)</source>
        <translation>Leer senden, um die Einstellung im Handy zu löschen (Strg+L)</translation>
    </message>
    <message>
        <source>Sent empty: clears the setting</source>
        <translation>Leer gesendet: löscht die Einstellung</translation>
    </message>
    <message>
        <source>Work it out from</source>
        <translation>Berechnen aus</translation>
    </message>
    <message>
        <source>user@host:port</source>
        <translation>Benutzer@Host:Port</translation>
    </message>
</context>
<context>
    <name>ems::ui::NokiaForm</name>
    <message>
        <source>Other fields</source>
        <translation>Weitere Felder</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Add Another</source>
        <translation>Eintrag hinzufügen</translation>
    </message>
    <message>
        <source>%1: a further entry needs “%2”, which is what starts it.</source>
        <translation>%1: Ein weiterer Eintrag braucht „%2“, denn damit beginnt er.</translation>
    </message>
</context>
<context>
    <name>ems::ui::NoteInput</name>
    <message>
        <source>Insert</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponieren</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Wiederholung</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
</context>
<context>
    <name>ems::ui::NoteTools</name>
    <message>
        <source>Length:</source>
        <translation>Länge:</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Whole note</source>
        <translation>Ganze Note</translation>
    </message>
    <message>
        <source>Half note</source>
        <translation>Halbe Note</translation>
    </message>
    <message>
        <source>Quarter note</source>
        <translation>Viertelnote</translation>
    </message>
    <message>
        <source>Eighth note</source>
        <translation>Achtelnote</translation>
    </message>
    <message>
        <source>Sixteenth note</source>
        <translation>Sechzehntelnote</translation>
    </message>
    <message>
        <source>Thirty-second note</source>
        <translation>Zweiunddreißigstelnote</translation>
    </message>
    <message>
        <source>Dot</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Dotted: half as long again</source>
        <translation>Punktiert: um die Hälfte länger</translation>
    </message>
    <message>
        <source>Double Dot</source>
        <translation>Zwei Punkte</translation>
    </message>
    <message>
        <source>Double dotted: 7/4 as long</source>
        <translation>Doppelt punktiert: 7/4 der Länge</translation>
    </message>
    <message>
        <source>Triplet</source>
        <translation>Triole</translation>
    </message>
    <message>
        <source>Triplet: 2/3 as long</source>
        <translation>Triole: 2/3 der Länge</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Insert a rest</source>
        <translation>Pause einfügen</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Schalten</translation>
    </message>
    <message>
        <source>Volume Change</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponieren</translation>
    </message>
    <message>
        <source>Up a Semitone</source>
        <translation>Halbton höher</translation>
    </message>
    <message>
        <source>Down a Semitone</source>
        <translation>Halbton tiefer</translation>
    </message>
    <message>
        <source>Up an Octave</source>
        <translation>Oktave höher</translation>
    </message>
    <message>
        <source>Down an Octave</source>
        <translation>Oktave tiefer</translation>
    </message>
    <message>
        <source>Whole Tune Up a Semitone</source>
        <translation>Ganze Melodie einen Halbton höher</translation>
    </message>
    <message>
        <source>Whole Tune Down a Semitone</source>
        <translation>Ganze Melodie einen Halbton tiefer</translation>
    </message>
    <message>
        <source>Whole Tune Up an Octave</source>
        <translation>Ganze Melodie eine Oktave höher</translation>
    </message>
    <message>
        <source>Whole Tune Down an Octave</source>
        <translation>Ganze Melodie eine Oktave tiefer</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Ansicht verkleinern</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Ansicht vergrößern</translation>
    </message>
    <message>
        <source>Move Earlier</source>
        <translation>Nach vorn verschieben</translation>
    </message>
    <message>
        <source>Move Later</source>
        <translation>Nach hinten verschieben</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Paste notes, iMelody or RTTTL</source>
        <translation>Noten, iMelody oder RTTTL einfügen</translation>
    </message>
</context>
<context>
    <name>ems::ui::NoticeBar</name>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Und noch %n.</numerusform>
            <numerusform>Und %n weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>ems::ui::ObjectActions</name>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Bearbeiten…</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportieren…</translation>
    </message>
    <message>
        <source>Open &amp;Link…</source>
        <translation>Li&amp;nk öffnen…</translation>
    </message>
    <message>
        <source>Move &amp;Back</source>
        <translation>Nach l&amp;inks</translation>
    </message>
    <message>
        <source>Move &amp;On</source>
        <translation>Nach &amp;rechts</translation>
    </message>
    <message>
        <source>&amp;Prompt the Receiver</source>
        <translation>E&amp;mpfänger fragen</translation>
    </message>
    <message>
        <source>May Be &amp;Forwarded</source>
        <translation>&amp;Weiterleiten erlaubt</translation>
    </message>
    <message>
        <source>&amp;Coding</source>
        <translation>&amp;Codierung</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automatisch</translation>
    </message>
    <message>
        <source>&amp;Basic EMS</source>
        <translation>&amp;Basis-EMS</translation>
    </message>
    <message>
        <source>&amp;Extended Object</source>
        <translation>&amp;Erweitertes Objekt</translation>
    </message>
    <message>
        <source>Export Object</source>
        <translation>Objekt exportieren</translation>
    </message>
</context>
<context>
    <name>ems::ui::ObjectDialog</name>
    <message>
        <source>The rest of the message</source>
        <translation>Der Rest der Nachricht</translation>
    </message>
</context>
<context>
    <name>ems::ui::OriginalActions</name>
    <message>
        <source>C&amp;rop, Resize or Reduce…</source>
        <translation>&amp;Zuschneiden, skalieren oder reduzieren…</translation>
    </message>
    <message>
        <source>Or&amp;iginal</source>
        <translation>Ori&amp;ginal</translation>
    </message>
    <message>
        <source>&amp;Import Again…</source>
        <translation>Erneut &amp;importieren…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Remove &amp;All from the Document</source>
        <translation>&amp;Alle aus dem Dokument entfernen</translation>
    </message>
    <message numerus="yes">
        <source>Removed %n original(s).</source>
        <translation>
            <numerusform>%n Original entfernt.</numerusform>
            <numerusform>%n Originale entfernt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The document has no originals.</source>
        <translation>Das Dokument hat keine Originale.</translation>
    </message>
</context>
<context>
    <name>ems::ui::OverviewPanel</name>
    <message>
        <source>&amp;Go to</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>%1 of %2 octets. %3</source>
        <translation>%1 von %2 Oktetten. %3</translation>
    </message>
</context>
<context>
    <name>ems::ui::OverviewView</name>
    <message>
        <source>All segments</source>
        <translation>Alle Segmente</translation>
    </message>
    <message>
        <source>There are no segments until this is fixed. F8 shows the problems and their fixes.</source>
        <translation>Bis das behoben ist, gibt es keine Segmente. F8 zeigt die Probleme und ihre Lösungen.</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlt</translation>
    </message>
</context>
<context>
    <name>ems::ui::PackingChart</name>
    <message>
        <source>End of the header</source>
        <translation>Ende des Headers</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllbits</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>Septets</source>
        <translation>Septette</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Oktette</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
</context>
<context>
    <name>ems::ui::Pane</name>
    <message>
        <source>Maximise this pane</source>
        <translation>Diesen Bereich maximieren</translation>
    </message>
    <message>
        <source>Hide this pane</source>
        <translation>Diesen Bereich ausblenden</translation>
    </message>
    <message>
        <source>Show the other panes again</source>
        <translation>Die anderen Bereiche wieder zeigen</translation>
    </message>
</context>
<context>
    <name>ems::ui::PaneArea</name>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>Handset</source>
        <translation>Handy</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Oktette</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
</context>
<context>
    <name>ems::ui::PduEditActions</name>
    <message>
        <source>&amp;Type over Octets</source>
        <translation>&amp;Oktette überschreiben</translation>
    </message>
    <message>
        <source>Type two hex digits for each octet.</source>
        <translation>Tippen Sie zwei Hex-Ziffern je Oktett.</translation>
    </message>
    <message>
        <source>Edit Field &amp;Value</source>
        <translation>Feld&amp;wert bearbeiten</translation>
    </message>
    <message>
        <source>Ctrl+Shift+H</source>
        <translation>Ctrl+Shift+H</translation>
    </message>
    <message>
        <source>Select a field whose value can be typed.</source>
        <translation>Wählen Sie ein Feld, dessen Wert sich eingeben lässt.</translation>
    </message>
    <message>
        <source>&amp;Insert Octet Before</source>
        <translation>Oktett da&amp;vor einfügen</translation>
    </message>
    <message>
        <source>Insert Octet &amp;After</source>
        <translation>Oktett da&amp;nach einfügen</translation>
    </message>
    <message>
        <source>De&amp;lete Octets</source>
        <translation>Oktette &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Drop Segment</source>
        <translation>Segment &amp;entfernen</translation>
    </message>
    <message>
        <source>Ctrl+Del</source>
        <translation>Ctrl+Del</translation>
    </message>
    <message>
        <source>The only PDU cannot be dropped.</source>
        <translation>Die einzige PDU lässt sich nicht entfernen.</translation>
    </message>
    <message>
        <source>D&amp;uplicate Segment</source>
        <translation>Segment &amp;duplizieren</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Arrive &amp;Earlier</source>
        <translation>&amp;Früher ankommen</translation>
    </message>
    <message>
        <source>Ctrl+Left</source>
        <translation>Ctrl+Left</translation>
    </message>
    <message>
        <source>This PDU arrives first.</source>
        <translation>Diese PDU kommt als erste an.</translation>
    </message>
    <message>
        <source>Arrive Late&amp;r</source>
        <translation>&amp;Später ankommen</translation>
    </message>
    <message>
        <source>Ctrl+Right</source>
        <translation>Ctrl+Right</translation>
    </message>
    <message>
        <source>This PDU arrives last.</source>
        <translation>Diese PDU kommt als letzte an.</translation>
    </message>
    <message>
        <source>&amp;Go Back: Discard Hand Edits</source>
        <translation>&amp;Zurücksetzen: manuelle Änderungen verwerfen</translation>
    </message>
    <message>
        <source>Take What the &amp;Handset Shows into the Editor</source>
        <translation>Anzeige des &amp;Handys in den Editor übernehmen</translation>
    </message>
    <message>
        <source>The editor holds that message already.</source>
        <translation>Der Editor enthält diese Nachricht bereits.</translation>
    </message>
    <message>
        <source>Select an octet first.</source>
        <translation>Wählen Sie zuerst ein Oktett.</translation>
    </message>
    <message>
        <source>A PDU needs at least one octet; drop the segment instead.</source>
        <translation>Eine PDU braucht mindestens ein Oktett; entfernen Sie stattdessen das Segment.</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
</context>
<context>
    <name>ems::ui::PduTypeForm</name>
    <message>
        <source>First &amp;message reference</source>
        <translation>Erste Nachrichten&amp;referenz</translation>
    </message>
    <message>
        <source>Re&amp;ject duplicates</source>
        <translation>Dupli&amp;kate abweisen</translation>
    </message>
    <message>
        <source>T&amp;ime stamp</source>
        <translation>&amp;Zeitstempel</translation>
    </message>
    <message>
        <source>St&amp;atus</source>
        <translation>St&amp;atus</translation>
    </message>
    <message>
        <source>&amp;Message reference</source>
        <translation>Nachrichten&amp;referenz</translation>
    </message>
    <message>
        <source>&amp;Discharge time</source>
        <translation>Abschlussze&amp;it</translation>
    </message>
    <message>
        <source>Answers a command</source>
        <translation>Beantwortet einen Befehl</translation>
    </message>
    <message>
        <source>Always send the parameter indicator</source>
        <translation>Parameterindikator immer senden</translation>
    </message>
    <message>
        <source>Comm&amp;and</source>
        <translation>Be&amp;fehl</translation>
    </message>
    <message>
        <source>Acts on &amp;message</source>
        <translation>Bet&amp;rifft Nachricht</translation>
    </message>
    <message>
        <source>&amp;Its own reference</source>
        <translation>E&amp;igene Referenz</translation>
    </message>
    <message>
        <source>The content is sent as the command&apos;s data, in octets.</source>
        <translation>Der Inhalt wird als Befehlsdaten gesendet, in Oktetten.</translation>
    </message>
    <message>
        <source>&amp;Message identifier</source>
        <translation>Nachrichten&amp;kennung</translation>
    </message>
    <message>
        <source>The channel: handsets show those that they are set to.</source>
        <translation>Der Kanal: Handys zeigen die Kanäle, auf die sie eingestellt sind.</translation>
    </message>
    <message>
        <source>These three make the serial number %1.</source>
        <translation>Diese drei ergeben die Seriennummer %1.</translation>
    </message>
    <message>
        <source>Sc&amp;ope</source>
        <translation>&amp;Gebiet</translation>
    </message>
    <message>
        <source>Message co&amp;de</source>
        <translation>N&amp;achrichtencode</translation>
    </message>
    <message>
        <source>&amp;Update number</source>
        <translation>Update-Nu&amp;mmer</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Another, by its code</source>
        <translation>Andere, per Code</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>Sp&amp;rache</translation>
    </message>
    <message>
        <source>A language code has two letters.</source>
        <translation>Ein Sprachcode hat zwei Buchstaben.</translation>
    </message>
    <message>
        <source>&amp;ISO 639 code</source>
        <translation>&amp;ISO-639-Code</translation>
    </message>
    <message>
        <source>Such as uk</source>
        <translation>z. B. uk</translation>
    </message>
    <message>
        <source>&amp;Validity</source>
        <translation>&amp;Gültigkeit</translation>
    </message>
    <message>
        <source>Specific to the service centre</source>
        <translation>Vorgabe der SMS-Zentrale</translation>
    </message>
    <message>
        <source>For a period</source>
        <translation>Für eine Dauer</translation>
    </message>
    <message>
        <source>Until a time</source>
        <translation>Bis zu einem Zeitpunkt</translation>
    </message>
    <message>
        <source>Enhanced format</source>
        <translation>Erweitertes Format</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Counted in</source>
        <translation>Gezählt in</translation>
    </message>
    <message>
        <source>No period</source>
        <translation>Keine Dauer</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Seconds, up to 255</source>
        <translation>Sekunden, bis 255</translation>
    </message>
    <message>
        <source>Seconds, sent as a clock time</source>
        <translation>Sekunden, als Uhrzeit gesendet</translation>
    </message>
    <message>
        <source>One attempt only</source>
        <translation>Nur ein Versuch</translation>
    </message>
    <message>
        <source>More messages are &amp;waiting</source>
        <translation>&amp;Weitere Nachrichten warten</translation>
    </message>
    <message>
        <source>Forwarded, not to be forwarded a&amp;gain</source>
        <translation>Weiter&amp;geleitet, nicht erneut weiterleiten</translation>
    </message>
    <message>
        <source>&amp;Answer</source>
        <translation>&amp;Antwort</translation>
    </message>
    <message>
        <source>Accepted (RP-ACK)</source>
        <translation>Angenommen (RP-ACK)</translation>
    </message>
    <message>
        <source>Refused (RP-ERROR)</source>
        <translation>Abgelehnt (RP-ERROR)</translation>
    </message>
    <message>
        <source>&amp;Failure cause</source>
        <translation>&amp;Fehlerursache</translation>
    </message>
    <message>
        <source>Send the protocol identifier even if it is 0</source>
        <translation>Protokollkennung auch bei 0 senden</translation>
    </message>
    <message>
        <source>Send the coding scheme even if it is 0</source>
        <translation>Codierungsschema auch bei 0 senden</translation>
    </message>
    <message>
        <source>Send the user data length even if it is 0</source>
        <translation>Nutzdatenlänge auch bei 0 senden</translation>
    </message>
    <message>
        <source>Reserved bits</source>
        <translation>Reservierte Bits</translation>
    </message>
    <message>
        <source>Extension octets</source>
        <translation>Erweiterungsoktette</translation>
    </message>
    <message>
        <source>Additional octets</source>
        <translation>Zusätzliche Oktette</translation>
    </message>
</context>
<context>
    <name>ems::ui::PianoRoll</name>
    <message>
        <source>Piano roll</source>
        <translation>Pianorolle</translation>
    </message>
    <message>
        <source>The piano roll is updated again once the text has no error.</source>
        <translation>Die Rolle folgt wieder, sobald der Text fehlerfrei ist.</translation>
    </message>
    <message>
        <source>Rests</source>
        <translation>Pausen</translation>
    </message>
    <message>
        <source>Click here to add a note, type the letters A to G, or paste an RTTTL ringtone.</source>
        <translation>Klicken Sie hier für eine Note, tippen Sie A bis G (B für H) oder fügen Sie einen RTTTL-Klingelton ein.</translation>
    </message>
</context>
<context>
    <name>ems::ui::PictureChart</name>
    <message>
        <source>Frame %1 of %2</source>
        <translation>Frame %1 von %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::PictureImportDialog</name>
    <message>
        <source>Import Animation</source>
        <translation>Animation importieren</translation>
    </message>
    <message>
        <source>Import Picture</source>
        <translation>Bild importieren</translation>
    </message>
    <message>
        <source>Drag to crop. Arrow keys move the crop, with Shift they resize it, with Ctrl by single pixels. Home takes the whole picture.</source>
        <translation>Zum Zuschneiden ziehen. Pfeiltasten verschieben den Ausschnitt, mit Umschalt ändern sie die Größe, mit Strg pixelweise. Pos1 wählt das ganze Bild.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Sou&amp;rce</source>
        <translation>&amp;Quelle</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Whole &amp;Picture</source>
        <translation>Gan&amp;zes Bild</translation>
    </message>
    <message>
        <source>Whole picture</source>
        <translation>Ganzes Bild</translation>
    </message>
    <message>
        <source>Remove the crop</source>
        <translation>Ausschnitt aufheben</translation>
    </message>
    <message>
        <source>Find the size, depth and dithering that look best in this many segments</source>
        <translation>Größe, Farbtiefe und Dithering finden, die in so vielen Segmenten am besten aussehen</translation>
    </message>
    <message>
        <source>Conversion</source>
        <translation>Umwandlung</translation>
    </message>
    <message>
        <source>Converting…</source>
        <translation>Umwandeln…</translation>
    </message>
    <message>
        <source>%1×%2</source>
        <translation>%1×%2</translation>
    </message>
    <message>
        <source>Drag over the picture to crop it.</source>
        <translation>Zum Zuschneiden über das Bild ziehen.</translation>
    </message>
    <message>
        <source>Cropped to %1×%2 at %3, %4</source>
        <translation>Ausschnitt %1×%2 bei %3, %4</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n frame(s)</source>
        <translation>
            <numerusform>%1, %n Frame</numerusform>
            <numerusform>%1, %n Frames</numerusform>
        </translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>As a pict&amp;ure</source>
        <translation>A&amp;ls Bild</translation>
    </message>
    <message>
        <source>As a drawi&amp;ng</source>
        <translation>Als Zeich&amp;nung</translation>
    </message>
    <message>
        <source>Traced into outlines of a few colours, at the same cost</source>
        <translation>In Umrisse weniger Farben nachgezeichnet, zu gleichen Kosten</translation>
    </message>
    <message>
        <source>Traced drawing</source>
        <translation>Nachgezeichnete Zeichnung</translation>
    </message>
    <message>
        <source>Show at the handset’s si&amp;ze</source>
        <translation>In Hand&amp;ygröße zeigen</translation>
    </message>
    <message>
        <source>Fit for e&amp;very receiver</source>
        <translation>Für &amp;jeden Empfänger einpassen</translation>
    </message>
    <message>
        <source>Keep within the 8 uncompressed segments that every receiver of extended EMS must take</source>
        <translation>In den 8 unkomprimierten Segmenten bleiben, die jeder Empfänger von erweitertem EMS annehmen muss</translation>
    </message>
    <message>
        <source>Let &amp;Fit Choose</source>
        <translation>Automat&amp;isch wählen</translation>
    </message>
    <message>
        <source>Tracing…</source>
        <translation>Wird nachgezeichnet…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Farbtiefe</translation>
    </message>
    <message>
        <source>Dithering</source>
        <translation>Dithering</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Fit keeps: %1</source>
        <translation>Einpassen behält: %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::PixelEditor</name>
    <message>
        <source>Pixel Editor[*]</source>
        <translation>Pixeleditor[*]</translation>
    </message>
    <message>
        <source>&amp;All frames</source>
        <translation>A&amp;lle Frames</translation>
    </message>
    <message>
        <source>%1×%2</source>
        <translation>%1×%2</translation>
    </message>
    <message>
        <source>Brush size ([ and ])</source>
        <translation>Pinselgröße ([ und ])</translation>
    </message>
    <message>
        <source>%1 px</source>
        <translation>%1 px</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spiegeln</translation>
    </message>
    <message>
        <source>&amp;Brush</source>
        <translation>&amp;Pinsel</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>How long each frame shows. Basic EMS has only the handset&apos;s pace.</source>
        <translation>Wie lange jeder Frame erscheint. Basis-EMS kennt nur das Tempo des Handys.</translation>
    </message>
    <message>
        <source>&amp;Depth</source>
        <translation>Farb&amp;tiefe</translation>
    </message>
    <message>
        <source>De&amp;lay</source>
        <translation>&amp;Dauer</translation>
    </message>
    <message>
        <source>&amp;Repeat</source>
        <translation>Du&amp;rchläufe</translation>
    </message>
    <message>
        <source>Draw with the mouse, or with the arrow keys and Space.</source>
        <translation>Zeichnen Sie mit der Maus oder mit Pfeiltasten und Leertaste.</translation>
    </message>
    <message>
        <source>Change Delay</source>
        <translation>Dauer ändern</translation>
    </message>
    <message>
        <source>Change Repeat</source>
        <translation>Durchläufe ändern</translation>
    </message>
    <message>
        <source>The text is not in the picture yet. A click in the picture places it.</source>
        <translation>Der Text ist noch nicht im Bild. Ein Klick ins Bild setzt ihn ein.</translation>
    </message>
    <message>
        <source>&amp;Leave It Out</source>
        <translation>Weg&amp;lassen</translation>
    </message>
</context>
<context>
    <name>ems::ui::PredefinedPicker</name>
    <message>
        <source>Predefined Sound</source>
        <translation>Vordefinierter Klang</translation>
    </message>
    <message>
        <source>Predefined Animation</source>
        <translation>Vordefinierte Animation</translation>
    </message>
    <message>
        <source>Only its number is sent; each handset has its own rendering.</source>
        <translation>Nur die Nummer wird gesendet; jedes Handy hat seine eigene Fassung.</translation>
    </message>
    <message>
        <source>Choose a sound to hear it.</source>
        <translation>Wählen Sie einen Klang, um ihn zu hören.</translation>
    </message>
</context>
<context>
    <name>ems::ui::PreviewPanel</name>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Abspielen</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ansicht ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ansicht ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message numerus="yes">
        <source>And %n more, under Problems.</source>
        <translation>
            <numerusform>Und %n weiteres, unter Probleme.</numerusform>
            <numerusform>Und %n weitere, unter Probleme.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Left Soft Key</source>
        <translation>&amp;Linke Auswahltaste</translation>
    </message>
    <message>
        <source>Ctrl+F1</source>
        <translation>Ctrl+F1</translation>
    </message>
    <message>
        <source>Ctrl+F2</source>
        <translation>Ctrl+F2</translation>
    </message>
    <message>
        <source>&amp;Zoom to Fit</source>
        <translation>All&amp;es zeigen</translation>
    </message>
    <message>
        <source>Right Soft &amp;Key</source>
        <translation>Re&amp;chte Auswahltaste</translation>
    </message>
</context>
<context>
    <name>ems::ui::ProblemController</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>Keine Probleme.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
</context>
<context>
    <name>ems::ui::ProblemList</name>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Und noch %n.</numerusform>
            <numerusform>Und %n weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
</context>
<context>
    <name>ems::ui::ReadAsDialog</name>
    <message>
        <source>Read the &amp;whole file again in this way</source>
        <translation>Die &amp;ganze Datei auf diese Weise neu lesen</translation>
    </message>
    <message>
        <source>Read As</source>
        <translation>Lesen als</translation>
    </message>
    <message>
        <source>The octets do not say whether they start with the service centre’s address, nor which way they travel. &amp;Read the PDUs of this message as:</source>
        <translation>Den Oktetten ist nicht anzusehen, ob sie mit der Adresse der SMS-Zentrale beginnen und in welche Richtung sie gehen. Die PDUs dieser Nachricht &amp;lesen als:</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesart</translation>
    </message>
    <message>
        <source>Result for the selected PDU</source>
        <translation>Ergebnis für die gewählte PDU</translation>
    </message>
    <message>
        <source>Whatever fits each PDU best</source>
        <translation>Was zu jeder PDU am besten passt</translation>
    </message>
    <message>
        <source>Is valid</source>
        <translation>Fehlerfrei</translation>
    </message>
    <message>
        <source>&amp;Form:</source>
        <translation>&amp;Form:</translation>
    </message>
    <message>
        <source>Wra&amp;pper:</source>
        <translation>&amp;Hülle:</translation>
    </message>
    <message>
        <source>Whatever is recognised</source>
        <translation>Was erkannt wird</translation>
    </message>
    <message>
        <source>If “%1” was misread, say how it holds its PDUs, and it is read again.</source>
        <translation>Wurde „%1“ falsch gelesen, geben Sie an, wie die PDUs darin stehen; dann wird neu gelesen.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ReadProgressBar</name>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>Abbre&amp;chen</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
</context>
<context>
    <name>ems::ui::RecipientsDialog</name>
    <message>
        <source>&amp;Open Spreadsheet…</source>
        <translation>&amp;Tabelle öffnen…</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>Neu &amp;laden</translation>
    </message>
    <message>
        <source>Read the file again, after correcting it</source>
        <translation>Die Datei nach dem Korrigieren erneut lesen</translation>
    </message>
    <message>
        <source>&amp;Export As</source>
        <translation>&amp;Exportieren als</translation>
    </message>
    <message>
        <source>&amp;Send…</source>
        <translation>&amp;Senden…</translation>
    </message>
    <message>
        <source>Many Recipients</source>
        <translation>Viele Empfänger</translation>
    </message>
    <message>
        <source>Choose a column</source>
        <translation>Spalte wählen</translation>
    </message>
    <message>
        <source>All rows</source>
        <translation>Alle Zeilen</translation>
    </message>
    <message>
        <source>Rows with remarks</source>
        <translation>Zeilen mit Hinweisen</translation>
    </message>
    <message>
        <source>Rows with errors</source>
        <translation>Zeilen mit Fehlern</translation>
    </message>
    <message>
        <source>Phone &amp;numbers</source>
        <translation>Ruf&amp;nummern</translation>
    </message>
    <message>
        <source>S&amp;how</source>
        <translation>&amp;Zeigen</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>The message with its placeholders</source>
        <translation>Die Nachricht mit ihren Platzhaltern</translation>
    </message>
    <message>
        <source>Row %1 cannot be sent</source>
        <translation>Zeile %1 lässt sich nicht senden</translation>
    </message>
    <message numerus="yes">
        <source>Row %1: %n segment(s), %2</source>
        <translation>
            <numerusform>Zeile %1: %n Segment, %2</numerusform>
            <numerusform>Zeile %1: %n Segmente, %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Merging…</source>
        <translation>Nachrichten werden erzeugt…</translation>
    </message>
    <message>
        <source>There are no such rows.</source>
        <translation>Es gibt keine solchen Zeilen.</translation>
    </message>
    <message>
        <source>Choose above which column holds the phone numbers.</source>
        <translation>Wählen Sie oben, welche Spalte die Rufnummern enthält.</translation>
    </message>
    <message>
        <source>Open a spreadsheet that was saved as CSV. Each row below its header gets a message, at the phone number in the column “to”.</source>
        <translation>Öffnen Sie eine als CSV gespeicherte Tabelle. Jede Zeile unter der Kopfzeile erhält eine Nachricht, an die Rufnummer in der Spalte „to“.</translation>
    </message>
    <message>
        <source>This message is the same for everyone. To make it personal, type the name of a column into it, such as {{name}}.</source>
        <translation>Diese Nachricht ist für alle gleich. Um sie persönlich zu machen, schreiben Sie den Namen einer Spalte hinein, etwa {{name}}.</translation>
    </message>
    <message>
        <source>These placeholders are filled in from the columns of the same name: %1</source>
        <translation>Diese Platzhalter werden aus den gleichnamigen Spalten gefüllt: %1</translation>
    </message>
    <message numerus="yes">
        <source>Nothing can be sent yet. Correct %n row(s) in the spreadsheet, and reload it.</source>
        <translation>
            <numerusform>Noch lässt sich nichts senden. Korrigieren Sie %n Zeile in der Tabelle und laden Sie diese neu.</numerusform>
            <numerusform>Noch lässt sich nichts senden. Korrigieren Sie %n Zeilen in der Tabelle und laden Sie diese neu.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing can be sent.</source>
        <translation>Es lässt sich nichts senden.</translation>
    </message>
    <message>
        <source>%1, %2 in all</source>
        <translation>%1, insgesamt %2</translation>
    </message>
    <message numerus="yes">
        <source>%n message(s)</source>
        <translation>
            <numerusform>%n Nachricht</numerusform>
            <numerusform>%n Nachrichten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s)</source>
        <translation>
            <numerusform>%n Segment</numerusform>
            <numerusform>%n Segmente</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Wird exportiert…</translation>
    </message>
    <message>
        <source>Preparing to send…</source>
        <translation>Das Senden wird vorbereitet…</translation>
    </message>
</context>
<context>
    <name>ems::ui::RecipientsModel</name>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>To</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Hinweise</translation>
    </message>
</context>
<context>
    <name>ems::ui::RenderActions</name>
    <message>
        <source>&amp;Export Preview as Picture, Sound or Report…</source>
        <translation>Vorschau als Bild, Klang oder Bericht &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export Proo&amp;f for a Client…</source>
        <translation>&amp;Korrekturabzug für Kunden exportieren…</translation>
    </message>
    <message>
        <source>Pr&amp;int</source>
        <translation>&amp;Drucken</translation>
    </message>
    <message>
        <source>&amp;Proof…</source>
        <translation>&amp;Korrekturabzug…</translation>
    </message>
    <message>
        <source>&amp;Report with PDUs…</source>
        <translation>&amp;Bericht mit PDUs…</translation>
    </message>
    <message>
        <source>Export Proof</source>
        <translation>Korrekturabzug exportieren</translation>
    </message>
    <message>
        <source>Export Preview</source>
        <translation>Vorschau exportieren</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Wird exportiert…</translation>
    </message>
    <message>
        <source>Exported.</source>
        <translation>Exportiert.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Wird gedruckt…</translation>
    </message>
    <message>
        <source>Printed.</source>
        <translation>Gedruckt.</translation>
    </message>
</context>
<context>
    <name>ems::ui::RepeatField</name>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Häufigkeit</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Daily</source>
        <translation>Täglich</translation>
    </message>
    <message>
        <source>Weekly</source>
        <translation>Wöchentlich</translation>
    </message>
    <message>
        <source>Monthly</source>
        <translation>Monatlich</translation>
    </message>
    <message>
        <source>Yearly</source>
        <translation>Jährlich</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>every </source>
        <translation>Abstand: </translation>
    </message>
    <message>
        <source>End of the repeats</source>
        <translation>Ende der Wiederholungen</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>Ohne Ende</translation>
    </message>
    <message>
        <source>Ends after</source>
        <translation>Endet nach</translation>
    </message>
    <message>
        <source>Ends on</source>
        <translation>Endet am</translation>
    </message>
    <message>
        <source>Number of times</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>As in the text</source>
        <translation>Wie im Text</translation>
    </message>
    <message numerus="yes">
        <source> time(s)</source>
        <translation>
            <numerusform> Mal</numerusform>
            <numerusform> Malen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> day(s)</source>
        <translation>
            <numerusform> Tag</numerusform>
            <numerusform> Tage</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> week(s)</source>
        <translation>
            <numerusform> Woche</numerusform>
            <numerusform> Wochen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> month(s)</source>
        <translation>
            <numerusform> Monat</numerusform>
            <numerusform> Monate</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> year(s)</source>
        <translation>
            <numerusform> Jahr</numerusform>
            <numerusform> Jahre</numerusform>
        </translation>
    </message>
    <message>
        <source>The rule says more than is shown here: %1</source>
        <translation>Die Regel enthält mehr, als hier zu sehen ist: %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::RepeatPanel</name>
    <message>
        <source>Repeat</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Endless</source>
        <translation>&amp;Endlos</translation>
    </message>
    <message>
        <source>Repeat the selection or, without one, the whole tune</source>
        <translation>Die Auswahl wiederholen, ohne Auswahl die ganze Melodie</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Durchläufe</translation>
    </message>
    <message>
        <source>How often it plays in all</source>
        <translation>Wie oft insgesamt gespielt wird</translation>
    </message>
    <message>
        <source>Endless</source>
        <translation>Endlos</translation>
    </message>
    <message>
        <source>Volume after each pass</source>
        <translation>Lautstärke nach jedem Durchlauf</translation>
    </message>
    <message>
        <source>Same volume</source>
        <translation>Gleich laut</translation>
    </message>
    <message>
        <source>Ever louder</source>
        <translation>Immer lauter</translation>
    </message>
    <message>
        <source>Ever softer</source>
        <translation>Immer leiser</translation>
    </message>
</context>
<context>
    <name>ems::ui::SegmentsPanel</name>
    <message>
        <source>Edit the PDUs by hand</source>
        <translation>PDUs manuell bearbeiten</translation>
    </message>
</context>
<context>
    <name>ems::ui::SegmentsView</name>
    <message>
        <source>Segments</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <source>Type two hex digits to change the selected octet.</source>
        <translation>Tippen Sie zwei Hex-Ziffern, um das ausgewählte Oktett zu ändern.</translation>
    </message>
    <message>
        <source>Octet %1: %2</source>
        <translation>Oktett %1: %2</translation>
    </message>
    <message>
        <source>Click it and type hex digits to change it.</source>
        <translation>Zum Ändern anklicken und Hex-Ziffern tippen.</translation>
    </message>
    <message>
        <source>There are no PDUs until the problems are fixed.</source>
        <translation>Es gibt erst PDUs, wenn die Probleme behoben sind.</translation>
    </message>
</context>
<context>
    <name>ems::ui::SendDialog</name>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmente</translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s) to %1. The network may charge for each.</source>
        <translation>
            <numerusform>%n Segment an %1. Das Netz kann es berechnen.</numerusform>
            <numerusform>%n Segmente an %1. Das Netz kann jedes einzeln berechnen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Segments sent</source>
        <translation>Gesendete Segmente</translation>
    </message>
    <message>
        <source>%v of %m sent</source>
        <translation>%v von %m gesendet</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Send %n Segment(s)</source>
        <translation>
            <numerusform>%n Segment &amp;senden</numerusform>
            <numerusform>%n Segmente &amp;senden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&amp;Send the %n Segment(s) Left</source>
        <translation>
            <numerusform>%n übriges Segment &amp;senden</numerusform>
            <numerusform>%n übrige Segmente &amp;senden</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>S&amp;top Now</source>
        <translation>Sofort s&amp;toppen</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Abbrechen</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>Waiting to hear whether the current segment was sent.</source>
        <translation>Warten auf die Auskunft, ob das laufende Segment gesendet wurde.</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Es wurde noch nichts gesendet.</translation>
    </message>
    <message>
        <source>S&amp;top Waiting</source>
        <translation>Nicht mehr war&amp;ten</translation>
    </message>
    <message>
        <source>Waiting for the receipts…</source>
        <translation>Warten auf die Zustellberichte…</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbindung wird hergestellt…</translation>
    </message>
    <message>
        <source>The gateway asks for a lower rate. Slowing down…</source>
        <translation>Das Gateway verlangt eine niedrigere Rate. Es wird langsamer gesendet…</translation>
    </message>
    <message>
        <source>Every segment was sent.</source>
        <translation>Alle Segmente wurden gesendet.</translation>
    </message>
    <message numerus="yes">
        <source>Every segment was sent, but %n receipt(s) did not confirm delivery.</source>
        <translation>
            <numerusform>Alle Segmente wurden gesendet, aber %n Bericht bestätigt die Zustellung nicht.</numerusform>
            <numerusform>Alle Segmente wurden gesendet, aber %n Berichte bestätigen die Zustellung nicht.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::SendJobModel</name>
    <message>
        <source>Segment</source>
        <translation>Segment</translation>
    </message>
    <message>
        <source>To</source>
        <translation>An</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Zustellbericht</translation>
    </message>
    <message>
        <source>%1 (part %2)</source>
        <translation>%1 (Teil %2)</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Sent, with reference %1</source>
        <translation>Gesendet, mit Referenz %1</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Abgelehnt: %1</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>Perhaps sent: there was no answer</source>
        <translation>Vielleicht gesendet: Es kam keine Antwort</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>Nicht gesendet</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>None came</source>
        <translation>Keiner kam</translation>
    </message>
</context>
<context>
    <name>ems::ui::SequenceChart</name>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>%1 to %2: %3</source>
        <translation>%1 an %2: %3</translation>
    </message>
</context>
<context>
    <name>ems::ui::SlideActions</name>
    <message>
        <source>Save View as Picture</source>
        <translation>Ansicht als Bild speichern</translation>
    </message>
    <message>
        <source>The picture was saved.</source>
        <translation>Das Bild wurde gespeichert.</translation>
    </message>
    <message>
        <source>&amp;Save View as Picture</source>
        <translation>Ansicht als Bild &amp;speichern</translation>
    </message>
    <message>
        <source>&amp;Copy View as Picture</source>
        <translation>Ansicht als Bild &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Editor</source>
        <translation>&amp;Editor</translation>
    </message>
    <message>
        <source>&amp;Handset</source>
        <translation>&amp;Handy</translation>
    </message>
    <message>
        <source>&amp;Segments</source>
        <translation>&amp;Segmente</translation>
    </message>
    <message>
        <source>&amp;Octets</source>
        <translation>&amp;Oktette</translation>
    </message>
    <message>
        <source>&amp;Fields</source>
        <translation>&amp;Felder</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>&amp;Probleme</translation>
    </message>
    <message>
        <source>S&amp;teps</source>
        <translation>S&amp;chritte</translation>
    </message>
    <message>
        <source>Current Tab of the &amp;Inspector</source>
        <translation>Aktueller Reiter des &amp;Inspektors</translation>
    </message>
    <message>
        <source>&amp;Journey Chart</source>
        <translation>&amp;Versandweg-Diagramm</translation>
    </message>
    <message>
        <source>Whole &amp;Window</source>
        <translation>&amp;Ganzes Fenster</translation>
    </message>
    <message>
        <source>The picture was copied.</source>
        <translation>Das Bild wurde kopiert.</translation>
    </message>
</context>
<context>
    <name>ems::ui::SplitActions</name>
    <message>
        <source>&amp;Cut Here</source>
        <translation>&amp;Hier schneiden</translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation>Ctrl+Return</translation>
    </message>
    <message>
        <source>&amp;Remove All Cuts</source>
        <translation>Alle Schnitte &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Keep the Sender’s Cuts</source>
        <translation>Schnitte des Absenders &amp;behalten</translation>
    </message>
    <message>
        <source>Put a cut wherever the sender ended a segment, so that an edit does not move it</source>
        <translation>Überall dort schneiden, wo der Absender ein Segment beendet hat, damit eine Änderung die Stelle nicht verschiebt</translation>
    </message>
</context>
<context>
    <name>ems::ui::SplitComparison</name>
    <message>
        <source>Segments of both messages</source>
        <translation>Segmente beider Nachrichten</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Schnitt</translation>
    </message>
</context>
<context>
    <name>ems::ui::StatusBar</name>
    <message>
        <source>Counter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Show P&amp;roblems</source>
        <translation>P&amp;robleme zeigen</translation>
    </message>
    <message>
        <source>Show &amp;Advice</source>
        <translation>Ti&amp;pps zeigen</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
    <message>
        <source>Advice (%1)</source>
        <translation>Tipps (%1)</translation>
    </message>
    <message>
        <source>Status Lin&amp;e in Full</source>
        <translation>Ganze Stat&amp;uszeile</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>The most segments that the whole message may take. Its objects are reduced to fit.</source>
        <translation>Die Höchstzahl der Segmente für die ganze Nachricht. Ihre Objekte werden passend reduziert.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keins</translation>
    </message>
    <message>
        <source>Changes (%1)</source>
        <translation>Geändert (%1)</translation>
    </message>
</context>
<context>
    <name>ems::ui::StepsView</name>
    <message>
        <source>What to step through</source>
        <translation>Was schrittweise gezeigt wird</translation>
    </message>
    <message>
        <source>Back (Left)</source>
        <translation>Schritt zurück (Links)</translation>
    </message>
    <message>
        <source>Forward (Right)</source>
        <translation>Schritt vor (Rechts)</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Speed of playing</source>
        <translation>Geschwindigkeit der Wiedergabe</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Pause (Space)</source>
        <translation>Pause (Leertaste)</translation>
    </message>
    <message>
        <source>Play (Space)</source>
        <translation>Abspielen (Leertaste)</translation>
    </message>
</context>
<context>
    <name>ems::ui::TargetActions</name>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>What the receiving handset understands</source>
        <translation>Was das empfangende Handy versteht</translation>
    </message>
    <message>
        <source>&amp;Target</source>
        <translation>&amp;Ziel</translation>
    </message>
    <message>
        <source>&amp;Nokia Message…</source>
        <translation>&amp;Nokia-Nachricht…</translation>
    </message>
    <message>
        <source>&amp;Adapt to the Target</source>
        <translation>An das Ziel an&amp;passen</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>B&amp;udget</translation>
    </message>
    <message>
        <source>Ctrl+Alt+B</source>
        <translation>Ctrl+Alt+B</translation>
    </message>
    <message>
        <source>Show Chan&amp;ges</source>
        <translation>Änderun&amp;gen zeigen</translation>
    </message>
    <message>
        <source>Ctrl+Alt+G</source>
        <translation>Ctrl+Alt+G</translation>
    </message>
</context>
<context>
    <name>ems::ui::TextDialog</name>
    <message>
        <source>Touch Up</source>
        <translation>Nacharbeiten</translation>
    </message>
    <message>
        <source>&amp;Text for this target:</source>
        <translation>&amp;Text für dieses Ziel:</translation>
    </message>
</context>
<context>
    <name>ems::ui::TextField</name>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Nothing was pasted: this field holds at most %L1 characters.</source>
        <translation>Nichts wurde eingefügt: Dieses Feld fasst höchstens %L1 Zeichen.</translation>
    </message>
</context>
<context>
    <name>ems::ui::TuneDocument</name>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Octave Reading</source>
        <translation>Lesart der Oktaven</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Takte</translation>
    </message>
</context>
<context>
    <name>ems::ui::TuneLabels</name>
    <message>
        <source>C♭ C C♯ D D♯ E F F♯ G G♯ A A♯ B B♯</source>
        <extracomment>The names of the keys of an octave, with the one below it and the one above it.</extracomment>
        <translation>C♭ C C♯ D D♯ E F F♯ G G♯ A A♯ H H♯</translation>
    </message>
    <message>
        <source>%1 dotted</source>
        <translation>%1 punktiert</translation>
    </message>
    <message>
        <source>%1 double dotted</source>
        <translation>%1 doppelt punktiert</translation>
    </message>
    <message>
        <source>%1 triplet</source>
        <translation>%1 triolisch</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Rest, %1</source>
        <translation>Pause, %1</translation>
    </message>
    <message>
        <source>Volume %1</source>
        <translation>Lautstärke %1</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Lauter</translation>
    </message>
    <message>
        <source>Softer</source>
        <translation>Leiser</translation>
    </message>
    <message>
        <source>Endless</source>
        <translation>Endlos</translation>
    </message>
    <message numerus="yes">
        <source>%n time(s)</source>
        <translation>
            <numerusform>%n-mal</numerusform>
            <numerusform>%n-mal</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, ever louder</source>
        <translation>%1, immer lauter</translation>
    </message>
    <message>
        <source>%1, ever softer</source>
        <translation>%1, immer leiser</translation>
    </message>
    <message>
        <source>LED on</source>
        <translation>LED an</translation>
    </message>
    <message>
        <source>LED off</source>
        <translation>LED aus</translation>
    </message>
    <message>
        <source>Vibration on</source>
        <translation>Vibration an</translation>
    </message>
    <message>
        <source>Vibration off</source>
        <translation>Vibration aus</translation>
    </message>
    <message>
        <source>Backlight on</source>
        <translation>Beleuchtung an</translation>
    </message>
    <message>
        <source>Backlight off</source>
        <translation>Beleuchtung aus</translation>
    </message>
</context>
<context>
    <name>ems::ui::TunePanel</name>
    <message>
        <source> bpm</source>
        <translation> BPM</translation>
    </message>
    <message>
        <source>Quarter notes a minute</source>
        <translation>Viertelnoten pro Minute</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Natürlich</translation>
    </message>
    <message>
        <source>Continuous</source>
        <translation>Gebunden</translation>
    </message>
    <message>
        <source>Staccato</source>
        <translation>Staccato</translation>
    </message>
    <message>
        <source>The volume at the start, from 0, silent, to 15</source>
        <translation>Die Lautstärke am Anfang, von 0 (stumm) bis 15</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Co&amp;mposer:</source>
        <translation>&amp;Komponist:</translation>
    </message>
    <message>
        <source>Composer</source>
        <translation>Komponist</translation>
    </message>
    <message>
        <source>&amp;Tempo:</source>
        <translation>&amp;Tempo:</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>&amp;Style:</source>
        <translation>&amp;Stil:</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>&amp;Volume:</source>
        <translation>&amp;Lautstärke:</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
</context>
<context>
    <name>ems::ui::ViewActions</name>
    <message>
        <source>Preview on &amp;Handsets…</source>
        <translation>Vorschau auf &amp;Handys…</translation>
    </message>
    <message>
        <source>Sound&amp;Font</source>
        <translation>Sound&amp;Font</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Design</translation>
    </message>
    <message>
        <source>&amp;Marks in the Editor</source>
        <translation>&amp;Markierungen im Editor</translation>
    </message>
    <message>
        <source>&amp;Wrap Lines as the Handset Does</source>
        <translation>Zeilen &amp;wie das Handy umbrechen</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>&amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Packaged</source>
        <translation>&amp;Mitgeliefert</translation>
    </message>
    <message>
        <source>&amp;Another…</source>
        <translation>&amp;Anderer…</translation>
    </message>
    <message>
        <source>Choose a SoundFont</source>
        <translation>SoundFont wählen</translation>
    </message>
    <message>
        <source>SoundFonts</source>
        <translation>SoundFonts</translation>
    </message>
</context>
<context>
    <name>ems::ui::Workspace</name>
    <message>
        <source>Number or name</source>
        <translation>Nummer oder Name</translation>
    </message>
    <message>
        <source>Fro&amp;m</source>
        <translation>Ab&amp;sender</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>E&amp;mpfänger</translation>
    </message>
    <message>
        <source>Options…</source>
        <translation>Optionen…</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Tipps</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Advice (%1)</source>
        <translation>Tipps (%1)</translation>
    </message>
    <message>
        <source>%1: no address</source>
        <translation>%1: keine Adresse</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Changes (%1)</source>
        <translation>Geändert (%1)</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::AnimationPanel</name>
    <message>
        <source>Change %1</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message numerus="yes">
        <source>It keeps its %n other animation(s).</source>
        <translation>
            <numerusform>Es behält %n weitere Animation.</numerusform>
            <numerusform>Es behält seine %n weiteren Animationen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Select something to animate it. Group several shapes to move them as one.</source>
        <translation>Wählen Sie etwas aus, um es zu animieren. Gruppieren Sie mehrere Formen, um sie gemeinsam zu bewegen.</translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pulsen</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Gleiten</translation>
    </message>
    <message>
        <source>Blink</source>
        <translation>Blinken</translation>
    </message>
    <message>
        <source>Only simple animations can blink.</source>
        <translation>Nur einfache Animationen können blinken.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Simple</source>
        <translation>Einfach</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>A simple animation repeats for ever and can blink. A standard one has its own times and can change colour. All in a drawing are of one kind.</source>
        <translation>Eine einfache Animation wiederholt sich endlos und kann blinken. Eine Standardanimation hat eigene Zeiten und kann die Farbe wechseln. In einer Zeichnung sind alle von einer Art.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Full turn</source>
        <translation>Volle Drehung</translation>
    </message>
    <message>
        <source>Clockwise</source>
        <translation>Rechtsherum</translation>
    </message>
    <message>
        <source>Anticlockwise</source>
        <translation>Linksherum</translation>
    </message>
    <message>
        <source>Full Turn</source>
        <translation>Volle Drehung</translation>
    </message>
    <message>
        <source>%1 From</source>
        <translation>%1 von</translation>
    </message>
    <message>
        <source>%1 To</source>
        <translation>%1 bis</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Zyklus</translation>
    </message>
    <message>
        <source>1 second</source>
        <translation>1 Sekunde</translation>
    </message>
    <message>
        <source>2 seconds</source>
        <translation>2 Sekunden</translation>
    </message>
    <message>
        <source>Blinking</source>
        <translation>Blinken</translation>
    </message>
    <message>
        <source>Shows in quarter second %1</source>
        <translation>Sichtbar in Viertelsekunde %1</translation>
    </message>
    <message>
        <source>Shows in</source>
        <translation>Sichtbar in</translation>
    </message>
    <message>
        <source>There and back</source>
        <translation>Hin und zurück</translation>
    </message>
    <message>
        <source>Bounce</source>
        <translation>Hin und zurück</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Then it</source>
        <translation>Danach</translation>
    </message>
    <message>
        <source>Vanishes</source>
        <translation>Verschwindet</translation>
    </message>
    <message>
        <source>Stays</source>
        <translation>Bleibt</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Wiederholt sich</translation>
    </message>
    <message>
        <source>Goes back and forth</source>
        <translation>Läuft hin und her</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Change colour</source>
        <translation>Farbe wechseln</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Line From</source>
        <translation>Linie von</translation>
    </message>
    <message>
        <source>Line To</source>
        <translation>Linie bis</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllung</translation>
    </message>
    <message>
        <source>Fill From</source>
        <translation>Füllung von</translation>
    </message>
    <message>
        <source>Fill To</source>
        <translation>Füllung bis</translation>
    </message>
    <message>
        <source>Change Animation</source>
        <translation>Animation ändern</translation>
    </message>
    <message>
        <source>All the drawing&apos;s animations are now simple: they have no times or colours of their own.</source>
        <translation>Alle Animationen der Zeichnung sind jetzt einfach: Sie haben keine eigenen Zeiten oder Farben.</translation>
    </message>
    <message>
        <source>All the drawing&apos;s animations are now standard: they do not blink.</source>
        <translation>Alle Animationen der Zeichnung sind jetzt Standardanimationen: Sie blinken nicht.</translation>
    </message>
    <message>
        <source>Animate</source>
        <translation>Animieren</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::ArtworkLoader</name>
    <message>
        <source>Add SVG File</source>
        <translation>SVG-Datei hinzufügen</translation>
    </message>
    <message>
        <source>SVG files (*.svg *.svgz)</source>
        <translation>SVG-Dateien (*.svg *.svgz)</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Die Datei wird gelesen…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The Notes tab says what had to be changed in the artwork.</source>
        <translation>Unter „Hinweise“ steht, was an der Grafik geändert werden musste.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::BackgroundEncoder</name>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Even the least detail is too long, so the smallest elements are left out.</source>
        <translation>Selbst die geringste Detailstufe ist zu lang, daher entfallen die kleinsten Elemente.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingCanvas</name>
    <message>
        <source>Drawing</source>
        <translation>Zeichnung</translation>
    </message>
    <message>
        <source>The arrow keys move a cursor, and Space presses it. F6 leaves the drawing.</source>
        <translation>Die Pfeiltasten bewegen einen Cursor, die Leertaste klickt. F6 verlässt die Zeichnung.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>This is turned, mirrored or stretched as a whole, so it cannot be edited inside.</source>
        <translation>Dies ist als Ganzes gedreht, gespiegelt oder gedehnt; sein Inhalt lässt sich daher nicht bearbeiten.</translation>
    </message>
    <message>
        <source>Inside a group. Escape leaves it.</source>
        <translation>In einer Gruppe. Esc verlässt sie.</translation>
    </message>
    <message>
        <source>Inside the original of the copies. Escape leaves it.</source>
        <translation>Im Original der Kopien. Esc verlässt es.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingDocument</name>
    <message>
        <source>Edit Group</source>
        <translation>Gruppe bearbeiten</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingMenuBar</name>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>A&amp;nordnen</translation>
    </message>
    <message>
        <source>&amp;Frames</source>
        <translation>&amp;Frames</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>Ctrl+X</source>
        <translation>Ctrl+X</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Ctrl+C</source>
        <translation>Ctrl+C</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Ctrl+V</source>
        <translation>Ctrl+V</translation>
    </message>
    <message>
        <source>Dupl&amp;icate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Alles a&amp;uswählen</translation>
    </message>
    <message>
        <source>Ctrl+A</source>
        <translation>Ctrl+A</translation>
    </message>
    <message>
        <source>E&amp;xtend Selection Upwards</source>
        <translation>Auswahl nach &amp;oben erweitern</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Dese&amp;lect</source>
        <translation>Auswahl au&amp;fheben</translation>
    </message>
    <message>
        <source>Ctrl+Shift+A</source>
        <translation>Ctrl+Shift+A</translation>
    </message>
    <message>
        <source>The clipboard holds no shapes from a drawing.</source>
        <translation>Die Zwischenablage enthält keine Formen aus einer Zeichnung.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Drag from the centre outwards.</source>
        <translation>Von der Mitte nach außen ziehen.</translation>
    </message>
    <message>
        <source>Sele&amp;ct</source>
        <translation>&amp;Auswählen</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Click, drag a band or press Tab to select. Drag to move; the handles scale and rotate.</source>
        <translation>Auswählen mit Klick, Rahmen oder Tab. Ziehen verschiebt; die Griffe skalieren und drehen.</translation>
    </message>
    <message>
        <source>Edit Poi&amp;nts</source>
        <translation>&amp;Punkte bearbeiten</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Drag a point, or a diamond to bend. Double-click adds a point, Delete takes it, C makes a curve.</source>
        <translation>Punkt ziehen oder Raute zum Biegen. Doppelklick setzt einen Punkt, Entf löscht ihn, C erzeugt eine Kurve.</translation>
    </message>
    <message>
        <source>&amp;Pen</source>
        <translation>&amp;Stift</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>Draw with the mouse, or hold Space and use the arrow keys.</source>
        <translation>Zeichnen Sie mit der Maus oder bei gedrückter Leertaste mit den Pfeiltasten.</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation>&amp;Linie</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Drag, or click both ends. Shift keeps it to steps of 15°.</source>
        <translation>Ziehen oder beide Enden anklicken. Umschalt rastet in 15°-Schritten ein.</translation>
    </message>
    <message>
        <source>&amp;Arc</source>
        <translation>&amp;Bogen</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Drag from end to end, then bend it and click.</source>
        <translation>Von Ende zu Ende ziehen, dann biegen und klicken.</translation>
    </message>
    <message>
        <source>&amp;Bezier Curve</source>
        <translation>Bézier&amp;kurve</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Click for a corner, drag for a smooth point. Enter ends it; a click on its start closes it.</source>
        <translation>Klicken setzt eine Ecke, Ziehen einen glatten Punkt. Die Eingabetaste beendet; ein Klick auf den Anfang schließt.</translation>
    </message>
    <message>
        <source>Pol&amp;ygon</source>
        <translation>Pol&amp;ygon</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Click each corner, then the first again or Enter. Backspace takes one back.</source>
        <translation>Jede Ecke anklicken, dann wieder die erste oder Eingabetaste. Die Rücktaste nimmt eine zurück.</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Text</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>Click where the text starts, then type. Escape returns to the drawing.</source>
        <translation>Den Textanfang anklicken, dann tippen. Esc führt zur Zeichnung zurück.</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>&amp;Rechteck</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>Drag, or click two corners. Shift makes a square.</source>
        <translation>Ziehen oder zwei Ecken anklicken. Umschalt ergibt ein Quadrat.</translation>
    </message>
    <message>
        <source>&amp;Ellipse</source>
        <translation>&amp;Ellipse</translation>
    </message>
    <message>
        <source>O</source>
        <translation>O</translation>
    </message>
    <message>
        <source>Drag, or click two corners. Shift makes a circle.</source>
        <translation>Ziehen oder zwei Ecken anklicken. Umschalt ergibt einen Kreis.</translation>
    </message>
    <message>
        <source>Re&amp;gular Polygon</source>
        <translation>Re&amp;gelmäßiges Polygon</translation>
    </message>
    <message>
        <source>Shift+Y</source>
        <translation>Shift+Y</translation>
    </message>
    <message>
        <source>&amp;Star</source>
        <translation>Ster&amp;n</translation>
    </message>
    <message>
        <source>Shift+S</source>
        <translation>Shift+S</translation>
    </message>
    <message>
        <source>Bring to &amp;Front</source>
        <translation>In den V&amp;ordergrund</translation>
    </message>
    <message>
        <source>Ctrl+Home</source>
        <translation>Ctrl+Home</translation>
    </message>
    <message>
        <source>Bring F&amp;orward</source>
        <translation>&amp;Nach vorn</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>Send Back&amp;ward</source>
        <translation>Nach hin&amp;ten</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>Send to &amp;Back</source>
        <translation>In den H&amp;intergrund</translation>
    </message>
    <message>
        <source>Ctrl+End</source>
        <translation>Ctrl+End</translation>
    </message>
    <message>
        <source>&amp;Group</source>
        <translation>&amp;Gruppieren</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation>Gruppierung &amp;aufheben</translation>
    </message>
    <message>
        <source>Ctrl+Shift+G</source>
        <translation>Ctrl+Shift+G</translation>
    </message>
    <message>
        <source>Rotate &amp;Left by 15°</source>
        <translation>Um 15° nach &amp;links drehen</translation>
    </message>
    <message>
        <source>[</source>
        <translation>[</translation>
    </message>
    <message>
        <source>Rotate &amp;Right by 15°</source>
        <translation>Um 15° nach &amp;rechts drehen</translation>
    </message>
    <message>
        <source>]</source>
        <translation>]</translation>
    </message>
    <message>
        <source>Flip &amp;Horizontally</source>
        <translation>&amp;Horizontal spiegeln</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
    <message>
        <source>Flip &amp;Vertically</source>
        <translation>&amp;Vertikal spiegeln</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>&amp;Enlarge</source>
        <translation>V&amp;ergrößern</translation>
    </message>
    <message>
        <source>&gt;</source>
        <translation>&gt;</translation>
    </message>
    <message>
        <source>&amp;Shrink</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&lt;</source>
        <translation>&lt;</translation>
    </message>
    <message>
        <source>&amp;Add Frame</source>
        <translation>Frame &amp;hinzufügen</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>&amp;Duplicate Frame</source>
        <translation>Frame &amp;duplizieren</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>De&amp;lete Frame</source>
        <translation>Frame &amp;löschen</translation>
    </message>
    <message>
        <source>Shift+D</source>
        <translation>Shift+D</translation>
    </message>
    <message>
        <source>Move Frame &amp;Earlier</source>
        <translation>Frame nach v&amp;orn</translation>
    </message>
    <message>
        <source>Shift+PgUp</source>
        <translation>Shift+PgUp</translation>
    </message>
    <message>
        <source>Move Frame La&amp;ter</source>
        <translation>Frame nach hin&amp;ten</translation>
    </message>
    <message>
        <source>Shift+PgDown</source>
        <translation>Shift+PgDown</translation>
    </message>
    <message>
        <source>&amp;Previous Frame</source>
        <translation>&amp;Voriger Frame</translation>
    </message>
    <message>
        <source>&amp;Next Frame</source>
        <translation>&amp;Nächster Frame</translation>
    </message>
    <message>
        <source>Pla&amp;y</source>
        <translation>&amp;Abspielen</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>&amp;Snap to Grid and Points</source>
        <translation>An &amp;Raster und Punkten einrasten</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Show the O&amp;riginal, Before Rounding</source>
        <translation>&amp;Original vor dem Runden zeigen</translation>
    </message>
    <message>
        <source>U</source>
        <translation>U</translation>
    </message>
    <message>
        <source>Alig&amp;n</source>
        <translation>Au&amp;srichten</translation>
    </message>
    <message>
        <source>&amp;Position and Size…</source>
        <translation>&amp;Position und Größe…</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Repea&amp;t…</source>
        <translation>&amp;Wiederholen…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Add S&amp;VG File…</source>
        <translation>S&amp;VG-Datei hinzufügen…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Edit &amp;Inside Group</source>
        <translation>In der Gruppe &amp;bearbeiten</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Le&amp;ave Group</source>
        <translation>Gr&amp;uppe verlassen</translation>
    </message>
    <message>
        <source>Shift+E</source>
        <translation>Shift+E</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>&amp;Links ausrichten</translation>
    </message>
    <message>
        <source>Centre &amp;Horizontally</source>
        <translation>&amp;Horizontal zentrieren</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>&amp;Rechts ausrichten</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>&amp;Oben ausrichten</translation>
    </message>
    <message>
        <source>Centre &amp;Vertically</source>
        <translation>&amp;Vertikal zentrieren</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>&amp;Unten ausrichten</translation>
    </message>
    <message>
        <source>Space Evenly &amp;Across</source>
        <translation>&amp;Waagerecht gleichmäßig verteilen</translation>
    </message>
    <message>
        <source>Space Evenly &amp;Down</source>
        <translation>&amp;Senkrecht gleichmäßig verteilen</translation>
    </message>
    <message>
        <source>&amp;Centre in the Picture</source>
        <translation>Im &amp;Bild zentrieren</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingPanel</name>
    <message>
        <source>Black</source>
        <translation>Schwarz</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Weiß</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Gelb</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Sky blue</source>
        <translation>Himmelblau</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Violett</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>Braun</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Andere…</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingPlayerBar</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Drag to see any moment</source>
        <translation>Ziehen, um einen beliebigen Zeitpunkt zu sehen</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingTool</name>
    <message>
        <source>Move Point</source>
        <translation>Punkt verschieben</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>Begradigen</translation>
    </message>
    <message>
        <source>Delete Point</source>
        <translation>Punkt löschen</translation>
    </message>
    <message>
        <source>Make Curve</source>
        <translation>Kurve erzeugen</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Punkt hinzufügen</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skalieren</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animation</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>This has no points to edit. If it is a group, E goes inside.</source>
        <translation>Hier gibt es keine Punkte zu bearbeiten. Bei einer Gruppe führt E hinein.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::GlyphSample</name>
    <message>
        <source>Sample in a line of text</source>
        <translation>Probe in einer Textzeile</translation>
    </message>
    <message>
        <source>Your writing </source>
        <translation>Ihre Schrift </translation>
    </message>
    <message>
        <source> sits in the line.</source>
        <translation> steht in der Zeile.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::InkPad</name>
    <message>
        <source>Writing pad</source>
        <translation>Schreibfeld</translation>
    </message>
    <message>
        <source>Hold Space and use the arrow keys to write.</source>
        <translation>Halten Sie die Leertaste gedrückt und schreiben Sie mit den Pfeiltasten.</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Aufteilung</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Stroke</source>
        <translation>Strich</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::LayoutPanel</name>
    <message>
        <source>Select something to place, size, align or repeat it.</source>
        <translation>Wählen Sie etwas aus, um es zu platzieren, zu skalieren, auszurichten oder zu wiederholen.</translation>
    </message>
    <message>
        <source>Position and size</source>
        <translation>Position und Größe</translation>
    </message>
    <message>
        <source>The picture is %1 % wide and 100 % high.</source>
        <translation>Das Bild ist %1 % breit und 100 % hoch.</translation>
    </message>
    <message>
        <source>Align with each other</source>
        <translation>Aneinander ausrichten</translation>
    </message>
    <message>
        <source>Align in the picture</source>
        <translation>Im Bild ausrichten</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Left, top</source>
        <translation>Links, oben</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skalieren</translation>
    </message>
    <message>
        <source>Width, height</source>
        <translation>Breite, Höhe</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Keep the proportions</source>
        <translation>Proportionen beibehalten</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Columns, rows</source>
        <translation>Spalten, Zeilen</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>From one column to the next</source>
        <translation>Von einer Spalte zur nächsten</translation>
    </message>
    <message>
        <source>From one row to the next</source>
        <translation>Von einer Zeile zur nächsten</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::PageStrip</name>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Frame %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::PicturePanel</name>
    <message>
        <source>Change Background</source>
        <translation>Hintergrund ändern</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>Titel ändern</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Change Author</source>
        <translation>Autor ändern</translation>
    </message>
    <message>
        <source>Keep the frame before under this one</source>
        <translation>Vorigen Frame unter diesem behalten</translation>
    </message>
    <message>
        <source>Change Frame</source>
        <translation>Frame ändern</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Quadrat</translation>
    </message>
    <message>
        <source>Wide, 4:3</source>
        <translation>Breit, 4:3</translation>
    </message>
    <message>
        <source>Wide, 16:9</source>
        <translation>Breit, 16:9</translation>
    </message>
    <message>
        <source>Banner, 64:27</source>
        <translation>Banner, 64:27</translation>
    </message>
    <message>
        <source>Tall, 3:4</source>
        <translation>Hoch, 3:4</translation>
    </message>
    <message>
        <source>Tall, 9:16</source>
        <translation>Hoch, 9:16</translation>
    </message>
    <message>
        <source>Change Aspect</source>
        <translation>Format ändern</translation>
    </message>
    <message>
        <source>%1:1</source>
        <translation>%1:1</translation>
    </message>
    <message>
        <source>The picture grows or shrinks at the right. What falls outside is kept, but not seen.</source>
        <translation>Das Bild wächst oder schrumpft rechts. Was außerhalb liegt, bleibt erhalten, ist aber nicht zu sehen.</translation>
    </message>
    <message>
        <source>Aspect</source>
        <translation>Format</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::StylePanel</name>
    <message>
        <source>Path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Ellipse</translation>
    </message>
    <message>
        <source>Regular polygon</source>
        <translation>Regelmäßiges Polygon</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Stern</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Change Text</source>
        <translation>Text ändern</translation>
    </message>
    <message>
        <source>Change Shape</source>
        <translation>Form ändern</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Linienbreite</translation>
    </message>
    <message>
        <source>No line</source>
        <translation>Keine Linie</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>Fein</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Thick</source>
        <translation>Dick</translation>
    </message>
    <message>
        <source>Line type</source>
        <translation>Linienart</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Durchgezogen</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Gestrichelt</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Gepunktet</translation>
    </message>
    <message>
        <source>Line colour</source>
        <translation>Linienfarbe</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Gefüllt</translation>
    </message>
    <message>
        <source>Fill colour</source>
        <translation>Füllfarbe</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>Rounded corners</source>
        <translation>Runde Ecken</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Ecken</translation>
    </message>
    <message>
        <source>Tips</source>
        <translation>Spitzen</translation>
    </message>
    <message>
        <source>Rays</source>
        <translation>Strahlen</translation>
    </message>
    <message>
        <source>Sharp, 36°</source>
        <translation>Spitz, 36°</translation>
    </message>
    <message>
        <source>Medium, 60°</source>
        <translation>Mittel, 60°</translation>
    </message>
    <message>
        <source>Blunt, 90°</source>
        <translation>Stumpf, 90°</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Textgröße</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>A text can have at most %1 characters.</source>
        <translation>Ein Text darf höchstens %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>New shapes</source>
        <translation>Neue Formen</translation>
    </message>
    <message numerus="yes">
        <source>%n element(s)</source>
        <translation>
            <numerusform>%n Element</numerusform>
            <numerusform>%n Elemente</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Group of %n element(s)</source>
        <translation>
            <numerusform>Gruppe aus %n Element</numerusform>
            <numerusform>Gruppe aus %n Elementen</numerusform>
        </translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopie</translation>
    </message>
    <message>
        <source>Array of %1×%2 copies</source>
        <translation>Matrix aus %1×%2 Kopien</translation>
    </message>
    <message>
        <source>Change Style</source>
        <translation>Stil ändern</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::AnimationPreview</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::FrameStrip</name>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Move Frame</source>
        <translation>Frame verschieben</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PaletteView</name>
    <message>
        <source>Palette</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Click for the colour of the left button, right-click for that of the right.
C takes the next colour; X swaps the two.</source>
        <translation>Ein Klick wählt die Farbe der linken Maustaste, ein Rechtsklick die der rechten.
C wählt die nächste Farbe; X tauscht beide.</translation>
    </message>
    <message>
        <source>First colour %1, second colour %2</source>
        <translation>Erste Farbe %1, zweite Farbe %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PixelActions</name>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;Picture</source>
        <translation>B&amp;ild</translation>
    </message>
    <message>
        <source>&amp;Frames</source>
        <translation>&amp;Frames</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Alles a&amp;uswählen</translation>
    </message>
    <message>
        <source>Ctrl+A</source>
        <translation>Ctrl+A</translation>
    </message>
    <message>
        <source>&amp;Deselect</source>
        <translation>Auswahl au&amp;fheben</translation>
    </message>
    <message>
        <source>Ctrl+Shift+A</source>
        <translation>Ctrl+Shift+A</translation>
    </message>
    <message>
        <source>Drag from corner to corner. Shift makes a square.</source>
        <translation>Von Ecke zu Ecke ziehen. Umschalt ergibt ein Quadrat.</translation>
    </message>
    <message>
        <source>Drag from corner to corner. Shift makes a circle.</source>
        <translation>Von Ecke zu Ecke ziehen. Umschalt ergibt einen Kreis.</translation>
    </message>
    <message>
        <source>&amp;Pencil</source>
        <translation>&amp;Stift</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>&amp;Eraser</source>
        <translation>Ra&amp;dierer</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Makes pixels white.</source>
        <translation>Macht Pixel weiß.</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation>&amp;Linie</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Shift keeps it level, upright or diagonal.</source>
        <translation>Umschalt hält sie waagerecht, senkrecht oder diagonal.</translation>
    </message>
    <message>
        <source>&amp;Fill</source>
        <translation>&amp;Füllen</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Fills an area of one colour.</source>
        <translation>Füllt eine einfarbige Fläche.</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>&amp;Rechteck</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>Filled Rect&amp;angle</source>
        <translation>&amp;Gefülltes Rechteck</translation>
    </message>
    <message>
        <source>Shift+R</source>
        <translation>Shift+R</translation>
    </message>
    <message>
        <source>Ell&amp;ipse</source>
        <translation>&amp;Ellipse</translation>
    </message>
    <message>
        <source>O</source>
        <translation>O</translation>
    </message>
    <message>
        <source>Fille&amp;d Ellipse</source>
        <translation>Gefüllte Ell&amp;ipse</translation>
    </message>
    <message>
        <source>Shift+O</source>
        <translation>Shift+O</translation>
    </message>
    <message>
        <source>&amp;Select and Move</source>
        <translation>&amp;Auswählen und verschieben</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Drag to select, then drag the selection. Ctrl moves a copy.</source>
        <translation>Zum Auswählen ziehen, dann die Auswahl ziehen. Strg verschiebt eine Kopie.</translation>
    </message>
    <message>
        <source>&amp;Colour Picker</source>
        <translation>&amp;Pipette</translation>
    </message>
    <message>
        <source>I</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Takes a colour from the picture.</source>
        <translation>Nimmt eine Farbe aus dem Bild auf.</translation>
    </message>
    <message>
        <source>&amp;Mirror Left and Right</source>
        <translation>Links &amp;und rechts spiegeln</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Mirror &amp;Top and Bottom</source>
        <translation>&amp;Oben und unten spiegeln</translation>
    </message>
    <message>
        <source>Shift+M</source>
        <translation>Shift+M</translation>
    </message>
    <message>
        <source>Larger &amp;Brush</source>
        <translation>Pinsel &amp;vergrößern</translation>
    </message>
    <message>
        <source>]</source>
        <translation>]</translation>
    </message>
    <message>
        <source>Smaller Br&amp;ush</source>
        <translation>Pinsel ver&amp;kleinern</translation>
    </message>
    <message>
        <source>[</source>
        <translation>[</translation>
    </message>
    <message>
        <source>&amp;Next Colour</source>
        <translation>&amp;Nächste Farbe</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>Pre&amp;vious Colour</source>
        <translation>Vorige Far&amp;be</translation>
    </message>
    <message>
        <source>Shift+C</source>
        <translation>Shift+C</translation>
    </message>
    <message>
        <source>S&amp;wap Colours</source>
        <translation>Farben &amp;tauschen</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Flip &amp;Horizontally</source>
        <translation>&amp;Horizontal spiegeln</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
    <message>
        <source>Flip &amp;Vertically</source>
        <translation>&amp;Vertikal spiegeln</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>Rotate &amp;Left</source>
        <translation>Nach &amp;links drehen</translation>
    </message>
    <message>
        <source>Shift+T</source>
        <translation>Shift+T</translation>
    </message>
    <message>
        <source>Rotate &amp;Right</source>
        <translation>Nach &amp;rechts drehen</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>&amp;Invertieren</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Re&amp;size…</source>
        <translation>&amp;Größe ändern…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;Add Frame</source>
        <translation>Frame &amp;hinzufügen</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>&amp;Duplicate Frame</source>
        <translation>Frame &amp;duplizieren</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>De&amp;lete Frame</source>
        <translation>Frame &amp;löschen</translation>
    </message>
    <message>
        <source>Shift+D</source>
        <translation>Shift+D</translation>
    </message>
    <message>
        <source>Move Frame &amp;Earlier</source>
        <translation>Frame nach v&amp;orn</translation>
    </message>
    <message>
        <source>Shift+PgUp</source>
        <translation>Shift+PgUp</translation>
    </message>
    <message>
        <source>Move Frame La&amp;ter</source>
        <translation>Frame nach hin&amp;ten</translation>
    </message>
    <message>
        <source>Shift+PgDown</source>
        <translation>Shift+PgDown</translation>
    </message>
    <message>
        <source>&amp;Previous Frame</source>
        <translation>&amp;Voriger Frame</translation>
    </message>
    <message>
        <source>&amp;Next Frame</source>
        <translation>&amp;Nächster Frame</translation>
    </message>
    <message>
        <source>Pla&amp;y</source>
        <translation>&amp;Abspielen</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>&amp;Raster</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Onion &amp;Skin</source>
        <translation>&amp;Zwiebelschicht</translation>
    </message>
    <message>
        <source>U</source>
        <translation>U</translation>
    </message>
    <message>
        <source>Shift+click draws a line from the last point. The right button draws in the second colour.</source>
        <translation>Umschalt+Klick zieht eine Linie vom letzten Punkt. Die rechte Maustaste zeichnet in der zweiten Farbe.</translation>
    </message>
    <message>
        <source>Replace C&amp;olour</source>
        <translation>Farbe erset&amp;zen</translation>
    </message>
    <message>
        <source>Shift+F</source>
        <translation>Shift+F</translation>
    </message>
    <message>
        <source>Click a colour to give all of its pixels the chosen colour.</source>
        <translation>Ein Klick auf eine Farbe gibt allen ihren Pixeln die gewählte Farbe.</translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation>Te&amp;xt</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Type, then click to place the text. Or press Enter, the arrow keys and Enter again.</source>
        <translation>Tippen, dann den Text mit einem Klick einsetzen. Oder Eingabetaste, Pfeiltasten, Eingabetaste.</translation>
    </message>
    <message>
        <source>Draw on and Transform &amp;All Frames</source>
        <translation>&amp;Alle Frames bemalen und umformen</translation>
    </message>
    <message>
        <source>Drawing, flipping, rotating and inverting now change every frame.</source>
        <translation>Zeichnen, Spiegeln, Drehen und Invertieren ändern jetzt jeden Frame.</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PixelCanvas</name>
    <message>
        <source>Canvas</source>
        <translation>Leinwand</translation>
    </message>
    <message>
        <source>The arrow keys move the cursor and Space draws.</source>
        <translation>Die Pfeiltasten bewegen den Cursor, die Leertaste zeichnet.</translation>
    </message>
    <message>
        <source>x %1, y %2</source>
        <translation>x %1, y %2</translation>
    </message>
    <message>
        <source>%1×%2 selected</source>
        <translation>%1×%2 ausgewählt</translation>
    </message>
    <message>
        <source>%1×%2</source>
        <translation>%1×%2</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PixelCommands</name>
    <message>
        <source>Handset&apos;s pace</source>
        <translation>Tempo des Handys</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>Endlos</translation>
    </message>
    <message numerus="yes">
        <source>%n time(s)</source>
        <translation>
            <numerusform>%n-mal</numerusform>
            <numerusform>%n-mal</numerusform>
        </translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The clipboard holds no image.</source>
        <translation>Die Zwischenablage enthält kein Bild.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>The image is %1×%2, but the picture is only %3×%4.</source>
        <translation>Das einzufügende Bild ist %1×%2 groß, dieses Bild aber nur %3×%4.</translation>
    </message>
    <message>
        <source>&amp;Scale to Fit</source>
        <translation>Passend &amp;skalieren</translation>
    </message>
    <message>
        <source>&amp;Keep Its Size</source>
        <translation>&amp;Größe beibehalten</translation>
    </message>
    <message>
        <source>All frames were turned, because they must be of one size.</source>
        <translation>Alle Frames wurden gedreht, da sie gleich groß sein müssen.</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Größe ändern</translation>
    </message>
    <message>
        <source>Change Depth</source>
        <translation>Farbtiefe ändern</translation>
    </message>
    <message>
        <source>Each colour became the nearest one left. Undo brings them back.</source>
        <translation>Jede Farbe wurde zur ähnlichsten verbliebenen. „Rückgängig“ holt die Farben zurück.</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PixelTextBar</name>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Type here, then click in the picture</source>
        <translation>Hier tippen, dann ins Bild klicken</translation>
    </message>
    <message>
        <source>Regular, 7 px</source>
        <translation>Normal, 7 px</translation>
    </message>
    <message>
        <source>Bold, 7 px</source>
        <translation>Fett, 7 px</translation>
    </message>
    <message>
        <source>Capitals, 5 px</source>
        <translation>Großbuchstaben, 5 px</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Textgröße</translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation>Te&amp;xt</translation>
    </message>
    <message>
        <source>Not in the font, and left out: %1</source>
        <translation>Nicht in der Schrift und daher weggelassen: %1</translation>
    </message>
    <message>
        <source>The text is %1×%2, but the picture is only %3×%4.</source>
        <translation>Der Text ist %1×%2 groß, das Bild aber nur %3×%4.</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::ResizeDialog</name>
    <message>
        <source>&amp;Keep the proportions</source>
        <translation>&amp;Proportionen beibehalten</translation>
    </message>
    <message>
        <source>&amp;Scale the picture</source>
        <translation>Bild &amp;skalieren</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Größe ändern</translation>
    </message>
    <message>
        <source>Change the &amp;canvas: crop, or add white</source>
        <translation>&amp;Leinwand ändern: zuschneiden oder Weiß anfügen</translation>
    </message>
    <message>
        <source>&amp;Preset:</source>
        <translation>&amp;Vorgabe:</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Breite:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Höhe:</translation>
    </message>
    <message>
        <source>Method:</source>
        <translation>Methode:</translation>
    </message>
    <message>
        <source>&amp;Anchor:</source>
        <translation>An&amp;ker:</translation>
    </message>
    <message>
        <source>Another size</source>
        <translation>Andere Größe</translation>
    </message>
    <message>
        <source>8×8: small animation</source>
        <translation>8×8: kleine Animation</translation>
    </message>
    <message>
        <source>16×16: small picture, large animation</source>
        <translation>16×16: kleines Bild, große Animation</translation>
    </message>
    <message>
        <source>32×32: large picture</source>
        <translation>32×32: großes Bild</translation>
    </message>
    <message>
        <source>255×255: the largest extended object</source>
        <translation>255×255: größtes erweitertes Objekt</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Oben links</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Oben rechts</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Unten rechts</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
</context>
<context>
    <name>std</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
</context>
</TS>
