<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Adapt</name>
    <message numerus="yes">
        <source>The message needs at least %n segment(s), but the budget is %1. Its words are never shortened, and what you have locked or chosen is kept.</source>
        <translation>
            <numerusform>Le message demande au moins %n segment, et la limite est de %1. Son texte n’est jamais raccourci, et ce que vous avez verrouillé ou choisi est conservé.</numerusform>
            <numerusform>Le message demande au moins %n segments, et la limite est de %1. Son texte n’est jamais raccourci, et ce que vous avez verrouillé ou choisi est conservé.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing of the message would be left: it needs at least %n segment(s), but the budget is %1.</source>
        <translation>
            <numerusform>Il ne resterait rien du message&#xa0;: il demande au moins %n segment, et la limite est de %1.</numerusform>
            <numerusform>Il ne resterait rien du message&#xa0;: il demande au moins %n segments, et la limite est de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing of the message would be left: it has no text, and the target “%1” presents none of its objects.</source>
        <translation>Il ne resterait rien du message&#xa0;: il n’a pas de texte, et la cible «&#xa0;%1&#xa0;» ne présente aucun de ses objets.</translation>
    </message>
    <message>
        <source>The target “%1” cannot present the objects as you have locked or chosen them.</source>
        <translation>La cible «&#xa0;%1&#xa0;» ne peut pas présenter les objets tels que vous les avez verrouillés ou choisis.</translation>
    </message>
    <message>
        <source>The text goes without national tables, which the target lacks.</source>
        <translation>Le texte part sans tables nationales, que la cible n’a pas.</translation>
    </message>
    <message>
        <source>Its title loses its pictures.</source>
        <translation>Son titre perd ses images.</translation>
    </message>
    <message>
        <source>It loses these fields: %1.</source>
        <translation>Ces champs sont perdus&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Its smallest shapes are left out.</source>
        <translation>Ses plus petites formes sont omises.</translation>
    </message>
    <message>
        <source>Its outlines are less exact.</source>
        <translation>Ses contours sont moins précis.</translation>
    </message>
    <message>
        <source>It loses its name and other text.</source>
        <translation>Son nom et ses autres textes sont perdus.</translation>
    </message>
    <message numerus="yes">
        <source>It keeps the first %1 of its %n note(s), without repeats.</source>
        <translation>
            <numerusform>Il reste les %1 premières de %n note, sans les reprises.</numerusform>
            <numerusform>Il reste les %1 premières de ses %n notes, sans les reprises.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It keeps the first %1 of its %n note(s).</source>
        <translation>
            <numerusform>Il reste les %1 premières de %n note.</numerusform>
            <numerusform>Il reste les %1 premières de ses %n notes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only what cannot be heard is removed.</source>
        <translation>Seul ce qui ne s’entend pas est retiré.</translation>
    </message>
    <message>
        <source>“%1” becomes “%2”, %3.</source>
        <translation>«&#xa0;%1&#xa0;» devient «&#xa0;%2&#xa0;», %3.</translation>
    </message>
    <message>
        <source>“%1” becomes text, %2.</source>
        <translation>«&#xa0;%1&#xa0;» devient du texte, %2.</translation>
    </message>
    <message>
        <source>“%1” goes into the message&apos;s one picture, of %2×%3 pixels.</source>
        <translation>«&#xa0;%1&#xa0;» entre dans l’unique image du message, de %2×%3 pixels.</translation>
    </message>
    <message>
        <source>“%1” loses its prompt, its ban on forwarding or its coding, which the target lacks.</source>
        <translation>«&#xa0;%1&#xa0;» perd son invite, son interdiction de transfert ou son codage, que la cible n’a pas.</translation>
    </message>
    <message>
        <source>“%1” is left out, %2.</source>
        <translation>«&#xa0;%1&#xa0;» est omis, %2.</translation>
    </message>
    <message>
        <source>The text loses these styles, %2: %1.</source>
        <translation>Le texte perd ces styles, %2&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“%1” has changed since its variant was locked. The variant is still sent.</source>
        <translation>«&#xa0;%1&#xa0;» a changé depuis le verrouillage de sa variante. La variante est toujours envoyée.</translation>
    </message>
    <message>
        <source>to fit the budget</source>
        <translation>pour tenir dans le budget</translation>
    </message>
    <message>
        <source>to suit the target</source>
        <translation>pour convenir à la cible</translation>
    </message>
    <message>
        <source>since Nokia&apos;s format “%1” has no place for it</source>
        <translation>car le format Nokia «&#xa0;%1&#xa0;» ne le prévoit pas</translation>
    </message>
    <message>
        <source>as you locked it</source>
        <translation>comme vous l’avez verrouillé</translation>
    </message>
    <message>
        <source>as you chose</source>
        <translation>comme vous l’avez choisi</translation>
    </message>
    <message>
        <source>since the target has nothing like it</source>
        <translation>car la cible n’a rien de tel</translation>
    </message>
    <message>
        <source>since the Nokia message has no room for it</source>
        <translation>car il n’y a plus de place dans le message Nokia</translation>
    </message>
    <message>
        <source>since the budget has no room for it</source>
        <translation>car le budget n’y suffit pas</translation>
    </message>
    <message>
        <source>colours</source>
        <translation>couleurs</translation>
    </message>
    <message>
        <source>bold</source>
        <translation>gras</translation>
    </message>
    <message>
        <source>italic</source>
        <translation>italique</translation>
    </message>
    <message>
        <source>strikethrough</source>
        <translation>barré</translation>
    </message>
    <message>
        <source>underline</source>
        <translation>souligné</translation>
    </message>
    <message>
        <source>sizes</source>
        <translation>tailles</translation>
    </message>
    <message>
        <source>alignment</source>
        <translation>alignement</translation>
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
        <translation>Tel quel</translation>
    </message>
    <message>
        <source>Reduced</source>
        <translation>Réduit</translation>
    </message>
    <message>
        <source>Still picture</source>
        <translation>Image fixe</translation>
    </message>
    <message>
        <source>Line art</source>
        <translation>Dessin au trait</translation>
    </message>
    <message>
        <source>Dithered picture</source>
        <translation>Image tramée</translation>
    </message>
    <message>
        <source>Four frames</source>
        <translation>Quatre images</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>Mélodie</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omis</translation>
    </message>
    <message>
        <source>its frames differ in size</source>
        <translation>ses images n’ont pas la même taille</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message numerus="yes">
        <source>%1 That would save %n segment(s).</source>
        <translation>
            <numerusform>%1 Cela économiserait %n segment.</numerusform>
            <numerusform>%1 Cela économiserait %n segments.</numerusform>
        </translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message numerus="yes">
        <source>Plain quotes, dashes and spaces could replace %n typographic character(s).</source>
        <translation>
            <numerusform>Des guillemets, tirets et espaces simples pourraient remplacer %n caractère typographique.</numerusform>
            <numerusform>Des guillemets, tirets et espaces simples pourraient remplacer %n caractères typographiques.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The text has %n invisible character(s) that could be removed.</source>
        <translation>
            <numerusform>Le texte contient %n caractère invisible qui pourrait être supprimé.</numerusform>
            <numerusform>Le texte contient %n caractères invisibles qui pourraient être supprimés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Replace and remove</source>
        <translation>Remplacer et supprimer</translation>
    </message>
    <message numerus="yes">
        <source>The text could do without its %n typographic and invisible character(s).</source>
        <translation>
            <numerusform>Le texte pourrait se passer de %n caractère typographique ou invisible.</numerusform>
            <numerusform>Le texte pourrait se passer de ses %n caractères typographiques et invisibles.</numerusform>
        </translation>
    </message>
    <message>
        <source>The text could go in the national table for %1, but a handset without it shows wrong letters.</source>
        <translation>Le texte pourrait utiliser la table nationale «&#xa0;%1&#xa0;», mais un téléphone qui ne l’a pas affiche de mauvaises lettres.</translation>
    </message>
    <message>
        <source>Use national tables</source>
        <translation>Utiliser les tables nationales</translation>
    </message>
    <message>
        <source>The objects could be compressed.</source>
        <translation>Les objets pourraient être compressés.</translation>
    </message>
    <message>
        <source>Allow compression</source>
        <translation>Autoriser la compression</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) fewer would save a segment.</source>
        <translation>
            <numerusform>%n caractère de moins économiserait un segment.</numerusform>
            <numerusform>%n caractères de moins économiseraient un segment.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Without its last %n character(s) the message would be %1 segments shorter.</source>
        <translation>
            <numerusform>Avec %n caractère de moins à la fin, le message aurait %1 segments de moins.</numerusform>
            <numerusform>Sans ses %n derniers caractères, le message aurait %1 segments de moins.</numerusform>
        </translation>
    </message>
    <message>
        <source>typographic quote</source>
        <translation>guillemet ou apostrophe typographique</translation>
    </message>
    <message>
        <source>dash</source>
        <translation>tiret</translation>
    </message>
    <message>
        <source>special space</source>
        <translation>espace spéciale</translation>
    </message>
    <message>
        <source>special line break</source>
        <translation>saut de ligne spécial</translation>
    </message>
    <message>
        <source>control character</source>
        <translation>caractère de contrôle</translation>
    </message>
    <message>
        <source>direction mark</source>
        <translation>marque de direction</translation>
    </message>
    <message>
        <source>variation selector</source>
        <translation>sélecteur de variante</translation>
    </message>
    <message>
        <source>Hangul filler</source>
        <translation>remplissage hangûl</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>tabulation</translation>
    </message>
    <message>
        <source>no-break space</source>
        <translation>espace insécable</translation>
    </message>
    <message>
        <source>ellipsis</source>
        <translation>points de suspension</translation>
    </message>
    <message>
        <source>soft hyphen</source>
        <translation>trait d’union conditionnel</translation>
    </message>
    <message>
        <source>combining grapheme joiner</source>
        <translation>liant de graphèmes</translation>
    </message>
    <message>
        <source>Mongolian vowel separator</source>
        <translation>séparateur de voyelles mongol</translation>
    </message>
    <message>
        <source>zero width space</source>
        <translation>espace sans chasse</translation>
    </message>
    <message>
        <source>zero width non-joiner</source>
        <translation>antiliant sans chasse</translation>
    </message>
    <message>
        <source>zero width joiner</source>
        <translation>liant sans chasse</translation>
    </message>
    <message>
        <source>word joiner</source>
        <translation>liant de mots</translation>
    </message>
    <message>
        <source>invisible operator</source>
        <translation>opérateur invisible</translation>
    </message>
    <message>
        <source>byte order mark</source>
        <translation>indicateur d’ordre des octets</translation>
    </message>
    <message>
        <source>tag character</source>
        <translation>caractère d’étiquette</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The most used style could be sent once, as a default format, but a handset of Release 4 may not apply it.</source>
        <translation>Le style le plus utilisé pourrait être envoyé une fois, comme format par défaut, mais un téléphone de la Release 4 risque de l’ignorer.</translation>
    </message>
    <message>
        <source>Use a default format</source>
        <translation>Utiliser un format par défaut</translation>
    </message>
    <message>
        <source>Send as basic EMS</source>
        <translation>Envoyer en EMS de base</translation>
    </message>
    <message numerus="yes">
        <source>To save room, %n object(s) are sent as extended objects, which no known handset shows. In basic EMS the message takes %1 segments, not %2.</source>
        <translation>
            <numerusform>Pour gagner de la place, %n objet est envoyé comme objet étendu, qu’aucun téléphone connu n’affiche. En EMS de base, le message prend %1 segments au lieu de %2.</numerusform>
            <numerusform>Pour gagner de la place, %n objets sont envoyés comme objets étendus, qu’aucun téléphone connu n’affiche. En EMS de base, le message prend %1 segments au lieu de %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s) fewer at this size: “%1” in place of “%2”.</source>
        <translation>
            <numerusform>%n segment de moins à cette taille&#xa0;: «&#xa0;%1&#xa0;» au lieu de «&#xa0;%2&#xa0;».</numerusform>
            <numerusform>%n segments de moins à cette taille&#xa0;: «&#xa0;%1&#xa0;» au lieu de «&#xa0;%2&#xa0;».</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Send It Smaller</source>
        <translation>Envoyer en plus petit</translation>
    </message>
    <message numerus="yes">
        <source>Other content takes %n segment(s).</source>
        <translation>
            <numerusform>Le reste occupe %n segment.</numerusform>
            <numerusform>Le reste occupe %n segments.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Other content leaves %1 of %n segment(s): %2.</source>
        <translation>
            <numerusform>Le reste laisse %1 sur %n segment&#xa0;: %2.</numerusform>
            <numerusform>Le reste laisse %1 sur %n segments&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n octet</numerusform>
            <numerusform>%n octets</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Advisor</name>
    <message numerus="yes">
        <source>%1: %n octet(s)</source>
        <translation>
            <numerusform>%1&#xa0;: %n octet</numerusform>
            <numerusform>%1&#xa0;: %n octets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1. With its headers: %n octet(s)
%2</source>
        <translation>
            <numerusform>%1. Avec ses en-têtes : %n octet
%2</numerusform>
            <numerusform>%1. Avec ses en-têtes : %n octets
%2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Alphabet</name>
    <message>
        <source>GSM 7-bit</source>
        <translation>GSM 7 bits</translation>
    </message>
    <message>
        <source>8-bit data</source>
        <translation>Données 8 bits</translation>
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
        <translation>Ironique, charmeur</translation>
    </message>
    <message>
        <source>Glad</source>
        <translation>Content</translation>
    </message>
    <message>
        <source>Sceptic</source>
        <translation>Sceptique</translation>
    </message>
    <message>
        <source>Sad</source>
        <translation>Triste</translation>
    </message>
    <message>
        <source>WOW!</source>
        <translation>WAOUH&#xa0;!</translation>
    </message>
    <message>
        <source>Crying</source>
        <translation>En pleurs</translation>
    </message>
    <message>
        <source>Winking</source>
        <translation>Clin d’œil</translation>
    </message>
    <message>
        <source>Laughing</source>
        <translation>Rire</translation>
    </message>
    <message>
        <source>Indifferent</source>
        <translation>Indifférent</translation>
    </message>
    <message>
        <source>In love</source>
        <translation>Amoureux</translation>
    </message>
    <message>
        <source>Confused</source>
        <translation>Perplexe</translation>
    </message>
    <message>
        <source>Tongue out</source>
        <translation>Langue tirée</translation>
    </message>
    <message>
        <source>Angry</source>
        <translation>En colère</translation>
    </message>
    <message>
        <source>Glasses</source>
        <translation>Lunettes</translation>
    </message>
    <message>
        <source>Devil</source>
        <translation>Diable</translation>
    </message>
</context>
<context>
    <name>Audio</name>
    <message>
        <source>There is no audio device, so sounds play silently</source>
        <translation>Aucun périphérique audio&#xa0;: la lecture est muette</translation>
    </message>
    <message>
        <source>The audio device has stopped, so the sound goes on silently</source>
        <translation>Le périphérique audio s’est arrêté&#xa0;: la lecture continue sans son</translation>
    </message>
    <message>
        <source>Predefined sound %1 is reserved and has no tune</source>
        <translation>Le son prédéfini %1 est réservé et n’a pas de mélodie</translation>
    </message>
    <message>
        <source>This line of a predefined sound cannot be read</source>
        <translation>Cette ligne d’un son prédéfini est illisible</translation>
    </message>
    <message>
        <source>This object (%1) is not a sound</source>
        <translation>Cet objet (%1) n’est pas un son</translation>
    </message>
    <message numerus="yes">
        <source>An endless repeat is played %n time(s)</source>
        <translation>
            <numerusform>Une reprise sans fin est jouée %n fois</numerusform>
            <numerusform>Une reprise sans fin est jouée %n fois</numerusform>
        </translation>
    </message>
    <message>
        <source>No SoundFont is installed. Install the package timgm6mb-soundfont, or choose a SoundFont</source>
        <translation>Aucune SoundFont n’est installée. Installez le paquet timgm6mb-soundfont ou choisissez une SoundFont</translation>
    </message>
    <message>
        <source>The SoundFont cannot be opened: %1</source>
        <translation>Impossible d’ouvrir la SoundFont&#xa0;: %1</translation>
    </message>
    <message>
        <source>This is not a SoundFont, or it is damaged</source>
        <translation>Ce fichier n’est pas une SoundFont, ou il est endommagé</translation>
    </message>
    <message>
        <source>There is no sound to play</source>
        <translation>Il n’y a aucun son à jouer</translation>
    </message>
    <message>
        <source>No sound can be played: %1</source>
        <translation>Aucun son ne peut être joué&#xa0;: %1</translation>
    </message>
    <message>
        <source>Sound %1 is left out: %2</source>
        <translation>Le son %1 est omis&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>The sound passes the limit of %n minute(s) for a WAV file</source>
        <translation>
            <numerusform>Le son dépasse la limite de %n minute d’un fichier WAV</numerusform>
            <numerusform>Le son dépasse la limite de %n minutes d’un fichier WAV</numerusform>
        </translation>
    </message>
    <message>
        <source>FluidSynth cannot be loaded: %1</source>
        <translation>Impossible de charger FluidSynth&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>BatchSendPrompts</name>
    <message>
        <source>This List Was Used Before</source>
        <translation>Cette liste a déjà servi</translation>
    </message>
    <message>
        <source>Send the &amp;Rest…</source>
        <translation>Envoyer le &amp;reste…</translation>
    </message>
    <message>
        <source>&amp;Send Anyway…</source>
        <translation>&amp;Envoyer quand même…</translation>
    </message>
    <message>
        <source>Start &amp;Over…</source>
        <translation>&amp;Tout recommencer…</translation>
    </message>
</context>
<context>
    <name>Bench</name>
    <message>
        <source>duplicate</source>
        <translation>doublon</translation>
    </message>
    <message>
        <source>repeat</source>
        <translation>répétition</translation>
    </message>
    <message>
        <source>other message</source>
        <translation>autre message</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>illisible</translation>
    </message>
    <message>
        <source>Cell Broadcast page</source>
        <translation>Page Cell Broadcast</translation>
    </message>
    <message>
        <source>USSD string in %1</source>
        <translation>Chaîne USSD en %1</translation>
    </message>
    <message>
        <source>%1 with an SMSC prefix</source>
        <translation>%1 avec préfixe SMSC</translation>
    </message>
    <message>
        <source>%1 without an SMSC prefix</source>
        <translation>%1 sans préfixe SMSC</translation>
    </message>
    <message>
        <source>PDU %1: %2</source>
        <translation>PDU %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>USSD string</source>
        <translation>Chaîne USSD</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>Segment %1 of %2</source>
        <translation>Segment %1 sur %2</translation>
    </message>
    <message>
        <source>SMPP with %1</source>
        <translation>SMPP avec %1</translation>
    </message>
</context>
<context>
    <name>Card</name>
    <message>
        <source>The time zone “%1” is unknown. Its times are sent as they are, without a zone.</source>
        <translation>Le fuseau horaire «&#xa0;%1&#xa0;» est inconnu. Ses heures sont envoyées telles quelles, sans fuseau.</translation>
    </message>
    <message>
        <source>Left out the repeat rule “%1”: it is faulty, or vCalendar 1.0 has no equivalent.</source>
        <translation>Règle de répétition «&#xa0;%1&#xa0;» omise&#xa0;: elle est incorrecte ou sans équivalent en vCalendar 1.0.</translation>
    </message>
    <message>
        <source>The repeat rule “%1” is not understood. It is kept as it is.</source>
        <translation>La règle de répétition «&#xa0;%1&#xa0;» n’est pas comprise. Elle est conservée telle quelle.</translation>
    </message>
    <message>
        <source>The entry repeats in UTC, so its local time shifts when the clocks change in %1.</source>
        <translation>L’entrée se répète en UTC&#xa0;: son heure locale se décale aux changements d’heure du fuseau %1.</translation>
    </message>
    <message>
        <source>In UTC the entry would repeat on other days, so it keeps the local time of %1. A handset in another zone may not adjust it.</source>
        <translation>En UTC, l’entrée se répéterait d’autres jours&#xa0;; elle garde donc l’heure locale du fuseau %1. Un téléphone situé dans un autre fuseau risque de ne pas l’ajuster.</translation>
    </message>
    <message>
        <source>This changed occurrence of a repeating entry becomes an entry of its own.</source>
        <translation>Cette occurrence modifiée d’une entrée répétée devient une entrée distincte.</translation>
    </message>
    <message>
        <source>“%2” in %1 is not a duration. Write it like PT1H30M.</source>
        <translation>«&#xa0;%2&#xa0;» dans %1 n’est pas une durée. Écrivez-la sous la forme PT1H30M.</translation>
    </message>
    <message>
        <source>Left out the birthday “%1”: vCard 2.1 needs a year, a month and a day.</source>
        <translation>Date de naissance «&#xa0;%1&#xa0;» omise&#xa0;: vCard 2.1 exige une année, un mois et un jour.</translation>
    </message>
    <message>
        <source>Expected a property such as “NAME:value”, but found “%1”.</source>
        <translation>Une propriété telle que «&#xa0;NOM:valeur&#xa0;» était attendue au lieu de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 has no colon between its parameters and its value.</source>
        <translation>%1 n’a pas de deux-points entre ses paramètres et sa valeur.</translation>
    </message>
    <message>
        <source>There are more properties, parameters and values than the limit of %1.</source>
        <translation>Le nombre de propriétés, de paramètres et de valeurs dépasse la limite de %1.</translation>
    </message>
    <message>
        <source>The calendar holds no event and no to-do.</source>
        <translation>L’agenda ne contient ni événement ni tâche.</translation>
    </message>
    <message>
        <source>Left out “%1:%2”, which has no equivalent in iCalendar.</source>
        <translation>«&#xa0;%1:%2&#xa0;» est omis, faute d’équivalent en iCalendar.</translation>
    </message>
    <message>
        <source>A repeating entry keeps its local time. Its offset from UTC, %1, is left out.</source>
        <translation>Une entrée répétée garde son heure locale. Son décalage par rapport à UTC, %1, est omis.</translation>
    </message>
    <message>
        <source>%1 holds octets that cannot be read as %2. They are replaced by “�”.</source>
        <translation>%1 contient des octets illisibles en %2. Ils sont remplacés par «&#xa0;�&#xa0;».</translation>
    </message>
    <message>
        <source>Text that is not UTF-8 was read as Windows-1252.</source>
        <translation>Le texte qui n’est pas en UTF-8 a été lu en Windows-1252.</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Se répète</translation>
    </message>
    <message>
        <source>“%2” in %1 is not a date and time. Write it like 20301231T235900.</source>
        <translation>«&#xa0;%2&#xa0;» dans %1 n’est pas une date avec heure. Écrivez-la sous la forme 20301231T235900.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n photo(s).</source>
        <translation>
            <numerusform>%n photo omise.</numerusform>
            <numerusform>%n photos omises.</numerusform>
        </translation>
    </message>
    <message>
        <source>Left out attached or linked files: %1.</source>
        <translation>Fichiers joints ou liés omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Left out what a handset&apos;s card has no place for: %1.</source>
        <translation>Ce que la fiche d’un téléphone ne prévoit pas est omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Kept the values, but left out these details of them: %1.</source>
        <translation>Les valeurs sont conservées, mais sans ces détails&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Left out the extensions of other programs: %1.</source>
        <translation>Extensions d’autres programmes omises&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Left out the internal fields of the program that wrote it: %1.</source>
        <translation>Données internes du programme d’origine omises&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Expected BEGIN:VCARD or BEGIN:VCALENDAR.</source>
        <translation>BEGIN:VCARD ou BEGIN:VCALENDAR était attendu.</translation>
    </message>
    <message>
        <source>BEGIN:%1 has no END:%1. The text may have been cut short.</source>
        <translation>BEGIN:%1 n’a pas de END:%1. Le texte est peut-être tronqué.</translation>
    </message>
    <message>
        <source>Expected END:%1, to close the BEGIN on line %2.</source>
        <translation>END:%1 était attendu, pour fermer le BEGIN de la ligne %2.</translation>
    </message>
    <message>
        <source>Components are nested deeper than the limit of %1 levels.</source>
        <translation>L’imbrication des composants dépasse la limite de %1 niveaux.</translation>
    </message>
    <message>
        <source>Daily</source>
        <translation>Tous les jours</translation>
    </message>
    <message numerus="yes">
        <source>Every %n day(s)</source>
        <translation>
            <numerusform>Tous les %n jour</numerusform>
            <numerusform>Tous les %n jours</numerusform>
        </translation>
    </message>
    <message>
        <source>Weekly</source>
        <translation>Toutes les semaines</translation>
    </message>
    <message numerus="yes">
        <source>Every %n week(s)</source>
        <translation>
            <numerusform>Toutes les %n semaine</numerusform>
            <numerusform>Toutes les %n semaines</numerusform>
        </translation>
    </message>
    <message>
        <source>Monthly</source>
        <translation>Tous les mois</translation>
    </message>
    <message numerus="yes">
        <source>Every %n month(s)</source>
        <translation>
            <numerusform>Tous les %n mois</numerusform>
            <numerusform>Tous les %n mois</numerusform>
        </translation>
    </message>
    <message>
        <source>Yearly</source>
        <translation>Tous les ans</translation>
    </message>
    <message numerus="yes">
        <source>Every %n year(s)</source>
        <translation>
            <numerusform>Tous les %n an</numerusform>
            <numerusform>Tous les %n ans</numerusform>
        </translation>
    </message>
    <message>
        <source>This %1 cannot be saved as .%2. Contacts go in .vcf, calendar entries in .vcs or .ics.</source>
        <translation>Cet objet (%1) ne peut pas être enregistré en .%2. Les contacts vont en .vcf, les entrées d’agenda en .vcs ou .ics.</translation>
    </message>
    <message>
        <source>The card is faulty, and is saved as it is. %1</source>
        <translation>La fiche est incorrecte&#xa0;; elle est enregistrée telle quelle. %1</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>ddd d MMM yyyy</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>au %1</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>Échéance&#xa0;: %1</translation>
    </message>
    <message>
        <source>Contact card</source>
        <translation>Fiche de contact</translation>
    </message>
    <message>
        <source>Calendar entry</source>
        <translation>Entrée d’agenda</translation>
    </message>
    <message numerus="yes">
        <source>Unreadable, %n octet(s)</source>
        <translation>
            <numerusform>Illisible, %n octet</numerusform>
            <numerusform>Illisible, %n octets</numerusform>
        </translation>
    </message>
    <message>
        <source>No name</source>
        <translation>Sans nom</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>To-do</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Kept, and shown only in the text: %1</source>
        <translation>Conservé, et visible seulement dans le texte&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>The text holds %n entries. The form shows the first, and a handset may read no more.</source>
        <translation>
            <numerusform>Le texte contient %n entrée. Le formulaire affiche la première, et un téléphone risque de s’en tenir là.</numerusform>
            <numerusform>Le texte contient %n entrées. Le formulaire affiche la première, et un téléphone risque de s’en tenir là.</numerusform>
        </translation>
    </message>
    <message>
        <source>The event ends before it starts.</source>
        <translation>L’événement se termine avant de commencer.</translation>
    </message>
    <message>
        <source>The entry is kept without this value. %1</source>
        <translation>L’entrée est gardée sans cette valeur. %1</translation>
    </message>
    <message>
        <source>This line is left out. %1</source>
        <translation>Cette ligne est omise. %1</translation>
    </message>
    <message>
        <source>The text up to the next card is left out. %1</source>
        <translation>Le texte jusqu’à la fiche suivante est omis. %1</translation>
    </message>
    <message>
        <source>The text before the error is kept. %1</source>
        <translation>Ce qui précède est gardé. %1</translation>
    </message>
    <message>
        <source>The part that could be read is kept. %1</source>
        <translation>Ce qui est présent est gardé. %1</translation>
    </message>
</context>
<context>
    <name>CardEntryDialog</name>
    <message>
        <source>Choose Entries</source>
        <translation>Choisir des entrées</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entrées</translation>
    </message>
    <message numerus="yes">
        <source>Tick the entries to insert. The file holds %Ln.</source>
        <translation>
            <numerusform>Cochez les entrées à insérer. Le fichier en contient %Ln.</numerusform>
            <numerusform>Cochez les entrées à insérer. Le fichier en contient %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick &amp;All</source>
        <translation>&amp;Tout cocher</translation>
    </message>
    <message>
        <source>Tick &amp;None</source>
        <translation>Tout &amp;décocher</translation>
    </message>
    <message>
        <source>Of the entries that the search shows</source>
        <translation>Parmi les entrées que la recherche affiche</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Insérer</translation>
    </message>
    <message numerus="yes">
        <source>%Ln ticked</source>
        <translation>
            <numerusform>%Ln cochée</numerusform>
            <numerusform>%Ln cochées</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln found</source>
        <translation>
            <numerusform>%Ln trouvée</numerusform>
            <numerusform>%Ln trouvées</numerusform>
        </translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
</context>
<context>
    <name>Check</name>
    <message>
        <source>Unused bits in “%1” are set; they shall be 0.</source>
        <translation>Des bits inutilisés de «&#xa0;%1&#xa0;» sont à 1&#xa0;; ils doivent être à 0.</translation>
    </message>
    <message>
        <source>The bits that fill up “%1” are not 0.</source>
        <translation>Les bits qui complètent «&#xa0;%1&#xa0;» ne sont pas à 0.</translation>
    </message>
    <message>
        <source>The octets of a filler shall be 0.</source>
        <translation>Les octets d’un remplissage doivent valoir 0.</translation>
    </message>
    <message>
        <source>“%1” of a time has a digit above 9, which a handset takes as 0.</source>
        <translation>Le champ «&#xa0;%1&#xa0;» d’un horodatage a un chiffre supérieur à 9, qu’un téléphone prend pour 0.</translation>
    </message>
    <message>
        <source>The coding scheme, hex %1, is reserved; a handset takes it as the default alphabet.</source>
        <translation>Le schéma de codage, hex %1, est réservé&#xa0;; un téléphone le prend pour l’alphabet par défaut.</translation>
    </message>
    <message>
        <source>The alignment changes within a line; a handset keeps that of the line&apos;s start.</source>
        <translation>L’alignement change en cours de ligne&#xa0;; un téléphone garde celui du début de la ligne.</translation>
    </message>
    <message>
        <source>The type of address, hex %1, has a reserved type of number or numbering plan.</source>
        <translation>Le type d’adresse, hex %1, a un type de numéro ou un plan de numérotation réservé.</translation>
    </message>
    <message>
        <source>The numbering plan of an alphanumeric address shall be 0, and is %1.</source>
        <translation>Le plan de numérotation d’une adresse alphanumérique doit être 0, et non %1.</translation>
    </message>
    <message>
        <source>A service centre&apos;s number shall be of the telephone plan, 1, and is of plan %1.</source>
        <translation>Le numéro d’un centre SMS doit relever du plan téléphonique, 1, et non du plan %1.</translation>
    </message>
    <message>
        <source>The protocol identifier, hex %1, is reserved or obsolete; a handset takes it as 0.</source>
        <translation>L’identifiant de protocole, hex %1, est réservé ou obsolète&#xa0;; un téléphone le prend pour 0.</translation>
    </message>
    <message>
        <source>A handset cannot send a device trigger; the service centre discards it.</source>
        <translation>Un téléphone ne peut pas envoyer de déclenchement d’appareil&#xa0;; le centre SMS l’écarte.</translation>
    </message>
    <message>
        <source>A message for the SIM shall be of class 2; this one is handled as any other.</source>
        <translation>Un message pour la SIM doit être de classe 2&#xa0;; celui-ci est traité comme les autres.</translation>
    </message>
    <message>
        <source>A de-personalisation message shall have the coding scheme hex 11.</source>
        <translation>Un message de dépersonnalisation doit avoir le schéma de codage hex 11.</translation>
    </message>
    <message>
        <source>A validity period of 0 seconds is reserved.</source>
        <translation>Une durée de validité de 0 seconde est réservée.</translation>
    </message>
    <message>
        <source>The status, hex %1, is reserved; a handset takes it as “service rejected”.</source>
        <translation>L’état, hex %1, est réservé&#xa0;; un téléphone le prend pour «&#xa0;service refusé&#xa0;».</translation>
    </message>
    <message>
        <source>The failure cause, hex %1, is reserved.</source>
        <translation>La cause d’échec, hex %1, est réservée.</translation>
    </message>
    <message>
        <source>The command type, hex %1, is reserved; the service centre refuses it.</source>
        <translation>Le type de commande, hex %1, est réservé&#xa0;; le centre SMS le refuse.</translation>
    </message>
    <message>
        <source>TP-SRR is 1 for an enquiry, and 0 for the other three commands.</source>
        <translation>TP-SRR vaut 1 pour une interrogation, et 0 pour les trois autres commandes.</translation>
    </message>
    <message>
        <source>A command that acts on a message shall give that message&apos;s whole address.</source>
        <translation>Une commande qui agit sur un message doit donner l’adresse complète de ce message.</translation>
    </message>
    <message>
        <source>TP-UDHI announces a header, but there is no user data to hold one.</source>
        <translation>TP-UDHI annonce un en-tête, mais il n’y a pas de données utilisateur pour le contenir.</translation>
    </message>
    <message>
        <source>The element identifier, hex %1, is reserved; a handset skips the element.</source>
        <translation>L’identifiant d’élément, hex %1, est réservé&#xa0;; un téléphone saute l’élément.</translation>
    </message>
    <message>
        <source>“%1” is not repeatable, but another of its kind follows; a handset uses only the last.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être répété, mais un autre élément de ce type suit&#xa0;; un téléphone n’utilise que le dernier.</translation>
    </message>
    <message>
        <source>The 8-bit port %1 is reserved; those from 240 on are free.</source>
        <translation>Le port 8 bits %1 est réservé&#xa0;; les ports sont libres à partir de 240.</translation>
    </message>
    <message>
        <source>Port %1 is reserved for 3GPP.</source>
        <translation>Le port %1 est réservé au 3GPP.</translation>
    </message>
    <message>
        <source>The extended kind of waiting message, %1, is reserved.</source>
        <translation>Le type étendu de message en attente, %1, est réservé.</translation>
    </message>
    <message>
        <source>The element selects status reports, but has no effect without TP-SRR.</source>
        <translation>L’élément sélectionne des rapports d’état, mais reste sans effet sans TP-SRR.</translation>
    </message>
    <message>
        <source>Only a status report can mark elements as the original sender&apos;s or receiver&apos;s.</source>
        <translation>Seul un rapport d’état peut attribuer des éléments à l’expéditeur ou au destinataire d’origine.</translation>
    </message>
    <message>
        <source>A national table is named, but the text is not in 7 bits; a handset ignores it.</source>
        <translation>Une table nationale est indiquée, mais le texte n’est pas en 7 bits&#xa0;; un téléphone l’ignore.</translation>
    </message>
    <message>
        <source>A user-defined sound has %1 octets; it shall have at most 128.</source>
        <translation>Un son personnalisé compte %1 octets&#xa0;; il doit en avoir 128 au plus.</translation>
    </message>
    <message>
        <source>A user prompt shall stand right before its objects, but “%1” follows it.</source>
        <translation>Une invite utilisateur doit précéder immédiatement ses objets, mais elle est suivie de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A distribution indicator shall precede the user prompt of its objects.</source>
        <translation>Un indicateur de distribution doit précéder l’invite utilisateur de ses objets.</translation>
    </message>
    <message>
        <source>The e-mail header claims the length %1, and this segment&apos;s text has %2.</source>
        <translation>L’en-tête d’e-mail annonce une longueur de %1, alors que celle du texte de ce segment est de %2.</translation>
    </message>
    <message>
        <source>The fields of an e-mail header shall be separated by a line feed alone.</source>
        <translation>Les champs d’un en-tête d’e-mail doivent être séparés par un simple saut de ligne.</translation>
    </message>
    <message>
        <source>The voice mail element has an extension, which this release does not define.</source>
        <translation>L’élément de messagerie vocale a une extension, que cette version de la norme ne définit pas.</translation>
    </message>
    <message>
        <source>%1 differs from that of part %2; it should be the same in all parts.</source>
        <translation>%1 n’est pas le même que dans la partie %2&#xa0;; il devrait être identique dans toutes les parties.</translation>
    </message>
    <message>
        <source>TP-MR is %1 as in part %2; it shall count up with each part.</source>
        <translation>TP-MR vaut %1 comme dans la partie %2&#xa0;; il doit augmenter à chaque partie.</translation>
    </message>
    <message>
        <source>The part ends in the middle of a character.</source>
        <translation>La partie se termine au milieu d’un caractère.</translation>
    </message>
    <message>
        <source>“%1” is in part %2 but not in this one; it shall be in each.</source>
        <translation>«&#xa0;%1&#xa0;» figure dans la partie %2, mais pas dans celle-ci&#xa0;; cet élément doit figurer dans chacune.</translation>
    </message>
    <message>
        <source>The ports differ from those of part %1.</source>
        <translation>Les ports diffèrent de ceux de la partie %1.</translation>
    </message>
    <message>
        <source>“%1” shall also be in the first part.</source>
        <translation>«&#xa0;%1&#xa0;» doit aussi figurer dans la première partie.</translation>
    </message>
    <message>
        <source>“%1” shall be in the first part only.</source>
        <translation>«&#xa0;%1&#xa0;» ne doit figurer que dans la première partie.</translation>
    </message>
    <message>
        <source>Parts with an extended object shall be joined by a 16-bit reference.</source>
        <translation>Les parties qui portent un objet étendu doivent être liées par une référence de 16 bits.</translation>
    </message>
    <message>
        <source>Two extended objects have the reference %1; each shall have its own.</source>
        <translation>Deux objets étendus ont la référence %1&#xa0;; chacun doit avoir la sienne.</translation>
    </message>
    <message numerus="yes">
        <source>The distribution indicator counts %n element(s), but is followed by %1.</source>
        <translation>
            <numerusform>L’indicateur de distribution compte %n élément, mais il est suivi de %1.</numerusform>
            <numerusform>L’indicateur de distribution compte %n éléments, mais il est suivi de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>A slice of the compressed stream has the length %1; the standard gives 3 to 63.</source>
        <translation>Une tranche du flux compressé a la longueur %1&#xa0;; la norme donne 3 à 63.</translation>
    </message>
    <message numerus="yes">
        <source>Uncompressed, the extended objects fill %n segment(s); a receiver need only take 8.</source>
        <translation>
            <numerusform>Non compressés, les objets étendus remplissent %n segment&#xa0;; un récepteur n’est tenu d’en accepter que 8.</numerusform>
            <numerusform>Non compressés, les objets étendus remplissent %n segments&#xa0;; un récepteur n’est tenu d’en accepter que 8.</numerusform>
        </translation>
    </message>
    <message>
        <source>This drawing holds a MIDI file. Early versions of Release 5 gave MIDI the format 0B.</source>
        <translation>Ce dessin contient un fichier MIDI. Les premières versions de la Release 5 donnaient au MIDI le format 0B.</translation>
    </message>
    <message>
        <source>The e-mail header goes on here, though the body began in an earlier part.</source>
        <translation>L’en-tête du courriel continue ici, alors que le corps a commencé dans une partie précédente.</translation>
    </message>
    <message>
        <source>A field of the e-mail header is folded over several lines; it shall be unfolded.</source>
        <translation>Un champ de l’en-tête du courriel est replié sur plusieurs lignes&#xa0;; il doit tenir sur une seule.</translation>
    </message>
    <message>
        <source>A line of the e-mail header does not start with a name and a colon.</source>
        <translation>Une ligne de l’en-tête du courriel ne commence pas par un nom et un deux-points.</translation>
    </message>
    <message>
        <source>A command without an address shall have the type of address 0.</source>
        <translation>Une commande sans adresse doit avoir le type d’adresse 0.</translation>
    </message>
    <message>
        <source>An SMS-DELIVER with a data request shall be marked for automatic deletion.</source>
        <translation>Un SMS-DELIVER portant une demande de données doit être marqué pour la suppression automatique.</translation>
    </message>
    <message>
        <source>The notification lists %1 voice messages; it shall list at most 15.</source>
        <translation>La notification énumère %1 messages vocaux&#xa0;; elle doit en énumérer au plus 15.</translation>
    </message>
    <message>
        <source>This may be a data request: early versions of Release 5 gave it the identifier hex 18.</source>
        <translation>C’est peut-être une demande de données&#xa0;: les premières versions de la Release 5 lui donnaient l’identifiant hex 18.</translation>
    </message>
    <message>
        <source>The part ends in the middle of an escape pair or a UCS-2 character, which shall not be split.</source>
        <translation>La partie se termine au milieu d’une paire d’échappement ou d’un caractère UCS-2, qui ne doit pas être coupé.</translation>
    </message>
</context>
<context>
    <name>Coding</name>
    <message>
        <source>That coding was asked for.</source>
        <translation>Ce codage a été demandé.</translation>
    </message>
    <message>
        <source>That makes the message shorter than basic EMS would, and sets its pace to %1 ms a frame.</source>
        <translation>Le message est ainsi plus court qu’en EMS de base, et la cadence est fixée à %1 ms par image.</translation>
    </message>
    <message>
        <source>That makes the message shorter than basic EMS would.</source>
        <translation>Le message est ainsi plus court qu’en EMS de base.</translation>
    </message>
    <message>
        <source>None of the %1 known handsets shows it.</source>
        <translation>Aucun des %1 téléphones connus ne l’affiche.</translation>
    </message>
    <message numerus="yes">
        <source>%n of the %1 known handsets show it.</source>
        <translation>
            <numerusform>%n des %1 téléphones connus l’affiche.</numerusform>
            <numerusform>%n des %1 téléphones connus l’affichent.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent as text, with a hyperlink element of %n octet(s). %1</source>
        <translation>
            <numerusform>Envoyé comme texte, avec un élément hyperlien de %n octet. %1</numerusform>
            <numerusform>Envoyé comme texte, avec un élément hyperlien de %n octets. %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent in one element: %1, %n octet(s). %2</source>
        <translation>
            <numerusform>Envoyé en un élément&#xa0;: %1, %n octet. %2</numerusform>
            <numerusform>Envoyé en un élément&#xa0;: %1, %n octets. %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent in basic EMS: %1, %n octet(s). %2</source>
        <translation>
            <numerusform>Envoyé en EMS de base&#xa0;: %1, %n octet. %2</numerusform>
            <numerusform>Envoyé en EMS de base&#xa0;: %1, %n octets. %2</numerusform>
        </translation>
    </message>
    <message>
        <source>That makes the message shorter.</source>
        <translation>Cela raccourcit le message.</translation>
    </message>
    <message numerus="yes">
        <source>Sent as an extended object of %n octet(s), then compressed. %1 %2</source>
        <translation>
            <numerusform>Envoyé comme objet étendu de %n octet, puis compressé. %1 %2</numerusform>
            <numerusform>Envoyé comme objet étendu de %n octets, puis compressé. %1 %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent as an extended object of %n octet(s). %1 %2</source>
        <translation>
            <numerusform>Envoyé comme objet étendu de %n octet. %1 %2</numerusform>
            <numerusform>Envoyé comme objet étendu de %n octets. %1 %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Sent as a reuse of the same extended object earlier in the message. %1</source>
        <translation>Envoyé comme réutilisation du même objet étendu, placé plus haut dans le message. %1</translation>
    </message>
</context>
<context>
    <name>Command</name>
    <message numerus="yes">
        <source>cost: %1: %n octet(s)</source>
        <translation>
            <numerusform>coût&#xa0;: %1&#xa0;: %n octet</numerusform>
            <numerusform>coût&#xa0;: %1&#xa0;: %n octets</numerusform>
        </translation>
    </message>
    <message>
        <source>Turn a document or a text into PDUs.</source>
        <translation>Convertir un document ou un texte en PDU.</translation>
    </message>
    <message>
        <source>Turn PDUs into documents, one line for each message.</source>
        <translation>Convertir des PDU en documents, un par ligne.</translation>
    </message>
    <message>
        <source>List the fields of each PDU, down to the bit.</source>
        <translation>Nommer chaque bit des PDU.</translation>
    </message>
    <message>
        <source>Check messages against the standard, and advise on their cost.</source>
        <translation>Relever chaque écart à la norme et conseiller sur le coût.</translation>
    </message>
    <message>
        <source>Convert one object between file formats.</source>
        <translation>Convertir un objet d’un format de fichier à un autre.</translation>
    </message>
    <message>
        <source>Simulate the delivery from sender to receiver, one line for each step.</source>
        <translation>Simuler le trajet de l’expéditeur au destinataire, une étape par ligne.</translation>
    </message>
    <message>
        <source>List the targets and the models of handset.</source>
        <translation>Lister les cibles et les modèles de téléphone.</translation>
    </message>
    <message>
        <source>Compare two messages: where they are cut, and which fields differ.</source>
        <translation>Dire où les coupures de deux messages se sont déplacées, et quels champs diffèrent.</translation>
    </message>
    <message>
        <source>Derive the best message for a handset and a number of segments.</source>
        <translation>Dériver le meilleur message pour un téléphone et un nombre de segments.</translation>
    </message>
    <message>
        <source>Make a message for each row of a spreadsheet, to export or send.</source>
        <translation>Créer un message par ligne d’un tableau, à exporter ou à envoyer.</translation>
    </message>
    <message>
        <source>Save a message as it looks (.png, .gif) or sounds (.wav), or a report or proof (.html, .pdf).</source>
        <translation>Enregistrer l’aspect d’un message (.png, .gif), son rendu sonore (.wav), un rapport ou une épreuve (.html, .pdf).</translation>
    </message>
    <message>
        <source>Send a document or a text through an AT modem or over SMPP.</source>
        <translation>Envoyer un document ou un texte par un modem AT ou par SMPP.</translation>
    </message>
    <message>
        <source>Act as an SMPP service centre, and print a document for each message.</source>
        <translation>Servir de centre SMS en SMPP, et afficher un document par message.</translation>
    </message>
    <message>
        <source>Write a folder of messages for testing a gateway or handset.</source>
        <translation>Écrire un dossier de messages pour tester une passerelle ou un téléphone.</translation>
    </message>
    <message numerus="yes">
        <source>%n step(s) checked: the lesson works.</source>
        <translation>
            <numerusform>%n étape vérifiée&#xa0;: la leçon fonctionne.</numerusform>
            <numerusform>%n étapes vérifiées&#xa0;: la leçon fonctionne.</numerusform>
        </translation>
    </message>
    <message>
        <source>Check a lesson, or make its worksheet.</source>
        <translation>Vérifier une leçon, ou créer sa fiche d’exercices.</translation>
    </message>
</context>
<context>
    <name>Compare</name>
    <message>
        <source>the same</source>
        <translation>identique</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>différent</translation>
    </message>
    <message>
        <source>only in A</source>
        <translation>seulement dans A</translation>
    </message>
    <message>
        <source>only in B</source>
        <translation>seulement dans B</translation>
    </message>
    <message>
        <source>at the end of the message</source>
        <translation>à la fin du message</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s) into the %1</source>
        <translation>
            <numerusform>à %n octet du début de l’objet «&#xa0;%1&#xa0;»</numerusform>
            <numerusform>à %n octets du début de l’objet «&#xa0;%1&#xa0;»</numerusform>
        </translation>
    </message>
    <message>
        <source>after the %1</source>
        <translation>après l’objet «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>after “…%1”</source>
        <translation>après «&#xa0;…%1&#xa0;»</translation>
    </message>
    <message>
        <source>Both end here.</source>
        <translation>Les deux finissent ici.</translation>
    </message>
    <message>
        <source>A cuts %1, and B %2.</source>
        <translation>A coupe %1, et B %2.</translation>
    </message>
    <message>
        <source>Both cut %1.</source>
        <translation>Les deux coupent %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) earlier: %1</source>
        <translation>
            <numerusform>%n caractère plus tôt&#xa0;: %1</numerusform>
            <numerusform>%n caractères plus tôt&#xa0;: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) later: %1</source>
        <translation>
            <numerusform>%n caractère plus tard&#xa0;: %1</numerusform>
            <numerusform>%n caractères plus tard&#xa0;: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Only A has this segment.</source>
        <translation>Seul A a ce segment.</translation>
    </message>
    <message>
        <source>Only B has this segment.</source>
        <translation>Seul B a ce segment.</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n octet</numerusform>
            <numerusform>%n octets</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Composer</name>
    <message>
        <source>There is no translation into “%1”; try en, de, es or fr.</source>
        <translation>Il n’y a pas de traduction en «&#xa0;%1&#xa0;»&#xa0;; essayez en, de, es ou fr.</translation>
    </message>
    <message>
        <source>Use this language, such as de.</source>
        <translation>Utiliser cette langue, par exemple de.</translation>
    </message>
    <message>
        <source>Write a rich SMS, and see the PDUs that carry it.</source>
        <translation>Rédigez un SMS enrichi et voyez les PDU qui le transportent.</translation>
    </message>
    <message>
        <source>A document or a file of PDUs.</source>
        <translation>Un document ou un fichier de PDU.</translation>
    </message>
</context>
<context>
    <name>Cost</name>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Styles</translation>
    </message>
    <message>
        <source>Headers</source>
        <translation>En-têtes</translation>
    </message>
</context>
<context>
    <name>Counter</name>
    <message>
        <source>USSD string</source>
        <translation>Chaîne USSD</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n page</numerusform>
            <numerusform>%n pages</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n page(s)</source>
        <translation>
            <numerusform>%1 sur %n page</numerusform>
            <numerusform>%1 sur %n pages</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s)</source>
        <translation>
            <numerusform>%n segment</numerusform>
            <numerusform>%n segments</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n segment(s)</source>
        <translation>
            <numerusform>%1 sur %n segment</numerusform>
            <numerusform>%1 sur %n segments</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot be sent</source>
        <translation>Envoi impossible</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) left</source>
        <translation>
            <numerusform>%n caractère restant</numerusform>
            <numerusform>%n caractères restants</numerusform>
        </translation>
    </message>
    <message>
        <source>edited by hand</source>
        <translation>retouché à la main</translation>
    </message>
    <message>
        <source>shown as received</source>
        <translation>affiché tel que reçu</translation>
    </message>
    <message numerus="yes">
        <source>%1 of at most %n segment(s)</source>
        <translation>
            <numerusform>%1 sur %n segment au plus</numerusform>
            <numerusform>%1 sur %n segments au plus</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Cut</name>
    <message numerus="yes">
        <source>%n septet(s)</source>
        <translation>
            <numerusform>%n septet</numerusform>
            <numerusform>%n septets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n octet</numerusform>
            <numerusform>%n octets</numerusform>
        </translation>
    </message>
    <message>
        <source>The message ends here, with no room to spare.</source>
        <translation>Le message se termine ici, sans place restante.</translation>
    </message>
    <message numerus="yes">
        <source>The message ends here, with room for %n more character(s).</source>
        <translation>
            <numerusform>Le message se termine ici&#xa0;; il reste de la place pour %n caractère.</numerusform>
            <numerusform>Le message se termine ici&#xa0;; il reste de la place pour %n caractères.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Full: the %1 goes on for %n more octet(s).</source>
        <translation>
            <numerusform>Plein&#xa0;: l’objet «&#xa0;%1&#xa0;» se poursuit sur %n octet.</numerusform>
            <numerusform>Plein&#xa0;: l’objet «&#xa0;%1&#xa0;» se poursuit sur %n octets.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %1 is kept for a later segment, which makes the message shorter; the room left is %n octet(s).</source>
        <translation>
            <numerusform>L’objet «&#xa0;%1&#xa0;» est reporté à un segment ultérieur, ce qui raccourcit le message&#xa0;; il reste %n octet.</numerusform>
            <numerusform>L’objet «&#xa0;%1&#xa0;» est reporté à un segment ultérieur, ce qui raccourcit le message&#xa0;; il reste %n octets.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %1 cannot be split and needs %n octet(s); the room left is %2.</source>
        <translation>
            <numerusform>L’objet «&#xa0;%1&#xa0;» est indivisible et demande %n octet&#xa0;; il en reste %2.</numerusform>
            <numerusform>L’objet «&#xa0;%1&#xa0;» est indivisible et demande %n octets&#xa0;; il en reste %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The start of the %1 needs %n octet(s); the room left is %2.</source>
        <translation>
            <numerusform>Le début de l’objet «&#xa0;%1&#xa0;» demande %n octet&#xa0;; il en reste %2.</numerusform>
            <numerusform>Le début de l’objet «&#xa0;%1&#xa0;» demande %n octets&#xa0;; il en reste %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The next character, “%1”, takes %2 and cannot be split; the room left is %3.</source>
        <translation>Le caractère suivant, «&#xa0;%1&#xa0;», est indivisible et occupe %2&#xa0;; il en reste %3.</translation>
    </message>
    <message numerus="yes">
        <source>The next style needs %n header octet(s) and a character; the room left is %1.</source>
        <translation>
            <numerusform>Le style suivant demande %n octet d’en-tête et un caractère&#xa0;; place restante&#xa0;: %1.</numerusform>
            <numerusform>Le style suivant demande %n octets d’en-tête et un caractère&#xa0;; place restante&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n septet(s) of text</source>
        <translation>
            <numerusform>%n septet de texte</numerusform>
            <numerusform>%n septets de texte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) of 16 bits</source>
        <translation>
            <numerusform>%n caractère de 16 bits</numerusform>
            <numerusform>%n caractères de 16 bits</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s) of data</source>
        <translation>
            <numerusform>%n octet de données</numerusform>
            <numerusform>%n octets de données</numerusform>
        </translation>
    </message>
    <message>
        <source>Full: there is room for %1.</source>
        <translation>Plein&#xa0;: il y a de la place pour %1.</translation>
    </message>
    <message numerus="yes">
        <source>Full: a header of %n octet(s) leaves room for %1.</source>
        <translation>
            <numerusform>Plein&#xa0;: un en-tête de %n octet laisse de la place pour %1.</numerusform>
            <numerusform>Plein&#xa0;: un en-tête de %n octets laisse de la place pour %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Full: the rest follows behind another text header.</source>
        <translation>Plein&#xa0;: la suite vient après un autre en-tête textuel.</translation>
    </message>
    <message>
        <source>Full: no further character fits.</source>
        <translation>Plein&#xa0;: plus aucun caractère ne tient.</translation>
    </message>
    <message numerus="yes">
        <source>The sender ended it here, with room for %n more character(s).</source>
        <translation>
            <numerusform>L’expéditeur l’a terminé ici&#xa0;; il restait de la place pour %n caractère.</numerusform>
            <numerusform>L’expéditeur l’a terminé ici&#xa0;; il restait de la place pour %n caractères.</numerusform>
        </translation>
    </message>
    <message>
        <source>Full: a “+” says that another message follows.</source>
        <translation>Plein&#xa0;: un «&#xa0;+&#xa0;» annonce qu’un autre message suit.</translation>
    </message>
    <message numerus="yes">
        <source>A cut was asked for here; the room left is %n octet(s).</source>
        <translation>
            <numerusform>Une coupure a été demandée ici&#xa0;; il reste %n octet.</numerusform>
            <numerusform>Une coupure a été demandée ici&#xa0;; il reste %n octets.</numerusform>
        </translation>
    </message>
    <message>
        <source>The next word, “%1”, is kept whole; the room left is %2.</source>
        <translation>Le mot suivant, «&#xa0;%1&#xa0;», reste entier&#xa0;; place restante&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>DrawingEditor</name>
    <message>
        <source>Unedited, the drawing is sent as it came, with its faults. After an edit, only what shows here is sent.</source>
        <translation>Sans modification, le dessin est envoyé tel qu’il est arrivé, avec ses défauts. Après une modification, seul ce qui s’affiche ici est envoyé.</translation>
    </message>
    <message>
        <source>The file shows nothing that could be added.</source>
        <translation>Le fichier ne montre rien qui puisse être ajouté.</translation>
    </message>
</context>
<context>
    <name>EditorMarks</name>
    <message>
        <source>“%1” (%2) costs two septets: an escape and its own.</source>
        <translation>«&#xa0;%1&#xa0;» (%2) coûte deux septets&#xa0;: un échappement et le sien.</translation>
    </message>
    <message>
        <source>“%1” (%2) is not in the GSM alphabet. It forces UCS-2, where a segment holds 70 characters, not 160.</source>
        <translation>«&#xa0;%1&#xa0;» (%2) n’est pas dans l’alphabet GSM. Ce caractère impose l’UCS-2, où un segment contient 70 caractères au lieu de 160.</translation>
    </message>
    <message>
        <source>“%1” (%2) is not in the GSM alphabet. It forces UCS-2, where each character takes 16 bits, not 7.</source>
        <translation>«&#xa0;%1&#xa0;» (%2) n’est pas dans l’alphabet GSM. Ce caractère impose l’UCS-2, où chaque caractère prend 16 bits au lieu de 7.</translation>
    </message>
</context>
<context>
    <name>Element</name>
    <message>
        <source>Concatenation</source>
        <translation>Concaténation</translation>
    </message>
    <message>
        <source>Message waiting</source>
        <translation>Message en attente</translation>
    </message>
    <message>
        <source>Ports, 8-bit</source>
        <translation>Ports, 8 bits</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Ports</translation>
    </message>
    <message>
        <source>Service centre control</source>
        <translation>Contrôle du centre SMS</translation>
    </message>
    <message>
        <source>Source indicator</source>
        <translation>Indicateur de source</translation>
    </message>
    <message>
        <source>Concatenation, 16-bit</source>
        <translation>Concaténation, 16 bits</translation>
    </message>
    <message>
        <source>Wireless control message</source>
        <translation>Message de contrôle sans fil</translation>
    </message>
    <message>
        <source>Text formatting</source>
        <translation>Mise en forme du texte</translation>
    </message>
    <message>
        <source>Predefined sound</source>
        <translation>Son prédéfini</translation>
    </message>
    <message>
        <source>User-defined sound</source>
        <translation>Son personnalisé</translation>
    </message>
    <message>
        <source>Predefined animation</source>
        <translation>Animation prédéfinie</translation>
    </message>
    <message>
        <source>Large animation</source>
        <translation>Grande animation</translation>
    </message>
    <message>
        <source>Small animation</source>
        <translation>Petite animation</translation>
    </message>
    <message>
        <source>Large picture</source>
        <translation>Grande image</translation>
    </message>
    <message>
        <source>Small picture</source>
        <translation>Petite image</translation>
    </message>
    <message>
        <source>Variable picture</source>
        <translation>Image variable</translation>
    </message>
    <message>
        <source>User prompt indicator</source>
        <translation>Indicateur d’invite utilisateur</translation>
    </message>
    <message>
        <source>Extended object</source>
        <translation>Objet étendu</translation>
    </message>
    <message>
        <source>Reused extended object</source>
        <translation>Objet étendu réutilisé</translation>
    </message>
    <message>
        <source>Compression control</source>
        <translation>Contrôle de compression</translation>
    </message>
    <message>
        <source>Object distribution indicator</source>
        <translation>Indicateur de distribution d’objet</translation>
    </message>
    <message>
        <source>Standard WVG object</source>
        <translation>Objet WVG standard</translation>
    </message>
    <message>
        <source>Character-size WVG object</source>
        <translation>Objet WVG de taille caractère</translation>
    </message>
    <message>
        <source>Extended object data request</source>
        <translation>Demande de données d’objet étendu</translation>
    </message>
    <message>
        <source>E-mail header</source>
        <translation>En-tête d’e-mail</translation>
    </message>
    <message>
        <source>Hyperlink</source>
        <translation>Lien hypertexte</translation>
    </message>
    <message>
        <source>Reply address</source>
        <translation>Adresse de réponse</translation>
    </message>
    <message>
        <source>Enhanced voice mail</source>
        <translation>Messagerie vocale enrichie</translation>
    </message>
    <message>
        <source>National single shift</source>
        <translation>Décalage simple national</translation>
    </message>
    <message>
        <source>National locking shift</source>
        <translation>Décalage verrouillé national</translation>
    </message>
    <message>
        <source>Filler</source>
        <translation>Remplissage</translation>
    </message>
    <message>
        <source>SIM toolkit security</source>
        <translation>Sécurité SIM Toolkit</translation>
    </message>
    <message>
        <source>Element agreed between sender and receiver</source>
        <translation>Élément propre aux deux extrémités</translation>
    </message>
    <message>
        <source>Element specific to the service centre</source>
        <translation>Élément propre au centre SMS</translation>
    </message>
    <message>
        <source>Reserved element</source>
        <translation>Élément réservé</translation>
    </message>
    <message>
        <source>Data formats</source>
        <translation>Formats de données</translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>Birthday card</source>
        <translation>Carte d’anniversaire</translation>
    </message>
    <message>
        <source>A colour animation, a melody, styled text and a smiley in one message.</source>
        <translation>Une animation en couleurs, une mélodie, du texte mis en forme et un smiley dans un seul message.</translation>
    </message>
    <message>
        <source>Every style</source>
        <translation>Tous les styles</translation>
    </message>
    <message>
        <source>Bold, italic, underline, strikethrough, three sizes, alignment and all sixteen colours.</source>
        <translation>Gras, italique, souligné, barré, trois tailles, l’alignement et les seize couleurs.</translation>
    </message>
    <message>
        <source>Postcard</source>
        <translation>Carte postale</translation>
    </message>
    <message>
        <source>A picture in 64 colours, which compression brings down to a few segments.</source>
        <translation>Une image en 64 couleurs, que la compression ramène à quelques segments.</translation>
    </message>
    <message>
        <source>Moonrise</source>
        <translation>Lever de lune</translation>
    </message>
    <message>
        <source>A picture in four greys, at two bits a pixel.</source>
        <translation>Une image en quatre gris, à deux bits par pixel.</translation>
    </message>
    <message>
        <source>Cat in black and white</source>
        <translation>Chat en noir et blanc</translation>
    </message>
    <message>
        <source>A picture of 32×32 pixels, the kind that basic EMS has an element for.</source>
        <translation>Une image de 32×32 pixels, format pour lequel l’EMS de base a un élément.</translation>
    </message>
    <message>
        <source>Heartbeat</source>
        <translation>Cœur battant</translation>
    </message>
    <message>
        <source>The two animations of basic EMS: four frames of 16×16 pixels, and four of 8×8.</source>
        <translation>Les deux animations de l’EMS de base : quatre images de 16×16 pixels, et quatre de 8×8.</translation>
    </message>
    <message>
        <source>Aquarium</source>
        <translation>Aquarium</translation>
    </message>
    <message>
        <source>A colour animation with its own number of frames and its own pace.</source>
        <translation>Une animation en couleurs, avec son propre nombre d’images et son propre rythme.</translation>
    </message>
    <message>
        <source>All the smileys</source>
        <translation>Tous les smileys</translation>
    </message>
    <message>
        <source>The fifteen predefined animations. Only their numbers are sent.</source>
        <translation>Les quinze animations prédéfinies. Seuls leurs numéros sont envoyés.</translation>
    </message>
    <message>
        <source>All the sounds</source>
        <translation>Tous les sons</translation>
    </message>
    <message>
        <source>The ten predefined sounds. Play the message to hear each in its place.</source>
        <translation>Les dix sons prédéfinis. Lancez la lecture pour entendre chacun à sa place.</translation>
    </message>
    <message>
        <source>Ringtone to keep</source>
        <translation>Sonnerie à garder</translation>
    </message>
    <message>
        <source>An iMelody with light and vibration. The handset offers to keep it, and may not forward it.</source>
        <translation>Une iMelody avec lumière et vibration. Le téléphone propose de la garder et n’a pas le droit de la transférer.</translation>
    </message>
    <message>
        <source>Little waltz</source>
        <translation>Petite valse</translation>
    </message>
    <message>
        <source>A polyphonic tune in SP-MIDI, which tells a small handset what to leave out.</source>
        <translation>Un morceau polyphonique en SP-MIDI, qui indique à un petit téléphone ce qu’il doit omettre.</translation>
    </message>
    <message>
        <source>Medal</source>
        <translation>Médaille</translation>
    </message>
    <message>
        <source>Five shapes make a vector drawing that fits one segment, with its text.</source>
        <translation>Cinq formes composent un dessin vectoriel qui tient en un segment, texte compris.</translation>
    </message>
    <message>
        <source>Balloon</source>
        <translation>Ballon</translation>
    </message>
    <message>
        <source>A vector drawing, which stays sharp at any size.</source>
        <translation>Un dessin vectoriel, qui reste net à toutes les tailles.</translation>
    </message>
    <message>
        <source>Windmill</source>
        <translation>Moulin à vent</translation>
    </message>
    <message>
        <source>A vector drawing whose sails turn and whose clouds drift.</source>
        <translation>Un dessin vectoriel où les ailes tournent et les nuages passent.</translation>
    </message>
    <message>
        <source>Handwriting</source>
        <translation>Écriture manuscrite</translation>
    </message>
    <message>
        <source>Character-size drawings, which take the size and colour of the text around them.</source>
        <translation>Des dessins de taille caractère, qui prennent la taille et la couleur du texte qui les entoure.</translation>
    </message>
    <message>
        <source>Flower bed</source>
        <translation>Parterre de fleurs</translation>
    </message>
    <message>
        <source>Each picture is sent once, and then reused at a few octets a time.</source>
        <translation>Chaque image est envoyée une fois, puis réutilisée pour quelques octets à chaque fois.</translation>
    </message>
    <message>
        <source>Business card</source>
        <translation>Carte de visite</translation>
    </message>
    <message>
        <source>A vCard for the receiver&apos;s phone book.</source>
        <translation>Une vCard pour le répertoire du destinataire.</translation>
    </message>
    <message>
        <source>Invitation</source>
        <translation>Invitation</translation>
    </message>
    <message>
        <source>A vCalendar entry with a place, a time and an alarm.</source>
        <translation>Une entrée vCalendar avec un lieu, une heure et un rappel.</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Lien</translation>
    </message>
    <message>
        <source>A hyperlink, whose title and address travel in the text.</source>
        <translation>Un lien hypertexte, dont le titre et l’adresse voyagent dans le texte.</translation>
    </message>
    <message>
        <source>Hello, world</source>
        <translation>Bonjour, le monde</translation>
    </message>
    <message>
        <source>Other scripts and emoji need UCS-2, which holds 70 characters a segment.</source>
        <translation>Les autres écritures et les émojis demandent l’UCS-2, à 70 caractères par segment.</translation>
    </message>
    <message>
        <source>Turkish in seven bits</source>
        <translation>Du turc sur sept bits</translation>
    </message>
    <message>
        <source>A national language table keeps in one segment what takes three in UCS-2.</source>
        <translation>Une table nationale fait tenir en un segment ce qui en prend trois en UCS-2.</translation>
    </message>
    <message>
        <source>A long story</source>
        <translation>Une longue histoire</translation>
    </message>
    <message>
        <source>Concatenated segments, with a style that runs on across the cuts.</source>
        <translation>Des segments concaténés, avec un style qui se poursuit par-delà les coupures.</translation>
    </message>
    <message>
        <source>Flash message</source>
        <translation>Message flash</translation>
    </message>
    <message>
        <source>Class 0: shown at once, and not stored unasked.</source>
        <translation>Classe 0&#xa0;: affiché aussitôt, et stocké seulement sur demande.</translation>
    </message>
    <message>
        <source>Voicemail waiting</source>
        <translation>Message vocal en attente</translation>
    </message>
    <message>
        <source>A message that lights the handset&apos;s indicator and gives a count.</source>
        <translation>Un message qui allume l’indicateur du téléphone et donne un nombre.</translation>
    </message>
    <message>
        <source>Incoming message</source>
        <translation>Message entrant</translation>
    </message>
    <message>
        <source>An SMS-DELIVER as the receiver gets it, from a name and with a time stamp.</source>
        <translation>Un SMS-DELIVER tel que le reçoit le destinataire, horodaté, avec un nom pour expéditeur.</translation>
    </message>
    <message>
        <source>Status report</source>
        <translation>Rapport d’état</translation>
    </message>
    <message>
        <source>The service centre tells the sender that a message has arrived.</source>
        <translation>Le centre SMS informe l’expéditeur qu’un message est arrivé.</translation>
    </message>
    <message>
        <source>Data for a port</source>
        <translation>Données pour un port</translation>
    </message>
    <message>
        <source>Eight-bit data, addressed to an application and not to a reader.</source>
        <translation>Des données sur huit bits, adressées à une application et non à un lecteur.</translation>
    </message>
    <message>
        <source>Nokia picture message</source>
        <translation>Message image Nokia</translation>
    </message>
    <message>
        <source>A picture of 72×28 pixels with its text, in Smart Messaging.</source>
        <translation>Une image de 72×28 pixels avec son texte, en Smart Messaging.</translation>
    </message>
    <message>
        <source>Nokia operator logo</source>
        <translation>Logo d’opérateur Nokia</translation>
    </message>
    <message>
        <source>A logo of 72×14 pixels, which stands in for the name of a network.</source>
        <translation>Un logo de 72×14 pixels, qui remplace le nom d’un réseau.</translation>
    </message>
    <message>
        <source>Nokia caller icon</source>
        <translation>Icône d’appelant Nokia</translation>
    </message>
    <message>
        <source>An icon that shows when someone of a group calls.</source>
        <translation>Une icône qui s’affiche quand un membre d’un groupe appelle.</translation>
    </message>
    <message>
        <source>Nokia ringing tone</source>
        <translation>Sonnerie Nokia</translation>
    </message>
    <message>
        <source>A tune in Nokia&apos;s bit-packed format, in one segment.</source>
        <translation>Une mélodie au format binaire compact de Nokia, en un segment.</translation>
    </message>
    <message>
        <source>Nokia profile</source>
        <translation>Profil Nokia</translation>
    </message>
    <message>
        <source>A name, a ringing tone and a screen saver, sent together.</source>
        <translation>Un nom, une sonnerie et un écran de veille, envoyés ensemble.</translation>
    </message>
    <message>
        <source>Nokia business card</source>
        <translation>Carte de visite Nokia</translation>
    </message>
    <message>
        <source>A vCard, sent as text to the port of the phone book.</source>
        <translation>Une vCard, envoyée sous forme de texte au port du répertoire.</translation>
    </message>
    <message>
        <source>Nokia calendar entry</source>
        <translation>Entrée d’agenda Nokia</translation>
    </message>
    <message>
        <source>A vCalendar entry, sent as text to the port of the calendar.</source>
        <translation>Une entrée vCalendar, envoyée sous forme de texte au port de l’agenda.</translation>
    </message>
    <message>
        <source>Nokia e-mail notification</source>
        <translation>Notification d’e-mail Nokia</translation>
    </message>
    <message>
        <source>Tells how much mail is waiting, and from whom.</source>
        <translation>Indique combien d’e-mails attendent, et de qui.</translation>
    </message>
    <message>
        <source>Nokia Internet settings</source>
        <translation>Paramètres Internet Nokia</translation>
    </message>
    <message>
        <source>An access point and a mailbox, as lines of keys and values.</source>
        <translation>Un point d’accès et une boîte aux lettres, en lignes de clés et de valeurs.</translation>
    </message>
    <message>
        <source>Cell Broadcast</source>
        <translation>Cell Broadcast</translation>
    </message>
    <message>
        <source>A warning in two pages, for every handset that listens to its channel.</source>
        <translation>Une alerte en deux pages, pour chaque téléphone à l’écoute de son canal.</translation>
    </message>
    <message>
        <source>USSD menu</source>
        <translation>Menu USSD</translation>
    </message>
    <message>
        <source>The network&apos;s answer to a code such as *100#: one bare string, with no header.</source>
        <translation>La réponse du réseau à un code tel que *100#&#xa0;: une simple chaîne, sans en-tête.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>Drawings</source>
        <translation>Dessins</translation>
    </message>
    <message>
        <source>Cards and links</source>
        <translation>Cartes et liens</translation>
    </message>
    <message>
        <source>Kinds of message</source>
        <translation>Types de message</translation>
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
        <translation>Tapez un nombre entier, comme 42, ou 0x2A en hexadécimal.</translation>
    </message>
    <message>
        <source>The answer is more than %1.</source>
        <translation>La réponse est supérieure à %1.</translation>
    </message>
    <message>
        <source>The answer is less than %1.</source>
        <translation>La réponse est inférieure à %1.</translation>
    </message>
    <message>
        <source>Choose an answer first.</source>
        <translation>Choisissez d’abord une réponse.</translation>
    </message>
    <message>
        <source>Try another answer.</source>
        <translation>Essayez une autre réponse.</translation>
    </message>
    <message>
        <source>Click a field or an octet first.</source>
        <translation>Cliquez d’abord sur un champ ou un octet.</translation>
    </message>
    <message>
        <source>It is within your selection. Select less.</source>
        <translation>Il est dans votre sélection. Sélectionnez moins.</translation>
    </message>
    <message>
        <source>Look in another segment.</source>
        <translation>Cherchez dans un autre segment.</translation>
    </message>
    <message>
        <source>You have selected “%1”.</source>
        <translation>Vous avez sélectionné «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The message lacks the field that the exercise asks for.</source>
        <translation>Le message n’a pas le champ que demande l’exercice.</translation>
    </message>
    <message>
        <source>The field “%1” holds %2.</source>
        <translation>Le champ «&#xa0;%1&#xa0;» contient %2.</translation>
    </message>
    <message>
        <source>The text must contain “%1”.</source>
        <translation>Le texte doit contenir «&#xa0;%1&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>The message still takes %n segment(s).</source>
        <translation>
            <numerusform>Le message prend encore %n segment.</numerusform>
            <numerusform>Le message prend encore %n segments.</numerusform>
        </translation>
    </message>
    <message>
        <source>The text is still coded in %1.</source>
        <translation>Le texte est encore codé en %1.</translation>
    </message>
</context>
<context>
    <name>ExportPrompts</name>
    <message>
        <source>Number or name</source>
        <translation>Numéro ou nom</translation>
    </message>
    <message>
        <source>&amp;Sender that the receiver sees</source>
        <translation>&amp;Expéditeur que voit le destinataire</translation>
    </message>
    <message>
        <source>Leave it empty if the gateway fills in a sender of its own.</source>
        <translation>Laissez vide si la passerelle indique son propre expéditeur.</translation>
    </message>
    <message>
        <source>Nothing Was Exported</source>
        <translation>Rien n’a été exporté</translation>
    </message>
    <message numerus="yes">
        <source>In UCS-2 the message takes %n segment(s).</source>
        <translation>
            <numerusform>En UCS-2, le message prend %n segment.</numerusform>
            <numerusform>En UCS-2, le message prend %n segments.</numerusform>
        </translation>
    </message>
    <message>
        <source>Switch to &amp;UCS-2 and Export</source>
        <translation>Passer en &amp;UCS-2 et exporter</translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>Voicemail</source>
        <translation>Messagerie vocale</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>Class 0: flash, shown at once</source>
        <translation>Classe 0&#xa0;: flash, affiché aussitôt</translation>
    </message>
    <message>
        <source>Class 1: for the handset</source>
        <translation>Classe 1&#xa0;: pour le téléphone</translation>
    </message>
    <message>
        <source>Class 2: for the SIM</source>
        <translation>Classe 2&#xa0;: pour la SIM</translation>
    </message>
    <message>
        <source>Class 3: for attached equipment</source>
        <translation>Classe 3&#xa0;: pour l’équipement raccordé</translation>
    </message>
    <message>
        <source>Reserved (%1)</source>
        <translation>Réservé (%1)</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Non lu</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>Predefined sound</source>
        <translation>Son prédéfini</translation>
    </message>
    <message>
        <source>iMelody</source>
        <translation>iMelody</translation>
    </message>
    <message>
        <source>Black and white bitmap</source>
        <translation>Bitmap en noir et blanc</translation>
    </message>
    <message>
        <source>2-bit grey bitmap</source>
        <translation>Bitmap en gris 2 bits</translation>
    </message>
    <message>
        <source>6-bit colour bitmap</source>
        <translation>Bitmap en couleur 6 bits</translation>
    </message>
    <message>
        <source>Predefined animation</source>
        <translation>Animation prédéfinie</translation>
    </message>
    <message>
        <source>Black and white animation</source>
        <translation>Animation en noir et blanc</translation>
    </message>
    <message>
        <source>2-bit grey animation</source>
        <translation>Animation en gris 2 bits</translation>
    </message>
    <message>
        <source>6-bit colour animation</source>
        <translation>Animation en couleur 6 bits</translation>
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
        <translation>Dessin WVG</translation>
    </message>
    <message>
        <source>Polyphonic melody</source>
        <translation>Mélodie polyphonique</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>Sans fin</translation>
    </message>
    <message numerus="yes">
        <source>%n time(s)</source>
        <translation>
            <numerusform>%n fois</numerusform>
            <numerusform>%n fois</numerusform>
        </translation>
    </message>
    <message>
        <source>Object header</source>
        <translation>En-tête de l’objet</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Length of the data</source>
        <translation>Longueur des données</translation>
    </message>
    <message>
        <source>User prompt</source>
        <translation>Invite utilisateur</translation>
    </message>
    <message>
        <source>Must not be forwarded</source>
        <translation>Transfert interdit</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Position in the whole text</source>
        <translation>Position dans le texte entier</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Pixels</translation>
    </message>
    <message>
        <source>Number of frames</source>
        <translation>Nombre d’images</translation>
    </message>
    <message>
        <source>Time for each frame</source>
        <translation>Durée de chaque image</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Plays</source>
        <translation>Lectures</translation>
    </message>
    <message>
        <source>Slice</source>
        <translation>Tranche</translation>
    </message>
    <message>
        <source>Literals</source>
        <translation>Littéraux</translation>
    </message>
    <message>
        <source>Literal block</source>
        <translation>Bloc de littéraux</translation>
    </message>
    <message>
        <source>Slice descriptor</source>
        <translation>Descripteur de tranche</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Number of literals</source>
        <translation>Nombre de littéraux</translation>
    </message>
    <message>
        <source>Slice length</source>
        <translation>Longueur de la tranche</translation>
    </message>
    <message>
        <source>Slice offset</source>
        <translation>Décalage de la tranche</translation>
    </message>
    <message>
        <source>LZSS</source>
        <translation>LZSS</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Reused object</source>
        <translation>Objet réutilisé</translation>
    </message>
    <message>
        <source>Compressed stream</source>
        <translation>Flux compressé</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithme</translation>
    </message>
    <message>
        <source>Length of the stream</source>
        <translation>Longueur du flux</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identifiant</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s) that expand to %1</source>
        <translation>
            <numerusform>%n octet, soit %1 après décompression</numerusform>
            <numerusform>%n octets, soit %1 après décompression</numerusform>
        </translation>
    </message>
    <message>
        <source>The part that is in this segment</source>
        <translation>La part de ce segment</translation>
    </message>
    <message>
        <source>Continued: %1</source>
        <translation>Suite&#xa0;: %1</translation>
    </message>
    <message>
        <source>The second half of a character that began in the part before</source>
        <translation>La seconde moitié d’un caractère commencé dans la partie précédente</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>Bourrage</translation>
    </message>
    <message>
        <source>Character</source>
        <translation>Caractère</translation>
    </message>
    <message>
        <source>Internet settings</source>
        <translation>Paramètres Internet</translation>
    </message>
    <message>
        <source>E-mail notification</source>
        <translation>Notification d’e-mail</translation>
    </message>
    <message>
        <source>Compatibility header</source>
        <translation>En-tête de compatibilité</translation>
    </message>
    <message>
        <source>Text for the user</source>
        <translation>Texte pour l’utilisateur</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Length of the script</source>
        <translation>Longueur du script</translation>
    </message>
    <message>
        <source>Line end</source>
        <translation>Fin de ligne</translation>
    </message>
    <message>
        <source>Not a field of the specification</source>
        <translation>Champ absent de la spécification</translation>
    </message>
    <message>
        <source>Header of the logo</source>
        <translation>En-tête du logo</translation>
    </message>
    <message>
        <source>Header of the icon</source>
        <translation>En-tête de l’icône</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>The character “0”</source>
        <translation>Le caractère «&#xa0;0&#xa0;»</translation>
    </message>
    <message>
        <source>Mobile country code</source>
        <translation>Code pays mobile</translation>
    </message>
    <message>
        <source>Mobile network code</source>
        <translation>Code réseau mobile</translation>
    </message>
    <message>
        <source>Line feed</source>
        <translation>Saut de ligne</translation>
    </message>
    <message>
        <source>Country %1</source>
        <translation>Pays %1</translation>
    </message>
    <message>
        <source>Network %1</source>
        <translation>Réseau %1</translation>
    </message>
    <message>
        <source>Text in Latin-1</source>
        <translation>Texte en Latin-1</translation>
    </message>
    <message>
        <source>Text in Unicode</source>
        <translation>Texte en Unicode</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Ringing tone</source>
        <translation>Sonnerie</translation>
    </message>
    <message>
        <source>Profile name</source>
        <translation>Nom du profil</translation>
    </message>
    <message>
        <source>Screen saver</source>
        <translation>Écran de veille</translation>
    </message>
    <message>
        <source>Multipart message</source>
        <translation>Message en plusieurs parties</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>OTA bitmap</source>
        <translation>Bitmap OTA</translation>
    </message>
    <message>
        <source>Information field</source>
        <translation>Champ d’information</translation>
    </message>
    <message>
        <source>Extension field</source>
        <translation>Champ d’extension</translation>
    </message>
    <message>
        <source>An extension field follows</source>
        <translation>Un champ d’extension suit</translation>
    </message>
    <message>
        <source>Compressed</source>
        <translation>Compressé</translation>
    </message>
    <message>
        <source>Has a palette</source>
        <translation>Palette présente</translation>
    </message>
    <message>
        <source>Sizes of 16 bits</source>
        <translation>Tailles sur 16 bits</translation>
    </message>
    <message>
        <source>Further frames</source>
        <translation>Images supplémentaires</translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s) in all</source>
        <translation>
            <numerusform>%n image en tout</numerusform>
            <numerusform>%n images en tout</numerusform>
        </translation>
    </message>
    <message>
        <source>Bitmap version</source>
        <translation>Version du bitmap</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profondeur</translation>
    </message>
    <message numerus="yes">
        <source>%n plane(s)</source>
        <translation>
            <numerusform>%n plan</numerusform>
            <numerusform>%n plans</numerusform>
        </translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Colour planes</source>
        <translation>Plans de couleur</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Ligne %1</translation>
    </message>
    <message>
        <source>Business card</source>
        <translation>Carte de visite</translation>
    </message>
    <message>
        <source>Calendar entry</source>
        <translation>Entrée d’agenda</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Ligne %1</translation>
    </message>
    <message>
        <source>Basic song</source>
        <translation>Morceau de base</translation>
    </message>
    <message>
        <source>Temporary song</source>
        <translation>Morceau temporaire</translation>
    </message>
    <message>
        <source>MIDI song (reserved)</source>
        <translation>Morceau MIDI (réservé)</translation>
    </message>
    <message>
        <source>Digitised song (reserved)</source>
        <translation>Morceau numérisé (réservé)</translation>
    </message>
    <message>
        <source>Polyphonic song (reserved)</source>
        <translation>Morceau polyphonique (réservé)</translation>
    </message>
    <message>
        <source>Pattern header</source>
        <translation>En-tête de motif</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Octave</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Style</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Pattern A</source>
        <translation>Motif A</translation>
    </message>
    <message>
        <source>Pattern B</source>
        <translation>Motif B</translation>
    </message>
    <message>
        <source>Pattern C</source>
        <translation>Motif C</translation>
    </message>
    <message>
        <source>Pattern D</source>
        <translation>Motif D</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Silence</translation>
    </message>
    <message>
        <source>C</source>
        <translation>Do</translation>
    </message>
    <message>
        <source>C♯</source>
        <translation>Do♯</translation>
    </message>
    <message>
        <source>D</source>
        <translation>Ré</translation>
    </message>
    <message>
        <source>D♯</source>
        <translation>Ré♯</translation>
    </message>
    <message>
        <source>E</source>
        <translation>Mi</translation>
    </message>
    <message>
        <source>F</source>
        <translation>Fa</translation>
    </message>
    <message>
        <source>F♯</source>
        <translation>Fa♯</translation>
    </message>
    <message>
        <source>G</source>
        <translation>Sol</translation>
    </message>
    <message>
        <source>G♯</source>
        <translation>Sol♯</translation>
    </message>
    <message>
        <source>A</source>
        <translation>La</translation>
    </message>
    <message>
        <source>A♯</source>
        <translation>La♯</translation>
    </message>
    <message>
        <source>B</source>
        <translation>Si</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Inchangée</translation>
    </message>
    <message>
        <source>Double dotted</source>
        <translation>Doublement pointée</translation>
    </message>
    <message>
        <source>Two thirds</source>
        <translation>Deux tiers</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Naturel</translation>
    </message>
    <message>
        <source>Continuous</source>
        <translation>Continu</translation>
    </message>
    <message>
        <source>Staccato</source>
        <translation>Staccato</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulation</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Ringing tone programming</source>
        <translation>Programmation de sonnerie</translation>
    </message>
    <message>
        <source>The end of the ringing tone</source>
        <translation>La fin de la sonnerie</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n partie</numerusform>
            <numerusform>%n parties</numerusform>
        </translation>
    </message>
    <message>
        <source>Plays for ever</source>
        <translation>Joué sans fin</translation>
    </message>
    <message numerus="yes">
        <source>Plays %n time(s)</source>
        <translation>
            <numerusform>Joué %n fois</numerusform>
            <numerusform>Joué %n fois</numerusform>
        </translation>
    </message>
    <message>
        <source>As defined before</source>
        <translation>Comme défini plus haut</translation>
    </message>
    <message numerus="yes">
        <source>%n instruction(s)</source>
        <translation>
            <numerusform>%n instruction</numerusform>
            <numerusform>%n instructions</numerusform>
        </translation>
    </message>
    <message>
        <source>Whole note</source>
        <translation>Ronde</translation>
    </message>
    <message>
        <source>1/%1 note</source>
        <translation>1/%1 de ronde</translation>
    </message>
    <message>
        <source>A is %1 Hz</source>
        <translation>La à %1 Hz</translation>
    </message>
    <message numerus="yes">
        <source>%n beat(s) a minute</source>
        <translation>
            <numerusform>%n battement par minute</numerusform>
            <numerusform>%n battements par minute</numerusform>
        </translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>Muet</translation>
    </message>
    <message>
        <source>Level %1 of 15</source>
        <translation>Niveau %1 sur 15</translation>
    </message>
    <message>
        <source>Command length</source>
        <translation>Longueur de la commande</translation>
    </message>
    <message>
        <source>Command part</source>
        <translation>Partie de commande</translation>
    </message>
    <message>
        <source>What is cancelled</source>
        <translation>Ce qui est annulé</translation>
    </message>
    <message>
        <source>Song type</source>
        <translation>Type de morceau</translation>
    </message>
    <message>
        <source>Length of the title</source>
        <translation>Longueur du titre</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s)</source>
        <translation>
            <numerusform>%n caractère</numerusform>
            <numerusform>%n caractères</numerusform>
        </translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Number of patterns</source>
        <translation>Nombre de motifs</translation>
    </message>
    <message numerus="yes">
        <source>%n pattern(s)</source>
        <translation>
            <numerusform>%n motif</numerusform>
            <numerusform>%n motifs</numerusform>
        </translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Pattern name</source>
        <translation>Nom du motif</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Boucle</translation>
    </message>
    <message>
        <source>Length of the pattern</source>
        <translation>Longueur du motif</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>Instruction</translation>
    </message>
    <message>
        <source>Kind of instruction</source>
        <translation>Type d’instruction</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Change of duration</source>
        <translation>Modification de durée</translation>
    </message>
    <message>
        <source>Text header</source>
        <translation>En-tête textuel</translation>
    </message>
    <message>
        <source>Keyword</source>
        <translation>Mot-clé</translation>
    </message>
    <message>
        <source>Destination port</source>
        <translation>Port de destination</translation>
    </message>
    <message>
        <source>Source port</source>
        <translation>Port source</translation>
    </message>
    <message>
        <source>Number of parts</source>
        <translation>Nombre de parties</translation>
    </message>
    <message>
        <source>Part number</source>
        <translation>Numéro de la partie</translation>
    </message>
    <message>
        <source>Other header</source>
        <translation>Autre en-tête</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Délimiteur</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>International number</source>
        <translation>Numéro international</translation>
    </message>
    <message>
        <source>National number</source>
        <translation>Numéro national</translation>
    </message>
    <message>
        <source>Network-specific number</source>
        <translation>Numéro propre au réseau</translation>
    </message>
    <message>
        <source>Subscriber number</source>
        <translation>Numéro d’abonné</translation>
    </message>
    <message>
        <source>Alphanumeric</source>
        <translation>Alphanumérique</translation>
    </message>
    <message>
        <source>Abbreviated number</source>
        <translation>Numéro abrégé</translation>
    </message>
    <message>
        <source>Service centre</source>
        <translation>Centre SMS</translation>
    </message>
    <message numerus="yes">
        <source>%n semi-octet(s)</source>
        <translation>
            <numerusform>%n demi-octet</numerusform>
            <numerusform>%n demi-octets</numerusform>
        </translation>
    </message>
    <message>
        <source>Type of address</source>
        <translation>Type d’adresse</translation>
    </message>
    <message>
        <source>Always 1</source>
        <translation>Toujours 1</translation>
    </message>
    <message>
        <source>Type of number</source>
        <translation>Type de numéro</translation>
    </message>
    <message>
        <source>Numbering plan</source>
        <translation>Plan de numérotation</translation>
    </message>
    <message>
        <source>Digits, swapped in pairs</source>
        <translation>Chiffres, permutés deux à deux</translation>
    </message>
    <message>
        <source>Characters, 7 bits each</source>
        <translation>Caractères de 7 bits</translation>
    </message>
    <message>
        <source>Specific to the service centre</source>
        <translation>Propre au centre SMS</translation>
    </message>
    <message>
        <source>Telephone (E.164)</source>
        <translation>Téléphone (E.164)</translation>
    </message>
    <message>
        <source>Data (X.121)</source>
        <translation>Données (X.121)</translation>
    </message>
    <message>
        <source>Telex</source>
        <translation>Télex</translation>
    </message>
    <message>
        <source>National</source>
        <translation>National</translation>
    </message>
    <message>
        <source>Private</source>
        <translation>Privé</translation>
    </message>
    <message>
        <source>ERMES</source>
        <translation>ERMES</translation>
    </message>
    <message>
        <source>Routed by “%1”, with the subaddress “%2”</source>
        <translation>Acheminé par «&#xa0;%1&#xa0;», avec la sous-adresse «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>None: the modem uses its own</source>
        <translation>Aucun&#xa0;: le modem utilise le sien</translation>
    </message>
    <message>
        <source>One cell, shown at once</source>
        <translation>Une cellule, affichage immédiat</translation>
    </message>
    <message>
        <source>The whole network</source>
        <translation>Tout le réseau</translation>
    </message>
    <message>
        <source>One location area</source>
        <translation>Une zone de localisation</translation>
    </message>
    <message>
        <source>One cell</source>
        <translation>Une cellule</translation>
    </message>
    <message>
        <source>Assistance data for positioning</source>
        <translation>Données d’assistance à la localisation</translation>
    </message>
    <message>
        <source>Public warning (CMAS)</source>
        <translation>Alerte à la population (CMAS)</translation>
    </message>
    <message>
        <source>Earthquake warning (ETWS)</source>
        <translation>Alerte séisme (ETWS)</translation>
    </message>
    <message>
        <source>Tsunami warning (ETWS)</source>
        <translation>Alerte tsunami (ETWS)</translation>
    </message>
    <message>
        <source>Earthquake and tsunami warning (ETWS)</source>
        <translation>Alerte séisme et tsunami (ETWS)</translation>
    </message>
    <message>
        <source>Test of the warning system (ETWS)</source>
        <translation>Test du système d’alerte (ETWS)</translation>
    </message>
    <message>
        <source>Warning of another emergency (ETWS)</source>
        <translation>Alerte pour une autre urgence (ETWS)</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numéro de série</translation>
    </message>
    <message>
        <source>Geographical scope</source>
        <translation>Zone géographique</translation>
    </message>
    <message>
        <source>Message code</source>
        <translation>Code de message</translation>
    </message>
    <message>
        <source>Update number</source>
        <translation>Numéro de mise à jour</translation>
    </message>
    <message>
        <source>Message identifier</source>
        <translation>Identifiant de message</translation>
    </message>
    <message>
        <source>Page parameter</source>
        <translation>Paramètre de page</translation>
    </message>
    <message>
        <source>Page number</source>
        <translation>Numéro de la page</translation>
    </message>
    <message>
        <source>Number of pages</source>
        <translation>Nombre de pages</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenu</translation>
    </message>
    <message>
        <source>USSD string</source>
        <translation>Chaîne USSD</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message numerus="yes">
        <source>%n carriage return(s)</source>
        <translation>
            <numerusform>%n retour chariot</numerusform>
            <numerusform>%n retours chariot</numerusform>
        </translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>Coding scheme hex %1: %2</source>
        <translation>Schéma de codage hex %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The original sender</source>
        <translation>L’expéditeur d’origine</translation>
    </message>
    <message>
        <source>The original receiver</source>
        <translation>Le destinataire d’origine</translation>
    </message>
    <message>
        <source>The service centre</source>
        <translation>Le centre SMS</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vidéo</translation>
    </message>
    <message>
        <source>Notification</source>
        <translation>Notification</translation>
    </message>
    <message>
        <source>Delete confirmation</source>
        <translation>Confirmation de suppression</translation>
    </message>
    <message>
        <source>None: the indicator is cleared</source>
        <translation>Aucun&#xa0;: l’indicateur est effacé</translation>
    </message>
    <message>
        <source>255 or more</source>
        <translation>255 ou plus</translation>
    </message>
    <message numerus="yes">
        <source>%n message(s)</source>
        <translation>
            <numerusform>%n message</numerusform>
            <numerusform>%n messages</numerusform>
        </translation>
    </message>
    <message>
        <source>Store the message</source>
        <translation>Stocker le message</translation>
    </message>
    <message>
        <source>Subscriber profile</source>
        <translation>Profil d’abonné</translation>
    </message>
    <message>
        <source>Profile %1</source>
        <translation>Profil %1</translation>
    </message>
    <message>
        <source>Extended kind</source>
        <translation>Type étendu</translation>
    </message>
    <message>
        <source>What is waiting</source>
        <translation>Ce qui est en attente</translation>
    </message>
    <message>
        <source>Messages waiting</source>
        <translation>Messages en attente</translation>
    </message>
    <message>
        <source>Quote the header in the report</source>
        <translation>Citer l’en-tête dans le rapport</translation>
    </message>
    <message>
        <source>A failure cancels the later parts&apos; reports</source>
        <translation>Un échec annule les rapports des parties suivantes</translation>
    </message>
    <message>
        <source>Report when still trying</source>
        <translation>Rapport si les tentatives continuent</translation>
    </message>
    <message>
        <source>Report when given up</source>
        <translation>Rapport en cas d’abandon</translation>
    </message>
    <message>
        <source>Report a permanent failure</source>
        <translation>Rapport en cas d’échec définitif</translation>
    </message>
    <message>
        <source>Report when completed</source>
        <translation>Rapport une fois terminé</translation>
    </message>
    <message>
        <source>Source of the following elements</source>
        <translation>Origine de ce qui suit</translation>
    </message>
    <message>
        <source>WCMP message</source>
        <translation>Message WCMP</translation>
    </message>
    <message>
        <source>Length of the header in this text</source>
        <translation>Longueur de l’en-tête dans ce texte</translation>
    </message>
    <message numerus="yes">
        <source>%n septet(s), octet(s) or 16-bit unit(s)</source>
        <translation>
            <numerusform>%n septet, octet ou unité de 16 bits</numerusform>
            <numerusform>%n septets, octets ou unités de 16 bits</numerusform>
        </translation>
    </message>
    <message>
        <source>From character %1 on</source>
        <translation>À partir du caractère %1</translation>
    </message>
    <message>
        <source>Length of the URL</source>
        <translation>Longueur de l’URL</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Répondre à</translation>
    </message>
    <message>
        <source>Ignored octets</source>
        <translation>Octets ignorés</translation>
    </message>
    <message>
        <source>Has an extension</source>
        <translation>Extension présente</translation>
    </message>
    <message>
        <source>Mailbox full</source>
        <translation>Boîte vocale pleine</translation>
    </message>
    <message>
        <source>Mailbox almost full</source>
        <translation>Boîte vocale presque pleine</translation>
    </message>
    <message>
        <source>Number of the mailbox</source>
        <translation>Numéro de la boîte vocale</translation>
    </message>
    <message>
        <source>Messages listed here</source>
        <translation>Messages listés ici</translation>
    </message>
    <message>
        <source>Length of the extension</source>
        <translation>Longueur de l’extension</translation>
    </message>
    <message>
        <source>Extension</source>
        <translation>Extension</translation>
    </message>
    <message>
        <source>Voice message</source>
        <translation>Message vocal</translation>
    </message>
    <message numerus="yes">
        <source>%n second(s)</source>
        <translation>
            <numerusform>%n seconde</numerusform>
            <numerusform>%n secondes</numerusform>
        </translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Urgent</translation>
    </message>
    <message>
        <source>Kept for</source>
        <translation>Conservé pendant</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n jour</numerusform>
            <numerusform>%n jours</numerusform>
        </translation>
    </message>
    <message>
        <source>Caller</source>
        <translation>Appelant</translation>
    </message>
    <message>
        <source>Prompt and forwarding</source>
        <translation>Invite et transfert</translation>
    </message>
    <message>
        <source>Data format delivery request</source>
        <translation>Demande des formats de données</translation>
    </message>
    <message>
        <source>Supported formats</source>
        <translation>Formats pris en charge</translation>
    </message>
    <message>
        <source>Supported</source>
        <translation>Pris en charge</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 deleted, %2 unread</source>
        <translation>Supprimés&#xa0;: %1, non lus&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 new, %2 unread</source>
        <translation>Nouveaux&#xa0;: %1, non lus&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>Reports on %n kind(s) of outcome</source>
        <translation>
            <numerusform>Rapports pour %n type de résultat</numerusform>
            <numerusform>Rapports pour %n types de résultat</numerusform>
        </translation>
    </message>
    <message>
        <source>The data starts with a security header</source>
        <translation>Les données commencent par un en-tête de sécurité</translation>
    </message>
    <message>
        <source>The text starts with a header of length %1</source>
        <translation>Le texte commence par un en-tête de longueur %1</translation>
    </message>
    <message>
        <source>Asks which formats the handset supports</source>
        <translation>Demande quels formats le téléphone prend en charge</translation>
    </message>
    <message numerus="yes">
        <source>Supports %n format(s)</source>
        <translation>
            <numerusform>Prend en charge %n format</numerusform>
            <numerusform>Prend en charge %n formats</numerusform>
        </translation>
    </message>
    <message>
        <source>Hex %1</source>
        <translation>Hex %1</translation>
    </message>
    <message>
        <source>This part</source>
        <translation>Cette partie</translation>
    </message>
    <message>
        <source>Reference of the object</source>
        <translation>Référence de l’objet</translation>
    </message>
    <message>
        <source>E-mail from %1</source>
        <translation>E-mail de %1</translation>
    </message>
    <message>
        <source>E-mail to %1</source>
        <translation>E-mail à %1</translation>
    </message>
    <message>
        <source>The default for all that follows</source>
        <translation>Par défaut pour tout ce qui suit</translation>
    </message>
    <message>
        <source>All that follow</source>
        <translation>Tous les suivants</translation>
    </message>
    <message numerus="yes">
        <source>The next %n element(s)</source>
        <translation>
            <numerusform>%n élément suivant</numerusform>
            <numerusform>Les %n éléments suivants</numerusform>
        </translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Length of the run</source>
        <translation>Longueur de la plage</translation>
    </message>
    <message>
        <source>Strikethrough</source>
        <translation>Barré</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>Souligné</translation>
    </message>
    <message>
        <source>Italic</source>
        <translation>Italique</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Gras</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Taille de police</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Alignement</translation>
    </message>
    <message>
        <source>Background colour</source>
        <translation>Couleur de fond</translation>
    </message>
    <message>
        <source>Text colour</source>
        <translation>Couleur du texte</translation>
    </message>
    <message>
        <source>iMelody text</source>
        <translation>Texte iMelody</translation>
    </message>
    <message>
        <source>Width in units of 8 pixels</source>
        <translation>Largeur par groupes de huit pixels</translation>
    </message>
    <message>
        <source>Number of objects</source>
        <translation>Nombre d’objets</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>S’applique à</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n octet</numerusform>
            <numerusform>%n octets</numerusform>
        </translation>
    </message>
    <message>
        <source>%1×%2 pixels</source>
        <translation>%1×%2 pixels</translation>
    </message>
    <message>
        <source>Part %1 of %2</source>
        <translation>Partie %1 sur %2</translation>
    </message>
    <message>
        <source>To %1, from %2</source>
        <translation>Vers %1, depuis %2</translation>
    </message>
    <message>
        <source>Kept as bytes</source>
        <translation>Conservé en octets bruts</translation>
    </message>
    <message>
        <source>Reserved</source>
        <translation>Réservé</translation>
    </message>
    <message>
        <source>Spare bits</source>
        <translation>Bits inutilisés</translation>
    </message>
    <message>
        <source>Fill bits</source>
        <translation>Bits de remplissage</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message numerus="yes">
        <source>%n pixel(s)</source>
        <translation>
            <numerusform>%n pixel</numerusform>
            <numerusform>%n pixels</numerusform>
        </translation>
    </message>
    <message>
        <source>Before the text</source>
        <translation>Avant le texte</translation>
    </message>
    <message numerus="yes">
        <source>After %n character(s)</source>
        <translation>
            <numerusform>Après %n caractère</numerusform>
            <numerusform>Après %n caractères</numerusform>
        </translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Still trying</source>
        <translation>Tentatives en cours</translation>
    </message>
    <message>
        <source>Failed permanently</source>
        <translation>Échec définitif</translation>
    </message>
    <message>
        <source>Given up</source>
        <translation>Abandonné</translation>
    </message>
    <message>
        <source>received by the recipient</source>
        <translation>reçu par le destinataire</translation>
    </message>
    <message>
        <source>forwarded, but delivery is not confirmed</source>
        <translation>transmis, mais la remise n’est pas confirmée</translation>
    </message>
    <message>
        <source>replaced by the service centre</source>
        <translation>remplacé par le centre SMS</translation>
    </message>
    <message>
        <source>quality of service not available</source>
        <translation>qualité de service indisponible</translation>
    </message>
    <message>
        <source>congestion</source>
        <translation>encombrement</translation>
    </message>
    <message>
        <source>recipient busy</source>
        <translation>destinataire occupé</translation>
    </message>
    <message>
        <source>no response from the recipient</source>
        <translation>pas de réponse du destinataire</translation>
    </message>
    <message>
        <source>service rejected</source>
        <translation>service refusé</translation>
    </message>
    <message>
        <source>error in the recipient</source>
        <translation>erreur chez le destinataire</translation>
    </message>
    <message>
        <source>remote procedure error</source>
        <translation>erreur de procédure distante</translation>
    </message>
    <message>
        <source>incompatible destination</source>
        <translation>destination incompatible</translation>
    </message>
    <message>
        <source>connection rejected by the recipient</source>
        <translation>connexion refusée par le destinataire</translation>
    </message>
    <message>
        <source>not obtainable</source>
        <translation>injoignable</translation>
    </message>
    <message>
        <source>no interworking available</source>
        <translation>interfonctionnement indisponible</translation>
    </message>
    <message>
        <source>validity period expired</source>
        <translation>durée de validité expirée</translation>
    </message>
    <message>
        <source>deleted by the sender</source>
        <translation>supprimé par l’expéditeur</translation>
    </message>
    <message>
        <source>deleted by the service centre&apos;s administration</source>
        <translation>supprimé par l’administration du centre SMS</translation>
    </message>
    <message>
        <source>the message does not exist</source>
        <translation>le message n’existe pas</translation>
    </message>
    <message>
        <source>Telematic interworking not supported</source>
        <translation>Interfonctionnement télématique non pris en charge</translation>
    </message>
    <message>
        <source>Type 0 not supported</source>
        <translation>Type 0 non pris en charge</translation>
    </message>
    <message>
        <source>Cannot replace the message</source>
        <translation>Impossible de remplacer le message</translation>
    </message>
    <message>
        <source>Unspecified error in the protocol identifier</source>
        <translation>Erreur non précisée dans l’identifiant de protocole</translation>
    </message>
    <message>
        <source>Alphabet not supported</source>
        <translation>Alphabet non pris en charge</translation>
    </message>
    <message>
        <source>Message class not supported</source>
        <translation>Classe de message non prise en charge</translation>
    </message>
    <message>
        <source>Unspecified error in the coding scheme</source>
        <translation>Erreur non précisée dans le schéma de codage</translation>
    </message>
    <message>
        <source>The command cannot be carried out</source>
        <translation>La commande ne peut pas être exécutée</translation>
    </message>
    <message>
        <source>Command not supported</source>
        <translation>Commande non prise en charge</translation>
    </message>
    <message>
        <source>Unspecified error in the command</source>
        <translation>Erreur non précisée dans la commande</translation>
    </message>
    <message>
        <source>TPDU not supported</source>
        <translation>TPDU non pris en charge</translation>
    </message>
    <message>
        <source>Service centre busy</source>
        <translation>Centre SMS occupé</translation>
    </message>
    <message>
        <source>No subscription at the service centre</source>
        <translation>Pas d’abonnement au centre SMS</translation>
    </message>
    <message>
        <source>System failure in the service centre</source>
        <translation>Panne système du centre SMS</translation>
    </message>
    <message>
        <source>Invalid address</source>
        <translation>Adresse non valide</translation>
    </message>
    <message>
        <source>Destination barred</source>
        <translation>Destination interdite</translation>
    </message>
    <message>
        <source>Rejected as a duplicate</source>
        <translation>Rejeté comme doublon</translation>
    </message>
    <message>
        <source>Validity format not supported</source>
        <translation>Format de validité non pris en charge</translation>
    </message>
    <message>
        <source>Validity period not supported</source>
        <translation>Durée de validité non prise en charge</translation>
    </message>
    <message>
        <source>The SIM&apos;s message storage is full</source>
        <translation>La mémoire de messages de la SIM est pleine</translation>
    </message>
    <message>
        <source>The SIM cannot store messages</source>
        <translation>La SIM ne peut pas stocker de messages</translation>
    </message>
    <message>
        <source>Error in the handset</source>
        <translation>Erreur dans le téléphone</translation>
    </message>
    <message>
        <source>Memory capacity exceeded</source>
        <translation>Capacité mémoire dépassée</translation>
    </message>
    <message>
        <source>SIM toolkit busy</source>
        <translation>SIM Toolkit occupé</translation>
    </message>
    <message>
        <source>Error in the data download to the SIM</source>
        <translation>Erreur de téléchargement de données vers la SIM</translation>
    </message>
    <message>
        <source>Unspecified error</source>
        <translation>Erreur non précisée</translation>
    </message>
    <message>
        <source>Ask about a message</source>
        <translation>S’informer d’un message</translation>
    </message>
    <message>
        <source>Cancel the request for a status report</source>
        <translation>Annuler la demande de rapport d’état</translation>
    </message>
    <message>
        <source>Delete a message</source>
        <translation>Supprimer un message</translation>
    </message>
    <message>
        <source>Request a status report</source>
        <translation>Demander un rapport d’état</translation>
    </message>
    <message>
        <source>Reserved: taken as service rejected</source>
        <translation>Réservé&#xa0;: traité comme un service refusé</translation>
    </message>
    <message>
        <source>a reason specific to the service centre</source>
        <translation>une raison propre au centre SMS</translation>
    </message>
    <message>
        <source>Reserved: taken as an unspecified error</source>
        <translation>Réservé&#xa0;: traité comme une erreur non précisée</translation>
    </message>
    <message>
        <source>Specific to an application</source>
        <translation>Propre à une application</translation>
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
        <translation>Image d’animation</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animation</translation>
    </message>
    <message>
        <source>a device that the address implies</source>
        <translation>un appareil déduit de l’adresse</translation>
    </message>
    <message>
        <source>telex</source>
        <translation>un télex</translation>
    </message>
    <message>
        <source>group 3 fax</source>
        <translation>un fax du groupe 3</translation>
    </message>
    <message>
        <source>group 4 fax</source>
        <translation>un fax du groupe 4</translation>
    </message>
    <message>
        <source>a voice telephone</source>
        <translation>un téléphone vocal</translation>
    </message>
    <message>
        <source>ERMES paging</source>
        <translation>la radiomessagerie ERMES</translation>
    </message>
    <message>
        <source>national paging</source>
        <translation>la radiomessagerie nationale</translation>
    </message>
    <message>
        <source>videotex</source>
        <translation>le vidéotex</translation>
    </message>
    <message>
        <source>teletex</source>
        <translation>le télétex</translation>
    </message>
    <message>
        <source>teletex in a packet-switched network</source>
        <translation>le télétex sur réseau à commutation de paquets</translation>
    </message>
    <message>
        <source>teletex in a circuit-switched network</source>
        <translation>le télétex sur réseau à commutation de circuits</translation>
    </message>
    <message>
        <source>teletex in the telephone network</source>
        <translation>le télétex sur réseau téléphonique</translation>
    </message>
    <message>
        <source>teletex in ISDN</source>
        <translation>le télétex sur RNIS</translation>
    </message>
    <message>
        <source>the Universal Computer Interface</source>
        <translation>l’interface UCI (Universal Computer Interface)</translation>
    </message>
    <message>
        <source>a message handling facility</source>
        <translation>un système de traitement de messages</translation>
    </message>
    <message>
        <source>X.400</source>
        <translation>X.400</translation>
    </message>
    <message>
        <source>Internet e-mail</source>
        <translation>la messagerie Internet</translation>
    </message>
    <message>
        <source>a mobile station</source>
        <translation>une station mobile</translation>
    </message>
    <message>
        <source>a device specific to the service centre</source>
        <translation>un appareil propre au centre SMS</translation>
    </message>
    <message>
        <source>Type 0: acknowledged, but neither shown nor stored</source>
        <translation>Type 0&#xa0;: acquitté, mais ni affiché ni stocké</translation>
    </message>
    <message>
        <source>Device triggering</source>
        <translation>Déclenchement d’appareil</translation>
    </message>
    <message>
        <source>Enhanced Message Service (obsolete)</source>
        <translation>Enhanced Message Service (obsolète)</translation>
    </message>
    <message>
        <source>Return call</source>
        <translation>Demande de rappel</translation>
    </message>
    <message>
        <source>ANSI-136 R-DATA</source>
        <translation>ANSI-136 R-DATA</translation>
    </message>
    <message>
        <source>Data download to the handset</source>
        <translation>Téléchargement de données vers le téléphone</translation>
    </message>
    <message>
        <source>De-personalisation of the handset</source>
        <translation>Dépersonnalisation du téléphone</translation>
    </message>
    <message>
        <source>Data download to the SIM</source>
        <translation>Téléchargement de données vers la SIM</translation>
    </message>
    <message>
        <source>Replaces a stored message of type %1</source>
        <translation>Remplace un message stocké de type %1</translation>
    </message>
    <message>
        <source>Reserved: read as GSM 7-bit</source>
        <translation>Réservé&#xa0;: lu en GSM 7 bits</translation>
    </message>
    <message>
        <source>Message waiting; the text may be discarded</source>
        <translation>Message en attente&#xa0;; le texte peut être écarté</translation>
    </message>
    <message>
        <source>Message waiting; the text is stored</source>
        <translation>Message en attente&#xa0;; le texte est stocké</translation>
    </message>
    <message>
        <source>Message waiting; the text, in UCS-2, is stored</source>
        <translation>Message en attente&#xa0;; le texte, en UCS-2, est stocké</translation>
    </message>
    <message>
        <source>Alphabet and message class</source>
        <translation>Alphabet et classe de message</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Général</translation>
    </message>
    <message>
        <source>General, deleted after reading</source>
        <translation>Général, supprimé après lecture</translation>
    </message>
    <message>
        <source>Protocol identifier</source>
        <translation>Identifiant de protocole</translation>
    </message>
    <message>
        <source>Data coding scheme</source>
        <translation>Schéma de codage des données</translation>
    </message>
    <message>
        <source>Coding group</source>
        <translation>Groupe de codage</translation>
    </message>
    <message>
        <source>Compressed text</source>
        <translation>Texte compressé</translation>
    </message>
    <message>
        <source>Has a class</source>
        <translation>Classe présente</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alphabet</translation>
    </message>
    <message>
        <source>Message class</source>
        <translation>Classe de message</translation>
    </message>
    <message>
        <source>Indicator on</source>
        <translation>Indicateur activé</translation>
    </message>
    <message>
        <source>A language, in GSM 7-bit</source>
        <translation>Une langue, en GSM 7 bits</translation>
    </message>
    <message>
        <source>The language stands before the text</source>
        <translation>La langue précède le texte</translation>
    </message>
    <message>
        <source>Each page starts with a header</source>
        <translation>Chaque page commence par un en-tête</translation>
    </message>
    <message>
        <source>Defined by the WAP Forum; kept as data</source>
        <translation>Défini par le WAP Forum&#xa0;; conservé comme données</translation>
    </message>
    <message>
        <source>Coding</source>
        <translation>Codage</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1&#xa0;; %2</translation>
    </message>
    <message>
        <source>compressed under TS 23.042</source>
        <translation>compressé selon TS 23.042</translation>
    </message>
    <message>
        <source>deleted after reading</source>
        <translation>supprimé après lecture</translation>
    </message>
    <message>
        <source>%1 indicator on</source>
        <translation>indicateur «&#xa0;%1&#xa0;» activé</translation>
    </message>
    <message>
        <source>%1 indicator off</source>
        <translation>indicateur «&#xa0;%1&#xa0;» désactivé</translation>
    </message>
    <message>
        <source>the text is stored</source>
        <translation>le texte est stocké</translation>
    </message>
    <message>
        <source>the text may be discarded</source>
        <translation>le texte peut être écarté</translation>
    </message>
    <message>
        <source>no language</source>
        <translation>sans langue</translation>
    </message>
    <message>
        <source>with a header</source>
        <translation>avec en-tête</translation>
    </message>
    <message>
        <source>the language stands before the text</source>
        <translation>la langue précède le texte</translation>
    </message>
    <message>
        <source>Reserved: taken as an ordinary short message</source>
        <translation>Réservé&#xa0;: traité comme un message court ordinaire</translation>
    </message>
    <message>
        <source>An ordinary short message</source>
        <translation>Un message court ordinaire</translation>
    </message>
    <message>
        <source>Protocol %1, agreed between sender and receiver</source>
        <translation>Protocole %1 entre les deux extrémités</translation>
    </message>
    <message>
        <source>To or from %1</source>
        <translation>Vers ou depuis %1</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuseau horaire</translation>
    </message>
    <message>
        <source>Quarters of an hour: UTC%1</source>
        <translation>Quarts d’heure&#xa0;: UTC%1</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Seconde</translation>
    </message>
    <message>
        <source>Enhanced</source>
        <translation>Amélioré</translation>
    </message>
    <message>
        <source>Relative</source>
        <translation>Relatif</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Absolu</translation>
    </message>
    <message>
        <source>More are waiting</source>
        <translation>D’autres sont en attente</translation>
    </message>
    <message>
        <source>No more are waiting</source>
        <translation>Aucun autre en attente</translation>
    </message>
    <message>
        <source>First octet</source>
        <translation>Premier octet</translation>
    </message>
    <message>
        <source>Reply path</source>
        <translation>Chemin de réponse</translation>
    </message>
    <message>
        <source>Has a header</source>
        <translation>En-tête présent</translation>
    </message>
    <message>
        <source>Status report requested</source>
        <translation>Rapport d’état demandé</translation>
    </message>
    <message>
        <source>Status report will be sent</source>
        <translation>Un rapport d’état sera envoyé</translation>
    </message>
    <message>
        <source>Reports on</source>
        <translation>Objet du rapport</translation>
    </message>
    <message>
        <source>Validity format</source>
        <translation>Format de validité</translation>
    </message>
    <message>
        <source>Reject duplicates</source>
        <translation>Rejeter les doublons</translation>
    </message>
    <message>
        <source>Loop prevention</source>
        <translation>Prévention des boucles</translation>
    </message>
    <message>
        <source>More messages</source>
        <translation>Autres messages</translation>
    </message>
    <message>
        <source>Message type</source>
        <translation>Type de message</translation>
    </message>
    <message>
        <source>Message reference</source>
        <translation>Référence du message</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destination</translation>
    </message>
    <message>
        <source>Originator</source>
        <translation>Expéditeur</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>Destinataire</translation>
    </message>
    <message>
        <source>Time stamp</source>
        <translation>Horodatage</translation>
    </message>
    <message>
        <source>Discharge time</source>
        <translation>Heure du résultat</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Reference of the message</source>
        <translation>Référence du message visé</translation>
    </message>
    <message>
        <source>Failure cause</source>
        <translation>Cause d’échec</translation>
    </message>
    <message>
        <source>Parameter indicator</source>
        <translation>Indicateur de paramètres</translation>
    </message>
    <message>
        <source>Another indicator follows</source>
        <translation>Un autre indicateur suit</translation>
    </message>
    <message>
        <source>Has user data</source>
        <translation>Données utilisateur présentes</translation>
    </message>
    <message>
        <source>Has a coding scheme</source>
        <translation>Schéma de codage présent</translation>
    </message>
    <message>
        <source>Has a protocol identifier</source>
        <translation>Identifiant de protocole présent</translation>
    </message>
    <message>
        <source>Additional information, discarded</source>
        <translation>Informations supplémentaires, écartées</translation>
    </message>
    <message>
        <source>Padding of a SIM record</source>
        <translation>Bourrage d’un enregistrement SIM</translation>
    </message>
    <message>
        <source>User data length</source>
        <translation>Longueur des données utilisateur</translation>
    </message>
    <message numerus="yes">
        <source>%n septet(s)</source>
        <translation>
            <numerusform>%n septet</numerusform>
            <numerusform>%n septets</numerusform>
        </translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Données utilisateur</translation>
    </message>
    <message>
        <source>Command data length</source>
        <translation>Longueur des données de commande</translation>
    </message>
    <message>
        <source>Command data</source>
        <translation>Données de commande</translation>
    </message>
    <message>
        <source>Compressed text, not expanded</source>
        <translation>Texte compressé, non décompressé</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Header length</source>
        <translation>Longueur de l’en-tête</translation>
    </message>
    <message>
        <source>Octet</source>
        <translation>Octet</translation>
    </message>
    <message>
        <source>First half of a character</source>
        <translation>Première moitié d’un caractère</translation>
    </message>
    <message>
        <source>%1, as a surrogate pair</source>
        <translation>%1, en paire de substitution</translation>
    </message>
    <message>
        <source>Escape, then hex %1</source>
        <translation>Échappement, puis hex %1</translation>
    </message>
    <message>
        <source>Validity period</source>
        <translation>Durée de validité</translation>
    </message>
    <message>
        <source>No period</source>
        <translation>Aucune durée</translation>
    </message>
    <message>
        <source>As in the relative format</source>
        <translation>Comme au format relatif</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Hours, minutes and seconds</source>
        <translation>Heures, minutes et secondes</translation>
    </message>
    <message>
        <source>One attempt only</source>
        <translation>Une seule tentative</translation>
    </message>
    <message>
        <source>Form of the period</source>
        <translation>Forme de la durée</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Durée</translation>
    </message>
    <message numerus="yes">
        <source>%n week(s)</source>
        <translation>
            <numerusform>%n semaine</numerusform>
            <numerusform>%n semaines</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s)</source>
        <translation>
            <numerusform>%n heure</numerusform>
            <numerusform>%n heures</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n minute</numerusform>
            <numerusform>%n minutes</numerusform>
        </translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Court</translation>
    </message>
    <message>
        <source>Long</source>
        <translation>Long</translation>
    </message>
    <message>
        <source>Anticlockwise</source>
        <translation>Sens antihoraire</translation>
    </message>
    <message>
        <source>Clockwise</source>
        <translation>Sens horaire</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformation</translation>
    </message>
    <message>
        <source>Translate X</source>
        <translation>Translation X</translation>
    </message>
    <message>
        <source>Translate Y</source>
        <translation>Translation Y</translation>
    </message>
    <message>
        <source>Angle, scale and centre follow</source>
        <translation>Angle, échelle et centre suivent</translation>
    </message>
    <message>
        <source>Scale X</source>
        <translation>Échelle X</translation>
    </message>
    <message>
        <source>Scale Y</source>
        <translation>Échelle Y</translation>
    </message>
    <message>
        <source>Centre X</source>
        <translation>Centre X</translation>
    </message>
    <message>
        <source>Centre Y</source>
        <translation>Centre Y</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>Affiché</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>Matrice</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Array width</source>
        <translation>Largeur de la matrice</translation>
    </message>
    <message>
        <source>Array height</source>
        <translation>Hauteur de la matrice</translation>
    </message>
    <message>
        <source>Overridden attributes</source>
        <translation>Attributs redéfinis</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Cycle</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Visibilité</translation>
    </message>
    <message>
        <source>Begin transform</source>
        <translation>Transformation initiale</translation>
    </message>
    <message>
        <source>End transform</source>
        <translation>Transformation finale</translation>
    </message>
    <message>
        <source>Bounces</source>
        <translation>Aller-retour</translation>
    </message>
    <message>
        <source>Direction of rotation</source>
        <translation>Sens de rotation</translation>
    </message>
    <message>
        <source>Full turn</source>
        <translation>Tour complet</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Couleurs</translation>
    </message>
    <message>
        <source>Begin line colour</source>
        <translation>Couleur de trait initiale</translation>
    </message>
    <message>
        <source>Begin fill colour</source>
        <translation>Couleur de remplissage initiale</translation>
    </message>
    <message>
        <source>End line colour</source>
        <translation>Couleur de trait finale</translation>
    </message>
    <message>
        <source>End fill colour</source>
        <translation>Couleur de remplissage finale</translation>
    </message>
    <message>
        <source>Begin time</source>
        <translation>Instant de début</translation>
    </message>
    <message>
        <source>Stays afterwards</source>
        <translation>Reste ensuite</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Se répète</translation>
    </message>
    <message>
        <source>Coordinate bits</source>
        <translation>Bits de coordonnées</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Keeps the last frame</source>
        <translation>Garde l’image précédente</translation>
    </message>
    <message>
        <source>Width of the size field</source>
        <translation>Largeur du champ de taille</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Not defined; skipped</source>
        <translation>Non défini&#xa0;; sauté</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Charge utile</translation>
    </message>
    <message>
        <source>Local envelope</source>
        <translation>Enveloppe locale</translation>
    </message>
    <message>
        <source>Polyline</source>
        <translation>Polyligne</translation>
    </message>
    <message>
        <source>Circular polyline</source>
        <translation>Polyligne circulaire</translation>
    </message>
    <message>
        <source>Bezier polyline</source>
        <translation>Polyligne de Bézier</translation>
    </message>
    <message>
        <source>Simple shape</source>
        <translation>Forme simple</translation>
    </message>
    <message>
        <source>Reuse</source>
        <translation>Réutilisation</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polygone</translation>
    </message>
    <message>
        <source>Special shape</source>
        <translation>Forme spéciale</translation>
    </message>
    <message>
        <source>Extended element</source>
        <translation>Élément étendu</translation>
    </message>
    <message>
        <source>Character size</source>
        <translation>Taille caractère</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Compact</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Plat</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Paysage</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>Portrait</translation>
    </message>
    <message>
        <source>Simple</source>
        <translation>Simple</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>1.5 at 1/2</source>
        <translation>1,5 à 1/2</translation>
    </message>
    <message>
        <source>1.5 at 1/3</source>
        <translation>1,5 à 1/3</translation>
    </message>
    <message>
        <source>1.5 at 2/3</source>
        <translation>1,5 à 2/3</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Noir et blanc</translation>
    </message>
    <message>
        <source>2-bit grey</source>
        <translation>Gris 2 bits</translation>
    </message>
    <message>
        <source>2-bit predefined</source>
        <translation>Prédéfini 2 bits</translation>
    </message>
    <message>
        <source>6-bit RGB</source>
        <translation>RVB 6 bits</translation>
    </message>
    <message>
        <source>Web-safe</source>
        <translation>Couleurs Web</translation>
    </message>
    <message>
        <source>6-bit RGB palette</source>
        <translation>Palette RVB 6 bits</translation>
    </message>
    <message>
        <source>Web-safe palette</source>
        <translation>Palette de couleurs Web</translation>
    </message>
    <message>
        <source>12-bit RGB</source>
        <translation>RVB 12 bits</translation>
    </message>
    <message>
        <source>24-bit RGB</source>
        <translation>RVB 24 bits</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 bits, %2 grid lines</source>
        <translation>%1 bits, %2 lignes de grille</translation>
    </message>
    <message>
        <source>Drawing header</source>
        <translation>En-tête du dessin</translation>
    </message>
    <message>
        <source>WVG type</source>
        <translation>Type de WVG</translation>
    </message>
    <message>
        <source>Header form</source>
        <translation>Forme de l’en-tête</translation>
    </message>
    <message>
        <source>Line element mask</source>
        <translation>Masque des éléments de ligne</translation>
    </message>
    <message>
        <source>Relative points used</source>
        <translation>Points relatifs utilisés</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pic</translation>
    </message>
    <message>
        <source>General information</source>
        <translation>Informations générales</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>Colour scheme</source>
        <translation>Modèle de couleurs</translation>
    </message>
    <message>
        <source>Palette size</source>
        <translation>Taille de la palette</translation>
    </message>
    <message>
        <source>Palette entry</source>
        <translation>Entrée de palette</translation>
    </message>
    <message>
        <source>Default line colour</source>
        <translation>Couleur de trait par défaut</translation>
    </message>
    <message>
        <source>Default fill colour</source>
        <translation>Couleur de remplissage par défaut</translation>
    </message>
    <message>
        <source>Element mask</source>
        <translation>Masque des éléments</translation>
    </message>
    <message>
        <source>Mask extension</source>
        <translation>Extension du masque</translation>
    </message>
    <message>
        <source>Attribute mask</source>
        <translation>Masque des attributs</translation>
    </message>
    <message>
        <source>Angle parameters</source>
        <translation>Paramètres d’angle</translation>
    </message>
    <message>
        <source>Angle unit</source>
        <translation>Unité d’angle</translation>
    </message>
    <message>
        <source>Angle bits</source>
        <translation>Bits d’angle</translation>
    </message>
    <message>
        <source>Scale parameters</source>
        <translation>Paramètres d’échelle</translation>
    </message>
    <message>
        <source>Scale unit</source>
        <translation>Unité d’échelle</translation>
    </message>
    <message>
        <source>Scale bits</source>
        <translation>Bits d’échelle</translation>
    </message>
    <message>
        <source>Index bits</source>
        <translation>Bits d’indice</translation>
    </message>
    <message>
        <source>Curve offset bits</source>
        <translation>Bits de décalage de courbe</translation>
    </message>
    <message>
        <source>Coordinate mode</source>
        <translation>Mode de coordonnées</translation>
    </message>
    <message>
        <source>Flat coordinates</source>
        <translation>Coordonnées plates</translation>
    </message>
    <message>
        <source>Drawing width</source>
        <translation>Largeur du dessin</translation>
    </message>
    <message>
        <source>Drawing height</source>
        <translation>Hauteur du dessin</translation>
    </message>
    <message>
        <source>X bits</source>
        <translation>Bits de X</translation>
    </message>
    <message>
        <source>Y bits</source>
        <translation>Bits de Y</translation>
    </message>
    <message>
        <source>X and Y all positive</source>
        <translation>X et Y tous positifs</translation>
    </message>
    <message>
        <source>Translation bits</source>
        <translation>Bits de translation</translation>
    </message>
    <message>
        <source>Point count bits</source>
        <translation>Bits du nombre de points</translation>
    </message>
    <message>
        <source>X offset bits, level 1</source>
        <translation>Bits de décalage X, niveau 1</translation>
    </message>
    <message>
        <source>Y offset bits, level 1</source>
        <translation>Bits de décalage Y, niveau 1</translation>
    </message>
    <message>
        <source>X offset bits, level 2</source>
        <translation>Bits de décalage X, niveau 2</translation>
    </message>
    <message>
        <source>Y offset bits, level 2</source>
        <translation>Bits de décalage Y, niveau 2</translation>
    </message>
    <message>
        <source>Compact coordinates</source>
        <translation>Coordonnées compactes</translation>
    </message>
    <message>
        <source>Aspect ratio</source>
        <translation>Proportions</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Orientation</translation>
    </message>
    <message>
        <source>Grid along X</source>
        <translation>Grille selon X</translation>
    </message>
    <message>
        <source>Grid along Y</source>
        <translation>Grille selon Y</translation>
    </message>
    <message>
        <source>Peak value</source>
        <translation>Valeur du pic</translation>
    </message>
    <message>
        <source>Peak position</source>
        <translation>Position du pic</translation>
    </message>
    <message>
        <source>Peak width</source>
        <translation>Largeur du pic</translation>
    </message>
    <message>
        <source>Resolution redefined</source>
        <translation>Résolution redéfinie</translation>
    </message>
    <message>
        <source>Animation mode</source>
        <translation>Mode d’animation</translation>
    </message>
    <message>
        <source>Long count</source>
        <translation>Compte long</translation>
    </message>
    <message>
        <source>Number of elements</source>
        <translation>Nombre d’éléments</translation>
    </message>
    <message>
        <source>GSM 7-bit</source>
        <translation>GSM 7 bits</translation>
    </message>
    <message>
        <source>UCS-2</source>
        <translation>UCS-2</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Continu</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Tirets</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Pointillé</translation>
    </message>
    <message>
        <source>Reserved; drawn solid</source>
        <translation>Réservé&#xa0;; tracé en continu</translation>
    </message>
    <message>
        <source>No line</source>
        <translation>Aucun trait</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Moyen</translation>
    </message>
    <message>
        <source>Thick</source>
        <translation>Épais</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Indiqué</translation>
    </message>
    <message>
        <source>Text code mode</source>
        <translation>Mode de codage du texte</translation>
    </message>
    <message>
        <source>Number of characters</source>
        <translation>Nombre de caractères</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Caractères</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Échappement</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Angle</translation>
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
        <translation>Non indiqué</translation>
    </message>
    <message numerus="yes">
        <source>%n bit(s)</source>
        <translation>
            <numerusform>%n bit</numerusform>
            <numerusform>%n bits</numerusform>
        </translation>
    </message>
    <message>
        <source>At (%1, %2)</source>
        <translation>En (%1&#xa0;; %2)</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>1/%1 of the shorter edge</source>
        <translation>1/%1 du petit côté</translation>
    </message>
    <message>
        <source>Line type</source>
        <translation>Type de trait</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Épaisseur du trait</translation>
    </message>
    <message>
        <source>Line colour</source>
        <translation>Couleur du trait</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Rempli</translation>
    </message>
    <message>
        <source>Fill colour</source>
        <translation>Couleur de remplissage</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectangle</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Ellipse</translation>
    </message>
    <message>
        <source>Regular polygon</source>
        <translation>Polygone régulier</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Étoile</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grille</translation>
    </message>
    <message>
        <source>Redefines the resolution</source>
        <translation>Redéfinit la résolution</translation>
    </message>
    <message>
        <source>Point mode</source>
        <translation>Mode des points</translation>
    </message>
    <message>
        <source>Offset bit use</source>
        <translation>Usage des bits de décalage</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attributs</translation>
    </message>
    <message>
        <source>Kind of polygon</source>
        <translation>Type de polygone</translation>
    </message>
    <message>
        <source>Straight pieces are flagged</source>
        <translation>Tronçons droits signalés</translation>
    </message>
    <message>
        <source>Number of further points</source>
        <translation>Nombre de points suivants</translation>
    </message>
    <message>
        <source>First point</source>
        <translation>Premier point</translation>
    </message>
    <message>
        <source>Next point</source>
        <translation>Point suivant</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>X offset</source>
        <translation>Décalage X</translation>
    </message>
    <message>
        <source>Y offset</source>
        <translation>Décalage Y</translation>
    </message>
    <message>
        <source>Curve offset</source>
        <translation>Décalage de courbe</translation>
    </message>
    <message>
        <source>On the curve</source>
        <translation>Sur la courbe</translation>
    </message>
    <message>
        <source>Terminator</source>
        <translation>Marque de fin</translation>
    </message>
    <message>
        <source>No more points</source>
        <translation>Aucun autre point</translation>
    </message>
    <message>
        <source>Kind of shape</source>
        <translation>Type de forme</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centre</translation>
    </message>
    <message>
        <source>Round corners</source>
        <translation>Coins arrondis</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Sommets</translation>
    </message>
    <message>
        <source>Vertex angle</source>
        <translation>Angle au sommet</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diamètre</translation>
    </message>
    <message>
        <source>Top left corner</source>
        <translation>Coin supérieur gauche</translation>
    </message>
    <message>
        <source>Offsets of %1 and %2 bits</source>
        <translation>Décalages de %1 et %2 bits</translation>
    </message>
    <message>
        <source>%1/%2 of the chord</source>
        <translation>%1/%2 de la corde</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Element type</source>
        <translation>Type d’élément</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marqueur</translation>
    </message>
    <message>
        <source>Element index</source>
        <translation>Indice de l’élément</translation>
    </message>
    <message>
        <source>Element %1</source>
        <translation>Élément %1</translation>
    </message>
    <message>
        <source>Reserved: %1</source>
        <translation>Réservé&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Not used: without a full turn the angles decide. %1</source>
        <translation>Inutilisé&#xa0;: sans tour complet, les angles décident. %1</translation>
    </message>
    <message>
        <source>The text starts with a header</source>
        <translation>Le texte commence par un en-tête</translation>
    </message>
    <message>
        <source>%1, from the handset</source>
        <translation>%1, depuis le téléphone</translation>
    </message>
    <message>
        <source>%1, to the handset</source>
        <translation>%1, vers le téléphone</translation>
    </message>
    <message>
        <source>Relay layer</source>
        <translation>Couche relais</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Cause</translation>
    </message>
    <message>
        <source>Extension bit</source>
        <translation>Bit d’extension</translation>
    </message>
    <message>
        <source>Diagnostic</source>
        <translation>Diagnostic</translation>
    </message>
    <message>
        <source>A TPDU follows</source>
        <translation>Un TPDU suit</translation>
    </message>
    <message>
        <source>Length of the TPDU</source>
        <translation>Longueur du TPDU</translation>
    </message>
    <message>
        <source>The sender of this message</source>
        <translation>L’expéditeur de ce message</translation>
    </message>
    <message>
        <source>The receiver of this message</source>
        <translation>Le destinataire de ce message</translation>
    </message>
    <message>
        <source>Control layer</source>
        <translation>Couche de contrôle</translation>
    </message>
    <message>
        <source>Who began the transaction</source>
        <translation>Initiateur de la transaction</translation>
    </message>
    <message>
        <source>Transaction identifier</source>
        <translation>Identifiant de transaction</translation>
    </message>
    <message>
        <source>Protocol discriminator</source>
        <translation>Discriminateur de protocole</translation>
    </message>
    <message>
        <source>Length of the relay message</source>
        <translation>Longueur du message relais</translation>
    </message>
    <message>
        <source>Unassigned number</source>
        <translation>Numéro non attribué</translation>
    </message>
    <message>
        <source>Barred by the operator</source>
        <translation>Interdit par l’opérateur</translation>
    </message>
    <message>
        <source>Call barred</source>
        <translation>Appel interdit</translation>
    </message>
    <message>
        <source>Transfer rejected</source>
        <translation>Transfert rejeté</translation>
    </message>
    <message>
        <source>Destination out of order</source>
        <translation>Destination hors service</translation>
    </message>
    <message>
        <source>Unidentified subscriber</source>
        <translation>Abonné non identifié</translation>
    </message>
    <message>
        <source>Facility rejected</source>
        <translation>Service rejeté</translation>
    </message>
    <message>
        <source>Unknown subscriber</source>
        <translation>Abonné inconnu</translation>
    </message>
    <message>
        <source>Network out of order</source>
        <translation>Réseau hors service</translation>
    </message>
    <message>
        <source>Temporary failure</source>
        <translation>Échec temporaire</translation>
    </message>
    <message>
        <source>Congestion</source>
        <translation>Encombrement</translation>
    </message>
    <message>
        <source>Resources unavailable</source>
        <translation>Ressources indisponibles</translation>
    </message>
    <message>
        <source>Facility not subscribed to</source>
        <translation>Service non souscrit</translation>
    </message>
    <message>
        <source>Facility not implemented</source>
        <translation>Service non mis en œuvre</translation>
    </message>
    <message>
        <source>Invalid message reference</source>
        <translation>Référence du message non valide</translation>
    </message>
    <message>
        <source>Semantically incorrect message</source>
        <translation>Message sémantiquement incorrect</translation>
    </message>
    <message>
        <source>Invalid mandatory information</source>
        <translation>Information obligatoire non valide</translation>
    </message>
    <message>
        <source>Unknown message type</source>
        <translation>Type de message inconnu</translation>
    </message>
    <message>
        <source>Message not expected in this state</source>
        <translation>Message inattendu dans cet état</translation>
    </message>
    <message>
        <source>Unknown information element</source>
        <translation>Élément d’information inconnu</translation>
    </message>
    <message>
        <source>Protocol error, unspecified</source>
        <translation>Erreur de protocole, non précisée</translation>
    </message>
    <message>
        <source>Interworking, unspecified</source>
        <translation>Interfonctionnement, non précisé</translation>
    </message>
    <message>
        <source>The service centre’s default</source>
        <translation>Celui du centre SMS par défaut</translation>
    </message>
    <message>
        <source>Datagram</source>
        <translation>Datagramme</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Transfert</translation>
    </message>
    <message>
        <source>Store and forward</source>
        <translation>Stockage et transfert</translation>
    </message>
    <message>
        <source>On success or failure</source>
        <translation>En cas de succès ou d’échec</translation>
    </message>
    <message>
        <source>On failure</source>
        <translation>En cas d’échec</translation>
    </message>
    <message>
        <source>On success</source>
        <translation>En cas de succès</translation>
    </message>
    <message>
        <source>An ordinary message</source>
        <translation>Un message ordinaire</translation>
    </message>
    <message>
        <source>A delivery receipt</source>
        <translation>Un accusé de réception</translation>
    </message>
    <message>
        <source>An acknowledgement from the recipient</source>
        <translation>Un acquittement du destinataire</translation>
    </message>
    <message>
        <source>The end of a conversation</source>
        <translation>La fin d’une conversation</translation>
    </message>
    <message>
        <source>An intermediate notification</source>
        <translation>Une notification intermédiaire</translation>
    </message>
    <message>
        <source>SMPP header</source>
        <translation>En-tête SMPP</translation>
    </message>
    <message>
        <source>Sequence number</source>
        <translation>Numéro de séquence</translation>
    </message>
    <message>
        <source>Service type</source>
        <translation>Type de service</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Kind of message</source>
        <translation>Nature du message</translation>
    </message>
    <message>
        <source>Mode of delivery</source>
        <translation>Mode de remise</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorité</translation>
    </message>
    <message>
        <source>Time to deliver</source>
        <translation>Heure de remise</translation>
    </message>
    <message>
        <source>Receipt requested</source>
        <translation>Accusé demandé</translation>
    </message>
    <message>
        <source>Replace a waiting message</source>
        <translation>Remplacer un message en attente</translation>
    </message>
    <message>
        <source>Number of a stored text</source>
        <translation>Numéro d’un texte enregistré</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Option</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Étiquette</translation>
    </message>
    <message>
        <source>As in TP-DCS: %1</source>
        <translation>Comme dans TP-DCS&#xa0;: %1</translation>
    </message>
    <message>
        <source>The service centre’s default alphabet</source>
        <translation>L’alphabet par défaut du centre SMS</translation>
    </message>
    <message>
        <source>Earthquake</source>
        <translation>Séisme</translation>
    </message>
    <message>
        <source>Tsunami</source>
        <translation>Tsunami</translation>
    </message>
    <message>
        <source>Earthquake and tsunami</source>
        <translation>Séisme et tsunami</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Another emergency</source>
        <translation>Une autre urgence</translation>
    </message>
    <message>
        <source>Another page, shown as a part of its own</source>
        <translation>Une autre page, affichée comme une partie distincte</translation>
    </message>
    <message>
        <source>Length of the content</source>
        <translation>Longueur du contenu</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Alerte</translation>
    </message>
    <message>
        <source>Type of warning</source>
        <translation>Type d’alerte</translation>
    </message>
    <message>
        <source>Alert the user</source>
        <translation>Alerter l’utilisateur</translation>
    </message>
    <message>
        <source>Show at once</source>
        <translation>Afficher aussitôt</translation>
    </message>
    <message>
        <source>Time and signature</source>
        <translation>Heure et signature</translation>
    </message>
    <message>
        <source>Grid lines %1 and %2: %3</source>
        <translation>Lignes %1 et %2 de la grille&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1 across, %2 down</source>
        <translation>%1 vers la droite, %2 vers le bas</translation>
    </message>
    <message numerus="yes">
        <source>%n step(s) of the grid</source>
        <translation>
            <numerusform>%n pas de la grille</numerusform>
            <numerusform>%n pas de la grille</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of the drawing&apos;s width</source>
        <translation>%1 de la largeur du dessin</translation>
    </message>
    <message>
        <source>%1 of the drawing&apos;s height</source>
        <translation>%1 de la hauteur du dessin</translation>
    </message>
    <message numerus="yes">
        <source>The source starts %n octet(s) before the end of the output</source>
        <translation>
            <numerusform>La source commence %n octet avant la fin de la sortie</numerusform>
            <numerusform>La source commence %n octets avant la fin de la sortie</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Writes %n octet(s) to the output, at octet %1</source>
        <translation>
            <numerusform>Écrit %n octet dans la sortie, à l’octet %1</numerusform>
            <numerusform>Écrit %n octets dans la sortie, à l’octet %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Copies %n octet(s) of the output from octet %1 to octet %2</source>
        <translation>
            <numerusform>Copie %n octet de la sortie depuis l’octet %1 vers l’octet %2</numerusform>
            <numerusform>Copie %n octets de la sortie depuis l’octet %1 vers l’octet %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FieldPurpose</name>
    <message>
        <source>Tells the modem which service centre to use. It stands before the TPDU and is not part of it.</source>
        <translation>Indique au modem quel centre SMS utiliser. Ce champ précède la TPDU et n’en fait pas partie.</translation>
    </message>
    <message>
        <source>Counts the octets of the service centre&apos;s address, so that the start of the TPDU can be found.</source>
        <translation>Compte les octets de l’adresse du centre SMS, pour que l’on trouve le début de la TPDU.</translation>
    </message>
    <message>
        <source>Holds the type of the message and the flags that decide how the rest is read.</source>
        <translation>Contient le type du message et les indicateurs qui décident de la lecture du reste.</translation>
    </message>
    <message>
        <source>Together with the direction of travel, says which of the six kinds of TPDU this is.</source>
        <translation>Avec le sens de transmission, indique duquel des six types de TPDU il s’agit.</translation>
    </message>
    <message>
        <source>Lets the recipient reply through the sender&apos;s service centre.</source>
        <translation>Permet au destinataire de répondre par le centre SMS de l’expéditeur.</translation>
    </message>
    <message>
        <source>Says whether the user data starts with a header. Without this bit, a header is shown as garbled text.</source>
        <translation>Indique si les données utilisateur commencent par un en-tête. Sans ce bit, l’en-tête s’affiche comme du texte illisible.</translation>
    </message>
    <message>
        <source>Asks the service centre to report whether the message was delivered.</source>
        <translation>Demande au centre SMS de signaler si le message a été remis.</translation>
    </message>
    <message>
        <source>Tells the recipient whether the sender will get a status report.</source>
        <translation>Indique au destinataire si l’expéditeur recevra un rapport d’état.</translation>
    </message>
    <message>
        <source>Says whether this report answers an SMS-SUBMIT or an SMS-COMMAND.</source>
        <translation>Indique si ce rapport répond à un SMS-SUBMIT ou à un SMS-COMMAND.</translation>
    </message>
    <message>
        <source>Says whether a validity period follows, and in which form.</source>
        <translation>Indique si une durée de validité suit, et sous quelle forme.</translation>
    </message>
    <message>
        <source>Asks the service centre to refuse the message if it still holds one with the same reference and addresses.</source>
        <translation>Demande au centre SMS de refuser le message s’il en détient encore un de même référence et de mêmes adresses.</translation>
    </message>
    <message>
        <source>Marks a forwarded or automatically made message, so that it is not forwarded in a loop.</source>
        <translation>Marque un message transféré ou créé automatiquement, pour éviter qu’il soit transféré en boucle.</translation>
    </message>
    <message>
        <source>Tells the handset whether more messages are waiting. Note that 0 means yes.</source>
        <translation>Indique au téléphone si d’autres messages attendent. Attention : 0 signifie oui.</translation>
    </message>
    <message>
        <source>A number that the sending handset counts up, so that a report can name the message.</source>
        <translation>Un numéro que le téléphone expéditeur incrémente, pour qu’un rapport puisse désigner le message.</translation>
    </message>
    <message>
        <source>The address to which the message is to be delivered.</source>
        <translation>L’adresse à laquelle le message doit être remis.</translation>
    </message>
    <message>
        <source>The address that the handset shows as the sender.</source>
        <translation>L’adresse que le téléphone affiche comme expéditeur.</translation>
    </message>
    <message>
        <source>The address to which the message in question was sent.</source>
        <translation>L’adresse à laquelle le message concerné a été envoyé.</translation>
    </message>
    <message>
        <source>Counts the half octets of the address, not its octets. Each digit takes one.</source>
        <translation>Compte les demi-octets de l’adresse, et non ses octets. Chaque chiffre en occupe un.</translation>
    </message>
    <message>
        <source>Says how the address that follows is to be read.</source>
        <translation>Indique comment lire l’adresse qui suit.</translation>
    </message>
    <message>
        <source>Says that the type of address takes only this one octet.</source>
        <translation>Indique que le type d’adresse n’occupe que cet octet.</translation>
    </message>
    <message>
        <source>Tells an international number from a national one or a name. The “+” is not sent as a digit.</source>
        <translation>Distingue un numéro international d’un numéro national ou d’un nom. Le « + » n’est pas envoyé comme chiffre.</translation>
    </message>
    <message>
        <source>Says which system of numbers the address belongs to, usually that of telephones.</source>
        <translation>Indique à quel système de numérotation appartient l’adresse, en général celui du téléphone.</translation>
    </message>
    <message>
        <source>The number itself. An octet holds two digits, the first in its low half; F fills up an odd count.</source>
        <translation>Le numéro lui-même. Un octet contient deux chiffres, le premier dans sa moitié basse ; F complète un nombre impair.</translation>
    </message>
    <message>
        <source>Asks for special handling, such as replacing an earlier message or passing this one on as e-mail.</source>
        <translation>Demande un traitement particulier, comme remplacer un message antérieur ou transmettre celui-ci par e-mail.</translation>
    </message>
    <message>
        <source>Tells the receiver which alphabet the text is in, and what to do with the message.</source>
        <translation>Indique au récepteur l’alphabet du texte et ce qu’il doit faire du message.</translation>
    </message>
    <message>
        <source>Decides what the other bits of the coding scheme mean.</source>
        <translation>Décide du sens des autres bits du schéma de codage.</translation>
    </message>
    <message>
        <source>Says whether the text is compressed under TS 23.042. This is not the compression of EMS objects.</source>
        <translation>Indique si le texte est compressé selon TS 23.042. Ce n’est pas la compression des objets EMS.</translation>
    </message>
    <message>
        <source>Says whether the two bits of the message class count.</source>
        <translation>Indique si les deux bits de la classe du message comptent.</translation>
    </message>
    <message>
        <source>Chooses 7, 8 or 16 bits for each character, and so how much text fits.</source>
        <translation>Choisit 7, 8 ou 16 bits par caractère, et donc la quantité de texte qui tient.</translation>
    </message>
    <message>
        <source>Says where the message goes: straight to the screen, to the handset, to the SIM or to attached equipment.</source>
        <translation>Indique où va le message : directement à l’écran, dans le téléphone, sur la SIM ou vers un équipement raccordé.</translation>
    </message>
    <message>
        <source>Switches the handset&apos;s symbol for waiting messages on or off.</source>
        <translation>Allume ou éteint le symbole de messages en attente du téléphone.</translation>
    </message>
    <message>
        <source>Chooses the symbol that the handset shows, such as that for voice mail or fax.</source>
        <translation>Choisit le symbole que le téléphone affiche, par exemple messagerie vocale ou fax.</translation>
    </message>
    <message>
        <source>How long the service centre keeps trying to deliver the message.</source>
        <translation>Pendant combien de temps le centre SMS essaie de remettre le message.</translation>
    </message>
    <message>
        <source>When the service centre received the message.</source>
        <translation>Le moment où le centre SMS a reçu le message.</translation>
    </message>
    <message>
        <source>When the message was delivered, or when the last attempt was made.</source>
        <translation>Le moment de la remise du message, ou de la dernière tentative.</translation>
    </message>
    <message>
        <source>One part of a time.</source>
        <translation>Une partie d’une date ou d’une heure.</translation>
    </message>
    <message>
        <source>How far the local time is from UTC, in quarters of an hour.</source>
        <translation>L’écart entre l’heure locale et UTC, en quarts d’heure.</translation>
    </message>
    <message>
        <source>Tells the sender whether the message was delivered, is still being tried, or has failed.</source>
        <translation>Indique à l’expéditeur si le message est remis, encore en cours ou en échec.</translation>
    </message>
    <message>
        <source>What the service centre is to do with a message that it still holds.</source>
        <translation>Ce que le centre SMS doit faire d’un message qu’il détient encore.</translation>
    </message>
    <message>
        <source>Names the earlier message on which the command acts, by its TP-MR.</source>
        <translation>Désigne par son TP-MR le message antérieur sur lequel agit la commande.</translation>
    </message>
    <message>
        <source>Tells the sender why the message was refused.</source>
        <translation>Indique à l’expéditeur pourquoi le message a été refusé.</translation>
    </message>
    <message>
        <source>Says which optional fields of the report follow.</source>
        <translation>Indique quels champs facultatifs du rapport suivent.</translation>
    </message>
    <message>
        <source>Says where the data ends. It includes the header, and counts septets for 7-bit text and octets otherwise.</source>
        <translation>Indique où finissent les données, en-tête compris : en septets pour un texte à 7 bits, sinon en octets.</translation>
    </message>
    <message>
        <source>What the message carries: an optional header, and then text or data.</source>
        <translation>Ce que le message transporte : un en-tête facultatif, puis du texte ou des données.</translation>
    </message>
    <message>
        <source>The characters that the reader sees.</source>
        <translation>Les caractères que voit le lecteur.</translation>
    </message>
    <message>
        <source>The code of one character in the alphabet that is in use.</source>
        <translation>Le code d’un caractère dans l’alphabet utilisé.</translation>
    </message>
    <message>
        <source>Data for an application, to which SMS itself gives no meaning.</source>
        <translation>Des données pour une application, auxquelles le SMS lui-même ne donne aucun sens.</translation>
    </message>
    <message>
        <source>Makes 7-bit text start on a septet boundary, so that a handset that knows no headers can still read it.</source>
        <translation>Fait commencer le texte à 7 bits sur une limite de septet, pour qu’un téléphone ignorant les en-têtes puisse le lire.</translation>
    </message>
    <message>
        <source>Carries no information. It only fills room that is not used.</source>
        <translation>Ne porte aucune information et remplit seulement la place inutilisée.</translation>
    </message>
    <message>
        <source>The user data header: a list of information elements that add concatenation, styles and objects to the text.</source>
        <translation>L’en-tête des données utilisateur : une liste d’éléments d’information qui ajoutent au texte concaténation, styles et objets.</translation>
    </message>
    <message>
        <source>Counts the octets of the header after this one, so that the start of the text can be found.</source>
        <translation>Compte les octets de l’en-tête après celui-ci, pour que l’on trouve le début du texte.</translation>
    </message>
    <message>
        <source>Says which kind of information element this is.</source>
        <translation>Indique de quel type d’élément d’information il s’agit.</translation>
    </message>
    <message>
        <source>Counts the element&apos;s data, so that a handset can skip an element that it does not know.</source>
        <translation>Compte les données de l’élément, pour qu’un téléphone puisse sauter un élément inconnu.</translation>
    </message>
    <message>
        <source>What the element carries. Its identifier says how to read it.</source>
        <translation>Ce que l’élément transporte. Son identifiant dit comment le lire.</translation>
    </message>
    <message>
        <source>Lets the receiver join several segments into one long message.</source>
        <translation>Permet au récepteur de réunir plusieurs segments en un long message.</translation>
    </message>
    <message>
        <source>Is the same in all segments of one message, and so tells them from those of another.</source>
        <translation>Identique dans tous les segments d’un message, elle les distingue de ceux d’un autre.</translation>
    </message>
    <message>
        <source>Tells the receiver how many parts to wait for.</source>
        <translation>Indique au récepteur combien de parties attendre.</translation>
    </message>
    <message>
        <source>Puts this part in its place, since parts can arrive in any order. The first is 1.</source>
        <translation>Place cette partie, car les parties peuvent arriver dans le désordre. La première porte le numéro 1.</translation>
    </message>
    <message>
        <source>Hands the message to an application on the handset instead of the inbox.</source>
        <translation>Remet le message à une application du téléphone plutôt qu’à la boîte de réception.</translation>
    </message>
    <message>
        <source>Names the application that sent the message, for a reply.</source>
        <translation>Désigne l’application qui a envoyé le message, pour une réponse.</translation>
    </message>
    <message>
        <source>Tells the handset how many messages are waiting elsewhere, such as in a voice mailbox.</source>
        <translation>Indique au téléphone combien de messages attendent ailleurs, par exemple dans la messagerie vocale.</translation>
    </message>
    <message>
        <source>Says whether the handset keeps this message after it has updated its indicator.</source>
        <translation>Indique si le téléphone garde ce message après avoir mis à jour son indicateur.</translation>
    </message>
    <message>
        <source>Says which of a subscriber&apos;s up to four profiles is meant.</source>
        <translation>Indique lequel des quatre profils possibles de l’abonné est visé.</translation>
    </message>
    <message>
        <source>Tells the service centre which outcomes should get a status report.</source>
        <translation>Indique au centre SMS quels résultats doivent donner un rapport d’état.</translation>
    </message>
    <message>
        <source>Says who wrote the elements that follow, since a report can quote another message&apos;s header.</source>
        <translation>Indique qui a écrit les éléments suivants, car un rapport peut citer l’en-tête d’un autre message.</translation>
    </message>
    <message>
        <source>Separates the header of an e-mail from its body in the text.</source>
        <translation>Sépare dans le texte l’en-tête d’un e-mail de son corps.</translation>
    </message>
    <message>
        <source>Sends replies to another address than the sender&apos;s.</source>
        <translation>Dirige les réponses vers une autre adresse que celle de l’expéditeur.</translation>
    </message>
    <message>
        <source>Replaces the default alphabet with a national table for this segment.</source>
        <translation>Remplace l’alphabet par défaut par une table nationale pour ce segment.</translation>
    </message>
    <message>
        <source>Replaces the table that an escape leads to with a national one.</source>
        <translation>Remplace la table à laquelle mène un échappement par une table nationale.</translation>
    </message>
    <message>
        <source>Chooses the national table.</source>
        <translation>Choisit la table nationale.</translation>
    </message>
    <message>
        <source>Marks a title and the URL after it in the text as a link.</source>
        <translation>Marque comme lien, dans le texte, un titre et l’URL qui le suit.</translation>
    </message>
    <message>
        <source>Lets the handset find the link&apos;s title and URL in the text. A space stands between them.</source>
        <translation>Permet au téléphone de trouver dans le texte le titre et l’URL du lien. Une espace les sépare.</translation>
    </message>
    <message>
        <source>Gives a style to a run of this segment&apos;s text.</source>
        <translation>Donne un style à un passage du texte de ce segment.</translation>
    </message>
    <message>
        <source>Counts the characters of this segment that come before the styled run.</source>
        <translation>Compte les caractères de ce segment qui précèdent le passage mis en forme.</translation>
    </message>
    <message>
        <source>Counts the styled characters. 0 makes the style a default for the text that follows.</source>
        <translation>Compte les caractères mis en forme. 0 fait du style le style par défaut du texte qui suit.</translation>
    </message>
    <message>
        <source>One part of the style. Together these parts fill one octet.</source>
        <translation>Une partie du style. Ensemble, ces parties remplissent un octet.</translation>
    </message>
    <message>
        <source>Chooses one of 16 colours. The octet of colours may be left out.</source>
        <translation>Choisit l’une de 16 couleurs. L’octet des couleurs est facultatif.</translation>
    </message>
    <message>
        <source>Places the object: it counts the characters of this segment that come before it.</source>
        <translation>Place l’objet : compte les caractères de ce segment qui le précèdent.</translation>
    </message>
    <message>
        <source>Picks a sound or an animation that the handset already has, so that only its number is sent.</source>
        <translation>Choisit un son ou une animation que le téléphone possède déjà : seul son numéro est envoyé.</translation>
    </message>
    <message>
        <source>Carries a melody as iMelody text, of up to 128 octets.</source>
        <translation>Transporte une mélodie en texte iMelody, de 128 octets au plus.</translation>
    </message>
    <message>
        <source>Carries a black-and-white picture of a fixed size, 16×16 or 32×32, so that no size is sent.</source>
        <translation>Transporte une image en noir et blanc de taille fixe, 16×16 ou 32×32 : aucune taille n’est envoyée.</translation>
    </message>
    <message>
        <source>Carries a black-and-white picture with its own width and height.</source>
        <translation>Transporte une image en noir et blanc avec sa largeur et sa hauteur.</translation>
    </message>
    <message>
        <source>Carries four black-and-white frames of 8×8 or 16×16, which the handset shows in turn.</source>
        <translation>Transporte quatre images en noir et blanc de 8×8 ou 16×16, que le téléphone affiche tour à tour.</translation>
    </message>
    <message>
        <source>Tells the receiver where each row of pixels ends.</source>
        <translation>Indique au récepteur où finit chaque ligne de pixels.</translation>
    </message>
    <message>
        <source>Tells the receiver how many rows of pixels follow.</source>
        <translation>Indique au récepteur combien de lignes de pixels suivent.</translation>
    </message>
    <message>
        <source>The picture itself, row by row from the top.</source>
        <translation>L’image elle-même, ligne par ligne depuis le haut.</translation>
    </message>
    <message>
        <source>One row of pixels, from left to right. In black and white, a 1 is black.</source>
        <translation>Une ligne de pixels, de gauche à droite. En noir et blanc, un 1 est noir.</translation>
    </message>
    <message>
        <source>Makes the handset offer to keep an object, for example as a ringing tone. Pieces under one prompt are joined.</source>
        <translation>Le téléphone propose de garder un objet, par exemple comme sonnerie. Les morceaux sous une même invite sont réunis.</translation>
    </message>
    <message>
        <source>Asks the handset not to let the object be forwarded.</source>
        <translation>Demande au téléphone de ne pas laisser transférer l’objet.</translation>
    </message>
    <message>
        <source>Counts the following elements to which this applies. 0 means all that follow in the segment.</source>
        <translation>Compte les éléments suivants auxquels cela s’applique. 0 désigne tous ceux qui suivent dans le segment.</translation>
    </message>
    <message>
        <source>Carries an object that may be too large for one segment. It then goes on in the next.</source>
        <translation>Transporte un objet qui peut dépasser un segment. Il continue alors dans le suivant.</translation>
    </message>
    <message>
        <source>Describes the object. It is sent only once, before the data.</source>
        <translation>Décrit l’objet. Il n’est envoyé qu’une fois, avant les données.</translation>
    </message>
    <message>
        <source>Numbers the object within the message, so that it can be shown again without being sent again.</source>
        <translation>Numérote l’objet dans le message, pour le montrer de nouveau sans le renvoyer.</translation>
    </message>
    <message>
        <source>Tells the receiver how many octets to collect, over as many segments as it takes.</source>
        <translation>Indique au récepteur combien d’octets rassembler, sur autant de segments qu’il le faut.</translation>
    </message>
    <message>
        <source>Says what the data is, such as a colour picture, a melody or a contact.</source>
        <translation>Indique la nature des données : image en couleurs, mélodie ou contact, par exemple.</translation>
    </message>
    <message>
        <source>Places the object: it counts the characters before it in the whole message, not in this segment.</source>
        <translation>Place l’objet : compte les caractères qui le précèdent dans tout le message, et non dans ce segment.</translation>
    </message>
    <message>
        <source>The object itself, in the format that its header names.</source>
        <translation>L’objet lui-même, dans le format qu’indique son en-tête.</translation>
    </message>
    <message>
        <source>Tells the receiver how many pictures make up the animation.</source>
        <translation>Indique au récepteur combien d’images composent l’animation.</translation>
    </message>
    <message>
        <source>Sets the speed of the animation, in tenths of a second for each frame.</source>
        <translation>Règle la vitesse de l’animation, en dixièmes de seconde par image.</translation>
    </message>
    <message>
        <source>Says how often the animation plays. 0 means for ever.</source>
        <translation>Indique combien de fois l’animation est jouée. 0 signifie sans fin.</translation>
    </message>
    <message>
        <source>Shows an extended object again at another place, without sending its data again.</source>
        <translation>Montre de nouveau un objet étendu à un autre endroit, sans renvoyer ses données.</translation>
    </message>
    <message>
        <source>Carries extended objects in compressed form, so that they take fewer segments.</source>
        <translation>Transporte des objets étendus sous forme compressée, pour qu’ils prennent moins de segments.</translation>
    </message>
    <message>
        <source>Says how the stream was compressed. The standard defines only LZSS.</source>
        <translation>Indique comment le flux a été compressé. La norme ne définit que LZSS.</translation>
    </message>
    <message>
        <source>Octets that go to the output as they are.</source>
        <translation>Des octets qui passent tels quels dans la sortie.</translation>
    </message>
    <message>
        <source>Says how many octets follow before the next block or slice.</source>
        <translation>Indique combien d’octets suivent avant le prochain bloc ou la prochaine tranche.</translation>
    </message>
    <message>
        <source>Tells a literal block, 1, from a slice descriptor, 0.</source>
        <translation>Distingue un bloc de littéraux, 1, d’un descripteur de tranche, 0.</translation>
    </message>
    <message>
        <source>Repeats earlier output at the cost of two octets. This is where compression saves room.</source>
        <translation>Répète une partie de la sortie pour le prix de deux octets. C’est ici que la compression gagne de la place.</translation>
    </message>
    <message>
        <source>Says how many octets to copy.</source>
        <translation>Indique combien d’octets copier.</translation>
    </message>
    <message>
        <source>Says where to copy from, counting back from the end of the output so far.</source>
        <translation>Indique d’où copier, en remontant depuis la fin actuelle de la sortie.</translation>
    </message>
    <message>
        <source>Carries a vector drawing: shapes instead of pixels, so that it can be shown at any size.</source>
        <translation>Transporte un dessin vectoriel : des formes plutôt que des pixels, affichables à toute taille.</translation>
    </message>
    <message>
        <source>Carries a line drawing that stands in the text like a letter, such as handwriting.</source>
        <translation>Transporte un dessin au trait placé dans le texte comme une lettre, par exemple de l’écriture manuscrite.</translation>
    </message>
    <message>
        <source>Announces what the drawing uses, so that each element can be written in as few bits as possible.</source>
        <translation>Annonce ce que le dessin utilise, pour écrire chaque élément avec le moins de bits possible.</translation>
    </message>
    <message>
        <source>Says whether an optional value follows. Leaving it out saves its bits.</source>
        <translation>Indique si une valeur facultative suit. L’omettre économise ses bits.</translation>
    </message>
    <message>
        <source>Chooses which form of the drawing&apos;s header follows.</source>
        <translation>Choisit la forme de l’en-tête du dessin qui suit.</translation>
    </message>
    <message>
        <source>Tells the receiver which edition of the format to expect.</source>
        <translation>Indique au récepteur quelle édition du format attendre.</translation>
    </message>
    <message>
        <source>Can name the drawing&apos;s author, title and time. None of them is drawn.</source>
        <translation>Peut donner l’auteur, le titre et la date du dessin. Rien de cela n’est dessiné.</translation>
    </message>
    <message>
        <source>Chooses the set of colours, and so how many bits each colour takes.</source>
        <translation>Choisit le jeu de couleurs, et donc le nombre de bits de chaque couleur.</translation>
    </message>
    <message>
        <source>Lists the colours once, so that elements can name them by a short index.</source>
        <translation>Énumère les couleurs une fois, pour que les éléments les désignent par un index court.</translation>
    </message>
    <message>
        <source>The colour for elements that give none of their own.</source>
        <translation>La couleur des éléments qui n’en donnent pas.</translation>
    </message>
    <message>
        <source>The colour behind all elements.</source>
        <translation>La couleur derrière tous les éléments.</translation>
    </message>
    <message>
        <source>Has a bit for each kind of element that occurs. With fewer kinds, each element&apos;s type takes fewer bits.</source>
        <translation>Un bit par type d’élément présent. Moins il y a de types, moins le type de chaque élément prend de bits.</translation>
    </message>
    <message>
        <source>Says which of line type, line width, line colour and fill the elements can set.</source>
        <translation>Indique ce que les éléments peuvent régler : type, épaisseur et couleur de trait, remplissage.</translation>
    </message>
    <message>
        <source>Sets how finely angles or scales are measured in this drawing.</source>
        <translation>Règle la finesse des angles ou des échelles de ce dessin.</translation>
    </message>
    <message>
        <source>Sets how many bits each such value takes from here on. Fewer bits make the drawing shorter, but allow fewer values.</source>
        <translation>Règle le nombre de bits de chaque valeur de ce genre. Moins de bits raccourcissent le dessin, mais permettent moins de valeurs.</translation>
    </message>
    <message>
        <source>Chooses between flat coordinates, which are plain numbers, and compact ones, which count the lines of a grid.</source>
        <translation>Choisit entre coordonnées plates, de simples nombres, et compactes, qui comptent les lignes d’une grille.</translation>
    </message>
    <message>
        <source>Sets up the grid on which all points lie. It is measured in steps, not in pixels.</source>
        <translation>Définit la grille sur laquelle sont tous les points. Elle se mesure en pas, et non en pixels.</translation>
    </message>
    <message>
        <source>Saves the sign bit of each coordinate when none is negative.</source>
        <translation>Économise le bit de signe de chaque coordonnée quand aucune n’est négative.</translation>
    </message>
    <message>
        <source>Gives the shape of the picture. Its size is up to the handset.</source>
        <translation>Donne la forme de l’image. Sa taille dépend du téléphone.</translation>
    </message>
    <message>
        <source>Can put the grid&apos;s lines closer together where the drawing has most detail.</source>
        <translation>Peut resserrer les lignes de la grille là où le dessin a le plus de détails.</translation>
    </message>
    <message>
        <source>Chooses simple or standard animation for the whole drawing.</source>
        <translation>Choisit l’animation simple ou standard pour tout le dessin.</translation>
    </message>
    <message>
        <source>Tells the receiver how many elements to read.</source>
        <translation>Indique au récepteur combien d’éléments lire.</translation>
    </message>
    <message>
        <source>Says which kind of element follows, by its rank among the kinds in the element mask.</source>
        <translation>Indique le type de l’élément qui suit, par son rang parmi les types du masque d’éléments.</translation>
    </message>
    <message>
        <source>Draws straight lines from point to point.</source>
        <translation>Trace des lignes droites de point en point.</translation>
    </message>
    <message>
        <source>Draws arcs from point to point.</source>
        <translation>Trace des arcs de point en point.</translation>
    </message>
    <message>
        <source>Draws a smooth curve, which control points pull into shape.</source>
        <translation>Trace une courbe lisse, façonnée par des points de contrôle.</translation>
    </message>
    <message>
        <source>Draws a closed outline, whose last point is joined to its first.</source>
        <translation>Trace un contour fermé, dont le dernier point rejoint le premier.</translation>
    </message>
    <message>
        <source>Draws a regular shape from its centre and size, which is shorter than listing its points.</source>
        <translation>Trace une forme régulière à partir de son centre et de sa taille, ce qui est plus court que d’en énumérer les points.</translation>
    </message>
    <message>
        <source>Helps to decide which outline is drawn.</source>
        <translation>Contribue à décider quel contour est tracé.</translation>
    </message>
    <message>
        <source>Gives the element&apos;s size, in steps of the grid.</source>
        <translation>Donne la taille de l’élément, en pas de la grille.</translation>
    </message>
    <message>
        <source>Starts or ends a group, so that several elements can be moved, reused or animated as one.</source>
        <translation>Ouvre ou ferme un groupe, pour déplacer, réutiliser ou animer plusieurs éléments d’un bloc.</translation>
    </message>
    <message>
        <source>Can hide a group that is there only to be reused.</source>
        <translation>Peut masquer un groupe qui ne sert qu’à être réutilisé.</translation>
    </message>
    <message>
        <source>Draws an earlier element again, without sending its points again.</source>
        <translation>Trace de nouveau un élément antérieur, sans renvoyer ses points.</translation>
    </message>
    <message>
        <source>Names the earlier element that is meant, counting from 0.</source>
        <translation>Désigne l’élément antérieur visé, en comptant à partir de 0.</translation>
    </message>
    <message>
        <source>Repeats the reused element in rows and columns.</source>
        <translation>Répète l’élément réutilisé en lignes et en colonnes.</translation>
    </message>
    <message>
        <source>Gives the copy another line or fill than the original has.</source>
        <translation>Donne à la copie un autre trait ou remplissage que celui de l’original.</translation>
    </message>
    <message>
        <source>Says how the element&apos;s outline or its inside is painted.</source>
        <translation>Indique comment peindre le contour ou l’intérieur de l’élément.</translation>
    </message>
    <message>
        <source>Chooses the short or the long offsets of the header for this element, for X and for Y.</source>
        <translation>Choisit pour cet élément les décalages courts ou longs de l’en-tête, en X et en Y.</translation>
    </message>
    <message>
        <source>Says whether points can be given as offsets from the point before, which is often shorter.</source>
        <translation>Indique si les points peuvent être donnés par décalage depuis le précédent, ce qui est souvent plus court.</translation>
    </message>
    <message>
        <source>Tells the receiver where the list of points ends.</source>
        <translation>Indique au récepteur où finit la liste des points.</translation>
    </message>
    <message>
        <source>A place on the grid. X runs to the right and Y downwards.</source>
        <translation>Une position sur la grille. X va vers la droite et Y vers le bas.</translation>
    </message>
    <message>
        <source>Gives the next point by its distance from the one before.</source>
        <translation>Donne le point suivant par sa distance au précédent.</translation>
    </message>
    <message>
        <source>Says how far the arc bulges from the straight line, and to which side.</source>
        <translation>Indique de combien l’arc s’écarte de la droite, et de quel côté.</translation>
    </message>
    <message>
        <source>Lets a straight piece take one bit instead of a whole curve offset.</source>
        <translation>Permet à un tronçon droit de prendre un bit au lieu d’une courbure entière.</translation>
    </message>
    <message>
        <source>Tells a point of the curve from a control point.</source>
        <translation>Distingue un point de la courbe d’un point de contrôle.</translation>
    </message>
    <message>
        <source>Moves, turns or scales the element. Scaling and turning about the centre come first.</source>
        <translation>Déplace, tourne ou redimensionne l’élément. L’échelle et la rotation autour du centre viennent d’abord.</translation>
    </message>
    <message>
        <source>Makes an element move or change over time.</source>
        <translation>Fait bouger ou changer un élément au fil du temps.</translation>
    </message>
    <message>
        <source>Gives the state in which the animation begins or ends. The handset works out those between.</source>
        <translation>Donne l’état où l’animation commence ou finit. Le téléphone calcule les états intermédiaires.</translation>
    </message>
    <message>
        <source>Sets the timing of the animation.</source>
        <translation>Règle le déroulement de l’animation dans le temps.</translation>
    </message>
    <message>
        <source>Says what happens when the animation reaches its end.</source>
        <translation>Indique ce qui se passe quand l’animation arrive à sa fin.</translation>
    </message>
    <message>
        <source>Lets the element spin once round, in either direction.</source>
        <translation>Fait faire à l’élément un tour complet, dans un sens ou dans l’autre.</translation>
    </message>
    <message>
        <source>Starts another frame, which replaces the one before or is drawn over it.</source>
        <translation>Commence une autre image, qui remplace la précédente ou se dessine par-dessus.</translation>
    </message>
    <message>
        <source>Lets the handset tell a new broadcast from one that it has already shown.</source>
        <translation>Permet au téléphone de distinguer une nouvelle diffusion d’une diffusion déjà affichée.</translation>
    </message>
    <message>
        <source>Says in how large an area this counts as the same broadcast.</source>
        <translation>Indique dans quelle zone il s’agit de la même diffusion.</translation>
    </message>
    <message>
        <source>The channel or topic, by which a handset chooses what to receive.</source>
        <translation>Le canal ou le sujet, d’après lequel un téléphone choisit ce qu’il reçoit.</translation>
    </message>
    <message>
        <source>Lets the handset join the pages of one broadcast.</source>
        <translation>Permet au téléphone de réunir les pages d’une diffusion.</translation>
    </message>
    <message>
        <source>Lets the handset show only broadcasts in languages that its user reads.</source>
        <translation>Permet au téléphone de n’afficher que les diffusions dans les langues de son utilisateur.</translation>
    </message>
    <message>
        <source>Holds the text or the data. No length field says where it ends.</source>
        <translation>Contient le texte ou les données. Aucun champ de longueur n’en indique la fin.</translation>
    </message>
    <message>
        <source>Bundles several items, such as a picture and its text, into one Nokia message.</source>
        <translation>Réunit plusieurs éléments, comme une image et son texte, dans un message Nokia.</translation>
    </message>
    <message>
        <source>Carries a picture in Nokia&apos;s format: a short header, and then the pixels.</source>
        <translation>Transporte une image au format Nokia : un court en-tête, puis les pixels.</translation>
    </message>
    <message>
        <source>Carries a ringing tone as a list of instructions, packed bit by bit.</source>
        <translation>Transporte une sonnerie sous forme d’instructions, serrées bit à bit.</translation>
    </message>
    <message>
        <source>Names the network on which the handset shows the logo.</source>
        <translation>Désigne le réseau sur lequel le téléphone affiche le logo.</translation>
    </message>
    <message>
        <source>Lines of text for an application on the handset to read.</source>
        <translation>Des lignes de texte destinées à une application du téléphone.</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Files from Elsewhere</source>
        <translation>Fichiers externes</translation>
    </message>
    <message>
        <source>&amp;Embed</source>
        <translation>&amp;Incorporer</translation>
    </message>
    <message numerus="yes">
        <source>“%1” names %n file(s) outside its folder. What is embedded becomes part of the message, and is saved and sent with it.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» cite %n fichier hors de son dossier. Ce qui est incorporé fait partie du message, et est enregistré et envoyé avec lui.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» cite %n fichiers hors de son dossier. Ce qui est incorporé fait partie du message, et est enregistré et envoyé avec lui.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Fix</name>
    <message>
        <source>Leave them to the handset</source>
        <translation>S’en remettre au téléphone</translation>
    </message>
    <message>
        <source>Send it as plain text</source>
        <translation>Envoyer en texte brut</translation>
    </message>
    <message>
        <source>Choose its coding automatically</source>
        <translation>Choisir le codage automatiquement</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Choose the alphabet automatically</source>
        <translation>Choisir l’alphabet automatiquement</translation>
    </message>
    <message>
        <source>Switch to Extended EMS</source>
        <translation>Passer à l’EMS étendu</translation>
    </message>
    <message>
        <source>Allow full segments</source>
        <translation>Permettre des segments pleins</translation>
    </message>
    <message>
        <source>Cut anywhere</source>
        <translation>Couper n’importe où</translation>
    </message>
    <message>
        <source>Adapt to the target</source>
        <translation>Adapter à la cible</translation>
    </message>
    <message>
        <source>Raise the budget</source>
        <translation>Augmenter le budget</translation>
    </message>
</context>
<context>
    <name>Form</name>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Désactivé</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Sans</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuelle</translation>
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
        <translation>Tous</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Récents</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>Roman</source>
        <translation>Romain</translation>
    </message>
    <message>
        <source>Sans</source>
        <translation>Sans empattement</translation>
    </message>
    <message>
        <source>Upon request</source>
        <translation>Sur demande</translation>
    </message>
    <message>
        <source>During the next connection</source>
        <translation>À la prochaine connexion</translation>
    </message>
    <message>
        <source>Immediately</source>
        <translation>Immédiatement</translation>
    </message>
    <message>
        <source>Basic</source>
        <translation>De base</translation>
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
        <translation>Retour arrière</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Suppression</translation>
    </message>
    <message>
        <source>Seven</source>
        <translation>Sept</translation>
    </message>
    <message>
        <source>Eight</source>
        <translation>Huit</translation>
    </message>
    <message>
        <source>One</source>
        <translation>Un</translation>
    </message>
    <message>
        <source>Two</source>
        <translation>Deux</translation>
    </message>
    <message>
        <source>Carriage return</source>
        <translation>Retour chariot</translation>
    </message>
    <message>
        <source>Line feed</source>
        <translation>Saut de ligne</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Les deux</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>Impaire</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Paire</translation>
    </message>
    <message>
        <source>Autobauding</source>
        <translation>Débit automatique</translation>
    </message>
    <message>
        <source>Fixed 9600 bit/s</source>
        <translation>Fixe, 9600 bit/s</translation>
    </message>
    <message>
        <source>Fixed 14400 bit/s</source>
        <translation>Fixe, 14400 bit/s</translation>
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
        <translation>Nom</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Numéro de téléphone</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nom d’utilisateur</translation>
    </message>
    <message>
        <source>Ask for the password</source>
        <translation>Demander le mot de passe</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>Modem initialisation</source>
        <translation>Initialisation du modem</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>Adresse IP</translation>
    </message>
    <message>
        <source>Primary name server</source>
        <translation>Serveur de noms principal</translation>
    </message>
    <message>
        <source>Secondary name server</source>
        <translation>Serveur de noms secondaire</translation>
    </message>
    <message>
        <source>Network mask</source>
        <translation>Masque de réseau</translation>
    </message>
    <message>
        <source>Default gateway</source>
        <translation>Passerelle par défaut</translation>
    </message>
    <message>
        <source>HTTP proxy</source>
        <translation>Proxy HTTP</translation>
    </message>
    <message>
        <source>HTTP proxy port</source>
        <translation>Port du proxy HTTP</translation>
    </message>
    <message>
        <source>Domains without proxy</source>
        <translation>Domaines sans proxy</translation>
    </message>
    <message>
        <source>SSL proxy</source>
        <translation>Proxy SSL</translation>
    </message>
    <message>
        <source>SSL proxy port</source>
        <translation>Port du proxy SSL</translation>
    </message>
    <message>
        <source>Login, or the name of its script</source>
        <translation>Connexion, ou nom de son script</translation>
    </message>
    <message>
        <source>PPP compression</source>
        <translation>Compression PPP</translation>
    </message>
    <message>
        <source>Access point</source>
        <translation>Point d’accès</translation>
    </message>
    <message>
        <source>Own e-mail address</source>
        <translation>Votre adresse e-mail</translation>
    </message>
    <message>
        <source>Receiving host</source>
        <translation>Hôte de réception</translation>
    </message>
    <message>
        <source>Sending host</source>
        <translation>Hôte d’envoi</translation>
    </message>
    <message>
        <source>Mailbox protocol</source>
        <translation>Protocole de la boîte aux lettres</translation>
    </message>
    <message>
        <source>Mailbox name</source>
        <translation>Nom de la boîte aux lettres</translation>
    </message>
    <message>
        <source>Mailbox folder</source>
        <translation>Dossier de la boîte aux lettres</translation>
    </message>
    <message>
        <source>Copy to own address</source>
        <translation>Copie à votre adresse</translation>
    </message>
    <message>
        <source>Delete fetched mail</source>
        <translation>Supprimer le courrier relevé</translation>
    </message>
    <message>
        <source>Fetch attachments</source>
        <translation>Relever les pièces jointes</translation>
    </message>
    <message>
        <source>Headers to fetch</source>
        <translation>En-têtes à relever</translation>
    </message>
    <message>
        <source>MIME encoding</source>
        <translation>Codage MIME</translation>
    </message>
    <message>
        <source>Typeface</source>
        <translation>Police</translation>
    </message>
    <message>
        <source>Send mail</source>
        <translation>Envoi du courrier</translation>
    </message>
    <message>
        <source>Header fields to show</source>
        <translation>Champs d’en-tête à afficher</translation>
    </message>
    <message>
        <source>URL</source>
        <translation>URL</translation>
    </message>
    <message>
        <source>Choose the access point automatically</source>
        <translation>Choisir le point d’accès automatiquement</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>File name</source>
        <translation>Nom de fichier</translation>
    </message>
    <message>
        <source>Type and version</source>
        <translation>Type et version</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Script</translation>
    </message>
    <message>
        <source>Addition to the script</source>
        <translation>Ajout au script</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Hôte</translation>
    </message>
    <message>
        <source>Backspace key sends</source>
        <translation>Retour arrière envoie</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>Bits de données</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parité</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>Bits d’arrêt</translation>
    </message>
    <message>
        <source>Local echo</source>
        <translation>Écho local</translation>
    </message>
    <message>
        <source>Line end</source>
        <translation>Fin de ligne</translation>
    </message>
    <message>
        <source>Local echo in incoming calls</source>
        <translation>Écho local des appels entrants</translation>
    </message>
    <message>
        <source>Line end in incoming calls</source>
        <translation>Fin de ligne des appels entrants</translation>
    </message>
    <message>
        <source>Default access point</source>
        <translation>Point d’accès par défaut</translation>
    </message>
    <message>
        <source>Server address</source>
        <translation>Adresse du serveur</translation>
    </message>
    <message>
        <source>Server port</source>
        <translation>Port du serveur</translation>
    </message>
    <message>
        <source>V.42bis compression</source>
        <translation>Compression V.42bis</translation>
    </message>
    <message>
        <source>Modem type</source>
        <translation>Type de modem</translation>
    </message>
    <message>
        <source>Voice mailbox number</source>
        <translation>Numéro de la boîte vocale</translation>
    </message>
    <message>
        <source>Bookmark name</source>
        <translation>Nom du signet</translation>
    </message>
    <message>
        <source>HTTP method</source>
        <translation>Méthode HTTP</translation>
    </message>
    <message>
        <source>Further HTTP headers</source>
        <translation>Autres en-têtes HTTP</translation>
    </message>
    <message>
        <source>HTTP body</source>
        <translation>Corps HTTP</translation>
    </message>
    <message>
        <source>Internet access point</source>
        <translation>Point d’accès Internet</translation>
    </message>
    <message>
        <source>Mail</source>
        <translation>Courrier</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>Signet</translation>
    </message>
    <message>
        <source>Login script</source>
        <translation>Script de connexion</translation>
    </message>
    <message>
        <source>Message centre</source>
        <translation>Centre de messagerie</translation>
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
        <translation>Navigateur Web</translation>
    </message>
    <message>
        <source>FTP</source>
        <translation>FTP</translation>
    </message>
    <message>
        <source>Data connection</source>
        <translation>Connexion de données</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Téléphone</translation>
    </message>
    <message>
        <source>Automatic fetch</source>
        <translation>Relève automatique</translation>
    </message>
    <message>
        <source>New messages</source>
        <translation>Nouveaux messages</translation>
    </message>
    <message>
        <source>Words after the number</source>
        <translation>Texte après le nombre</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Size in lines or kB</source>
        <translation>Taille en lignes ou en ko</translation>
    </message>
    <message>
        <source>Attachments</source>
        <translation>Pièces jointes</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Copy to</source>
        <translation>Copie à</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Expéditeur</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Répondre à</translation>
    </message>
    <message>
        <source>IMAP identifier</source>
        <translation>Identifiant IMAP</translation>
    </message>
    <message>
        <source>Validity of the identifier</source>
        <translation>Validité de l’identifiant</translation>
    </message>
    <message>
        <source>POP identifier</source>
        <translation>Identifiant POP</translation>
    </message>
    <message>
        <source>Server identifier</source>
        <translation>Identifiant du serveur</translation>
    </message>
    <message>
        <source>New mail</source>
        <translation>Nouveau courrier</translation>
    </message>
    <message>
        <source>In hex</source>
        <translation>En hexadécimal</translation>
    </message>
    <message>
        <source>“%1” is not pairs of hex digits.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une suite de paires de chiffres hexadécimaux.</translation>
    </message>
</context>
<context>
    <name>Format</name>
    <message>
        <source>PDUs in hex</source>
        <translation>PDU en hexadécimal</translation>
    </message>
    <message>
        <source>AT script</source>
        <translation>Script AT</translation>
    </message>
    <message>
        <source>Wireshark capture</source>
        <translation>Capture Wireshark</translation>
    </message>
    <message>
        <source>SMPP submit_sm fields</source>
        <translation>Champs SMPP submit_sm</translation>
    </message>
    <message>
        <source>Kannel parameters</source>
        <translation>Paramètres Kannel</translation>
    </message>
    <message>
        <source>Gammu backup</source>
        <translation>Sauvegarde Gammu</translation>
    </message>
    <message>
        <source>the type of the address</source>
        <translation>le type de l’adresse</translation>
    </message>
    <message>
        <source>the request for a status report</source>
        <translation>la demande de rapport d’état</translation>
    </message>
    <message>
        <source>the reply path</source>
        <translation>le chemin de réponse</translation>
    </message>
    <message>
        <source>this protocol identifier</source>
        <translation>cet identifiant de protocole</translation>
    </message>
    <message>
        <source>all that this coding scheme says</source>
        <translation>tout ce qu’indique ce schéma de codage</translation>
    </message>
    <message>
        <source>this validity period</source>
        <translation>cette durée de validité</translation>
    </message>
    <message>
        <source>the request to reject duplicates</source>
        <translation>la demande de rejet des doublons</translation>
    </message>
    <message>
        <source>the message reference</source>
        <translation>la référence du message</translation>
    </message>
    <message>
        <source>the time zone</source>
        <translation>le fuseau horaire</translation>
    </message>
    <message>
        <source>the flags for more messages and loop prevention</source>
        <translation>les indicateurs d’autres messages et de prévention des boucles</translation>
    </message>
    <message>
        <source>the service centre’s address</source>
        <translation>l’adresse du centre SMS</translation>
    </message>
    <message>
        <source>Relay messages (RP-DATA) in hex</source>
        <translation>Messages relais (RP-DATA) en hexadécimal</translation>
    </message>
    <message>
        <source>SMPP PDUs in hex</source>
        <translation>PDU SMPP en hexadécimal</translation>
    </message>
    <message>
        <source>a sender</source>
        <translation>un expéditeur</translation>
    </message>
    <message>
        <source>the exact status</source>
        <translation>l’état exact</translation>
    </message>
    <message>
        <source>the user data of a status report</source>
        <translation>les données utilisateur d’un rapport d’état</translation>
    </message>
    <message>
        <source>the time stamp</source>
        <translation>l’horodatage</translation>
    </message>
    <message>
        <source>No wrapper</source>
        <translation>Aucune encapsulation</translation>
    </message>
    <message>
        <source>Relay message (RP-DATA, RP-ACK or RP-ERROR)</source>
        <translation>Message relais (RP-DATA, RP-ACK ou RP-ERROR)</translation>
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
        <translation>Message Cell Broadcast de l’UMTS et de la LTE</translation>
    </message>
    <message>
        <source>Earthquake or tsunami warning (ETWS)</source>
        <translation>Alerte de séisme ou de tsunami (ETWS)</translation>
    </message>
    <message>
        <source>one septet in each octet</source>
        <translation>un septet par octet</translation>
    </message>
    <message>
        <source>packed septets</source>
        <translation>des septets compactés</translation>
    </message>
    <message>
        <source>text in Latin-1</source>
        <translation>du texte en Latin-1</translation>
    </message>
</context>
<context>
    <name>Handset</name>
    <message>
        <source>%1 – lost.</source>
        <translation>%1 – objet perdu.</translation>
    </message>
    <message>
        <source>%1 – lost, since it travels as an extended object.</source>
        <translation>%1 – objet perdu, car transmis comme objet étendu.</translation>
    </message>
    <message>
        <source>A link shows as plain text.</source>
        <translation>Un lien s’affiche en texte brut.</translation>
    </message>
    <message>
        <source>The text loses its styles.</source>
        <translation>Le texte perd ses styles.</translation>
    </message>
    <message>
        <source>The text loses its colours.</source>
        <translation>Le texte perd ses couleurs.</translation>
    </message>
    <message>
        <source>Letters from the national tables show as other characters.</source>
        <translation>Les lettres des tables nationales sont remplacées par d’autres caractères.</translation>
    </message>
    <message>
        <source>An object that must not be forwarded can be forwarded.</source>
        <translation>Un objet interdit de transfert peut être transféré.</translation>
    </message>
    <message>
        <source>A picture is %1 pixels wide, and the screen %2; it may be cut off.</source>
        <translation>Une image fait %1 pixels de large, et l’écran %2&#xa0;; elle risque d’être coupée.</translation>
    </message>
    <message>
        <source>A picture has %1 pixels; the handset keeps none of over %2.</source>
        <translation>Une image compte %1 pixels&#xa0;; le téléphone n’en garde aucune de plus de %2.</translation>
    </message>
    <message numerus="yes">
        <source>The message has %n segment(s), and the handset may join only %1.</source>
        <translation>
            <numerusform>Le message compte %n segment, et le téléphone risque de n’en assembler que %1.</numerusform>
            <numerusform>Le message compte %n segments, et le téléphone risque de n’en assembler que %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>text styles</source>
        <translation>styles de texte</translation>
    </message>
    <message>
        <source>text colours</source>
        <translation>couleurs de texte</translation>
    </message>
    <message>
        <source>pictures</source>
        <translation>images</translation>
    </message>
    <message>
        <source>animations</source>
        <translation>animations</translation>
    </message>
    <message>
        <source>predefined sounds</source>
        <translation>sons prédéfinis</translation>
    </message>
    <message>
        <source>melodies</source>
        <translation>mélodies</translation>
    </message>
    <message>
        <source>limits on forwarding</source>
        <translation>restrictions de transfert</translation>
    </message>
    <message>
        <source>extended objects</source>
        <translation>objets étendus</translation>
    </message>
    <message>
        <source>drawings</source>
        <translation>dessins</translation>
    </message>
    <message>
        <source>links</source>
        <translation>liens</translation>
    </message>
    <message>
        <source>national tables</source>
        <translation>tables nationales</translation>
    </message>
    <message>
        <source>Nokia picture messages</source>
        <translation>messages image Nokia</translation>
    </message>
    <message>
        <source>other Nokia messages</source>
        <translation>autres messages Nokia</translation>
    </message>
    <message>
        <source>black and white</source>
        <translation>noir et blanc</translation>
    </message>
    <message>
        <source>256 colours</source>
        <translation>256 couleurs</translation>
    </message>
    <message>
        <source>4096 colours</source>
        <translation>4096 couleurs</translation>
    </message>
    <message>
        <source>65,536 colours</source>
        <translation>65 536 couleurs</translation>
    </message>
    <message>
        <source>full colour</source>
        <translation>couleurs vraies</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1 (supposé)</translation>
    </message>
    <message>
        <source>Screen: %1, %2</source>
        <translation>Écran&#xa0;: %1, %2</translation>
    </message>
    <message numerus="yes">
        <source>Up to %n segment(s)</source>
        <translation>
            <numerusform>Jusqu’à %n segment</numerusform>
            <numerusform>Jusqu’à %n segments</numerusform>
        </translation>
    </message>
    <message>
        <source>Has %1</source>
        <translation>Gère&#xa0;: %1</translation>
    </message>
    <message>
        <source>Assumed to have %1</source>
        <translation>Supposé gérer&#xa0;: %1</translation>
    </message>
    <message>
        <source>Assumed to show only text</source>
        <translation>Supposé n’afficher que du texte</translation>
    </message>
    <message>
        <source>Assumed to lack the rest</source>
        <translation>Supposé ne pas gérer le reste</translation>
    </message>
    <message>
        <source>alignment, sizes and underline</source>
        <translation>alignement, tailles et soulignement</translation>
    </message>
    <message>
        <source>predefined animations</source>
        <translation>animations prédéfinies</translation>
    </message>
    <message>
        <source>predefined animations as stills</source>
        <translation>animations prédéfinies en images fixes</translation>
    </message>
    <message>
        <source>joining of pieces</source>
        <translation>assemblage des morceaux</translation>
    </message>
    <message>
        <source>The text loses bold, italic and strikethrough.</source>
        <translation>Le texte perd le gras, l’italique et le barré.</translation>
    </message>
    <message>
        <source>%1 – arrives in separate pieces, which the handset does not join.</source>
        <translation>%1 – arrive en morceaux séparés, que le téléphone n’assemble pas.</translation>
    </message>
    <message>
        <source>%1 – does not move.</source>
        <translation>%1 – ne bouge pas.</translation>
    </message>
</context>
<context>
    <name>Imaging</name>
    <message>
        <source>There is no picture to convert.</source>
        <translation>Il n’y a aucune image à convertir.</translation>
    </message>
    <message>
        <source>The crop of %1×%2 at %3, %4 lies outside the image, which is %5×%6.</source>
        <translation>La zone de rognage de %1×%2 en %3, %4 n’est pas dans l’image, qui mesure %5×%6.</translation>
    </message>
    <message>
        <source>A picture cannot be %1×%2: each side must be 1 to %3 pixels.</source>
        <translation>Une image ne peut pas mesurer %1×%2&#xa0;: chaque côté doit faire de 1 à %3 pixels.</translation>
    </message>
    <message>
        <source>The number of frames must be 1 to %1, not %2.</source>
        <translation>Le nombre d’images doit aller de 1 à %1, et non valoir %2.</translation>
    </message>
    <message>
        <source>The threshold must be 0 to 255, not %1.</source>
        <translation>Le seuil doit aller de 0 à 255, et non valoir %1.</translation>
    </message>
    <message>
        <source>The picture was scaled from %1×%2 to %3×%4: no side can be over %5 pixels.</source>
        <translation>L’image a été ramenée de %1×%2 à %3×%4&#xa0;: aucun côté ne peut dépasser %5 pixels.</translation>
    </message>
    <message>
        <source>The picture was reduced to %1.</source>
        <translation>Les couleurs de l’image ont été réduites&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This object (%1) has no pixels to write as an image.</source>
        <translation>Cet objet (%1) n’a pas de pixels à enregistrer comme image.</translation>
    </message>
    <message>
        <source>The %1 image could not be made: %2.</source>
        <translation>Impossible de créer l’image %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 holds one frame, so only the first of %2 was written. GIF holds them all.</source>
        <translation>Le format %1 ne contient qu’une image : seule la première des %2 a été écrite. Le GIF les contient toutes.</translation>
    </message>
    <message>
        <source>%1 holds only black and white, so the other colours were dithered.</source>
        <translation>Le format %1 n’a que le noir et le blanc&#xa0;: les autres couleurs ont été tramées.</translation>
    </message>
    <message numerus="yes">
        <source>No size or depth of this picture can be sent in %n segment(s).</source>
        <translation>
            <numerusform>Aucune taille ni profondeur de cette image ne tient dans %n segment.</numerusform>
            <numerusform>Aucune taille ni profondeur de cette image ne tient dans %n segments.</numerusform>
        </translation>
    </message>
    <message>
        <source>The GIF image has no end mark, so frames may be missing after frame %1.</source>
        <translation>L’image GIF n’a pas de marque de fin : il manque peut-être des images après l’image %1.</translation>
    </message>
    <message>
        <source>its header is wrong</source>
        <translation>son en-tête est incorrect</translation>
    </message>
    <message>
        <source>it holds a block of no known kind</source>
        <translation>elle contient un bloc de type inconnu</translation>
    </message>
    <message>
        <source>an extension block is wrong</source>
        <translation>un bloc d’extension est incorrect</translation>
    </message>
    <message>
        <source>the header of a frame is wrong</source>
        <translation>l’en-tête d’une image est incorrect</translation>
    </message>
    <message>
        <source>a frame has no pixels</source>
        <translation>une image n’a pas de pixels</translation>
    </message>
    <message>
        <source>the pixels of a frame cannot be unpacked</source>
        <translation>les pixels d’une image ne peuvent pas être décompressés</translation>
    </message>
    <message>
        <source>a pixel has a colour that is not in the palette</source>
        <translation>un pixel a une couleur absente de la palette</translation>
    </message>
    <message>
        <source>it has no frames</source>
        <translation>elle n’a aucune image</translation>
    </message>
    <message>
        <source>A GIF needs one or more frames of one size, with sides of 1 to 65535 pixels.</source>
        <translation>Un GIF exige une ou plusieurs images de même taille, de 1 à 65535 pixels de côté.</translation>
    </message>
    <message>
        <source>A GIF holds delays of 0 to 655 seconds, and plays at most 65536 times or for ever.</source>
        <translation>Un GIF admet des délais de 0 à 655 secondes, et se joue 65536 fois au plus, ou sans fin.</translation>
    </message>
    <message>
        <source>The GIF could not be made (giflib error %1).</source>
        <translation>Impossible de créer le GIF (erreur giflib %1).</translation>
    </message>
    <message>
        <source>The %1 image cannot be read: %2.</source>
        <translation>Impossible de lire l’image %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The %1 image is cut short: the file ends before the picture does.</source>
        <translation>L’image %1 est tronquée&#xa0;: le fichier se termine avant elle.</translation>
    </message>
    <message>
        <source>its data is damaged, incomplete or of an unsupported kind</source>
        <translation>ses données sont endommagées, incomplètes ou d’un type non pris en charge</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>This is not a picture in any format that can be read.</source>
        <translation>Ce n’est pas une image dans un format lisible.</translation>
    </message>
    <message>
        <source>The image is %1×%2 pixels, which is over the limit of %3 megapixels.</source>
        <translation>L’image mesure %1×%2 pixels, ce qui dépasse la limite de %3 mégapixels.</translation>
    </message>
    <message>
        <source>The frames, of %1×%2 pixels each, add up to more than the limit of %3 megapixels.</source>
        <translation>Les images, de %1×%2 pixels chacune, dépassent au total la limite de %3 mégapixels.</translation>
    </message>
    <message>
        <source>The image has more than the limit of %1 frames.</source>
        <translation>L’image dépasse la limite de %1 images.</translation>
    </message>
    <message>
        <source>This %1 file holds several images; only the first was read.</source>
        <translation>Ce fichier %1 contient plusieurs images&#xa0;; seule la première a été lue.</translation>
    </message>
    <message>
        <source>Only the first of the %1 frames was taken.</source>
        <translation>Seule la première des %1 images a été retenue.</translation>
    </message>
    <message>
        <source>%1 frames were taken, evenly over time, in place of %2.</source>
        <translation>%1 images ont été prises à intervalles réguliers, au lieu de %2.</translation>
    </message>
    <message>
        <source>An animation has at most %1 frames; these were taken evenly from the %2.</source>
        <translation>Une animation compte %1 images au plus ; elles ont été prises à intervalles réguliers parmi les %2.</translation>
    </message>
    <message>
        <source>Frames were repeated to keep their timing: %1 frames of %2 ms in place of %3.</source>
        <translation>Des images ont été répétées pour garder leur rythme : %1 images de %2 ms au lieu de %3.</translation>
    </message>
    <message>
        <source>Each frame shows for %1 ms in place of %2 ms: the delay is 100 to 1600 ms, in hundreds.</source>
        <translation>Chaque image s’affiche %1 ms au lieu de %2 ms : le délai va de 100 à 1600 ms, par centaines.</translation>
    </message>
    <message>
        <source>Each frame shows for %1 ms in place of %2 to %3 ms: an animation has only one delay.</source>
        <translation>Chaque image s’affiche %1 ms au lieu de %2 à %3 ms : une animation n’a qu’un seul délai.</translation>
    </message>
    <message>
        <source>The animation plays %1 times in place of %2: no greater count can be sent.</source>
        <translation>L’animation est jouée %1 fois au lieu de %2&#xa0;: un nombre supérieur ne peut pas être envoyé.</translation>
    </message>
    <message>
        <source>its data holds something that is not a number</source>
        <translation>ses données contiennent autre chose que des nombres</translation>
    </message>
    <message>
        <source>it has no data</source>
        <translation>elle n’a pas de données</translation>
    </message>
    <message>
        <source>it defines no width and height</source>
        <translation>elle ne définit ni largeur ni hauteur</translation>
    </message>
    <message numerus="yes">
        <source>With the size, depth and frames that were asked for, the picture cannot be sent in %n segment(s).</source>
        <translation>
            <numerusform>Avec la taille, la profondeur et le nombre d’images demandés, l’image ne tient pas dans %n segment.</numerusform>
            <numerusform>Avec la taille, la profondeur et le nombre d’images demandés, l’image ne tient pas dans %n segments.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Instrument</name>
    <message>
        <source>Acoustic Grand Piano</source>
        <translation>Piano à queue acoustique</translation>
    </message>
    <message>
        <source>Bright Acoustic Piano</source>
        <translation>Piano acoustique brillant</translation>
    </message>
    <message>
        <source>Electric Grand Piano</source>
        <translation>Piano à queue électrique</translation>
    </message>
    <message>
        <source>Honky-tonk Piano</source>
        <translation>Piano bastringue</translation>
    </message>
    <message>
        <source>Electric Piano 1</source>
        <translation>Piano électrique 1</translation>
    </message>
    <message>
        <source>Electric Piano 2</source>
        <translation>Piano électrique 2</translation>
    </message>
    <message>
        <source>Harpsichord</source>
        <translation>Clavecin</translation>
    </message>
    <message>
        <source>Clavi</source>
        <translation>Clavinet</translation>
    </message>
    <message>
        <source>Celesta</source>
        <translation>Célesta</translation>
    </message>
    <message>
        <source>Glockenspiel</source>
        <translation>Glockenspiel</translation>
    </message>
    <message>
        <source>Music Box</source>
        <translation>Boîte à musique</translation>
    </message>
    <message>
        <source>Vibraphone</source>
        <translation>Vibraphone</translation>
    </message>
    <message>
        <source>Marimba</source>
        <translation>Marimba</translation>
    </message>
    <message>
        <source>Xylophone</source>
        <translation>Xylophone</translation>
    </message>
    <message>
        <source>Tubular Bells</source>
        <translation>Cloches tubulaires</translation>
    </message>
    <message>
        <source>Dulcimer</source>
        <translation>Tympanon</translation>
    </message>
    <message>
        <source>Drawbar Organ</source>
        <translation>Orgue à tirettes</translation>
    </message>
    <message>
        <source>Percussive Organ</source>
        <translation>Orgue percussif</translation>
    </message>
    <message>
        <source>Rock Organ</source>
        <translation>Orgue rock</translation>
    </message>
    <message>
        <source>Church Organ</source>
        <translation>Orgue d’église</translation>
    </message>
    <message>
        <source>Reed Organ</source>
        <translation>Harmonium</translation>
    </message>
    <message>
        <source>Accordion</source>
        <translation>Accordéon</translation>
    </message>
    <message>
        <source>Harmonica</source>
        <translation>Harmonica</translation>
    </message>
    <message>
        <source>Tango Accordion</source>
        <translation>Bandonéon</translation>
    </message>
    <message>
        <source>Acoustic Guitar (nylon)</source>
        <translation>Guitare acoustique (nylon)</translation>
    </message>
    <message>
        <source>Acoustic Guitar (steel)</source>
        <translation>Guitare acoustique (acier)</translation>
    </message>
    <message>
        <source>Electric Guitar (jazz)</source>
        <translation>Guitare électrique (jazz)</translation>
    </message>
    <message>
        <source>Electric Guitar (clean)</source>
        <translation>Guitare électrique (son clair)</translation>
    </message>
    <message>
        <source>Electric Guitar (muted)</source>
        <translation>Guitare électrique (étouffée)</translation>
    </message>
    <message>
        <source>Overdriven Guitar</source>
        <translation>Guitare saturée</translation>
    </message>
    <message>
        <source>Distortion Guitar</source>
        <translation>Guitare avec distorsion</translation>
    </message>
    <message>
        <source>Guitar Harmonics</source>
        <translation>Harmoniques de guitare</translation>
    </message>
    <message>
        <source>Acoustic Bass</source>
        <translation>Basse acoustique</translation>
    </message>
    <message>
        <source>Electric Bass (finger)</source>
        <translation>Basse électrique (doigts)</translation>
    </message>
    <message>
        <source>Electric Bass (pick)</source>
        <translation>Basse électrique (médiator)</translation>
    </message>
    <message>
        <source>Fretless Bass</source>
        <translation>Basse fretless</translation>
    </message>
    <message>
        <source>Slap Bass 1</source>
        <translation>Basse slap 1</translation>
    </message>
    <message>
        <source>Slap Bass 2</source>
        <translation>Basse slap 2</translation>
    </message>
    <message>
        <source>Synth Bass 1</source>
        <translation>Basse synthé 1</translation>
    </message>
    <message>
        <source>Synth Bass 2</source>
        <translation>Basse synthé 2</translation>
    </message>
    <message>
        <source>Violin</source>
        <translation>Violon</translation>
    </message>
    <message>
        <source>Viola</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Cello</source>
        <translation>Violoncelle</translation>
    </message>
    <message>
        <source>Contrabass</source>
        <translation>Contrebasse</translation>
    </message>
    <message>
        <source>Tremolo Strings</source>
        <translation>Cordes en trémolo</translation>
    </message>
    <message>
        <source>Pizzicato Strings</source>
        <translation>Cordes en pizzicato</translation>
    </message>
    <message>
        <source>Orchestral Harp</source>
        <translation>Harpe</translation>
    </message>
    <message>
        <source>Timpani</source>
        <translation>Timbales</translation>
    </message>
    <message>
        <source>String Ensemble 1</source>
        <translation>Ensemble à cordes 1</translation>
    </message>
    <message>
        <source>String Ensemble 2</source>
        <translation>Ensemble à cordes 2</translation>
    </message>
    <message>
        <source>Synth Strings 1</source>
        <translation>Cordes synthé 1</translation>
    </message>
    <message>
        <source>Synth Strings 2</source>
        <translation>Cordes synthé 2</translation>
    </message>
    <message>
        <source>Choir Aahs</source>
        <translation>Chœur «&#xa0;aah&#xa0;»</translation>
    </message>
    <message>
        <source>Voice Oohs</source>
        <translation>Voix «&#xa0;ouh&#xa0;»</translation>
    </message>
    <message>
        <source>Synth Voice</source>
        <translation>Voix synthé</translation>
    </message>
    <message>
        <source>Orchestra Hit</source>
        <translation>Coup d’orchestre</translation>
    </message>
    <message>
        <source>Trumpet</source>
        <translation>Trompette</translation>
    </message>
    <message>
        <source>Trombone</source>
        <translation>Trombone</translation>
    </message>
    <message>
        <source>Tuba</source>
        <translation>Tuba</translation>
    </message>
    <message>
        <source>Muted Trumpet</source>
        <translation>Trompette bouchée</translation>
    </message>
    <message>
        <source>French Horn</source>
        <translation>Cor d’harmonie</translation>
    </message>
    <message>
        <source>Brass Section</source>
        <translation>Section de cuivres</translation>
    </message>
    <message>
        <source>Synth Brass 1</source>
        <translation>Cuivres synthé 1</translation>
    </message>
    <message>
        <source>Synth Brass 2</source>
        <translation>Cuivres synthé 2</translation>
    </message>
    <message>
        <source>Soprano Sax</source>
        <translation>Saxophone soprano</translation>
    </message>
    <message>
        <source>Alto Sax</source>
        <translation>Saxophone alto</translation>
    </message>
    <message>
        <source>Tenor Sax</source>
        <translation>Saxophone ténor</translation>
    </message>
    <message>
        <source>Baritone Sax</source>
        <translation>Saxophone baryton</translation>
    </message>
    <message>
        <source>Oboe</source>
        <translation>Hautbois</translation>
    </message>
    <message>
        <source>English Horn</source>
        <translation>Cor anglais</translation>
    </message>
    <message>
        <source>Bassoon</source>
        <translation>Basson</translation>
    </message>
    <message>
        <source>Clarinet</source>
        <translation>Clarinette</translation>
    </message>
    <message>
        <source>Piccolo</source>
        <translation>Piccolo</translation>
    </message>
    <message>
        <source>Flute</source>
        <translation>Flûte</translation>
    </message>
    <message>
        <source>Recorder</source>
        <translation>Flûte à bec</translation>
    </message>
    <message>
        <source>Pan Flute</source>
        <translation>Flûte de Pan</translation>
    </message>
    <message>
        <source>Blown Bottle</source>
        <translation>Bouteille soufflée</translation>
    </message>
    <message>
        <source>Shakuhachi</source>
        <translation>Shakuhachi</translation>
    </message>
    <message>
        <source>Whistle</source>
        <translation>Sifflet</translation>
    </message>
    <message>
        <source>Ocarina</source>
        <translation>Ocarina</translation>
    </message>
    <message>
        <source>Lead 1 (square)</source>
        <translation>Lead 1 (carré)</translation>
    </message>
    <message>
        <source>Lead 2 (sawtooth)</source>
        <translation>Lead 2 (dents de scie)</translation>
    </message>
    <message>
        <source>Lead 3 (calliope)</source>
        <translation>Lead 3 (calliope)</translation>
    </message>
    <message>
        <source>Lead 4 (chiff)</source>
        <translation>Lead 4 (chiff)</translation>
    </message>
    <message>
        <source>Lead 5 (charang)</source>
        <translation>Lead 5 (charang)</translation>
    </message>
    <message>
        <source>Lead 6 (voice)</source>
        <translation>Lead 6 (voix)</translation>
    </message>
    <message>
        <source>Lead 7 (fifths)</source>
        <translation>Lead 7 (quintes)</translation>
    </message>
    <message>
        <source>Lead 8 (bass + lead)</source>
        <translation>Lead 8 (basse + lead)</translation>
    </message>
    <message>
        <source>Pad 1 (new age)</source>
        <translation>Nappe 1 (new age)</translation>
    </message>
    <message>
        <source>Pad 2 (warm)</source>
        <translation>Nappe 2 (chaude)</translation>
    </message>
    <message>
        <source>Pad 3 (polysynth)</source>
        <translation>Nappe 3 (polysynthé)</translation>
    </message>
    <message>
        <source>Pad 4 (choir)</source>
        <translation>Nappe 4 (chœur)</translation>
    </message>
    <message>
        <source>Pad 5 (bowed)</source>
        <translation>Nappe 5 (archet)</translation>
    </message>
    <message>
        <source>Pad 6 (metallic)</source>
        <translation>Nappe 6 (métallique)</translation>
    </message>
    <message>
        <source>Pad 7 (halo)</source>
        <translation>Nappe 7 (halo)</translation>
    </message>
    <message>
        <source>Pad 8 (sweep)</source>
        <translation>Nappe 8 (balayage)</translation>
    </message>
    <message>
        <source>FX 1 (rain)</source>
        <translation>Effet 1 (pluie)</translation>
    </message>
    <message>
        <source>FX 2 (soundtrack)</source>
        <translation>Effet 2 (bande-son)</translation>
    </message>
    <message>
        <source>FX 3 (crystal)</source>
        <translation>Effet 3 (cristal)</translation>
    </message>
    <message>
        <source>FX 4 (atmosphere)</source>
        <translation>Effet 4 (atmosphère)</translation>
    </message>
    <message>
        <source>FX 5 (brightness)</source>
        <translation>Effet 5 (brillance)</translation>
    </message>
    <message>
        <source>FX 6 (goblins)</source>
        <translation>Effet 6 (lutins)</translation>
    </message>
    <message>
        <source>FX 7 (echoes)</source>
        <translation>Effet 7 (échos)</translation>
    </message>
    <message>
        <source>FX 8 (sci-fi)</source>
        <translation>Effet 8 (science-fiction)</translation>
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
        <translation>Cornemuse</translation>
    </message>
    <message>
        <source>Fiddle</source>
        <translation>Violon folk</translation>
    </message>
    <message>
        <source>Shanai</source>
        <translation>Shehnai</translation>
    </message>
    <message>
        <source>Tinkle Bell</source>
        <translation>Clochette</translation>
    </message>
    <message>
        <source>Agogo</source>
        <translation>Agogô</translation>
    </message>
    <message>
        <source>Steel Drums</source>
        <translation>Steel drums</translation>
    </message>
    <message>
        <source>Woodblock</source>
        <translation>Wood-block</translation>
    </message>
    <message>
        <source>Taiko Drum</source>
        <translation>Taiko</translation>
    </message>
    <message>
        <source>Melodic Tom</source>
        <translation>Tom mélodique</translation>
    </message>
    <message>
        <source>Synth Drum</source>
        <translation>Percussion synthé</translation>
    </message>
    <message>
        <source>Reverse Cymbal</source>
        <translation>Cymbale inversée</translation>
    </message>
    <message>
        <source>Guitar Fret Noise</source>
        <translation>Bruit de frettes</translation>
    </message>
    <message>
        <source>Breath Noise</source>
        <translation>Souffle</translation>
    </message>
    <message>
        <source>Seashore</source>
        <translation>Bord de mer</translation>
    </message>
    <message>
        <source>Bird Tweet</source>
        <translation>Gazouillis</translation>
    </message>
    <message>
        <source>Telephone Ring</source>
        <translation>Sonnerie de téléphone</translation>
    </message>
    <message>
        <source>Helicopter</source>
        <translation>Hélicoptère</translation>
    </message>
    <message>
        <source>Applause</source>
        <translation>Applaudissements</translation>
    </message>
    <message>
        <source>Gunshot</source>
        <translation>Coup de feu</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>Vibrator</source>
        <translation>Vibreur</translation>
    </message>
</context>
<context>
    <name>Invocation</name>
    <message>
        <source>advice: %1</source>
        <translation>conseil&#xa0;: %1</translation>
    </message>
    <message>
        <source>  position %1: %2</source>
        <translation>  position %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Also say what this target or handset would lose.</source>
        <translation>Indiquer aussi ce que perdrait cette cible ou ce téléphone.</translation>
    </message>
    <message>
        <source>Also list what each part of a document takes.</source>
        <translation>Lister aussi ce qu’occupe chaque partie d’un document.</translation>
    </message>
    <message>
        <source>Write one line of JSON for each message.</source>
        <translation>Écrire une ligne de JSON par message.</translation>
    </message>
    <message>
        <source>The width of a picture or a rendered drawing; alone, it keeps the proportions.</source>
        <translation>La largeur d’une image ou du rendu d’un dessin&#xa0;; seule, elle conserve les proportions.</translation>
    </message>
    <message>
        <source>The picture&apos;s height; alone, it keeps the proportions.</source>
        <translation>La hauteur de l’image&#xa0;; seule, elle conserve les proportions.</translation>
    </message>
    <message>
        <source>The part of the picture to take.</source>
        <translation>La partie de l’image à prendre.</translation>
    </message>
    <message>
        <source>mono, gray or color.</source>
        <translation>mono, gray ou color.</translation>
    </message>
    <message>
        <source>none, ordered or diffusion.</source>
        <translation>none, ordered ou diffusion.</translation>
    </message>
    <message>
        <source>0 to 255; higher is darker.</source>
        <translation>De 0 à 255&#xa0;; une valeur plus élevée assombrit.</translation>
    </message>
    <message>
        <source>How many frames to take, evenly over time.</source>
        <translation>Le nombre d’images à prendre, à intervalles réguliers.</translation>
    </message>
    <message>
        <source>a size and a place, such as 64x48+10+0</source>
        <translation>une taille et une position, par exemple 64x48+10+0</translation>
    </message>
    <message>
        <source>a country code and a network code, such as 244-05</source>
        <translation>un code pays et un code réseau, comme 244-05</translation>
    </message>
    <message>
        <source>The file to read.</source>
        <translation>Le fichier à lire.</translation>
    </message>
    <message>
        <source>The file to write; its extension gives the format, and .ems.json a document.</source>
        <translation>Le fichier à écrire&#xa0;; son extension donne le format, et .ems.json un document.</translation>
    </message>
    <message>
        <source>The only MIDI channel to take, 1 to 16; a melody is its top voice.</source>
        <translation>Le seul canal MIDI à prendre, de 1 à 16&#xa0;; une mélodie en est la voix supérieure.</translation>
    </message>
    <message>
        <source>The detail of a drawing: 0 gives the smallest, 100 the most exact.</source>
        <translation>Pour un dessin&#xa0;: 0 est le plus léger, 100 le plus fidèle.</translation>
    </message>
    <message>
        <source>The moment of a drawing that a .png shows, in milliseconds.</source>
        <translation>L’instant du dessin que montre un .png, en millisecondes.</translation>
    </message>
    <message>
        <source>The SoundFont that a .wav is played with.</source>
        <translation>La SoundFont avec laquelle un .wav est joué.</translation>
    </message>
    <message>
        <source>Make the picture an operator logo for this network.</source>
        <translation>Faire de l’image un logo d’opérateur pour ce réseau.</translation>
    </message>
    <message>
        <source>Reduce the object until it fits this many segments.</source>
        <translation>Obtenir la meilleure qualité qui tienne dans ce nombre de segments.</translation>
    </message>
    <message>
        <source>The profile that --segments counts with: extended or basic.</source>
        <translation>Le profil avec lequel compte --segments&#xa0;: extended ou basic.</translation>
    </message>
    <message>
        <source>One of: %1. The default is hex, one PDU a line.</source>
        <translation>Au choix&#xa0;: %1. Par défaut hex, un PDU par ligne.</translation>
    </message>
    <message>
        <source>This format is not text; name a file with -o.</source>
        <translation>Ce format n’est pas du texte&#xa0;; indiquez un fichier avec -o.</translation>
    </message>
    <message>
        <source>Whether the PDUs start with an SMSC prefix. By default this is detected.</source>
        <translation>Indique si les PDU commencent par un préfixe SMSC&#xa0;; sinon, c’est détecté.</translation>
    </message>
    <message>
        <source>The type of the PDUs, one of: %1. By default it is detected.</source>
        <translation>Le type des PDU, parmi&#xa0;: %1. Sinon, il est détecté.</translation>
    </message>
    <message>
        <source>Read USSD strings with this coding scheme: 15 for 7-bit, 72 for UCS-2.</source>
        <translation>Lire les chaînes USSD avec ce schéma de codage&#xa0;: 15 pour 7 bits, 72 pour UCS-2.</translation>
    </message>
    <message>
        <source>--ussd-dcs is only for USSD strings; other PDUs contain their coding scheme.</source>
        <translation>--ussd-dcs sert aux chaînes USSD&#xa0;; tout le reste contient son propre schéma de codage.</translation>
    </message>
    <message>
        <source>Broadcast pages and USSD strings have no SMSC prefix.</source>
        <translation>Les pages de diffusion et les chaînes USSD n’ont pas de préfixe SMSC.</translation>
    </message>
    <message>
        <source>A document, or - for standard input.</source>
        <translation>Un document, ou - pour l’entrée standard.</translation>
    </message>
    <message>
        <source>Send this text, in place of a document.</source>
        <translation>Envoyer ce texte au lieu d’un document.</translation>
    </message>
    <message>
        <source>The address.</source>
        <translation>L’adresse.</translation>
    </message>
    <message>
        <source>What the handset understands; “emsc profiles” lists the names.</source>
        <translation>Ce que comprend le téléphone&#xa0;; «&#xa0;emsc profiles&#xa0;» liste les noms.</translation>
    </message>
    <message>
        <source>auto, national, gsm7, ucs2 or 8bit.</source>
        <translation>auto, national, gsm7, ucs2 ou 8bit.</translation>
    </message>
    <message>
        <source>The concatenation reference, 0 to 65535.</source>
        <translation>La référence de concaténation, de 0 à 65535.</translation>
    </message>
    <message>
        <source>Give either a document or --text.</source>
        <translation>Indiquez soit un document, soit --text.</translation>
    </message>
    <message>
        <source>After decompression, with bits counted from 0 again:</source>
        <translation>Après décompression, bits renumérotés&#xa0;:</translation>
    </message>
    <message>
        <source>Packet %1: %2</source>
        <translation>Paquet %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>  bit bits  field</source>
        <translation>  bit bits  champ</translation>
    </message>
    <message>
        <source>Write one line of JSON for each PDU.</source>
        <translation>Écrire une ligne de JSON par PDU.</translation>
    </message>
    <message>
        <source>List each character of the text, as JSON always does.</source>
        <translation>Lister chaque caractère du texte, comme le fait toujours le JSON.</translation>
    </message>
    <message>
        <source>Show the passwords of Internet settings among the fields.</source>
        <translation>Afficher les mots de passe des paramètres Internet parmi les champs.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>Write the result to FILE.</source>
        <translation>Écrire le résultat dans FILE.</translation>
    </message>
    <message>
        <source>Usage: emsc %1</source>
        <translation>Utilisation&#xa0;: emsc %1</translation>
    </message>
    <message>
        <source>A file name is missing.</source>
        <translation>Il manque un nom de fichier.</translation>
    </message>
    <message>
        <source>Unexpected argument “%1”.</source>
        <translation>Argument inattendu&#xa0;: «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un nombre entier de %1 à %2</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but takes %3.</source>
        <translation>--%1 vaut «&#xa0;%2&#xa0;», mais attend %3.</translation>
    </message>
    <message>
        <source>emsc %1: %2 See “emsc %1 --help”.</source>
        <translation>emsc %1&#xa0;: %2 Voir «&#xa0;emsc %1 --help&#xa0;».</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>une valeur parmi&#xa0;: %1</translation>
    </message>
    <message>
        <source>a time such as 2026-03-14T15:09:26+01:00</source>
        <translation>une date telle que 2026-03-14T15:09:26+01:00</translation>
    </message>
    <message>
        <source>At the first attempt the receiver is: ready, absent or full.</source>
        <translation>L’état du destinataire à la première tentative&#xa0;: ready, absent ou full.</translation>
    </message>
    <message>
        <source>The first acknowledgement is lost, and the SUBMIT is repeated.</source>
        <translation>Le premier acquittement est perdu, et le SUBMIT est répété.</translation>
    </message>
    <message>
        <source>How the receiver replies: none, plain, path or address.</source>
        <translation>La réponse du destinataire&#xa0;: none, plain, path ou address.</translation>
    </message>
    <message>
        <source>Ask the receiver for its formats of extended object.</source>
        <translation>Demander au destinataire ses formats d’objet étendu.</translation>
    </message>
    <message>
        <source>Do not ask for a status report.</source>
        <translation>Ne pas demander de rapport d’état.</translation>
    </message>
    <message>
        <source>When the journey starts.</source>
        <translation>Le moment où commence le trajet.</translation>
    </message>
    <message>
        <source>Write one line of JSON for each step.</source>
        <translation>Un objet JSON par étape.</translation>
    </message>
    <message>
        <source>Usage: emsc COMMAND [options]
Writes and reads rich SMS (EMS, 3GPP TS 23.040).

</source>
        <translation>Utilisation&#xa0;: emsc COMMANDE [options]
Écrit et lit des SMS enrichis (EMS, 3GPP TS 23.040).

</translation>
    </message>
    <message>
        <source>“emsc COMMAND --help” lists a command&apos;s options.</source>
        <translation>«&#xa0;emsc COMMANDE --help&#xa0;» liste les options d’une commande.</translation>
    </message>
    <message>
        <source>emsc: There is no command “%1”.</source>
        <translation>emsc&#xa0;: La commande «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>The argument “%1” is not UTF-8.</source>
        <translation>L’argument «&#xa0;%1&#xa0;» n’est pas en UTF-8.</translation>
    </message>
    <message>
        <source>In place of PDUS, a segment’s header; repeat it for each segment.</source>
        <translation>Au lieu de PDUS, l’en-tête d’un segment&#xa0;; à répéter pour chaque segment.</translation>
    </message>
    <message>
        <source>What follows the header; 7-bit text has a septet in each octet.</source>
        <translation>Ce qui suit l’en-tête&#xa0;; un texte 7 bits a un septet par octet.</translation>
    </message>
    <message>
        <source>The body as text, in place of --body.</source>
        <translation>La même chose sous forme de texte, au lieu de --body.</translation>
    </message>
    <message>
        <source>The body’s coding scheme: 0 for 7-bit (default), 4 for data, 8 for UCS-2.</source>
        <translation>Le schéma de codage du corps&#xa0;: 0 pour 7 bits (par défaut), 4 pour des données, 8 pour UCS-2.</translation>
    </message>
    <message>
        <source>The 7-bit body is packed, and starts with its fill bits.</source>
        <translation>Le corps 7 bits est compacté, après ses bits de remplissage.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but takes pairs of hex digits.</source>
        <translation>--%1 vaut «&#xa0;%2&#xa0;», mais attend des paires de chiffres hexadécimaux.</translation>
    </message>
    <message>
        <source>a number from 0 to 255, or from 0x00 to 0xFF</source>
        <translation>un nombre de 0 à 255, ou de 0x00 à 0xFF</translation>
    </message>
    <message>
        <source>--text goes with neither --body nor --packed.</source>
        <translation>--text n’est compatible ni avec --body ni avec --packed.</translation>
    </message>
    <message>
        <source>Give as many bodies as headers.</source>
        <translation>Indiquez autant de corps que d’en-têtes.</translation>
    </message>
    <message>
        <source>--dcs and --packed are about --body, which is missing.</source>
        <translation>--dcs et --packed se rapportent à --body, qui est absent.</translation>
    </message>
    <message>
        <source>Give either a file, or a header and body.</source>
        <translation>Indiquez soit un fichier, soit un en-tête et un corps.</translation>
    </message>
    <message>
        <source>A file of PDUs or a document, or - for standard input.</source>
        <translation>Un fichier de PDU ou un document, ou - pour l’entrée standard.</translation>
    </message>
    <message>
        <source>The moment that a .png shows, in milliseconds.</source>
        <translation>L’instant que montre un .png, en millisecondes.</translation>
    </message>
    <message>
        <source>Which message of the file to take, counting from 1.</source>
        <translation>Le numéro du message s’il y en a plusieurs, à partir de 1.</translation>
    </message>
    <message>
        <source>-o must name a file that ends in one of: .%1.</source>
        <translation>-o doit désigner un fichier ayant l’une de ces extensions&#xa0;: .%1.</translation>
    </message>
    <message>
        <source>a model that “emsc profiles” lists</source>
        <translation>un modèle listé par «&#xa0;emsc profiles&#xa0;»</translation>
    </message>
    <message>
        <source>The modem’s serial port. There is no default.</source>
        <translation>Le port série du modem. Il n’y a pas de valeur par défaut.</translation>
    </message>
    <message>
        <source>The port’s speed; the default is %1.</source>
        <translation>La vitesse du port&#xa0;; %1 par défaut.</translation>
    </message>
    <message>
        <source>How long to wait for the network to take a segment.</source>
        <translation>Combien de temps attendre que le réseau accepte un segment.</translation>
    </message>
    <message>
        <source>Send only these, such as 2,4-6.</source>
        <translation>N’envoyer que ceux-ci, par exemple 2,4-6.</translation>
    </message>
    <message>
        <source>Send without asking.</source>
        <translation>Envoyer sans demander confirmation.</translation>
    </message>
    <message>
        <source>There is no terminal to confirm on; --yes sends without asking.</source>
        <translation>Aucun terminal ne permet de confirmer&#xa0;; --yes envoie sans demander.</translation>
    </message>
    <message numerus="yes">
        <source>Send %n segment(s) to %1 through %2? [y/N] </source>
        <translation>
            <numerusform>Envoyer %n segment à %1 par %2&#xa0;? [y/N] </numerusform>
            <numerusform>Envoyer %n segments à %1 par %2&#xa0;? [y/N] </numerusform>
        </translation>
    </message>
    <message>
        <source>Sent segment %1 of %2</source>
        <translation>Segment %1 sur %2 envoyé</translation>
    </message>
    <message>
        <source>%1, message reference %2</source>
        <translation>%1, référence de message %2</translation>
    </message>
    <message>
        <source>emsc: To send what is left, repeat the command with --segments %1</source>
        <translation>emsc&#xa0;: Pour envoyer le reste, relancez la commande avec --segments %1</translation>
    </message>
    <message>
        <source>numbers and ranges from 1 to %1</source>
        <translation>des nombres et des plages de 1 à %1</translation>
    </message>
    <message>
        <source>emsc: There is not enough memory for this input.</source>
        <translation>emsc&#xa0;: La mémoire ne suffit pas pour cette entrée.</translation>
    </message>
    <message>
        <source>Go on even if the PDUs break a rule of the standard.</source>
        <translation>Continuer même si les PDU enfreignent une règle de la norme.</translation>
    </message>
    <message>
        <source>What happens while it waits: alert (and a retry), expire, or a command: delete, enquire, or cancel or enable the status report.</source>
        <translation>Ce qui arrive pendant l’attente&#xa0;: alert (et un nouvel essai), expire, ou une commande&#xa0;: delete, enquire, ou bien cancel ou enable pour le rapport d’état.</translation>
    </message>
    <message>
        <source>Segments: %1 in A, %2 in B.</source>
        <translation>Segments&#xa0;: %1 dans A, %2 dans B.</translation>
    </message>
    <message>
        <source>No cut has moved.</source>
        <translation>Aucune coupure n’a bougé.</translation>
    </message>
    <message>
        <source>Segment %1: %2</source>
        <translation>Segment %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Segment %1, %2</source>
        <translation>Segment %1, %2</translation>
    </message>
    <message>
        <source>Message %1</source>
        <translation>Message %1</translation>
    </message>
    <message>
        <source>The document or file of PDUs to compare it with.</source>
        <translation>Celui auquel le comparer.</translation>
    </message>
    <message>
        <source>Write one line of JSON for each message that differs.</source>
        <translation>Écrire une ligne de JSON par message qui diffère.</translation>
    </message>
    <message>
        <source>Only one of the two can be standard input.</source>
        <translation>Un seul des deux peut être l’entrée standard.</translation>
    </message>
    <message>
        <source>The PDUs are the same.</source>
        <translation>Les PDU sont identiques.</translation>
    </message>
    <message>
        <source>The messages are the same, but their PDUs come in another order or number.</source>
        <translation>Les messages sont identiques, mais l’ordre ou le nombre de leurs PDU diffère.</translation>
    </message>
    <message>
        <source>Mark the sender&apos;s cuts, so that encoding keeps them.</source>
        <translation>Marquer les coupures de l’expéditeur, pour que le codage les garde.</translation>
    </message>
    <message>
        <source>The most user data in a segment, 1 to 140.</source>
        <translation>Le maximum de données utilisateur par segment, de 1 à 140.</translation>
    </message>
    <message>
        <source>Cut text only between words.</source>
        <translation>Ne couper le texte qu’entre les mots.</translation>
    </message>
    <message>
        <source>-100 to 100; 0 changes nothing.</source>
        <translation>De -100 à 100&#xa0;; 0 ne change rien.</translation>
    </message>
    <message>
        <source>0 to 100; 0 changes nothing.</source>
        <translation>De 0 à 100&#xa0;; 0 ne change rien.</translation>
    </message>
    <message>
        <source>0 to 100, the default.</source>
        <translation>De 0 à 100, la valeur par défaut.</translation>
    </message>
    <message>
        <source>Fit within the 8 uncompressed segments that every receiver of extended EMS takes.</source>
        <translation>Tenir dans les 8 segments non compressés qu’accepte tout récepteur d’EMS étendu.</translation>
    </message>
    <message>
        <source>Make a drawing of a picture, as an OUT of .wvg does.</source>
        <translation>Faire d’une image un dessin, comme avec un OUT en .wvg.</translation>
    </message>
    <message>
        <source>The most segments for the whole message.</source>
        <translation>Le nombre maximal de segments pour tout le message.</translation>
    </message>
    <message>
        <source>Do not keep the original of the object in a document.</source>
        <translation>Ne pas garder l’original de l’objet dans un document.</translation>
    </message>
    <message>
        <source>What SMPP’s default alphabet is: gsm7 (a septet in each octet), packed or latin1. By default it is detected.</source>
        <translation>Ce qu’est l’alphabet par défaut de SMPP&#xa0;: gsm7 (un septet par octet), packed ou latin1. Sinon, il est détecté.</translation>
    </message>
    <message>
        <source>The sender, for gateways: a number or a name.</source>
        <translation>L’expéditeur, pour les passerelles&#xa0;: un numéro ou un nom.</translation>
    </message>
    <message>
        <source>For service centres that expect it, any of: packed (septets), sar (options for the part numbers), payload (message_payload) and data_sm, with commas between.</source>
        <translation>Pour les centres SMS qui l’attendent, au choix&#xa0;: packed (septets), sar (options pour les numéros de partie), payload (message_payload) et data_sm, séparés par des virgules.</translation>
    </message>
    <message>
        <source>--smpp-style is for the format smpp-hex.</source>
        <translation>--smpp-style s’applique au format smpp-hex.</translation>
    </message>
    <message>
        <source>Show each TPDU within its message of the relay layer.</source>
        <translation>Afficher chaque TPDU dans son message de la couche relais.</translation>
    </message>
    <message>
        <source>The spreadsheet, saved as CSV, or - for standard input.</source>
        <translation>Le tableau, enregistré en CSV, ou - pour l’entrée standard.</translation>
    </message>
    <message>
        <source>The column of the phone numbers; the default is “to”.</source>
        <translation>La colonne des numéros de téléphone&#xa0;; par défaut «&#xa0;to&#xa0;».</translation>
    </message>
    <message>
        <source>--data must name a spreadsheet that was saved as CSV.</source>
        <translation>--data doit désigner un tableau enregistré en CSV.</translation>
    </message>
    <message>
        <source>Only one of the two files can be standard input.</source>
        <translation>Un seul des deux fichiers peut être l’entrée standard.</translation>
    </message>
    <message>
        <source>the name of a column</source>
        <translation>le nom d’une colonne</translation>
    </message>
    <message>
        <source>Make the .html or .pdf a page for a client, without PDUs.</source>
        <translation>Faire du .html ou du .pdf une page pour un client, sans PDU.</translation>
    </message>
    <message>
        <source>The heading of a proof or a .pdf, in place of the file&apos;s name.</source>
        <translation>Le titre d’une épreuve ou d’un .pdf, au lieu du nom du fichier.</translation>
    </message>
    <message>
        <source>The SoundFont for a .wav or a proof, in place of the packaged one.</source>
        <translation>La SoundFont d’un .wav ou d’une épreuve, au lieu de celle fournie.</translation>
    </message>
    <message>
        <source>Show the message on this model; “emsc profiles” lists them.</source>
        <translation>Montrer le message sur ce modèle&#xa0;; «&#xa0;emsc profiles&#xa0;» les liste.</translation>
    </message>
    <message>
        <source>--handset needs -o to name a .png, an .html or a .pdf.</source>
        <translation>--handset exige que -o désigne un .png, un .html ou un .pdf.</translation>
    </message>
    <message>
        <source>--proof needs -o to name an .html or a .pdf.</source>
        <translation>--proof exige que -o désigne un .html ou un .pdf.</translation>
    </message>
    <message>
        <source>--title needs --proof, or -o to name a .pdf.</source>
        <translation>--title exige --proof, ou que -o désigne un .pdf.</translation>
    </message>
    <message>
        <source>Also write a line of JSON for each line that cannot be read.</source>
        <translation>Écrire aussi une ligne de JSON pour chaque ligne illisible.</translation>
    </message>
    <message>
        <source>The form of the file, one of: %1. By default it is detected.</source>
        <translation>Comment le fichier contient ses PDU, parmi&#xa0;: %1. Sinon, c’est détecté.</translation>
    </message>
    <message>
        <source>The wrapper around each PDU, one of: %1. By default it is detected.</source>
        <translation>Ce qui entoure chaque PDU, parmi&#xa0;: %1. Sinon, c’est détecté.</translation>
    </message>
    <message>
        <source>--smpp takes PORT or ADDRESS:PORT, such as %1.</source>
        <translation>--smpp attend PORT ou ADRESSE:PORT, par exemple %1.</translation>
    </message>
    <message>
        <source>%1 Set EMSC_SMPP_PASSWORD.</source>
        <translation>%1 Définissez EMSC_SMPP_PASSWORD.</translation>
    </message>
    <message>
        <source>Where to listen; the address is 127.0.0.1 unless one is given. Any other needs a password in EMSC_SMPP_PASSWORD.</source>
        <translation>Où écouter&#xa0;; l’adresse est 127.0.0.1 par défaut. Toute autre exige un mot de passe dans EMSC_SMPP_PASSWORD.</translation>
    </message>
    <message>
        <source>End after this many messages.</source>
        <translation>S’arrêter après ce nombre de messages.</translation>
    </message>
    <message>
        <source>After this long without a segment, print the messages that lack parts; the default is %1.</source>
        <translation>Après ce délai sans segment, afficher les messages incomplets&#xa0;; par défaut %1.</translation>
    </message>
    <message>
        <source>emsc: Listening on %1</source>
        <translation>emsc&#xa0;: à l’écoute sur %1</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>Ligne %1, %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>sent, message %1 of %2</source>
        <translation>envoyé, message %1 sur %2</translation>
    </message>
    <message>
        <source>refused: %1</source>
        <translation>refusé&#xa0;: %1</translation>
    </message>
    <message>
        <source>receipt: %1</source>
        <translation>accusé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Note here what has been sent, and not beside the spreadsheet.</source>
        <translation>Noter ici ce qui a été envoyé, et non à côté du tableau.</translation>
    </message>
    <message>
        <source>Also send what has been sent before.</source>
        <translation>Envoyer aussi ce qui l’a déjà été.</translation>
    </message>
    <message>
        <source>--%1 is for sending, with --device or --smpp.</source>
        <translation>--%1 sert à l’envoi, avec --device ou --smpp.</translation>
    </message>
    <message>
        <source>The messages are either sent or written, not both.</source>
        <translation>Les messages sont soit envoyés, soit écrits, pas les deux.</translation>
    </message>
    <message>
        <source>To send rows from standard input, add --record FILE and --yes.</source>
        <translation>Pour envoyer des lignes de l’entrée standard, ajoutez --record FILE et --yes.</translation>
    </message>
    <message>
        <source>emsc: To send them again, add --start-over.</source>
        <translation>emsc&#xa0;: Pour les renvoyer, ajoutez --start-over.</translation>
    </message>
    <message>
        <source>emsc: These rows are left: %1. To send them, repeat the command without --start-over.</source>
        <translation>emsc&#xa0;: Il reste ces lignes&#xa0;: %1. Pour les envoyer, répétez la commande sans --start-over.</translation>
    </message>
    <message>
        <source>A file with PDUs in any form, such as hex, a log or a capture; - is standard input.</source>
        <translation>Un fichier de PDU sous toute forme&#xa0;: hexadécimal, journal, capture…&#xa0;; - désigne l’entrée standard.</translation>
    </message>
    <message>
        <source>%1, message ID %2</source>
        <translation>%1, identifiant de message %2</translation>
    </message>
    <message>
        <source>Receipt for segment %1: %2</source>
        <translation>Accusé du segment %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>--%1 goes only with --%2.</source>
        <translation>--%1 ne s’emploie qu’avec --%2.</translation>
    </message>
    <message>
        <source>--device must name the modem’s serial port, or --smpp a service centre.</source>
        <translation>--device doit nommer le port série du modem, ou --smpp un centre SMS.</translation>
    </message>
    <message>
        <source>--smpp takes HOST:PORT, such as 127.0.0.1:%1.</source>
        <translation>--smpp attend HÔTE:PORT, par exemple 127.0.0.1:%1.</translation>
    </message>
    <message>
        <source>--system-id must name the account.</source>
        <translation>--system-id doit nommer le compte.</translation>
    </message>
    <message>
        <source>The service centre or gateway. There is no default.</source>
        <translation>Le centre SMS ou la passerelle. Il n’y a pas de valeur par défaut.</translation>
    </message>
    <message>
        <source>The account there. Its password is read from EMSC_SMPP_PASSWORD.</source>
        <translation>Le compte à utiliser. Son mot de passe est lu dans EMSC_SMPP_PASSWORD.</translation>
    </message>
    <message>
        <source>The account’s system_type, if it needs one.</source>
        <translation>Le system_type du compte, s’il en faut un.</translation>
    </message>
    <message>
        <source>How long to wait for the receipts that a message asks for; the default is %1.</source>
        <translation>Durée d’attente des accusés qu’un message demande&#xa0;; par défaut %1.</translation>
    </message>
    <message>
        <source>Give either --device or --smpp.</source>
        <translation>Indiquez soit --device, soit --smpp.</translation>
    </message>
    <message>
        <source>emsc: Cancelling; interrupt again to stop without waiting for an answer.</source>
        <translation>emsc&#xa0;: annulation&#xa0;; interrompez à nouveau pour arrêter sans attendre de réponse.</translation>
    </message>
    <message>
        <source>emsc: Waiting for receipts; Ctrl+C ends the wait.</source>
        <translation>emsc&#xa0;: attente des accusés&#xa0;; Ctrl+C y met fin.</translation>
    </message>
    <message>
        <source>Fail on a warning too.</source>
        <translation>Échouer aussi sur un avertissement.</translation>
    </message>
    <message>
        <source>Write the files into FOLDER.</source>
        <translation>Écrire les fichiers dans FOLDER.</translation>
    </message>
    <message>
        <source>--%1 changes a document, but PDUs are kept as they are; “emsc decode” makes documents of them.</source>
        <translation>--%1 modifie un document, mais les PDU restent telles quelles&#xa0;; «&#xa0;emsc decode&#xa0;» en fait des documents.</translation>
    </message>
    <message>
        <source>The address of the messages; by default %1.</source>
        <translation>L’adresse des messages&#xa0;; par défaut %1.</translation>
    </message>
    <message>
        <source>-o must name a folder.</source>
        <translation>-o doit désigner un dossier.</translation>
    </message>
    <message>
        <source>a number of up to 20 digits</source>
        <translation>un numéro de 20 chiffres au plus</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n message(s); %1 lists them.</source>
        <translation>
            <numerusform>%n message écrit&#xa0;; %1 en donne la liste.</numerusform>
            <numerusform>%n messages écrits&#xa0;; %1 en donne la liste.</numerusform>
        </translation>
    </message>
    <message>
        <source>Captured at %1</source>
        <translation>Capturé le %1</translation>
    </message>
    <message>
        <source>“%1” is neither check nor worksheet.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni check ni worksheet.</translation>
    </message>
    <message>
        <source>--answers and -o are only for a worksheet.</source>
        <translation>--answers et -o ne valent que pour une fiche d’exercices.</translation>
    </message>
    <message>
        <source>Name the steps that do not work, or make a worksheet as a PDF.</source>
        <translation>Indiquer les étapes qui ne fonctionnent pas, ou créer une fiche d’exercices en PDF.</translation>
    </message>
    <message>
        <source>A file NAME.lesson.json, or - for standard input.</source>
        <translation>Un fichier NOM.lesson.json, ou - pour l’entrée standard.</translation>
    </message>
    <message>
        <source>Fill in the answers of the worksheet.</source>
        <translation>Remplir les réponses de la fiche.</translation>
    </message>
</context>
<context>
    <name>Journey</name>
    <message>
        <source>A journey starts with an SMS-SUBMIT, and this is: %1.</source>
        <translation>Un trajet commence par un SMS-SUBMIT, et non par&#xa0;: %1.</translation>
    </message>
    <message>
        <source>part %1 of %2</source>
        <translation>partie %1 sur %2</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>accepté</translation>
    </message>
    <message>
        <source>The sender hands it to the service centre, under reference %1.</source>
        <translation>L’expéditeur le remet au centre SMS, sous la référence %1.</translation>
    </message>
    <message>
        <source>The centre has stored it, and says when.</source>
        <translation>Le centre l’a stocké et indique quand.</translation>
    </message>
    <message>
        <source>The centre has stored it, but this answer is lost on the way.</source>
        <translation>Le centre l’a stocké, mais cette réponse se perd en route.</translation>
    </message>
    <message>
        <source>again</source>
        <translation>de nouveau</translation>
    </message>
    <message>
        <source>With no answer the sender repeats it, with the same reference and TP-RD set.</source>
        <translation>Faute de réponse, l’expéditeur le répète, avec la même référence et TP-RD à 1.</translation>
    </message>
    <message>
        <source>The centre holds it already and rejects the copy, so it arrives only once.</source>
        <translation>Le centre l’a déjà et rejette la copie&#xa0;: il n’arrive donc qu’une fois.</translation>
    </message>
    <message>
        <source>The sender asked what becomes of reference %1, and is told.</source>
        <translation>L’expéditeur a demandé ce que devient la référence %1&#xa0;; il en est informé.</translation>
    </message>
    <message>
        <source>The sender acknowledges the status report, as it would a message.</source>
        <translation>L’expéditeur acquitte le rapport d’état, comme il le ferait d’un message.</translation>
    </message>
    <message>
        <source>The receiver is switched off. The network notes that this centre has a message waiting.</source>
        <translation>Le téléphone du destinataire est éteint. Le réseau note que ce centre a un message en attente.</translation>
    </message>
    <message>
        <source>The centre tries to deliver it.</source>
        <translation>Le centre tente de le remettre.</translation>
    </message>
    <message>
        <source>The receiver has no room. The network notes that this centre has a message waiting.</source>
        <translation>Le destinataire n’a plus de place. Le réseau note que ce centre a un message en attente.</translation>
    </message>
    <message>
        <source>Given up</source>
        <translation>Abandon</translation>
    </message>
    <message>
        <source>The sender asked for a single attempt.</source>
        <translation>L’expéditeur a demandé une seule tentative.</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Alerte</translation>
    </message>
    <message>
        <source>The receiver has room again, and the network alerts the centre. This step has no TPDU.</source>
        <translation>Le destinataire a de nouveau de la place, et le réseau alerte le centre. Ce n’est pas un TPDU.</translation>
    </message>
    <message>
        <source>The receiver is back, and the network alerts the centre. This step has no TPDU.</source>
        <translation>Le destinataire est de retour, et le réseau alerte le centre. Ce n’est pas un TPDU.</translation>
    </message>
    <message>
        <source>Validity ends</source>
        <translation>Fin de validité</translation>
    </message>
    <message>
        <source>The message has waited as long as it may, and the centre drops it.</source>
        <translation>Le message a attendu aussi longtemps que permis, et le centre l’abandonne.</translation>
    </message>
    <message>
        <source>delete</source>
        <translation>suppression</translation>
    </message>
    <message>
        <source>The sender takes back what it sent under reference %1.</source>
        <translation>L’expéditeur retire ce qu’il a envoyé sous la référence %1.</translation>
    </message>
    <message>
        <source>The centre has deleted it.</source>
        <translation>Le centre l’a supprimé.</translation>
    </message>
    <message>
        <source>The centre passes the user data on, with the sender&apos;s address and the time when it took it.</source>
        <translation>Le centre transmet les données utilisateur, avec l’adresse de l’expéditeur et l’heure de prise en charge.</translation>
    </message>
    <message>
        <source>The receiver has stored it.</source>
        <translation>Le destinataire l’a stocké.</translation>
    </message>
    <message>
        <source>The receiver answers the data request with the formats of extended object that it has.</source>
        <translation>Le destinataire répond à la demande de données en indiquant ses formats d’objet étendu.</translation>
    </message>
    <message>
        <source>reply</source>
        <translation>réponse</translation>
    </message>
    <message>
        <source>The receiver replies to the sender, through its own default centre.</source>
        <translation>Le destinataire répond à l’expéditeur, par son propre centre par défaut.</translation>
    </message>
    <message>
        <source>The reply goes to %1, as the reply address element asks, and not to the sender.</source>
        <translation>La réponse va à %1, comme le demande l’élément d’adresse de réponse, et non à l’expéditeur.</translation>
    </message>
    <message>
        <source>TP-RP was set, so the reply goes through the sender&apos;s centre, which is named before the TPDU.</source>
        <translation>TP-RP était à 1&#xa0;: la réponse passe donc par le centre de l’expéditeur, indiqué avant le TPDU.</translation>
    </message>
    <message>
        <source>The reply arrives like any other message.</source>
        <translation>La réponse arrive comme tout autre message.</translation>
    </message>
    <message>
        <source>The reply is stored.</source>
        <translation>La réponse est stockée.</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Expéditeur</translation>
    </message>
    <message>
        <source>Service centre</source>
        <translation>Centre SMS</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Destinataire</translation>
    </message>
    <message>
        <source>Reply address</source>
        <translation>Adresse de réponse</translation>
    </message>
    <message>
        <source>The receiver acknowledges a message of type 0 and discards it, so it needs no room.</source>
        <translation>Le destinataire acquitte un message de type 0 et l’écarte&#xa0;; il ne lui faut donc pas de place.</translation>
    </message>
    <message>
        <source>The receiver shows a message of class 0 at once and acknowledges it, with or without room.</source>
        <translation>Le destinataire affiche aussitôt un message de classe 0 et l’acquitte, avec ou sans place.</translation>
    </message>
    <message>
        <source>The receiver sets its indicator and discards the text, so it needs no room.</source>
        <translation>Le destinataire allume son indicateur et écarte le texte&#xa0;; il ne lui faut donc pas de place.</translation>
    </message>
    <message>
        <source>enquiry</source>
        <translation>interrogation</translation>
    </message>
    <message>
        <source>The sender asks what has become of reference %1.</source>
        <translation>L’expéditeur demande ce qu’est devenue la référence %1.</translation>
    </message>
    <message>
        <source>The centre has found it, and will report.</source>
        <translation>Le centre l’a trouvé, et fera un rapport.</translation>
    </message>
    <message>
        <source>cancel report</source>
        <translation>annuler le rapport</translation>
    </message>
    <message>
        <source>The sender no longer wants a status report on reference %1.</source>
        <translation>L’expéditeur ne veut plus de rapport d’état sur la référence %1.</translation>
    </message>
    <message>
        <source>The centre will send none.</source>
        <translation>Le centre n’en enverra pas.</translation>
    </message>
    <message>
        <source>enable report</source>
        <translation>activer le rapport</translation>
    </message>
    <message>
        <source>The sender now wants a status report on reference %1.</source>
        <translation>L’expéditeur veut maintenant un rapport d’état sur la référence %1.</translation>
    </message>
    <message>
        <source>The centre will send one.</source>
        <translation>Le centre en enverra un.</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Écarté</translation>
    </message>
    <message>
        <source>A handset may not send a device trigger, so the centre discards it.</source>
        <translation>Un téléphone ne peut pas envoyer de déclencheur d’appareil&#xa0;; le centre l’écarte donc.</translation>
    </message>
    <message>
        <source>The standard does not say how the centre answers; this one refuses the protocol identifier.</source>
        <translation>La norme ne dit pas comment le centre répond&#xa0;; celui-ci refuse l’identifiant de protocole.</translation>
    </message>
    <message>
        <source>The sender is told what became of reference %1 and, as it asked, not of the other parts.</source>
        <translation>L’expéditeur apprend ce qu’est devenue la référence %1 et, à sa demande, rien des autres parties.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>The receiver tells the network that it has room again.</source>
        <translation>Le destinataire signale au réseau qu’il a de nouveau de la place.</translation>
    </message>
    <message>
        <source>The network confirms that, under the same reference.</source>
        <translation>Le réseau le confirme, sous la même référence.</translation>
    </message>
    <message>
        <source>The PDUs go as they are, and lack what this journey needs: %1.</source>
        <translation>Les PDU partent telles quelles, et il leur manque ce que demande ce trajet&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A journey takes at most %1 PDUs.</source>
        <translation>Un trajet prend au plus %1 PDU.</translation>
    </message>
    <message>
        <source>PDU %1</source>
        <translation>PDU %1</translation>
    </message>
    <message>
        <source>The sender hands it to the service centre.</source>
        <translation>L’expéditeur la remet au centre SMS.</translation>
    </message>
    <message>
        <source>The centre cannot use this PDU, and refuses it.</source>
        <translation>Le centre ne peut pas utiliser ce PDU et le refuse.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n PDU(s) of other types than SMS-SUBMIT.</source>
        <translation>
            <numerusform>%n PDU d’un autre type que SMS-SUBMIT a été omise.</numerusform>
            <numerusform>%n PDU d’autres types que SMS-SUBMIT ont été omises.</numerusform>
        </translation>
    </message>
    <message>
        <source>The PDUs go as they are, and they ask for a status report.</source>
        <translation>Les PDU partent telles quelles, et elles demandent un rapport d’état.</translation>
    </message>
</context>
<context>
    <name>KeyList</name>
    <message>
        <source>Keys</source>
        <translation>Raccourcis</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>In this window</source>
        <translation>Dans cette fenêtre</translation>
    </message>
    <message>
        <source>Outside the menus</source>
        <translation>Hors des menus</translation>
    </message>
    <message>
        <source>These are the keys of the window from which you opened the help. Each editor has a list of its own.</source>
        <translation>Voici les raccourcis de la fenêtre depuis laquelle vous avez ouvert l’aide. Chaque éditeur a sa propre liste.</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>German</source>
        <translation>Allemand</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Anglais</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>Italien</translation>
    </message>
    <message>
        <source>French</source>
        <translation>Français</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>Espagnol</translation>
    </message>
    <message>
        <source>Dutch</source>
        <translation>Néerlandais</translation>
    </message>
    <message>
        <source>Swedish</source>
        <translation>Suédois</translation>
    </message>
    <message>
        <source>Danish</source>
        <translation>Danois</translation>
    </message>
    <message>
        <source>Portuguese</source>
        <translation>Portugais</translation>
    </message>
    <message>
        <source>Finnish</source>
        <translation>Finnois</translation>
    </message>
    <message>
        <source>Norwegian</source>
        <translation>Norvégien</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Grec</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turc</translation>
    </message>
    <message>
        <source>Hungarian</source>
        <translation>Hongrois</translation>
    </message>
    <message>
        <source>Polish</source>
        <translation>Polonais</translation>
    </message>
    <message>
        <source>Czech</source>
        <translation>Tchèque</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hébreu</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Arabe</translation>
    </message>
    <message>
        <source>Russian</source>
        <translation>Russe</translation>
    </message>
    <message>
        <source>Icelandic</source>
        <translation>Islandais</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Par défaut</translation>
    </message>
    <message>
        <source>Bengali</source>
        <translation>Bengali</translation>
    </message>
    <message>
        <source>Gujarati</source>
        <translation>Goudjarati</translation>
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
        <translation>Pendjabi</translation>
    </message>
    <message>
        <source>Tamil</source>
        <translation>Tamoul</translation>
    </message>
    <message>
        <source>Telugu</source>
        <translation>Télougou</translation>
    </message>
    <message>
        <source>Urdu</source>
        <translation>Ourdou</translation>
    </message>
</context>
<context>
    <name>Lesson</name>
    <message>
        <source>Seven bits into eight</source>
        <translation>Sept bits dans huit</translation>
    </message>
    <message>
        <source>Why 160 becomes 153</source>
        <translation>Pourquoi 160 devient 153</translation>
    </message>
    <message>
        <source>What one emoji costs</source>
        <translation>Ce que coûte un émoji</translation>
    </message>
    <message>
        <source>Styles across a cut</source>
        <translation>Styles et coupures</translation>
    </message>
    <message>
        <source>A melody</source>
        <translation>Une mélodie</translation>
    </message>
    <message>
        <source>Extended objects and compression</source>
        <translation>Objets étendus et compression</translation>
    </message>
    <message>
        <source>A vector drawing</source>
        <translation>Un dessin vectoriel</translation>
    </message>
    <message>
        <source>A lost segment</source>
        <translation>Un segment perdu</translation>
    </message>
    <message>
        <source>The journey</source>
        <translation>Le trajet</translation>
    </message>
    <message>
        <source>The anatomy of a PDU</source>
        <translation>L’anatomie d’une PDU</translation>
    </message>
    <message>
        <source>A handset sends a short message as a **protocol data unit**, or **PDU**: a row of **octets** of 8 bits, shown here in hex.

This PDU has 19 octets, and only the last 5 say “Hello”. The others tell the network what to do with it.

The standard 3GPP TS 23.040 defines each **field** in a numbered **clause**.</source>
        <translation>Un téléphone envoie un message court dans une **unité de données de protocole**, ou **PDU**&#xa0;: une suite d’**octets** de 8 bits, affichés ici en hexadécimal.

Cette PDU a 19 octets, et seuls les 5 derniers disent «&#xa0;Hello&#xa0;». Les autres disent au réseau quoi en faire.

La norme 3GPP TS 23.040 définit chaque **champ** dans une **section** numérotée.</translation>
    </message>
    <message>
        <source>The names of the fields start with **TP**, for transfer protocol. The leading 00 is no such field: it only tells a modem to use its usual service centre.

The next octet holds flags and the message type indicator, **TP-MTI** (clause 9.2.3.1). Its 2 bits say that this PDU is an **SMS-SUBMIT**, a message that leaves a handset.</source>
        <translation>Les noms des champs commencent par **TP**, pour protocole de transfert. Le 00 initial n’en est pas un&#xa0;: il dit seulement au modem d’utiliser son centre SMS habituel.

L’octet suivant contient des indicateurs et le type de message, **TP-MTI** (section 9.2.3.1). Ses 2 bits disent que cette PDU est un **SMS-SUBMIT**, un message qui quitte un téléphone.</translation>
    </message>
    <message>
        <source>The destination address, **TP-DA** (clause 9.2.3.8), starts with the number of digits and the type of the address.

The digits go two to an octet, and each pair is swapped: 15 is written as 51. An F fills the last octet.</source>
        <translation>L’adresse de destination, **TP-DA** (section 9.2.3.8), commence par le nombre de chiffres et le type d’adresse.

Les chiffres vont par deux dans un octet, et chaque paire est inversée&#xa0;: 15 s’écrit 51. Un F complète le dernier octet.</translation>
    </message>
    <message>
        <source>How many digits does this address have?</source>
        <translation>Combien de chiffres a cette adresse&#xa0;?</translation>
    </message>
    <message>
        <source>Its first octet is hex 0B. Write that in decimal.</source>
        <translation>Son premier octet est 0B en hexadécimal. Écrivez-le en décimal.</translation>
    </message>
    <message>
        <source>Hex 0B is 11. The plus sign is no digit: it is in the type of the address.</source>
        <translation>0B vaut 11. Le signe plus n’est pas un chiffre&#xa0;: il est dans le type d’adresse.</translation>
    </message>
    <message>
        <source>The message itself is the **user data**, **TP-UD** (clause 9.2.3.24). The user data length, **TP-UDL**, stands just before it.

The same octets could be Latin letters, Chinese characters or data for a program. The receiver must be told which.</source>
        <translation>Le message lui-même forme les **données utilisateur**, **TP-UD** (section 9.2.3.24). Leur longueur, **TP-UDL**, les précède.

Les mêmes octets pourraient être des lettres latines, des caractères chinois ou des données pour un programme. Il faut le dire au destinataire.</translation>
    </message>
    <message>
        <source>Find the field that names the alphabet.</source>
        <translation>Trouvez le champ qui indique l’alphabet.</translation>
    </message>
    <message>
        <source>It stands just before TP-UDL.</source>
        <translation>Il est juste avant TP-UDL.</translation>
    </message>
    <message>
        <source>This is the data coding scheme, **TP-DCS** (clause 9.2.3.10).</source>
        <translation>C’est le schéma de codage des données, **TP-DCS** (section 9.2.3.10).</translation>
    </message>
    <message>
        <source>The Enhanced Messaging Service, **EMS**, adds styles, pictures and sounds. They go into a **user data header** (**UDH**) at the start of TP-UD. The flag **TP-UDHI** says that there is one.

The header is a list of **information elements**. Each has an identifier (**IEI**), a length (**IEDL**) and data, so a handset can skip one that it does not know.</source>
        <translation>L’Enhanced Messaging Service, **EMS**, ajoute styles, images et sons. Ils vont dans un **en-tête des données utilisateur** (**UDH**), au début de TP-UD. L’indicateur **TP-UDHI** signale sa présence.

L’en-tête est une liste d’**éléments d’information**. Chacun a un identifiant (**IEI**), une longueur (**IEDL**) et des données&#xa0;: un téléphone peut donc sauter celui qu’il ne connaît pas.</translation>
    </message>
    <message>
        <source>Find the flag TP-UDHI.</source>
        <translation>Trouvez l’indicateur TP-UDHI.</translation>
    </message>
    <message>
        <source>Open the field “First octet”.</source>
        <translation>Ouvrez le champ «&#xa0;Premier octet&#xa0;».</translation>
    </message>
    <message>
        <source>Without this bit, a handset would read the header as text.</source>
        <translation>Sans ce bit, un téléphone lirait l’en-tête comme du texte.</translation>
    </message>
    <message>
        <source>Most text is sent in the **GSM 7-bit default alphabet** (GSM 03.38, clause 6.2.1). It has 128 codes, so a character needs only 7 bits, which are called a **septet**.

The chart shows “H”. Its column and its row give the septet 1001000.</source>
        <translation>Le texte est le plus souvent envoyé dans l’**alphabet GSM 7 bits par défaut** (GSM 03.38, section 6.2.1). Il a 128 codes&#xa0;: un caractère ne demande que 7 bits, appelés un **septet**.

Le tableau montre «&#xa0;H&#xa0;». Sa colonne et sa ligne donnent le septet 1001000.</translation>
    </message>
    <message>
        <source>A septet leaves the top bit of its octet free, and that bit is not wasted. The “i” puts its lowest bit there, and its other 6 start the next octet. This is called **packing**.

So the first octet is hex C8, although “H” alone would be 48.</source>
        <translation>Un septet laisse libre le bit de poids fort de son octet, et ce bit n’est pas perdu. Le «&#xa0;i&#xa0;» y met son bit de poids faible, et ses 6 autres commencent l’octet suivant. C’est l’**empaquetage**.

Le premier octet vaut donc C8, alors que «&#xa0;H&#xa0;» seul vaudrait 48.</translation>
    </message>
    <message>
        <source>Each septet reaches one bit further back than the last, until a whole septet fits into the room that was saved.

The final “e” needs no octet of its own: 8 characters take 7 octets.</source>
        <translation>Chaque septet recule d’un bit de plus que le précédent, jusqu’à ce qu’un septet entier tienne dans la place gagnée.

Le «&#xa0;e&#xa0;» final n’a pas besoin d’octet à lui&#xa0;: 8 caractères prennent 7 octets.</translation>
    </message>
    <message>
        <source>Press the play button of the chart to watch the septets go in.</source>
        <translation>Appuyez sur le bouton de lecture du schéma pour voir les septets se placer.</translation>
    </message>
    <message>
        <source>How does the receiver know whether the last bits are a character or just left over? The user data length, **TP-UDL** (clause 9.2.3.16), tells it.

In this alphabet TP-UDL counts septets, so it says 8, although only 7 octets follow.</source>
        <translation>Comment le destinataire sait-il si les derniers bits sont un caractère ou un simple reste&#xa0;? La longueur des données utilisateur, **TP-UDL** (section 9.2.3.16), le lui dit.

Dans cet alphabet, TP-UDL compte des septets&#xa0;: il vaut 8, bien que seuls 7 octets suivent.</translation>
    </message>
    <message>
        <source>How many octets would 16 characters take?</source>
        <translation>Combien d’octets prendraient 16 caractères&#xa0;?</translation>
    </message>
    <message>
        <source>Count the bits, and divide by 8.</source>
        <translation>Comptez les bits, et divisez par 8.</translation>
    </message>
    <message>
        <source>16 × 7 = 112 bits, which is 14 octets.</source>
        <translation>16 × 7 = 112 bits, soit 14 octets.</translation>
    </message>
    <message>
        <source>Some characters found no place among the 128 codes. The euro sign is sent as an **escape** and then a code from the **extension table**.

These 7 characters therefore take 8 septets.</source>
        <translation>Certains caractères n’ont pas trouvé place parmi les 128 codes. Le signe euro est envoyé comme un **échappement** suivi d’un code de la **table d’extension**.

Ces 7 caractères prennent donc 8 septets.</translation>
    </message>
    <message>
        <source>Type one more character, so that the message takes 10 septets.</source>
        <translation>Tapez un seul caractère de plus, pour que le message prenne 10 septets.</translation>
    </message>
    <message>
        <source>Try a square bracket.</source>
        <translation>Essayez un crochet.</translation>
    </message>
    <message>
        <source>That character is in the extension table too, so it takes 2 septets.</source>
        <translation>Ce caractère est aussi dans la table d’extension&#xa0;: il prend 2 septets.</translation>
    </message>
    <message>
        <source>The user data of one PDU, TP-UD, has room for 140 octets. That is 1120 bits, or 160 septets.

This message fills it to the very last bit.</source>
        <translation>Les données utilisateur d’une PDU, TP-UD, peuvent contenir 140 octets. Cela fait 1120 bits, ou 160 septets.

Ce message les remplit jusqu’au dernier bit.</translation>
    </message>
    <message>
        <source>With one exclamation mark more, the message must be sent as 2 PDUs. Each is a **segment**, and joining them again is called **concatenation**.

You might expect the new character to travel alone. Yet the second segment has 8. What pushed the others out?</source>
        <translation>Avec un point d’exclamation de plus, le message doit partir en 2 PDU. Chacune est un **segment**, et les réunir s’appelle la **concaténation**.

On s’attendrait à ce que le nouveau caractère voyage seul. Pourtant le second segment en a 8. Qu’est-ce qui a chassé les autres&#xa0;?</translation>
    </message>
    <message>
        <source>The **user data header** did. In each segment it holds a **concatenation** information element (clause 9.2.3.24.1). That gives a reference number for the whole message, the number of segments, and which of them this is.

The header takes 6 of the 140 octets.</source>
        <translation>C’est l’**en-tête des données utilisateur**. Dans chaque segment, il contient un élément d’information de **concaténation** (section 9.2.3.24.1). Celui-ci donne un numéro de référence pour tout le message, le nombre de segments, et le rang de celui-ci.

L’en-tête prend 6 des 140 octets.</translation>
    </message>
    <message>
        <source>The header is 48 bits long, and text must start at a multiple of 7. So 1 **fill bit** is added, which makes 49 bits, or 7 septets.

And 160 less 7 is 153.</source>
        <translation>L’en-tête fait 48 bits, et le texte doit commencer à un multiple de 7. On ajoute donc 1 **bit de remplissage**, ce qui fait 49 bits, ou 7 septets.

Et 160 moins 7 font 153.</translation>
    </message>
    <message>
        <source>How many characters fit into 3 segments?</source>
        <translation>Combien de caractères tiennent dans 3 segments&#xa0;?</translation>
    </message>
    <message>
        <source>Every segment has a header of its own.</source>
        <translation>Chaque segment a son propre en-tête.</translation>
    </message>
    <message>
        <source>3 × 153 = 459, and not 480.</source>
        <translation>3 × 153 = 459, et non 480.</translation>
    </message>
    <message>
        <source>Every segment needs its own header, so 2 segments hold 306 characters, and not 320.

A message that fits into one PDU needs no concatenation, and so no header.</source>
        <translation>Chaque segment a besoin de son en-tête&#xa0;: 2 segments contiennent donc 306 caractères, et non 320.

Un message qui tient dans une PDU n’a pas besoin de concaténation, ni donc d’en-tête.</translation>
    </message>
    <message>
        <source>Get this message into one segment, and keep the meeting place.</source>
        <translation>Faites tenir ce message en un segment, en gardant le lieu du rendez-vous.</translation>
    </message>
    <message>
        <source>One character less is enough. Delete the exclamation mark.</source>
        <translation>Un caractère de moins suffit. Supprimez le point d’exclamation.</translation>
    </message>
    <message>
        <source>Both headers have gone, and all 160 septets are text again.</source>
        <translation>Les deux en-têtes ont disparu, et les 160 septets sont de nouveau du texte.</translation>
    </message>
    <message>
        <source>These 82 characters take 72 octets, about half a segment.

The data coding scheme, **TP-DCS** (clause 9.2.3.10), says that the text is in the GSM 7-bit default alphabet.</source>
        <translation>Ces 82 caractères prennent 72 octets, environ un demi-segment.

Le schéma de codage des données, **TP-DCS** (section 9.2.3.10), dit que le texte est dans l’alphabet GSM 7 bits par défaut.</translation>
    </message>
    <message>
        <source>Now the text ends in a smile. The GSM 7-bit alphabet has no emoji, and a PDU has only one TP-DCS.

So the whole text changes to **UCS-2**, the 16-bit form of Unicode, and the message needs 2 segments.</source>
        <translation>Le texte finit maintenant par un sourire. L’alphabet GSM 7 bits n’a pas d’émoji, et une PDU n’a qu’un TP-DCS.

Tout le texte passe donc en **UCS-2**, la forme à 16 bits d’Unicode, et le message demande 2 segments.</translation>
    </message>
    <message>
        <source>Every character is affected. This plain “T” now takes 16 bits, and the first half is all zeros.</source>
        <translation>Chaque caractère est touché. Ce simple «&#xa0;T&#xa0;» prend maintenant 16 bits, dont la première moitié n’est que des zéros.</translation>
    </message>
    <message>
        <source>How many such characters fit into a segment beside its header of 6 octets?</source>
        <translation>Combien de ces caractères tiennent dans un segment à côté de son en-tête de 6 octets&#xa0;?</translation>
    </message>
    <message>
        <source>The user data has 140 octets, and a character takes 2.</source>
        <translation>Les données utilisateur ont 140 octets, et un caractère en prend 2.</translation>
    </message>
    <message>
        <source>(140 − 6) ÷ 2 = 67.</source>
        <translation>(140 − 6) ÷ 2 = 67.</translation>
    </message>
    <message>
        <source>The emoji itself takes 4 octets: two 16-bit codes, which are called a **surrogate pair**.

But the text as a whole has grown from 72 octets to 168.</source>
        <translation>L’émoji lui-même prend 4 octets&#xa0;: deux codes de 16 bits, appelés une **paire de substitution**.

Mais le texte entier est passé de 72 octets à 168.</translation>
    </message>
    <message>
        <source>Which of these could replace the emoji and bring back the GSM 7-bit alphabet?</source>
        <translation>Lequel pourrait remplacer l’émoji et ramener l’alphabet GSM 7 bits&#xa0;?</translation>
    </message>
    <message>
        <source>ê (circumflex)</source>
        <translation>ê (accent circonflexe)</translation>
    </message>
    <message>
        <source>é (acute accent)</source>
        <translation>é (accent aigu)</translation>
    </message>
    <message>
        <source>ë (diaeresis)</source>
        <translation>ë (tréma)</translation>
    </message>
    <message>
        <source>Try each: click at the end of the message, delete the emoji, and type.</source>
        <translation>Essayez chacun&#xa0;: cliquez à la fin du message, supprimez l’émoji, et tapez.</translation>
    </message>
    <message>
        <source>The alphabet has é, but neither ê nor ë.</source>
        <translation>L’alphabet a é, mais ni ê ni ë.</translation>
    </message>
    <message>
        <source>EMS has a cheaper smile, the **predefined animation** (clause 9.2.3.24.10.1.4). The handset already knows a few faces, so an information element only names one and says where it goes.

That takes 4 octets, the GSM 7-bit alphabet will do, and the message is back to 1 segment.</source>
        <translation>EMS a un sourire moins cher, l’**animation prédéfinie** (section 9.2.3.24.10.1.4). Le téléphone connaît déjà quelques visages&#xa0;: un élément d’information en désigne un et dit où il va.

Cela prend 4 octets, l’alphabet GSM 7 bits suffit, et le message revient à 1 segment.</translation>
    </message>
    <message>
        <source>Bold letters are sent just like plain ones. The style is a **text formatting** information element (clause 9.2.3.24.10.1.1) in the user data header. Its 5 octets say: skip 8 characters, then make 4 bold.

A handset without EMS skips the element and still shows the text.</source>
        <translation>Les lettres grasses sont envoyées comme les autres. Le style est un élément d’information de **mise en forme du texte** (section 9.2.3.24.10.1.1) dans l’en-tête des données utilisateur. Ses 5 octets disent&#xa0;: sauter 8 caractères, puis en mettre 4 en gras.

Un téléphone sans EMS saute l’élément et affiche quand même le texte.</translation>
    </message>
    <message>
        <source>Bold, italic, underline and strikethrough have a bit each in the same octet.

So italic costs nothing more: the element is still 5 octets long.</source>
        <translation>Gras, italique, souligné et barré ont chacun un bit dans le même octet.

L’italique ne coûte donc rien de plus&#xa0;: l’élément fait toujours 5 octets.</translation>
    </message>
    <message>
        <source>Choose a colour under Format &gt; Text Colour. How many octets does the element take then?</source>
        <translation>Choisissez une couleur dans Format &gt; Couleur du texte. Combien d’octets l’élément prend-il alors&#xa0;?</translation>
    </message>
    <message>
        <source>IEDL counts only the data. Add the octets of IEI and IEDL.</source>
        <translation>IEDL ne compte que les données. Ajoutez les octets d’IEI et d’IEDL.</translation>
    </message>
    <message>
        <source>The colours of text and background share one more octet.</source>
        <translation>Les couleurs du texte et du fond se partagent un octet de plus.</translation>
    </message>
    <message>
        <source>Here a bold run of 33 characters crosses the cut between two segments.

An element that gives a length applies only within its own segment. This one covers the 20 characters before the cut.</source>
        <translation>Ici, un passage en gras de 33 caractères franchit la coupure entre deux segments.

Un élément qui donne une longueur ne vaut que dans son propre segment. Celui-ci couvre les 20 caractères avant la coupure.</translation>
    </message>
    <message>
        <source>The second segment has an element of its own for the other 13, and counts from 0 again.

That costs octets, but each segment looks right even if the other never arrives.</source>
        <translation>Le second segment a son propre élément pour les 13 autres, et recompte à partir de 0.

Cela coûte des octets, mais chaque segment s’affiche bien même si l’autre n’arrive jamais.</translation>
    </message>
    <message>
        <source>Press Ctrl+Home, and type a word. The cut moves, and the elements follow.</source>
        <translation>Appuyez sur Ctrl+Début, et tapez un mot. La coupure se déplace, et les éléments suivent.</translation>
    </message>
    <message>
        <source>There is one exception. An element with the length 0 sets a **default format**, which holds for all the text after it, in later segments too.

This one element makes all 3 segments italic.</source>
        <translation>Il y a une exception. Un élément de longueur 0 définit un **format par défaut**, qui vaut pour tout le texte qui suit, même dans les segments suivants.

Ce seul élément met les 3 segments en italique.</translation>
    </message>
    <message>
        <source>What is the risk of a default format?</source>
        <translation>Quel est le risque d’un format par défaut&#xa0;?</translation>
    </message>
    <message>
        <source>If the first segment is lost, the others lose their style.</source>
        <translation>Si le premier segment se perd, les autres perdent leur style.</translation>
    </message>
    <message>
        <source>It takes more octets in every segment.</source>
        <translation>Il prend plus d’octets dans chaque segment.</translation>
    </message>
    <message>
        <source>A handset without EMS shows no text.</source>
        <translation>Un téléphone sans EMS n’affiche aucun texte.</translation>
    </message>
    <message>
        <source>Which segment holds the element?</source>
        <translation>Quel segment contient l’élément&#xa0;?</translation>
    </message>
    <message>
        <source>The later segments have no element of their own.</source>
        <translation>Les segments suivants n’ont pas d’élément à eux.</translation>
    </message>
    <message>
        <source>A picture as octets</source>
        <translation>Une image en octets</translation>
    </message>
    <message>
        <source>This heart is a **small picture** (clause 9.2.3.24.10.1.8), 16 pixels wide and 16 high. Each pixel is a single bit, which is set for black.

That makes 256 bits, or 32 octets. They are an information element in the user data header, ahead of the text.</source>
        <translation>Ce cœur est une **petite image** (section 9.2.3.24.10.1.8), de 16 pixels sur 16. Chaque pixel est un seul bit, à 1 pour le noir.

Cela fait 256 bits, ou 32 octets. Ils forment un élément d’information dans l’en-tête des données utilisateur, avant le texte.</translation>
    </message>
    <message>
        <source>The rows are sent from top to bottom, 2 octets each, with the high bit on the left. The second row is hex 3C 3C.

In bits that is 00111100 twice over: the two humps of the heart.</source>
        <translation>Les lignes sont envoyées de haut en bas, 2 octets chacune, le bit de poids fort à gauche. La deuxième ligne est 3C 3C.

En bits, c’est deux fois 00111100&#xa0;: les deux bosses du cœur.</translation>
    </message>
    <message>
        <source>Press the play button of the chart to watch the picture fill.</source>
        <translation>Appuyez sur le bouton de lecture du schéma pour voir l’image se remplir.</translation>
    </message>
    <message>
        <source>Change a bit, and you change a pixel. The top row is selected, and its 16 bits are shown under the fields. All are 0, which is white.</source>
        <translation>Changer un bit, c’est changer un pixel. La ligne du haut est sélectionnée, et ses 16 bits sont affichés sous les champs. Tous valent 0, c’est-à-dire blanc.</translation>
    </message>
    <message>
        <source>Double-click one of these bits to flip it. A black pixel appears above the heart on the handset.</source>
        <translation>Double-cliquez sur l’un de ces bits pour l’inverser. Un pixel noir apparaît au-dessus du cœur sur le téléphone.</translation>
    </message>
    <message>
        <source>The text has no gap for the picture. The element’s **position** says where it belongs: after 8 characters.</source>
        <translation>Le texte n’a pas de trou pour l’image. La **position** de l’élément dit où elle va&#xa0;: après 8 caractères.</translation>
    </message>
    <message>
        <source>Type a word in front of the heart.</source>
        <translation>Tapez un mot devant le cœur.</translation>
    </message>
    <message>
        <source>The cursor is there already.</source>
        <translation>Le curseur y est déjà.</translation>
    </message>
    <message>
        <source>Only the position has changed in the element. The pixels are as they were.</source>
        <translation>Dans l’élément, seule la position a changé. Les pixels sont les mêmes.</translation>
    </message>
    <message>
        <source>A **large picture** (clause 9.2.3.24.10.1.7) is twice as wide and twice as high: 32 by 32 pixels.

The segment has room for only 9 characters beside it.</source>
        <translation>Une **grande image** (section 9.2.3.24.10.1.7) est deux fois plus large et deux fois plus haute&#xa0;: 32 pixels sur 32.

À côté d’elle, le segment n’a de place que pour 9 caractères.</translation>
    </message>
    <message>
        <source>How many octets do its pixels take?</source>
        <translation>Combien d’octets prennent ses pixels&#xa0;?</translation>
    </message>
    <message>
        <source>An octet holds 8 pixels.</source>
        <translation>Un octet contient 8 pixels.</translation>
    </message>
    <message>
        <source>32 × 32 ÷ 8 = 128, four times as many as before.</source>
        <translation>32 × 32 ÷ 8 = 128, quatre fois plus qu’avant.</translation>
    </message>
    <message>
        <source>The cheapest sound is a **predefined sound** (clause 9.2.3.24.10.1.2), which the handset already has. This information element of 4 octets gives only its number and its position in the text.

How it sounds is up to the maker of the handset.</source>
        <translation>Le son le moins cher est un **son prédéfini** (section 9.2.3.24.10.1.2), que le téléphone a déjà. Cet élément d’information de 4 octets ne donne que son numéro et sa position dans le texte.

Son rendu dépend du fabricant du téléphone.</translation>
    </message>
    <message>
        <source>A tune of your own is a **user defined sound** (clause 9.2.3.24.10.1.3). It is sent as a score in the format **iMelody**, which is readable text with an octet for each character.

This one takes 79 octets.</source>
        <translation>Un air à vous est un **son défini par l’utilisateur** (section 9.2.3.24.10.1.3). Il est envoyé comme une partition au format **iMelody**, un texte lisible avec un octet par caractère.

Celui-ci prend 79 octets.</translation>
    </message>
    <message>
        <source>Only 12 of them are the music: `c3e3g3e3a2g2`. Each note is a letter for its pitch and a digit for its length.

The other 67 octets are the lines that every iMelody needs.</source>
        <translation>Seuls 12 d’entre eux sont la musique&#xa0;: `c3e3g3e3a2g2`. Chaque note est une lettre pour sa hauteur et un chiffre pour sa durée.

Les 67 autres octets sont les lignes dont toute iMelody a besoin.</translation>
    </message>
    <message>
        <source>Which lasts longer, `g3` or `g2`?</source>
        <translation>Qu’est-ce qui dure le plus, `g3` ou `g2`&#xa0;?</translation>
    </message>
    <message>
        <source>The note g3</source>
        <translation>La note g3</translation>
    </message>
    <message>
        <source>The note g2</source>
        <translation>La note g2</translation>
    </message>
    <message>
        <source>They last equally long.</source>
        <translation>Elles durent autant.</translation>
    </message>
    <message>
        <source>Step through the notes with the arrow buttons, and listen.</source>
        <translation>Parcourez les notes avec les boutons fléchés, et écoutez.</translation>
    </message>
    <message>
        <source>The digit 0 is a whole note, and each higher digit halves the length.</source>
        <translation>Le chiffre 0 est une ronde, et chaque chiffre suivant divise la durée par deux.</translation>
    </message>
    <message>
        <source>Repeats are cheap. With brackets and a count, `(c3e3g3e3@3)`, the opening is played again and again for just 4 more octets.

That matters, since a user defined sound may take only 128 octets.</source>
        <translation>Les reprises coûtent peu. Avec des parenthèses et un nombre, `(c3e3g3e3@3)`, le début est rejoué pour seulement 4 octets de plus.

C’est important, car un son défini par l’utilisateur ne peut prendre que 128 octets.</translation>
    </message>
    <message>
        <source>Colour takes 6 bits a pixel, so this sunset of 24 by 24 pixels has 432 octets of pixels. No segment can hold that.

It is sent as an **extended object** (clause 9.2.3.24.10.1.13), which may run on from one segment to the next. Here it takes 4.</source>
        <translation>La couleur prend 6 bits par pixel&#xa0;: ce coucher de soleil de 24 pixels sur 24 a donc 432 octets de pixels. Aucun segment ne peut les contenir.

Il est envoyé comme **objet étendu** (section 9.2.3.24.10.1.13), qui peut continuer d’un segment au suivant. Ici il en prend 4.</translation>
    </message>
    <message>
        <source>The object is larger than its pixels:

- 432 octets of pixels
- 434 with width and height
- 441 with the object header

The **object header** of 7 octets gives its reference number, length, type and position. The length is 434, since it does not count the header.</source>
        <translation>L’objet est plus grand que ses pixels&#xa0;:

- 432 octets de pixels
- 434 avec la largeur et la hauteur
- 441 avec l’en-tête de l’objet

L’**en-tête de l’objet**, de 7 octets, donne son numéro de référence, sa longueur, son type et sa position. La longueur est 434, car elle ne compte pas l’en-tête.</translation>
    </message>
    <message>
        <source>A second sunset costs only 5 octets. The information element **reused extended object** (clause 9.2.3.24.10.1.14) says: show the object with that reference number again, at this position.</source>
        <translation>Un second coucher de soleil ne coûte que 5 octets. L’élément d’information **objet étendu réutilisé** (section 9.2.3.24.10.1.14) dit&#xa0;: afficher de nouveau l’objet qui a ce numéro de référence, à cette position.</translation>
    </message>
    <message>
        <source>Now **compression** is allowed (clause 9.2.3.24.10.1.15). Sky and sea repeat themselves, and what repeats need not be sent twice.

The 441 octets of the sunset, with 1 more for its IEI, are 442 before compression and 139 after it. They fit into 2 segments instead of 4.</source>
        <translation>La **compression** est maintenant permise (section 9.2.3.24.10.1.15). Le ciel et la mer se répètent, et ce qui se répète n’a pas à être envoyé deux fois.

Les 441 octets du coucher de soleil, plus 1 pour son IEI, font 442 avant compression et 139 après. Ils tiennent dans 2 segments au lieu de 4.</translation>
    </message>
    <message>
        <source>The method is called **LZSS**. New octets are sent as they are, in a **literal block**. Octets that have occurred before are sent as a **slice descriptor** of 2 octets.

This one has the **offset** 48 and the **length** 24: go back 48 octets in what is already unpacked, and copy 24 from there.</source>
        <translation>La méthode s’appelle **LZSS**. Les octets nouveaux sont envoyés tels quels, dans un **bloc de littéraux**. Les octets déjà vus sont remplacés par un **descripteur de tranche** de 2 octets.

Celui-ci a le **décalage** 48 et la **longueur** 24&#xa0;: reculer de 48 octets dans ce qui est déjà décompressé, et en copier 24 à partir de là.</translation>
    </message>
    <message>
        <source>How many octets does this slice descriptor save?</source>
        <translation>Combien d’octets ce descripteur de tranche économise-t-il&#xa0;?</translation>
    </message>
    <message>
        <source>Compare what it copies with what it takes itself.</source>
        <translation>Comparez ce qu’il copie à ce qu’il prend lui-même.</translation>
    </message>
    <message>
        <source>It takes 2 octets and stands for 24. The offset only says where they come from.</source>
        <translation>Il prend 2 octets et en remplace 24. Le décalage dit seulement d’où ils viennent.</translation>
    </message>
    <message>
        <source>A drawing sends no pixels. It names shapes, and the handset paints them at whatever size suits its screen.

The format is called **Wireless Vector Graphics**, or **WVG** (annex G). This sun is an information element of just 13 octets.</source>
        <translation>Un dessin n’envoie pas de pixels. Il décrit des formes, et le téléphone les peint à la taille qui convient à son écran.

Le format s’appelle **Wireless Vector Graphics**, ou **WVG** (annexe G). Ce soleil est un élément d’information de seulement 13 octets.</translation>
    </message>
    <message>
        <source>The first 50 bits are the **drawing header**. It says which colours and kinds of shape will occur, and how many bits a coordinate takes.

After that, no number is longer than it needs to be.</source>
        <translation>Les 50 premiers bits sont l’**en-tête du dessin**. Il dit quelles couleurs et quelles sortes de formes vont apparaître, et combien de bits prend une coordonnée.

Ensuite, aucun nombre n’est plus long que nécessaire.</translation>
    </message>
    <message>
        <source>Each shape is an **element** of the drawing. The sun is 30 bits: little more than a kind of shape, a centre and a size.

Nothing waits for the start of an octet. Each field begins where the last one ended.</source>
        <translation>Chaque forme est un **élément** du dessin. Le soleil fait 30 bits&#xa0;: guère plus qu’une sorte de forme, un centre et une taille.

Rien n’attend le début d’un octet. Chaque champ commence là où finit le précédent.</translation>
    </message>
    <message>
        <source>Here comes a boat. Its hull and its sail are **polygons**, each given by its corners on a grid. A later element is painted over an earlier one.

The whole drawing takes 34 octets of the user data header.</source>
        <translation>Voici un bateau. Sa coque et sa voile sont des **polygones**, chacun donné par ses sommets sur une grille. Un élément est peint par-dessus les précédents.

Le dessin entier prend 34 octets de l’en-tête des données utilisateur.</translation>
    </message>
    <message>
        <source>A handset shows the boat twice as wide and high. How many octets does the drawing take then?</source>
        <translation>Un téléphone affiche le bateau deux fois plus large et plus haut. Combien d’octets le dessin prend-il alors&#xa0;?</translation>
    </message>
    <message>
        <source>Four times as many</source>
        <translation>Quatre fois plus</translation>
    </message>
    <message>
        <source>Twice as many</source>
        <translation>Deux fois plus</translation>
    </message>
    <message>
        <source>Just as many</source>
        <translation>Autant</translation>
    </message>
    <message>
        <source>Does the PDU hold any pixels?</source>
        <translation>La PDU contient-elle des pixels&#xa0;?</translation>
    </message>
    <message>
        <source>The handset scales the coordinates. Only more shapes or a finer grid would cost more.</source>
        <translation>Le téléphone met les coordonnées à l’échelle. Seules plus de formes ou une grille plus fine coûteraient davantage.</translation>
    </message>
    <message>
        <source>Polyphony with SP-MIDI</source>
        <translation>La polyphonie avec SP-MIDI</translation>
    </message>
    <message>
        <source>An iMelody has one note at a time. For chords, EMS has the **polyphonic melody** (annex E.14), an extended object that holds a **MIDI** file.

MIDI sends no sound, only events such as “start this note”. Each instrument has a **channel**. Here a flute, a bass and a piano take 102 octets.</source>
        <translation>Une iMelody n’a qu’une note à la fois. Pour les accords, EMS a la **mélodie polyphonique** (annexe E.14), un objet étendu qui contient un fichier **MIDI**.

MIDI n’envoie pas de son, seulement des événements comme «&#xa0;commencer cette note&#xa0;». Chaque instrument a un **canal**. Ici, une flûte, une basse et un piano prennent 102 octets.</translation>
    </message>
    <message>
        <source>Each note that sounds needs a **voice** of the handset, and a cheap handset has few. **Scalable Polyphony MIDI**, or **SP-MIDI**, lets the composer decide what is left out.

These octets are its **MIP message**, for maximum instantaneous polyphony. It starts with F0 and ends with F7.</source>
        <translation>Chaque note qui sonne demande une **voix** du téléphone, et un téléphone bon marché en a peu. **Scalable Polyphony MIDI**, ou **SP-MIDI**, laisse le compositeur décider de ce qui est omis.

Ces octets sont son **message MIP**, pour polyphonie instantanée maximale. Il commence par F0 et finit par F7.</translation>
    </message>
    <message>
        <source>The MIP message lists the channels by **priority**. Each is followed by the voices that it needs together with all before it. The octets count channels from 0.

- `00 01`: the flute, 1 voice
- `01 02`: with the bass, 2 voices
- `02 05`: with the piano, 5 voices</source>
        <translation>Le message MIP énumère les canaux par **priorité**. Chacun est suivi des voix qu’il lui faut avec tous les précédents. Les octets comptent les canaux à partir de 0.

- `00 01`&#xa0;: la flûte, 1 voix
- `01 02`&#xa0;: avec la basse, 2 voix
- `02 05`&#xa0;: avec le piano, 5 voix</translation>
    </message>
    <message>
        <source>How many notes does the piano play at once?</source>
        <translation>Combien de notes le piano joue-t-il à la fois&#xa0;?</translation>
    </message>
    <message>
        <source>The 5 includes the flute and the bass.</source>
        <translation>Le 5 comprend la flûte et la basse.</translation>
    </message>
    <message>
        <source>5 − 2 = 3, a chord of three notes.</source>
        <translation>5 − 2 = 3, un accord de trois notes.</translation>
    </message>
    <message>
        <source>A handset plays only the channels whose number of voices it can reach. It leaves the others out whole, which is called **channel masking**.

The flute needs 1 voice, 2 with the bass, and 5 with the piano.</source>
        <translation>Un téléphone ne joue que les canaux dont il atteint le nombre de voix. Il omet entièrement les autres&#xa0;: c’est le **masquage de canaux**.

La flûte demande 1 voix, 2 avec la basse, et 5 avec le piano.</translation>
    </message>
    <message>
        <source>What does a handset with 4 voices play?</source>
        <translation>Que joue un téléphone à 4 voix&#xa0;?</translation>
    </message>
    <message>
        <source>Only the flute</source>
        <translation>Seulement la flûte</translation>
    </message>
    <message>
        <source>The flute and the bass</source>
        <translation>La flûte et la basse</translation>
    </message>
    <message>
        <source>All three, with a note missing from the chord</source>
        <translation>Les trois, avec une note en moins dans l’accord</translation>
    </message>
    <message>
        <source>Double-click the tune in the message, and set “Listen as” to 4 voices.</source>
        <translation>Double-cliquez sur l’air dans le message, et réglez «&#xa0;Écouter comme&#xa0;» sur 4 voix.</translation>
    </message>
    <message>
        <source>The piano is masked, although 2 voices are still free.</source>
        <translation>Le piano est masqué, bien que 2 voix restent libres.</translation>
    </message>
    <message>
        <source>These directions take 3 segments, and the network carries each PDU on its own.

The receiver knows that they belong together by the sender’s address and by the concatenation element (clause 9.2.3.24.1). Its **reference number** is the same in each.</source>
        <translation>Cet itinéraire prend 3 segments, et le réseau transporte chaque PDU séparément.

Le destinataire sait qu’ils vont ensemble grâce à l’adresse de l’expéditeur et à l’élément de concaténation (section 9.2.3.24.1). Son **numéro de référence** est le même dans chacun.</translation>
    </message>
    <message>
        <source>Segments need not arrive in order. Here segment 3 has come first.

No harm is done: the handset sorts them by their **sequence number**.</source>
        <translation>Les segments n’arrivent pas forcément dans l’ordre. Ici, le segment 3 est arrivé le premier.

Ce n’est pas grave&#xa0;: le téléphone les trie par leur **numéro de séquence**.</translation>
    </message>
    <message>
        <source>Find the sequence number.</source>
        <translation>Trouvez le numéro de séquence.</translation>
    </message>
    <message>
        <source>It is the last octet of the concatenation element.</source>
        <translation>C’est le dernier octet de l’élément de concaténation.</translation>
    </message>
    <message>
        <source>Sequence numbers start at 1.</source>
        <translation>Les numéros de séquence commencent à 1.</translation>
    </message>
    <message>
        <source>Now segment 2 is lost, and 153 characters with it, among them the warning about the bridge.

The concatenation element promises 3 segments, so the handset knows that one is missing. But it has no way to ask for it.</source>
        <translation>Le segment 2 est maintenant perdu, et 153 caractères avec lui, dont l’avertissement sur le pont.

L’élément de concaténation annonce 3 segments&#xa0;: le téléphone sait donc qu’il en manque un. Mais il n’a aucun moyen de le réclamer.</translation>
    </message>
    <message>
        <source>An extended object suffers more, since it runs through several segments. The header of this one announces 434 octets, and 131 never came.

The handset here marks the picture as broken. A real one may show nothing at all.</source>
        <translation>Un objet étendu souffre davantage, car il traverse plusieurs segments. L’en-tête de celui-ci annonce 434 octets, et 131 ne sont jamais arrivés.

Ici, le téléphone marque l’image comme abîmée. Un vrai pourrait ne rien afficher.</translation>
    </message>
    <message>
        <source>Let every segment arrive.</source>
        <translation>Faites arriver tous les segments.</translation>
    </message>
    <message>
        <source>Press “Go Back” under the message.</source>
        <translation>Appuyez sur «&#xa0;Revenir&#xa0;» sous le message.</translation>
    </message>
    <message>
        <source>With all its segments, the picture is whole again.</source>
        <translation>Avec tous ses segments, l’image est de nouveau entière.</translation>
    </message>
    <message>
        <source>A message never goes straight to the other handset. The sender hands it to a **service centre** in an **SMS-SUBMIT** (clause 9.2.2.2).

TP-DA says whom it is for, and the flag **TP-SRR** asks for a status report.</source>
        <translation>Un message ne va jamais directement à l’autre téléphone. L’expéditeur le remet à un **centre SMS** dans un **SMS-SUBMIT** (section 9.2.2.2).

TP-DA dit à qui il est destiné, et l’indicateur **TP-SRR** demande un rapport d’état.</translation>
    </message>
    <message>
        <source>The centre stores the message and answers with an **SMS-SUBMIT-REPORT** (clause 9.2.2.2a). Its time stamp, **TP-SCTS**, takes 7 octets.

The sender’s handset now says “sent”. The receiver has seen nothing yet.</source>
        <translation>Le centre stocke le message et répond par un **SMS-SUBMIT-REPORT** (section 9.2.2.2a). Son horodatage, **TP-SCTS**, prend 7 octets.

Le téléphone de l’expéditeur affiche «&#xa0;envoyé&#xa0;». Le destinataire n’a encore rien vu.</translation>
    </message>
    <message>
        <source>When the receiver can be reached, the centre passes the message on in a new PDU, an **SMS-DELIVER** (clause 9.2.2.1). Its address, **TP-OA**, is that of the sender.

TP-UD holds the same 9 octets that set out. This is why EMS needed no new network: the centre just passes on the user data, with all its styles, pictures and tunes.</source>
        <translation>Quand le destinataire est joignable, le centre transmet le message dans une nouvelle PDU, un **SMS-DELIVER** (section 9.2.2.1). Son adresse, **TP-OA**, est celle de l’expéditeur.

TP-UD contient les mêmes 9 octets qu’au départ. Voilà pourquoi EMS n’a pas demandé de nouveau réseau&#xa0;: le centre transmet simplement les données utilisateur, avec leurs styles, images et airs.</translation>
    </message>
    <message>
        <source>The receiving handset answers with an **SMS-DELIVER-REPORT** (clause 9.2.2.1a). These 2 octets are enough to say that it has the message.

If its memory were full, the report would give a failure cause, **TP-FCS**, and the centre would try again later.</source>
        <translation>Le téléphone destinataire répond par un **SMS-DELIVER-REPORT** (section 9.2.2.1a). Ces 2 octets suffisent à dire qu’il a le message.

Si sa mémoire était pleine, le rapport donnerait une cause d’échec, **TP-FCS**, et le centre réessaierait plus tard.</translation>
    </message>
    <message>
        <source>The sender asked to be told, so the centre ends with an **SMS-STATUS-REPORT** (clause 9.2.2.3). The status, **TP-ST**, is 0: the message was received.

Whether anyone has read it, SMS cannot say.</source>
        <translation>L’expéditeur a demandé à être informé&#xa0;: le centre termine par un **SMS-STATUS-REPORT** (section 9.2.2.3). L’état, **TP-ST**, vaut 0&#xa0;: le message a été reçu.

SMS ne peut pas dire si quelqu’un l’a lu.</translation>
    </message>
    <message>
        <source>Show the journey, and set Receiver to Absent. Where does the message wait?</source>
        <translation>Affichez le trajet, et réglez Destinataire sur Absent. Où le message attend-il&#xa0;?</translation>
    </message>
    <message>
        <source>In the sender’s handset</source>
        <translation>Dans le téléphone de l’expéditeur</translation>
    </message>
    <message>
        <source>In the service centre</source>
        <translation>Dans le centre SMS</translation>
    </message>
    <message>
        <source>Nowhere: it is lost.</source>
        <translation>Nulle part&#xa0;: il est perdu.</translation>
    </message>
    <message>
        <source>See which PDU is sent again.</source>
        <translation>Regardez quelle PDU est renvoyée.</translation>
    </message>
    <message>
        <source>SMS works by **store and forward**: the centre keeps a message until it is delivered or expires.</source>
        <translation>SMS fonctionne par **stockage et retransmission**&#xa0;: le centre garde un message jusqu’à sa remise ou son expiration.</translation>
    </message>
    <message>
        <source>Find the fault</source>
        <translation>Trouver l’erreur</translation>
    </message>
    <message>
        <source>Each message in this lesson has one wrong field. Start with the **Problems** tab: it says what is wrong and where, and cites the clause.

A problem is found where reading fails, and its cause may lie in an earlier field. Here the PDU ends sooner than it should.</source>
        <translation>Chaque message de cette leçon a un champ erroné. Commencez par l’onglet **Problèmes**&#xa0;: il dit ce qui ne va pas et où, et cite la section.

Un problème apparaît là où la lecture échoue, et sa cause peut être dans un champ antérieur. Ici, la PDU finit trop tôt.</translation>
    </message>
    <message>
        <source>Find the octet that promises too much.</source>
        <translation>Trouvez l’octet qui promet trop.</translation>
    </message>
    <message>
        <source>Which field says how long the user data is?</source>
        <translation>Quel champ donne la longueur des données utilisateur&#xa0;?</translation>
    </message>
    <message>
        <source>TP-UDL says 12 septets, but the 5 octets after it hold only 5.</source>
        <translation>TP-UDL annonce 12 septets, mais les 5 octets qui suivent n’en contiennent que 5.</translation>
    </message>
    <message>
        <source>You can change a PDU by hand. Double-click the value of a field, type a new one and press Enter. Undo takes it back.</source>
        <translation>Vous pouvez modifier une PDU à la main. Double-cliquez sur la valeur d’un champ, tapez-en une autre et appuyez sur Entrée. Annuler la rétablit.</translation>
    </message>
    <message>
        <source>Mend the PDU, so that it says “Hello” and has no problem.</source>
        <translation>Réparez la PDU, pour qu’elle dise «&#xa0;Hello&#xa0;» et n’ait aucun problème.</translation>
    </message>
    <message>
        <source>TP-UDL counts septets, one for each of these letters.</source>
        <translation>TP-UDL compte des septets, un pour chacune de ces lettres.</translation>
    </message>
    <message>
        <source>The length and the user data agree again.</source>
        <translation>La longueur et les données utilisateur concordent de nouveau.</translation>
    </message>
    <message>
        <source>Not every fault breaks a rule. This text starts with nonsense and then reads well, which is a sign that a user data header is being read as text.</source>
        <translation>Toute erreur n’enfreint pas une règle. Ce texte commence par du charabia puis se lit bien&#xa0;: signe qu’un en-tête des données utilisateur est lu comme du texte.</translation>
    </message>
    <message>
        <source>Flip one bit, so that the header is read as a header.</source>
        <translation>Inversez un bit, pour que l’en-tête soit lu comme un en-tête.</translation>
    </message>
    <message>
        <source>Under the fields, double-click the second bit from the left in octet 1.</source>
        <translation>Double-cliquez sur le deuxième bit en partant de la gauche dans l’octet 1, sous les champs.</translation>
    </message>
    <message>
        <source>With TP-UDHI set, the nonsense is a text formatting element, and “warm” is bold.</source>
        <translation>Avec TP-UDHI à 1, le charabia est un élément de mise en forme du texte, et «&#xa0;warm&#xa0;» est en gras.</translation>
    </message>
    <message>
        <source>This should be a Greek greeting, but the handset takes it for data. Look at the user data: every other octet is 03, as in 16-bit codes from one script.</source>
        <translation>Ce devrait être un bonjour en grec, mais le téléphone le prend pour des données. Regardez les données utilisateur&#xa0;: un octet sur deux vaut 03, comme dans des codes à 16 bits d’une même écriture.</translation>
    </message>
    <message>
        <source>Mend the PDU, so that the handset shows the text.</source>
        <translation>Réparez la PDU, pour que le téléphone affiche le texte.</translation>
    </message>
    <message>
        <source>TP-DCS is 0 for GSM 7-bit, 4 for 8-bit data and 8 for UCS-2.</source>
        <translation>TP-DCS vaut 0 pour GSM 7 bits, 4 pour des données 8 bits et 8 pour UCS-2.</translation>
    </message>
    <message>
        <source>The user data was right all along. Only TP-DCS named the wrong alphabet.</source>
        <translation>Les données utilisateur étaient justes depuis le début. Seul TP-DCS indiquait le mauvais alphabet.</translation>
    </message>
    <message>
        <source>Both segments have arrived, and each is a valid PDU. Yet the handset shows only the first, and waits for more.

Compare their concatenation elements.</source>
        <translation>Les deux segments sont arrivés, et chacun est une PDU valide. Pourtant le téléphone n’affiche que le premier, et attend la suite.

Comparez leurs éléments de concaténation.</translation>
    </message>
    <message>
        <source>Change one field, so that the handset joins the segments.</source>
        <translation>Modifiez un champ, pour que le téléphone réunisse les segments.</translation>
    </message>
    <message>
        <source>The reference number must be the same in both. In the first it is 42.</source>
        <translation>Le numéro de référence doit être le même dans les deux. Dans le premier, c’est 42.</translation>
    </message>
    <message>
        <source>With different reference numbers, they were halves of two different messages.</source>
        <translation>Avec des numéros de référence différents, c’étaient les moitiés de deux messages différents.</translation>
    </message>
</context>
<context>
    <name>LessonStepForms</name>
    <message>
        <source>Change Answer</source>
        <translation>Modifier la réponse</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Indifférent</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Use Selected</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>Take the field that is selected in the window</source>
        <translation>Prendre le champ sélectionné dans la fenêtre</translation>
    </message>
    <message>
        <source>No field</source>
        <translation>Aucun champ</translation>
    </message>
    <message>
        <source>From bit %1</source>
        <translation>À partir du bit %1</translation>
    </message>
    <message>
        <source>Type Text</source>
        <translation>Saisir le texte</translation>
    </message>
    <message>
        <source>Text of the step</source>
        <translation>Texte de l’étape</translation>
    </message>
    <message>
        <source>What the learner reads. An empty line starts a paragraph. Markdown works: **bold**, *italic*, `code`, lists and tables.</source>
        <translation>Ce que lit l’élève. Une ligne vide commence un paragraphe. Markdown fonctionne&#xa0;: **gras**, *italique*, `code`, listes et tableaux.</translation>
    </message>
    <message>
        <source>Change View</source>
        <translation>Modifier la vue</translation>
    </message>
    <message>
        <source>View:</source>
        <translation>Vue&#xa0;:</translation>
    </message>
    <message>
        <source>Show the message’s editor</source>
        <translation>Afficher l’éditeur du message</translation>
    </message>
    <message>
        <source>Show the segments</source>
        <translation>Afficher les segments</translation>
    </message>
    <message>
        <source>Show the octets</source>
        <translation>Afficher les octets</translation>
    </message>
    <message>
        <source>Button:</source>
        <translation>Bouton&#xa0;:</translation>
    </message>
    <message>
        <source>Play the sound</source>
        <translation>Jouer le son</translation>
    </message>
    <message>
        <source>Show the journey</source>
        <translation>Afficher le trajet</translation>
    </message>
    <message>
        <source>The learner also sees the handset. While you write, the message’s editor is always shown.</source>
        <translation>L’élève voit aussi le téléphone. Pendant que vous écrivez, l’éditeur du message est toujours affiché.</translation>
    </message>
    <message>
        <source>Kind:</source>
        <translation>Type&#xa0;:</translation>
    </message>
    <message>
        <source>No exercise</source>
        <translation>Aucun exercice</translation>
    </message>
    <message>
        <source>Something to try, not checked</source>
        <translation>À essayer, sans vérification</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>Un nombre</translation>
    </message>
    <message>
        <source>A choice</source>
        <translation>Un choix</translation>
    </message>
    <message>
        <source>A field to find</source>
        <translation>Un champ à trouver</translation>
    </message>
    <message>
        <source>A goal to reach</source>
        <translation>Un but à atteindre</translation>
    </message>
    <message>
        <source>Question:</source>
        <translation>Question&#xa0;:</translation>
    </message>
    <message>
        <source>Type Question</source>
        <translation>Saisir la question</translation>
    </message>
    <message>
        <source>Hint:</source>
        <translation>Indice&#xa0;:</translation>
    </message>
    <message>
        <source>Type Hint</source>
        <translation>Saisir l’indice</translation>
    </message>
    <message>
        <source>Feedback:</source>
        <translation>Explication&#xa0;:</translation>
    </message>
    <message>
        <source>Type Feedback</source>
        <translation>Saisir l’explication</translation>
    </message>
    <message>
        <source>Change Exercise</source>
        <translation>Modifier l’exercice</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Réponse&#xa0;:</translation>
    </message>
    <message>
        <source>It counts:</source>
        <translation>Elle compte&#xa0;:</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>Autre chose</translation>
    </message>
    <message>
        <source>The segments</source>
        <translation>Les segments</translation>
    </message>
    <message>
        <source>The characters</source>
        <translation>Les caractères</translation>
    </message>
    <message>
        <source>The selected bits</source>
        <translation>Les bits sélectionnés</translation>
    </message>
    <message>
        <source>The selected octets</source>
        <translation>Les octets sélectionnés</translation>
    </message>
    <message>
        <source>The selected field’s value</source>
        <translation>La valeur du champ sélectionné</translation>
    </message>
    <message>
        <source>You are told if the message does not give this answer.</source>
        <translation>Vous êtes averti si le message ne donne pas cette réponse.</translation>
    </message>
    <message>
        <source>Choices:</source>
        <translation>Choix&#xa0;:</translation>
    </message>
    <message>
        <source>One on each line</source>
        <translation>Un par ligne</translation>
    </message>
    <message>
        <source>Most segments:</source>
        <translation>Segments max.&#xa0;:</translation>
    </message>
    <message>
        <source>Alphabet:</source>
        <translation>Alphabet&#xa0;:</translation>
    </message>
    <message>
        <source>Text contains:</source>
        <translation>Le texte contient&#xa0;:</translation>
    </message>
    <message>
        <source>No error and no warning</source>
        <translation>Ni erreur ni avertissement</translation>
    </message>
    <message>
        <source>Has the field:</source>
        <translation>A le champ&#xa0;:</translation>
    </message>
    <message>
        <source>At least:</source>
        <translation>Au moins&#xa0;:</translation>
    </message>
    <message>
        <source>At most:</source>
        <translation>Au plus&#xa0;:</translation>
    </message>
</context>
<context>
    <name>Log</name>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Complet</translation>
    </message>
    <message>
        <source>Parts missing</source>
        <translation>Incomplet</translation>
    </message>
    <message>
        <source>Faulty</source>
        <translation>Incorrect</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Refusé</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Still trying</source>
        <translation>En cours</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Accepté</translation>
    </message>
    <message>
        <source>Partly delivered</source>
        <translation>Remis en partie</translation>
    </message>
    <message>
        <source>Unconfirmed</source>
        <translation>Non confirmé</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Remis</translation>
    </message>
    <message>
        <source>Packet capture</source>
        <translation>Capture de paquets</translation>
    </message>
    <message>
        <source>Gammu backup</source>
        <translation>Sauvegarde Gammu</translation>
    </message>
    <message>
        <source>Raw octets</source>
        <translation>Octets bruts</translation>
    </message>
    <message>
        <source>Kannel’s access log, with the PDUs rebuilt from its fields</source>
        <translation>Journal d’accès de Kannel, avec les PDU reconstituées d’après ses champs</translation>
    </message>
    <message>
        <source>Trace of a modem’s port (ModemManager, oFono, Gammu)</source>
        <translation>Trace du port d’un modem (ModemManager, oFono, Gammu)</translation>
    </message>
    <message>
        <source>Modem log</source>
        <translation>Journal de modem</translation>
    </message>
    <message>
        <source>Text with Nokia’s //SCK header</source>
        <translation>Texte avec l’en-tête //SCK de Nokia</translation>
    </message>
    <message>
        <source>Dump with offsets</source>
        <translation>Vidage avec adresses</translation>
    </message>
    <message>
        <source>Hex wrapped over several lines</source>
        <translation>Hexadécimal réparti sur plusieurs lignes</translation>
    </message>
    <message>
        <source>Hex, one PDU a line</source>
        <translation>Hexadécimal, une PDU par ligne</translation>
    </message>
    <message>
        <source>Values in JSON</source>
        <translation>Valeurs en JSON</translation>
    </message>
    <message>
        <source>Column of CSV</source>
        <translation>Colonne de CSV</translation>
    </message>
    <message>
        <source>Array of numbers</source>
        <translation>Tableau de nombres</translation>
    </message>
    <message>
        <source>String with escapes</source>
        <translation>Chaîne avec séquences d’échappement</translation>
    </message>
    <message>
        <source>Hex among other text</source>
        <translation>Hexadécimal au milieu d’autre texte</translation>
    </message>
    <message>
        <source>Base64</source>
        <translation>Base64</translation>
    </message>
    <message>
        <source>SIM record</source>
        <translation>Enregistrement de SIM</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1&#xa0;; %2</translation>
    </message>
    <message>
        <source>Garbled</source>
        <translation>Brouillé</translation>
    </message>
</context>
<context>
    <name>Melody</name>
    <message>
        <source>Only the first %1 of the %2 notes and rests are kept</source>
        <translation>Seuls les %1 premiers des %2 notes et silences sont conservés</translation>
    </message>
    <message numerus="yes">
        <source>Not even the first note fits in %n segment(s)</source>
        <translation>
            <numerusform>Même la première note ne tient pas dans %n segment</numerusform>
            <numerusform>Même la première note ne tient pas dans %n segments</numerusform>
        </translation>
    </message>
    <message>
        <source>A note would leave octaves 0 to 8, so nothing was moved</source>
        <translation>Une note sortirait des octaves 0 à 8&#xa0;: rien n’a été déplacé</translation>
    </message>
    <message>
        <source>This is not an eMelody: it has no MELODY line with notes</source>
        <translation>Ce n’est pas une eMelody&#xa0;: il n’y a pas de ligne MELODY avec des notes</translation>
    </message>
    <message>
        <source>Expected %1, but found %2</source>
        <translation>Attendu&#xa0;: %1&#xa0;; trouvé&#xa0;: %2</translation>
    </message>
    <message>
        <source>This text is not part of the melody and is left out</source>
        <translation>Ce texte ne fait pas partie de la mélodie&#xa0;; il est omis</translation>
    </message>
    <message>
        <source>eMelody gives no tempo or pitch: a short note is taken as 0.25 s, a long one as 0.5 s, and “a” as 880 Hz</source>
        <translation>eMelody ne donne ni tempo ni hauteur&#xa0;: une note brève est comptée pour 0,25 s, une longue pour 0,5 s, et «&#xa0;a&#xa0;» pour 880 Hz</translation>
    </message>
    <message>
        <source>a note letter from a to g</source>
        <translation>une lettre de note de a à g</translation>
    </message>
    <message>
        <source>This is not an iMelody: it has no MELODY line</source>
        <translation>Ce n’est pas une iMelody&#xa0;: il n’y a pas de ligne MELODY</translation>
    </message>
    <message>
        <source>The MELODY line is empty</source>
        <translation>La ligne MELODY est vide</translation>
    </message>
    <message>
        <source>%1 must be %2</source>
        <translation>%1 doit être %2</translation>
    </message>
    <message>
        <source>%1 is given twice, with different values</source>
        <translation>%1 figure deux fois, avec des valeurs différentes</translation>
    </message>
    <message>
        <source>The loudest volume is V15</source>
        <translation>Le volume maximal est V15</translation>
    </message>
    <message>
        <source>A repeat cannot start inside another</source>
        <translation>Une reprise ne peut pas commencer dans une autre</translation>
    </message>
    <message>
        <source>This repeat is never closed, so it plays once</source>
        <translation>Cette reprise n’est jamais fermée&#xa0;: elle est jouée une seule fois</translation>
    </message>
    <message>
        <source>a length from 0 to 5</source>
        <translation>une durée de 0 à 5</translation>
    </message>
    <message>
        <source>“@” and the number of passes</source>
        <translation>«&#xa0;@&#xa0;» et le nombre de passages</translation>
    </message>
    <message>
        <source>the number of passes</source>
        <translation>le nombre de passages</translation>
    </message>
    <message>
        <source>“)”</source>
        <translation>«&#xa0;)&#xa0;»</translation>
    </message>
    <message>
        <source>a volume from 0 to 15, “+” or “-”</source>
        <translation>un volume de 0 à 15, «&#xa0;+&#xa0;» ou «&#xa0;-&#xa0;»</translation>
    </message>
    <message>
        <source>an octave from 0 to 8</source>
        <translation>une octave de 0 à 8</translation>
    </message>
    <message>
        <source>a note, a rest, a volume or a switch</source>
        <translation>une note, un silence, un volume ou une commutation</translation>
    </message>
    <message>
        <source>followed by IMELODY</source>
        <translation>suivi de IMELODY</translation>
    </message>
    <message>
        <source>a number from 25 to 900</source>
        <translation>un nombre de 25 à 900</translation>
    </message>
    <message>
        <source>S0, S1 or S2</source>
        <translation>S0, S1 ou S2</translation>
    </message>
    <message>
        <source>from V0 to V15</source>
        <translation>compris entre V0 et V15</translation>
    </message>
    <message numerus="yes">
        <source>A piece of %n octet(s) has no room for the header of the melody and a note</source>
        <translation>
            <numerusform>Un fragment de %n octet ne peut pas contenir l’en-tête de la mélodie et une note</numerusform>
            <numerusform>Un fragment de %n octets ne peut pas contenir l’en-tête de la mélodie et une note</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>An endless repeat cannot be split, and this one does not fit in %n octet(s)</source>
        <translation>
            <numerusform>Une reprise sans fin est indivisible, et celle-ci ne tient pas dans %n octet</numerusform>
            <numerusform>Une reprise sans fin est indivisible, et celle-ci ne tient pas dans %n octets</numerusform>
        </translation>
    </message>
    <message>
        <source>The %1 line of the melody does not fit and is left out</source>
        <translation>La ligne %1 de la mélodie ne tient pas&#xa0;; elle est omise</translation>
    </message>
    <message>
        <source>This is not RTTTL, which has the form name:controls:notes</source>
        <translation>Ce n’est pas du RTTTL, dont la forme est nom:réglages:notes</translation>
    </message>
    <message>
        <source>There is more than one tune here; give each a file of its own</source>
        <translation>Il y a ici plusieurs mélodies&#xa0;; mettez chacune dans son propre fichier</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 n’est pas %2</translation>
    </message>
    <message>
        <source>This control is unknown and has no effect</source>
        <translation>Ce réglage est inconnu et sans effet</translation>
    </message>
    <message numerus="yes">
        <source>iMelody has one tempo and few lengths, so the nearest is taken for %n note(s)</source>
        <translation>
            <numerusform>iMelody a un seul tempo et peu de durées&#xa0;: la plus proche est prise pour %n note</numerusform>
            <numerusform>iMelody a un seul tempo et peu de durées&#xa0;: la plus proche est prise pour %n notes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) below the range of iMelody went up an octave</source>
        <translation>
            <numerusform>%n note trop grave pour iMelody a été montée d’une octave</numerusform>
            <numerusform>%n notes trop graves pour iMelody ont été montées d’une octave</numerusform>
        </translation>
    </message>
    <message>
        <source>iMelody has one style, so the tune keeps its first</source>
        <translation>iMelody n’a qu’un style&#xa0;: la mélodie garde le premier</translation>
    </message>
    <message>
        <source>a duration of 1, 2, 4, 8, 16, 32 or 64</source>
        <translation>une durée de 1, 2, 4, 8, 16, 32 ou 64</translation>
    </message>
    <message>
        <source>an octave from 0 to 9</source>
        <translation>une octave de 0 à 9</translation>
    </message>
    <message>
        <source>a note</source>
        <translation>une note</translation>
    </message>
    <message>
        <source>a comma</source>
        <translation>une virgule</translation>
    </message>
    <message>
        <source>a tempo from 1 to 9999</source>
        <translation>un tempo de 1 à 9999</translation>
    </message>
    <message>
        <source>a number of repeats from 0 to 15</source>
        <translation>un nombre de reprises de 0 à 15</translation>
    </message>
    <message>
        <source>the style N, C or S</source>
        <translation>le style N, C ou S</translation>
    </message>
    <message>
        <source>a note letter from a to h, or p</source>
        <translation>une lettre de note de a à h, ou p</translation>
    </message>
    <message>
        <source>The melody has no notes</source>
        <translation>La mélodie n’a aucune note</translation>
    </message>
    <message>
        <source>This format has no place for %1</source>
        <translation>Ce format ne prévoit pas %1</translation>
    </message>
    <message>
        <source>The name becomes “%1”: it may have ten characters, and no colon or comma</source>
        <translation>Le nom devient «&#xa0;%1&#xa0;»&#xa0;: il admet dix caractères, sans deux-points ni virgule</translation>
    </message>
    <message numerus="yes">
        <source>The tune goes up %n octave(s) to fit octaves 4 to 7</source>
        <translation>
            <numerusform>La mélodie monte de %n octave pour tenir dans les octaves 4 à 7</numerusform>
            <numerusform>La mélodie monte de %n octaves pour tenir dans les octaves 4 à 7</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The tune goes down %n octave(s) to fit octaves 4 to 7</source>
        <translation>
            <numerusform>La mélodie descend de %n octave pour tenir dans les octaves 4 à 7</numerusform>
            <numerusform>La mélodie descend de %n octaves pour tenir dans les octaves 4 à 7</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) outside octaves 4 to 7 moved to the nearest of them</source>
        <translation>
            <numerusform>%n note hors des octaves 4 à 7 a été ramenée à la plus proche d’entre elles</numerusform>
            <numerusform>%n notes hors des octaves 4 à 7 ont été ramenées à la plus proche d’entre elles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>RTTTL has no triplets or double dots, so a near length is taken for %n note(s)</source>
        <translation>
            <numerusform>RTTTL n’a ni triolets ni doubles points&#xa0;: une durée voisine est prise pour %n note</numerusform>
            <numerusform>RTTTL n’a ni triolets ni doubles points&#xa0;: une durée voisine est prise pour %n notes</numerusform>
        </translation>
    </message>
    <message>
        <source>the volume</source>
        <translation>le volume</translation>
    </message>
    <message>
        <source>the LED, vibration or backlight</source>
        <translation>la LED, le vibreur ou le rétroéclairage</translation>
    </message>
    <message>
        <source>the endless repeat, which plays once</source>
        <translation>la reprise sans fin, qui est jouée une seule fois</translation>
    </message>
    <message>
        <source>the composer</source>
        <translation>le compositeur</translation>
    </message>
    <message>
        <source>the style</source>
        <translation>le style</translation>
    </message>
    <message>
        <source>With its repeats written out, the melody passes the limit of %1 notes and commands</source>
        <translation>Une fois ses reprises développées, la mélodie dépasse la limite de %1 notes et commandes</translation>
    </message>
    <message>
        <source>nothing more</source>
        <translation>plus rien</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the octet 0x%1</source>
        <translation>l’octet 0x%1</translation>
    </message>
    <message>
        <source>The text has more lines than the limit of %1</source>
        <translation>Le texte dépasse la limite de %1 lignes</translation>
    </message>
    <message>
        <source>This part is left out. %1</source>
        <translation>Cette partie est omise. %1</translation>
    </message>
    <message>
        <source>A repeat cannot hold another, so the pasted one is written out</source>
        <translation>Une reprise ne peut pas en contenir une autre&#xa0;; celle qui est collée est donc écrite en entier</translation>
    </message>
    <message>
        <source>A repeat cannot hold another, so the endless one is pasted as one pass</source>
        <translation>Une reprise ne peut pas en contenir une autre&#xa0;; la reprise sans fin est donc collée une seule fois</translation>
    </message>
    <message>
        <source>The clipboard holds no iMelody, eMelody or RTTTL</source>
        <translation>Le presse-papiers ne contient ni iMelody, ni eMelody, ni RTTTL</translation>
    </message>
    <message>
        <source>A pasted melody may have at most %1 characters, and as many notes</source>
        <translation>Une mélodie collée peut avoir au plus %1 caractères, et autant de notes</translation>
    </message>
    <message>
        <source>The pasted notes were at %1 bpm, and now play at this melody&apos;s %2 bpm</source>
        <translation>Les notes collées étaient à %1 bpm, et sont maintenant jouées aux %2 bpm de cette mélodie</translation>
    </message>
</context>
<context>
    <name>MessageModel</name>
    <message>
        <source>Broadcast</source>
        <translation>Diffusion</translation>
    </message>
</context>
<context>
    <name>Midi</name>
    <message numerus="yes">
        <source>Running status would save %n octet(s)</source>
        <translation>
            <numerusform>Le running status économiserait %n octet</numerusform>
            <numerusform>Le running status économiserait %n octets</numerusform>
        </translation>
    </message>
    <message>
        <source>The file would be smaller as type %1</source>
        <translation>Le fichier serait plus petit en type %1</translation>
    </message>
    <message>
        <source>A track holds more than one channel</source>
        <translation>Une piste contient plusieurs canaux</translation>
    </message>
    <message>
        <source>Channel %1 changes its instrument</source>
        <translation>Le canal %1 change d’instrument</translation>
    </message>
    <message numerus="yes">
        <source>The tempo changes %n time(s); it should be set once</source>
        <translation>
            <numerusform>Le tempo change %n fois&#xa0;; il ne devrait être fixé qu’une fois</numerusform>
            <numerusform>Le tempo change %n fois&#xa0;; il ne devrait être fixé qu’une fois</numerusform>
        </translation>
    </message>
    <message>
        <source>Time is counted in SMPTE frames; it should be in beats</source>
        <translation>Le temps est compté en images SMPTE&#xa0;; il devrait l’être en battements</translation>
    </message>
    <message numerus="yes">
        <source>%n message(s) set controllers that a handset need not have</source>
        <translation>
            <numerusform>%n message règle des contrôleurs qu’un téléphone n’est pas tenu d’avoir</numerusform>
            <numerusform>%n messages règlent des contrôleurs qu’un téléphone n’est pas tenu d’avoir</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n meta event(s), such as names and lyrics, only take room</source>
        <translation>
            <numerusform>%n méta-événement, tel qu’un nom ou des paroles, ne fait qu’occuper de la place</numerusform>
            <numerusform>%n méta-événements, tels que noms et paroles, ne font qu’occuper de la place</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may ignore channel pressure (%n message(s))</source>
        <translation>
            <numerusform>Un téléphone peut ignorer la pression de canal (%n message)</numerusform>
            <numerusform>Un téléphone peut ignorer la pression de canal (%n messages)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may ignore pitch bend (%n message(s))</source>
        <translation>
            <numerusform>Un téléphone peut ignorer le pitch bend (%n message)</numerusform>
            <numerusform>Un téléphone peut ignorer le pitch bend (%n messages)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may ignore stereo pan (%n message(s))</source>
        <translation>
            <numerusform>Un téléphone peut ignorer le panoramique (%n message)</numerusform>
            <numerusform>Un téléphone peut ignorer le panoramique (%n messages)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may ignore master volume (%n message(s))</source>
        <translation>
            <numerusform>Un téléphone peut ignorer le volume général (%n message)</numerusform>
            <numerusform>Un téléphone peut ignorer le volume général (%n messages)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may not keep times finer than 5 ms, which %n note(s) rely on</source>
        <translation>
            <numerusform>Un téléphone risque de ne pas respecter une précision plus fine que 5 ms, dont dépend %n note</numerusform>
            <numerusform>Un téléphone risque de ne pas respecter une précision plus fine que 5 ms, dont dépendent %n notes</numerusform>
        </translation>
    </message>
    <message>
        <source>The first channel of the MIP message needs %1 voices; it should need no more than 6</source>
        <translation>Le premier canal du message MIP demande %1 voix&#xa0;; il ne devrait pas en demander plus de 6</translation>
    </message>
    <message>
        <source>Channel %1 plays drums, which a handset may only do on channel 10</source>
        <translation>Le canal %1 joue de la batterie, ce qu’un téléphone risque de ne faire que sur le canal 10</translation>
    </message>
    <message>
        <source>Notes play before the MIP message, or after a reset has cancelled it</source>
        <translation>Des notes sont jouées avant le message MIP, ou après son annulation par une réinitialisation</translation>
    </message>
    <message>
        <source>No MIP message lists these channels, so they are never heard: %1</source>
        <translation>Aucun message MIP ne liste ces canaux, qu’on n’entend donc jamais&#xa0;: %1</translation>
    </message>
    <message>
        <source>Up to channel %1 the MIP message asks for %2 voices where %3 are used, so notes may be cut</source>
        <translation>Jusqu’au canal %1, le message MIP demande %2 voix alors que %3 sont utilisées&#xa0;: des notes risquent d’être coupées</translation>
    </message>
    <message numerus="yes">
        <source>Not even the first note fits in %n segment(s)</source>
        <translation>
            <numerusform>Même la première note ne tient pas dans %n segment</numerusform>
            <numerusform>Même la première note ne tient pas dans %n segments</numerusform>
        </translation>
    </message>
    <message>
        <source>Only %1 of the %2 seconds are kept</source>
        <translation>Seules %1 des %2 secondes sont conservées</translation>
    </message>
    <message>
        <source>These channels are left out: %1</source>
        <translation>Ces canaux sont omis&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>An endless repeat is played %n time(s)</source>
        <translation>
            <numerusform>Une reprise sans fin est jouée %n fois</numerusform>
            <numerusform>Une reprise sans fin est jouée %n fois</numerusform>
        </translation>
    </message>
    <message>
        <source>MIDI cannot switch the LED or the backlight, so that is left out</source>
        <translation>Le MIDI ne peut commander ni la LED ni le rétroéclairage&#xa0;: ces commandes sont omises</translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) above the range of MIDI went down an octave</source>
        <translation>
            <numerusform>%n note trop aiguë pour le MIDI a été descendue d’une octave</numerusform>
            <numerusform>%n notes trop aiguës pour le MIDI ont été descendues d’une octave</numerusform>
        </translation>
    </message>
    <message>
        <source>The MIP message is not valid, so it has no effect: %1</source>
        <translation>Le message MIP n’est pas valide et reste sans effet&#xa0;: %1</translation>
    </message>
    <message>
        <source>there is no channel %1</source>
        <translation>il n’y a pas de canal %1</translation>
    </message>
    <message>
        <source>channel %1 is listed twice</source>
        <translation>le canal %1 est listé deux fois</translation>
    </message>
    <message>
        <source>the value of channel %1 is not from 1 to 127</source>
        <translation>la valeur du canal %1 n’est pas comprise entre 1 et 127</translation>
    </message>
    <message>
        <source>the value of channel %1 is below the one before</source>
        <translation>la valeur du canal %1 est inférieure à la précédente</translation>
    </message>
    <message>
        <source>it does not hold pairs of a channel and a value</source>
        <translation>il ne contient pas des paires canal-valeur</translation>
    </message>
    <message>
        <source>Reduced from %1 to %2 octets with every note kept: %3 saved on texts and other meta events, %4 on messages that are not heard, %5 by running status and the layout of tracks</source>
        <translation>Réduit de %1 à %2 octets sans perte de note&#xa0;: %3 gagnés sur les textes et autres méta-événements, %4 sur les messages inaudibles, %5 grâce au running status et à l’agencement des pistes</translation>
    </message>
    <message numerus="yes">
        <source>The music is longer than the limit of %n hour(s)</source>
        <translation>
            <numerusform>La musique dépasse la limite de %n heure</numerusform>
            <numerusform>La musique dépasse la limite de %n heures</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not a MIDI file, which starts with “MThd”</source>
        <translation>Ce n’est pas un fichier MIDI, qui commencerait par «&#xa0;MThd&#xa0;»</translation>
    </message>
    <message>
        <source>The MIDI data ends in the middle of %1</source>
        <translation>Les données MIDI s’interrompent dans %1</translation>
    </message>
    <message>
        <source>This MIDI file is of type %1; only types 0 and 1 can be used</source>
        <translation>Ce fichier MIDI est de type %1&#xa0;; seuls les types 0 et 1 sont utilisables</translation>
    </message>
    <message>
        <source>Expected %1, but found 0x%2</source>
        <translation>Attendu&#xa0;: %1&#xa0;; trouvé&#xa0;: 0x%2</translation>
    </message>
    <message>
        <source>The MIDI file has no track</source>
        <translation>Le fichier MIDI n’a aucune piste</translation>
    </message>
    <message>
        <source>The MIDI file has more than the limit of %1 %2</source>
        <translation>Le fichier MIDI dépasse la limite de %1 %2</translation>
    </message>
    <message numerus="yes">
        <source>The header promises %n track(s), but the file has %1</source>
        <translation>
            <numerusform>L’en-tête annonce %n piste, mais le fichier en a %1</numerusform>
            <numerusform>L’en-tête annonce %n pistes, mais le fichier en a %1</numerusform>
        </translation>
    </message>
    <message>
        <source>A file of type 0 has one track; these %1 are played together</source>
        <translation>Un fichier de type 0 n’a qu’une piste&#xa0;; ces %1 pistes sont jouées ensemble</translation>
    </message>
    <message>
        <source>This track has no End of Track event</source>
        <translation>Cette piste n’a pas d’événement de fin de piste</translation>
    </message>
    <message>
        <source>This track is shorter than its length says</source>
        <translation>Cette piste est plus courte que sa longueur ne l’indique</translation>
    </message>
    <message>
        <source>This System Exclusive message lacks its final F7</source>
        <translation>Il manque le F7 final de ce message System Exclusive</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s) that belong to no track are left out</source>
        <translation>
            <numerusform>%n octet n’appartenant à aucune piste est omis</numerusform>
            <numerusform>%n octets n’appartenant à aucune piste sont omis</numerusform>
        </translation>
    </message>
    <message>
        <source>an event</source>
        <translation>un événement</translation>
    </message>
    <message>
        <source>a data byte, below 0x80</source>
        <translation>un octet de données, inférieur à 0x80</translation>
    </message>
    <message>
        <source>a number of at most four octets</source>
        <translation>un nombre de quatre octets au plus</translation>
    </message>
    <message>
        <source>events</source>
        <translation>événements</translation>
    </message>
    <message>
        <source>ticks</source>
        <translation>ticks</translation>
    </message>
    <message>
        <source>the status byte of an event</source>
        <translation>l’octet de statut d’un événement</translation>
    </message>
    <message>
        <source>a tempo of three octets, above zero</source>
        <translation>un tempo de trois octets, supérieur à zéro</translation>
    </message>
    <message>
        <source>24, 25, 29 or 30 frames a second</source>
        <translation>24, 25, 29 ou 30 images par seconde</translation>
    </message>
    <message>
        <source>a number of ticks above zero</source>
        <translation>un nombre de ticks supérieur à zéro</translation>
    </message>
    <message>
        <source>a track</source>
        <translation>une piste</translation>
    </message>
    <message>
        <source>tracks</source>
        <translation>pistes</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>notes</translation>
    </message>
    <message>
        <source>the header</source>
        <translation>l’en-tête</translation>
    </message>
    <message>
        <source>a header length of 6</source>
        <translation>une longueur d’en-tête de 6</translation>
    </message>
    <message>
        <source>The MIDI file has no notes that a melody could be made of</source>
        <translation>Le fichier MIDI n’a aucune note dont tirer une mélodie</translation>
    </message>
    <message>
        <source>Channel %1 has no notes; these have: %2</source>
        <translation>Le canal %1 n’a pas de notes&#xa0;; ceux-ci en ont&#xa0;: %2</translation>
    </message>
    <message>
        <source>Channel %1 (%2) has no pitches to make a melody of</source>
        <translation>Le canal %1 (%2) n’a pas de hauteurs dont tirer une mélodie</translation>
    </message>
    <message>
        <source>The melody is the top voice of channel %1 (%2): %3 of the file&apos;s %4 notes, at one volume and in the lengths that iMelody has</source>
        <translation>La mélodie est la voix supérieure du canal %1 (%2)&#xa0;: %3 des %4 notes du fichier, à volume unique et avec les durées d’iMelody</translation>
    </message>
    <message>
        <source>iMelody has one tempo, so the changes of tempo are evened out</source>
        <translation>iMelody n’a qu’un tempo&#xa0;: les changements de tempo sont lissés</translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) below the range of iMelody went up by octaves</source>
        <translation>
            <numerusform>%n note trop grave pour iMelody a été montée d’une ou plusieurs octaves</numerusform>
            <numerusform>%n notes trop graves pour iMelody ont été montées d’une ou plusieurs octaves</numerusform>
        </translation>
    </message>
    <message>
        <source>No note is left. Keep a channel, or a longer time</source>
        <translation>Il ne reste aucune note. Gardez un canal ou une durée plus longue</translation>
    </message>
    <message>
        <source>There is no MIP message, so a handset short of voices cuts notes on any channel</source>
        <translation>Il n’y a pas de message MIP&#xa0;: un téléphone à court de voix coupe des notes sur n’importe quel canal</translation>
    </message>
    <message>
        <source>The rest of this track is left out. %1</source>
        <translation>Le reste de cette piste est omis. %1</translation>
    </message>
    <message>
        <source>This track’s system messages are left out. %1</source>
        <translation>Les messages système de cette piste sont omis. %1</translation>
    </message>
</context>
<context>
    <name>Modem</name>
    <message>
        <source>the number is not assigned</source>
        <translation>le numéro n’est pas attribué</translation>
    </message>
    <message>
        <source>the operator bars it</source>
        <translation>l’opérateur l’interdit</translation>
    </message>
    <message>
        <source>calls are barred</source>
        <translation>les appels sont interdits</translation>
    </message>
    <message>
        <source>the network rejected the message</source>
        <translation>le réseau a rejeté le message</translation>
    </message>
    <message>
        <source>the destination is out of service</source>
        <translation>la destination est hors service</translation>
    </message>
    <message>
        <source>the subscriber is not identified</source>
        <translation>l’abonné n’est pas identifié</translation>
    </message>
    <message>
        <source>the network rejected the facility</source>
        <translation>le réseau a refusé la fonction</translation>
    </message>
    <message>
        <source>the subscriber is unknown</source>
        <translation>l’abonné est inconnu</translation>
    </message>
    <message>
        <source>the network is out of order</source>
        <translation>le réseau est en dérangement</translation>
    </message>
    <message>
        <source>the network has failed for now</source>
        <translation>le réseau est momentanément en panne</translation>
    </message>
    <message>
        <source>the network is congested</source>
        <translation>le réseau est encombré</translation>
    </message>
    <message>
        <source>the network lacks resources</source>
        <translation>le réseau manque de ressources</translation>
    </message>
    <message>
        <source>the subscription does not include SMS</source>
        <translation>l’abonnement n’inclut pas les SMS</translation>
    </message>
    <message>
        <source>the network does not have the facility</source>
        <translation>le réseau n’offre pas cette fonction</translation>
    </message>
    <message>
        <source>the transfer’s reference is not valid</source>
        <translation>la référence du transfert n’est pas valide</translation>
    </message>
    <message>
        <source>the network found the message invalid</source>
        <translation>le réseau a jugé le message non valide</translation>
    </message>
    <message>
        <source>mandatory information is not valid</source>
        <translation>une information obligatoire n’est pas valide</translation>
    </message>
    <message>
        <source>the network does not know the message type</source>
        <translation>le réseau ne connaît pas le type de message</translation>
    </message>
    <message>
        <source>the message does not fit the protocol’s state</source>
        <translation>le message est incompatible avec l’état du protocole</translation>
    </message>
    <message>
        <source>the network does not know an information element</source>
        <translation>un élément d’information est inconnu du réseau</translation>
    </message>
    <message>
        <source>a protocol error</source>
        <translation>une erreur de protocole</translation>
    </message>
    <message>
        <source>a failure between networks</source>
        <translation>une défaillance entre réseaux</translation>
    </message>
    <message>
        <source>the modem has failed</source>
        <translation>le modem est en panne</translation>
    </message>
    <message>
        <source>the modem’s SMS service is reserved</source>
        <translation>le service SMS du modem est réservé</translation>
    </message>
    <message>
        <source>the operation is not allowed</source>
        <translation>l’opération n’est pas autorisée</translation>
    </message>
    <message>
        <source>the operation is not supported</source>
        <translation>l’opération n’est pas prise en charge</translation>
    </message>
    <message>
        <source>the modem finds the PDU invalid</source>
        <translation>le modem juge le PDU non valide</translation>
    </message>
    <message>
        <source>a parameter of text mode is not valid</source>
        <translation>un paramètre du mode texte n’est pas valide</translation>
    </message>
    <message>
        <source>there is no SIM</source>
        <translation>il n’y a pas de SIM</translation>
    </message>
    <message>
        <source>the SIM needs its PIN</source>
        <translation>la SIM demande son code PIN</translation>
    </message>
    <message>
        <source>the phone needs its PH-SIM PIN</source>
        <translation>le téléphone demande son code PIN PH-SIM</translation>
    </message>
    <message>
        <source>the SIM has failed</source>
        <translation>la SIM est en panne</translation>
    </message>
    <message>
        <source>the SIM is busy</source>
        <translation>la SIM est occupée</translation>
    </message>
    <message>
        <source>the SIM is the wrong one</source>
        <translation>ce n’est pas la bonne SIM</translation>
    </message>
    <message>
        <source>the SIM needs its PUK</source>
        <translation>la SIM demande son code PUK</translation>
    </message>
    <message>
        <source>the SIM needs its PIN2</source>
        <translation>la SIM demande son code PIN2</translation>
    </message>
    <message>
        <source>the SIM needs its PUK2</source>
        <translation>la SIM demande son code PUK2</translation>
    </message>
    <message>
        <source>the memory has failed</source>
        <translation>la mémoire est en panne</translation>
    </message>
    <message>
        <source>the memory index is not valid</source>
        <translation>l’indice de mémoire n’est pas valide</translation>
    </message>
    <message>
        <source>the memory is full</source>
        <translation>la mémoire est pleine</translation>
    </message>
    <message>
        <source>no service centre’s address is set</source>
        <translation>aucune adresse de centre SMS n’est définie</translation>
    </message>
    <message>
        <source>there is no network</source>
        <translation>il n’y a pas de réseau</translation>
    </message>
    <message>
        <source>the network did not answer in time</source>
        <translation>le réseau n’a pas répondu à temps</translation>
    </message>
    <message>
        <source>no acknowledgement was expected</source>
        <translation>aucun acquittement n’était attendu</translation>
    </message>
    <message>
        <source>the modem does not know why</source>
        <translation>le modem en ignore la raison</translation>
    </message>
    <message>
        <source>see the modem’s manual for this code</source>
        <translation>voir ce code dans le manuel du modem</translation>
    </message>
    <message>
        <source>it gives no reason</source>
        <translation>aucune raison n’est donnée</translation>
    </message>
    <message>
        <source>the network has failed</source>
        <translation>le réseau est en panne</translation>
    </message>
    <message>
        <source>the receiver’s memory is full, or the network is congested</source>
        <translation>la mémoire du destinataire est pleine, ou le réseau est encombré</translation>
    </message>
</context>
<context>
    <name>NoteList</name>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Ligne %1, colonne %2&#xa0;: %3</translation>
    </message>
</context>
<context>
    <name>Object</name>
    <message>
        <source>header element</source>
        <translation>élément d’en-tête</translation>
    </message>
    <message>
        <source>compressed stream</source>
        <translation>flux compressé</translation>
    </message>
    <message>
        <source>Contact: %1</source>
        <translation>Contact&#xa0;: %1</translation>
    </message>
    <message>
        <source>Event: %1</source>
        <translation>Événement&#xa0;: %1</translation>
    </message>
    <message>
        <source>To-do: %1</source>
        <translation>Tâche&#xa0;: %1</translation>
    </message>
    <message>
        <source>picture</source>
        <translation>image</translation>
    </message>
    <message>
        <source>animation</source>
        <translation>animation</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>son</translation>
    </message>
    <message>
        <source>melody</source>
        <translation>mélodie</translation>
    </message>
    <message>
        <source>MIDI tune</source>
        <translation>morceau MIDI</translation>
    </message>
    <message>
        <source>contact card</source>
        <translation>fiche de contact</translation>
    </message>
    <message>
        <source>calendar entry</source>
        <translation>entrée d’agenda</translation>
    </message>
    <message>
        <source>drawing</source>
        <translation>dessin</translation>
    </message>
    <message>
        <source>link</source>
        <translation>lien</translation>
    </message>
    <message>
        <source>object</source>
        <translation>objet</translation>
    </message>
    <message>
        <source>data</source>
        <translation>données</translation>
    </message>
    <message>
        <source>Picture, %1×%2, %3</source>
        <translation>Image, %1×%2, %3</translation>
    </message>
    <message numerus="yes">
        <source>Animation, %1×%2, %3, %n frame(s)</source>
        <translation>
            <numerusform>Animation, %1×%2, %3, %n image</numerusform>
            <numerusform>Animation, %1×%2, %3, %n images</numerusform>
        </translation>
    </message>
    <message>
        <source>Sound: %1</source>
        <translation>Son&#xa0;: %1</translation>
    </message>
    <message>
        <source>Animation: %1</source>
        <translation>Animation&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>Melody, %n octet(s)</source>
        <translation>
            <numerusform>Mélodie, %n octet</numerusform>
            <numerusform>Mélodie, %n octets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>MIDI tune, %n octet(s)</source>
        <translation>
            <numerusform>Morceau MIDI, %n octet</numerusform>
            <numerusform>Morceau MIDI, %n octets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Contact card, %n octet(s)</source>
        <translation>
            <numerusform>Fiche de contact, %n octet</numerusform>
            <numerusform>Fiche de contact, %n octets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Calendar entry, %n octet(s)</source>
        <translation>
            <numerusform>Entrée d’agenda, %n octet</numerusform>
            <numerusform>Entrée d’agenda, %n octets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Character-size drawing, %n octet(s)</source>
        <translation>
            <numerusform>Dessin de taille caractère, %n octet</numerusform>
            <numerusform>Dessin de taille caractère, %n octets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Drawing, %n octet(s)</source>
        <translation>
            <numerusform>Dessin, %n octet</numerusform>
            <numerusform>Dessin, %n octets</numerusform>
        </translation>
    </message>
    <message>
        <source>Link to %1</source>
        <translation>Lien vers %1</translation>
    </message>
    <message numerus="yes">
        <source>Object of format %1, %n octet(s)</source>
        <translation>
            <numerusform>Objet de format %1, %n octet</numerusform>
            <numerusform>Objet de format %1, %n octets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Data, %n octet(s)</source>
        <translation>
            <numerusform>Données, %n octet</numerusform>
            <numerusform>Données, %n octets</numerusform>
        </translation>
    </message>
    <message>
        <source>black and white</source>
        <translation>noir et blanc</translation>
    </message>
    <message>
        <source>4 greys</source>
        <translation>4 gris</translation>
    </message>
    <message>
        <source>64 colours</source>
        <translation>64 couleurs</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>coupure</translation>
    </message>
    <message>
        <source>Cut: what follows starts a new segment</source>
        <translation>Coupure&#xa0;: la suite commence un nouveau segment</translation>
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
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Styles</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n octet(s) here</source>
        <translation>
            <numerusform>%1&#xa0;: %n octet ici</numerusform>
            <numerusform>%1&#xa0;: %n octets ici</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Packing</name>
    <message>
        <source>It takes the low 7 bits of octet %1 and leaves the top bit free.</source>
        <translation>Il prend les 7 bits bas de l’octet %1 et laisse libre le bit le plus haut.</translation>
    </message>
    <message>
        <source>“%1” needs two septets. First comes the escape, %2.</source>
        <translation>«&#xa0;%1&#xa0;» demande deux septets. D’abord vient l’échappement, %2.</translation>
    </message>
    <message>
        <source>After the escape, the septet %2 means “%1”.</source>
        <translation>Après l’échappement, le septet %2 signifie «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>UCS-2 needs no packing. “%1” is %2, and its high 8 bits go first, as octet %3.</source>
        <translation>L’UCS-2 se passe de compactage. «&#xa0;%1&#xa0;» vaut %2, et ses 8 bits hauts partent d’abord, dans l’octet %3.</translation>
    </message>
    <message>
        <source>The low 8 bits of “%1”, %2, follow as octet %3.</source>
        <translation>Les 8 bits bas de «&#xa0;%1&#xa0;», %2, suivent dans l’octet %3.</translation>
    </message>
    <message>
        <source>“%1” is %2, too large for 16 bits. It goes as a surrogate pair of 4 octets; octet %3 is one of them.</source>
        <translation>«&#xa0;%1&#xa0;» vaut %2, trop grand pour 16 bits. Il part en paire de substitution de 4 octets&#xa0;; l’octet %3 est l’un d’eux.</translation>
    </message>
    <message>
        <source>“%1” is the septet %2.</source>
        <translation>«&#xa0;%1&#xa0;» est le septet %2.</translation>
    </message>
    <message numerus="yes">
        <source>The header comes first and is not packed. It takes %n octet(s), up to octet %1.</source>
        <translation>
            <numerusform>L’en-tête vient d’abord et n’est pas compacté. Il prend %n octet, jusqu’à l’octet %1.</numerusform>
            <numerusform>L’en-tête vient d’abord et n’est pas compacté. Il prend %n octets, jusqu’à l’octet %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Text must start at a multiple of 7 bits, so the header is followed by %n fill bit(s).</source>
        <translation>
            <numerusform>Le texte doit commencer à un multiple de 7 bits&#xa0;: l’en-tête est donc suivi de %n bit de remplissage.</numerusform>
            <numerusform>Le texte doit commencer à un multiple de 7 bits&#xa0;: l’en-tête est donc suivi de %n bits de remplissage.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The text has ended, and octet %1 is left with %n spare bit(s).</source>
        <translation>
            <numerusform>Le texte est fini, et il reste %n bit inutilisé dans l’octet %1.</numerusform>
            <numerusform>Le texte est fini, et il reste %n bits inutilisés dans l’octet %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the user data length tells that they are no character.</source>
        <translation>Seule la longueur des données utilisateur indique qu’ils ne forment pas un caractère.</translation>
    </message>
    <message>
        <source>8-bit data needs no packing: hex %1 goes as it is, as octet %2.</source>
        <translation>Les données 8 bits se passent de compactage&#xa0;: hex %1 part tel quel, dans l’octet %2.</translation>
    </message>
    <message>
        <source>This is the first half of a character whose rest is not in this segment.</source>
        <translation>C’est la première moitié d’un caractère dont la suite n’est pas dans ce segment.</translation>
    </message>
    <message>
        <source>It fills the 7 free bits at the top of octet %1 exactly.</source>
        <translation>Il remplit exactement les 7 bits libres en haut de l’octet %1.</translation>
    </message>
    <message numerus="yes">
        <source>Its low end, %n bit(s), fills the free top of octet %1.</source>
        <translation>
            <numerusform>Sa partie basse, %n bit, remplit le haut libre de l’octet %1.</numerusform>
            <numerusform>Sa partie basse, %n bits, remplit le haut libre de l’octet %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Its high end, %n bit(s), goes to the bottom of octet %1.</source>
        <translation>
            <numerusform>Sa partie haute, %n bit, va en bas de l’octet %1.</numerusform>
            <numerusform>Sa partie haute, %n bits, va en bas de l’octet %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Paste</name>
    <message>
        <source>The paste leaves out %1.</source>
        <translation>Le collage omet %1.</translation>
    </message>
    <message>
        <source>In the paste, %1.</source>
        <translation>Dans le collage, %1.</translation>
    </message>
    <message>
        <source>The rich text is past the limit of %1 characters of HTML or 1000 levels, so only its plain text is pasted.</source>
        <translation>Le texte enrichi dépasse la limite de %1 caractères de HTML ou de 1000 niveaux&#xa0;; seul son texte brut est collé.</translation>
    </message>
    <message>
        <source>pictures; insert them from their files</source>
        <translation>les images&#xa0;; insérez-les depuis leurs fichiers</translation>
    </message>
    <message>
        <source>typefaces</source>
        <translation>les polices</translation>
    </message>
    <message>
        <source>superscript and subscript</source>
        <translation>les exposants et les indices</translation>
    </message>
    <message>
        <source>the styles, which this target lacks</source>
        <translation>les styles, que cette cible n’a pas</translation>
    </message>
    <message>
        <source>colours became the nearest of the 16 that EMS has</source>
        <translation>les couleurs sont devenues les plus proches des 16 de l’EMS</translation>
    </message>
    <message>
        <source>lists became lines of text</source>
        <translation>les listes sont devenues des lignes de texte</translation>
    </message>
    <message>
        <source>tables became lines of text</source>
        <translation>les tableaux sont devenus des lignes de texte</translation>
    </message>
    <message>
        <source>links became text</source>
        <translation>les liens sont devenus du texte</translation>
    </message>
</context>
<context>
    <name>PictureImport</name>
    <message numerus="yes">
        <source>The picture does not suit the target as it is, so it was fitted to %n segment(s).</source>
        <translation>
            <numerusform>L’image ne convient pas telle quelle à la cible&#xa0;; elle a été ajustée à %n segment.</numerusform>
            <numerusform>L’image ne convient pas telle quelle à la cible&#xa0;; elle a été ajustée à %n segments.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Place</name>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>colonne %1</translation>
    </message>
    <message>
        <source>byte %1</source>
        <translation>octet %1</translation>
    </message>
    <message>
        <source>position %1</source>
        <translation>position %1</translation>
    </message>
    <message>
        <source>segment %1</source>
        <translation>segment %1</translation>
    </message>
    <message>
        <source>octet %1 (bit %2)</source>
        <translation>octet %1 (bit %2)</translation>
    </message>
    <message>
        <source>packet %1</source>
        <translation>paquet %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>ligne %1 du tableau</translation>
    </message>
</context>
<context>
    <name>Problem</name>
    <message numerus="yes">
        <source>The data ends too soon: “%1” needs %n bit(s), and what is left has %2.</source>
        <translation>
            <numerusform>Les données s’arrêtent trop tôt&#xa0;: «&#xa0;%1&#xa0;» demande %n bit, et il en reste %2.</numerusform>
            <numerusform>Les données s’arrêtent trop tôt&#xa0;: «&#xa0;%1&#xa0;» demande %n bits, et il en reste %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>note</source>
        <translation>remarque</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>avertissement</translation>
    </message>
    <message>
        <source>error</source>
        <translation>erreur</translation>
    </message>
    <message>
        <source>Cannot read the file: %1.</source>
        <translation>Impossible de lire le fichier&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This line is not a section, a comment or “key = value”.</source>
        <translation>Cette ligne n’est ni une section, ni un commentaire, ni de la forme «&#xa0;clé = valeur&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is not a valid value for %2; the segment is not read.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une valeur admise pour %2&#xa0;; le segment n’est pas lu.</translation>
    </message>
    <message>
        <source>The section has the key %1 already, or too many keys; this line is not read.</source>
        <translation>La section a déjà la clé %1, ou trop de clés&#xa0;; cette ligne n’est pas lue.</translation>
    </message>
    <message>
        <source>This status report is skipped: a Gammu backup does not keep its status.</source>
        <translation>Ce rapport d’état est ignoré&#xa0;: une sauvegarde Gammu n’en conserve pas l’état.</translation>
    </message>
    <message>
        <source>data_coding holds the coding scheme as it is (hex %1); since SMPP 3.4 a service centre may read that differently.</source>
        <translation>data_coding contient le schéma de codage tel quel (hex %1)&#xa0;; depuis SMPP 3.4, un centre SMS peut l’interpréter autrement.</translation>
    </message>
    <message>
        <source>gammu-smsd sends at most %1 segments from one file.</source>
        <translation>gammu-smsd envoie au plus %1 segments par fichier.</translation>
    </message>
    <message>
        <source>Gammu 1.42 can read this, but would send it garbled: it packs 7-bit text wrongly after a header of over %1 octets. Use UCS-2 instead.</source>
        <translation>Gammu 1.42 sait lire ceci, mais l’enverrait altéré&#xa0;: il compacte mal le texte 7 bits après un en-tête de plus de %1 octets. L’UCS-2 passe.</translation>
    </message>
    <message>
        <source>Gammu would end the text at its character U+0000.</source>
        <translation>Gammu arrêterait le texte à son caractère U+0000.</translation>
    </message>
    <message>
        <source>A modem cannot send an %1.</source>
        <translation>Un modem ne peut pas envoyer de %1.</translation>
    </message>
    <message>
        <source>A capture cannot hold a USSD string: Wireshark reads one only within the signalling that carries it.</source>
        <translation>Une capture ne peut pas contenir de chaîne USSD&#xa0;: Wireshark ne la lit qu’au sein de la signalisation qui la transporte.</translation>
    </message>
    <message>
        <source>“%1” is not a hex digit; the line is not read.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un chiffre hexadécimal&#xa0;; la ligne n’est pas lue.</translation>
    </message>
    <message>
        <source>The line has an odd number of hex digits (%1); the last is not read.</source>
        <translation>La ligne a un nombre impair de chiffres hexadécimaux (%1)&#xa0;; le dernier n’est pas lu.</translation>
    </message>
    <message>
        <source>The line holds %1 octets; a PDU has at most 176.</source>
        <translation>La ligne contient %1 octets&#xa0;; un PDU en a 176 au plus.</translation>
    </message>
    <message>
        <source>This line is not a PDU; it is taken as a title.</source>
        <translation>Cette ligne n’est pas un PDU&#xa0;; elle est prise pour titre.</translation>
    </message>
    <message>
        <source>The %1 lines from here on are not PDUs; they are taken as a title.</source>
        <translation>Les %1 lignes à partir d’ici ne sont pas des PDU&#xa0;; elles sont prises pour titre.</translation>
    </message>
    <message>
        <source>%1 announces a PDU, but none follows.</source>
        <translation>%1 annonce un PDU, mais aucun ne suit.</translation>
    </message>
    <message numerus="yes">
        <source>%1 announces %n octet(s), which does not fit the %2 on this line; the hex is trusted.</source>
        <translation>
            <numerusform>%1 annonce %n octet, alors que cette ligne en a %2&#xa0;; l’hexadécimal fait foi.</numerusform>
            <numerusform>%1 annonce %n octets, alors que cette ligne en a %2&#xa0;; l’hexadécimal fait foi.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot keep waiting output in a temporary file in %1: %2. TMPDIR names another folder.</source>
        <translation>Impossible de garder la sortie en attente dans un fichier temporaire de %1&#xa0;: %2. TMPDIR permet d’indiquer un autre dossier.</translation>
    </message>
    <message>
        <source>The line is longer than %1 kB; it is not read.</source>
        <translation>La ligne dépasse %1 ko&#xa0;; elle n’est pas lue.</translation>
    </message>
    <message>
        <source>The file is compressed with gzip; unpack it first.</source>
        <translation>Le fichier est compressé avec gzip&#xa0;; décompressez-le d’abord.</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>La lecture a été annulée.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n more problem(s) of lines or packets.</source>
        <translation>
            <numerusform>%n autre problème de ligne ou de paquet est omis.</numerusform>
            <numerusform>%n autres problèmes de lignes ou de paquets sont omis.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The header’s length octet says %1, but the rest of the header has %n octet(s).</source>
        <translation>
            <numerusform>L’octet de longueur de l’en-tête indique %1, mais le reste de l’en-tête compte %n octet.</numerusform>
            <numerusform>L’octet de longueur de l’en-tête indique %1, mais le reste de l’en-tête compte %n octets.</numerusform>
        </translation>
    </message>
    <message>
        <source>The body holds hex %1, which is too large for a septet: it is packed, or its coding is not 7-bit.</source>
        <translation>Le corps contient hex %1, qui n’est pas un septet&#xa0;: il est compacté, ou n’est pas codé en 7 bits.</translation>
    </message>
    <message>
        <source>Header and body take %1 octets; a segment holds 140.</source>
        <translation>L’en-tête et le corps occupent %1 octets&#xa0;; un segment en contient 140.</translation>
    </message>
    <message>
        <source>The coding of the body, %1, lacks the character “%2”.</source>
        <translation>Le codage du corps, %1, n’a pas le caractère «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>This format does not carry %1.</source>
        <translation>Ce format ne transporte pas %1.</translation>
    </message>
    <message>
        <source>This format cannot hold an %1.</source>
        <translation>Ce format ne peut pas contenir de %1.</translation>
    </message>
    <message>
        <source>This format would change the text, because the other program encodes it again without national tables or compression. Use UCS-2 instead.</source>
        <translation>Ce format modifierait le texte&#xa0;: il contient des caractères, que l’autre côté recode sans tables nationales ni compression. L’UCS-2 passe.</translation>
    </message>
    <message>
        <source>The message has no address to go to.</source>
        <translation>Le message n’a pas d’adresse de destination.</translation>
    </message>
    <message>
        <source>The PDU is faulty, and can be exported only as hex or as a capture.</source>
        <translation>Le PDU est incorrect et ne peut être transmis qu’en hexadécimal ou sous forme de capture.</translation>
    </message>
    <message>
        <source>The capture cannot be read from here on: %1.</source>
        <translation>La capture est illisible à partir d’ici&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The packet ends within the tags before its PDU.</source>
        <translation>Le paquet s’arrête dans les étiquettes qui précèdent son PDU.</translation>
    </message>
    <message>
        <source>The packet holds %1 octets; a TPDU has at most 164.</source>
        <translation>Le paquet contient %1 octets&#xa0;; un TPDU en a 164 au plus.</translation>
    </message>
    <message>
        <source>Only %1 of the packet’s %2 octets were captured.</source>
        <translation>Seuls %1 des %2 octets du paquet ont été capturés.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n packet(s) of protocols other than SMS, such as “%1”.</source>
        <translation>
            <numerusform>%n paquet d’un autre protocole que le SMS, tel que «&#xa0;%1&#xa0;», a été ignoré.</numerusform>
            <numerusform>%n paquets d’autres protocoles que le SMS, tels que «&#xa0;%1&#xa0;», ont été ignorés.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The object has %n octet(s) of data, but its format and sizes call for %1; it is kept as bytes.</source>
        <translation>
            <numerusform>L’objet a %n octet de données, mais son format et ses dimensions en exigent %1&#xa0;; il est conservé en octets bruts.</numerusform>
            <numerusform>L’objet a %n octets de données, mais son format et ses dimensions en exigent %1&#xa0;; il est conservé en octets bruts.</numerusform>
        </translation>
    </message>
    <message>
        <source>The object has no width, height or frames; it is kept as bytes.</source>
        <translation>L’objet n’a pas de largeur, de hauteur ou d’images ; il est conservé en octets bruts.</translation>
    </message>
    <message>
        <source>An extended object (%1) is not shown; it is kept as bytes.</source>
        <translation>Un objet étendu (%1) n’est pas affiché&#xa0;; il est conservé en octets bruts.</translation>
    </message>
    <message numerus="yes">
        <source>A slice of the compressed stream starts %n octet(s) back, where the output so far has %1.</source>
        <translation>
            <numerusform>Une tranche du flux compressé commence %n octet en arrière, alors que la sortie n’en compte encore que %1.</numerusform>
            <numerusform>Une tranche du flux compressé commence %n octets en arrière, alors que la sortie n’en compte encore que %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The melody is not valid iMelody, and stays as its bytes. %1</source>
        <translation>La mélodie n’est pas une iMelody valide&#xa0;; elle reste en octets bruts. %1</translation>
    </message>
    <message>
        <source>In line %1, column %2 of the melody: %3.</source>
        <translation>Ligne %1, colonne %2 de la mélodie&#xa0;: %3.</translation>
    </message>
    <message>
        <source>A USSD string has no header, and so no text styles.</source>
        <translation>Une chaîne USSD n’a pas d’en-tête, donc pas de styles de texte.</translation>
    </message>
    <message>
        <source>A USSD string has no header, and so cannot carry the %1.</source>
        <translation>Une chaîne USSD n’a pas d’en-tête et ne peut donc pas transporter l’objet «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A USSD string has no header, and so no ports, national tables or other elements.</source>
        <translation>Une chaîne USSD n’a pas d’en-tête, donc ni ports, ni tables nationales, ni autres éléments.</translation>
    </message>
    <message>
        <source>Nokia&apos;s formats travel only in short messages, not by %1.</source>
        <translation>Les formats de Nokia ne voyagent que dans des messages courts, pas par %1.</translation>
    </message>
    <message>
        <source>%1 has no waiting indication and no deletion after reading.</source>
        <translation>%1 ne prévoit ni indicateur d’attente ni suppression après lecture.</translation>
    </message>
    <message>
        <source>%1 has no address, service centre, protocol identifier or reference; what is given of these is not sent.</source>
        <translation>%1 ne prévoit ni adresse, ni centre SMS, ni identifiant de protocole, ni référence&#xa0;; ceux qui sont indiqués ne sont pas envoyés.</translation>
    </message>
    <message>
        <source>“%1” is not a language code of two letters, such as “en”.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un code de langue de deux lettres, comme «&#xa0;en&#xa0;».</translation>
    </message>
    <message>
        <source>The language is not sent: the coding scheme, hex %1, has no place for it. Only text without styles, objects or a class can name one.</source>
        <translation>La langue n’est pas envoyée&#xa0;: le schéma de codage, hex %1, ne la prévoit pas. Seul un texte sans styles, objets ni classe peut en indiquer une.</translation>
    </message>
    <message>
        <source>The given data coding scheme means %1, so the chosen language is not sent.</source>
        <translation>Le schéma de codage indiqué signifie «&#xa0;%1&#xa0;»&#xa0;: la langue choisie n’est donc pas envoyée.</translation>
    </message>
    <message>
        <source>This object does not fit page %1, which holds 82 octets, and goes on in the next. The standard does not say that handsets join an object from several pages.</source>
        <translation>Cet objet ne tient pas dans la page %1, qui contient 82 octets, et se poursuit dans la suivante. La norme ne dit pas que les téléphones assemblent un objet réparti sur plusieurs pages.</translation>
    </message>
    <message>
        <source>A page has no length, so a receiver cannot tell where this one&apos;s content ends: carriage returns (hex 0D) at its end are taken for padding, or the padding for content.</source>
        <translation>Une page n’indique pas de longueur&#xa0;: le destinataire ne peut donc pas savoir où finit le contenu de celle-ci. Les retours chariot (hex 0D) à sa fin sont pris pour du bourrage, ou le bourrage pour du contenu.</translation>
    </message>
    <message>
        <source>The final carriage return ends an octet and would be taken for padding, so it is sent twice.</source>
        <translation>Le retour chariot final termine un octet et serait pris pour du bourrage&#xa0;: il est donc envoyé deux fois.</translation>
    </message>
    <message>
        <source>The message needs %1 segments; the limit is %2.</source>
        <translation>Le message demande %1 segments&#xa0;; la limite est de %2.</translation>
    </message>
    <message>
        <source>The content does not fit the %1 octets of this %2, which cannot be concatenated.</source>
        <translation>Le contenu ne tient pas dans les %1 octets de ce %2, qui ne peut pas être concaténé.</translation>
    </message>
    <message>
        <source>The broadcast needs %1 pages; the limit is %2.</source>
        <translation>La diffusion demande %1 pages&#xa0;; la limite est de %2.</translation>
    </message>
    <message>
        <source>The content does not fit a USSD string, whose 160 octets hold 182 septets or 80 characters of UCS-2.</source>
        <translation>Le contenu ne tient pas dans une chaîne USSD, dont les 160 octets contiennent 182 septets ou 80 caractères UCS-2.</translation>
    </message>
    <message>
        <source>The message needs far more than the limit of %1 segments.</source>
        <translation>Le message dépasse de loin la limite de %1 segments.</translation>
    </message>
    <message>
        <source>A message can hold at most 256 different extended objects.</source>
        <translation>Un message peut contenir au plus 256 objets étendus différents.</translation>
    </message>
    <message>
        <source>The objects unpack to more than the limit of 64 MB.</source>
        <translation>Décompressés, les objets dépassent la limite de 64 Mo.</translation>
    </message>
    <message>
        <source>“%1” (%2) cannot be written in %3.</source>
        <translation>«&#xa0;%1&#xa0;» (%2) ne peut pas s’écrire en %3.</translation>
    </message>
    <message>
        <source>%1 is half of a surrogate pair, not a character.</source>
        <translation>%1 est la moitié d’une paire de substitution, pas un caractère.</translation>
    </message>
    <message>
        <source>No coding scheme combines this waiting indication with %1 and the other options.</source>
        <translation>Aucun schéma de codage ne combine cette indication d’attente avec %1 et les autres options.</translation>
    </message>
    <message>
        <source>An 8-bit payload cannot share a message with text or objects.</source>
        <translation>Une charge utile 8 bits ne peut pas partager un message avec du texte ou des objets.</translation>
    </message>
    <message>
        <source>An 8-bit payload cannot be sent as %1.</source>
        <translation>Une charge utile 8 bits ne peut pas être envoyée en %1.</translation>
    </message>
    <message>
        <source>An 8-bit payload has no user prompt, distribution or coding.</source>
        <translation>Une charge utile 8 bits n’a ni invite utilisateur, ni distribution, ni codage.</translation>
    </message>
    <message numerus="yes">
        <source>The envelope&apos;s header elements take %n octet(s) of each segment and leave too little room.</source>
        <translation>
            <numerusform>Les éléments d’en-tête de l’enveloppe occupent %n octet de chaque segment et laissent trop peu de place.</numerusform>
            <numerusform>Les éléments d’en-tête de l’enveloppe occupent %n octets de chaque segment et laissent trop peu de place.</numerusform>
        </translation>
    </message>
    <message>
        <source>A header element takes %1 octets, and the others leave %2 in a segment.</source>
        <translation>Un élément d’en-tête occupe %1 octets, et les autres en laissent %2 dans un segment.</translation>
    </message>
    <message>
        <source>The given data coding scheme means %1, so the chosen alphabet is not used.</source>
        <translation>Le schéma de codage indiqué signifie %1&#xa0;: l’alphabet choisi n’est donc pas utilisé.</translation>
    </message>
    <message>
        <source>An 8-bit port number cannot be above 255.</source>
        <translation>Un numéro de port 8 bits ne peut pas dépasser 255.</translation>
    </message>
    <message>
        <source>The validity period can be at most 63 weeks.</source>
        <translation>La durée de validité est de 63 semaines au plus.</translation>
    </message>
    <message>
        <source>A validity period of %1 is sent as %2, the next that exists.</source>
        <translation>Une durée de validité de %1 est portée à %2, la valeur possible suivante.</translation>
    </message>
    <message>
        <source>The target “%1” has no text styles.</source>
        <translation>La cible «&#xa0;%1&#xa0;» n’a pas de styles de texte.</translation>
    </message>
    <message>
        <source>The target “%1” cannot carry the %2.</source>
        <translation>La cible «&#xa0;%1&#xa0;» ne peut pas transporter l’objet «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The target “%1” has no hyperlinks.</source>
        <translation>La cible «&#xa0;%1&#xa0;» n’a pas de liens hypertextes.</translation>
    </message>
    <message>
        <source>The link&apos;s title has %1 characters and its URL %2; the limit for each is 255.</source>
        <translation>Le titre du lien compte %1 caractères et son URL %2&#xa0;; la limite est de 255 pour chacun.</translation>
    </message>
    <message>
        <source>The link has no URL.</source>
        <translation>Le lien n’a pas d’URL.</translation>
    </message>
    <message>
        <source>A link has no user prompt, distribution or coding.</source>
        <translation>Un lien n’a ni invite utilisateur, ni distribution, ni codage.</translation>
    </message>
    <message>
        <source>The %1 is pinned to extended coding, which the target “%2” lacks.</source>
        <translation>Le codage étendu est imposé à l’objet «&#xa0;%1&#xa0;», mais la cible «&#xa0;%2&#xa0;» ne l’a pas.</translation>
    </message>
    <message>
        <source>There is no predefined %1 number %2; they run from 0 to %3.</source>
        <translation>Il n’y a pas d’objet prédéfini «&#xa0;%1&#xa0;» numéro %2&#xa0;; les numéros vont de 0 à %3.</translation>
    </message>
    <message>
        <source>The %1 is %2×%3 pixels; the limit is 255×255.</source>
        <translation>L’objet «&#xa0;%1&#xa0;» mesure %2×%3 pixels&#xa0;; la limite est de 255×255.</translation>
    </message>
    <message>
        <source>The %1 has no pixels.</source>
        <translation>L’objet «&#xa0;%1&#xa0;» n’a pas de pixels.</translation>
    </message>
    <message>
        <source>The animation has %1 frames; the limit is 255.</source>
        <translation>L’animation compte %1 images ; la limite est de 255.</translation>
    </message>
    <message>
        <source>An animation plays for ever or up to 15 times, not %1.</source>
        <translation>Une animation se joue sans fin ou jusqu’à 15 fois, et non %1.</translation>
    </message>
    <message>
        <source>The %1 takes %2 octets; the limit for an extended object is 65535.</source>
        <translation>L’objet «&#xa0;%1&#xa0;» occupe %2 octets&#xa0;; la limite d’un objet étendu est de 65535.</translation>
    </message>
    <message>
        <source>A delay of %1 ms is sent as %2 ms: it goes from 100 to 1600 in steps of 100.</source>
        <translation>Un délai de %1 ms devient %2 ms à l’envoi&#xa0;: il va de 100 à 1600 par pas de 100.</translation>
    </message>
    <message>
        <source>Only a part of the %1 was received; it is sent as it is now.</source>
        <translation>Seule une partie de l’objet «&#xa0;%1&#xa0;» a été reçue&#xa0;; il est envoyé en l’état.</translation>
    </message>
    <message>
        <source>Basic EMS has no grey or colour in pictures and animations.</source>
        <translation>L’EMS de base n’a ni gris ni couleur dans les images et les animations.</translation>
    </message>
    <message>
        <source>An animation of basic EMS has 4 frames, not %1.</source>
        <translation>Une animation en EMS de base compte 4 images, et non %1.</translation>
    </message>
    <message>
        <source>An animation of basic EMS is 8×8 or 16×16 pixels, not %1×%2.</source>
        <translation>Une animation en EMS de base mesure 8×8 ou 16×16 pixels, et non %1×%2.</translation>
    </message>
    <message>
        <source>Strips of basic EMS make a picture of at most %1×%2 pixels here, not %3×%4.</source>
        <translation>Les bandes de l’EMS de base forment ici une image de %1×%2 pixels au plus, et non %3×%4.</translation>
    </message>
    <message>
        <source>A melody of basic EMS holds %1 octets here, not %2.</source>
        <translation>Une mélodie en EMS de base contient ici %1 octets, et non %2.</translation>
    </message>
    <message>
        <source>A melody of basic EMS holds %1 octets here; this one has %2 and cannot be split. %3</source>
        <translation>Une mélodie en EMS de base contient ici %1 octets&#xa0;; celle-ci en a %2 et ne peut pas être scindée. %3</translation>
    </message>
    <message>
        <source>In basic EMS the melody would take %1 pieces; the limit is %2.</source>
        <translation>En EMS de base, la mélodie demanderait %1 fragments&#xa0;; la limite est de %2.</translation>
    </message>
    <message>
        <source>To fit basic EMS, the melody&apos;s %1 octets are written as %2 that sound the same.</source>
        <translation>Pour tenir en EMS de base, les %1 octets de la mélodie sont réécrits en %2, qui sonnent de la même façon.</translation>
    </message>
    <message>
        <source>Basic EMS has no element for the %1.</source>
        <translation>L’EMS de base n’a pas d’élément pour l’objet «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>In basic EMS the %1 takes %2 octets, and the other header elements leave %3 in a segment.</source>
        <translation>En EMS de base, l’objet «&#xa0;%1&#xa0;» occupe %2 octets, et les autres éléments d’en-tête en laissent %3 dans un segment.</translation>
    </message>
    <message>
        <source>Basic EMS leaves an animation&apos;s pace and repeats to the handset.</source>
        <translation>L’EMS de base laisse au téléphone la cadence et les répétitions d’une animation.</translation>
    </message>
    <message>
        <source>In basic EMS a width is a multiple of 8, so a picture %1 pixels wide is padded with white to %2.</source>
        <translation>L’EMS de base compte la largeur par multiples de huit&#xa0;: une image large de %1 pixels est complétée de blanc jusqu’à %2.</translation>
    </message>
    <message numerus="yes">
        <source>In basic EMS the %1 goes as %n piece(s) under a user prompt, for the handset to join.</source>
        <translation>
            <numerusform>En EMS de base, l’objet «&#xa0;%1&#xa0;» part en %n fragment sous une invite utilisateur, à assembler par le téléphone.</numerusform>
            <numerusform>En EMS de base, l’objet «&#xa0;%1&#xa0;» part en %n fragments sous une invite utilisateur, à assembler par le téléphone.</numerusform>
        </translation>
    </message>
    <message>
        <source>The target “%1” has no vector drawings.</source>
        <translation>La cible «&#xa0;%1&#xa0;» n’a pas de dessins vectoriels.</translation>
    </message>
    <message>
        <source>The drawing has no data.</source>
        <translation>Le dessin n’a pas de données.</translation>
    </message>
    <message>
        <source>The drawing is pinned to extended coding, which has no character-size drawings.</source>
        <translation>Le codage étendu est imposé au dessin, mais il n’a pas de dessins de taille caractère.</translation>
    </message>
    <message>
        <source>This is a Nokia message (%1), which the target “%2” does not have.</source>
        <translation>Ceci est un message Nokia (%1), que la cible «&#xa0;%2&#xa0;» ne gère pas.</translation>
    </message>
    <message numerus="yes">
        <source>Position %1 lies past the segment&apos;s %n character(s); the end of its text is used.</source>
        <translation>
            <numerusform>La position %1 dépasse le segment, long de %n caractère&#xa0;; la fin de son texte est utilisée.</numerusform>
            <numerusform>La position %1 dépasse les %n caractères du segment&#xa0;; la fin de son texte est utilisée.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The user prompt announces %n object(s), but is followed by %1.</source>
        <translation>
            <numerusform>L’invite utilisateur annonce %n objet, mais elle est suivie de %1.</numerusform>
            <numerusform>L’invite utilisateur annonce %n objets, mais elle est suivie de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Extended object %1 is reused, but the message has no object with that reference.</source>
        <translation>L’objet étendu %1 est réutilisé, mais le message ne le contient pas.</translation>
    </message>
    <message>
        <source>Extended object %1 is reused, but has not arrived.</source>
        <translation>L’objet étendu %1 est réutilisé, mais n’est pas arrivé.</translation>
    </message>
    <message>
        <source>Compression algorithm %1 is reserved; the stream is not read.</source>
        <translation>L’algorithme de compression %1 est réservé&#xa0;; le flux n’est pas lu.</translation>
    </message>
    <message>
        <source>The compressed stream holds element %1, but can hold only extended objects and their reuses.</source>
        <translation>Le flux compressé contient l’élément %1, alors qu’il n’admet que des objets étendus et leurs réutilisations.</translation>
    </message>
    <message numerus="yes">
        <source>The compressed stream ends %n octet(s) before the end of its last object.</source>
        <translation>
            <numerusform>Le flux compressé s’arrête %n octet avant la fin de son dernier objet.</numerusform>
            <numerusform>Le flux compressé s’arrête %n octets avant la fin de son dernier objet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Position %1 lies past the message&apos;s %n character(s); the end of the text is used.</source>
        <translation>
            <numerusform>La position %1 dépasse le message, long de %n caractère&#xa0;; la fin du texte est utilisée.</numerusform>
            <numerusform>La position %1 dépasse les %n caractères du message&#xa0;; la fin du texte est utilisée.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ignored %n duplicate part(s).</source>
        <translation>
            <numerusform>%n partie reçue en double a été écartée.</numerusform>
            <numerusform>%n parties reçues en double ont été écartées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” starts with %n octet(s) of its own header, which this element is too short for.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» commence par son propre en-tête de %n octet, pour lequel cet élément est trop court.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» commence par son propre en-tête de %n octets, pour lequel cet élément est trop court.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” goes on for %n octet(s) past the length that it announced.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» dépasse de %n octet la longueur annoncée.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» dépasse de %n octets la longueur annoncée.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” ends %n octet(s) before the length that it announced.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» s’arrête %n octet avant la longueur annoncée.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» s’arrête %n octets avant la longueur annoncée.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is damaged: it lost %n octet(s) with a missing part.</source>
        <translation>
            <numerusform>L’élément «&#xa0;%1&#xa0;» est endommagé&#xa0;: il a perdu %n octet avec une partie manquante.</numerusform>
            <numerusform>L’élément «&#xa0;%1&#xa0;» est endommagé&#xa0;: il a perdu %n octets avec une partie manquante.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” began in a missing part; without its start the rest cannot be shown.</source>
        <translation>«&#xa0;%1&#xa0;» commençait dans une partie manquante&#xa0;; sans son début, le reste ne peut pas être affiché.</translation>
    </message>
    <message>
        <source>From character %1 on the text does not hold a title of length %2, a space and a URL of length %3; it stays text.</source>
        <translation>À partir du caractère %1, le texte ne contient pas un titre de longueur %2, une espace et une URL de longueur %3&#xa0;; le lien est laissé en texte.</translation>
    </message>
    <message>
        <source>The hyperlink lies in or after text that was lost, so its place is unknown; it stays text.</source>
        <translation>Le lien hypertexte se trouve dans ou après du texte perdu&#xa0;: sa position est inconnue&#xa0;; il est laissé en texte.</translation>
    </message>
    <message>
        <source>The hyperlink overlaps an earlier one; it stays text.</source>
        <translation>Le lien hypertexte en chevauche un précédent&#xa0;; il est laissé en texte.</translation>
    </message>
    <message>
        <source>Part %1 of %2 is missing.</source>
        <translation>La partie %1 sur %2 est manquante.</translation>
    </message>
    <message>
        <source>Parts %1 to %2 of %3 are missing.</source>
        <translation>Les parties %1 à %2 sur %3 sont manquantes.</translation>
    </message>
    <message>
        <source>Page %1 of %2 is missing.</source>
        <translation>La page %1 sur %2 est manquante.</translation>
    </message>
    <message>
        <source>Pages %1 to %2 of %3 are missing.</source>
        <translation>Les pages %1 à %2 sur %3 sont manquantes.</translation>
    </message>
    <message>
        <source>The text is compressed under TS 23.042; it is kept as data, not expanded.</source>
        <translation>Le texte est compressé selon TS 23.042&#xa0;; il est conservé comme données, sans décompression.</translation>
    </message>
    <message>
        <source>Half of a character stands here without its other half; it is shown as “�”.</source>
        <translation>La moitié d’un caractère figure ici sans l’autre&#xa0;; «&#xa0;�&#xa0;» s’affiche à sa place.</translation>
    </message>
    <message>
        <source>This frame is %1×%2 pixels, but the first is %3×%4.</source>
        <translation>Cette image mesure %1×%2 pixels, mais la première %3×%4.</translation>
    </message>
    <message>
        <source>The item&apos;s type is “%1”, but its file holds this: %2.</source>
        <translation>L’élément est de type «&#xa0;%1&#xa0;», mais son fichier contient ceci&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Pasted content cannot name a file.</source>
        <translation>Un contenu collé ne peut pas désigner de fichier.</translation>
    </message>
    <message>
        <source>at least one frame</source>
        <translation>au moins une image</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Ce n’est pas du JSON valide&#xa0;: %1.</translation>
    </message>
    <message>
        <source>More follows the end of the document; a file holds only one.</source>
        <translation>Quelque chose suit la fin du document&#xa0;; un fichier n’en contient qu’un.</translation>
    </message>
    <message>
        <source>The JSON is nested deeper than the limit of %1 levels.</source>
        <translation>L’imbrication du JSON dépasse la limite de %1 niveaux.</translation>
    </message>
    <message>
        <source>The document has format %1, from a newer EMS Composer; this one reads format %2.</source>
        <translation>Le document est au format %1, d’un EMS Composer plus récent&#xa0;; celui-ci lit le format %2.</translation>
    </message>
    <message>
        <source>“dcs” is sent as it is; it cannot be combined with a class, deletion or waiting indication.</source>
        <translation>«&#xa0;dcs&#xa0;» est envoyé tel quel&#xa0;; il ne peut pas être combiné à une classe, une suppression ou une indication d’attente.</translation>
    </message>
    <message>
        <source>A message has one validity period; give only one of these keys.</source>
        <translation>Un message n’a qu’une durée de validité&#xa0;; n’indiquez qu’une de ces clés.</translation>
    </message>
    <message>
        <source>octets from 00 to 7F</source>
        <translation>des octets de 00 à 7F</translation>
    </message>
    <message>
        <source>a language code of two letters, such as “en”</source>
        <translation>un code de langue de deux lettres, comme «&#xa0;en&#xa0;»</translation>
    </message>
    <message>
        <source>Expected %1.</source>
        <translation>Attendu&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne figure pas parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The key “%1” is missing.</source>
        <translation>La clé «&#xa0;%1&#xa0;» est manquante.</translation>
    </message>
    <message>
        <source>The key “%1” means nothing here, and is ignored.</source>
        <translation>La clé «&#xa0;%1&#xa0;» n’a pas de sens ici&#xa0;; elle est ignorée.</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>un objet entre { }</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un nombre entier de %1 à %2</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>du texte entre guillemets</translation>
    </message>
    <message>
        <source>base64</source>
        <translation>du base64</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>une liste entre [ ]</translation>
    </message>
    <message>
        <source>pairs of hex digits</source>
        <translation>des paires de chiffres hexadécimaux</translation>
    </message>
    <message>
        <source>a list of whole numbers from 0 to %1</source>
        <translation>une liste de nombres entiers de 0 à %1</translation>
    </message>
    <message>
        <source>Pixel %1 of this row is not %2.</source>
        <translation>Le pixel %1 de cette ligne n’est pas %2.</translation>
    </message>
    <message numerus="yes">
        <source>This row has %n pixel(s), but the first has %1.</source>
        <translation>
            <numerusform>Cette ligne compte %n pixel, mais la première en a %1.</numerusform>
            <numerusform>Cette ligne compte %n pixels, mais la première en a %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>“#” or “.”</source>
        <translation>«&#xa0;#&#xa0;» ou «&#xa0;.&#xa0;»</translation>
    </message>
    <message>
        <source>a digit from 0 to 3</source>
        <translation>un chiffre de 0 à 3</translation>
    </message>
    <message>
        <source>three digits from 0 to 3, with a space before the next</source>
        <translation>un groupe de trois chiffres de 0 à 3, séparé du suivant par une espace</translation>
    </message>
    <message>
        <source>a list of rows of pixels, none of them empty</source>
        <translation>une liste de lignes de pixels, dont aucune n’est vide</translation>
    </message>
    <message>
        <source>The target has no room for any drawing.</source>
        <translation>La cible n’a de place pour aucun dessin.</translation>
    </message>
    <message>
        <source>The %1 cannot be saved as “.%2”, only as: %3.</source>
        <translation>L’objet «&#xa0;%1&#xa0;» ne peut pas être enregistré en «&#xa0;.%2&#xa0;», mais seulement en&#xa0;: %3.</translation>
    </message>
    <message>
        <source>The file is not UTF-8; it was read as Windows-1252.</source>
        <translation>Le fichier n’est pas en UTF-8&#xa0;; il a été lu en Windows-1252.</translation>
    </message>
    <message>
        <source>This is a list of PDUs, not a document.</source>
        <translation>Ceci est une liste de PDU, pas un document.</translation>
    </message>
    <message numerus="yes">
        <source>The file ends too soon: it needs %n byte(s), and has %1.</source>
        <translation>
            <numerusform>Le fichier s’arrête trop tôt&#xa0;: il lui faut %n octet, et il en a %1.</numerusform>
            <numerusform>Le fichier s’arrête trop tôt&#xa0;: il lui faut %n octets, et il en a %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>A “.%1” file starts with “%2”; this one does not.</source>
        <translation>Un fichier «&#xa0;.%1&#xa0;» commence par «&#xa0;%2&#xa0;»&#xa0;; pas celui-ci.</translation>
    </message>
    <message>
        <source>The picture is %1×%2 pixels; each side must be from 1 to the limit of %3.</source>
        <translation>L’image mesure %1×%2 pixels&#xa0;; chaque côté doit aller de 1 à la limite de %3.</translation>
    </message>
    <message>
        <source>A pixel must be the character “0” or “1”.</source>
        <translation>Un pixel doit être le caractère «&#xa0;0&#xa0;» ou «&#xa0;1&#xa0;».</translation>
    </message>
    <message>
        <source>The file has more frames than the limit of %1.</source>
        <translation>Le fichier dépasse la limite de %1 images.</translation>
    </message>
    <message numerus="yes">
        <source>What follows the pixels, %n byte(s), is not read.</source>
        <translation>
            <numerusform>Ce qui suit les pixels, soit %n octet, n’est pas lu.</numerusform>
            <numerusform>Ce qui suit les pixels, soit %n octets, n’est pas lu.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file&apos;s network, %1 %2, is not a possible one, and is left out.</source>
        <translation>Le réseau du fichier, %1 %2, est impossible&#xa0;; il est omis.</translation>
    </message>
    <message>
        <source>A “.%1” file has no place for %2.</source>
        <translation>Un fichier «&#xa0;.%1&#xa0;» ne prévoit pas %2.</translation>
    </message>
    <message>
        <source>Only the picture is taken, not what it is for: %1.</source>
        <translation>Seule l’image est reprise, pas son usage&#xa0;: %1.</translation>
    </message>
    <message>
        <source>greys or colours, which are dithered</source>
        <translation>les gris ni les couleurs, qui sont tramés</translation>
    </message>
    <message>
        <source>the frames after the first</source>
        <translation>les images après la première</translation>
    </message>
    <message>
        <source>the frame delay and the repeat count</source>
        <translation>le délai entre images ni le nombre de répétitions</translation>
    </message>
    <message>
        <source>the network</source>
        <translation>le réseau</translation>
    </message>
    <message>
        <source>A message cannot be rendered as “.%1”, only as: %2.</source>
        <translation>Un message ne peut pas être rendu en «&#xa0;.%1&#xa0;», mais seulement en&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The message has no sound.</source>
        <translation>Le message n’a pas de son.</translation>
    </message>
    <message>
        <source>“%1” is not a number such as 12, 0x0C or 0b1100.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre tel que 12, 0x0C ou 0b1100.</translation>
    </message>
    <message numerus="yes">
        <source>The %n bit(s) of “%1” cannot hold %2.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;», sur %n bit, ne peut pas contenir %2.</numerusform>
            <numerusform>Les %n bits de «&#xa0;%1&#xa0;» ne peuvent pas contenir %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not pairs of hex digits.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une suite de paires de chiffres hexadécimaux.</translation>
    </message>
    <message>
        <source>The PDU’s alphabet, %1, lacks the character “%2”.</source>
        <translation>L’alphabet du PDU, %1, n’a pas le caractère «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The user data would have the length %1; its field holds 255.</source>
        <translation>Les données utilisateur auraient pour longueur %1&#xa0;; le champ est limité à 255.</translation>
    </message>
    <message>
        <source>A PDU needs at least one octet.</source>
        <translation>Un PDU doit avoir au moins un octet.</translation>
    </message>
    <message>
        <source>This field can be changed only by its octets or bits.</source>
        <translation>Ce champ ne se modifie que par ses octets ou ses bits.</translation>
    </message>
    <message>
        <source>This part has already arrived; the receiver ignores the copy.</source>
        <translation>Cette partie est déjà arrivée&#xa0;; le destinataire écarte la copie.</translation>
    </message>
    <message>
        <source>Nothing marks this PDU as a copy, so the receiver shows it as another message.</source>
        <translation>Rien ne signale ce PDU comme une copie&#xa0;: le destinataire l’affiche comme un autre message.</translation>
    </message>
    <message>
        <source>The receiver does not take this PDU for a part of the message shown.</source>
        <translation>Le destinataire ne considère pas ce PDU comme une partie du message affiché.</translation>
    </message>
    <message>
        <source>The receiver cannot read this PDU.</source>
        <translation>Le destinataire ne peut pas lire ce PDU.</translation>
    </message>
    <message>
        <source>The message cannot be sent without an address.</source>
        <translation>Le message ne peut pas être envoyé sans adresse.</translation>
    </message>
    <message>
        <source>Cannot open the device as a serial port: %1.</source>
        <translation>Impossible d’ouvrir le périphérique comme port série&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The connection to the modem was lost: %1.</source>
        <translation>La connexion au modem a été perdue&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The modem refused %1: %2.</source>
        <translation>Le modem a refusé %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The segment was not sent: %1.</source>
        <translation>Le segment n’a pas été envoyé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The modem did not answer %1 in time.</source>
        <translation>Le modem n’a pas répondu à temps à %1.</translation>
    </message>
    <message>
        <source>The modem did not answer in time.</source>
        <translation>Le modem n’a pas répondu à temps.</translation>
    </message>
    <message>
        <source>Sending was cancelled.</source>
        <translation>L’envoi a été annulé.</translation>
    </message>
    <message>
        <source>%1 The segment may have been sent.</source>
        <translation>%1 Le segment a peut-être été envoyé.</translation>
    </message>
    <message>
        <source>Cannot write the file: %1.</source>
        <translation>Impossible d’écrire le fichier&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Le fichier dépasse la limite de %1 Mo.</translation>
    </message>
    <message>
        <source>The message makes a picture of %1×%2 pixels; the limit is 64 megapixels.</source>
        <translation>Le message donne une image de %1×%2 pixels&#xa0;; la limite est de 64 mégapixels.</translation>
    </message>
    <message numerus="yes">
        <source>The GIF holds only the first %n frame(s) of the movement.</source>
        <translation>
            <numerusform>Le GIF ne contient que %n image, la première du mouvement.</numerusform>
            <numerusform>Le GIF ne contient que les %n premières images du mouvement.</numerusform>
        </translation>
    </message>
    <message>
        <source>The address “%1” is too long: a number holds 20 digits, and a name 11 characters.</source>
        <translation>L’adresse «&#xa0;%1&#xa0;» est trop longue&#xa0;: un numéro admet 20 chiffres, et un nom 11 caractères.</translation>
    </message>
    <message>
        <source>The address “%1” cannot hold the character “%2”.</source>
        <translation>L’adresse «&#xa0;%1&#xa0;» ne peut pas contenir le caractère «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The service centre&apos;s address “%1” must be a number.</source>
        <translation>L’adresse «&#xa0;%1&#xa0;» du centre SMS doit être un numéro.</translation>
    </message>
    <message>
        <source>The content takes %1 octets, and there is room for %2.</source>
        <translation>Le contenu occupe %1 octets, et il y a de la place pour %2.</translation>
    </message>
    <message>
        <source>The coding scheme, hex %1, puts a language of two letters before the text; give one.</source>
        <translation>Le schéma de codage, hex %1, place un code de langue de deux lettres avant le texte&#xa0;; indiquez-en un.</translation>
    </message>
    <message>
        <source>The header element “%1” (hex %2) is not allowed in a Cell Broadcast page.</source>
        <translation>L’élément d’en-tête «&#xa0;%1&#xa0;» (hex %2) n’est pas permis dans une page Cell Broadcast.</translation>
    </message>
    <message>
        <source>Styles, objects and other elements need a header, which only the coding schemes hex 90 to 9B announce; the given one is hex %1.</source>
        <translation>Les styles, objets et autres éléments demandent un en-tête, que seuls les schémas de codage hex 90 à 9B annoncent&#xa0;; celui qui est indiqué est hex %1.</translation>
    </message>
    <message>
        <source>A USSD string needs at least one character.</source>
        <translation>Une chaîne USSD demande au moins un caractère.</translation>
    </message>
    <message>
        <source>This works only for short messages, and %1 does not travel as one.</source>
        <translation>Cela ne vaut que pour les messages courts, et %1 ne voyage pas sous cette forme.</translation>
    </message>
    <message>
        <source>There is no page %1 of %2; it is read as the only page.</source>
        <translation>Il n’existe pas de page %1 sur %2&#xa0;; elle est lue comme page unique.</translation>
    </message>
    <message>
        <source>A page number or count of 0 is reserved; it is read as page 1 of 1.</source>
        <translation>La valeur 0 est réservée pour le numéro et le nombre de pages&#xa0;; la page est lue comme page 1 sur 1.</translation>
    </message>
    <message numerus="yes">
        <source>The page has %n octet(s), not 88; some modems leave out the padding.</source>
        <translation>
            <numerusform>La page a %n octet, et non 88&#xa0;; certains modems omettent le bourrage.</numerusform>
            <numerusform>La page a %n octets, et non 88&#xa0;; certains modems omettent le bourrage.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The page has %n octet(s), not 88, and is not the last; some of its text may be lost.</source>
        <translation>
            <numerusform>La page a %n octet, et non 88, et n’est pas la dernière&#xa0;; une partie de son texte est peut-être perdue.</numerusform>
            <numerusform>La page a %n octets, et non 88, et n’est pas la dernière&#xa0;; une partie de son texte est peut-être perdue.</numerusform>
        </translation>
    </message>
    <message>
        <source>The content ends within its header.</source>
        <translation>Le contenu s’arrête au milieu de son en-tête.</translation>
    </message>
    <message numerus="yes">
        <source>The page goes on for %n octet(s) past its 88.</source>
        <translation>
            <numerusform>La page a %n octet de plus que les 88 prévus.</numerusform>
            <numerusform>La page a %n octets de plus que les 88 prévus.</numerusform>
        </translation>
    </message>
    <message>
        <source>The USSD string has %1 octets; it can have at most 160.</source>
        <translation>La chaîne USSD a %1 octets&#xa0;; elle peut en avoir 160 au plus.</translation>
    </message>
    <message>
        <source>The coding scheme announces a language before the text, but there is none; all is read as text.</source>
        <translation>Le schéma de codage annonce une langue avant le texte, mais il n’y en a pas&#xa0;; tout est lu comme du texte.</translation>
    </message>
    <message>
        <source>The voice mail element lists %1 messages; it can hold %2.</source>
        <translation>L’élément de messagerie vocale liste %1 messages&#xa0;; il peut en contenir %2.</translation>
    </message>
    <message>
        <source>The element takes %1 octets; its length can be at most 255.</source>
        <translation>L’élément occupe %1 octets&#xa0;; sa longueur est limitée à 255.</translation>
    </message>
    <message>
        <source>The user data takes %1 octets, but this %2 holds at most %3.</source>
        <translation>Les données utilisateur occupent %1 octets, mais ce %2 en contient %3 au plus.</translation>
    </message>
    <message>
        <source>An SMS-COMMAND has no coding scheme and carries only 8-bit data, not text in %1.</source>
        <translation>Un SMS-COMMAND n’a pas de schéma de codage et ne transporte que des données 8 bits, pas de texte en %1.</translation>
    </message>
    <message>
        <source>Octets may follow the user data only when a reserved bit of the parameter indicator is set.</source>
        <translation>Des octets ne peuvent suivre les données utilisateur que si un bit réservé de l’indicateur de paramètres est à 1.</translation>
    </message>
    <message>
        <source>The parameter indicator and what it announces make a TPDU of %1 octets; at most 164 fit.</source>
        <translation>L’indicateur de paramètres et ce qu’il annonce donnent un TPDU de %1 octets&#xa0;; le maximum est de 164.</translation>
    </message>
    <message>
        <source>The service centre&apos;s address claims %1 octets; it can have at most 11.</source>
        <translation>L’adresse du centre SMS annonce %1 octets&#xa0;; elle peut en avoir 11 au plus.</translation>
    </message>
    <message>
        <source>The address claims %1 digits; it can have at most 20.</source>
        <translation>L’adresse annonce %1 chiffres&#xa0;; elle peut en avoir 20 au plus.</translation>
    </message>
    <message>
        <source>The high bit of the type of address is 0; it should be 1.</source>
        <translation>Le bit de poids fort du type d’adresse est à 0&#xa0;; il devrait être à 1.</translation>
    </message>
    <message>
        <source>The address has an odd length, but a digit in place of its filler; that digit is read too.</source>
        <translation>L’adresse est de longueur impaire, mais a un chiffre à la place de son remplissage&#xa0;; ce chiffre est lu lui aussi.</translation>
    </message>
    <message>
        <source>%1 is not a possible date and time.</source>
        <translation>%1 n’est pas une date et heure possible.</translation>
    </message>
    <message>
        <source>“%1” has the reserved value %2, and is ignored.</source>
        <translation>Le champ «&#xa0;%1&#xa0;» a la valeur réservée %2&#xa0;; il est ignoré.</translation>
    </message>
    <message>
        <source>The message type is reserved; it is read as SMS-DELIVER.</source>
        <translation>Le type de message est réservé&#xa0;; il est lu comme SMS-DELIVER.</translation>
    </message>
    <message>
        <source>Unused bits of the first octet are set, so a receiver examines no other field and takes the cause as unspecified.</source>
        <translation>Des bits inutilisés du premier octet sont à 1&#xa0;: le destinataire n’examine donc aucun autre champ et tient la cause pour non précisée.</translation>
    </message>
    <message>
        <source>The message type indicator is %1, which is not that of %2.</source>
        <translation>L’indicateur de type de message vaut %1, ce qui ne correspond pas à %2.</translation>
    </message>
    <message>
        <source>The user data length asks for %1 octets; this PDU holds at most %2.</source>
        <translation>La longueur des données utilisateur demande %1 octets&#xa0;; ce PDU en contient %2 au plus.</translation>
    </message>
    <message numerus="yes">
        <source>The PDU ends too soon: its user data length asks for %n octet(s), and it has %1.</source>
        <translation>
            <numerusform>Le PDU s’arrête trop tôt&#xa0;: la longueur de ses données utilisateur demande %n octet, et il en a %1.</numerusform>
            <numerusform>Le PDU s’arrête trop tôt&#xa0;: la longueur de ses données utilisateur demande %n octets, et il en a %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The PDU goes on for %n octet(s) past the end that its user data length gives.</source>
        <translation>
            <numerusform>Le PDU dépasse de %n octet la fin qu’indique la longueur de ses données utilisateur.</numerusform>
            <numerusform>Le PDU dépasse de %n octets la fin qu’indique la longueur de ses données utilisateur.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The header claims %n octet(s), but the user data leaves it %1.</source>
        <translation>
            <numerusform>L’en-tête annonce %n octet, mais les données utilisateur lui en laissent %1.</numerusform>
            <numerusform>L’en-tête annonce %n octets, mais les données utilisateur lui en laissent %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The element claims %n octet(s), but the header has %1 left; the whole header is ignored.</source>
        <translation>
            <numerusform>L’élément annonce %n octet, mais il en reste %1 dans l’en-tête&#xa0;; tout l’en-tête est ignoré.</numerusform>
            <numerusform>L’élément annonce %n octets, mais il en reste %1 dans l’en-tête&#xa0;; tout l’en-tête est ignoré.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” cannot be %n octet(s) long; the element is ignored.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» ne peut pas faire %n octet&#xa0;; l’élément est ignoré.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» ne peut pas faire %n octets&#xa0;; l’élément est ignoré.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A picture of %1×%2 pixels does not match its %n octet(s) of data; it is ignored.</source>
        <translation>
            <numerusform>Une image de %1×%2 pixels ne correspond pas à %n octet de données&#xa0;; elle est ignorée.</numerusform>
            <numerusform>Une image de %1×%2 pixels ne correspond pas à ses %n octets de données&#xa0;; elle est ignorée.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no part %1 of %2; the element is ignored.</source>
        <translation>Il n’y a pas de partie %1 sur %2&#xa0;; l’élément est ignoré.</translation>
    </message>
    <message>
        <source>The standard defines no “%1” with number %2; the element is kept as bytes.</source>
        <translation>La norme ne définit pas de «&#xa0;%1&#xa0;» numéro %2&#xa0;; l’élément est conservé en octets bruts.</translation>
    </message>
    <message>
        <source>“%1” is not a time like 2026-03-14T15:09:26+01:00, in the years 1990 to 2089 and with a zone in quarters of an hour.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date telle que 2026-03-14T15:09:26+01:00, entre 1990 et 2089 et avec un fuseau en quarts d’heure.</translation>
    </message>
    <message>
        <source>The drawing&apos;s first bit gives another type than the element that carries it; the type in the bit is used.</source>
        <translation>Le premier bit du dessin indique un autre type que l’élément qui le transporte&#xa0;; le bit fait foi.</translation>
    </message>
    <message>
        <source>An array of one column has no width, so its height must be given. It is taken as 0.</source>
        <translation>Une matrice d’une colonne n’a pas de largeur&#xa0;: sa hauteur doit donc être indiquée. Elle est prise pour 0.</translation>
    </message>
    <message>
        <source>The drawing is %1 wide and %2 high, so it has no area.</source>
        <translation>Le dessin fait %1 de large et %2 de haut&#xa0;: il n’a pas de surface.</translation>
    </message>
    <message>
        <source>The grid&apos;s peak lies outside the picture, or is too wide for its value.</source>
        <translation>Le pic de la grille est hors de l’image, ou trop large pour sa valeur.</translation>
    </message>
    <message>
        <source>The time stamp is not a date and time, and is left out.</source>
        <translation>L’horodatage n’est pas une date avec heure&#xa0;; il est omis.</translation>
    </message>
    <message>
        <source>After %1 faults the rest of the drawing is not read.</source>
        <translation>Après %1 erreurs, le reste du dessin n’est pas lu.</translation>
    </message>
    <message numerus="yes">
        <source>The palette has %n colour(s), and no entry %1. Black is used.</source>
        <translation>
            <numerusform>La palette a %n couleur, et pas d’entrée %1. Le noir est utilisé.</numerusform>
            <numerusform>La palette a %n couleurs, et pas d’entrée %1. Le noir est utilisé.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is %2, but the last line of the grid is %3. That line is used.</source>
        <translation>«&#xa0;%1&#xa0;» vaut %2, mais la dernière ligne de la grille est %3. Cette ligne est utilisée.</translation>
    </message>
    <message>
        <source>“%1” has the value %2, which is not defined.</source>
        <translation>«&#xa0;%1&#xa0;» a la valeur %2, qui n’est pas définie.</translation>
    </message>
    <message>
        <source>A curve offset of %1 is more than a half circle. A half circle is drawn.</source>
        <translation>Un décalage de courbe de %1 dépasse le demi-cercle. Un demi-cercle est tracé.</translation>
    </message>
    <message>
        <source>A Bezier curve has three control points in a row. It is drawn only up to them.</source>
        <translation>Une courbe de Bézier a trois points de contrôle consécutifs. Elle est tracée jusqu’à eux.</translation>
    </message>
    <message>
        <source>A Bezier polyline ends on a control point. Its last piece is left out.</source>
        <translation>Une polyligne de Bézier se termine sur un point de contrôle. Son dernier tronçon est omis.</translation>
    </message>
    <message>
        <source>“%1” ends here, but none has started.</source>
        <translation>«&#xa0;%1&#xa0;» se termine ici sans avoir commencé.</translation>
    </message>
    <message>
        <source>“%1” has started, but does not end.</source>
        <translation>«&#xa0;%1&#xa0;» a commencé, mais ne se termine pas.</translation>
    </message>
    <message>
        <source>A frame starts inside a group, which is taken to end here.</source>
        <translation>Une image commence dans un groupe, qui est considéré comme terminé ici.</translation>
    </message>
    <message>
        <source>A standard animation is not allowed inside a group.</source>
        <translation>Une animation standard n’est pas autorisée dans un groupe.</translation>
    </message>
    <message>
        <source>No element follows a simple animation, which is left out.</source>
        <translation>Aucun élément ne suit une animation simple&#xa0;; elle est omise.</translation>
    </message>
    <message>
        <source>A local envelope has no meaning in flat coordinates.</source>
        <translation>Une enveloppe locale n’a pas de sens en coordonnées plates.</translation>
    </message>
    <message>
        <source>The drawing has elements, but its mask allows no kind of element.</source>
        <translation>Le dessin a des éléments, mais son masque n’en autorise aucun type.</translation>
    </message>
    <message numerus="yes">
        <source>The drawing&apos;s last element is followed by %n more octet(s).</source>
        <translation>
            <numerusform>Le dernier élément du dessin est suivi de %n octet de plus.</numerusform>
            <numerusform>Le dernier élément du dessin est suivi de %n octets de plus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A character-size drawing has only lines, so %n other element(s) are left out.</source>
        <translation>
            <numerusform>Un dessin de taille caractère n’a que des lignes&#xa0;: %n autre élément est omis.</numerusform>
            <numerusform>Un dessin de taille caractère n’a que des lignes&#xa0;: %n autres éléments sont omis.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A character-size drawing has one plain pen, so %n line(s) lose their colour, fill or style.</source>
        <translation>
            <numerusform>Un dessin de taille caractère n’a qu’un trait simple&#xa0;: %n ligne perd sa couleur, son remplissage ou son style.</numerusform>
            <numerusform>Un dessin de taille caractère n’a qu’un trait simple&#xa0;: %n lignes perdent leur couleur, leur remplissage ou leur style.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A character-size drawing has no animation, further page, background or general information: %n such part(s) are left out.</source>
        <translation>
            <numerusform>Un dessin de taille caractère n’a ni animation, ni autre page, ni fond, ni informations générales&#xa0;: %n partie de ce genre est omise.</numerusform>
            <numerusform>Un dessin de taille caractère n’a ni animation, ni autre page, ni fond, ni informations générales&#xa0;: %n parties de ce genre sont omises.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A character-size drawing has at most 127 lines, so the last %n line(s) are left out.</source>
        <translation>
            <numerusform>Un dessin de taille caractère a 127 lignes au plus&#xa0;: %n ligne, la dernière, est omise.</numerusform>
            <numerusform>Un dessin de taille caractère a 127 lignes au plus&#xa0;: les %n dernières sont omises.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n group(s) or polygon(s) are now plain lines that look the same.</source>
        <translation>
            <numerusform>%n groupe ou polygone est converti en lignes simples de même aspect.</numerusform>
            <numerusform>%n groupes ou polygones sont convertis en lignes simples de même aspect.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The drawing has %n number(s) that are not finite, or an edge that is not above zero.</source>
        <translation>
            <numerusform>Le dessin a %n nombre non fini, ou un côté qui n’est pas supérieur à zéro.</numerusform>
            <numerusform>Le dessin a %n nombres non finis, ou un côté qui n’est pas supérieur à zéro.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n path(s) without a point are left out.</source>
        <translation>
            <numerusform>%n tracé sans point est omis.</numerusform>
            <numerusform>%n tracés sans point sont omis.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n count(s) of vertices, rows or columns, or a star&apos;s tip angle, are now the nearest that WVG has.</source>
        <translation>
            <numerusform>%n nombre de sommets, de lignes ou de colonnes, ou angle de pointe d’étoile, prend la valeur WVG la plus proche.</numerusform>
            <numerusform>%n nombres de sommets, de lignes ou de colonnes, ou angles de pointe d’étoile, prennent la valeur WVG la plus proche.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n text(s) are cut to 255 characters.</source>
        <translation>
            <numerusform>%n texte est tronqué à 255 caractères.</numerusform>
            <numerusform>%n textes sont tronqués à 255 caractères.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n time stamp(s) with no such date or time are left out.</source>
        <translation>
            <numerusform>%n horodatage à la date ou à l’heure impossible est omis.</numerusform>
            <numerusform>%n horodatages à la date ou à l’heure impossible sont omis.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n animation time(s) are rounded to 10 ms.</source>
        <translation>
            <numerusform>%n temps d’animation est arrondi à 10 ms près.</numerusform>
            <numerusform>%n temps d’animation sont arrondis à 10 ms près.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n animation time(s) are brought within 0 to 40.95 s.</source>
        <translation>
            <numerusform>%n temps d’animation est ramené entre 0 et 40,95 s.</numerusform>
            <numerusform>%n temps d’animation sont ramenés entre 0 et 40,95 s.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n animation(s) for a page past the last, or out of page order, are moved to another page.</source>
        <translation>
            <numerusform>%n animation visant une page après la dernière, ou hors de l’ordre des pages, est déplacée vers une autre page.</numerusform>
            <numerusform>%n animations visant une page après la dernière, ou hors de l’ordre des pages, sont déplacées vers une autre page.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A reuse that adds a fill or line without a colour has only one to give, so %n shape(s) change colour there.</source>
        <translation>
            <numerusform>Une réutilisation qui ajoute un remplissage ou un trait sans couleur n’en a qu’une à donner&#xa0;: %n forme y change de couleur.</numerusform>
            <numerusform>Une réutilisation qui ajoute un remplissage ou un trait sans couleur n’en a qu’une à donner&#xa0;: %n formes y changent de couleur.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n control point(s) at the end of a path, or third in a row, now lie on the curve.</source>
        <translation>
            <numerusform>%n point de contrôle en fin de tracé, ou troisième consécutif, est maintenant sur la courbe.</numerusform>
            <numerusform>%n points de contrôle en fin de tracé, ou troisièmes consécutifs, sont maintenant sur la courbe.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n arc(s) that did not join two points on the curve are left out.</source>
        <translation>
            <numerusform>%n arc qui ne reliait pas deux points de la courbe est omis.</numerusform>
            <numerusform>%n arcs qui ne reliaient pas deux points de la courbe sont omis.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n arc(s) of more than a half circle are split in two.</source>
        <translation>
            <numerusform>%n arc de plus d’un demi-cercle est scindé en deux.</numerusform>
            <numerusform>%n arcs de plus d’un demi-cercle sont scindés en deux.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In %n path(s) with both arcs and Bezier curves, the arcs are now curves too.</source>
        <translation>
            <numerusform>Dans %n tracé mêlant arcs et courbes de Bézier, les arcs sont devenus des courbes.</numerusform>
            <numerusform>Dans %n tracés mêlant arcs et courbes de Bézier, les arcs sont devenus des courbes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n coordinate(s) or length(s) are rounded to the grid.</source>
        <translation>
            <numerusform>%n coordonnée ou longueur est arrondie à la grille.</numerusform>
            <numerusform>%n coordonnées ou longueurs sont arrondies à la grille.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n coordinate(s) or length(s) lay beyond the grid&apos;s reach, and are now at its limit.</source>
        <translation>
            <numerusform>%n coordonnée ou longueur hors de portée de la grille est ramenée à sa limite.</numerusform>
            <numerusform>%n coordonnées ou longueurs hors de portée de la grille sont ramenées à sa limite.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) that fell on their neighbours are left out.</source>
        <translation>
            <numerusform>%n point confondu avec son voisin est omis.</numerusform>
            <numerusform>%n points confondus avec leurs voisins sont omis.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n edge(s) of the picture moved, to give it a shape that the grid has.</source>
        <translation>
            <numerusform>%n bord de l’image a été déplacé, pour lui donner des proportions que la grille admet.</numerusform>
            <numerusform>%n bords de l’image ont été déplacés, pour lui donner des proportions que la grille admet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n colour(s) are now the nearest of those allowed.</source>
        <translation>
            <numerusform>%n couleur est remplacée par la plus proche autorisée.</numerusform>
            <numerusform>%n couleurs sont remplacées par les plus proches autorisées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n angle(s) are rounded to the nearest that WVG has.</source>
        <translation>
            <numerusform>%n angle est arrondi à la valeur WVG la plus proche.</numerusform>
            <numerusform>%n angles sont arrondis à la valeur WVG la plus proche.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n scale(s) are rounded to the nearest that WVG has.</source>
        <translation>
            <numerusform>%n échelle est arrondie à la valeur WVG la plus proche.</numerusform>
            <numerusform>%n échelles sont arrondies à la valeur WVG la plus proche.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The heights of %n arc(s) are rounded to the nearest that WVG has.</source>
        <translation>
            <numerusform>La hauteur de %n arc est arrondie à la valeur WVG la plus proche.</numerusform>
            <numerusform>Les hauteurs de %n arcs sont arrondies à la valeur WVG la plus proche.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n angle(s) of more than eight turns, or scale(s) above 8191, are cut back to that.</source>
        <translation>
            <numerusform>%n angle de plus de huit tours, ou échelle supérieure à 8191, est ramené à cette limite.</numerusform>
            <numerusform>%n angles de plus de huit tours, ou échelles supérieures à 8191, sont ramenés à cette limite.</numerusform>
        </translation>
    </message>
    <message>
        <source>A drawing of this size cannot have that grid.</source>
        <translation>Un dessin de cette taille ne peut pas avoir cette grille.</translation>
    </message>
    <message>
        <source>With reuse expanded, the drawing has more than the limit of %1 elements.</source>
        <translation>Une fois les réutilisations développées, le dessin dépasse la limite de %1 éléments.</translation>
    </message>
    <message>
        <source>The drawing has more than the limit of %1 points.</source>
        <translation>Le dessin dépasse la limite de %1 points.</translation>
    </message>
    <message>
        <source>Groups and reuse are nested deeper than the limit of %1 levels.</source>
        <translation>L’imbrication des groupes et des réutilisations dépasse la limite de %1 niveaux.</translation>
    </message>
    <message>
        <source>An element has more than the limit of %1 animations.</source>
        <translation>Un élément dépasse la limite de %1 animations.</translation>
    </message>
    <message>
        <source>Element %1 refers to element %2, which is not a shape, group or reuse that ends before it.</source>
        <translation>L’élément %1 renvoie à l’élément %2, qui n’est pas une forme, un groupe ou une réutilisation se terminant avant lui.</translation>
    </message>
    <message>
        <source>A reuse refers to the element named %1, and none before it has that name.</source>
        <translation>Une réutilisation renvoie à l’élément nommé %1, mais aucun élément antérieur ne porte ce nom.</translation>
    </message>
    <message>
        <source>A drawing can have simple animations or standard ones, but not both.</source>
        <translation>Un dessin peut avoir des animations simples ou standard, mais pas les deux.</translation>
    </message>
    <message>
        <source>The drawing has %1 elements, markers and animations; the limit is %2.</source>
        <translation>Le dessin compte %1 éléments, marqueurs et animations&#xa0;; la limite est de %2.</translation>
    </message>
    <message>
        <source>The drawing must be rounded first: no unit of WVG fits all its %1.</source>
        <translation>Le dessin doit d’abord être arrondi&#xa0;: aucune unité WVG ne convient à l’ensemble de ses %1.</translation>
    </message>
    <message>
        <source>angles</source>
        <translation>angles</translation>
    </message>
    <message>
        <source>scales</source>
        <translation>échelles</translation>
    </message>
    <message>
        <source>arcs</source>
        <translation>arcs</translation>
    </message>
    <message>
        <source>The drawing must be rounded first, with this change: %1</source>
        <translation>Le dessin doit d’abord être arrondi, avec cette modification&#xa0;: %1</translation>
    </message>
    <message>
        <source>Element %1 of the drawing lies between the lines of its grid, or beyond what WVG can reach.</source>
        <translation>L’élément %1 du dessin se trouve entre les lignes de sa grille, ou hors de portée du WVG.</translation>
    </message>
    <message>
        <source>The drawing must be rounded first: no grid of WVG has its shape.</source>
        <translation>Le dessin doit d’abord être arrondi&#xa0;: aucune grille WVG n’a ses proportions.</translation>
    </message>
    <message numerus="yes">
        <source>The journey has %n step(s), and one picture holds at most %1. Try a shorter message.</source>
        <translation>
            <numerusform>Le trajet compte %n étape, et une image en contient %1 au plus. Essayez un message plus court.</numerusform>
            <numerusform>Le trajet compte %n étapes, et une image en contient %1 au plus. Essayez un message plus court.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is not enough memory for the picture.</source>
        <translation>La mémoire est insuffisante pour l’image.</translation>
    </message>
    <message>
        <source>The header is not whole octets in hex.</source>
        <translation>L’en-tête n’est pas fait d’octets entiers en hexadécimal.</translation>
    </message>
    <message>
        <source>The body is not whole octets in hex.</source>
        <translation>Le corps n’est pas fait d’octets entiers en hexadécimal.</translation>
    </message>
    <message>
        <source>--channel needs a MIDI file, and this is not one.</source>
        <translation>--channel exige un fichier MIDI, et ce n’en est pas un.</translation>
    </message>
    <message>
        <source>--network needs a picture, and this is not one.</source>
        <translation>--network demande une image, et ceci n’en est pas une.</translation>
    </message>
    <message numerus="yes">
        <source>The %1 takes %n segment(s) and cannot be made shorter.</source>
        <translation>
            <numerusform>L’objet «&#xa0;%1&#xa0;» occupe %n segment et ne peut pas être raccourci.</numerusform>
            <numerusform>L’objet «&#xa0;%1&#xa0;» occupe %n segments et ne peut pas être raccourci.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>Impossible d’écrire sur la sortie standard.</translation>
    </message>
    <message>
        <source>This is a document, not a list of PDUs; “emsc encode” gives its PDUs.</source>
        <translation>Ceci est un document, pas une liste de PDU&#xa0;; «&#xa0;emsc encode&#xa0;» donne ses PDU.</translation>
    </message>
    <message numerus="yes">
        <source>There is no message %1; the file holds %n message(s).</source>
        <translation>
            <numerusform>Il n’y a pas de message %1&#xa0;; le fichier contient %n message.</numerusform>
            <numerusform>Il n’y a pas de message %1&#xa0;; le fichier contient %n messages.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file holds %1 messages; the first is rendered, and --message picks another.</source>
        <translation>Le fichier contient %1 messages&#xa0;; le premier est rendu, et --message permet d’en choisir un autre.</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>There is nothing to compare in “%1”: %2</source>
        <translation>Il n’y a rien à comparer dans «&#xa0;%1&#xa0;»&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>“%1” holds %n message(s). Keep this message for comparing, then open that and pick one.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» contient %n message. Gardez le message actuel pour comparer, puis ouvrez cette source et choisissez-en un.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» contient %n messages. Gardez le message actuel pour comparer, puis ouvrez cette source et choisissez-en un.</numerusform>
        </translation>
    </message>
    <message>
        <source>The message is now what the file is for: %1.</source>
        <translation>Le message correspond maintenant à l’usage du fichier&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This step has replaced your changes. Undo brings them back.</source>
        <translation>Cette étape a remplacé vos modifications. Annuler les restaure.</translation>
    </message>
    <message>
        <source>Not every line could be read; choose “Bad lines” above the list.</source>
        <translation>Certaines lignes n’ont pas pu être lues&#xa0;; choisissez «&#xa0;Lignes erronées&#xa0;» au-dessus de la liste.</translation>
    </message>
    <message>
        <source>Read as %1, but it could also be %2. You can choose with Experiment &gt; Read As.</source>
        <translation>Lu comme %1&#xa0;; peut aussi se lire comme %2. Expérimenter &gt; Lire comme permet de trancher.</translation>
    </message>
    <message numerus="yes">
        <source>%n more duplicate(s) are not shown, exported or sent.</source>
        <translation>
            <numerusform>%n autre doublon n’est ni affiché ni transmis.</numerusform>
            <numerusform>%n autres doublons ne sont ni affichés ni transmis.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” lies outside the document’s folder, and was not read.</source>
        <translation>«&#xa0;%1&#xa0;» se trouve hors du dossier du document et n’a pas été lu.</translation>
    </message>
    <message>
        <source>EMS Composer did not close properly. This is your unsaved work, recovered.</source>
        <translation>EMS Composer ne s’est pas fermé correctement. Voici votre travail non enregistré, qui a été récupéré.</translation>
    </message>
    <message>
        <source>EMS Composer did not close properly. This is your unsaved work, recovered. The object that you were editing is in the message: F2 edits it, and Undo takes that edit back.</source>
        <translation>EMS Composer ne s’est pas fermé correctement. Voici votre travail non enregistré, qui a été récupéré. L’objet que vous modifiiez est dans le message&#xa0;: F2 permet de le modifier, et Annuler défait la modification récupérée.</translation>
    </message>
    <message>
        <source>Unsaved work would not survive a crash, since it cannot be kept in “%1”. %2</source>
        <translation>Le travail non enregistré ne survivrait pas à un plantage, car il ne peut pas être conservé dans «&#xa0;%1&#xa0;». %2</translation>
    </message>
    <message>
        <source>Cannot make the folder: %1.</source>
        <translation>Impossible de créer le dossier&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The disk is full, or the folder is read-only.</source>
        <translation>Le disque est plein, ou le dossier est en lecture seule.</translation>
    </message>
    <message>
        <source>Unsaved work could not be recovered. Its file is kept as “%1”. %2</source>
        <translation>Le travail non enregistré n’a pas pu être récupéré. Son fichier est conservé sous le nom «&#xa0;%1&#xa0;». %2</translation>
    </message>
    <message numerus="yes">
        <source>Unsaved work was recovered into %n other window(s), behind this one.</source>
        <translation>
            <numerusform>Du travail non enregistré a été récupéré dans %n autre fenêtre, derrière celle-ci.</numerusform>
            <numerusform>Du travail non enregistré a été récupéré dans %n autres fenêtres, derrière celle-ci.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is damaged, or from a newer EMS Composer.</source>
        <translation>Il est endommagé, ou provient d’une version plus récente d’EMS Composer.</translation>
    </message>
    <message>
        <source>The file was changed outside this window.</source>
        <translation>Le fichier a été modifié hors de cette fenêtre.</translation>
    </message>
    <message>
        <source>This line may be a damaged PDU, but no header announces one; it is not read.</source>
        <translation>Cette ligne est peut-être un PDU endommagé, mais aucun en-tête n’en annonce&#xa0;; elle n’est pas lue.</translation>
    </message>
    <message>
        <source>With the files that it names, the document is larger than the limit of %1 MB.</source>
        <translation>Avec les fichiers qu’il désigne, le document dépasse la limite de %1 Mo.</translation>
    </message>
    <message>
        <source>The JSON has more values than the limit of %1.</source>
        <translation>Le JSON dépasse la limite de %1 valeurs.</translation>
    </message>
    <message>
        <source>Problems after the first %1 are not listed.</source>
        <translation>Les problèmes au-delà des %1 premiers ne sont pas listés.</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>le fichier est vide</translation>
    </message>
    <message>
        <source>it has no comments</source>
        <translation>il n’admet pas de commentaires</translation>
    </message>
    <message>
        <source>no comma may follow the last entry</source>
        <translation>aucune virgule ne doit suivre le dernier élément</translation>
    </message>
    <message>
        <source>keys and texts stand in straight double quotes</source>
        <translation>les clés et les textes s’écrivent entre guillemets doubles droits</translation>
    </message>
    <message>
        <source>true, false and null are written in lower case</source>
        <translation>true, false et null s’écrivent en minuscules</translation>
    </message>
    <message>
        <source>a line ends within a text or a word</source>
        <translation>une ligne se termine au milieu d’un texte ou d’un mot</translation>
    </message>
    <message>
        <source>There was not enough memory to finish this.</source>
        <translation>La mémoire n’a pas suffi pour terminer cette opération.</translation>
    </message>
    <message>
        <source>This could not be finished, because of an internal error: %1</source>
        <translation>Cette opération n’a pas pu aboutir à cause d’une erreur interne : %1</translation>
    </message>
    <message>
        <source>Too many PDUs were waiting, so this message was closed early; a later part or copy of it starts a new message.</source>
        <translation>Trop de PDU étaient en attente : ce message a donc été clos plus tôt ; une partie ou une copie ultérieure commence un nouveau message.</translation>
    </message>
    <message>
        <source>Nothing was inserted: the message would have %1 characters, far past the limit of %2 segments. The editor takes at most %3.</source>
        <translation>Rien n’a été inséré : le message aurait %1 caractères, bien au-delà de la limite de %2 segments. L’éditeur en accepte au plus %3.</translation>
    </message>
    <message>
        <source>There are no PDUs until the problems of the message are fixed.</source>
        <translation>Il n’y a pas de PDU tant que les problèmes du message ne sont pas corrigés.</translation>
    </message>
    <message>
        <source>it was unplugged or switched off</source>
        <translation>il a été débranché ou éteint</translation>
    </message>
    <message numerus="yes">
        <source>%n more fault(s) were skipped.</source>
        <translation>
            <numerusform>%n autre défaut a dû être ignoré.</numerusform>
            <numerusform>%n autres défauts ont dû être ignorés.</numerusform>
        </translation>
    </message>
    <message>
        <source>A simple animation has neither a begin nor an end transform.</source>
        <translation>Une animation simple n’a ni transformation de début ni de fin.</translation>
    </message>
    <message>
        <source>A shape has neither a line nor a fill; “no line” is valid only with a fill.</source>
        <translation>Une forme n’a ni trait ni remplissage&#xa0;; «&#xa0;sans trait&#xa0;» n’est valable qu’avec un remplissage.</translation>
    </message>
    <message>
        <source>The link&apos;s title has more than the limit of %1 items.</source>
        <translation>Le titre du lien dépasse la limite de %1 éléments.</translation>
    </message>
    <message>
        <source>“title” is not the text of “titleContent”, which is what is sent.</source>
        <translation>«&#xa0;title&#xa0;» n’est pas le texte de «&#xa0;titleContent&#xa0;», qui est ce qui est envoyé.</translation>
    </message>
    <message>
        <source>Only the plain text of a message can be chained with “+”: no styles, objects or e-mail header element.</source>
        <translation>Seul le texte brut d’un message peut être enchaîné par «&#xa0;+&#xa0;»&#xa0;: ni styles, ni objets, ni élément d’en-tête de courriel.</translation>
    </message>
    <message>
        <source>A text that is chained with “+” can neither start nor end with that sign.</source>
        <translation>Un texte enchaîné par «&#xa0;+&#xa0;» ne peut ni commencer ni finir par ce signe.</translation>
    </message>
    <message>
        <source>A link&apos;s title holds text, pictures and animations, but no %1.</source>
        <translation>Le titre d’un lien contient du texte, des images et des animations, mais pas ceci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A title starts with a character, so a space is sent before its picture.</source>
        <translation>Un titre commence par un caractère&#xa0;; une espace est donc envoyée avant son image.</translation>
    </message>
    <message>
        <source>The %1 is aligned as the text on its line is; its own alignment is not used.</source>
        <translation>L’objet (%1) est aligné comme le texte de sa ligne&#xa0;; son propre alignement ne sert pas.</translation>
    </message>
    <message>
        <source>A delivered data request is marked for automatic deletion, as it must be.</source>
        <translation>Une demande de données remise est marquée pour la suppression automatique, comme il se doit.</translation>
    </message>
    <message>
        <source>The hyperlink has a sound or the like in its title, or an object or a change of style in its URL; it stays text, so that they are kept.</source>
        <translation>L’hyperlien a un son ou autre dans son titre, ou un objet ou un changement de style dans son URL&#xa0;; il reste du texte, pour les garder.</translation>
    </message>
    <message>
        <source>To break the rule on purpose, add --force.</source>
        <translation>Pour enfreindre la règle à dessein, ajoutez --force.</translation>
    </message>
    <message>
        <source>%1 is given more than once. Only the last value counts: “%2”.</source>
        <translation>%1 est donné plusieurs fois. Seule la dernière valeur compte&#xa0;: «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>a Nokia message is sent as one block of data</source>
        <translation>un message Nokia est envoyé en un seul bloc de données</translation>
    </message>
    <message>
        <source>This cannot be cut by hand: %1.</source>
        <translation>Ceci ne peut pas être coupé à la main&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>The message could be sent, but not in segments of at most %n octet(s).</source>
        <translation>
            <numerusform>Le message pourrait être envoyé, mais pas en segments d’au plus %n octet.</numerusform>
            <numerusform>Le message pourrait être envoyé, mais pas en segments d’au plus %n octets.</numerusform>
        </translation>
    </message>
    <message>
        <source>The message could be sent, but not with the cuts that were asked for.</source>
        <translation>Le message pourrait être envoyé, mais pas avec les coupures demandées.</translation>
    </message>
    <message>
        <source>This cut has no effect until there is something on both sides of it.</source>
        <translation>Cette coupure est sans effet tant qu’il n’y a pas quelque chose des deux côtés.</translation>
    </message>
    <message>
        <source>%1 has no segments</source>
        <translation>%1 n’a pas de segments</translation>
    </message>
    <message>
        <source>A cell starts with a quotation mark that is never closed.</source>
        <translation>Une cellule commence par un guillemet qui n’est jamais fermé.</translation>
    </message>
    <message>
        <source>The row has more than the limit of %1 columns.</source>
        <translation>La ligne dépasse la limite de %1 colonnes.</translation>
    </message>
    <message>
        <source>The pages could not be printed.</source>
        <translation>Les pages n’ont pas pu être imprimées.</translation>
    </message>
    <message numerus="yes">
        <source>%1 There are similar remarks on %n more row(s).</source>
        <translation>
            <numerusform>%1 Des remarques semblables concernent %n autre ligne.</numerusform>
            <numerusform>%1 Des remarques semblables concernent %n autres lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Another program is sending to this list.</source>
        <translation>Un autre programme est en train d’envoyer à cette liste.</translation>
    </message>
    <message>
        <source>Cannot write the record of what has been sent: %1.</source>
        <translation>Impossible d’écrire le relevé des envois&#xa0;: %1.</translation>
    </message>
    <message>
        <source>its folder is missing or cannot be written to</source>
        <translation>son dossier est absent ou protégé en écriture</translation>
    </message>
    <message>
        <source>This file is not a record of sent messages.</source>
        <translation>Ce fichier n’est pas un relevé des envois.</translation>
    </message>
    <message>
        <source>Only an SMS-SUBMIT or an SMS-DELIVER can be merged. This is of the type %1.</source>
        <translation>Seul un SMS-SUBMIT ou un SMS-DELIVER peut être fusionné. Celui-ci est du type %1.</translation>
    </message>
    <message>
        <source>The placeholders name more than the limit of %1 columns.</source>
        <translation>Les champs de fusion dépassent la limite de %1 colonnes.</translation>
    </message>
    <message>
        <source>The phone number is empty.</source>
        <translation>Le numéro de téléphone est vide.</translation>
    </message>
    <message>
        <source>“%1” is not a phone number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un numéro de téléphone.</translation>
    </message>
    <message>
        <source>The spreadsheet has turned the phone number into “%1”. Format the column as text, and enter the number again.</source>
        <translation>Le tableur a transformé le numéro de téléphone en «&#xa0;%1&#xa0;». Mettez la colonne au format texte et ressaisissez le numéro.</translation>
    </message>
    <message>
        <source>%1 starts with neither + nor 0, which a spreadsheet drops unless the column is formatted as text. It is sent as it is.</source>
        <translation>%1 ne commence ni par + ni par 0, qu’un tableur supprime si la colonne n’est pas au format texte. Il est envoyé tel quel.</translation>
    </message>
    <message>
        <source>“%1” is not a whole placeholder such as {{name}}, and is sent as it is.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un champ de fusion complet comme {{name}}, et est envoyé tel quel.</translation>
    </message>
    <message>
        <source>Placeholders are not filled in within a card, which is sent as it is.</source>
        <translation>Les champs de fusion ne sont pas remplis dans une carte, qui est envoyée telle quelle.</translation>
    </message>
    <message>
        <source>This is not a CSV file. Save the spreadsheet as CSV, preferably in UTF-8.</source>
        <translation>Ce n’est pas un fichier CSV. Enregistrez le tableau en CSV, de préférence en UTF-8.</translation>
    </message>
    <message>
        <source>The file has no rows of recipients below a header.</source>
        <translation>Le fichier n’a aucune ligne de destinataires sous un en-tête.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 rows.</source>
        <translation>Le fichier dépasse la limite de %1 lignes.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation>Il n’y a pas de colonne «&#xa0;%1&#xa0;». Les colonnes sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>More than one column is named “%1”.</source>
        <translation>Plusieurs colonnes s’appellent «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The row has more cells than the header. A cell that holds “%1” needs quotation marks.</source>
        <translation>La ligne a plus de cellules que l’en-tête. Une cellule qui contient «&#xa0;%1&#xa0;» doit être entre guillemets.</translation>
    </message>
    <message>
        <source>The file is not Unicode, and was read as Windows-1252 (Western European).</source>
        <translation>Le fichier n’est pas en Unicode, et a été lu en Windows-1252 (Europe occidentale).</translation>
    </message>
    <message>
        <source>Earlier messages to this number have taken all 256 short references, so this one has a 16-bit reference.</source>
        <translation>Les messages précédents à ce numéro ont pris les 256 références courtes&#xa0;; celui-ci a donc une référence de 16 bits.</translation>
    </message>
    <message>
        <source>Earlier messages to this number have taken every reference, so they repeat from here.</source>
        <translation>Les messages précédents à ce numéro ont pris toutes les références&#xa0;; elles se répètent donc à partir d’ici.</translation>
    </message>
    <message>
        <source>The batch needs more than the limit of %1 segments.</source>
        <translation>Le lot dépasse la limite de %1 segments.</translation>
    </message>
    <message>
        <source>The cells hold more text than %1 segments can.</source>
        <translation>Les cellules ont plus de texte que %1 segments n’en contiennent.</translation>
    </message>
    <message>
        <source>“%1” forces UCS-2 with its “%2” (%3).</source>
        <translation>«&#xa0;%1&#xa0;» impose l’UCS-2 par son «&#xa0;%2&#xa0;» (%3).</translation>
    </message>
    <message numerus="yes">
        <source>“%1” forces UCS-2 with its “%2” (%3), which costs %n more segment(s).</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» impose l’UCS-2 par son «&#xa0;%2&#xa0;» (%3), ce qui coûte %n segment de plus.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» impose l’UCS-2 par son «&#xa0;%2&#xa0;» (%3), ce qui coûte %n segments de plus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” costs %n more segment(s) than “%2” in row %3.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» coûte %n segment de plus que «&#xa0;%2&#xa0;» à la ligne %3.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» coûte %n segments de plus que «&#xa0;%2&#xa0;» à la ligne %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>The cell for “%1” is empty.</source>
        <translation>La cellule de «&#xa0;%1&#xa0;» est vide.</translation>
    </message>
    <message>
        <source>“%1” may be a long number that the spreadsheet has rounded. It is sent as it is.</source>
        <translation>«&#xa0;%1&#xa0;» est peut-être un long nombre que le tableur a arrondi. Il est envoyé tel quel.</translation>
    </message>
    <message>
        <source>“%1” looks like the error of a formula. It is sent as it is.</source>
        <translation>«&#xa0;%1&#xa0;» ressemble à l’erreur d’une formule. C’est envoyé tel quel.</translation>
    </message>
    <message>
        <source>Row %1 goes to the same number.</source>
        <translation>La ligne %1 va au même numéro.</translation>
    </message>
    <message>
        <source>Row %1 sends the same message to the same number.</source>
        <translation>La ligne %1 envoie le même message au même numéro.</translation>
    </message>
    <message>
        <source>RP-DATA names the service centre, but the message gives none; a network would refuse it.</source>
        <translation>RP-DATA nomme le centre SMS, mais le message n’en indique aucun&#xa0;; un réseau le refuserait.</translation>
    </message>
    <message>
        <source>The PDU is written with its wrapper. %1</source>
        <translation>Le PDU est écrit avec son encapsulation. %1</translation>
    </message>
    <message>
        <source>A sender is a number or a name.</source>
        <translation>Un expéditeur est un numéro ou un nom.</translation>
    </message>
    <message>
        <source>No sender is given. Kannel refuses such a request unless it is set up with a sender of its own.</source>
        <translation>Aucun expéditeur n’est indiqué. Kannel refuse une telle requête, sauf s’il est configuré avec son propre expéditeur.</translation>
    </message>
    <message>
        <source>Kannel refuses the address “%1” unless its setting sendsms-chars allows more than digits.</source>
        <translation>Kannel refuse l’adresse «&#xa0;%1&#xa0;», sauf si son réglage sendsms-chars admet autre chose que des chiffres.</translation>
    </message>
    <message>
        <source>The packed text ends in “@” or a carriage return that exactly fills its last octet; a receiver may take that character for padding.</source>
        <translation>Le texte compacté se termine par «&#xa0;@&#xa0;» ou par un retour chariot qui remplit exactement son dernier octet&#xa0;; un destinataire peut prendre ce caractère pour du bourrage.</translation>
    </message>
    <message>
        <source>The given sender is not used, since an %1 names its own.</source>
        <translation>L’expéditeur indiqué n’est pas utilisé, car un %1 nomme le sien.</translation>
    </message>
    <message>
        <source>SMPP cannot carry the name “%1”; it has only Latin-1.</source>
        <translation>SMPP ne peut pas transporter le nom «&#xa0;%1&#xa0;»&#xa0;; il n’a que le Latin-1.</translation>
    </message>
    <message>
        <source>The relay message has the reserved type 7.</source>
        <translation>Le message relais a le type réservé 7.</translation>
    </message>
    <message>
        <source>This is not an SMS control message: CP-DATA starts with hex 09 01, or another digit in place of the first 0.</source>
        <translation>Ce n’est pas un message de contrôle SMS&#xa0;: CP-DATA commence par hex 09 01, ou par un autre chiffre à la place du premier 0.</translation>
    </message>
    <message>
        <source>The TPDU has %1 octets; a relay message holds at most 232.</source>
        <translation>Le TPDU a %1 octets&#xa0;; un message relais en contient au plus 232.</translation>
    </message>
    <message>
        <source>%1 would have %2 octets; SMPP allows %3.</source>
        <translation>%1 aurait %2 octets&#xa0;; SMPP en autorise %3.</translation>
    </message>
    <message>
        <source>%1 cannot hold a zero octet.</source>
        <translation>%1 ne peut pas contenir d’octet nul.</translation>
    </message>
    <message>
        <source>command_length is %1, but the PDU has %2 octets.</source>
        <translation>command_length vaut %1, mais le PDU a %2 octets.</translation>
    </message>
    <message>
        <source>The SMPP PDU has %1 octets; at most %2 are read.</source>
        <translation>Le PDU SMPP a %1 octets&#xa0;; au plus %2 sont lus.</translation>
    </message>
    <message>
        <source>SMPP has no command hex %1.</source>
        <translation>SMPP n’a pas de commande hex %1.</translation>
    </message>
    <message>
        <source>The PDU ends within %1, before its closing zero octet.</source>
        <translation>Le PDU se termine dans %1, avant son octet nul final.</translation>
    </message>
    <message>
        <source>%1 is not a time in the form YYMMDDhhmmsstnnp, and is ignored.</source>
        <translation>%1 n’est pas une heure de la forme YYMMDDhhmmsstnnp et est ignoré.</translation>
    </message>
    <message numerus="yes">
        <source>The option %1 should have %n octet(s), and has %2.</source>
        <translation>
            <numerusform>L’option %1 devrait avoir %n octet, et en a %2.</numerusform>
            <numerusform>L’option %1 devrait avoir %n octets, et en a %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Both short_message and message_payload hold data; only message_payload is shown.</source>
        <translation>short_message et message_payload contiennent tous deux des données&#xa0;; seul message_payload est affiché.</translation>
    </message>
    <message>
        <source>The options sar_msg_ref_num, sar_total_segments and sar_segment_seqnum count only together; one is missing, so the others are ignored.</source>
        <translation>Les options sar_msg_ref_num, sar_total_segments et sar_segment_seqnum ne valent qu’ensemble&#xa0;; il en manque une, les autres sont donc ignorées.</translation>
    </message>
    <message>
        <source>Both the header and the sar options number this part; the options are ignored.</source>
        <translation>L’en-tête et les options sar numérotent tous deux cette partie&#xa0;; les options sont ignorées.</translation>
    </message>
    <message>
        <source>As a TPDU the user data would take %1 octets, and 140 fit; the service centre has to split it.</source>
        <translation>Dans un TPDU, les données utilisateur prendraient %1 octets, et 140 y tiennent&#xa0;; le centre SMS doit les découper.</translation>
    </message>
    <message>
        <source>As a TPDU the user data would take %1 octets, and 140 fit; a service centre that splits it again does not correct the part numbers or the positions in its header.</source>
        <translation>Dans un TPDU, les données utilisateur prendraient %1 octets, et 140 y tiennent&#xa0;; un centre SMS qui les redécoupe ne corrige ni les numéros de partie ni les positions de l’en-tête.</translation>
    </message>
    <message>
        <source>The text has octets above hex 7F, so it is not one septet in each octet; it is read as %1.</source>
        <translation>Le texte a des octets au-delà de hex 7F et n’a donc pas un septet par octet&#xa0;; il est lu comme %1.</translation>
    </message>
    <message>
        <source>The text should have only 7 bits in each octet, but has the octet hex %1; it is read as Latin-1.</source>
        <translation>Le texte ne devrait avoir que 7 bits par octet, mais contient l’octet hex %1&#xa0;; il est lu comme du Latin-1.</translation>
    </message>
    <message>
        <source>The data_coding hex %1 (%2) has no counterpart in GSM; the message is kept as data.</source>
        <translation>Le data_coding hex %1 (%2) n’a pas d’équivalent en GSM&#xa0;; le message est conservé comme données.</translation>
    </message>
    <message>
        <source>The last 7 bits of the packed text are 0. They are taken as padding, but could be a final “@”.</source>
        <translation>Les 7 derniers bits du texte compacté valent 0. Ils sont pris pour du bourrage, mais pourraient être un «&#xa0;@&#xa0;» final.</translation>
    </message>
    <message>
        <source>The message type is %1; a broadcast with content has the type 1.</source>
        <translation>Le type de message est %1&#xa0;; une diffusion avec contenu a le type 1.</translation>
    </message>
    <message>
        <source>There is no page %1 of %2; a broadcast has 1 to 15.</source>
        <translation>Il n’y a pas de page %1 sur %2&#xa0;; une diffusion en a de 1 à 15.</translation>
    </message>
    <message>
        <source>The page claims %1 octets; it has 82, and all of those are read.</source>
        <translation>La page annonce %1 octets&#xa0;; elle en a 82, qui sont tous lus.</translation>
    </message>
    <message>
        <source>The message identifier is %1; those of earthquake and tsunami warnings are 4352 to 4359.</source>
        <translation>L’identifiant du message est %1&#xa0;; ceux des alertes de séisme et de tsunami vont de 4352 à 4359.</translation>
    </message>
    <message>
        <source>This is the first, short notification of a warning (%1). It has no text; the handset shows words of its own.</source>
        <translation>Ceci est la première notification, brève, d’une alerte (%1). Elle n’a pas de texte&#xa0;; le téléphone affiche le sien.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” announces %n octet(s), but what follows has only %2.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» annonce %n octet, mais la suite n’en a que %2.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» annonce %n octets, mais la suite n’en a que %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The PDU goes on for %n octet(s) past its last field.</source>
        <translation>
            <numerusform>Le PDU dépasse de %n octet son dernier champ.</numerusform>
            <numerusform>Le PDU dépasse de %n octets son dernier champ.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is %1, which holds no message.</source>
        <translation>Ceci est %1, qui ne contient aucun message.</translation>
    </message>
    <message>
        <source>The wrapper is faulty or empty, so no PDU can be taken from it.</source>
        <translation>L’encapsulation est défectueuse ou vide&#xa0;; aucun PDU ne peut en être tiré.</translation>
    </message>
    <message>
        <source>The first notification of a warning has no form as a Cell Broadcast page.</source>
        <translation>La première notification d’une alerte n’existe pas sous forme de page Cell Broadcast.</translation>
    </message>
    <message numerus="yes">
        <source>The target takes at most %n segment(s) of this message, so that is the budget.</source>
        <translation>
            <numerusform>La cible accepte au plus %n segment de ce message&#xa0;; c’est donc le budget.</numerusform>
            <numerusform>La cible accepte au plus %n segments de ce message&#xa0;; c’est donc le budget.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To avoid this, add --alphabet ucs2; the message then takes %n segment(s).</source>
        <translation>
            <numerusform>Pour l’éviter, ajoutez --alphabet ucs2&#xa0;; le message prend alors %n segment.</numerusform>
            <numerusform>Pour l’éviter, ajoutez --alphabet ucs2&#xa0;; le message prend alors %n segments.</numerusform>
        </translation>
    </message>
    <message>
        <source>To give a sender, add --from ADDRESS.</source>
        <translation>Pour indiquer un expéditeur, ajoutez --from ADDRESS.</translation>
    </message>
    <message>
        <source>Experiment &gt; Read As chooses the form.</source>
        <translation>Expérimenter &gt; Lire comme permet de choisir la forme.</translation>
    </message>
    <message>
        <source>Recognised form: %1.</source>
        <translation>Forme reconnue&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No PDU was found: the file holds none, or its form is unknown.</source>
        <translation>Aucune PDU trouvée&#xa0;: le fichier n’en contient pas, ou sa forme est inconnue.</translation>
    </message>
    <message>
        <source>The log does not show AT+CSCS, so the character set was guessed: %1.</source>
        <translation>Le journal ne montre pas AT+CSCS&#xa0;; le jeu de caractères a donc été deviné&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The modem is in text mode, so each PDU is rebuilt from the fields that it shows; a log after AT+CMGF=0 has the real ones.</source>
        <translation>Le modem est en mode texte&#xa0;: chaque PDU est reconstituée d’après les champs qu’il montre&#xa0;; un journal après AT+CMGF=0 contient les vraies.</translation>
    </message>
    <message>
        <source>The fields of this %1 fit neither PDU mode nor text mode; it is not read.</source>
        <translation>Les champs de ce %1 ne conviennent ni au mode PDU ni au mode texte&#xa0;; il n’est pas lu.</translation>
    </message>
    <message>
        <source>The string of this +CUSD has no closing quote; it is not read.</source>
        <translation>La chaîne de ce +CUSD n’a pas de guillemet fermant&#xa0;; elle n’est pas lue.</translation>
    </message>
    <message>
        <source>The header says that the message is in hex, but it is not; it is not read.</source>
        <translation>L’en-tête annonce un message en hexadécimal, mais il ne l’est pas&#xa0;; il n’est pas lu.</translation>
    </message>
    <message numerus="yes">
        <source>No PDU starts in the %n octet(s) from here on; they are not read.</source>
        <translation>
            <numerusform>Aucune PDU ne commence dans %n octet à partir d’ici&#xa0;; il n’est pas lu.</numerusform>
            <numerusform>Aucune PDU ne commence dans les %n octets à partir d’ici&#xa0;; ils ne sont pas lus.</numerusform>
        </translation>
    </message>
    <message>
        <source>A free SIM record still holds a deleted message; it is skipped.</source>
        <translation>Un enregistrement de SIM libre contient encore un message supprimé&#xa0;; il est ignoré.</translation>
    </message>
    <message numerus="yes">
        <source>This dump of %n octet(s) holds no PDU in a known form.</source>
        <translation>
            <numerusform>Ce vidage de %n octet ne contient aucune PDU sous une forme connue.</numerusform>
            <numerusform>Ce vidage de %n octets ne contient aucune PDU sous une forme connue.</numerusform>
        </translation>
    </message>
    <message>
        <source>This line is hex, but its octets are not a plausible PDU in any known form.</source>
        <translation>Cette ligne est en hexadécimal, mais ses octets ne forment une PDU plausible sous aucune forme connue.</translation>
    </message>
    <message>
        <source>Kannel’s field “%1” is cut short or is not hex; the line is not read.</source>
        <translation>Le champ «&#xa0;%1&#xa0;» de Kannel est tronqué ou n’est pas en hexadécimal&#xa0;; la ligne n’est pas lue.</translation>
    </message>
    <message>
        <source>Expected a PDU here, but “%1” is not one in any known form; it is not read.</source>
        <translation>«&#xa0;%1&#xa0;» se trouve à la place des PDU, mais n’est pas une PDU sous une forme connue&#xa0;; ce n’est pas lu.</translation>
    </message>
    <message>
        <source>Segments sent earlier: %1 of %2.</source>
        <translation>Segments déjà envoyés&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>All these messages have already been sent.</source>
        <translation>Tous ces messages ont déjà été envoyés.</translation>
    </message>
    <message numerus="yes">
        <source>A different message has already gone to the number of %n row(s).</source>
        <translation>
            <numerusform>Un autre message a déjà été envoyé au numéro de %n ligne.</numerusform>
            <numerusform>Un autre message a déjà été envoyé aux numéros de %n lignes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The message takes %n segment(s), and the budget is %1.</source>
        <translation>
            <numerusform>Le message prend %n segment, et le budget est de %1.</numerusform>
            <numerusform>Le message prend %n segments, et le budget est de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>A service centre cannot be sent an %1 over SMPP.</source>
        <translation>Un %1 ne peut pas être envoyé à un centre SMS par SMPP.</translation>
    </message>
    <message>
        <source>Cannot bind to the service centre: %1.</source>
        <translation>Impossible d’ouvrir une session au centre SMS&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The service centre refused the bind: %1.</source>
        <translation>Le centre SMS a refusé la session&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The service centre refused the segment: %1.</source>
        <translation>Le centre SMS a refusé le segment&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The connection to the service centre was lost: %1.</source>
        <translation>La connexion au centre SMS a été perdue&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The service centre did not answer in time.</source>
        <translation>Le centre SMS n’a pas répondu à temps.</translation>
    </message>
    <message>
        <source>“%1” is not an IP address. Give one of this computer’s, or 0.0.0.0 for all.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse IP. Indiquez-en une de cet ordinateur, ou 0.0.0.0 pour toutes.</translation>
    </message>
    <message>
        <source>Other computers can reach %1, so listening there needs a password.</source>
        <translation>D’autres ordinateurs peuvent atteindre %1&#xa0;; y écouter exige donc un mot de passe.</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>Impossible d’écouter sur %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>“%1” is no longer bound.</source>
        <translation>«&#xa0;%1&#xa0;» n’est plus en session.</translation>
    </message>
    <message>
        <source>Dropped the peer: %1.</source>
        <translation>Le pair a été déconnecté&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“%1” is bound, by %2.</source>
        <translation>«&#xa0;%1&#xa0;» est en session, par %2.</translation>
    </message>
    <message>
        <source>Refused %1: %2.</source>
        <translation>%1 refusé&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The field %1 of a bind takes at most %2 octets, and no NUL.</source>
        <translation>Le champ %1 d’un bind prend au plus %2 octets, sans NUL.</translation>
    </message>
    <message>
        <source>it announced a PDU of %1 octets, and the limits are %2 and %3</source>
        <translation>il a annoncé une PDU de %1 octets, et les limites sont %2 et %3</translation>
    </message>
    <message>
        <source>Every row has been sent.</source>
        <translation>Toutes les lignes ont été envoyées.</translation>
    </message>
    <message>
        <source>These rows are left: %1. Send again to go on with them.</source>
        <translation>Il reste ces lignes&#xa0;: %1. Envoyez de nouveau pour continuer.</translation>
    </message>
    <message numerus="yes">
        <source>%n message(s) exported to “%1”.</source>
        <translation>
            <numerusform>%n message exporté dans «&#xa0;%1&#xa0;».</numerusform>
            <numerusform>%n messages exportés dans «&#xa0;%1&#xa0;».</numerusform>
        </translation>
    </message>
    <message>
        <source>This is the master as it is. The window adapts it to its target, as “emsc adapt” does.</source>
        <translation>Ceci est le message maître tel quel. La fenêtre l’adapte à sa cible, comme le fait «&#xa0;emsc adapt&#xa0;».</translation>
    </message>
    <message>
        <source>--form and --wrapper choose the form.</source>
        <translation>--form et --wrapper choisissent la forme.</translation>
    </message>
    <message>
        <source>The service centre asks for a lower rate; slowing down.</source>
        <translation>Le centre SMS demande un débit plus faible&#xa0;; l’envoi ralentit.</translation>
    </message>
    <message numerus="yes">
        <source>No final receipt has come for %n segment(s).</source>
        <translation>
            <numerusform>Aucun accusé définitif n’est arrivé pour %n segment.</numerusform>
            <numerusform>Aucun accusé définitif n’est arrivé pour %n segments.</numerusform>
        </translation>
    </message>
    <message>
        <source>Listening has stopped: the list holds at most %1 PDUs and %2 MB. “emsc listen” has no limit.</source>
        <translation>L’écoute est arrêtée&#xa0;: la liste contient au plus %1 PDU et %2 Mo. «&#xa0;emsc listen&#xa0;» n’a pas de limite.</translation>
    </message>
    <message>
        <source>Part %1 of %2 came, but is too faulty for a receiver to join it.</source>
        <translation>La partie %1 sur %2 est arrivée, mais elle est trop incorrecte pour qu’un destinataire l’assemble.</translation>
    </message>
    <message>
        <source>Parts %1 to %2 of %3 came, but are too faulty for a receiver to join them.</source>
        <translation>Les parties %1 à %2 sur %3 sont arrivées, mais elles sont trop incorrectes pour qu’un destinataire les assemble.</translation>
    </message>
    <message>
        <source>TP-UDHI is clear, but the user data seems to start with a header (%1).</source>
        <translation>TP-UDHI est à zéro, mais les données utilisateur semblent commencer par un en-tête (%1).</translation>
    </message>
    <message numerus="yes">
        <source>The text seems to follow the header directly, without its %n fill bit(s).</source>
        <translation>
            <numerusform>Le texte semble suivre directement l’en-tête, sans son %n bit de remplissage.</numerusform>
            <numerusform>Le texte semble suivre directement l’en-tête, sans ses %n bits de remplissage.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The text seems to start after %n fill bit(s), but this header needs %1.</source>
        <translation>
            <numerusform>Le texte semble commencer après %n bit de remplissage, alors que cet en-tête en demande %1.</numerusform>
            <numerusform>Le texte semble commencer après %n bits de remplissage, alors que cet en-tête en demande %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The septets seem not to be packed: each character takes a whole octet.</source>
        <translation>Les septets ne semblent pas compactés&#xa0;: chaque caractère occupe un octet entier.</translation>
    </message>
    <message>
        <source>The septets seem to be packed twice. That loses one bit in eight, so some letters are guessed.</source>
        <translation>Les septets semblent compactés deux fois. Un bit sur huit est alors perdu, et certaines lettres sont donc devinées.</translation>
    </message>
    <message>
        <source>The septets seem to be packed twice: the text is the hex of a packed text.</source>
        <translation>Les septets semblent compactés deux fois&#xa0;: le texte est l’hexadécimal d’un texte compacté.</translation>
    </message>
    <message>
        <source>The UCS-2 text seems to be in the wrong byte order: the high octet must come first.</source>
        <translation>Le texte UCS-2 semble avoir le mauvais ordre d’octets&#xa0;: l’octet de poids fort doit venir en premier.</translation>
    </message>
    <message>
        <source>part %1 of %2</source>
        <translation>partie %1 sur %2</translation>
    </message>
    <message>
        <source>%1 Probably meant: “%2”</source>
        <translation>%1 Texte probable&#xa0;: «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>These seem to be parts of one message whose references differ (%1), so no receiver joins them.</source>
        <translation>Ce sont sans doute les parties d’un même message dont les références diffèrent (%1)&#xa0;; aucun destinataire ne les assemble donc.</translation>
    </message>
    <message>
        <source>Cannot make this folder.</source>
        <translation>Impossible de créer ce dossier.</translation>
    </message>
    <message>
        <source>The file has more PDUs than the limit of %1.</source>
        <translation>Le fichier contient plus de PDU que la limite de %1.</translation>
    </message>
    <message>
        <source>Nothing was sent. To send the PDUs that could be read, add --force.</source>
        <translation>Rien n’a été envoyé. Pour envoyer les PDU qui ont pu être lues, ajoutez --force.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n retransmitted PDU(s); the first is in this packet.</source>
        <translation>
            <numerusform>%n PDU retransmis par la liaison a été ignoré&#xa0;; il est dans ce paquet.</numerusform>
            <numerusform>%n PDU retransmis par la liaison ont été ignorés&#xa0;; le premier est dans ce paquet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From here on, %n octet(s) of this SMPP connection are not in the capture or are no whole PDU; a message may be missing.</source>
        <translation>
            <numerusform>À partir d’ici, %n octet de cette connexion SMPP manque dans la capture ou ne forme pas un PDU entier&#xa0;; un message peut manquer.</numerusform>
            <numerusform>À partir d’ici, %n octets de cette connexion SMPP manquent dans la capture ou ne forment pas un PDU entier&#xa0;; un message peut manquer.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 reports a failure: %2.</source>
        <translation>%1 signale un échec&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 Finding the SMS in it takes Wireshark’s program tshark, which was not found. Install the package “tshark”, or set EMS_TSHARK to its path.</source>
        <translation>%1 Pour y trouver les SMS, il faut le programme tshark de Wireshark, qui est introuvable. Installez le paquet «&#xa0;tshark&#xa0;», ou indiquez son chemin dans EMS_TSHARK.</translation>
    </message>
    <message>
        <source>The capture is compressed, or is neither pcap nor pcapng.</source>
        <translation>La capture est compressée, ou n’est ni pcap ni pcapng.</translation>
    </message>
    <message>
        <source>The capture has the link type “%1”.</source>
        <translation>La capture a le type de liaison «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The program “%1” cannot be started: %2.</source>
        <translation>Impossible de lancer le programme «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>tshark ended before the capture did, and gave no reason.</source>
        <translation>tshark s’est arrêté avant la fin de la capture, sans donner de raison.</translation>
    </message>
    <message>
        <source>The capture cannot be read to its end. tshark says: %1</source>
        <translation>La capture est illisible avant sa fin. tshark indique&#xa0;: %1</translation>
    </message>
    <message>
        <source>tshark finds no SMS in the capture. If it is encrypted or on a port of another protocol, set that up in Wireshark, whose preferences and saved Decode As rules apply here too.</source>
        <translation>tshark ne trouve aucun SMS dans la capture. Si elle est chiffrée ou sur le port d’un autre protocole, réglez cela dans Wireshark, dont les préférences et les règles «&#xa0;Décoder comme&#xa0;» enregistrées s’appliquent aussi ici.</translation>
    </message>
    <message>
        <source>No PDU was found in the form “%1”.</source>
        <translation>Aucune PDU trouvée sous la forme «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The whole view is higher than %1 pixels, which is the most that one picture holds.</source>
        <translation>La vue entière dépasse %1 pixels de haut, le maximum pour une image.</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Étape %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The message cannot be sent. %1</source>
        <translation>Le message ne peut pas être envoyé. %1</translation>
    </message>
    <message>
        <source>The message has no field “%1” at the given place.</source>
        <translation>Le message n’a pas de champ «&#xa0;%1&#xa0;» à l’endroit indiqué.</translation>
    </message>
    <message>
        <source>The selection reaches past the end of the message.</source>
        <translation>La sélection dépasse la fin du message.</translation>
    </message>
    <message>
        <source>There is a Play button, but the message has no sound.</source>
        <translation>Il y a un bouton de lecture, mais le message n’a pas de son.</translation>
    </message>
    <message>
        <source>The view “%1” has nothing to show for this message.</source>
        <translation>La vue «&#xa0;%1&#xa0;» n’a rien à montrer pour ce message.</translation>
    </message>
    <message>
        <source>The view is to start at its step %1, but its last is %2.</source>
        <translation>La vue doit commencer à son étape %1, mais sa dernière est la %2.</translation>
    </message>
    <message>
        <source>The answer is given as %1, but the message gives %2.</source>
        <translation>La réponse indiquée est %1, mais le message donne %2.</translation>
    </message>
    <message>
        <source>The selection is no field that holds a number.</source>
        <translation>La sélection n’est pas un champ qui contient un nombre.</translation>
    </message>
    <message>
        <source>The exercise needs at least two choices, of which one is the answer.</source>
        <translation>L’exercice demande au moins deux choix, dont l’un est la réponse.</translation>
    </message>
    <message>
        <source>The exercise names no field to find.</source>
        <translation>L’exercice n’indique aucun champ à trouver.</translation>
    </message>
    <message>
        <source>The exercise has no question.</source>
        <translation>L’exercice n’a pas de question.</translation>
    </message>
    <message>
        <source>The message meets the goal before the learner has changed it.</source>
        <translation>Le message atteint le but avant que l’élève ne l’ait modifié.</translation>
    </message>
    <message>
        <source>The step selects the very field that the learner is to find.</source>
        <translation>L’étape sélectionne justement le champ que l’élève doit trouver.</translation>
    </message>
    <message>
        <source>A lesson’s text loads no pictures; the description of each is shown in its place.</source>
        <translation>Le texte d’une leçon ne charge pas d’images&#xa0;; leur description est affichée à leur place.</translation>
    </message>
    <message>
        <source>The lesson has format %1, from a newer EMS Composer; this one reads format %2.</source>
        <translation>La leçon est au format %1, d’un EMS Composer plus récent&#xa0;; celui-ci lit le format %2.</translation>
    </message>
    <message>
        <source>The list must have from %1 to %2 entries.</source>
        <translation>La liste doit avoir de %1 à %2 entrées.</translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 characters.</source>
        <translation>Le texte dépasse la limite de %1 caractères.</translation>
    </message>
    <message>
        <source>the name of a wrapper</source>
        <translation>le nom d’une enveloppe</translation>
    </message>
    <message>
        <source>The worksheet could not be made.</source>
        <translation>La fiche d’exercices n’a pas pu être créée.</translation>
    </message>
    <message>
        <source>This is a lesson, not a message.</source>
        <translation>Ceci est une leçon, pas un message.</translation>
    </message>
</context>
<context>
    <name>Profile</name>
    <message>
        <source>Extended EMS</source>
        <translation>EMS étendu</translation>
    </message>
    <message>
        <source>Basic EMS</source>
        <translation>EMS de base</translation>
    </message>
    <message>
        <source>Nokia Smart Messaging</source>
        <translation>Nokia Smart Messaging</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texte brut</translation>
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
        <translation>Téléphone sans EMS</translation>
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
        <translation>Suite de l’écran</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Mouvement</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1&#xa0;s</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>Approuvé par</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>Épreuve</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Play again</source>
        <translation>Rejouer</translation>
    </message>
    <message>
        <source>Play with sound</source>
        <translation>Lire avec le son</translation>
    </message>
    <message>
        <source>Whole message</source>
        <translation>Message entier</translation>
    </message>
    <message>
        <source>Hold still</source>
        <translation>Image fixe</translation>
    </message>
    <message>
        <source>The message goes on: scroll the handset&apos;s screen.</source>
        <translation>Le message continue&#xa0;: faites défiler l’écran du téléphone.</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>The message is %1 pixels tall on the screen, and only the first %2 are drawn.</source>
        <translation>Le message fait %1 pixels de haut à l’écran, et seuls les %2 premiers sont dessinés.</translation>
    </message>
    <message>
        <source>Lost on this handset</source>
        <translation>Perdu sur ce téléphone</translation>
    </message>
    <message>
        <source>On arrival</source>
        <translation>À la réception</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Included</source>
        <translation>Contenu</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>This is a simulation. Real handsets have their own fonts, smileys and sounds.</source>
        <translation>Ceci est une simulation. Les vrais téléphones ont leurs propres polices, smileys et sons.</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) stay still in the proof, which holds 64 megapixels of frames.</source>
        <translation>
            <numerusform>%n objet reste immobile dans l’épreuve, qui contient 64 mégapixels d’images.</numerusform>
            <numerusform>%n objets restent immobiles dans l’épreuve, qui contient 64 mégapixels d’images.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The proof holds only the first %n minute(s) of sound.</source>
        <translation>
            <numerusform>L’épreuve ne contient que %n minute de son.</numerusform>
            <numerusform>L’épreuve ne contient que les %n premières minutes de son.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Reaction</name>
    <message>
        <source>Refused: %1</source>
        <translation>Refusé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Acquitté</translation>
    </message>
    <message>
        <source>Channel %1. %2</source>
        <translation>Canal %1. %2</translation>
    </message>
    <message>
        <source>Channel %1: %2. %3</source>
        <translation>Canal %1&#xa0;: %2. %3</translation>
    </message>
    <message>
        <source>Message %1. %2</source>
        <translation>Message %1. %2</translation>
    </message>
    <message>
        <source>%1, profile %2</source>
        <translation>%1, profil %2</translation>
    </message>
    <message>
        <source>%1: none waiting</source>
        <translation>%1&#xa0;: rien en attente</translation>
    </message>
    <message>
        <source>%1: waiting</source>
        <translation>%1&#xa0;: en attente</translation>
    </message>
    <message>
        <source>%1: 255 or more waiting</source>
        <translation>%1&#xa0;: 255 ou plus en attente</translation>
    </message>
    <message>
        <source>%1: %2 waiting</source>
        <translation>%1&#xa0;: %2 en attente</translation>
    </message>
    <message>
        <source>Flash message: shown at once, and not stored</source>
        <translation>Message flash&#xa0;: affiché aussitôt, non stocké</translation>
    </message>
    <message>
        <source>The text may be discarded</source>
        <translation>Le texte peut être écarté</translation>
    </message>
    <message>
        <source>Silent: acknowledged, but neither shown nor stored</source>
        <translation>Silencieux&#xa0;: acquitté, mais ni affiché ni stocké</translation>
    </message>
    <message>
        <source>Passed to the SIM, and not shown</source>
        <translation>Transmis à la SIM, non affiché</translation>
    </message>
    <message>
        <source>Data for the handset, and not shown</source>
        <translation>Données pour le téléphone, non affichées</translation>
    </message>
    <message>
        <source>A reply goes to %1</source>
        <translation>Une réponse ira à %1</translation>
    </message>
    <message>
        <source>Offers to call the sender</source>
        <translation>Propose d’appeler l’expéditeur</translation>
    </message>
    <message>
        <source>Replaces the sender&apos;s earlier message of this type</source>
        <translation>Remplace le précédent message de ce type du même expéditeur</translation>
    </message>
    <message>
        <source>Deleted after reading</source>
        <translation>Supprimé après lecture</translation>
    </message>
    <message>
        <source>Answered with the formats that the handset supports</source>
        <translation>Le téléphone répond par les formats qu’il prend en charge</translation>
    </message>
    <message>
        <source>The mailbox is full</source>
        <translation>La boîte vocale est pleine</translation>
    </message>
    <message>
        <source>The mailbox is almost full</source>
        <translation>La boîte vocale est presque pleine</translation>
    </message>
    <message numerus="yes">
        <source>%n voice message(s) deleted</source>
        <translation>
            <numerusform>%n message vocal supprimé</numerusform>
            <numerusform>%n messages vocaux supprimés</numerusform>
        </translation>
    </message>
    <message>
        <source>an unknown caller</source>
        <translation>un appelant inconnu</translation>
    </message>
    <message>
        <source>Urgent voice message from %1</source>
        <translation>Message vocal urgent&#xa0;: %1</translation>
    </message>
    <message>
        <source>Voice message from %1</source>
        <translation>Message vocal&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>And %n more voice message(s)</source>
        <translation>
            <numerusform>Et %n autre message vocal</numerusform>
            <numerusform>Et %n autres messages vocaux</numerusform>
        </translation>
    </message>
    <message>
        <source>Offers to call %1</source>
        <translation>Propose d’appeler le %1</translation>
    </message>
    <message numerus="yes">
        <source>Offers to call one of %n number(s)</source>
        <translation>
            <numerusform>Propose d’appeler %n numéro</numerusform>
            <numerusform>Propose d’appeler l’un des %n numéros</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message numerus="yes">
        <source>A broadcast of %n page(s)</source>
        <translation>
            <numerusform>Une diffusion de %n page</numerusform>
            <numerusform>Une diffusion de %n pages</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A message of %n segment(s)</source>
        <translation>
            <numerusform>Un message de %n segment</numerusform>
            <numerusform>Un message de %n segments</numerusform>
        </translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of the language that this is translated into.</extracomment>
        <translation>fr</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>Segment %1 of %2</source>
        <translation>Segment %1 sur %2</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Section</translation>
    </message>
    <message>
        <source>After decompression; bits are counted in the decompressed stream</source>
        <translation>Après décompression&#xa0;; les bits sont comptés dans le flux décompressé</translation>
    </message>
    <message>
        <source>%1 of %2 octets. %3</source>
        <translation>%1 octets sur %2. %3</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>Faulty PDU</source>
        <translation>PDU incorrect</translation>
    </message>
    <message>
        <source>Segment %1 of %2, faulty</source>
        <translation>Segment %1 sur %2, incorrect</translation>
    </message>
</context>
<context>
    <name>Role</name>
    <message>
        <source>Service centre</source>
        <translation>Centre SMS</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Contrôle</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Horodatage</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Style</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>Bourrage</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Non lu</translation>
    </message>
</context>
<context>
    <name>Screen</name>
    <message>
        <source>Repeats for ever</source>
        <translation>Se répète sans fin</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Incoming call</source>
        <translation>Appel entrant</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Répondre</translation>
    </message>
    <message>
        <source>No title</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Incomplet</translation>
    </message>
    <message>
        <source>Screen saver</source>
        <translation>Écran de veille</translation>
    </message>
    <message>
        <source>Other fields</source>
        <translation>Autres champs</translation>
    </message>
    <message numerus="yes">
        <source>%n new e-mail(s)</source>
        <translation>
            <numerusform>%n nouvel e-mail</numerusform>
            <numerusform>%n nouveaux e-mails</numerusform>
        </translation>
    </message>
    <message>
        <source>Part %1 is missing</source>
        <translation>Partie %1 manquante</translation>
    </message>
    <message>
        <source>Parts %1–%2 are missing</source>
        <translation>Parties %1–%2 manquantes</translation>
    </message>
</context>
<context>
    <name>SegmentBar</name>
    <message numerus="yes">
        <source>%n octet(s) free</source>
        <translation>
            <numerusform>%n octet libre</numerusform>
            <numerusform>%n octets libres</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SegmentCard</name>
    <message>
        <source>%1 of %2 octets</source>
        <translation>%1 sur %2 octets</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>Segment %1 of %2</source>
        <translation>Segment %1 sur %2</translation>
    </message>
    <message>
        <source>This page is missing.</source>
        <translation>Cette page est manquante.</translation>
    </message>
    <message>
        <source>This segment is missing.</source>
        <translation>Ce segment est manquant.</translation>
    </message>
</context>
<context>
    <name>Send</name>
    <message numerus="yes">
        <source>%1 and %n more recipient(s)</source>
        <translation>
            <numerusform>%1 et %n autre destinataire</numerusform>
            <numerusform>%1 et %n autres destinataires</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SendDialog</name>
    <message>
        <source>Segment %1: %2</source>
        <translation>Segment %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>Smart</name>
    <message>
        <source>%1: this format goes to port %2, not to port %3.</source>
        <translation>%1&#xa0;: ce format va au port %2, et non au port %3.</translation>
    </message>
    <message>
        <source>%1: this format has no keyword; it needs a port.</source>
        <translation>%1&#xa0;: ce format n’a pas de mot-clé&#xa0;; il lui faut un port.</translation>
    </message>
    <message>
        <source>%1: this goes as 8-bit data, and cannot be sent in the alphabet “%2”.</source>
        <translation>%1&#xa0;: ce format part en données 8 bits et ne peut pas être envoyé dans l’alphabet «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The alphabet “%1” lacks a character of the text (%2).</source>
        <translation>Un caractère du texte (%2) est absent de l’alphabet «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The melody is not valid iMelody, so no ringing tone can be made of it: %1.</source>
        <translation>La mélodie n’est pas une iMelody valide&#xa0;; impossible d’en faire une sonnerie&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1: this format has no use for “%2”, which is left out.</source>
        <translation>%1&#xa0;: ce format n’utilise pas «&#xa0;%2&#xa0;», qui est omis.</translation>
    </message>
    <message numerus="yes">
        <source>The data goes on for %n octet(s) past its end; that is not read.</source>
        <translation>
            <numerusform>Les données dépassent leur fin de %n octet, qui n’est pas lu.</numerusform>
            <numerusform>Les données dépassent leur fin de %n octets, qui ne sont pas lus.</numerusform>
        </translation>
    </message>
    <message>
        <source>Half of a surrogate pair stands here alone; it is shown as “�”.</source>
        <translation>La moitié d’une paire de substitution figure ici seule&#xa0;; «&#xa0;�&#xa0;» s’affiche à sa place.</translation>
    </message>
    <message>
        <source>%1: this format has no place for the %2.</source>
        <translation>%1&#xa0;: ce format ne prévoit pas d’élément «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1: this format has no place for a second %2.</source>
        <translation>%1&#xa0;: ce format ne prévoit pas de second élément «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1: the %2 is missing.</source>
        <translation>%1&#xa0;: il manque l’élément «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Text in a Nokia message has no styles.</source>
        <translation>Le texte d’un message Nokia n’a pas de styles.</translation>
    </message>
    <message>
        <source>A Nokia message can neither prompt the user nor forbid forwarding.</source>
        <translation>Un message Nokia ne peut ni afficher d’invite ni interdire le transfert.</translation>
    </message>
    <message>
        <source>Only a part of this %1 was received, so it is not sent on.</source>
        <translation>Seule une partie de cet objet (%1) a été reçue&#xa0;; il n’est donc pas retransmis.</translation>
    </message>
    <message>
        <source>%1: this format has no text; the white space is left out.</source>
        <translation>%1&#xa0;: ce format n’a pas de texte&#xa0;; les blancs sont omis.</translation>
    </message>
    <message>
        <source>A picture message has one text, so this joins the text before the picture.</source>
        <translation>Un message image n’a qu’un texte&#xa0;: celui-ci rejoint le texte qui précède l’image.</translation>
    </message>
    <message>
        <source>The usual size is %1×%2 pixels. A receiver may crop or garble a picture of another.</source>
        <translation>La taille habituelle est de %1×%2 pixels. Le destinataire risque de rogner ou d’altérer une image d’une autre taille.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texte</translation>
    </message>
    <message>
        <source>“%1” becomes text.</source>
        <translation>«&#xa0;%1&#xa0;» devient du texte.</translation>
    </message>
    <message>
        <source>“%1” is left out: %2.</source>
        <translation>L’élément «&#xa0;%1&#xa0;» est omis&#xa0;: %2.</translation>
    </message>
    <message>
        <source>“%1” becomes an ordinary message: EMS cannot have a handset put it to that use.</source>
        <translation>«&#xa0;%1&#xa0;» devient un message ordinaire&#xa0;: l’EMS ne peut pas demander cet usage à un téléphone.</translation>
    </message>
    <message>
        <source>a password is not put into plain text</source>
        <translation>un mot de passe n’est pas mis en texte brut</translation>
    </message>
    <message>
        <source>This line is not a key with a colon and a value; it is not read.</source>
        <translation>Cette ligne n’est pas une clé suivie d’un deux-points et d’une valeur&#xa0;; elle n’est pas lue.</translation>
    </message>
    <message>
        <source>The script&apos;s length is missing or reaches past the end; all that follows is taken for it.</source>
        <translation>La longueur du script est absente ou dépasse la fin&#xa0;; tout ce qui suit est pris pour le script.</translation>
    </message>
    <message>
        <source>The text before Internet settings must be one line, and not look like a setting.</source>
        <translation>Le texte qui précède des paramètres Internet doit tenir sur une ligne et ne pas ressembler à un paramètre.</translation>
    </message>
    <message>
        <source>“%1” should be %2, but is “%3”.</source>
        <translation>«&#xa0;%1&#xa0;» devrait être %2, mais vaut «&#xa0;%3&#xa0;».</translation>
    </message>
    <message numerus="yes">
        <source>“%1” is longer than the %n character(s) that it may have.</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» dépasse sa limite de %n caractère.</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» dépasse sa limite de %n caractères.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” must be a single line.</source>
        <translation>«&#xa0;%1&#xa0;» doit tenir sur une seule ligne.</translation>
    </message>
    <message>
        <source>“%1” cannot be a key: it is empty, starts with a space, or has a colon or a line end.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être une clé&#xa0;: ce texte est vide, commence par une espace, ou contient un deux-points ou une fin de ligne.</translation>
    </message>
    <message>
        <source>The specification has no setting “%1”.</source>
        <translation>La spécification n’a pas de paramètre «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” may appear only once.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut figurer qu’une fois.</translation>
    </message>
    <message>
        <source>%1: “%2” (%3) is missing, or comes too late.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» (%3) manque ou vient trop tard.</translation>
    </message>
    <message>
        <source>The message has no setting that the specification knows.</source>
        <translation>Le message ne contient aucun paramètre connu de la spécification.</translation>
    </message>
    <message>
        <source>A notification needs the number of new messages, in digits.</source>
        <translation>Une notification exige le nombre de nouveaux messages, en chiffres.</translation>
    </message>
    <message>
        <source>A password travels unprotected; the specification advises against sending one.</source>
        <translation>Un mot de passe circule sans protection&#xa0;; la spécification déconseille d’en envoyer.</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>une valeur parmi %1</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>a phone number</source>
        <translation>un numéro de téléphone</translation>
    </message>
    <message>
        <source>four numbers up to 255 with dots between</source>
        <translation>quatre nombres jusqu’à 255 séparés par des points</translation>
    </message>
    <message>
        <source>Ringing tone</source>
        <translation>Sonnerie</translation>
    </message>
    <message>
        <source>Operator logo</source>
        <translation>Logo d’opérateur</translation>
    </message>
    <message>
        <source>Caller icon</source>
        <translation>Icône d’appelant</translation>
    </message>
    <message>
        <source>Picture message</source>
        <translation>Message image</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Business card</source>
        <translation>Carte de visite</translation>
    </message>
    <message>
        <source>Calendar entry</source>
        <translation>Entrée d’agenda</translation>
    </message>
    <message>
        <source>Internet settings</source>
        <translation>Paramètres Internet</translation>
    </message>
    <message>
        <source>E-mail notification</source>
        <translation>Notification d’e-mail</translation>
    </message>
    <message>
        <source>WWW server</source>
        <translation>Serveur WWW</translation>
    </message>
    <message>
        <source>WAP push</source>
        <translation>Push WAP</translation>
    </message>
    <message>
        <source>Secure WAP push</source>
        <translation>Push WAP sécurisé</translation>
    </message>
    <message>
        <source>Compact business card</source>
        <translation>Carte de visite compacte</translation>
    </message>
    <message>
        <source>Service card</source>
        <translation>Carte de service</translation>
    </message>
    <message>
        <source>Dynamic menu control</source>
        <translation>Contrôle de menu dynamique</translation>
    </message>
    <message>
        <source>Message access protocol</source>
        <translation>Protocole d’accès aux messages</translation>
    </message>
    <message>
        <source>Picture message or profile</source>
        <translation>Message image ou profil</translation>
    </message>
    <message>
        <source>Character-mode WWW access (TTML)</source>
        <translation>Accès WWW en mode caractère (TTML)</translation>
    </message>
    <message>
        <source>WAP connectionless session</source>
        <translation>Session WAP sans connexion</translation>
    </message>
    <message>
        <source>WAP session</source>
        <translation>Session WAP</translation>
    </message>
    <message>
        <source>Secure WAP connectionless session</source>
        <translation>Session WAP sécurisée sans connexion</translation>
    </message>
    <message>
        <source>Secure WAP session</source>
        <translation>Session WAP sécurisée</translation>
    </message>
    <message>
        <source>Secure business card</source>
        <translation>Carte de visite sécurisée</translation>
    </message>
    <message>
        <source>Secure calendar entry</source>
        <translation>Entrée d’agenda sécurisée</translation>
    </message>
    <message>
        <source>Operator logo for network %1 %2</source>
        <translation>Logo d’opérateur du réseau %1 %2</translation>
    </message>
    <message>
        <source>Profile “%1”</source>
        <translation>Profil «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>An operator logo needs a country code (MCC) of three digits.</source>
        <translation>Un logo d’opérateur exige un code pays (MCC) de trois chiffres.</translation>
    </message>
    <message>
        <source>An operator logo needs a network code (MNC) of two or three digits.</source>
        <translation>Un logo d’opérateur exige un code réseau (MNC) de deux ou trois chiffres.</translation>
    </message>
    <message>
        <source>The network %1 %2 is not all decimal digits.</source>
        <translation>Le réseau %1 %2 n’est pas fait que de chiffres décimaux.</translation>
    </message>
    <message>
        <source>The version is %1 in hex; only 30, the character “0”, is known.</source>
        <translation>La version est %1 en hexadécimal&#xa0;; seule 30, le caractère «&#xa0;0&#xa0;», est connue.</translation>
    </message>
    <message numerus="yes">
        <source>The item claims %n octet(s), but the message has %1 left.</source>
        <translation>
            <numerusform>L’élément annonce %n octet, mais il en reste %1 dans le message.</numerusform>
            <numerusform>L’élément annonce %n octets, mais il en reste %1 dans le message.</numerusform>
        </translation>
    </message>
    <message>
        <source>Unicode text cannot have an odd length, such as %1.</source>
        <translation>Un texte Unicode ne peut pas avoir une longueur impaire, comme %1.</translation>
    </message>
    <message>
        <source>A part of %1 octets is past the limit of %2.</source>
        <translation>Une partie de %1 octets dépasse la limite de %2.</translation>
    </message>
    <message>
        <source>Item type %1 is reserved; the item is not read.</source>
        <translation>Le type d’élément %1 est réservé&#xa0;; l’élément n’est pas lu.</translation>
    </message>
    <message>
        <source>The message has no picture, text, ringing tone or name.</source>
        <translation>Le message n’a ni image, ni texte, ni sonnerie, ni nom.</translation>
    </message>
    <message>
        <source>The items make neither a picture message, which has one picture and one text, nor a profile, which has at most one name, ringing tone and screen saver.</source>
        <translation>Les éléments ne forment ni un message image, qui a une image et un texte, ni un profil, qui a au plus un nom, une sonnerie et un écran de veille.</translation>
    </message>
    <message>
        <source>A Nokia picture is black and white; this one has %1.</source>
        <translation>Une image Nokia est en noir et blanc&#xa0;; celle-ci est en %1.</translation>
    </message>
    <message>
        <source>The animation has %1 frames; a Nokia one can have %2.</source>
        <translation>L’animation compte %1 images ; une animation Nokia peut en avoir %2.</translation>
    </message>
    <message>
        <source>A Nokia animation has no frame delay or repeat count; they are left out.</source>
        <translation>Une animation Nokia n’a ni délai entre images ni nombre de répétitions ; ils sont omis.</translation>
    </message>
    <message>
        <source>The picture is compressed, for which the specification defines no method.</source>
        <translation>L’image est compressée, mais la spécification ne définit aucune méthode de compression.</translation>
    </message>
    <message>
        <source>The picture has a depth of 0, and so no pixels.</source>
        <translation>L’image a une profondeur de 0, et donc aucun pixel.</translation>
    </message>
    <message>
        <source>Only the first of %1 planes is shown: the specification defines no colours for the others.</source>
        <translation>Seul le premier des %1 plans est affiché&#xa0;: la spécification ne définit pas de couleurs pour les autres.</translation>
    </message>
    <message>
        <source>What is sent to this port must start with “%1”.</source>
        <translation>Ce qui est envoyé à ce port doit commencer par «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The card is not well formed, and stays as it came. %1</source>
        <translation>La fiche est mal formée&#xa0;; elle reste telle qu’elle est arrivée. %1</translation>
    </message>
    <message>
        <source>%1: as text, this format must be pairs of hex digits; the message stays text.</source>
        <translation>%1&#xa0;: sous forme de texte, ce format doit être fait de paires de chiffres hexadécimaux&#xa0;; le message est laissé en texte.</translation>
    </message>
    <message>
        <source>%1: what follows a lost part cannot be placed, so this segment and any later are not read.</source>
        <translation>%1&#xa0;: ce qui suit une partie perdue ne peut pas être placé&#xa0;; ce segment et les suivants ne sont pas lus.</translation>
    </message>
    <message>
        <source>The melody has no notes.</source>
        <translation>La mélodie n’a aucune note.</translation>
    </message>
    <message>
        <source>The melody needs more than the %1 patterns that a ringing tone can have.</source>
        <translation>La mélodie demande plus que les %1 motifs qu’admet une sonnerie.</translation>
    </message>
    <message>
        <source>A ringing tone cannot have %1 beats a minute; the nearest tempo, %2, is taken.</source>
        <translation>Une sonnerie ne peut pas avoir %1 battements par minute&#xa0;; le tempo le plus proche, %2, est retenu.</translation>
    </message>
    <message numerus="yes">
        <source>The melody goes up %n octave(s) to fit the four scales of a ringing tone.</source>
        <translation>
            <numerusform>La mélodie monte de %n octave pour tenir dans les quatre octaves d’une sonnerie.</numerusform>
            <numerusform>La mélodie monte de %n octaves pour tenir dans les quatre octaves d’une sonnerie.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The melody goes down %n octave(s) to fit the four scales of a ringing tone.</source>
        <translation>
            <numerusform>La mélodie descend de %n octave pour tenir dans les quatre octaves d’une sonnerie.</numerusform>
            <numerusform>La mélodie descend de %n octaves pour tenir dans les quatre octaves d’une sonnerie.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) outside the four scales of a ringing tone moved to the nearest of them.</source>
        <translation>
            <numerusform>%n note hors des quatre octaves d’une sonnerie a été ramenée à la plus proche d’entre elles.</numerusform>
            <numerusform>%n notes hors des quatre octaves d’une sonnerie ont été ramenées à la plus proche d’entre elles.</numerusform>
        </translation>
    </message>
    <message>
        <source>The title becomes “%1”: it may have 15 characters.</source>
        <translation>Le titre devient «&#xa0;%1&#xa0;»&#xa0;: il admet 15 caractères.</translation>
    </message>
    <message>
        <source>A ringing tone has no place for %1.</source>
        <translation>Une sonnerie ne prévoit pas %1.</translation>
    </message>
    <message>
        <source>what follows the endless repeat, which is never heard</source>
        <translation>ce qui suit la reprise sans fin, qu’on n’entend jamais</translation>
    </message>
    <message>
        <source>an endless repeat longer than a pattern, which plays once</source>
        <translation>de reprise sans fin plus longue qu’un motif&#xa0;: elle est jouée une seule fois</translation>
    </message>
    <message>
        <source>a title when it is temporary</source>
        <translation>de titre quand elle est temporaire</translation>
    </message>
    <message>
        <source>the LED, vibration or backlight</source>
        <translation>la LED, le vibreur ou le rétroéclairage</translation>
    </message>
    <message>
        <source>the composer</source>
        <translation>le compositeur</translation>
    </message>
    <message>
        <source>“%1” has the value %2, which no ringing tone may use.</source>
        <translation>«&#xa0;%1&#xa0;» a la valeur %2, qu’aucune sonnerie ne peut utiliser.</translation>
    </message>
    <message>
        <source>The sound comes before the command that starts a ringing tone.</source>
        <translation>Le son précède la commande qui commence une sonnerie.</translation>
    </message>
    <message>
        <source>%1 is to be played again, but was never defined.</source>
        <translation>Il faut rejouer «&#xa0;%1&#xa0;», qui n’a jamais été défini.</translation>
    </message>
    <message>
        <source>The ringing tone lacks its closing zero octet.</source>
        <translation>Il manque l’octet nul final de la sonnerie.</translation>
    </message>
    <message>
        <source>The style has the reserved value 3, and is ignored.</source>
        <translation>Le style a la valeur réservée 3&#xa0;; il est ignoré.</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Pointée</translation>
    </message>
    <message>
        <source>The ringing tone has no notes.</source>
        <translation>La sonnerie n’a aucune note.</translation>
    </message>
    <message>
        <source>The text starts as a “//SCK” header does, but %1; it stays text.</source>
        <translation>Le texte commence comme un en-tête «&#xa0;//SCK&#xa0;», mais %1&#xa0;; il est traité comme du texte ordinaire.</translation>
    </message>
    <message>
        <source>With its text headers the message needs more than the limit of %1 segments.</source>
        <translation>Avec ses en-têtes textuels, le message dépasse la limite de %1 segments.</translation>
    </message>
    <message>
        <source>its ports have the wrong number of digits</source>
        <translation>ses ports n’ont pas le bon nombre de chiffres</translation>
    </message>
    <message>
        <source>no space or line end follows its ports</source>
        <translation>ses ports ne sont suivis ni d’une espace ni d’une fin de ligne</translation>
    </message>
    <message>
        <source>its part number is impossible</source>
        <translation>son numéro de partie est impossible</translation>
    </message>
    <message>
        <source>“%1” needs a message of its own, but this one also has “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» demande un message à part, mais celui-ci contient aussi «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>a number from 1</source>
        <translation>un nombre à partir de 1</translation>
    </message>
    <message>
        <source>a size such as “12 kB” or “40 lines”</source>
        <translation>une taille comme «&#xa0;12 kB&#xa0;» ou «&#xa0;40 lines&#xa0;»</translation>
    </message>
    <message>
        <source>a date such as “2 Mar 2026 15:09 +0100”</source>
        <translation>une date comme «&#xa0;2 Mar 2026 15:09 +0100&#xa0;»</translation>
    </message>
    <message>
        <source>three digits</source>
        <translation>trois chiffres</translation>
    </message>
    <message>
        <source>The picture is %1×%2 pixels; each side must be from 1 to %3, and all together at most %4.</source>
        <translation>L’image fait %1×%2 pixels&#xa0;; chaque côté doit aller de 1 à %3, et le tout ne pas dépasser %4.</translation>
    </message>
    <message>
        <source>The sizes take 16 bits each, though 8 would do.</source>
        <translation>Les dimensions prennent 16 bits chacune, alors que 8 suffiraient.</translation>
    </message>
    <message>
        <source>The tempo changes within the tone. It plays and is sent to a Nokia as it is; edited or converted, it gets one tempo, %1 beats a minute.</source>
        <translation>Le tempo change dans la sonnerie. Elle est jouée et envoyée à un Nokia telle quelle&#xa0;; modifiée ou convertie, elle prend un seul tempo, %1 battements par minute.</translation>
    </message>
    <message>
        <source>The style changes within the tone. It plays and is sent to a Nokia as it is; edited or converted, it gets the style of its first note.</source>
        <translation>Le style change dans la sonnerie. Elle est jouée et envoyée à un Nokia telle quelle&#xa0;; modifiée ou convertie, elle prend le style de sa première note.</translation>
    </message>
</context>
<context>
    <name>Smpp</name>
    <message>
        <source>The field %1 is invalid</source>
        <translation>Le champ %1 n’est pas valide</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Aucune erreur</translation>
    </message>
    <message>
        <source>The message’s length is invalid</source>
        <translation>La longueur du message n’est pas valide</translation>
    </message>
    <message>
        <source>The command is not known</source>
        <translation>La commande est inconnue</translation>
    </message>
    <message>
        <source>The command is not allowed with this bind, or before one</source>
        <translation>La commande n’est pas permise avec ce bind, ou avant un bind</translation>
    </message>
    <message>
        <source>This account is already bound</source>
        <translation>Ce compte est déjà connecté</translation>
    </message>
    <message>
        <source>The service centre has an internal error</source>
        <translation>Le centre SMS a une erreur interne</translation>
    </message>
    <message>
        <source>The sender’s address is invalid</source>
        <translation>L’adresse de l’expéditeur n’est pas valide</translation>
    </message>
    <message>
        <source>The recipient’s address is invalid</source>
        <translation>L’adresse du destinataire n’est pas valide</translation>
    </message>
    <message>
        <source>The bind failed</source>
        <translation>Le bind a échoué</translation>
    </message>
    <message>
        <source>The password is wrong</source>
        <translation>Le mot de passe est incorrect</translation>
    </message>
    <message>
        <source>The system ID is not known</source>
        <translation>L’identifiant système est inconnu</translation>
    </message>
    <message>
        <source>The message could not be cancelled</source>
        <translation>Le message n’a pas pu être annulé</translation>
    </message>
    <message>
        <source>The message could not be replaced</source>
        <translation>Le message n’a pas pu être remplacé</translation>
    </message>
    <message>
        <source>The queue of messages is full</source>
        <translation>La file des messages est pleine</translation>
    </message>
    <message>
        <source>Replacing a message is not allowed here</source>
        <translation>Remplacer un message n’est pas permis ici</translation>
    </message>
    <message>
        <source>The distribution list cannot be sent to</source>
        <translation>Impossible d’envoyer à la liste de diffusion</translation>
    </message>
    <message>
        <source>The message was not accepted</source>
        <translation>Le message n’a pas été accepté</translation>
    </message>
    <message>
        <source>Too many messages were sent too fast</source>
        <translation>Trop de messages ont été envoyés trop vite</translation>
    </message>
    <message>
        <source>The receiver has a temporary error</source>
        <translation>Le destinataire a une erreur temporaire</translation>
    </message>
    <message>
        <source>The receiver has a permanent error</source>
        <translation>Le destinataire a une erreur permanente</translation>
    </message>
    <message>
        <source>The receiver rejects the message</source>
        <translation>Le destinataire rejette le message</translation>
    </message>
    <message>
        <source>The query failed</source>
        <translation>La requête a échoué</translation>
    </message>
    <message>
        <source>The options cannot be read</source>
        <translation>Les options sont illisibles</translation>
    </message>
    <message>
        <source>An option is not allowed</source>
        <translation>Une option n’est pas permise</translation>
    </message>
    <message>
        <source>An option has an invalid length</source>
        <translation>Une option a une longueur non valide</translation>
    </message>
    <message>
        <source>An option is missing</source>
        <translation>Il manque une option</translation>
    </message>
    <message>
        <source>An option has an invalid value</source>
        <translation>Une option a une valeur non valide</translation>
    </message>
    <message>
        <source>The delivery failed</source>
        <translation>La remise a échoué</translation>
    </message>
    <message>
        <source>Unknown error</source>
        <translation>Erreur inconnue</translation>
    </message>
    <message>
        <source>This account may not use the service type</source>
        <translation>Ce compte ne peut pas utiliser le type de service</translation>
    </message>
    <message>
        <source>This account may not use the command</source>
        <translation>Ce compte ne peut pas utiliser la commande</translation>
    </message>
    <message>
        <source>The service type is not available</source>
        <translation>Le type de service n’est pas disponible</translation>
    </message>
    <message>
        <source>The service type is denied</source>
        <translation>Le type de service est refusé</translation>
    </message>
    <message>
        <source>%1 (ESME_R%2)</source>
        <translation>%1 (ESME_R%2)</translation>
    </message>
    <message>
        <source>An error of the provider’s own, hex %1</source>
        <translation>Une erreur propre au fournisseur, hex %1</translation>
    </message>
    <message>
        <source>A status that SMPP does not define, hex %1</source>
        <translation>Un état que SMPP ne définit pas, hex %1</translation>
    </message>
    <message>
        <source>On its way</source>
        <translation>En route</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Remis</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Expiré</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Supprimé</translation>
    </message>
    <message>
        <source>Undeliverable</source>
        <translation>Impossible à remettre</translation>
    </message>
    <message>
        <source>Accepted on the recipient’s behalf</source>
        <translation>Accepté au nom du destinataire</translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation>État inconnu</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rejeté</translation>
    </message>
    <message>
        <source>%1, with the network’s error %2</source>
        <translation>%1, avec l’erreur réseau %2</translation>
    </message>
    <message>
        <source>it ended the session</source>
        <translation>il a mis fin à la session</translation>
    </message>
    <message>
        <source>it did not finish a PDU in time</source>
        <translation>il n’a pas terminé une PDU à temps</translation>
    </message>
    <message>
        <source>it does not read what it is sent</source>
        <translation>il ne lit pas ce qui lui est envoyé</translation>
    </message>
    <message>
        <source>it closed the connection in the middle of a PDU</source>
        <translation>il a fermé la connexion au milieu d’une PDU</translation>
    </message>
    <message>
        <source>the bind was not completed in time</source>
        <translation>la session n’a pas été ouverte à temps</translation>
    </message>
    <message>
        <source>it did not answer enquire_link in time</source>
        <translation>il n’a pas répondu à temps à enquire_link</translation>
    </message>
    <message>
        <source>the limit is %1 connections</source>
        <translation>la limite est de %1 connexions</translation>
    </message>
    <message>
        <source>its bind is malformed</source>
        <translation>son bind est mal formé</translation>
    </message>
    <message>
        <source>“%1” gave a wrong password</source>
        <translation>«&#xa0;%1&#xa0;» a donné un mot de passe erroné</translation>
    </message>
    <message>
        <source>its %1 is malformed</source>
        <translation>son %1 est mal formé</translation>
    </message>
    <message>
        <source>it sent %1 in place of a bind</source>
        <translation>il a envoyé %1 au lieu d’un bind</translation>
    </message>
</context>
<context>
    <name>SoftKeys</name>
    <message>
        <source>Cannot be forwarded: %1</source>
        <translation>Transfert interdit&#xa0;: %1</translation>
    </message>
    <message>
        <source>Keep this %1?</source>
        <translation>Garder&#xa0;: %1&#xa0;?</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Garder</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Rejeter</translation>
    </message>
    <message>
        <source>Ask Again</source>
        <translation>Redemander</translation>
    </message>
    <message>
        <source>Frame %1 of %2</source>
        <translation>Image %1 sur %2</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Gardé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Discarded: %1</source>
        <translation>Rejeté&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>Sound</name>
    <message>
        <source>Chimes high</source>
        <translation>Carillon aigu</translation>
    </message>
    <message>
        <source>Chimes low</source>
        <translation>Carillon grave</translation>
    </message>
    <message>
        <source>Ding</source>
        <translation>Ding</translation>
    </message>
    <message>
        <source>TaDa</source>
        <translation>Tada</translation>
    </message>
    <message>
        <source>Notify</source>
        <translation>Notification</translation>
    </message>
    <message>
        <source>Drum</source>
        <translation>Tambour</translation>
    </message>
    <message>
        <source>Claps</source>
        <translation>Applaudissements</translation>
    </message>
    <message>
        <source>Fanfare</source>
        <translation>Fanfare</translation>
    </message>
    <message>
        <source>Chord high</source>
        <translation>Accord aigu</translation>
    </message>
    <message>
        <source>Chord low</source>
        <translation>Accord grave</translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Compactage</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alphabet</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Compression</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Dessin</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>Mélodie</translation>
    </message>
    <message numerus="yes">
        <source>The first bit is 1, so this is a literal block: it gives %n octet(s) to the output unchanged.</source>
        <translation>
            <numerusform>Le premier bit vaut 1, c’est donc un bloc de littéraux&#xa0;: il passe %n octet tel quel à la sortie.</numerusform>
            <numerusform>Le premier bit vaut 1, c’est donc un bloc de littéraux&#xa0;: il passe %n octets tels quels à la sortie.</numerusform>
        </translation>
    </message>
    <message>
        <source>It runs on into what it has just written.</source>
        <translation>Elle déborde sur ce qu’elle vient d’écrire.</translation>
    </message>
    <message>
        <source>The stream is damaged after this, and nothing more can be expanded.</source>
        <translation>La suite du flux est endommagée, et plus rien ne peut être décompressé.</translation>
    </message>
    <message numerus="yes">
        <source>It is drawn through %n point(s) of the grid.</source>
        <translation>
            <numerusform>Il passe par %n point de la grille.</numerusform>
            <numerusform>Il passe par %n points de la grille.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has %n point(s), and the hollow ones only pull the curve towards them.</source>
        <translation>
            <numerusform>Il a %n point, et les points creux ne font qu’attirer la courbe.</numerusform>
            <numerusform>Il a %n points, et les points creux ne font qu’attirer la courbe.</numerusform>
        </translation>
    </message>
    <message>
        <source>One point gives its top left corner, and its characters follow.</source>
        <translation>Un point donne son coin supérieur gauche, puis viennent ses caractères.</translation>
    </message>
    <message>
        <source>One point gives its centre, and its size follows.</source>
        <translation>Un point donne son centre, puis vient sa taille.</translation>
    </message>
    <message numerus="yes">
        <source>Element %1 takes %n bit(s): %2.</source>
        <translation>
            <numerusform>L’élément %1 occupe %n bit&#xa0;: %2.</numerusform>
            <numerusform>L’élément %1 occupe %n bits&#xa0;: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The header cannot be read, so nothing is drawn.</source>
        <translation>L’en-tête est illisible, donc rien n’est dessiné.</translation>
    </message>
    <message numerus="yes">
        <source>The header takes %n bit(s). It lays a grid of %1 by %2 lines over the drawing, whose size in pixels is left to the handset.</source>
        <translation>
            <numerusform>L’en-tête occupe %n bit. Il pose une grille de %1 sur %2 lignes sur le dessin, dont le téléphone choisit la taille en pixels.</numerusform>
            <numerusform>L’en-tête occupe %n bits. Il pose une grille de %1 sur %2 lignes sur le dessin, dont le téléphone choisit la taille en pixels.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It paints element %1 again, %n time(s), without sending its points again.</source>
        <translation>
            <numerusform>Il redessine l’élément %1, %n fois, sans renvoyer ses points.</numerusform>
            <numerusform>Il redessine l’élément %1, %n fois, sans renvoyer ses points.</numerusform>
        </translation>
    </message>
    <message>
        <source>The elements that follow belong together, until the group ends.</source>
        <translation>Les éléments suivants vont ensemble, jusqu’à la fin du groupe.</translation>
    </message>
    <message>
        <source>The group is hidden: its elements are painted only where it is reused.</source>
        <translation>Le groupe est masqué&#xa0;: ses éléments ne sont dessinés que là où il est réutilisé.</translation>
    </message>
    <message>
        <source>The group ends here.</source>
        <translation>Le groupe se termine ici.</translation>
    </message>
    <message>
        <source>A new page begins.</source>
        <translation>Une nouvelle page commence.</translation>
    </message>
    <message>
        <source>It moves or changes another element, which is shown here at rest.</source>
        <translation>Il déplace ou modifie un autre élément, montré ici au repos.</translation>
    </message>
    <message>
        <source>It starts or ends a small grid, on which points take fewer bits.</source>
        <translation>Il ouvre ou ferme une petite grille, où les points occupent moins de bits.</translation>
    </message>
    <message>
        <source>A melody is plain text, one octet for each character. This line starts it.</source>
        <translation>Une mélodie est du texte brut, un octet par caractère. Cette ligne la commence.</translation>
    </message>
    <message>
        <source>This line ends the melody.</source>
        <translation>Cette ligne termine la mélodie.</translation>
    </message>
    <message>
        <source>This line sets the tempo: %1 quarter notes a minute.</source>
        <translation>Cette ligne fixe le tempo&#xa0;: %1 noires par minute.</translation>
    </message>
    <message>
        <source>This line sets the volume to %1 of 15.</source>
        <translation>Cette ligne règle le volume à %1 sur 15.</translation>
    </message>
    <message>
        <source>This line sets the gap between notes: S0 leaves a short one, S1 none and S2 a long one.</source>
        <translation>Cette ligne fixe l’intervalle entre les notes&#xa0;: court pour S0, nul pour S1 et long pour S2.</translation>
    </message>
    <message>
        <source>The notes follow “MELODY:”, with nothing between them.</source>
        <translation>Les notes suivent «&#xa0;MELODY:&#xa0;», sans rien entre elles.</translation>
    </message>
    <message>
        <source>This line does not change the sound.</source>
        <translation>Cette ligne ne change pas le son.</translation>
    </message>
    <message>
        <source>What stands in the brackets repeats for ever; it is gone through once here.</source>
        <translation>Ce qui est entre parenthèses se répète sans fin&#xa0;; on le parcourt ici une fois.</translation>
    </message>
    <message numerus="yes">
        <source>What stands in the brackets plays %n time(s); it is gone through once here.</source>
        <translation>
            <numerusform>Ce qui est entre parenthèses est joué %n fois&#xa0;; on le parcourt ici une fois.</numerusform>
            <numerusform>Ce qui est entre parenthèses est joué %n fois&#xa0;; on le parcourt ici une fois.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>What stands in the brackets is sent once, and plays %n time(s).</source>
        <translation>
            <numerusform>Ce qui est entre parenthèses est envoyé une fois et joué %n fois.</numerusform>
            <numerusform>Ce qui est entre parenthèses est envoyé une fois et joué %n fois.</numerusform>
        </translation>
    </message>
    <message>
        <source>The melody cannot be read. %1</source>
        <translation>La mélodie est illisible. %1</translation>
    </message>
    <message>
        <source>A Nokia ringing tone is sent as packed bits, not as text. It is written here as the iMelody that sounds the same.</source>
        <translation>Une sonnerie Nokia est envoyée en bits compactés, et non en texte. Elle est écrite ici comme l’iMelody qui sonne pareil.</translation>
    </message>
    <message>
        <source>“%1” sets the volume to %2 of 15.</source>
        <translation>«&#xa0;%1&#xa0;» règle le volume à %2 sur 15.</translation>
    </message>
    <message>
        <source>“%1” is a note. Its letter and octave give the pitch, %2 Hz, and the digit after the letter gives the length, %3 ms at this tempo.</source>
        <translation>«&#xa0;%1&#xa0;» est une note. Sa lettre et son octave donnent la hauteur, %2 Hz, et le chiffre après la lettre la durée, %3 ms à ce tempo.</translation>
    </message>
    <message>
        <source>“%1” is a rest: %2 ms of silence.</source>
        <translation>«&#xa0;%1&#xa0;» est un silence de %2 ms.</translation>
    </message>
    <message>
        <source>“%1” switches a light or the vibration, and takes no time.</source>
        <translation>«&#xa0;%1&#xa0;» commande une lumière ou le vibreur, et ne prend pas de temps.</translation>
    </message>
    <message>
        <source>A slice of the compressed stream supplies these bits.</source>
        <translation>Une tranche du flux compressé fournit ces bits.</translation>
    </message>
    <message numerus="yes">
        <source>The header announces %1×%2 pixels of %n bit(s) each, which follow row by row from the top left.</source>
        <translation>
            <numerusform>L’en-tête annonce %1×%2 pixels de %n bit chacun, qui suivent ligne par ligne depuis le coin supérieur gauche.</numerusform>
            <numerusform>L’en-tête annonce %1×%2 pixels de %n bits chacun, qui suivent ligne par ligne depuis le coin supérieur gauche.</numerusform>
        </translation>
    </message>
    <message>
        <source>The picture is sent in upright strips, each with its own header.</source>
        <translation>L’image est envoyée en bandes verticales, chacune avec son en-tête.</translation>
    </message>
    <message numerus="yes">
        <source>The animation has %n frame(s).</source>
        <translation>
            <numerusform>L’animation a %n image.</numerusform>
            <numerusform>L’animation a %n images.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The hatched area, %n pixel(s), did not arrive.</source>
        <translation>
            <numerusform>La zone hachurée, %n pixel, n’est pas arrivée.</numerusform>
            <numerusform>La zone hachurée, %n pixels, n’est pas arrivée.</numerusform>
        </translation>
    </message>
    <message>
        <source>Six bits make pixel %1 of row %2: %3 for red, %4 for green and %5 for blue.</source>
        <translation>Six bits font le pixel %1 de la ligne %2&#xa0;: %3 pour le rouge, %4 pour le vert et %5 pour le bleu.</translation>
    </message>
    <message>
        <source>The bits %1 start at pixel %2 of row %3 and run on into row %4, since rows are not filled up to whole octets.</source>
        <translation>Les bits %1 commencent au pixel %2 de la ligne %3 et continuent à la ligne %4, car les lignes ne sont pas complétées en octets entiers.</translation>
    </message>
    <message>
        <source>The bits %1 make pixels %2 to %3 of row %4, where 1 is black and 0 is white.</source>
        <translation>Les bits %1 font les pixels %2 à %3 de la ligne %4, où 1 est noir et 0 blanc.</translation>
    </message>
    <message>
        <source>The bits %1 make pixels %2 to %3 of row %4, from 00 for black to 11 for white.</source>
        <translation>Les bits %1 font les pixels %2 à %3 de la ligne %4, de 00 pour le noir à 11 pour le blanc.</translation>
    </message>
    <message>
        <source>The next strip begins.</source>
        <translation>La bande suivante commence.</translation>
    </message>
    <message>
        <source>Frame %1 begins.</source>
        <translation>L’image %1 commence.</translation>
    </message>
    <message>
        <source>The hatched pixels before these were lost with a segment.</source>
        <translation>Les pixels hachurés qui précèdent ont été perdus avec un segment.</translation>
    </message>
    <message>
        <source>This segment has no text. Type some, and its characters light up here.</source>
        <translation>Ce segment n’a pas de texte. Tapez-en, et ses caractères s’allument ici.</translation>
    </message>
    <message>
        <source>No picture or animation is sent in this message. Insert one, or open an example.</source>
        <translation>Ce message n’envoie ni image ni animation. Insérez-en une, ou ouvrez un exemple.</translation>
    </message>
    <message>
        <source>Nothing in this message is compressed. Large pictures with plain areas usually are.</source>
        <translation>Rien n’est compressé dans ce message. Les grandes images à aplats le sont en général.</translation>
    </message>
    <message>
        <source>No vector drawing is sent in this message. Insert one, or open an example.</source>
        <translation>Ce message n’envoie aucun dessin vectoriel. Insérez-en un, ou ouvrez un exemple.</translation>
    </message>
    <message>
        <source>No melody is sent in this message. Insert one, or open an example.</source>
        <translation>Ce message n’envoie aucune mélodie. Insérez-en une, ou ouvrez un exemple.</translation>
    </message>
    <message>
        <source>There is nothing to pack in this segment. Type some text.</source>
        <translation>Il n’y a rien à compacter dans ce segment. Tapez du texte.</translation>
    </message>
    <message>
        <source>Extension table</source>
        <translation>Table d’extension</translation>
    </message>
    <message>
        <source>GSM default alphabet</source>
        <translation>Alphabet GSM par défaut</translation>
    </message>
    <message>
        <source>%1: single shift table</source>
        <translation>%1&#xa0;: table de décalage simple</translation>
    </message>
    <message>
        <source>%1: locking shift table</source>
        <translation>%1&#xa0;: table de décalage verrouillé</translation>
    </message>
    <message>
        <source>“%1” is %2. The default alphabet has no cell for it, and the segment is in UCS-2.</source>
        <translation>«&#xa0;%1&#xa0;» est %2. L’alphabet par défaut n’a pas de case pour lui, et le segment est en UCS-2.</translation>
    </message>
    <message>
        <source>“%1” has a cell here, but the segment is in UCS-2, so it is sent in 16 bits as %2.</source>
        <translation>«&#xa0;%1&#xa0;» a une case ici, mais le segment est en UCS-2&#xa0;: il est donc envoyé sur 16 bits, comme %2.</translation>
    </message>
    <message>
        <source>The septet %1 is the escape. The next septet is looked up in another table, so “%2” costs two.</source>
        <translation>Le septet %1 est l’échappement. Le septet suivant se lit dans une autre table, donc «&#xa0;%2&#xa0;» en coûte deux.</translation>
    </message>
    <message>
        <source>The septet %1 points at an empty cell, and is shown as “%2”.</source>
        <translation>Le septet %1 désigne une case vide, et s’affiche comme «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The septet %1 means “%2”. Its first three bits, %3, choose the row, and the other four, %4, the column.</source>
        <translation>Le septet %1 signifie «&#xa0;%2&#xa0;». Ses trois premiers bits, %3, choisissent la ligne, et les quatre autres, %4, la colonne.</translation>
    </message>
    <message numerus="yes">
        <source>The first bit is 0, so this is a slice: it goes back by %1, to octet %2 of the output, and copies %n octet(s) to octet %3.</source>
        <translation>
            <numerusform>Le premier bit vaut 0, c’est donc une tranche&#xa0;: elle recule de %1, jusqu’à l’octet %2 de la sortie, et copie %n octet vers l’octet %3.</numerusform>
            <numerusform>Le premier bit vaut 0, c’est donc une tranche&#xa0;: elle recule de %1, jusqu’à l’octet %2 de la sortie, et copie %n octets vers l’octet %3.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Style</name>
    <message>
        <source>Left</source>
        <translation>À gauche</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centré</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>À droite</translation>
    </message>
    <message>
        <source>Default for the language</source>
        <translation>Selon la langue</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>Grande</translation>
    </message>
    <message>
        <source>Small</source>
        <translation>Petite</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Noir</translation>
    </message>
    <message>
        <source>Dark grey</source>
        <translation>Gris foncé</translation>
    </message>
    <message>
        <source>Dark red</source>
        <translation>Rouge foncé</translation>
    </message>
    <message>
        <source>Dark yellow</source>
        <translation>Jaune foncé</translation>
    </message>
    <message>
        <source>Dark green</source>
        <translation>Vert foncé</translation>
    </message>
    <message>
        <source>Dark cyan</source>
        <translation>Cyan foncé</translation>
    </message>
    <message>
        <source>Dark blue</source>
        <translation>Bleu foncé</translation>
    </message>
    <message>
        <source>Dark magenta</source>
        <translation>Magenta foncé</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Blanc</translation>
    </message>
    <message>
        <source>Bright red</source>
        <translation>Rouge vif</translation>
    </message>
    <message>
        <source>Bright yellow</source>
        <translation>Jaune vif</translation>
    </message>
    <message>
        <source>Bright green</source>
        <translation>Vert vif</translation>
    </message>
    <message>
        <source>Bright cyan</source>
        <translation>Cyan vif</translation>
    </message>
    <message>
        <source>Bright blue</source>
        <translation>Bleu vif</translation>
    </message>
    <message>
        <source>Bright magenta</source>
        <translation>Magenta vif</translation>
    </message>
</context>
<context>
    <name>Svg</name>
    <message>
        <source>The picture has no area, or one edge is over %1 times as long as the other.</source>
        <translation>L’image n’a pas de surface, ou un côté est plus de %1 fois plus long que l’autre.</translation>
    </message>
    <message>
        <source>Nothing shows in the picture, so the drawing is blank.</source>
        <translation>Rien n’est visible dans l’image&#xa0;: le dessin est vide.</translation>
    </message>
    <message>
        <source>The pages turn by themselves here; a handset waits for a key.</source>
        <translation>Ici, les pages défilent seules&#xa0;; un téléphone attend l’appui sur une touche.</translation>
    </message>
    <message>
        <source>The width must be at least 1 pixel, and the image at most %1 pixels a side and %2 megapixels.</source>
        <translation>La largeur doit être d’au moins 1 pixel, et l’image ne pas dépasser %1 pixels de côté ni %2 mégapixels.</translation>
    </message>
    <message>
        <source>The drawing is too much work to paint, so its last elements are missing.</source>
        <translation>Le dessin est trop lourd à tracer&#xa0;: ses derniers éléments manquent.</translation>
    </message>
    <message>
        <source>The drawing moves; the PNG shows it at %1 ms.</source>
        <translation>Le dessin est animé&#xa0;; le PNG le montre à %1 ms.</translation>
    </message>
    <message>
        <source>To keep its size in bounds, the GIF has a frame only every %1 ms.</source>
        <translation>Pour limiter sa taille, le GIF n’a qu’une image toutes les %1 ms.</translation>
    </message>
    <message>
        <source>The GIF ends there, at %1 ms.</source>
        <translation>Le GIF s’arrête là, à %1 ms.</translation>
    </message>
    <message>
        <source>With each reuse written out, the SVG would pass the limit of %1 MB or %2 elements.</source>
        <translation>Une fois chaque réutilisation développée, le SVG dépasserait la limite de %1 Mo ou de %2 éléments.</translation>
    </message>
    <message>
        <source>In SVG, lines grow and shrink with an animation that scales them; in WVG they keep their width.</source>
        <translation>En SVG, l’épaisseur des traits suit une animation d’échelle&#xa0;; en WVG, elle reste la même.</translation>
    </message>
    <message>
        <source>Extended elements paint nothing, and are left out.</source>
        <translation>Les éléments étendus ne tracent rien&#xa0;; ils sont omis.</translation>
    </message>
    <message numerus="yes">
        <source>Even the least detail is too long, so the drawing loses its %n smallest element(s).</source>
        <translation>
            <numerusform>Même le détail minimal est trop long&#xa0;: le dessin perd %n élément, le plus petit.</numerusform>
            <numerusform>Même le détail minimal est trop long&#xa0;: le dessin perd ses %n plus petits éléments.</numerusform>
        </translation>
    </message>
    <message>
        <source>The drawing cannot be made to fit %1 octets: the least that it needs is %2.</source>
        <translation>Le dessin ne peut pas tenir dans %1 octets&#xa0;: il lui en faut au moins %2.</translation>
    </message>
    <message>
        <source>This &lt;use&gt; refers to an element that contains it.</source>
        <translation>Ce &lt;use&gt; renvoie à un élément qui le contient.</translation>
    </message>
    <message numerus="yes">
        <source>This detail leaves out %n speck(s) or pinhole(s).</source>
        <translation>
            <numerusform>Ce niveau de détail omet %n tache ou trou minuscule.</numerusform>
            <numerusform>Ce niveau de détail omet %n taches ou trous minuscules.</numerusform>
        </translation>
    </message>
    <message>
        <source>Animations and scripts are not imported; the picture is taken still.</source>
        <translation>Les animations et les scripts ne sont pas importés&#xa0;; l’image est prise fixe.</translation>
    </message>
    <message>
        <source>The element &lt;%1&gt; cannot be imported, and is left out.</source>
        <translation>L’élément &lt;%1&gt; ne peut pas être importé&#xa0;; il est omis.</translation>
    </message>
    <message>
        <source>The colour &quot;%1&quot; is not understood, and is ignored.</source>
        <translation>La couleur «&#xa0;%1&#xa0;» n’est pas comprise&#xa0;; elle est ignorée.</translation>
    </message>
    <message>
        <source>No element has the id &quot;%1&quot;, so what refers to it is left out.</source>
        <translation>Aucun élément n’a l’id «&#xa0;%1&#xa0;»&#xa0;: ce qui y renvoie est omis.</translation>
    </message>
    <message>
        <source>The picture has more than the %1 shapes that a drawing can hold.</source>
        <translation>L’image dépasse les %1 formes qu’un dessin peut contenir.</translation>
    </message>
    <message>
        <source>The outlines pass the limit of %1 points, or are as tangled as one line %2 times as long as the picture.</source>
        <translation>Les contours dépassent la limite de %1 points, ou sont aussi enchevêtrés qu’une ligne %2 fois plus longue que l’image.</translation>
    </message>
    <message>
        <source>A line with more than %1 dashes is drawn solid.</source>
        <translation>Un trait de plus de %1 tirets est tracé en continu.</translation>
    </message>
    <message>
        <source>The compressed file is damaged or cut short.</source>
        <translation>Le fichier compressé est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>Strokes became WVG&apos;s lines, which have round ends and are 1%, 2% or 4% of the picture wide.</source>
        <translation>Les contours sont devenus des traits WVG, aux bouts arrondis et épais de 1 %, 2 % ou 4 % de l’image.</translation>
    </message>
    <message>
        <source>Strokes of a width that WVG&apos;s lines lack became filled outlines.</source>
        <translation>Les contours d’une épaisseur absente des traits WVG sont devenus des formes pleines.</translation>
    </message>
    <message>
        <source>Dash patterns are replaced by WVG&apos;s own dashes or dots.</source>
        <translation>Les motifs de tirets sont remplacés par les tirets ou pointillés du WVG.</translation>
    </message>
    <message>
        <source>This is not well-formed XML: %1</source>
        <translation>Ce n’est pas du XML bien formé&#xa0;: %1</translation>
    </message>
    <message>
        <source>This is not SVG: the outermost element is &lt;%1&gt;.</source>
        <translation>Ce n’est pas du SVG&#xa0;: l’élément racine est &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>The elements are nested more deeply than the limit of %1 levels.</source>
        <translation>L’imbrication des éléments dépasse la limite de %1 niveaux.</translation>
    </message>
    <message>
        <source>The picture expands to more than the limit of %1 elements.</source>
        <translation>Une fois développée, l’image dépasse la limite de %1 éléments.</translation>
    </message>
    <message>
        <source>The picture expands to more than the limit of %1 MB.</source>
        <translation>Une fois développée, l’image dépasse la limite de %1 Mo.</translation>
    </message>
    <message>
        <source>Other files are never read, so what the picture takes from them is left out.</source>
        <translation>Les autres fichiers ne sont jamais lus&#xa0;: ce que l’image leur emprunte est omis.</translation>
    </message>
    <message>
        <source>Only the first frame is traced.</source>
        <translation>Seule la première image est vectorisée.</translation>
    </message>
    <message>
        <source>The drawing differs visibly from the original in %1% of its area. More detail, or a picture in its place, may come closer.</source>
        <translation>Le dessin diffère visiblement de l’original sur %1% de sa surface. Plus de détail, ou une image à sa place, peut s’en rapprocher.</translation>
    </message>
    <message>
        <source>librsvg cannot draw the picture: %1</source>
        <translation>librsvg ne peut pas dessiner l’image&#xa0;: %1</translation>
    </message>
    <message>
        <source>SVG cannot be read, because the program %1 does not start.</source>
        <translation>Le SVG ne peut pas être lu, car le programme %1 ne démarre pas.</translation>
    </message>
    <message>
        <source>Drawing the picture passes the limit of %1 seconds or 2 GB of memory, or makes librsvg fail.</source>
        <translation>Le rendu dépasse la limite de %1 secondes ou de 2 Go de mémoire, ou fait échouer librsvg.</translation>
    </message>
    <message>
        <source>WVG has no gradients, so each becomes bands of flat colour: more detail gives more.</source>
        <translation>WVG n’a pas de dégradés&#xa0;; chacun devient des bandes unies, plus nombreuses avec plus de détail.</translation>
    </message>
    <message>
        <source>WVG has no opacity, so translucent shapes take the colours that they show.</source>
        <translation>WVG n’a pas d’opacité&#xa0;; les formes translucides prennent les couleurs qu’elles montrent.</translation>
    </message>
    <message>
        <source>WVG has no patterns, so each is traced.</source>
        <translation>WVG n’a pas de motifs&#xa0;; chacun est vectorisé.</translation>
    </message>
    <message>
        <source>WVG has no pixel images, filters or blend modes, so what they show is traced.</source>
        <translation>WVG n’a ni images matricielles, ni filtres, ni modes de fusion&#xa0;; ce qu’ils montrent est vectorisé.</translation>
    </message>
    <message>
        <source>The value &quot;%1&quot; of %2 is not understood, and is ignored.</source>
        <translation>La valeur «&#xa0;%1&#xa0;» de %2 n’est pas comprise, et est ignorée.</translation>
    </message>
    <message>
        <source>The data of a path is broken, so it is drawn only up to the fault.</source>
        <translation>Les données d’un tracé sont erronées&#xa0;; il n’est dessiné que jusqu’à l’erreur.</translation>
    </message>
</context>
<context>
    <name>TestSet</name>
    <message>
        <source>The coding scheme turns the voicemail indicator on.</source>
        <translation>Le schéma de codage allume l’indicateur de messagerie vocale.</translation>
    </message>
    <message>
        <source>The coding scheme turns the voicemail indicator off.</source>
        <translation>Le schéma de codage éteint l’indicateur de messagerie vocale.</translation>
    </message>
    <message>
        <source>Asks for a status report, and is valid for five minutes.</source>
        <translation>Demande un rapport d’état et reste valide cinq minutes.</translation>
    </message>
    <message>
        <source>A reply should go through the sender’s service centre.</source>
        <translation>Une réponse doit passer par le centre SMS de l’expéditeur.</translation>
    </message>
    <message>
        <source>Type 0: the handset acknowledges it and shows nothing.</source>
        <translation>Type 0&#xa0;: le téléphone en accuse réception et n’affiche rien.</translation>
    </message>
    <message>
        <source>Replace type 1: sent twice, it is stored once.</source>
        <translation>Remplacement de type 1&#xa0;: envoyé deux fois, il est stocké une fois.</translation>
    </message>
    <message>
        <source>The second of three parts is never sent.</source>
        <translation>La deuxième des trois parties n’est jamais envoyée.</translation>
    </message>
    <message>
        <source>The parts come out of order and one comes twice, as a network may deliver them.</source>
        <translation>Les parties arrivent dans le désordre et l’une en double, comme un réseau peut les remettre.</translation>
    </message>
    <message>
        <source>The part number is 0, so the element must be ignored.</source>
        <translation>Le numéro de partie est 0&#xa0;; l’élément doit donc être ignoré.</translation>
    </message>
    <message>
        <source>The part number is above the total, so the element must be ignored.</source>
        <translation>Le numéro de partie dépasse le total&#xa0;; l’élément doit donc être ignoré.</translation>
    </message>
    <message>
        <source>Each part has a reference of its own.</source>
        <translation>Chaque partie a sa propre référence.</translation>
    </message>
    <message>
        <source>The cut falls between an escape and its character.</source>
        <translation>La coupure tombe entre un échappement et son caractère.</translation>
    </message>
    <message>
        <source>The cut falls between the halves of a surrogate pair.</source>
        <translation>La coupure tombe entre les moitiés d’une paire de substitution.</translation>
    </message>
    <message>
        <source>The cut falls between the two octets of a UCS-2 character.</source>
        <translation>La coupure tombe entre les deux octets d’un caractère UCS-2.</translation>
    </message>
    <message>
        <source>TP-UDL announces more than follows.</source>
        <translation>TP-UDL annonce plus que ce qui suit.</translation>
    </message>
    <message>
        <source>There are more octets than TP-UDL announces.</source>
        <translation>Des octets suivent ce qu’annonce TP-UDL.</translation>
    </message>
    <message>
        <source>161 characters in one segment.</source>
        <translation>161 caractères dans un seul segment.</translation>
    </message>
    <message>
        <source>The header is longer than the user data.</source>
        <translation>L’en-tête est plus long que les données utilisateur.</translation>
    </message>
    <message>
        <source>An element is longer than the header, so the header must be ignored.</source>
        <translation>Un élément est plus long que l’en-tête&#xa0;; l’en-tête doit donc être ignoré.</translation>
    </message>
    <message>
        <source>A reserved coding scheme, which must be read as the default alphabet.</source>
        <translation>Un schéma de codage réservé, qui doit être lu comme l’alphabet par défaut.</translation>
    </message>
    <message>
        <source>An element with a reserved identifier, which must be skipped.</source>
        <translation>Un élément à l’identifiant réservé, qui doit être sauté.</translation>
    </message>
    <message>
        <source>A style starts after the end of the text.</source>
        <translation>Un style commence après la fin du texte.</translation>
    </message>
    <message>
        <source>A picture has fewer pixels than its size announces.</source>
        <translation>Une image a moins de pixels que sa taille n’en annonce.</translation>
    </message>
    <message>
        <source>An extended object announces more octets than the message has.</source>
        <translation>Un objet étendu annonce plus d’octets que le message n’en a.</translation>
    </message>
    <message>
        <source>An object is reused that was never sent.</source>
        <translation>Un objet qui n’a jamais été envoyé est réutilisé.</translation>
    </message>
    <message>
        <source>There is a header, but TP-UDHI is clear.</source>
        <translation>Il y a un en-tête, mais TP-UDHI est à zéro.</translation>
    </message>
    <message>
        <source>The text follows the header without its fill bit.</source>
        <translation>Le texte suit l’en-tête sans son bit de remplissage.</translation>
    </message>
    <message>
        <source>The septets are not packed.</source>
        <translation>Les septets ne sont pas compactés.</translation>
    </message>
    <message>
        <source>The septets are packed twice.</source>
        <translation>Les septets sont compactés deux fois.</translation>
    </message>
    <message>
        <source>UCS-2 with the low octet first.</source>
        <translation>UCS-2 avec l’octet de poids faible en premier.</translation>
    </message>
    <message>
        <source>Each style, size and alignment.</source>
        <translation>Chaque style, taille et alignement.</translation>
    </message>
    <message>
        <source>Each colour, for the text and behind it.</source>
        <translation>Chaque couleur, pour le texte et pour son fond.</translation>
    </message>
    <message>
        <source>A style that goes on in the next segment.</source>
        <translation>Un style qui continue dans le segment suivant.</translation>
    </message>
    <message numerus="yes">
        <source>%n PDU(s)</source>
        <translation>
            <numerusform>%n PDU</numerusform>
            <numerusform>%n PDU</numerusform>
        </translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Document</translation>
    </message>
    <message>
        <source>Valid messages</source>
        <translation>Messages valides</translation>
    </message>
    <message>
        <source>Faulty messages</source>
        <translation>Messages incorrects</translation>
    </message>
    <message>
        <source>Messages for testing a gateway or handset</source>
        <translation>Messages pour tester une passerelle ou un téléphone</translation>
    </message>
    <message>
        <source>Send a file of PDUs with “emsc send”, or convert it with “emsc encode”. Each picture shows what a receiver that follows the standard makes of it; fonts and line breaks will differ.</source>
        <translation>Envoyez un fichier de PDU avec «&#xa0;emsc send&#xa0;», ou convertissez-le avec «&#xa0;emsc encode&#xa0;». Chaque image montre ce qu’en fait un destinataire conforme à la norme&#xa0;; les polices et les retours à la ligne différeront.</translation>
    </message>
    <message numerus="yes">
        <source>Fills %n segment(s) exactly, in %1.</source>
        <translation>
            <numerusform>Remplit exactement %n segment, en %1.</numerusform>
            <numerusform>Remplit exactement %n segments, en %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One character more than fits %n segment(s), in %1.</source>
        <translation>
            <numerusform>Un caractère de plus que ce qui tient dans %n segment, en %1.</numerusform>
            <numerusform>Un caractère de plus que ce qui tient dans %n segments, en %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” takes two units, and just fits at the end of a single segment.</source>
        <translation>«&#xa0;%1&#xa0;» prend deux unités et tient tout juste à la fin d’un segment unique.</translation>
    </message>
    <message>
        <source>“%1” takes two units, and so makes a second segment necessary.</source>
        <translation>«&#xa0;%1&#xa0;» prend deux unités et rend ainsi un deuxième segment nécessaire.</translation>
    </message>
    <message>
        <source>“%1” would lie across the cut, and moves whole to the second segment.</source>
        <translation>«&#xa0;%1&#xa0;» chevaucherait la coupure et passe entier dans le deuxième segment.</translation>
    </message>
    <message>
        <source>No user data at all.</source>
        <translation>Aucune donnée utilisateur.</translation>
    </message>
    <message>
        <source>Seven characters leave seven spare bits, which must not show as “@”.</source>
        <translation>Sept caractères laissent sept bits inutilisés, qui ne doivent pas s’afficher comme «&#xa0;@&#xa0;».</translation>
    </message>
    <message>
        <source>The same octets with one more in TP-UDL: the “@” must show.</source>
        <translation>Les mêmes octets avec un de plus dans TP-UDL&#xa0;: le «&#xa0;@&#xa0;» doit s’afficher.</translation>
    </message>
    <message>
        <source>The printable characters of the default alphabet and its extension table.</source>
        <translation>Les caractères imprimables de l’alphabet par défaut et de sa table d’extension.</translation>
    </message>
    <message>
        <source>Text that runs from right to left, with a number in it.</source>
        <translation>Un texte qui se lit de droite à gauche, avec un nombre au milieu.</translation>
    </message>
    <message numerus="yes">
        <source>A filler element makes the text start after %n fill bit(s).</source>
        <translation>
            <numerusform>Un élément de remplissage fait commencer le texte après %n bit de remplissage.</numerusform>
            <numerusform>Un élément de remplissage fait commencer le texte après %n bits de remplissage.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Worksheet</name>
    <message>
        <source>With answers</source>
        <translation>Avec les réponses</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nom&#xa0;:</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Étape %1</translation>
    </message>
    <message>
        <source>%1, in hex</source>
        <translation>%1, en hexadécimal</translation>
    </message>
    <message>
        <source>%1, its start in hex</source>
        <translation>%1, son début en hexadécimal</translation>
    </message>
    <message>
        <source>Exercise %1</source>
        <translation>Exercice %1</translation>
    </message>
    <message>
        <source>What you found:</source>
        <translation>Ce que vous avez observé&#xa0;:</translation>
    </message>
    <message>
        <source>What you changed:</source>
        <translation>Ce que vous avez modifié&#xa0;:</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Réponse&#xa0;:</translation>
    </message>
    <message>
        <source>Circle its octets, and name it:</source>
        <translation>Entourez ses octets, et nommez-le&#xa0;:</translation>
    </message>
    <message numerus="yes">
        <source>At most %n segment(s)</source>
        <translation>
            <numerusform>Au plus %n segment</numerusform>
            <numerusform>Au plus %n segments</numerusform>
        </translation>
    </message>
    <message>
        <source>Coded in %1</source>
        <translation>Codé en %1</translation>
    </message>
    <message>
        <source>No error and no warning</source>
        <translation>Ni erreur ni avertissement</translation>
    </message>
    <message>
        <source>The text contains “%1”</source>
        <translation>Le texte contient «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Has the field %1</source>
        <translation>A le champ %1</translation>
    </message>
</context>
<context>
    <name>Zoom</name>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ré&amp;duire la vue</translation>
    </message>
    <message>
        <source>Zoom to &amp;Fit</source>
        <translation>A&amp;juster à la fenêtre</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Agrandir la vue</translation>
    </message>
</context>
<context>
    <name>ems::ui::AdviceController</name>
    <message>
        <source>Advice</source>
        <translation>Conseils</translation>
    </message>
    <message>
        <source>No small change would save a segment.</source>
        <translation>Aucune petite modification n’économiserait de segment.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Once you write a message, this shows how many octets each part takes, and how each object is encoded.</source>
        <translation>Vous voyez ici ce qu’occupe chaque partie du message que vous rédigez, et comment chaque objet est transmis.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Show Next</source>
        <translation>Afficher le suivant</translation>
    </message>
</context>
<context>
    <name>ems::ui::AlphabetChart</name>
    <message>
        <source>Table to show</source>
        <translation>Table à afficher</translation>
    </message>
    <message>
        <source>Table in use</source>
        <translation>Table utilisée</translation>
    </message>
    <message>
        <source>%1 — no “%2” here</source>
        <translation>%1 — pas de «&#xa0;%2&#xa0;» ici</translation>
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
        <translation>Double-cliquez sur un bit ou appuyez sur Espace pour l’inverser.</translation>
    </message>
    <message>
        <source>Octet %1</source>
        <translation>Octet %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::CalendarForm</name>
    <message>
        <source>&amp;Summary</source>
        <translation>&amp;Objet</translation>
    </message>
    <message>
        <source>&amp;Place</source>
        <translation>&amp;Lieu</translation>
    </message>
    <message>
        <source>St&amp;arts</source>
        <translation>Dé&amp;but</translation>
    </message>
    <message>
        <source>&amp;Ends</source>
        <translation>F&amp;in</translation>
    </message>
    <message>
        <source>D&amp;ue</source>
        <translation>É&amp;chéance</translation>
    </message>
    <message>
        <source>&amp;Description</source>
        <translation>&amp;Description</translation>
    </message>
    <message>
        <source>A&amp;ll day</source>
        <translation>&amp;Journée entière</translation>
    </message>
    <message>
        <source>The receiver&apos;s local time</source>
        <translation>Heure locale du destinataire</translation>
    </message>
    <message>
        <source>UTC</source>
        <translation>UTC</translation>
    </message>
    <message>
        <source>A handset shows local times as they are written, and turns UTC into its own time.</source>
        <translation>Un téléphone affiche les heures locales telles qu’elles sont écrites, et convertit l’UTC dans son propre fuseau.</translation>
    </message>
    <message>
        <source>Time &amp;zone</source>
        <translation>Fuseau &amp;horaire</translation>
    </message>
    <message>
        <source>&amp;Repeats</source>
        <translation>&amp;Répétition</translation>
    </message>
    <message>
        <source>Reminder</source>
        <translation>Rappel</translation>
    </message>
    <message>
        <source>Re&amp;minder</source>
        <translation>Rapp&amp;el</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>1 is the highest</source>
        <translation>1 est la plus haute</translation>
    </message>
    <message>
        <source>&amp;Priority</source>
        <translation>&amp;Priorité</translation>
    </message>
    <message>
        <source>Do&amp;ne</source>
        <translation>Ter&amp;minée</translation>
    </message>
</context>
<context>
    <name>ems::ui::CardEditor</name>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>&amp;Form</source>
        <translation>&amp;Formulaire</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Texte</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>The text has an error, and a handset may refuse it.

%1</source>
        <translation>Le texte contient une erreur, et un téléphone risque de le refuser.

%1</translation>
    </message>
    <message>
        <source>&amp;Use It Anyway</source>
        <translation>&amp;Utiliser quand même</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>Contact</translation>
    </message>
    <message>
        <source>Calendar Entry</source>
        <translation>Entrée d’agenda</translation>
    </message>
    <message>
        <source>To-do</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>&amp;Go to the Error</source>
        <translation>&amp;Aller à l’erreur</translation>
    </message>
    <message>
        <source>The text is in a newer format than handsets read. The form edits %1.</source>
        <translation>Le texte est dans un format trop récent pour les téléphones. Le formulaire modifie du %1.</translation>
    </message>
    <message>
        <source>Con&amp;vert to %1</source>
        <translation>Con&amp;vertir en %1</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Saisie</translation>
    </message>
    <message>
        <source>Conversion</source>
        <translation>Conversion</translation>
    </message>
    <message>
        <source>The form cannot show the card until its text is corrected.

%1</source>
        <translation>Le formulaire ne peut pas afficher la fiche tant que son texte n’est pas corrigé.

%1</translation>
    </message>
</context>
<context>
    <name>ems::ui::CardEntryModel</name>
    <message>
        <source>Entry</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
</context>
<context>
    <name>ems::ui::CardPreview</name>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
</context>
<context>
    <name>ems::ui::CardTextEdit</name>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
</context>
<context>
    <name>ems::ui::ChangeRow</name>
    <message>
        <source>In the master</source>
        <translation>Dans le message maître</translation>
    </message>
    <message>
        <source>As it is sent</source>
        <translation>Tel qu’envoyé</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Verrouiller</translation>
    </message>
    <message>
        <source>Touch Up…</source>
        <translation>Retoucher…</translation>
    </message>
    <message>
        <source>Edit what this target gets, and leave the master as it is</source>
        <translation>Modifier ce que reçoit cette cible, sans toucher au message maître</translation>
    </message>
    <message>
        <source>Derive Again</source>
        <translation>Dériver à nouveau</translation>
    </message>
    <message>
        <source>Discard the variant, and start from the master</source>
        <translation>Abandonner la variante et repartir du message maître</translation>
    </message>
    <message>
        <source>How it is sent</source>
        <translation>Mode d’envoi</translation>
    </message>
    <message>
        <source>Send exactly this to this target, whatever else changes</source>
        <translation>Envoyer exactement ceci à cette cible, quoi qu’il change par ailleurs</translation>
    </message>
    <message>
        <source>“%1” goes as it is.</source>
        <translation>«&#xa0;%1&#xa0;» part tel quel.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>rien</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texte</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>Auto&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::ChangesPanel</name>
    <message>
        <source>Adapt to the Target</source>
        <translation>Adapter à la cible</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Changements</translation>
    </message>
    <message>
        <source>The message is sent as you wrote it. Adapting derives the best message for the target and the budget, and leaves yours, the master, as it is.</source>
        <translation>Le message est envoyé tel que vous l’avez écrit. L’adaptation dérive le meilleur message pour la cible et le budget, et laisse intact le vôtre, le message maître.</translation>
    </message>
    <message>
        <source>The master suits the target “%1” as it is.</source>
        <translation>Le message maître convient tel quel à la cible «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Looking for a better picture…</source>
        <translation>Recherche d’une meilleure image…</translation>
    </message>
</context>
<context>
    <name>ems::ui::ChannelList</name>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Masked</source>
        <translation>Masqué</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Retiré</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>Mélodie</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pic</translation>
    </message>
    <message>
        <source>MIP</source>
        <translation>MIP</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Audible</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>A channel without a tick is dropped</source>
        <translation>Un canal non coché est retiré</translation>
    </message>
    <message>
        <source>The most notes at once on this channel</source>
        <translation>Le maximum de notes simultanées sur ce canal</translation>
    </message>
    <message>
        <source>The voices that a handset needs for this channel and all above it</source>
        <translation>Les voix qu’il faut à un téléphone pour ce canal et tous ceux au-dessus</translation>
    </message>
    <message>
        <source>Channels by priority</source>
        <translation>Canaux par priorité</translation>
    </message>
    <message>
        <source>%1, …</source>
        <translation>%1, …</translation>
    </message>
    <message numerus="yes">
        <source>%n note(s)</source>
        <translation>
            <numerusform>%n note</numerusform>
            <numerusform>%n notes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::CompareActions</name>
    <message>
        <source>The &amp;Kept Message</source>
        <translation>Le message &amp;gardé</translation>
    </message>
    <message>
        <source>The PDUs before the &amp;Hand Edits</source>
        <translation>Les PDU avant les &amp;retouches</translation>
    </message>
    <message>
        <source>Before the hand edits</source>
        <translation>Avant les retouches</translation>
    </message>
    <message>
        <source>A &amp;File…</source>
        <translation>Un &amp;fichier…</translation>
    </message>
    <message>
        <source>Documents, logs and captures</source>
        <translation>Documents, journaux et captures</translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation>Comparer avec</translation>
    </message>
    <message>
        <source>The PDUs on the &amp;Clipboard</source>
        <translation>Les PDU du &amp;presse-papiers</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Presse-papiers</translation>
    </message>
    <message>
        <source>Compare the T&amp;wo Selected Messages</source>
        <translation>Comparer les deu&amp;x messages sélectionnés</translation>
    </message>
    <message>
        <source>Ctrl+F9</source>
        <translation>Ctrl+F9</translation>
    </message>
    <message>
        <source>&amp;Keep for Comparing</source>
        <translation>&amp;Garder pour comparer</translation>
    </message>
    <message>
        <source>Shift+F9</source>
        <translation>Shift+F9</translation>
    </message>
    <message>
        <source>&amp;Compare With</source>
        <translation>&amp;Comparer avec</translation>
    </message>
    <message>
        <source>%1, hand-made</source>
        <translation>%1, retouché</translation>
    </message>
    <message>
        <source>%1 (kept)</source>
        <translation>%1 (gardé)</translation>
    </message>
    <message>
        <source>Kept. Change the message or open another, and compare with F9.</source>
        <translation>Message gardé. Modifiez-le ou ouvrez-en un autre, puis comparez avec F9.</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, position %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::CompareDialog</name>
    <message>
        <source>&amp;Only differences</source>
        <translation>&amp;Différences seules</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Fields of both messages</source>
        <translation>Champs des deux messages</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>A: %1</source>
        <translation>A&#xa0;: %1</translation>
    </message>
    <message>
        <source>B: %1</source>
        <translation>B&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Next Difference</source>
        <translation>Différence &amp;suivante</translation>
    </message>
    <message>
        <source>&amp;Previous Difference</source>
        <translation>Différence &amp;précédente</translation>
    </message>
    <message>
        <source>≠: differs     A: only in A     B: only in B</source>
        <translation>≠&#xa0;: différent     A&#xa0;: seulement dans A     B&#xa0;: seulement dans B</translation>
    </message>
    <message>
        <source>Every field is the same.</source>
        <translation>Tous les champs sont identiques.</translation>
    </message>
    <message numerus="yes">
        <source>%n difference(s).</source>
        <translation>
            <numerusform>%n différence.</numerusform>
            <numerusform>%n différences.</numerusform>
        </translation>
    </message>
    <message>
        <source>The parts of %1 arrive as %2.</source>
        <translation>Les parties de %1 arrivent dans l’ordre %2.</translation>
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
            <numerusform>%n octet</numerusform>
            <numerusform>%n octets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cut(s) moved.</source>
        <translation>
            <numerusform>%n coupure a bougé.</numerusform>
            <numerusform>%n coupures ont bougé.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::CompressionChart</name>
    <message>
        <source>Literal</source>
        <translation>Littéral</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Copié</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>This step</source>
        <translation>Cette étape</translation>
    </message>
    <message>
        <source>%1 read, %2 written</source>
        <translation>%1 lus, %2 écrits</translation>
    </message>
</context>
<context>
    <name>ems::ui::ConnectionForm</name>
    <message>
        <source>Connection</source>
        <translation>Connexion</translation>
    </message>
    <message>
        <source>&amp;Modem</source>
        <translation>&amp;Modem</translation>
    </message>
    <message>
        <source>SMPP &amp;Gateway</source>
        <translation>Passerelle &amp;SMPP</translation>
    </message>
    <message>
        <source>Such as /dev/ttyUSB0</source>
        <translation>Par exemple /dev/ttyUSB0</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Périphérique</translation>
    </message>
    <message>
        <source>&amp;Baud</source>
        <translation>&amp;Bauds</translation>
    </message>
    <message>
        <source>Never saved</source>
        <translation>Jamais enregistré</translation>
    </message>
    <message>
        <source>Number or name</source>
        <translation>Numéro ou nom</translation>
    </message>
    <message>
        <source>Usually empty</source>
        <translation>Souvent vide</translation>
    </message>
    <message>
        <source>&amp;Host</source>
        <translation>&amp;Hôte</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>P&amp;ort</translation>
    </message>
    <message>
        <source>System &amp;ID</source>
        <translation>&amp;ID système</translation>
    </message>
    <message>
        <source>Pass&amp;word</source>
        <translation>Mot de p&amp;asse</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;De</translation>
    </message>
    <message>
        <source>S&amp;ystem type</source>
        <translation>T&amp;ype de système</translation>
    </message>
    <message>
        <source>The Gateway &amp;Expects</source>
        <translation>La passe&amp;relle attend</translation>
    </message>
    <message>
        <source>&amp;Packed Septets</source>
        <translation>Septets &amp;compactés</translation>
    </message>
    <message>
        <source>Part Numbers in &amp;sar_* Options</source>
        <translation>Numéros de partie dans les options &amp;sar_*</translation>
    </message>
    <message>
        <source>The Text in &amp;message_payload</source>
        <translation>Le texte dans &amp;message_payload</translation>
    </message>
    <message>
        <source>&amp;data_sm in Place of submit_sm</source>
        <translation>&amp;data_sm au lieu de submit_sm</translation>
    </message>
    <message>
        <source>Nothing unusual</source>
        <translation>Rien de particulier</translation>
    </message>
    <message>
        <source>Choose the modem’s serial port.</source>
        <translation>Choisissez le port série du modem.</translation>
    </message>
    <message>
        <source>Enter the gateway’s host name or IP address.</source>
        <translation>Saisissez le nom d’hôte ou l’adresse IP de la passerelle.</translation>
    </message>
    <message>
        <source>Enter only a name or an IP address as the host; the port has its own field.</source>
        <translation>Ne saisissez comme hôte qu’un nom ou une adresse IP&#xa0;; le port a son propre champ.</translation>
    </message>
    <message>
        <source>Enter the system ID of your account.</source>
        <translation>Saisissez l’ID système de votre compte.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ContactForm</name>
    <message>
        <source>&amp;Given name</source>
        <translation>&amp;Prénom</translation>
    </message>
    <message>
        <source>Famil&amp;y name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>M&amp;iddle name</source>
        <translation>2e préno&amp;m</translation>
    </message>
    <message>
        <source>Prefi&amp;x</source>
        <translation>Préfi&amp;xe</translation>
    </message>
    <message>
        <source>S&amp;hown as</source>
        <translation>Nom affic&amp;hé</translation>
    </message>
    <message>
        <source>Org&amp;anisation</source>
        <translation>Or&amp;ganisation</translation>
    </message>
    <message>
        <source>&amp;Job title</source>
        <translation>Fon&amp;ction</translation>
    </message>
    <message>
        <source>&amp;Phone</source>
        <translation>Té&amp;léphone</translation>
    </message>
    <message>
        <source>Mobile</source>
        <translation>Mobile</translation>
    </message>
    <message>
        <source>Home fax</source>
        <translation>Fax domicile</translation>
    </message>
    <message>
        <source>Work fax</source>
        <translation>Fax travail</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>Pager</source>
        <translation>Bipeur</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Domicile</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>Number %1</source>
        <translation>Numéro %1</translation>
    </message>
    <message>
        <source>Type of number %1</source>
        <translation>Type du numéro %1</translation>
    </message>
    <message>
        <source>Remove number %1</source>
        <translation>Supprimer le numéro %1</translation>
    </message>
    <message>
        <source>Add a number</source>
        <translation>Ajouter un numéro</translation>
    </message>
    <message>
        <source>&amp;E-mail</source>
        <translation>&amp;E-mail</translation>
    </message>
    <message>
        <source>E-mail address %1</source>
        <translation>Adresse e-mail %1</translation>
    </message>
    <message>
        <source>Type of e-mail address %1</source>
        <translation>Type de l’adresse e-mail %1</translation>
    </message>
    <message>
        <source>Remove e-mail address %1</source>
        <translation>Supprimer l’adresse e-mail %1</translation>
    </message>
    <message>
        <source>Add an e-mail address</source>
        <translation>Ajouter une adresse e-mail</translation>
    </message>
    <message>
        <source>&amp;Web page</source>
        <translation>Page &amp;Web</translation>
    </message>
    <message>
        <source>&amp;Street</source>
        <translation>R&amp;ue</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Ville</translation>
    </message>
    <message>
        <source>Postco&amp;de</source>
        <translation>Co&amp;de postal</translation>
    </message>
    <message>
        <source>&amp;Region</source>
        <translation>&amp;Région</translation>
    </message>
    <message>
        <source>Co&amp;untry</source>
        <translation>Pa&amp;ys</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>N&amp;ote</translation>
    </message>
    <message>
        <source>Birthday</source>
        <translation>Date de naissance</translation>
    </message>
    <message>
        <source>&amp;Birthday</source>
        <translation>Nai&amp;ssance</translation>
    </message>
</context>
<context>
    <name>ems::ui::CostBar</name>
    <message>
        <source>Shares of the cost</source>
        <translation>Répartition du coût</translation>
    </message>
</context>
<context>
    <name>ems::ui::CostLabel</name>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n octet</numerusform>
            <numerusform>%n octets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s)</source>
        <translation>
            <numerusform>%n segment</numerusform>
            <numerusform>%n segments</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot be sent. %1</source>
        <translation>Envoi impossible. %1</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n page</numerusform>
            <numerusform>%n pages</numerusform>
        </translation>
    </message>
    <message>
        <source>Working out the cost…</source>
        <translation>Calcul du coût…</translation>
    </message>
</context>
<context>
    <name>ems::ui::CropView</name>
    <message>
        <source>Crop rectangle</source>
        <translation>Rectangle de rognage</translation>
    </message>
</context>
<context>
    <name>ems::ui::DataDialog</name>
    <message>
        <source>Binary Data</source>
        <translation>Données binaires</translation>
    </message>
    <message>
        <source>&amp;Load from File…</source>
        <translation>&amp;Charger un fichier…</translation>
    </message>
    <message>
        <source>The data is sent in place of text. Set its ports, protocol or command in Options.</source>
        <translation>Les données sont envoyées à la place du texte. Réglez ports, protocole ou commande dans les options.</translation>
    </message>
    <message>
        <source>&amp;Octets, in hex</source>
        <translation>Octets, en &amp;hex</translation>
    </message>
    <message>
        <source>Octet %1 has “%2”, which is not a hex digit.</source>
        <translation>L’octet %1 contient «&#xa0;%2&#xa0;», qui n’est pas un chiffre hexadécimal.</translation>
    </message>
    <message>
        <source>A message holds at most %1 octets of data.</source>
        <translation>Un message contient au plus %1 octets de données.</translation>
    </message>
    <message>
        <source>The last octet has only one digit.</source>
        <translation>Le dernier octet n’a qu’un chiffre.</translation>
    </message>
    <message>
        <source>“%1” has more than the %2 octets that a message holds.</source>
        <translation>«&#xa0;%1&#xa0;» dépasse les %2 octets que contient un message.</translation>
    </message>
</context>
<context>
    <name>ems::ui::DateTimeField</name>
    <message>
        <source>%1: given</source>
        <translation>%1&#xa0;: à indiquer</translation>
    </message>
    <message>
        <source>%1: date</source>
        <translation>%1&#xa0;: date</translation>
    </message>
    <message>
        <source>%1: time</source>
        <translation>%1&#xa0;: heure</translation>
    </message>
    <message>
        <source>yyyy-MM-dd</source>
        <translation>dd/MM/yyyy</translation>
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
            <numerusform>%n bit</numerusform>
            <numerusform>%n bits</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %n more field(s)</source>
        <translation>
            <numerusform>et %n autre champ</numerusform>
            <numerusform>et %n autres champs</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::DrawingEditor</name>
    <message>
        <source>Import Drawing[*]</source>
        <translation>Importer un dessin[*]</translation>
    </message>
    <message>
        <source>Nothing is lost or changed.</source>
        <translation>Rien n’est perdu ni modifié.</translation>
    </message>
    <message>
        <source>Drawing Editor[*]</source>
        <translation>Éditeur de dessin[*]</translation>
    </message>
    <message>
        <source>St&amp;yle</source>
        <translation>&amp;Style</translation>
    </message>
    <message>
        <source>&amp;Motion</source>
        <translation>&amp;Mouvement</translation>
    </message>
    <message>
        <source>&amp;Picture</source>
        <translation>&amp;Image</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>Remar&amp;ques</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Zoom %1 %</source>
        <translation>Zoom %1 %</translation>
    </message>
    <message>
        <source>Cannot be sent: see the notes.</source>
        <translation>Envoi impossible&#xa0;: voir les remarques.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Find the most detail that takes this many segments</source>
        <translation>Trouver le détail maximal qui tient dans ce nombre de segments</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Détail</translation>
    </message>
    <message>
        <source>The original is kept until you close the editor, so you can always slide back.</source>
        <translation>L’original est conservé jusqu’à la fermeture de l’éditeur&#xa0;: vous pouvez toujours revenir en arrière.</translation>
    </message>
    <message>
        <source>&amp;Keep its grid</source>
        <translation>&amp;Garder sa grille</translation>
    </message>
    <message>
        <source>Round edits onto the grid that the drawing came on, and leave the rest as it is</source>
        <translation>Arrondir les modifications à la grille d’origine du dessin, et laisser le reste tel quel</translation>
    </message>
    <message>
        <source>&amp;Smaller</source>
        <translation>Plus &amp;léger</translation>
    </message>
    <message>
        <source>More detail</source>
        <translation>Plus détaillé</translation>
    </message>
    <message>
        <source>Change Detail</source>
        <translation>Changement de détail</translation>
    </message>
    <message>
        <source>&amp;Layout</source>
        <translation>&amp;Position</translation>
    </message>
    <message>
        <source>Drag to move; the handles scale and rotate. A double click or Enter edits what is inside.</source>
        <translation>Glissez pour déplacer&#xa0;; les poignées redimensionnent et font pivoter. Un double clic ou Entrée modifie le contenu.</translation>
    </message>
</context>
<context>
    <name>ems::ui::EditActions</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;oller</translation>
    </message>
    <message>
        <source>Paste as P&amp;lain Text</source>
        <translation>Coller en texte &amp;brut</translation>
    </message>
    <message>
        <source>Ctrl+Alt+V</source>
        <translation>Ctrl+Alt+V</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
</context>
<context>
    <name>ems::ui::EditorDialog</name>
    <message>
        <source>Undo</source>
        <translation>Défaire</translation>
    </message>
    <message>
        <source>Ctrl+Z</source>
        <translation>Ctrl+Z</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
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
        <translation>Abandonner vos modifications ?</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Abandonner</translation>
    </message>
    <message>
        <source>Fit to segments</source>
        <translation>Ajuster aux segments</translation>
    </message>
    <message>
        <source>Segments to fit to</source>
        <translation>Nombre de segments visé</translation>
    </message>
    <message numerus="yes">
        <source> segment(s)</source>
        <translation>
            <numerusform> segment</numerusform>
            <numerusform> segments</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Keep Editing</source>
        <translation>&amp;Continuer à modifier</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>Déf&amp;aire : %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rétablir&#xa0;: %1</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustement…</translation>
    </message>
    <message>
        <source>F&amp;it</source>
        <translation>A&amp;juster</translation>
    </message>
    <message>
        <source>&amp;Budget:</source>
        <translation>&amp;Budget&#xa0;:</translation>
    </message>
</context>
<context>
    <name>ems::ui::EnvelopeDialog</name>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>&amp;Header</source>
        <translation>En-&amp;tête</translation>
    </message>
    <message>
        <source>Type and addressing</source>
        <translation>Type et adressage</translation>
    </message>
    <message>
        <source>&amp;Type</source>
        <translation>T&amp;ype</translation>
    </message>
    <message>
        <source>SMS-SUBMIT: a message from a handset</source>
        <translation>SMS-SUBMIT&#xa0;: message d’un téléphone</translation>
    </message>
    <message>
        <source>SMS-DELIVER: a message to a handset</source>
        <translation>SMS-DELIVER&#xa0;: message vers un téléphone</translation>
    </message>
    <message>
        <source>SMS-STATUS-REPORT: a delivery&apos;s result</source>
        <translation>SMS-STATUS-REPORT&#xa0;: sort d’un message</translation>
    </message>
    <message>
        <source>SMS-COMMAND: to the service centre</source>
        <translation>SMS-COMMAND&#xa0;: vers le centre SMS</translation>
    </message>
    <message>
        <source>SMS-SUBMIT-REPORT: the centre&apos;s answer</source>
        <translation>SMS-SUBMIT-REPORT&#xa0;: réponse du centre</translation>
    </message>
    <message>
        <source>SMS-DELIVER-REPORT: a handset&apos;s answer</source>
        <translation>SMS-DELIVER-REPORT&#xa0;: réponse du téléphone</translation>
    </message>
    <message>
        <source>Cell Broadcast: pages to all in an area</source>
        <translation>Cell Broadcast&#xa0;: des pages pour toute une zone</translation>
    </message>
    <message>
        <source>USSD: a string to or from the network</source>
        <translation>USSD&#xa0;: une chaîne vers ou depuis le réseau</translation>
    </message>
    <message>
        <source>&amp;Service centre</source>
        <translation>Centre &amp;SMS</translation>
    </message>
    <message>
        <source>The modem&apos;s own</source>
        <translation>Celui du modem</translation>
    </message>
    <message>
        <source>Protoco&amp;l</source>
        <translation>Protoco&amp;le</translation>
    </message>
    <message>
        <source>Up to 15 pages of 82 octets. Styles and objects go in a header on each page.</source>
        <translation>Jusqu’à 15 pages de 82 octets. Les styles et les objets vont dans un en-tête sur chaque page.</translation>
    </message>
    <message>
        <source>One string of up to 182 characters, or 80 in UCS-2, with no styles or objects.</source>
        <translation>Une chaîne de 182 caractères au plus, ou 80 en UCS-2, sans styles ni objets.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>For an e-mail gateway, write the text in one of these forms:
%1
%2
%3</source>
        <translation>Pour une passerelle e-mail, écrivez le texte sous l’une de ces formes&#xa0;:
%1
%2
%3</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Votre nom</translation>
    </message>
    <message>
        <source>Status &amp;report</source>
        <translation>&amp;Rapport d’état</translation>
    </message>
    <message>
        <source>Repl&amp;y through the same service centre</source>
        <translation>Rép&amp;onse par le même centre SMS</translation>
    </message>
    <message>
        <source>Type of &amp;number</source>
        <translation>Type de &amp;numéro</translation>
    </message>
    <message>
        <source>Numbering &amp;plan</source>
        <translation>&amp;Plan de numérotation</translation>
    </message>
    <message>
        <source>Su&amp;baddress</source>
        <translation>So&amp;us-adresse</translation>
    </message>
    <message>
        <source>Such as #56</source>
        <translation>Par exemple #56</translation>
    </message>
    <message>
        <source>Text and objects</source>
        <translation>Texte et objets</translation>
    </message>
    <message>
        <source>&amp;Alphabet</source>
        <translation>&amp;Alphabet</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Automatic, with national tables</source>
        <translation>Automatique, avec tables nationales</translation>
    </message>
    <message>
        <source>GSM 7-bit</source>
        <translation>GSM 7 bits</translation>
    </message>
    <message>
        <source>UCS-2</source>
        <translation>UCS-2</translation>
    </message>
    <message>
        <source>Latin-1 in 8-bit data</source>
        <translation>Latin-1 en données 8 bits</translation>
    </message>
    <message>
        <source>Fi&amp;xed coding scheme</source>
        <translation>Schéma de codage &amp;fixe</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Sans</translation>
    </message>
    <message>
        <source>On the handset</source>
        <translation>Sur le téléphone</translation>
    </message>
    <message>
        <source>The fixed coding scheme overrides these settings.</source>
        <translation>Le schéma de codage fixe détermine tout cela.</translation>
    </message>
    <message>
        <source>A command has no coding scheme.</source>
        <translation>Une commande n’a pas de schéma de codage.</translation>
    </message>
    <message>
        <source>Write the class in coding group F</source>
        <translation>Écrire la classe dans le groupe de codage F</translation>
    </message>
    <message>
        <source>&amp;Delete after reading</source>
        <translation>Supprim&amp;er après lecture</translation>
    </message>
    <message>
        <source>&amp;Waiting indicator</source>
        <translation>&amp;Indicateur d’attente</translation>
    </message>
    <message>
        <source>Switch the indicator on</source>
        <translation>Activer l’indicateur</translation>
    </message>
    <message>
        <source>Store the text</source>
        <translation>Stocker le texte</translation>
    </message>
    <message>
        <source>To give a count, add a “Message waiting” element under Header.</source>
        <translation>Pour indiquer un nombre, ajoutez un élément «&#xa0;Message en attente&#xa0;» sous En-tête.</translation>
    </message>
    <message>
        <source>Concatenation</source>
        <translation>Concaténation</translation>
    </message>
    <message>
        <source>Re&amp;ference</source>
        <translation>Ré&amp;férence</translation>
    </message>
    <message>
        <source>From the content</source>
        <translation>D’après le contenu</translation>
    </message>
    <message>
        <source>Always 16 &amp;bits</source>
        <translation>Toujours 16 &amp;bits</translation>
    </message>
    <message>
        <source>This type cannot be concatenated.</source>
        <translation>Ce type ne peut pas être concaténé.</translation>
    </message>
    <message>
        <source>Pages are joined by their serial number and message identifier.</source>
        <translation>Les pages sont assemblées d’après leur numéro de série et leur identifiant de message.</translation>
    </message>
    <message>
        <source>Application ports</source>
        <translation>Ports d’application</translation>
    </message>
    <message>
        <source>&amp;Ports</source>
        <translation>&amp;Ports</translation>
    </message>
    <message>
        <source>16-bit numbers</source>
        <translation>Numéros sur 16 bits</translation>
    </message>
    <message>
        <source>8-bit numbers</source>
        <translation>Numéros sur 8 bits</translation>
    </message>
    <message>
        <source>&amp;Destination</source>
        <translation>&amp;Destination</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>&amp;Source</translation>
    </message>
    <message>
        <source>Send the most used style as a default &amp;format</source>
        <translation>Envoyer le style le plus utilisé comme format &amp;général</translation>
    </message>
    <message>
        <source>Chain e-mai&amp;l with “+” instead</source>
        <translation>Enc&amp;haîner plutôt le courriel par «&#xa0;+&#xa0;»</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segments</translation>
    </message>
    <message>
        <source>Largest si&amp;ze</source>
        <translation>Taille ma&amp;ximale</translation>
    </message>
    <message>
        <source> octets</source>
        <translation> octets</translation>
    </message>
    <message>
        <source>The most user data in a segment, with its header</source>
        <translation>Le maximum de données utilisateur par segment, en-tête compris</translation>
    </message>
    <message>
        <source>C&amp;ut only between words</source>
        <translation>Ne couper &amp;qu’entre les mots</translation>
    </message>
    <message>
        <source>&amp;Envelope and Coding</source>
        <translation>&amp;Enveloppe et codage</translation>
    </message>
    <message>
        <source>Compress extended &amp;objects</source>
        <translation>Compresser les o&amp;bjets étendus</translation>
    </message>
    <message>
        <source>Message &amp;class</source>
        <translation>&amp;Classe de message</translation>
    </message>
</context>
<context>
    <name>ems::ui::ExerciseBox</name>
    <message>
        <source>Try it</source>
        <translation>À essayer</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Exercice</translation>
    </message>
    <message>
        <source>Select it in the window, and press Check.</source>
        <translation>Sélectionnez-le dans la fenêtre, et appuyez sur Vérifier.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Votre réponse</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Explain</source>
        <translation>Expliquer</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Vérifier</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Exact.</translation>
    </message>
    <message>
        <source>Not yet.</source>
        <translation>Pas encore.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ExportActions</name>
    <message>
        <source>Export &amp;PDUs As</source>
        <translation>Exporter les &amp;PDU en</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Copy P&amp;DUs</source>
        <translation>Cop&amp;ier les PDU</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message numerus="yes">
        <source>Copied %n PDU(s).</source>
        <translation>
            <numerusform>%n PDU copié.</numerusform>
            <numerusform>%n PDU copiés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export as %1</source>
        <translation>Exporter&#xa0;: %1</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Rien n’a été exporté.</translation>
    </message>
    <message>
        <source>Exported.</source>
        <translation>Exporté.</translation>
    </message>
    <message>
        <source>Copy This &amp;Segment</source>
        <translation>Copier ce se&amp;gment</translation>
    </message>
    <message>
        <source>Ctrl+Alt+C</source>
        <translation>Ctrl+Alt+C</translation>
    </message>
    <message>
        <source>Copied: %1.</source>
        <translation>Copié&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Send &amp;Message…</source>
        <translation>Envoyer le &amp;message…</translation>
    </message>
</context>
<context>
    <name>ems::ui::FieldModel</name>
    <message>
        <source>After decompression</source>
        <translation>Après décompression</translation>
    </message>
    <message numerus="yes">
        <source>%n bit(s) from bit %1</source>
        <translation>
            <numerusform>%n bit à partir du bit %1</numerusform>
            <numerusform>%n bits à partir du bit %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Section</translation>
    </message>
    <message>
        <source>Part of “%1”. %2</source>
        <translation>Partie de « %1 ». %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::FieldsPanel</name>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Show passwords</source>
        <translation>Afficher les mots de passe</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::FileActions</name>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Modifications non enregistrées</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Abandonner</translation>
    </message>
    <message>
        <source>The PDUs of “%1” were edited by hand. Save them first?</source>
        <translation>Les PDU de «&#xa0;%1&#xa0;» ont été retouchés à la main. Les enregistrer d’abord&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Save PDUs…</source>
        <translation>&amp;Enregistrer les PDU…</translation>
    </message>
    <message>
        <source>Save the changes to “%1” first?</source>
        <translation>Enregistrer d’abord les modifications de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>A document holds the message in the editor, and not the hand edits. Those can be saved as a file of PDUs.</source>
        <translation>Un document contient le message de l’éditeur, mais pas les retouches. Celles-ci peuvent être enregistrées dans un fichier de PDU.</translation>
    </message>
    <message>
        <source>Save &amp;PDUs…</source>
        <translation>Enregistrer les &amp;PDU…</translation>
    </message>
    <message>
        <source>Save the &amp;Message</source>
        <translation>Enregistrer le &amp;message</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Enregistrer sous</translation>
    </message>
    <message>
        <source>Save PDUs</source>
        <translation>Enregistrer les PDU</translation>
    </message>
    <message>
        <source>File Changed</source>
        <translation>Fichier modifié</translation>
    </message>
    <message>
        <source>“%1” was changed outside this window since it was opened or saved here. Overwriting it loses those changes.</source>
        <translation>«&#xa0;%1&#xa0;» a été modifié hors de cette fenêtre depuis qu’il y a été ouvert ou enregistré. L’écraser fera perdre ces modifications.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Éc&amp;raser</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nouveau</translation>
    </message>
    <message>
        <source>New from Examp&amp;le…</source>
        <translation>Nouveau d’après un exemp&amp;le…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open &amp;Header and Body…</source>
        <translation>O&amp;uvrir un en-tête et un corps…</translation>
    </message>
    <message>
        <source>Open PDUs from Clip&amp;board</source>
        <translation>Ouvrir les PDU du &amp;presse-papiers</translation>
    </message>
    <message>
        <source>Ctrl+Shift+V</source>
        <translation>Ctrl+Shift+V</translation>
    </message>
    <message>
        <source>Read A&amp;s…</source>
        <translation>&amp;Lire comme…</translation>
    </message>
    <message>
        <source>Copy of %1</source>
        <translation>Copie de %1</translation>
    </message>
    <message>
        <source>Documents, logs and captures</source>
        <translation>Documents, journaux et captures</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Header and body</source>
        <translation>En-tête et corps</translation>
    </message>
    <message>
        <source>Pasted PDUs</source>
        <translation>PDU collés</translation>
    </message>
    <message>
        <source>This text holds PDUs. Open them in place of the message?</source>
        <translation>Ce texte contient des PDU. Les ouvrir à la place du message ?</translation>
    </message>
    <message>
        <source>&amp;Open the PDUs</source>
        <translation>&amp;Ouvrir les PDU</translation>
    </message>
    <message>
        <source>Insert as &amp;Text</source>
        <translation>Insérer comme &amp;texte</translation>
    </message>
    <message>
        <source>&amp;Clear List</source>
        <translation>&amp;Vider la liste</translation>
    </message>
    <message>
        <source>Find &amp;Message in Log</source>
        <translation>Chercher un message dans le &amp;journal</translation>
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
        <translation>Rec&amp;hercher…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Rechercher le sui&amp;vant</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Rechercher le précé&amp;dent</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>Re&amp;mplacer…</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Respecter la casse</translation>
    </message>
    <message>
        <source>Find the previous (Shift+Enter)</source>
        <translation>Rechercher le précédent (Maj+Entrée)</translation>
    </message>
    <message>
        <source>Find the next (Enter)</source>
        <translation>Rechercher le suivant (Entrée)</translation>
    </message>
    <message>
        <source>Close (Escape)</source>
        <translation>Fermer (Échap)</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Tout remplacer</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Remplacer par</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Introuvable</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message numerus="yes">
        <source>%n replaced</source>
        <translation>
            <numerusform>%n remplacé</numerusform>
            <numerusform>%n remplacés</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::FormatActions</name>
    <message>
        <source>&amp;Bold</source>
        <translation>&amp;Gras</translation>
    </message>
    <message>
        <source>&amp;Italic</source>
        <translation>&amp;Italique</translation>
    </message>
    <message>
        <source>&amp;Underline</source>
        <translation>&amp;Souligné</translation>
    </message>
    <message>
        <source>Stri&amp;kethrough</source>
        <translation>&amp;Barré</translation>
    </message>
    <message>
        <source>Ctrl+Shift+X</source>
        <translation>Ctrl+Shift+X</translation>
    </message>
    <message>
        <source>&amp;Text Colour</source>
        <translation>Couleur du te&amp;xte</translation>
    </message>
    <message>
        <source>Back&amp;ground Colour</source>
        <translation>Couleur de &amp;fond</translation>
    </message>
    <message>
        <source>&amp;Default Alignment</source>
        <translation>Alignement &amp;par défaut</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>&amp;Aligner à gauche</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>&amp;Centre</source>
        <translation>&amp;Centrer</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>Aligner à &amp;droite</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Cl&amp;ear Style</source>
        <translation>&amp;Effacer le style</translation>
    </message>
    <message>
        <source>Ctrl+\</source>
        <translation>Ctrl+\</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation>&amp;Taille</translation>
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
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::GalleryDialog</name>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>&amp;Open a Copy</source>
        <translation>&amp;Ouvrir une copie</translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s)</source>
        <translation>
            <numerusform>%n segment</numerusform>
            <numerusform>%n segments</numerusform>
        </translation>
    </message>
    <message>
        <source>Categories</source>
        <translation>Catégories</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
</context>
<context>
    <name>ems::ui::GalleryHint</name>
    <message>
        <source>Or start from an example…</source>
        <translation>Ou partez d’un exemple…</translation>
    </message>
</context>
<context>
    <name>ems::ui::GlyphPad</name>
    <message>
        <source>Handwriting[*]</source>
        <translation>Écriture manuscrite[*]</translation>
    </message>
    <message>
        <source>Erase Strokes</source>
        <translation>Gommer des traits</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>A glyph for each &amp;word</source>
        <translation>Un glyphe par &amp;mot</translation>
    </message>
    <message>
        <source>A glyph for each &amp;letter</source>
        <translation>Un glyphe par &amp;lettre</translation>
    </message>
    <message>
        <source>Each line of the pad becomes one wide glyph. This takes fewer octets, and keeps your spacing.</source>
        <translation>Chaque ligne de la zone forme un glyphe large&#xa0;: moins coûteux, et aussi serré que votre écriture.</translation>
    </message>
    <message>
        <source>Each box is one square glyph, which can be moved and deleted like a character.</source>
        <translation>Chaque case forme un glyphe carré, qui se déplace et se supprime comme un caractère.</translation>
    </message>
    <message>
        <source>Write on the heavy line with the mouse, or hold Space and use the arrow keys.</source>
        <translation>Écrivez à la souris sur la ligne épaisse, ou maintenez Espace et utilisez les flèches.</translation>
    </message>
    <message numerus="yes">
        <source>%n glyph(s) · at most %1 · %2</source>
        <translation>
            <numerusform>%n glyphe · %1 au plus · %2</numerusform>
            <numerusform>%n glyphes · %1 au plus · %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::HandsetCard</name>
    <message numerus="yes">
        <source>%1 (%n time(s))</source>
        <translation>
            <numerusform>%1 (%n fois)</numerusform>
            <numerusform>%1 (%n fois)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Et %n de plus.</numerusform>
            <numerusform>Et %n de plus.</numerusform>
        </translation>
    </message>
    <message>
        <source>Screen of %1</source>
        <translation>Écran&#xa0;: %1</translation>
    </message>
    <message>
        <source>Nothing arrives.</source>
        <translation>Rien n’arrive.</translation>
    </message>
    <message>
        <source>Nothing is lost.</source>
        <translation>Rien n’est perdu.</translation>
    </message>
</context>
<context>
    <name>ems::ui::HandsetGallery</name>
    <message>
        <source>Preview on Handsets</source>
        <translation>Aperçu sur des téléphones</translation>
    </message>
    <message>
        <source>Handsets</source>
        <translation>Téléphones</translation>
    </message>
    <message>
        <source>Modelled from makers&apos; documents, in one font for all. No real handset has confirmed it.</source>
        <translation>Modélisé d’après les documents des fabricants, avec une police commune. Aucun téléphone réel ne l’a confirmé.</translation>
    </message>
    <message>
        <source>Previews</source>
        <translation>Aperçus</translation>
    </message>
</context>
<context>
    <name>ems::ui::HandsetView</name>
    <message>
        <source>Handset preview</source>
        <translation>Aperçu du téléphone</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>De %1</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>À %1</translation>
    </message>
    <message>
        <source>Nothing arrives: the message cannot be sent as it is.</source>
        <translation>Rien n’arrive&#xa0;: le message ne peut pas être envoyé tel quel.</translation>
    </message>
    <message>
        <source>The handset cannot read this PDU.</source>
        <translation>Le téléphone ne peut pas lire ce PDU.</translation>
    </message>
</context>
<context>
    <name>ems::ui::HeaderAndBodyDialog</name>
    <message>
        <source>Open Header and Body</source>
        <translation>Ouvrir un en-tête et un corps</translation>
    </message>
    <message>
        <source>In hex, with or without its length octet</source>
        <translation>En hexadécimal, avec ou sans son octet de longueur</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Hex; 7-bit text has one septet in each octet</source>
        <translation>Hex&#xa0;; le texte 7 bits a un septet par octet</translation>
    </message>
    <message>
        <source>Hex; 7-bit text is packed, and starts with its fill bits</source>
        <translation>Hex&#xa0;; le texte 7 bits est compacté après ses bits de remplissage</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Facultatif</translation>
    </message>
    <message>
        <source>&amp;Coding scheme</source>
        <translation>&amp;Schéma de codage</translation>
    </message>
    <message>
        <source>&amp;Header</source>
        <translation>&amp;En-tête</translation>
    </message>
    <message>
        <source>&amp;Body</source>
        <translation>&amp;Corps</translation>
    </message>
    <message>
        <source>The body &amp;is</source>
        <translation>&amp;Forme du corps</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>Pou&amp;r</translation>
    </message>
    <message>
        <source>&amp;PDU</source>
        <translation>&amp;PDU</translation>
    </message>
    <message>
        <source>Hex %1: %2 (0 is 7-bit, 4 is 8-bit, 8 is UCS-2)</source>
        <translation>Hex %1&#xa0;: %2 (0 pour 7 bits, 4 pour 8 bits, 8 pour UCS-2)</translation>
    </message>
</context>
<context>
    <name>ems::ui::HeaderElementForm</name>
    <message>
        <source>Se&amp;nt</source>
        <translation>En&amp;voi</translation>
    </message>
    <message>
        <source>In every segment</source>
        <translation>Dans chaque segment</translation>
    </message>
    <message>
        <source>Once, at the start</source>
        <translation>Une fois, au début</translation>
    </message>
    <message>
        <source>Identifier, in hex</source>
        <translation>Identifiant (hex)</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>What is waiting</source>
        <translation>Ce qui est en attente</translation>
    </message>
    <message>
        <source>Extended kind</source>
        <translation>Type étendu</translation>
    </message>
    <message>
        <source>Messages waiting</source>
        <translation>Messages en attente</translation>
    </message>
    <message>
        <source>None: clears the indicator</source>
        <translation>Aucun&#xa0;: efface l’indicateur</translation>
    </message>
    <message>
        <source>Subscriber profile</source>
        <translation>Profil d’abonné</translation>
    </message>
    <message>
        <source>Store the message</source>
        <translation>Stocker le message</translation>
    </message>
    <message>
        <source>Report when completed</source>
        <translation>Rapport une fois terminé</translation>
    </message>
    <message>
        <source>Report a permanent failure</source>
        <translation>Rapport en cas d’échec définitif</translation>
    </message>
    <message>
        <source>Report when given up</source>
        <translation>Rapport en cas d’abandon</translation>
    </message>
    <message>
        <source>Report when still trying</source>
        <translation>Rapport si les tentatives continuent</translation>
    </message>
    <message>
        <source>A failure cancels the later parts&apos; reports</source>
        <translation>Un échec annule les rapports des parties suivantes</translation>
    </message>
    <message>
        <source>Quote the header in the report</source>
        <translation>Citer l’en-tête dans le rapport</translation>
    </message>
    <message>
        <source>These count only when the envelope asks for a status report.</source>
        <translation>Ces choix ne comptent que si l’enveloppe demande un rapport d’état.</translation>
    </message>
    <message>
        <source>Source of the following elements</source>
        <translation>Origine de ce qui suit</translation>
    </message>
    <message>
        <source>WCMP message</source>
        <translation>Message WCMP</translation>
    </message>
    <message>
        <source>Says that the data starts with a security header. That header is yours to supply.</source>
        <translation>Indique que les données commencent par un en-tête de sécurité. C’est à vous de le fournir.</translation>
    </message>
    <message>
        <source>Length of the header</source>
        <translation>Longueur de l’en-tête</translation>
    </message>
    <message>
        <source>First character, from 1</source>
        <translation>Premier caractère (dès 1)</translation>
    </message>
    <message>
        <source>Length of the title</source>
        <translation>Longueur du titre</translation>
    </message>
    <message>
        <source>Length of the URL</source>
        <translation>Longueur de l’URL</translation>
    </message>
    <message>
        <source>Marks a title, a space and a URL that stand in the text. A link in the content needs no element here.</source>
        <translation>Marque un titre, une espace et une URL figurant dans le texte. Un lien du contenu n’a pas besoin d’élément ici.</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Répondre à</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>New messages</source>
        <translation>Nouveaux messages</translation>
    </message>
    <message>
        <source>Deleted messages</source>
        <translation>Messages supprimés</translation>
    </message>
    <message>
        <source>Number of the mailbox</source>
        <translation>Numéro de la boîte vocale</translation>
    </message>
    <message>
        <source>Unread messages</source>
        <translation>Messages non lus</translation>
    </message>
    <message>
        <source>Mailbox almost full</source>
        <translation>Boîte vocale presque pleine</translation>
    </message>
    <message>
        <source>Mailbox full</source>
        <translation>Boîte vocale pleine</translation>
    </message>
    <message>
        <source>Messages listed</source>
        <translation>Messages listés</translation>
    </message>
    <message>
        <source>Show message</source>
        <translation>Afficher le message</translation>
    </message>
    <message>
        <source>Message %1</source>
        <translation>Message %1</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>Caller</source>
        <translation>Appelant</translation>
    </message>
    <message>
        <source>Length in seconds</source>
        <translation>Durée en secondes</translation>
    </message>
    <message>
        <source>Days until deleted</source>
        <translation>Jours avant suppression</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Urgent</translation>
    </message>
    <message>
        <source>Extension</source>
        <translation>Extension</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>Asks the handset which formats of extended object it supports. A service centre sends it in an SMS-DELIVER that is deleted after reading.</source>
        <translation>Demande au téléphone quels formats d’objet étendu il prend en charge. Un centre SMS l’envoie dans un SMS-DELIVER supprimé après lecture.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Start the text with lines such as “From:” and “Subject:”. The header ends with the first line that is no such field.</source>
        <translation>Commencez le texte par des lignes comme «&#xa0;From:&#xa0;» et «&#xa0;Subject:&#xa0;». L’en-tête finit à la première ligne qui n’est pas un tel champ.</translation>
    </message>
</context>
<context>
    <name>ems::ui::HeaderElementList</name>
    <message>
        <source>Other elements</source>
        <translation>Autres éléments</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>&amp;Monter</translation>
    </message>
    <message>
        <source>Do&amp;wn</source>
        <translation>Desce&amp;ndre</translation>
    </message>
    <message>
        <source>Header elements</source>
        <translation>Éléments d’en-tête</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Ajouter</translation>
    </message>
    <message>
        <source>Any element, as bytes</source>
        <translation>Élément quelconque, en octets</translation>
    </message>
    <message>
        <source>Add an element to set its fields here.</source>
        <translation>Ajoutez un élément pour régler ses champs ici.</translation>
    </message>
</context>
<context>
    <name>ems::ui::HelpActions</name>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Raccourcis</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossaire</translation>
    </message>
</context>
<context>
    <name>ems::ui::HelpWindow</name>
    <message>
        <source>Help</source>
        <translation>Aide</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Chercher dans le manuel</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Page précédente</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Page suivante</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>Résultats de la recherche</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Raccourcis</translation>
    </message>
    <message>
        <source>No page has all these words. The manual is in English.</source>
        <translation>Aucune page ne contient tous ces mots. Le manuel est en anglais.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ImportResultView</name>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
</context>
<context>
    <name>ems::ui::ImportSettingsPanel</name>
    <message>
        <source>&amp;Keep proportions</source>
        <translation>&amp;Garder les proportions</translation>
    </message>
    <message>
        <source>Original size</source>
        <translation>Taille d’origine</translation>
    </message>
    <message>
        <source>Small picture, 16×16</source>
        <translation>Petite image, 16×16</translation>
    </message>
    <message>
        <source>Large picture, 32×32</source>
        <translation>Grande image, 32×32</translation>
    </message>
    <message>
        <source>Small animation, 8×8</source>
        <translation>Petite animation, 8×8</translation>
    </message>
    <message>
        <source>Large animation, 16×16</source>
        <translation>Grande animation, 16×16</translation>
    </message>
    <message>
        <source>Within %1×%1</source>
        <translation>Au plus %1×%1</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personnalisée</translation>
    </message>
    <message>
        <source>The small and large sizes are those of basic EMS, which are black and white.</source>
        <translation>Les petites et grandes tailles sont celles de l’EMS de base, en noir et blanc.</translation>
    </message>
    <message>
        <source>&amp;Size:</source>
        <translation>&amp;Taille&#xa0;:</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Largeur&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Hauteur&#xa0;:</translation>
    </message>
    <message>
        <source>Keep proportions</source>
        <translation>Garder les proportions</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profondeur</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Noir et blanc</translation>
    </message>
    <message>
        <source>4 greys</source>
        <translation>4 gris</translation>
    </message>
    <message>
        <source>64 colours</source>
        <translation>64 couleurs</translation>
    </message>
    <message>
        <source>&amp;Depth:</source>
        <translation>&amp;Profondeur&#xa0;:</translation>
    </message>
    <message>
        <source>Dithering</source>
        <translation>Tramage</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Ordonné</translation>
    </message>
    <message>
        <source>Error diffusion</source>
        <translation>Diffusion d’erreur</translation>
    </message>
    <message>
        <source>Ditherin&amp;g:</source>
        <translation>Tramag&amp;e&#xa0;:</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>The tone that divides dark from light. Higher is darker; 128 changes nothing.</source>
        <translation>Le ton qui sépare le sombre du clair. Une valeur plus élevée assombrit&#xa0;; 128 ne change rien.</translation>
    </message>
    <message>
        <source>&amp;Threshold:</source>
        <translation>&amp;Seuil&#xa0;:</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>How many frames to take, evenly over time. One gives a still picture.</source>
        <translation>Le nombre d’images à prendre, à intervalles réguliers. Une seule donne une image fixe.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Fra&amp;mes:</source>
        <translation>I&amp;mages :</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Rognage</translation>
    </message>
    <message>
        <source>C&amp;ontrast:</source>
        <translation>C&amp;ontraste&#xa0;:</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Contraste</translation>
    </message>
    <message>
        <source>Sh&amp;arpening:</source>
        <translation>&amp;Netteté&#xa0;:</translation>
    </message>
    <message>
        <source>Sharpening</source>
        <translation>Netteté</translation>
    </message>
    <message>
        <source>Dith&amp;er strength:</source>
        <translation>Force du tr&amp;amage&#xa0;:</translation>
    </message>
    <message>
        <source>Dither strength</source>
        <translation>Force du tramage</translation>
    </message>
    <message>
        <source>Simp&amp;lify:</source>
        <translation>Simpli&amp;fier&#xa0;:</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Simplifier</translation>
    </message>
    <message>
        <source>Choose pixels that compress well. More takes fewer segments, and looks less like the source.</source>
        <translation>Choisir des pixels qui se compressent bien. Plus de simplification prend moins de segments, et ressemble moins à la source.</translation>
    </message>
    <message>
        <source>%1 value</source>
        <translation>Valeur de %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::InsertActions</name>
    <message>
        <source>Insert from File</source>
        <translation>Insérer depuis un fichier</translation>
    </message>
    <message>
        <source>&amp;Picture from File…</source>
        <translation>&amp;Image depuis un fichier…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>Pictures and animations</source>
        <translation>Images et animations</translation>
    </message>
    <message>
        <source>&amp;Draw a Picture…</source>
        <translation>&amp;Dessiner une image…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D</source>
        <translation>Ctrl+Shift+D</translation>
    </message>
    <message>
        <source>Draw an A&amp;nimation…</source>
        <translation>Dessiner une a&amp;nimation…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>Predefined &amp;Animation…</source>
        <translation>&amp;Animation prédéfinie…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+A</source>
        <translation>Ctrl+Shift+A</translation>
    </message>
    <message>
        <source>&amp;Vector Drawing…</source>
        <translation>Dessin &amp;vectoriel…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+G</source>
        <translation>Ctrl+Shift+G</translation>
    </message>
    <message>
        <source>&amp;Handwriting…</source>
        <translation>Éc&amp;riture manuscrite…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+W</source>
        <translation>Ctrl+Shift+W</translation>
    </message>
    <message>
        <source>Dra&amp;wing from File…</source>
        <translation>Dessin de&amp;puis un fichier…</translation>
    </message>
    <message>
        <source>SVG and WVG drawings</source>
        <translation>Dessins SVG et WVG</translation>
    </message>
    <message>
        <source>Predefined &amp;Sound…</source>
        <translation>&amp;Son prédéfini…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Write a &amp;Melody…</source>
        <translation>Composer une &amp;mélodie…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation>Ctrl+Shift+M</translation>
    </message>
    <message>
        <source>Melody or MIDI from &amp;File…</source>
        <translation>Mélodie ou MIDI depuis un &amp;fichier…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F</source>
        <translation>Ctrl+Shift+F</translation>
    </message>
    <message>
        <source>Melodies and MIDI</source>
        <translation>Mélodies et MIDI</translation>
    </message>
    <message>
        <source>&amp;Link…</source>
        <translation>&amp;Lien…</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>&amp;Contact…</source>
        <translation>&amp;Contact…</translation>
    </message>
    <message>
        <source>&amp;Event…</source>
        <translation>Évén&amp;ement…</translation>
    </message>
    <message>
        <source>&amp;To-Do…</source>
        <translation>&amp;Tâche…</translation>
    </message>
    <message>
        <source>Contact or Calenda&amp;r from File…</source>
        <translation>Contact ou a&amp;genda depuis un fichier…</translation>
    </message>
    <message>
        <source>Contacts and calendars</source>
        <translation>Contacts et agendas</translation>
    </message>
    <message>
        <source>&amp;Binary Data…</source>
        <translation>Données &amp;binaires…</translation>
    </message>
</context>
<context>
    <name>ems::ui::JourneyDialog</name>
    <message>
        <source>Journey</source>
        <translation>Trajet</translation>
    </message>
    <message>
        <source>Save as P&amp;icture…</source>
        <translation>Enregistrer en &amp;image…</translation>
    </message>
    <message>
        <source>A simulation: nothing is sent.</source>
        <translation>Simulation&#xa0;: rien n’est envoyé.</translation>
    </message>
    <message>
        <source>&amp;Receiver</source>
        <translation>&amp;Destinataire</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Prêt</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>Absent</translation>
    </message>
    <message>
        <source>Memory full</source>
        <translation>Mémoire pleine</translation>
    </message>
    <message>
        <source>&amp;Then</source>
        <translation>&amp;Puis</translation>
    </message>
    <message>
        <source>Alert and retry</source>
        <translation>Alerte et nouvel essai</translation>
    </message>
    <message>
        <source>Validity expires</source>
        <translation>La validité expire</translation>
    </message>
    <message>
        <source>Sender deletes it</source>
        <translation>L’expéditeur le supprime</translation>
    </message>
    <message>
        <source>Re&amp;ply</source>
        <translation>&amp;Réponse</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Simple</translation>
    </message>
    <message>
        <source>By reply path</source>
        <translation>Par le chemin de réponse</translation>
    </message>
    <message>
        <source>To a reply address</source>
        <translation>À une adresse de réponse</translation>
    </message>
    <message>
        <source>&amp;Status report</source>
        <translation>Rapport d’é&amp;tat</translation>
    </message>
    <message>
        <source>&amp;Duplicate SUBMIT</source>
        <translation>&amp;SUBMIT en double</translation>
    </message>
    <message>
        <source>Data re&amp;quest</source>
        <translation>De&amp;mande de données</translation>
    </message>
    <message>
        <source>PDU</source>
        <translation>PDU</translation>
    </message>
    <message>
        <source>No TPDU</source>
        <translation>Pas de TPDU</translation>
    </message>
    <message>
        <source>The message cannot be sent</source>
        <translation>Le message ne peut pas être envoyé</translation>
    </message>
    <message>
        <source>Sender enquires</source>
        <translation>L’expéditeur interroge</translation>
    </message>
    <message>
        <source>Sender cancels the report</source>
        <translation>L’expéditeur annule le rapport</translation>
    </message>
    <message>
        <source>Sender enables the report</source>
        <translation>L’expéditeur active le rapport</translation>
    </message>
    <message>
        <source>Show the re&amp;lay layer</source>
        <translation>Afficher la couche re&amp;lais</translation>
    </message>
    <message>
        <source>A simulation of the PDUs as they are: nothing is sent.</source>
        <translation>Une simulation des PDU tels quels : rien n’est envoyé.</translation>
    </message>
</context>
<context>
    <name>ems::ui::LayoutActions</name>
    <message>
        <source>&amp;Reset This Layout</source>
        <translation>&amp;Rétablir cette disposition</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>&amp;Volet suivant</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>&amp;Plein écran</translation>
    </message>
    <message>
        <source>&amp;Compose</source>
        <translation>&amp;Composer</translation>
    </message>
    <message>
        <source>&amp;Inspect</source>
        <translation>&amp;Inspecter</translation>
    </message>
    <message>
        <source>&amp;Teach</source>
        <translation>&amp;Enseigner</translation>
    </message>
    <message>
        <source>&amp;Maximise Pane</source>
        <translation>&amp;Agrandir le volet</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Move Pane Be&amp;side</source>
        <translation>Placer le volet à &amp;droite de</translation>
    </message>
    <message>
        <source>Move Pane &amp;Below</source>
        <translation>Placer le volet s&amp;ous</translation>
    </message>
    <message>
        <source>Resi&amp;ze Pane</source>
        <translation>&amp;Taille du volet</translation>
    </message>
    <message>
        <source>&amp;Wider</source>
        <translation>Plus &amp;large</translation>
    </message>
    <message>
        <source>&amp;Narrower</source>
        <translation>Plus é&amp;troit</translation>
    </message>
    <message>
        <source>&amp;Taller</source>
        <translation>Plus &amp;haut</translation>
    </message>
    <message>
        <source>&amp;Shorter</source>
        <translation>Plus &amp;bas</translation>
    </message>
</context>
<context>
    <name>ems::ui::LearnActions</name>
    <message>
        <source>Presentation &amp;Mode</source>
        <translation>&amp;Mode présentation</translation>
    </message>
    <message>
        <source>Step &amp;by Step</source>
        <translation>P&amp;as à pas</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonActions</name>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Leçons</translation>
    </message>
    <message>
        <source>&amp;Next Step</source>
        <translation>Étape &amp;suivante</translation>
    </message>
    <message>
        <source>Alt+PgDown</source>
        <translation>Alt+PgDown</translation>
    </message>
    <message>
        <source>&amp;Previous Step</source>
        <translation>Étape &amp;précédente</translation>
    </message>
    <message>
        <source>Alt+PgUp</source>
        <translation>Alt+PgUp</translation>
    </message>
    <message>
        <source>C&amp;heck Answer</source>
        <translation>&amp;Vérifier la réponse</translation>
    </message>
    <message>
        <source>Alt+Return</source>
        <translation>Alt+Return</translation>
    </message>
    <message>
        <source>&amp;Open Lesson…</source>
        <translation>&amp;Ouvrir une leçon…</translation>
    </message>
    <message>
        <source>W&amp;rite a Lesson</source>
        <translation>Éc&amp;rire une leçon</translation>
    </message>
    <message>
        <source>&amp;New Lesson</source>
        <translation>&amp;Nouvelle leçon</translation>
    </message>
    <message>
        <source>&amp;Edit This Lesson</source>
        <translation>&amp;Modifier cette leçon</translation>
    </message>
    <message>
        <source>&amp;Add Step</source>
        <translation>&amp;Ajouter une étape</translation>
    </message>
    <message>
        <source>Alt+Ins</source>
        <translation>Alt+Ins</translation>
    </message>
    <message>
        <source>&amp;Save Lesson</source>
        <translation>&amp;Enregistrer la leçon</translation>
    </message>
    <message>
        <source>Sa&amp;ve Lesson As…</source>
        <translation>Enregistrer la leçon &amp;sous…</translation>
    </message>
    <message>
        <source>With &amp;Blanks…</source>
        <translation>À &amp;compléter…</translation>
    </message>
    <message>
        <source>With &amp;Answers…</source>
        <translation>Avec les &amp;réponses…</translation>
    </message>
    <message>
        <source>&amp;Worksheet as PDF</source>
        <translation>&amp;Fiche d’exercices en PDF</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Leçons</translation>
    </message>
    <message>
        <source>Open Lesson</source>
        <translation>Ouvrir une leçon</translation>
    </message>
    <message>
        <source>Save Worksheet</source>
        <translation>Enregistrer la fiche d’exercices</translation>
    </message>
    <message>
        <source>%1 (answers)</source>
        <translation>%1 (réponses)</translation>
    </message>
    <message>
        <source>The worksheet is saved.</source>
        <translation>La fiche d’exercices est enregistrée.</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonAuthoring</name>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Add a step before you save the lesson.</source>
        <translation>Ajoutez une étape avant d’enregistrer la leçon.</translation>
    </message>
    <message>
        <source>Save Lesson</source>
        <translation>Enregistrer la leçon</translation>
    </message>
    <message>
        <source>Saved the lesson as “%1”.</source>
        <translation>La leçon a été enregistrée sous «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Modifications non enregistrées</translation>
    </message>
    <message>
        <source>Save the changes to the lesson “%1” first?</source>
        <translation>Enregistrer d’abord les modifications de la leçon «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>A&amp;bandonner</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonEditor</name>
    <message>
        <source>Lesson editor</source>
        <translation>Éditeur de leçon</translation>
    </message>
    <message>
        <source>Set up a message, a selection and a view in the window. Then press Add Step, and write the step’s text.</source>
        <translation>Préparez un message, une sélection et une vue dans la fenêtre. Appuyez ensuite sur Ajouter, et écrivez le texte de l’étape.</translation>
    </message>
    <message>
        <source>Title of the lesson</source>
        <translation>Titre de la leçon</translation>
    </message>
    <message>
        <source>Type Title</source>
        <translation>Saisir le titre</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Add Step</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Add the window’s message, selection and view as a new step</source>
        <translation>Ajouter le message, la sélection et la vue de la fenêtre comme nouvelle étape</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Actualiser</translation>
    </message>
    <message>
        <source>Give this step the window’s message, selection and view</source>
        <translation>Donner à cette étape le message, la sélection et la vue de la fenêtre</translation>
    </message>
    <message>
        <source>Move the step up</source>
        <translation>Monter l’étape</translation>
    </message>
    <message>
        <source>Move the step down</source>
        <translation>Descendre l’étape</translation>
    </message>
    <message>
        <source>Delete the step</source>
        <translation>Supprimer l’étape</translation>
    </message>
    <message>
        <source>Parts of the step</source>
        <translation>Parties de l’étape</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vue</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Exercice</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Défaire</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Refaire</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Défaire&#xa0;: %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Refaire&#xa0;: %1</translation>
    </message>
    <message>
        <source>Update Step</source>
        <translation>Actualiser l’étape</translation>
    </message>
    <message>
        <source>Delete Step</source>
        <translation>Supprimer l’étape</translation>
    </message>
    <message>
        <source>Move Step</source>
        <translation>Déplacer l’étape</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonPanel</name>
    <message>
        <source>Lessons</source>
        <translation>Leçons</translation>
    </message>
    <message>
        <source>All lessons</source>
        <translation>Toutes les leçons</translation>
    </message>
    <message>
        <source>Show this step again</source>
        <translation>Revoir cette étape</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Next Lesson</source>
        <translation>Leçon suivante</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminer</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>Write a Lesson</source>
        <translation>Écrire une leçon</translation>
    </message>
    <message>
        <source>Each step puts a real message in the window and selects the bits that it talks about. Page Down and Page Up turn the steps.</source>
        <translation>Chaque étape place un vrai message dans la fenêtre et sélectionne les bits dont elle parle. Page suivante et Page précédente changent d’étape.</translation>
    </message>
    <message>
        <source>Edit this lesson</source>
        <translation>Modifier cette leçon</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Étape %1 sur %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonStepPage</name>
    <message>
        <source>Text of the step</source>
        <translation>Texte de l’étape</translation>
    </message>
    <message>
        <source>Play It</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Show the Journey</source>
        <translation>Afficher le trajet</translation>
    </message>
</context>
<context>
    <name>ems::ui::LinkDialog</name>
    <message>
        <source>Link</source>
        <translation>Lien</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titre</translation>
    </message>
    <message>
        <source>&amp;URL</source>
        <translation>&amp;URL</translation>
    </message>
    <message>
        <source>A handset without links shows both, as plain text.</source>
        <translation>Un téléphone sans liens affiche les deux, en texte brut.</translation>
    </message>
    <message>
        <source>Open Link</source>
        <translation>Ouvrir le lien</translation>
    </message>
    <message>
        <source>Open this address in another program?</source>
        <translation>Ouvrir cette adresse dans un autre programme&#xa0;?</translation>
    </message>
    <message>
        <source>This is not a web, mail or telephone address, so it is not opened.</source>
        <translation>Ce n’est ni une adresse Web ou e-mail ni un numéro de téléphone&#xa0;: elle n’est pas ouverte.</translation>
    </message>
    <message>
        <source>Co&amp;py Address</source>
        <translation>Co&amp;pier l’adresse</translation>
    </message>
    <message>
        <source>For a title with styles or pictures, select them before you insert the link.</source>
        <translation>Pour un titre avec des styles ou des images, sélectionnez-les avant d’insérer le lien.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ListenDialog</name>
    <message>
        <source>Listen for SMPP</source>
        <translation>Recevoir par SMPP</translation>
    </message>
    <message>
        <source>Any that is free</source>
        <translation>Un port libre</translation>
    </message>
    <message>
        <source>Never saved</source>
        <translation>Jamais enregistré</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>É&amp;couter</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>P&amp;ort</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>A&amp;dresse</translation>
    </message>
    <message>
        <source>Pass&amp;word</source>
        <translation>Mot de p&amp;asse</translation>
    </message>
    <message>
        <source>The program acts as a service centre. Point a gateway at it, and each message is listed, checked and drawn as it arrives. None is passed on.</source>
        <translation>Le programme sert de centre SMS. Dirigez une passerelle vers lui, et chaque message est listé, vérifié et dessiné dès son arrivée. Aucun n’est retransmis.</translation>
    </message>
    <message>
        <source>Only programs on this computer can connect, with any system ID and password.</source>
        <translation>Seuls les programmes de cet ordinateur peuvent se connecter, avec tout ID système et tout mot de passe.</translation>
    </message>
    <message>
        <source>A gateway must give this password, with any system ID. SMPP does not encrypt it.</source>
        <translation>Une passerelle doit donner ce mot de passe, avec tout ID système. SMPP ne le chiffre pas.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ListenerBar</name>
    <message>
        <source>Show Messages</source>
        <translation>Afficher les messages</translation>
    </message>
    <message>
        <source>Save PDUs…</source>
        <translation>Enregistrer les PDU…</translation>
    </message>
    <message>
        <source>Received over SMPP</source>
        <translation>Reçu par SMPP</translation>
    </message>
    <message>
        <source>Save the Received PDUs</source>
        <translation>Enregistrer les PDU reçues</translation>
    </message>
    <message>
        <source>received</source>
        <translation>reçus</translation>
    </message>
    <message numerus="yes">
        <source>Saved %n PDU(s).</source>
        <translation>
            <numerusform>%n PDU enregistrée.</numerusform>
            <numerusform>%n PDU enregistrées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped, since the list is full</source>
        <translation>Arrêté, car la liste est pleine</translation>
    </message>
    <message>
        <source>Not listening</source>
        <translation>Écoute arrêtée</translation>
    </message>
    <message>
        <source>Listening on %1</source>
        <translation>À l’écoute sur %1</translation>
    </message>
    <message numerus="yes">
        <source>%n peer(s) bound</source>
        <translation>
            <numerusform>%n pair en session</numerusform>
            <numerusform>%n pairs en session</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n message(s)</source>
        <translation>
            <numerusform>%n message</numerusform>
            <numerusform>%n messages</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Lis&amp;ten for SMPP Messages…</source>
        <translation>Rece&amp;voir par SMPP…</translation>
    </message>
</context>
<context>
    <name>ems::ui::MainWindow</name>
    <message>
        <source>Toolbar</source>
        <translation>Barre d’outils</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Édi&amp;tion</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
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
        <translation>&amp;Insertion</translation>
    </message>
    <message>
        <source>O&amp;bject</source>
        <translation>O&amp;bjet</translation>
    </message>
    <message>
        <source>Me&amp;ssage</source>
        <translation>&amp;Message</translation>
    </message>
    <message>
        <source>E&amp;xperiment</source>
        <translation>E&amp;xpérimenter</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>A&amp;pprendre</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;About EMS Composer</source>
        <translation>À &amp;propos d’EMS Composer</translation>
    </message>
    <message>
        <source>&amp;Options…</source>
        <translation>&amp;Options…</translation>
    </message>
    <message>
        <source>Ctrl+,</source>
        <translation>Ctrl+,</translation>
    </message>
    <message>
        <source>&amp;Journey…</source>
        <translation>&amp;Trajet…</translation>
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
        <translation>À propos d’EMS Composer</translation>
    </message>
    <message>
        <source>EMS Composer %1

Writes and explains rich SMS: the Enhanced Messaging Service of 3GPP TS 23.040.

Free software under the MIT licence.</source>
        <translation>EMS Composer %1

Rédige et explique les SMS enrichis&#xa0;: l’Enhanced Messaging Service de la norme 3GPP TS 23.040.

Logiciel libre sous licence MIT.</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>Fe&amp;nêtre</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Nouvelle &amp;fenêtre</translation>
    </message>
    <message>
        <source>Ctrl+Alt+N</source>
        <translation>Ctrl+Alt+N</translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation>Fermer la fenê&amp;tre</translation>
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
        <translation>Page du manuel</translation>
    </message>
</context>
<context>
    <name>ems::ui::ManualEditBar</name>
    <message>
        <source>&lt;b&gt;Hand-made PDUs.&lt;/b&gt; Handset, copy, export and send use these bytes, until you edit the message above.</source>
        <translation>&lt;b&gt;PDU retouchés.&lt;/b&gt; Téléphone, copie, export et envoi utilisent ces octets tant que vous ne modifiez pas le message ci-dessus.</translation>
    </message>
    <message>
        <source>Go Back</source>
        <translation>Revenir</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Masquer</translation>
    </message>
    <message>
        <source>Discard all hand edits; this too can be undone</source>
        <translation>Abandonner toutes les retouches&#xa0;; cela aussi peut être annulé</translation>
    </message>
    <message>
        <source>&lt;b&gt;Encoded again&lt;/b&gt;, without the hand edits. Undo brings them back.</source>
        <translation>&lt;b&gt;Encodé à nouveau&lt;/b&gt;, sans les retouches. Annuler les restaure.</translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyClipboard</name>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyEditor</name>
    <message>
        <source>Melody</source>
        <translation>Mélodie</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Problem with the sound</source>
        <translation>Problème de son</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>Piano &amp;Roll</source>
        <translation>Piano &amp;roll</translation>
    </message>
    <message>
        <source>iMelody Te&amp;xt</source>
        <translation>Te&amp;xte iMelody</translation>
    </message>
    <message>
        <source>Size check</source>
        <translation>Contrôle de la taille</translation>
    </message>
    <message>
        <source>The melody is empty. Add a note before it can be used.</source>
        <translation>La mélodie est vide. Ajoutez une note pour pouvoir l’utiliser.</translation>
    </message>
    <message>
        <source>Fits basic EMS: the text takes %1 of %2 octets.</source>
        <translation>Tient en EMS de base&#xa0;: le texte occupe %1 octets sur %2.</translation>
    </message>
    <message>
        <source>Too long for one basic EMS sound: the text takes %1 octets, %2 more than %3.</source>
        <translation>Trop long pour un son en EMS de base&#xa0;: le texte occupe %1 octets, soit %2 de plus que %3.</translation>
    </message>
    <message>
        <source>A–G add notes, R a rest; 0–5 set the length, ↑ ↓ the pitch; Space plays</source>
        <translation>A–G&#xa0;: notes (la à sol), R&#xa0;: silence&#xa0;; 0–5&#xa0;: durée, ↑ ↓&#xa0;: hauteur&#xa0;; Espace&#xa0;: lecture</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) selected</source>
        <translation>
            <numerusform>%n élément sélectionné</numerusform>
            <numerusform>%n éléments sélectionnés</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing after an endless repeat is heard</source>
        <translation>On n’entend rien après une reprise sans fin</translation>
    </message>
    <message>
        <source>The text has an error. Correct it before the melody can be used.</source>
        <translation>Le texte contient une erreur. Corrigez-la pour pouvoir utiliser la mélodie.</translation>
    </message>
    <message>
        <source>About the paste</source>
        <translation>À propos du collage</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>&amp;Bar:</source>
        <translation>Mes&amp;ure&#xa0;:</translation>
    </message>
    <message>
        <source>Beats in a bar</source>
        <translation>Temps par mesure</translation>
    </message>
    <message>
        <source>Beats in a bar. Bars are only a guide, and are not sent.</source>
        <translation>Temps par mesure. Les mesures ne sont qu’un repère et ne sont pas envoyées.</translation>
    </message>
    <message>
        <source>In the pasted text: %1</source>
        <translation>Dans le texte collé&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Et %n autre.</numerusform>
            <numerusform>Et %n autres.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyTextEdit</name>
    <message>
        <source>iMelody text</source>
        <translation>Texte iMelody</translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyTextPanel</name>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Put the cursor there</source>
        <translation>Y placer le curseur</translation>
    </message>
    <message>
        <source>Problems of the text</source>
        <translation>Problèmes du texte</translation>
    </message>
    <message>
        <source>Octave reading</source>
        <translation>Lecture des octaves</translation>
    </message>
    <message>
        <source>Players differ on how far an octave prefix such as *5 reaches, and this text can be read both ways. An edited melody is written so that both agree.</source>
        <translation>La portée d’un préfixe d’octave tel que *5 varie selon les lecteurs, et ce texte peut se lire des deux façons. Une mélodie modifiée est écrite de sorte que les deux concordent.</translation>
    </message>
    <message>
        <source>&amp;Octave prefix:</source>
        <translation>Préfixe d’&amp;octave&#xa0;:</translation>
    </message>
    <message>
        <source>Carries on</source>
        <translation>Reste en vigueur</translation>
    </message>
    <message>
        <source>For one note</source>
        <translation>Pour une note</translation>
    </message>
    <message>
        <source>%1 (guessed)</source>
        <translation>%1 (déduit)</translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyTransportBar</name>
    <message>
        <source>Play or pause</source>
        <translation>Lecture ou pause</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Play from the cursor</source>
        <translation>Lire à partir du curseur</translation>
    </message>
    <message>
        <source>From Cursor</source>
        <translation>Dès le curseur</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Switched on</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>● LED</source>
        <translation>● LED</translation>
    </message>
    <message>
        <source>● Vibration</source>
        <translation>● Vibreur</translation>
    </message>
    <message>
        <source>● Backlight</source>
        <translation>● Éclairage</translation>
    </message>
    <message>
        <source>Endless</source>
        <translation>Sans fin</translation>
    </message>
</context>
<context>
    <name>ems::ui::MergeActions</name>
    <message>
        <source>Man&amp;y Recipients…</source>
        <translation>&amp;Destinataires multiples…</translation>
    </message>
    <message>
        <source>Open Spreadsheet</source>
        <translation>Ouvrir un tableau</translation>
    </message>
    <message>
        <source>Spreadsheets saved as CSV</source>
        <translation>Tableaux enregistrés en CSV</translation>
    </message>
    <message>
        <source>Export as %1</source>
        <translation>Exporter&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::MessageDocument</name>
    <message>
        <source>message</source>
        <translation>message</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Enregistrement…</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Enregistré.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
</context>
<context>
    <name>ems::ui::MessageEditor</name>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>Write a message, drop a picture here, or paste PDUs with Ctrl+Shift+V.</source>
        <translation>Rédigez un message, déposez une image ici ou collez des PDU avec Ctrl+Maj+V.</translation>
    </message>
</context>
<context>
    <name>ems::ui::MessageList</name>
    <message>
        <source>Search the messages</source>
        <translation>Rechercher dans les messages</translation>
    </message>
    <message>
        <source>Search text or address</source>
        <translation>Chercher texte ou adresse</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Bad lines</source>
        <translation>Lignes erronées</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Messages</translation>
    </message>
    <message>
        <source>%1 of %2 parts</source>
        <translation>Parties&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>%L1 found</source>
        <translation>Trouvés&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Trier</translation>
    </message>
    <message>
        <source>Descending</source>
        <translation>Décroissant</translation>
    </message>
    <message>
        <source>No report is tied to this message</source>
        <translation>Aucun rapport n’est lié à ce message</translation>
    </message>
    <message>
        <source>Go to what this reports on, at %1</source>
        <translation>Aller au message concerné, %1</translation>
    </message>
    <message>
        <source>Go to its last report, at %1</source>
        <translation>Aller à son dernier rapport, %1</translation>
    </message>
    <message>
        <source>Connections</source>
        <translation>Connexions</translation>
    </message>
</context>
<context>
    <name>ems::ui::MessageModel</name>
    <message>
        <source>%1 of %2 parts</source>
        <translation>Parties&#xa0;: %1 sur %2</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n partie</numerusform>
            <numerusform>%n parties</numerusform>
        </translation>
    </message>
    <message>
        <source>missing: %1</source>
        <translation>manque&#xa0;: %1</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Packet</source>
        <translation>Paquet</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>packet %1</source>
        <translation>paquet %1</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>For %1, part %2</source>
        <translation>Pour %1, partie %2</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Pour %1</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
</context>
<context>
    <name>ems::ui::MidiPanel</name>
    <message>
        <source>Raise</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Descendre</translation>
    </message>
    <message>
        <source>Com&amp;pute MIP</source>
        <translation>Calculer le MI&amp;P</translation>
    </message>
    <message>
        <source>Make a &amp;Melody</source>
        <translation>Créer une &amp;mélodie</translation>
    </message>
    <message>
        <source>MIDI</source>
        <translation>MIDI</translation>
    </message>
    <message>
        <source>A handset short of voices plays the c&amp;hannels from the top down. Drag a channel to move it, untick it to drop it, or drag over the notes to trim.</source>
        <translation>Un téléphone à court de voix joue les canaux de &amp;haut en bas. Faites glisser un canal pour le déplacer, décochez-le pour le retirer, ou glissez sur les notes pour délimiter l’extrait.</translation>
    </message>
    <message>
        <source>Back to &amp;MIDI</source>
        <translation>Retour au &amp;MIDI</translation>
    </message>
    <message>
        <source>Make a melody</source>
        <translation>Créer une mélodie</translation>
    </message>
    <message>
        <source>Back to MIDI</source>
        <translation>Retour au MIDI</translation>
    </message>
    <message>
        <source>As a melod&amp;y</source>
        <translation>En mélo&amp;die</translation>
    </message>
    <message>
        <source>On a ha&amp;ndset</source>
        <translation>Sur un télépho&amp;ne</translation>
    </message>
    <message>
        <source>The file follows the guidelines of TS 23.040 annex H.</source>
        <translation>Le fichier suit les recommandations de l’annexe H de TS 23.040.</translation>
    </message>
    <message>
        <source>Compute MIP</source>
        <translation>Calculer le MIP</translation>
    </message>
    <message>
        <source>Write a MIP message, which tells a handset this order of the channels and the voices that they need</source>
        <translation>Écrire un message MIP pour cet ordre, avec les voix que demandent les notes</translation>
    </message>
    <message>
        <source>Cut the end, and drop channels from the bottom up, until the sound fits</source>
        <translation>Couper la fin et retirer des canaux en partant du bas, jusqu’à ce que le son tienne</translation>
    </message>
    <message>
        <source>Send the top voice of the selected channel as an iMelody, in place of the MIDI file</source>
        <translation>Envoyer la voix supérieure du canal sélectionné en iMelody, au lieu du fichier MIDI</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Priority:</source>
        <translation>Priorité&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Trim:</source>
        <translation>Ex&amp;trait&#xa0;:</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>One voice:</source>
        <translation>Une voix&#xa0;:</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Change Priority</source>
        <translation>Modifier la priorité</translation>
    </message>
    <message>
        <source>Drop Channel</source>
        <translation>Retirer le canal</translation>
    </message>
    <message>
        <source>Keep Channel</source>
        <translation>Garder le canal</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Raccourcir</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustement</translation>
    </message>
</context>
<context>
    <name>ems::ui::MidiPlaybackBar</name>
    <message>
        <source>Play</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Vibrating</source>
        <translation>Vibration</translation>
    </message>
    <message>
        <source>Listen as</source>
        <translation>Écouter comme</translation>
    </message>
    <message>
        <source>Any number of voices</source>
        <translation>Voix illimitées</translation>
    </message>
    <message numerus="yes">
        <source>Handset with %n voice(s)</source>
        <translation>
            <numerusform>Téléphone à %n voix</numerusform>
            <numerusform>Téléphone à %n voix</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Listen as:</source>
        <translation>É&amp;couter comme&#xa0;:</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
</context>
<context>
    <name>ems::ui::NokiaDialog</name>
    <message>
        <source>Nokia Message</source>
        <translation>Message Nokia</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Type</translation>
    </message>
    <message>
        <source>&amp;Country code (MCC)</source>
        <translation>Code &amp;pays (MCC)</translation>
    </message>
    <message>
        <source>Three digits, such as 244</source>
        <translation>Trois chiffres, par exemple 244</translation>
    </message>
    <message>
        <source>&amp;Network code (MNC)</source>
        <translation>Code &amp;réseau (MNC)</translation>
    </message>
    <message>
        <source>Two or three digits, such as 05</source>
        <translation>Deux ou trois chiffres, par exemple 05</translation>
    </message>
    <message>
        <source>&amp;Full header, which makes a 72×14 logo two segments</source>
        <translation>&amp;En-tête complet, qui porte un logo 72×14 à deux segments</translation>
    </message>
    <message>
        <source>Na&amp;me</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>The tone is &amp;played, and not kept</source>
        <translation>La sonnerie est &amp;jouée sans être conservée</translation>
    </message>
    <message>
        <source>Use pa&amp;tterns even where the tone fits one segment</source>
        <translation>Utiliser des &amp;motifs même si la sonnerie tient en un segment</translation>
    </message>
    <message>
        <source>&amp;Unicode text even where Latin-1 would do</source>
        <translation>Texte &amp;Unicode même si Latin-1 suffit</translation>
    </message>
    <message>
        <source>Send a &amp;grey picture as two planes</source>
        <translation>Envoyer une image en &amp;gris sur deux plans</translation>
    </message>
    <message>
        <source>&amp;Addressing</source>
        <translation>&amp;Adressage</translation>
    </message>
    <message>
        <source>Ports in the header</source>
        <translation>Ports dans l’en-tête</translation>
    </message>
    <message>
        <source>Text header (//SCK)</source>
        <translation>En-tête textuel (//SCK)</translation>
    </message>
    <message>
        <source>Keyword, for settings and notifications</source>
        <translation>Mot-clé, pour paramètres et notifications</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Show the password (Ctrl+R)</source>
        <translation>Afficher le mot de passe (Ctrl+R)</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Send it empty, to clear the setting on the handset (Ctrl+L)</source>
        <translation>L’envoyer vide, pour effacer le réglage du téléphone (Ctrl+L)</translation>
    </message>
    <message>
        <source>Sent empty: clears the setting</source>
        <translation>Envoyé vide&#xa0;: efface le réglage</translation>
    </message>
    <message>
        <source>Work it out from</source>
        <translation>Le calculer d’après</translation>
    </message>
    <message>
        <source>user@host:port</source>
        <translation>utilisateur@hôte:port</translation>
    </message>
</context>
<context>
    <name>ems::ui::NokiaForm</name>
    <message>
        <source>Other fields</source>
        <translation>Autres champs</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Add Another</source>
        <translation>Ajouter une entrée</translation>
    </message>
    <message>
        <source>%1: a further entry needs “%2”, which is what starts it.</source>
        <translation>%1&#xa0;: une entrée supplémentaire demande «&#xa0;%2&#xa0;», qui en marque le début.</translation>
    </message>
</context>
<context>
    <name>ems::ui::NoteInput</name>
    <message>
        <source>Insert</source>
        <translation>Insertion</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transposition</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Suppression</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplication</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Reprise</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
</context>
<context>
    <name>ems::ui::NoteTools</name>
    <message>
        <source>Length:</source>
        <translation>Durée&#xa0;:</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Whole note</source>
        <translation>Ronde</translation>
    </message>
    <message>
        <source>Half note</source>
        <translation>Blanche</translation>
    </message>
    <message>
        <source>Quarter note</source>
        <translation>Noire</translation>
    </message>
    <message>
        <source>Eighth note</source>
        <translation>Croche</translation>
    </message>
    <message>
        <source>Sixteenth note</source>
        <translation>Double croche</translation>
    </message>
    <message>
        <source>Thirty-second note</source>
        <translation>Triple croche</translation>
    </message>
    <message>
        <source>Dot</source>
        <translation>Point</translation>
    </message>
    <message>
        <source>Dotted: half as long again</source>
        <translation>Pointée&#xa0;: allongée de moitié</translation>
    </message>
    <message>
        <source>Double Dot</source>
        <translation>Double point</translation>
    </message>
    <message>
        <source>Double dotted: 7/4 as long</source>
        <translation>Doublement pointée&#xa0;: 7/4 de la durée</translation>
    </message>
    <message>
        <source>Triplet</source>
        <translation>Triolet</translation>
    </message>
    <message>
        <source>Triplet: 2/3 as long</source>
        <translation>Triolet&#xa0;: 2/3 de la durée</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Silence</translation>
    </message>
    <message>
        <source>Insert a rest</source>
        <translation>Insérer un silence</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Commuter</translation>
    </message>
    <message>
        <source>Volume Change</source>
        <translation>Changer le volume</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transposer</translation>
    </message>
    <message>
        <source>Up a Semitone</source>
        <translation>Monter d’un demi-ton</translation>
    </message>
    <message>
        <source>Down a Semitone</source>
        <translation>Descendre d’un demi-ton</translation>
    </message>
    <message>
        <source>Up an Octave</source>
        <translation>Monter d’une octave</translation>
    </message>
    <message>
        <source>Down an Octave</source>
        <translation>Descendre d’une octave</translation>
    </message>
    <message>
        <source>Whole Tune Up a Semitone</source>
        <translation>Tout monter d’un demi-ton</translation>
    </message>
    <message>
        <source>Whole Tune Down a Semitone</source>
        <translation>Tout descendre d’un demi-ton</translation>
    </message>
    <message>
        <source>Whole Tune Up an Octave</source>
        <translation>Tout monter d’une octave</translation>
    </message>
    <message>
        <source>Whole Tune Down an Octave</source>
        <translation>Tout descendre d’une octave</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Réduire la vue</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Agrandir la vue</translation>
    </message>
    <message>
        <source>Move Earlier</source>
        <translation>Déplacer plus tôt</translation>
    </message>
    <message>
        <source>Move Later</source>
        <translation>Déplacer plus tard</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Couper</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Paste notes, iMelody or RTTTL</source>
        <translation>Coller des notes, de l’iMelody ou du RTTTL</translation>
    </message>
</context>
<context>
    <name>ems::ui::NoticeBar</name>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Et %n de plus.</numerusform>
            <numerusform>Et %n de plus.</numerusform>
        </translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>ems::ui::ObjectActions</name>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Modifier…</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xporter…</translation>
    </message>
    <message>
        <source>Open &amp;Link…</source>
        <translation>Ouvrir le &amp;lien…</translation>
    </message>
    <message>
        <source>Move &amp;Back</source>
        <translation>R&amp;eculer</translation>
    </message>
    <message>
        <source>Move &amp;On</source>
        <translation>&amp;Avancer</translation>
    </message>
    <message>
        <source>&amp;Prompt the Receiver</source>
        <translation>&amp;Invite au destinataire</translation>
    </message>
    <message>
        <source>May Be &amp;Forwarded</source>
        <translation>Trans&amp;fert autorisé</translation>
    </message>
    <message>
        <source>&amp;Coding</source>
        <translation>Co&amp;dage</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automatique</translation>
    </message>
    <message>
        <source>&amp;Basic EMS</source>
        <translation>EMS de &amp;base</translation>
    </message>
    <message>
        <source>&amp;Extended Object</source>
        <translation>&amp;Objet étendu</translation>
    </message>
    <message>
        <source>Export Object</source>
        <translation>Exporter l’objet</translation>
    </message>
</context>
<context>
    <name>ems::ui::ObjectDialog</name>
    <message>
        <source>The rest of the message</source>
        <translation>Le reste du message</translation>
    </message>
</context>
<context>
    <name>ems::ui::OriginalActions</name>
    <message>
        <source>C&amp;rop, Resize or Reduce…</source>
        <translation>&amp;Rogner, redimensionner ou réduire…</translation>
    </message>
    <message>
        <source>Or&amp;iginal</source>
        <translation>Ori&amp;ginal</translation>
    </message>
    <message>
        <source>&amp;Import Again…</source>
        <translation>&amp;Importer à nouveau…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Remove &amp;All from the Document</source>
        <translation>&amp;Tout supprimer du document</translation>
    </message>
    <message numerus="yes">
        <source>Removed %n original(s).</source>
        <translation>
            <numerusform>%n original supprimé.</numerusform>
            <numerusform>%n originaux supprimés.</numerusform>
        </translation>
    </message>
    <message>
        <source>The document has no originals.</source>
        <translation>Le document n’a pas d’originaux.</translation>
    </message>
</context>
<context>
    <name>ems::ui::OverviewPanel</name>
    <message>
        <source>&amp;Go to</source>
        <translation>A&amp;ller à</translation>
    </message>
    <message>
        <source>%1 of %2 octets. %3</source>
        <translation>%1 octets sur %2. %3</translation>
    </message>
</context>
<context>
    <name>ems::ui::OverviewView</name>
    <message>
        <source>All segments</source>
        <translation>Tous les segments</translation>
    </message>
    <message>
        <source>There are no segments until this is fixed. F8 shows the problems and their fixes.</source>
        <translation>Il n’y a pas de segments tant que ce n’est pas corrigé. F8 montre les problèmes et leurs remèdes.</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Manquant</translation>
    </message>
</context>
<context>
    <name>ems::ui::PackingChart</name>
    <message>
        <source>End of the header</source>
        <translation>Fin de l’en-tête</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Remplissage</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>Inutilisé</translation>
    </message>
    <message>
        <source>Septets</source>
        <translation>Septets</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Caractères</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Octets</translation>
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
        <translation>Agrandir ce volet</translation>
    </message>
    <message>
        <source>Hide this pane</source>
        <translation>Masquer ce volet</translation>
    </message>
    <message>
        <source>Show the other panes again</source>
        <translation>Réafficher les autres volets</translation>
    </message>
</context>
<context>
    <name>ems::ui::PaneArea</name>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>Handset</source>
        <translation>Téléphone</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segments</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspecteur</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Leçons</translation>
    </message>
</context>
<context>
    <name>ems::ui::PduEditActions</name>
    <message>
        <source>&amp;Type over Octets</source>
        <translation>R&amp;emplacer des octets au clavier</translation>
    </message>
    <message>
        <source>Type two hex digits for each octet.</source>
        <translation>Tapez deux chiffres hexadécimaux par octet.</translation>
    </message>
    <message>
        <source>Edit Field &amp;Value</source>
        <translation>Modifier la &amp;valeur du champ</translation>
    </message>
    <message>
        <source>Ctrl+Shift+H</source>
        <translation>Ctrl+Shift+H</translation>
    </message>
    <message>
        <source>Select a field whose value can be typed.</source>
        <translation>Sélectionnez un champ dont la valeur peut être saisie.</translation>
    </message>
    <message>
        <source>&amp;Insert Octet Before</source>
        <translation>&amp;Insérer un octet avant</translation>
    </message>
    <message>
        <source>Insert Octet &amp;After</source>
        <translation>Insérer un octet &amp;après</translation>
    </message>
    <message>
        <source>De&amp;lete Octets</source>
        <translation>&amp;Supprimer les octets</translation>
    </message>
    <message>
        <source>&amp;Drop Segment</source>
        <translation>&amp;Retirer le segment</translation>
    </message>
    <message>
        <source>Ctrl+Del</source>
        <translation>Ctrl+Del</translation>
    </message>
    <message>
        <source>The only PDU cannot be dropped.</source>
        <translation>Le seul PDU ne peut pas être retiré.</translation>
    </message>
    <message>
        <source>D&amp;uplicate Segment</source>
        <translation>&amp;Dupliquer le segment</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Arrive &amp;Earlier</source>
        <translation>Arriver plus &amp;tôt</translation>
    </message>
    <message>
        <source>Ctrl+Left</source>
        <translation>Ctrl+Left</translation>
    </message>
    <message>
        <source>This PDU arrives first.</source>
        <translation>Ce PDU arrive en premier.</translation>
    </message>
    <message>
        <source>Arrive Late&amp;r</source>
        <translation>Arriver &amp;plus tard</translation>
    </message>
    <message>
        <source>Ctrl+Right</source>
        <translation>Ctrl+Right</translation>
    </message>
    <message>
        <source>This PDU arrives last.</source>
        <translation>Ce PDU arrive en dernier.</translation>
    </message>
    <message>
        <source>&amp;Go Back: Discard Hand Edits</source>
        <translation>Revenir&#xa0;: a&amp;bandonner les retouches</translation>
    </message>
    <message>
        <source>Take What the &amp;Handset Shows into the Editor</source>
        <translation>Reprendre dans l’éditeur ce qu’affiche le télép&amp;hone</translation>
    </message>
    <message>
        <source>The editor holds that message already.</source>
        <translation>L’éditeur contient déjà ce message.</translation>
    </message>
    <message>
        <source>Select an octet first.</source>
        <translation>Sélectionnez d’abord un octet.</translation>
    </message>
    <message>
        <source>A PDU needs at least one octet; drop the segment instead.</source>
        <translation>Un PDU doit avoir au moins un octet&#xa0;; retirez plutôt le segment.</translation>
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
        <translation>Première référence de &amp;message</translation>
    </message>
    <message>
        <source>Re&amp;ject duplicates</source>
        <translation>Re&amp;jeter les doublons</translation>
    </message>
    <message>
        <source>T&amp;ime stamp</source>
        <translation>&amp;Horodatage</translation>
    </message>
    <message>
        <source>St&amp;atus</source>
        <translation>Ét&amp;at</translation>
    </message>
    <message>
        <source>&amp;Message reference</source>
        <translation>Référence du &amp;message</translation>
    </message>
    <message>
        <source>&amp;Discharge time</source>
        <translation>Heure &amp;du résultat</translation>
    </message>
    <message>
        <source>Answers a command</source>
        <translation>Répond à une commande</translation>
    </message>
    <message>
        <source>Always send the parameter indicator</source>
        <translation>Toujours envoyer l’indicateur de paramètres</translation>
    </message>
    <message>
        <source>Comm&amp;and</source>
        <translation>Comm&amp;ande</translation>
    </message>
    <message>
        <source>Acts on &amp;message</source>
        <translation>&amp;Message visé</translation>
    </message>
    <message>
        <source>&amp;Its own reference</source>
        <translation>Sa propre ré&amp;férence</translation>
    </message>
    <message>
        <source>The content is sent as the command&apos;s data, in octets.</source>
        <translation>Le contenu est envoyé comme données de la commande, en octets.</translation>
    </message>
    <message>
        <source>&amp;Message identifier</source>
        <translation>Identifiant de &amp;message</translation>
    </message>
    <message>
        <source>The channel: handsets show those that they are set to.</source>
        <translation>Le canal&#xa0;: les téléphones affichent ceux sur lesquels ils sont réglés.</translation>
    </message>
    <message>
        <source>These three make the serial number %1.</source>
        <translation>Ces trois valeurs forment le numéro de série %1.</translation>
    </message>
    <message>
        <source>Sc&amp;ope</source>
        <translation>&amp;Zone</translation>
    </message>
    <message>
        <source>Message co&amp;de</source>
        <translation>Co&amp;de de message</translation>
    </message>
    <message>
        <source>&amp;Update number</source>
        <translation>Numéro de mise à &amp;jour</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Another, by its code</source>
        <translation>Autre, par son code</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>L&amp;angue</translation>
    </message>
    <message>
        <source>A language code has two letters.</source>
        <translation>Un code de langue a deux lettres.</translation>
    </message>
    <message>
        <source>&amp;ISO 639 code</source>
        <translation>Code &amp;ISO 639</translation>
    </message>
    <message>
        <source>Such as uk</source>
        <translation>Par exemple uk</translation>
    </message>
    <message>
        <source>&amp;Validity</source>
        <translation>&amp;Validité</translation>
    </message>
    <message>
        <source>Specific to the service centre</source>
        <translation>Celle du centre SMS</translation>
    </message>
    <message>
        <source>For a period</source>
        <translation>Pendant une durée</translation>
    </message>
    <message>
        <source>Until a time</source>
        <translation>Jusqu’à une date</translation>
    </message>
    <message>
        <source>Enhanced format</source>
        <translation>Format amélioré</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Jusqu’au</translation>
    </message>
    <message>
        <source>Counted in</source>
        <translation>Comptée en</translation>
    </message>
    <message>
        <source>No period</source>
        <translation>Aucune durée</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutes</translation>
    </message>
    <message>
        <source>Seconds, up to 255</source>
        <translation>Secondes, jusqu’à 255</translation>
    </message>
    <message>
        <source>Seconds, sent as a clock time</source>
        <translation>Secondes, envoyées comme une heure</translation>
    </message>
    <message>
        <source>One attempt only</source>
        <translation>Une seule tentative</translation>
    </message>
    <message>
        <source>More messages are &amp;waiting</source>
        <translation>D’autres messa&amp;ges sont en attente</translation>
    </message>
    <message>
        <source>Forwarded, not to be forwarded a&amp;gain</source>
        <translation>Trans&amp;féré, à ne pas retransférer</translation>
    </message>
    <message>
        <source>&amp;Answer</source>
        <translation>Résult&amp;at</translation>
    </message>
    <message>
        <source>Accepted (RP-ACK)</source>
        <translation>Accepté (RP-ACK)</translation>
    </message>
    <message>
        <source>Refused (RP-ERROR)</source>
        <translation>Refusé (RP-ERROR)</translation>
    </message>
    <message>
        <source>&amp;Failure cause</source>
        <translation>Cause &amp;d’échec</translation>
    </message>
    <message>
        <source>Send the protocol identifier even if it is 0</source>
        <translation>Envoyer l’identifiant de protocole même s’il vaut 0</translation>
    </message>
    <message>
        <source>Send the coding scheme even if it is 0</source>
        <translation>Envoyer le schéma de codage même s’il vaut 0</translation>
    </message>
    <message>
        <source>Send the user data length even if it is 0</source>
        <translation>Envoyer la longueur des données même si elle vaut 0</translation>
    </message>
    <message>
        <source>Reserved bits</source>
        <translation>Bits réservés</translation>
    </message>
    <message>
        <source>Extension octets</source>
        <translation>Octets d’extension</translation>
    </message>
    <message>
        <source>Additional octets</source>
        <translation>Octets supplémentaires</translation>
    </message>
</context>
<context>
    <name>ems::ui::PianoRoll</name>
    <message>
        <source>Piano roll</source>
        <translation>Piano roll</translation>
    </message>
    <message>
        <source>The piano roll is updated again once the text has no error.</source>
        <translation>Le piano roll suivra de nouveau quand le texte sera sans erreur.</translation>
    </message>
    <message>
        <source>Rests</source>
        <translation>Silences</translation>
    </message>
    <message>
        <source>Click here to add a note, type the letters A to G, or paste an RTTTL ringtone.</source>
        <translation>Cliquez ici pour ajouter une note, tapez les lettres A à G (la à sol), ou collez une sonnerie RTTTL.</translation>
    </message>
</context>
<context>
    <name>ems::ui::PictureChart</name>
    <message>
        <source>Frame %1 of %2</source>
        <translation>Image %1 sur %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::PictureImportDialog</name>
    <message>
        <source>Import Animation</source>
        <translation>Importer une animation</translation>
    </message>
    <message>
        <source>Import Picture</source>
        <translation>Importer une image</translation>
    </message>
    <message>
        <source>Drag to crop. Arrow keys move the crop, with Shift they resize it, with Ctrl by single pixels. Home takes the whole picture.</source>
        <translation>Faites glisser pour rogner. Les flèches déplacent le cadre&#xa0;; avec Maj, elles le redimensionnent&#xa0;; avec Ctrl, pixel par pixel. La touche Origine prend toute l’image.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Sou&amp;rce</source>
        <translation>Sou&amp;rce</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Whole &amp;Picture</source>
        <translation>&amp;Image entière</translation>
    </message>
    <message>
        <source>Whole picture</source>
        <translation>Image entière</translation>
    </message>
    <message>
        <source>Remove the crop</source>
        <translation>Retirer le rognage</translation>
    </message>
    <message>
        <source>Find the size, depth and dithering that look best in this many segments</source>
        <translation>Trouver la taille, la profondeur et le tramage qui rendent le mieux dans ce nombre de segments</translation>
    </message>
    <message>
        <source>Conversion</source>
        <translation>Conversion</translation>
    </message>
    <message>
        <source>Converting…</source>
        <translation>Conversion…</translation>
    </message>
    <message>
        <source>%1×%2</source>
        <translation>%1×%2</translation>
    </message>
    <message>
        <source>Drag over the picture to crop it.</source>
        <translation>Faites glisser sur l’image pour la rogner.</translation>
    </message>
    <message>
        <source>Cropped to %1×%2 at %3, %4</source>
        <translation>Rognée à %1×%2 en %3, %4</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n frame(s)</source>
        <translation>
            <numerusform>%1, %n image</numerusform>
            <numerusform>%1, %n images</numerusform>
        </translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustement</translation>
    </message>
    <message>
        <source>As a pict&amp;ure</source>
        <translation>En i&amp;mage</translation>
    </message>
    <message>
        <source>As a drawi&amp;ng</source>
        <translation>En &amp;dessin</translation>
    </message>
    <message>
        <source>Traced into outlines of a few colours, at the same cost</source>
        <translation>Vectorisée en contours de quelques couleurs, au même coût</translation>
    </message>
    <message>
        <source>Traced drawing</source>
        <translation>Dessin vectorisé</translation>
    </message>
    <message>
        <source>Show at the handset’s si&amp;ze</source>
        <translation>&amp;Voir à la taille du téléphone</translation>
    </message>
    <message>
        <source>Fit for e&amp;very receiver</source>
        <translation>Aj&amp;uster pour tout récepteur</translation>
    </message>
    <message>
        <source>Keep within the 8 uncompressed segments that every receiver of extended EMS must take</source>
        <translation>Rester dans les 8 segments non compressés que tout récepteur d’EMS étendu doit accepter</translation>
    </message>
    <message>
        <source>Let &amp;Fit Choose</source>
        <translation>Laisser &amp;choisir</translation>
    </message>
    <message>
        <source>Tracing…</source>
        <translation>Vectorisation…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profondeur</translation>
    </message>
    <message>
        <source>Dithering</source>
        <translation>Tramage</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Fit keeps: %1</source>
        <translation>L’ajustement garde&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::PixelEditor</name>
    <message>
        <source>Pixel Editor[*]</source>
        <translation>Éditeur de pixels[*]</translation>
    </message>
    <message>
        <source>&amp;All frames</source>
        <translation>Toutes les i&amp;mages</translation>
    </message>
    <message>
        <source>%1×%2</source>
        <translation>%1×%2</translation>
    </message>
    <message>
        <source>Brush size ([ and ])</source>
        <translation>Taille de la brosse ([ et ])</translation>
    </message>
    <message>
        <source>%1 px</source>
        <translation>%1 px</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Miroir</translation>
    </message>
    <message>
        <source>&amp;Brush</source>
        <translation>&amp;Brosse</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>How long each frame shows. Basic EMS has only the handset&apos;s pace.</source>
        <translation>Durée d’affichage de chaque image. L’EMS de base n’a que la cadence du téléphone.</translation>
    </message>
    <message>
        <source>&amp;Depth</source>
        <translation>&amp;Profondeur</translation>
    </message>
    <message>
        <source>De&amp;lay</source>
        <translation>&amp;Délai</translation>
    </message>
    <message>
        <source>&amp;Repeat</source>
        <translation>Répétitio&amp;n</translation>
    </message>
    <message>
        <source>Draw with the mouse, or with the arrow keys and Space.</source>
        <translation>Dessinez à la souris, ou avec les flèches et Espace.</translation>
    </message>
    <message>
        <source>Change Delay</source>
        <translation>Changement de délai</translation>
    </message>
    <message>
        <source>Change Repeat</source>
        <translation>Changement de répétition</translation>
    </message>
    <message>
        <source>The text is not in the picture yet. A click in the picture places it.</source>
        <translation>Le texte n’est pas encore dans l’image. Un clic dans l’image l’y place.</translation>
    </message>
    <message>
        <source>&amp;Leave It Out</source>
        <translation>L’&amp;omettre</translation>
    </message>
</context>
<context>
    <name>ems::ui::PredefinedPicker</name>
    <message>
        <source>Predefined Sound</source>
        <translation>Son prédéfini</translation>
    </message>
    <message>
        <source>Predefined Animation</source>
        <translation>Animation prédéfinie</translation>
    </message>
    <message>
        <source>Only its number is sent; each handset has its own rendering.</source>
        <translation>Seul son numéro est envoyé&#xa0;; chaque téléphone a son propre rendu.</translation>
    </message>
    <message>
        <source>Choose a sound to hear it.</source>
        <translation>Choisissez un son pour l’écouter.</translation>
    </message>
</context>
<context>
    <name>ems::ui::PreviewPanel</name>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Lire</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Arrêter</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>A&amp;grandir la vue</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ré&amp;duire la vue</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message numerus="yes">
        <source>And %n more, under Problems.</source>
        <translation>
            <numerusform>Et %n autre, sous Problèmes.</numerusform>
            <numerusform>Et %n autres, sous Problèmes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Left Soft Key</source>
        <translation>To&amp;uche de gauche</translation>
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
        <translation>A&amp;juster le zoom</translation>
    </message>
    <message>
        <source>Right Soft &amp;Key</source>
        <translation>Touc&amp;he de droite</translation>
    </message>
</context>
<context>
    <name>ems::ui::ProblemController</name>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>Aucun problème.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
</context>
<context>
    <name>ems::ui::ProblemList</name>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Et %n de plus.</numerusform>
            <numerusform>Et %n de plus.</numerusform>
        </translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
</context>
<context>
    <name>ems::ui::ReadAsDialog</name>
    <message>
        <source>Read the &amp;whole file again in this way</source>
        <translation>Relire &amp;tout le fichier de cette façon</translation>
    </message>
    <message>
        <source>Read As</source>
        <translation>Lire comme</translation>
    </message>
    <message>
        <source>The octets do not say whether they start with the service centre’s address, nor which way they travel. &amp;Read the PDUs of this message as:</source>
        <translation>Les octets n’indiquent ni s’ils commencent par l’adresse du centre SMS, ni dans quel sens ils circulent. &amp;Lire les PDU de ce message comme&#xa0;:</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Result for the selected PDU</source>
        <translation>Résultat pour le PDU sélectionné</translation>
    </message>
    <message>
        <source>Whatever fits each PDU best</source>
        <translation>Ce qui convient le mieux à chaque PDU</translation>
    </message>
    <message>
        <source>Is valid</source>
        <translation>Aucune erreur</translation>
    </message>
    <message>
        <source>&amp;Form:</source>
        <translation>&amp;Forme&#xa0;:</translation>
    </message>
    <message>
        <source>Wra&amp;pper:</source>
        <translation>E&amp;ncapsulation&#xa0;:</translation>
    </message>
    <message>
        <source>Whatever is recognised</source>
        <translation>Ce qui est reconnu</translation>
    </message>
    <message>
        <source>If “%1” was misread, say how it holds its PDUs, and it is read again.</source>
        <translation>Si «&#xa0;%1&#xa0;» a été mal lu, indiquez comment il contient ses PDU&#xa0;: il sera relu.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ReadProgressBar</name>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>A&amp;nnuler</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Lecture de %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::RecipientsDialog</name>
    <message>
        <source>&amp;Open Spreadsheet…</source>
        <translation>&amp;Ouvrir un tableau…</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>&amp;Recharger</translation>
    </message>
    <message>
        <source>Read the file again, after correcting it</source>
        <translation>Relire le fichier, après l’avoir corrigé</translation>
    </message>
    <message>
        <source>&amp;Export As</source>
        <translation>E&amp;xporter en</translation>
    </message>
    <message>
        <source>&amp;Send…</source>
        <translation>&amp;Envoyer…</translation>
    </message>
    <message>
        <source>Many Recipients</source>
        <translation>Destinataires multiples</translation>
    </message>
    <message>
        <source>Choose a column</source>
        <translation>Choisir une colonne</translation>
    </message>
    <message>
        <source>All rows</source>
        <translation>Toutes les lignes</translation>
    </message>
    <message>
        <source>Rows with remarks</source>
        <translation>Lignes avec remarques</translation>
    </message>
    <message>
        <source>Rows with errors</source>
        <translation>Lignes avec erreurs</translation>
    </message>
    <message>
        <source>Phone &amp;numbers</source>
        <translation>&amp;Numéros</translation>
    </message>
    <message>
        <source>S&amp;how</source>
        <translation>&amp;Afficher</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>Destinataires</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fermer</translation>
    </message>
    <message>
        <source>The message with its placeholders</source>
        <translation>Le message avec ses champs de fusion</translation>
    </message>
    <message>
        <source>Row %1 cannot be sent</source>
        <translation>La ligne %1 ne peut pas être envoyée</translation>
    </message>
    <message numerus="yes">
        <source>Row %1: %n segment(s), %2</source>
        <translation>
            <numerusform>Ligne %1&#xa0;: %n segment, %2</numerusform>
            <numerusform>Ligne %1&#xa0;: %n segments, %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Merging…</source>
        <translation>Fusion en cours…</translation>
    </message>
    <message>
        <source>There are no such rows.</source>
        <translation>Il n’y a aucune ligne de ce genre.</translation>
    </message>
    <message>
        <source>Choose above which column holds the phone numbers.</source>
        <translation>Choisissez ci-dessus la colonne qui contient les numéros de téléphone.</translation>
    </message>
    <message>
        <source>Open a spreadsheet that was saved as CSV. Each row below its header gets a message, at the phone number in the column “to”.</source>
        <translation>Ouvrez un tableau enregistré en CSV. Chaque ligne sous son en-tête reçoit un message, au numéro de la colonne «&#xa0;to&#xa0;».</translation>
    </message>
    <message>
        <source>This message is the same for everyone. To make it personal, type the name of a column into it, such as {{name}}.</source>
        <translation>Ce message est le même pour tous. Pour le personnaliser, tapez-y le nom d’une colonne, par exemple {{name}}.</translation>
    </message>
    <message>
        <source>These placeholders are filled in from the columns of the same name: %1</source>
        <translation>Ces champs de fusion sont remplis d’après les colonnes du même nom&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>Nothing can be sent yet. Correct %n row(s) in the spreadsheet, and reload it.</source>
        <translation>
            <numerusform>Rien ne peut encore être envoyé. Corrigez %n ligne du tableau, puis rechargez-le.</numerusform>
            <numerusform>Rien ne peut encore être envoyé. Corrigez %n lignes du tableau, puis rechargez-le.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing can be sent.</source>
        <translation>Rien ne peut être envoyé.</translation>
    </message>
    <message>
        <source>%1, %2 in all</source>
        <translation>%1, %2 en tout</translation>
    </message>
    <message numerus="yes">
        <source>%n message(s)</source>
        <translation>
            <numerusform>%n message</numerusform>
            <numerusform>%n messages</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s)</source>
        <translation>
            <numerusform>%n segment</numerusform>
            <numerusform>%n segments</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportation…</translation>
    </message>
    <message>
        <source>Preparing to send…</source>
        <translation>Préparation de l’envoi…</translation>
    </message>
</context>
<context>
    <name>ems::ui::RecipientsModel</name>
    <message>
        <source>Row</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segments</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
</context>
<context>
    <name>ems::ui::RenderActions</name>
    <message>
        <source>&amp;Export Preview as Picture, Sound or Report…</source>
        <translation>E&amp;xporter l’aperçu en image, son ou rapport…</translation>
    </message>
    <message>
        <source>Export Proo&amp;f for a Client…</source>
        <translation>Exporter une épreuve pour un &amp;client…</translation>
    </message>
    <message>
        <source>Pr&amp;int</source>
        <translation>&amp;Imprimer</translation>
    </message>
    <message>
        <source>&amp;Proof…</source>
        <translation>É&amp;preuve…</translation>
    </message>
    <message>
        <source>&amp;Report with PDUs…</source>
        <translation>&amp;Rapport avec les PDU…</translation>
    </message>
    <message>
        <source>Export Proof</source>
        <translation>Exporter l’épreuve</translation>
    </message>
    <message>
        <source>Export Preview</source>
        <translation>Exporter l’aperçu</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export en cours…</translation>
    </message>
    <message>
        <source>Exported.</source>
        <translation>Exporté.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Impression en cours…</translation>
    </message>
    <message>
        <source>Printed.</source>
        <translation>Imprimé.</translation>
    </message>
</context>
<context>
    <name>ems::ui::RepeatField</name>
    <message>
        <source>Last day</source>
        <translation>Dernier jour</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Jamais</translation>
    </message>
    <message>
        <source>Daily</source>
        <translation>Quotidienne</translation>
    </message>
    <message>
        <source>Weekly</source>
        <translation>Hebdomadaire</translation>
    </message>
    <message>
        <source>Monthly</source>
        <translation>Mensuelle</translation>
    </message>
    <message>
        <source>Yearly</source>
        <translation>Annuelle</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>every </source>
        <translation>cycle de </translation>
    </message>
    <message>
        <source>End of the repeats</source>
        <translation>Fin des répétitions</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>Sans fin</translation>
    </message>
    <message>
        <source>Ends after</source>
        <translation>Fin après</translation>
    </message>
    <message>
        <source>Ends on</source>
        <translation>Fin le</translation>
    </message>
    <message>
        <source>Number of times</source>
        <translation>Nombre de fois</translation>
    </message>
    <message>
        <source>As in the text</source>
        <translation>Comme dans le texte</translation>
    </message>
    <message numerus="yes">
        <source> time(s)</source>
        <translation>
            <numerusform> fois</numerusform>
            <numerusform> fois</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> day(s)</source>
        <translation>
            <numerusform> jour</numerusform>
            <numerusform> jours</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> week(s)</source>
        <translation>
            <numerusform> semaine</numerusform>
            <numerusform> semaines</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> month(s)</source>
        <translation>
            <numerusform> mois</numerusform>
            <numerusform> mois</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> year(s)</source>
        <translation>
            <numerusform> an</numerusform>
            <numerusform> ans</numerusform>
        </translation>
    </message>
    <message>
        <source>The rule says more than is shown here: %1</source>
        <translation>La règle en dit plus que ce qui est affiché ici&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::RepeatPanel</name>
    <message>
        <source>Repeat</source>
        <translation>Reprise</translation>
    </message>
    <message>
        <source>&amp;Endless</source>
        <translation>Sans &amp;fin</translation>
    </message>
    <message>
        <source>Repeat the selection or, without one, the whole tune</source>
        <translation>Répéter la sélection ou, à défaut, toute la mélodie</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Passages</translation>
    </message>
    <message>
        <source>How often it plays in all</source>
        <translation>Nombre total de passages</translation>
    </message>
    <message>
        <source>Endless</source>
        <translation>Sans fin</translation>
    </message>
    <message>
        <source>Volume after each pass</source>
        <translation>Volume après chaque passage</translation>
    </message>
    <message>
        <source>Same volume</source>
        <translation>Même volume</translation>
    </message>
    <message>
        <source>Ever louder</source>
        <translation>Crescendo</translation>
    </message>
    <message>
        <source>Ever softer</source>
        <translation>Decrescendo</translation>
    </message>
</context>
<context>
    <name>ems::ui::SegmentsPanel</name>
    <message>
        <source>Edit the PDUs by hand</source>
        <translation>Retoucher les PDU à la main</translation>
    </message>
</context>
<context>
    <name>ems::ui::SegmentsView</name>
    <message>
        <source>Segments</source>
        <translation>Segments</translation>
    </message>
    <message>
        <source>Type two hex digits to change the selected octet.</source>
        <translation>Tapez deux chiffres hexadécimaux pour modifier l’octet sélectionné.</translation>
    </message>
    <message>
        <source>Octet %1: %2</source>
        <translation>Octet %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Click it and type hex digits to change it.</source>
        <translation>Cliquez dessus et tapez des chiffres hexadécimaux pour le modifier.</translation>
    </message>
    <message>
        <source>There are no PDUs until the problems are fixed.</source>
        <translation>Il n’y a pas de PDU tant que les problèmes ne sont pas corrigés.</translation>
    </message>
</context>
<context>
    <name>ems::ui::SendDialog</name>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segments</translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s) to %1. The network may charge for each.</source>
        <translation>
            <numerusform>%n segment pour %1. Le réseau peut le facturer.</numerusform>
            <numerusform>%n segments pour %1. Le réseau peut facturer chacun d’eux.</numerusform>
        </translation>
    </message>
    <message>
        <source>Segments sent</source>
        <translation>Segments envoyés</translation>
    </message>
    <message>
        <source>%v of %m sent</source>
        <translation>Envoyés&#xa0;: %v sur %m</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Send %n Segment(s)</source>
        <translation>
            <numerusform>&amp;Envoyer %n segment</numerusform>
            <numerusform>&amp;Envoyer %n segments</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&amp;Send the %n Segment(s) Left</source>
        <translation>
            <numerusform>&amp;Envoyer %n segment restant</numerusform>
            <numerusform>&amp;Envoyer les %n segments restants</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fermer</translation>
    </message>
    <message>
        <source>S&amp;top Now</source>
        <translation>Arrê&amp;ter maintenant</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Envoi…</translation>
    </message>
    <message>
        <source>Waiting to hear whether the current segment was sent.</source>
        <translation>En attente de savoir si le segment en cours est parti.</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Rien n’a encore été envoyé.</translation>
    </message>
    <message>
        <source>S&amp;top Waiting</source>
        <translation>Ne plus a&amp;ttendre</translation>
    </message>
    <message>
        <source>Waiting for the receipts…</source>
        <translation>Attente des accusés…</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Connexion…</translation>
    </message>
    <message>
        <source>The gateway asks for a lower rate. Slowing down…</source>
        <translation>La passerelle demande un débit plus faible. L’envoi ralentit…</translation>
    </message>
    <message>
        <source>Every segment was sent.</source>
        <translation>Tous les segments ont été envoyés.</translation>
    </message>
    <message numerus="yes">
        <source>Every segment was sent, but %n receipt(s) did not confirm delivery.</source>
        <translation>
            <numerusform>Tous les segments ont été envoyés, mais %n accusé ne confirme pas la remise.</numerusform>
            <numerusform>Tous les segments ont été envoyés, mais %n accusés ne confirment pas la remise.</numerusform>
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
        <translation>À</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Accusé</translation>
    </message>
    <message>
        <source>%1 (part %2)</source>
        <translation>%1 (partie %2)</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Envoyé</translation>
    </message>
    <message>
        <source>Sent, with reference %1</source>
        <translation>Envoyé, référence %1</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Ignoré</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Refusé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Envoi…</translation>
    </message>
    <message>
        <source>Perhaps sent: there was no answer</source>
        <translation>Peut-être envoyé&#xa0;: aucune réponse</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>Non envoyé</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>None came</source>
        <translation>Aucun reçu</translation>
    </message>
</context>
<context>
    <name>ems::ui::SequenceChart</name>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>%1 to %2: %3</source>
        <translation>%1 vers %2&#xa0;: %3</translation>
    </message>
</context>
<context>
    <name>ems::ui::SlideActions</name>
    <message>
        <source>Save View as Picture</source>
        <translation>Enregistrer la vue en image</translation>
    </message>
    <message>
        <source>The picture was saved.</source>
        <translation>L’image a été enregistrée.</translation>
    </message>
    <message>
        <source>&amp;Save View as Picture</source>
        <translation>&amp;Enregistrer la vue en image</translation>
    </message>
    <message>
        <source>&amp;Copy View as Picture</source>
        <translation>&amp;Copier la vue en image</translation>
    </message>
    <message>
        <source>&amp;Editor</source>
        <translation>É&amp;diteur</translation>
    </message>
    <message>
        <source>&amp;Handset</source>
        <translation>&amp;Téléphone</translation>
    </message>
    <message>
        <source>&amp;Segments</source>
        <translation>&amp;Segments</translation>
    </message>
    <message>
        <source>&amp;Octets</source>
        <translation>&amp;Octets</translation>
    </message>
    <message>
        <source>&amp;Fields</source>
        <translation>&amp;Champs</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>&amp;Problèmes</translation>
    </message>
    <message>
        <source>S&amp;teps</source>
        <translation>Ét&amp;apes</translation>
    </message>
    <message>
        <source>Current Tab of the &amp;Inspector</source>
        <translation>Onglet actuel de l’&amp;inspecteur</translation>
    </message>
    <message>
        <source>&amp;Journey Chart</source>
        <translation>Schéma du tra&amp;jet</translation>
    </message>
    <message>
        <source>Whole &amp;Window</source>
        <translation>&amp;Fenêtre entière</translation>
    </message>
    <message>
        <source>The picture was copied.</source>
        <translation>L’image a été copiée.</translation>
    </message>
</context>
<context>
    <name>ems::ui::SplitActions</name>
    <message>
        <source>&amp;Cut Here</source>
        <translation>Co&amp;uper ici</translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation>Ctrl+Return</translation>
    </message>
    <message>
        <source>&amp;Remove All Cuts</source>
        <translation>&amp;Retirer toutes les coupures</translation>
    </message>
    <message>
        <source>&amp;Keep the Sender’s Cuts</source>
        <translation>&amp;Garder les coupures de l’expéditeur</translation>
    </message>
    <message>
        <source>Put a cut wherever the sender ended a segment, so that an edit does not move it</source>
        <translation>Mettre une coupure partout où l’expéditeur a fini un segment, pour qu’une modification ne la déplace pas</translation>
    </message>
</context>
<context>
    <name>ems::ui::SplitComparison</name>
    <message>
        <source>Segments of both messages</source>
        <translation>Segments des deux messages</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Coupure</translation>
    </message>
</context>
<context>
    <name>ems::ui::StatusBar</name>
    <message>
        <source>Counter</source>
        <translation>Compteur</translation>
    </message>
    <message>
        <source>Show P&amp;roblems</source>
        <translation>Afficher les p&amp;roblèmes</translation>
    </message>
    <message>
        <source>Show &amp;Advice</source>
        <translation>Afficher les &amp;conseils</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problèmes (%1)</translation>
    </message>
    <message>
        <source>Advice (%1)</source>
        <translation>Conseils (%1)</translation>
    </message>
    <message>
        <source>Status Lin&amp;e in Full</source>
        <translation>Ligne d’état &amp;entière</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>The most segments that the whole message may take. Its objects are reduced to fit.</source>
        <translation>Le nombre maximal de segments pour tout le message. Ses objets sont réduits en conséquence.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Changes (%1)</source>
        <translation>Changements (%1)</translation>
    </message>
</context>
<context>
    <name>ems::ui::StepsView</name>
    <message>
        <source>What to step through</source>
        <translation>Ce qui est parcouru pas à pas</translation>
    </message>
    <message>
        <source>Back (Left)</source>
        <translation>Reculer (Gauche)</translation>
    </message>
    <message>
        <source>Forward (Right)</source>
        <translation>Avancer (Droite)</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Speed of playing</source>
        <translation>Vitesse de lecture</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Étape %1 sur %2</translation>
    </message>
    <message>
        <source>Pause (Space)</source>
        <translation>Pause (Espace)</translation>
    </message>
    <message>
        <source>Play (Space)</source>
        <translation>Lire (Espace)</translation>
    </message>
</context>
<context>
    <name>ems::ui::TargetActions</name>
    <message>
        <source>Target</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>What the receiving handset understands</source>
        <translation>Ce que comprend le téléphone du destinataire</translation>
    </message>
    <message>
        <source>&amp;Target</source>
        <translation>&amp;Cible</translation>
    </message>
    <message>
        <source>&amp;Nokia Message…</source>
        <translation>Message &amp;Nokia…</translation>
    </message>
    <message>
        <source>&amp;Adapt to the Target</source>
        <translation>A&amp;dapter à la cible</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>&amp;Budget</translation>
    </message>
    <message>
        <source>Ctrl+Alt+B</source>
        <translation>Ctrl+Alt+B</translation>
    </message>
    <message>
        <source>Show Chan&amp;ges</source>
        <translation>Afficher les c&amp;hangements</translation>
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
        <translation>Retoucher</translation>
    </message>
    <message>
        <source>&amp;Text for this target:</source>
        <translation>&amp;Texte pour cette cible&#xa0;:</translation>
    </message>
</context>
<context>
    <name>ems::ui::TextField</name>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Nothing was pasted: this field holds at most %L1 characters.</source>
        <translation>Rien n’a été collé : ce champ contient au plus %L1 caractères.</translation>
    </message>
</context>
<context>
    <name>ems::ui::TuneDocument</name>
    <message>
        <source>Typing</source>
        <translation>Saisie</translation>
    </message>
    <message>
        <source>Octave Reading</source>
        <translation>Lecture des octaves</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Mesures</translation>
    </message>
</context>
<context>
    <name>ems::ui::TuneLabels</name>
    <message>
        <source>C♭ C C♯ D D♯ E F F♯ G G♯ A A♯ B B♯</source>
        <extracomment>The names of the keys of an octave, with the one below it and the one above it.</extracomment>
        <translation>Do♭ Do Do♯ Ré Ré♯ Mi Fa Fa♯ Sol Sol♯ La La♯ Si Si♯</translation>
    </message>
    <message>
        <source>%1 dotted</source>
        <translation>%1 pointée</translation>
    </message>
    <message>
        <source>%1 double dotted</source>
        <translation>%1 doublement pointée</translation>
    </message>
    <message>
        <source>%1 triplet</source>
        <translation>%1 en triolet</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Rest, %1</source>
        <translation>Silence, %1</translation>
    </message>
    <message>
        <source>Volume %1</source>
        <translation>Volume %1</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Plus fort</translation>
    </message>
    <message>
        <source>Softer</source>
        <translation>Moins fort</translation>
    </message>
    <message>
        <source>Endless</source>
        <translation>Sans fin</translation>
    </message>
    <message numerus="yes">
        <source>%n time(s)</source>
        <translation>
            <numerusform>%n fois</numerusform>
            <numerusform>%n fois</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, ever louder</source>
        <translation>%1, crescendo</translation>
    </message>
    <message>
        <source>%1, ever softer</source>
        <translation>%1, decrescendo</translation>
    </message>
    <message>
        <source>LED on</source>
        <translation>LED allumée</translation>
    </message>
    <message>
        <source>LED off</source>
        <translation>LED éteinte</translation>
    </message>
    <message>
        <source>Vibration on</source>
        <translation>Vibreur activé</translation>
    </message>
    <message>
        <source>Vibration off</source>
        <translation>Vibreur désactivé</translation>
    </message>
    <message>
        <source>Backlight on</source>
        <translation>Rétroéclairage allumé</translation>
    </message>
    <message>
        <source>Backlight off</source>
        <translation>Rétroéclairage éteint</translation>
    </message>
</context>
<context>
    <name>ems::ui::TunePanel</name>
    <message>
        <source> bpm</source>
        <translation> bpm</translation>
    </message>
    <message>
        <source>Quarter notes a minute</source>
        <translation>Noires par minute</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Naturel</translation>
    </message>
    <message>
        <source>Continuous</source>
        <translation>Continu</translation>
    </message>
    <message>
        <source>Staccato</source>
        <translation>Staccato</translation>
    </message>
    <message>
        <source>The volume at the start, from 0, silent, to 15</source>
        <translation>Le volume de départ, de 0 (muet) à 15</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Co&amp;mposer:</source>
        <translation>Co&amp;mpositeur&#xa0;:</translation>
    </message>
    <message>
        <source>Composer</source>
        <translation>Compositeur</translation>
    </message>
    <message>
        <source>&amp;Tempo:</source>
        <translation>&amp;Tempo&#xa0;:</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>&amp;Style:</source>
        <translation>&amp;Style&#xa0;:</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Style</translation>
    </message>
    <message>
        <source>&amp;Volume:</source>
        <translation>&amp;Volume&#xa0;:</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
</context>
<context>
    <name>ems::ui::ViewActions</name>
    <message>
        <source>Preview on &amp;Handsets…</source>
        <translation>Aperçu sur des téléph&amp;ones…</translation>
    </message>
    <message>
        <source>Sound&amp;Font</source>
        <translation>Sound&amp;Font</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Thème</translation>
    </message>
    <message>
        <source>&amp;Marks in the Editor</source>
        <translation>&amp;Marques dans l’éditeur</translation>
    </message>
    <message>
        <source>&amp;Wrap Lines as the Handset Does</source>
        <translation>Couper les lig&amp;nes comme le téléphone</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>&amp;Système</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Clair</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>S&amp;ombre</translation>
    </message>
    <message>
        <source>&amp;Packaged</source>
        <translation>&amp;Fournie</translation>
    </message>
    <message>
        <source>&amp;Another…</source>
        <translation>&amp;Autre…</translation>
    </message>
    <message>
        <source>Choose a SoundFont</source>
        <translation>Choisir une SoundFont</translation>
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
        <translation>Numéro ou nom</translation>
    </message>
    <message>
        <source>Fro&amp;m</source>
        <translation>&amp;De</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>Destinatai&amp;re</translation>
    </message>
    <message>
        <source>Options…</source>
        <translation>Options…</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspecteur</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Conseils</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Advice (%1)</source>
        <translation>Conseils (%1)</translation>
    </message>
    <message>
        <source>%1: no address</source>
        <translation>%1&#xa0;: pas d’adresse</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problèmes (%1)</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Changements</translation>
    </message>
    <message>
        <source>Changes (%1)</source>
        <translation>Changements (%1)</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::AnimationPanel</name>
    <message>
        <source>Change %1</source>
        <translation>Modification (%1)</translation>
    </message>
    <message numerus="yes">
        <source>It keeps its %n other animation(s).</source>
        <translation>
            <numerusform>Cet élément garde %n autre animation.</numerusform>
            <numerusform>Cet élément garde ses %n autres animations.</numerusform>
        </translation>
    </message>
    <message>
        <source>Select something to animate it. Group several shapes to move them as one.</source>
        <translation>Sélectionnez un élément pour l’animer. Groupez plusieurs formes pour les déplacer ensemble.</translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>Tourner</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pulser</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Glisser</translation>
    </message>
    <message>
        <source>Blink</source>
        <translation>Clignoter</translation>
    </message>
    <message>
        <source>Only simple animations can blink.</source>
        <translation>Seules les animations simples peuvent clignoter.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Sans</translation>
    </message>
    <message>
        <source>Simple</source>
        <translation>Simple</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>A simple animation repeats for ever and can blink. A standard one has its own times and can change colour. All in a drawing are of one kind.</source>
        <translation>Une animation simple se répète sans fin et peut clignoter. Une animation standard a ses propres temps et peut changer de couleur. Toutes celles d’un dessin sont du même type.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Bas</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Angle</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Full turn</source>
        <translation>Tour complet</translation>
    </message>
    <message>
        <source>Clockwise</source>
        <translation>Sens horaire</translation>
    </message>
    <message>
        <source>Anticlockwise</source>
        <translation>Sens antihoraire</translation>
    </message>
    <message>
        <source>Full Turn</source>
        <translation>Tour complet</translation>
    </message>
    <message>
        <source>%1 From</source>
        <translation>%1 au début</translation>
    </message>
    <message>
        <source>%1 To</source>
        <translation>%1 à la fin</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Cycle</translation>
    </message>
    <message>
        <source>1 second</source>
        <translation>1 seconde</translation>
    </message>
    <message>
        <source>2 seconds</source>
        <translation>2 secondes</translation>
    </message>
    <message>
        <source>Blinking</source>
        <translation>Clignotement</translation>
    </message>
    <message>
        <source>Shows in quarter second %1</source>
        <translation>Visible au quart de seconde %1</translation>
    </message>
    <message>
        <source>Shows in</source>
        <translation>Visible en</translation>
    </message>
    <message>
        <source>There and back</source>
        <translation>Aller-retour</translation>
    </message>
    <message>
        <source>Bounce</source>
        <translation>Aller-retour</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Then it</source>
        <translation>Ensuite</translation>
    </message>
    <message>
        <source>Vanishes</source>
        <translation>Disparaît</translation>
    </message>
    <message>
        <source>Stays</source>
        <translation>Reste</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Se répète</translation>
    </message>
    <message>
        <source>Goes back and forth</source>
        <translation>Va et vient</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Change colour</source>
        <translation>Changer de couleur</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Couleurs</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Trait</translation>
    </message>
    <message>
        <source>Line From</source>
        <translation>Trait au début</translation>
    </message>
    <message>
        <source>Line To</source>
        <translation>Trait à la fin</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Remplissage</translation>
    </message>
    <message>
        <source>Fill From</source>
        <translation>Remplissage au début</translation>
    </message>
    <message>
        <source>Fill To</source>
        <translation>Remplissage à la fin</translation>
    </message>
    <message>
        <source>Change Animation</source>
        <translation>Modification de l’animation</translation>
    </message>
    <message>
        <source>All the drawing&apos;s animations are now simple: they have no times or colours of their own.</source>
        <translation>Toutes les animations du dessin sont maintenant simples&#xa0;: elles n’ont ni temps ni couleurs propres.</translation>
    </message>
    <message>
        <source>All the drawing&apos;s animations are now standard: they do not blink.</source>
        <translation>Toutes les animations du dessin sont maintenant standard&#xa0;: elles ne clignotent pas.</translation>
    </message>
    <message>
        <source>Animate</source>
        <translation>Animation</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::ArtworkLoader</name>
    <message>
        <source>Add SVG File</source>
        <translation>Ajouter un fichier SVG</translation>
    </message>
    <message>
        <source>SVG files (*.svg *.svgz)</source>
        <translation>Fichiers SVG (*.svg *.svgz)</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Lecture du fichier…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>The Notes tab says what had to be changed in the artwork.</source>
        <translation>L’onglet Remarques indique ce qui a dû être modifié dans l’illustration.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::BackgroundEncoder</name>
    <message>
        <source>Fit</source>
        <translation>Ajustement</translation>
    </message>
    <message>
        <source>Even the least detail is too long, so the smallest elements are left out.</source>
        <translation>Même le détail minimal est trop long&#xa0;: les plus petits éléments sont omis.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingCanvas</name>
    <message>
        <source>Drawing</source>
        <translation>Dessin</translation>
    </message>
    <message>
        <source>The arrow keys move a cursor, and Space presses it. F6 leaves the drawing.</source>
        <translation>Les flèches déplacent un curseur, et Espace fait un clic. F6 quitte le dessin.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Dessin</translation>
    </message>
    <message>
        <source>This is turned, mirrored or stretched as a whole, so it cannot be edited inside.</source>
        <translation>Cet élément est pivoté, retourné ou étiré d’un bloc&#xa0;: son contenu ne peut pas être modifié.</translation>
    </message>
    <message>
        <source>Inside a group. Escape leaves it.</source>
        <translation>Dans un groupe. Échap en sort.</translation>
    </message>
    <message>
        <source>Inside the original of the copies. Escape leaves it.</source>
        <translation>Dans l’original des copies. Échap en sort.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingDocument</name>
    <message>
        <source>Edit Group</source>
        <translation>Modifier le groupe</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingMenuBar</name>
    <message>
        <source>&amp;Edit</source>
        <translation>Édi&amp;tion</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Outils</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>&amp;Disposition</translation>
    </message>
    <message>
        <source>&amp;Frames</source>
        <translation>Sé&amp;rie d’images</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>Ctrl+X</source>
        <translation>Ctrl+X</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>Ctrl+C</source>
        <translation>Ctrl+C</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;oller</translation>
    </message>
    <message>
        <source>Ctrl+V</source>
        <translation>Ctrl+V</translation>
    </message>
    <message>
        <source>Dupl&amp;icate</source>
        <translation>Du&amp;pliquer</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>Ctrl+A</source>
        <translation>Ctrl+A</translation>
    </message>
    <message>
        <source>E&amp;xtend Selection Upwards</source>
        <translation>Étendre la sélection vers le &amp;haut</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Dese&amp;lect</source>
        <translation>&amp;Désélectionner</translation>
    </message>
    <message>
        <source>Ctrl+Shift+A</source>
        <translation>Ctrl+Shift+A</translation>
    </message>
    <message>
        <source>The clipboard holds no shapes from a drawing.</source>
        <translation>Le presse-papiers ne contient aucune forme de dessin.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Drag from the centre outwards.</source>
        <translation>Faites glisser du centre vers l’extérieur.</translation>
    </message>
    <message>
        <source>Sele&amp;ct</source>
        <translation>&amp;Sélection</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Click, drag a band or press Tab to select. Drag to move; the handles scale and rotate.</source>
        <translation>Cliquez, tracez un cadre ou appuyez sur Tab pour sélectionner. Glissez pour déplacer&#xa0;; les poignées redimensionnent et font pivoter.</translation>
    </message>
    <message>
        <source>Edit Poi&amp;nts</source>
        <translation>Modifier les poi&amp;nts</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Drag a point, or a diamond to bend. Double-click adds a point, Delete takes it, C makes a curve.</source>
        <translation>Glissez un point, ou un losange pour courber. Un double-clic ajoute un point, Suppr le retire, C crée une courbe.</translation>
    </message>
    <message>
        <source>&amp;Pen</source>
        <translation>&amp;Crayon</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>Draw with the mouse, or hold Space and use the arrow keys.</source>
        <translation>Dessinez à la souris, ou maintenez Espace et utilisez les flèches.</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation>&amp;Ligne</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Drag, or click both ends. Shift keeps it to steps of 15°.</source>
        <translation>Faites glisser, ou cliquez aux deux extrémités. Maj impose des pas de 15°.</translation>
    </message>
    <message>
        <source>&amp;Arc</source>
        <translation>&amp;Arc</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Drag from end to end, then bend it and click.</source>
        <translation>Faites glisser d’une extrémité à l’autre, puis courbez et cliquez.</translation>
    </message>
    <message>
        <source>&amp;Bezier Curve</source>
        <translation>Courbe de &amp;Bézier</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Click for a corner, drag for a smooth point. Enter ends it; a click on its start closes it.</source>
        <translation>Cliquez pour un angle, glissez pour un point lisse. Entrée termine la courbe&#xa0;; un clic sur son début la ferme.</translation>
    </message>
    <message>
        <source>Pol&amp;ygon</source>
        <translation>&amp;Polygone</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Click each corner, then the first again or Enter. Backspace takes one back.</source>
        <translation>Cliquez sur chaque sommet, puis de nouveau sur le premier, ou appuyez sur Entrée. Retour arrière en retire un.</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Texte</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>Click where the text starts, then type. Escape returns to the drawing.</source>
        <translation>Cliquez où commence le texte, puis tapez. Échap revient au dessin.</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>&amp;Rectangle</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>Drag, or click two corners. Shift makes a square.</source>
        <translation>Faites glisser, ou cliquez sur deux coins. Maj donne un carré.</translation>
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
        <translation>Faites glisser, ou cliquez sur deux coins. Maj donne un cercle.</translation>
    </message>
    <message>
        <source>Re&amp;gular Polygon</source>
        <translation>Polygone ré&amp;gulier</translation>
    </message>
    <message>
        <source>Shift+Y</source>
        <translation>Shift+Y</translation>
    </message>
    <message>
        <source>&amp;Star</source>
        <translation>Ét&amp;oile</translation>
    </message>
    <message>
        <source>Shift+S</source>
        <translation>Shift+S</translation>
    </message>
    <message>
        <source>Bring to &amp;Front</source>
        <translation>Mettre au &amp;premier plan</translation>
    </message>
    <message>
        <source>Ctrl+Home</source>
        <translation>Ctrl+Home</translation>
    </message>
    <message>
        <source>Bring F&amp;orward</source>
        <translation>&amp;Avancer</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>Send Back&amp;ward</source>
        <translation>&amp;Reculer</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>Send to &amp;Back</source>
        <translation>&amp;Mettre à l’arrière-plan</translation>
    </message>
    <message>
        <source>Ctrl+End</source>
        <translation>Ctrl+End</translation>
    </message>
    <message>
        <source>&amp;Group</source>
        <translation>&amp;Grouper</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation>Di&amp;ssocier</translation>
    </message>
    <message>
        <source>Ctrl+Shift+G</source>
        <translation>Ctrl+Shift+G</translation>
    </message>
    <message>
        <source>Rotate &amp;Left by 15°</source>
        <translation>Pivoter de 15° à ga&amp;uche</translation>
    </message>
    <message>
        <source>[</source>
        <translation>[</translation>
    </message>
    <message>
        <source>Rotate &amp;Right by 15°</source>
        <translation>Pivoter de 15° à &amp;droite</translation>
    </message>
    <message>
        <source>]</source>
        <translation>]</translation>
    </message>
    <message>
        <source>Flip &amp;Horizontally</source>
        <translation>Retourner &amp;horizontalement</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
    <message>
        <source>Flip &amp;Vertically</source>
        <translation>Retourner &amp;verticalement</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>&amp;Enlarge</source>
        <translation>Agra&amp;ndir</translation>
    </message>
    <message>
        <source>&gt;</source>
        <translation>&gt;</translation>
    </message>
    <message>
        <source>&amp;Shrink</source>
        <translation>Réduir&amp;e</translation>
    </message>
    <message>
        <source>&lt;</source>
        <translation>&lt;</translation>
    </message>
    <message>
        <source>&amp;Add Frame</source>
        <translation>&amp;Ajouter une image</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>&amp;Duplicate Frame</source>
        <translation>&amp;Dupliquer l’image</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>De&amp;lete Frame</source>
        <translation>&amp;Supprimer l’image</translation>
    </message>
    <message>
        <source>Shift+D</source>
        <translation>Shift+D</translation>
    </message>
    <message>
        <source>Move Frame &amp;Earlier</source>
        <translation>Placer l’image plus &amp;tôt</translation>
    </message>
    <message>
        <source>Shift+PgUp</source>
        <translation>Shift+PgUp</translation>
    </message>
    <message>
        <source>Move Frame La&amp;ter</source>
        <translation>Placer l’image plus ta&amp;rd</translation>
    </message>
    <message>
        <source>Shift+PgDown</source>
        <translation>Shift+PgDown</translation>
    </message>
    <message>
        <source>&amp;Previous Frame</source>
        <translation>Image &amp;précédente</translation>
    </message>
    <message>
        <source>&amp;Next Frame</source>
        <translation>Image sui&amp;vante</translation>
    </message>
    <message>
        <source>Pla&amp;y</source>
        <translation>&amp;Lire</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>&amp;Snap to Grid and Points</source>
        <translation>Aimanter à la &amp;grille et aux points</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Show the O&amp;riginal, Before Rounding</source>
        <translation>Afficher l’&amp;original, avant arrondi</translation>
    </message>
    <message>
        <source>U</source>
        <translation>U</translation>
    </message>
    <message>
        <source>Alig&amp;n</source>
        <translation>A&amp;ligner</translation>
    </message>
    <message>
        <source>&amp;Position and Size…</source>
        <translation>P&amp;osition et taille…</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Repea&amp;t…</source>
        <translation>Répé&amp;ter…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Add S&amp;VG File…</source>
        <translation>Ajouter un fichier S&amp;VG…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Edit &amp;Inside Group</source>
        <translation>Modi&amp;fier dans le groupe</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Le&amp;ave Group</source>
        <translation>&amp;Quitter le groupe</translation>
    </message>
    <message>
        <source>Shift+E</source>
        <translation>Shift+E</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>Aligner à &amp;gauche</translation>
    </message>
    <message>
        <source>Centre &amp;Horizontally</source>
        <translation>Centrer &amp;horizontalement</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>Aligner à &amp;droite</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>Aligner en h&amp;aut</translation>
    </message>
    <message>
        <source>Centre &amp;Vertically</source>
        <translation>Centrer &amp;verticalement</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>Aligner en &amp;bas</translation>
    </message>
    <message>
        <source>Space Evenly &amp;Across</source>
        <translation>Répartir en &amp;largeur</translation>
    </message>
    <message>
        <source>Space Evenly &amp;Down</source>
        <translation>&amp;Répartir en hauteur</translation>
    </message>
    <message>
        <source>&amp;Centre in the Picture</source>
        <translation>&amp;Centrer dans l’image</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingPanel</name>
    <message>
        <source>Black</source>
        <translation>Noir</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Blanc</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rouge</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Jaune</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Vert</translation>
    </message>
    <message>
        <source>Sky blue</source>
        <translation>Bleu ciel</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Bleu</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Violet</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rose</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>Marron</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Autre…</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingPlayerBar</name>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Drag to see any moment</source>
        <translation>Faites glisser pour voir n’importe quel instant</translation>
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
        <translation>Déplacement du point</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>Redressement</translation>
    </message>
    <message>
        <source>Delete Point</source>
        <translation>Suppression du point</translation>
    </message>
    <message>
        <source>Make Curve</source>
        <translation>Conversion en courbe</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Ajout d’un point</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacement</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Mise à l’échelle</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animation</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>This has no points to edit. If it is a group, E goes inside.</source>
        <translation>Cet élément n’a pas de points à modifier. Si c’est un groupe, E permet d’y entrer.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::GlyphSample</name>
    <message>
        <source>Sample in a line of text</source>
        <translation>Exemple dans une ligne de texte</translation>
    </message>
    <message>
        <source>Your writing </source>
        <translation>Votre écriture </translation>
    </message>
    <message>
        <source> sits in the line.</source>
        <translation> s’insère dans la ligne.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::InkPad</name>
    <message>
        <source>Writing pad</source>
        <translation>Zone d’écriture</translation>
    </message>
    <message>
        <source>Hold Space and use the arrow keys to write.</source>
        <translation>Maintenez Espace et utilisez les flèches pour écrire.</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Espacement</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacement</translation>
    </message>
    <message>
        <source>Stroke</source>
        <translation>Trait</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Gommage</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::LayoutPanel</name>
    <message>
        <source>Select something to place, size, align or repeat it.</source>
        <translation>Sélectionnez un élément pour le placer, le dimensionner, l’aligner ou le répéter.</translation>
    </message>
    <message>
        <source>Position and size</source>
        <translation>Position et taille</translation>
    </message>
    <message>
        <source>The picture is %1 % wide and 100 % high.</source>
        <translation>L’image fait %1 % de large et 100 % de haut.</translation>
    </message>
    <message>
        <source>Align with each other</source>
        <translation>Aligner entre eux</translation>
    </message>
    <message>
        <source>Align in the picture</source>
        <translation>Aligner dans l’image</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Répéter</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Left, top</source>
        <translation>Gauche, haut</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Haut</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Mise à l’échelle</translation>
    </message>
    <message>
        <source>Width, height</source>
        <translation>Largeur, hauteur</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Keep the proportions</source>
        <translation>Garder les proportions</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Columns, rows</source>
        <translation>Colonnes, lignes</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>From one column to the next</source>
        <translation>D’une colonne à la suivante</translation>
    </message>
    <message>
        <source>From one row to the next</source>
        <translation>D’une ligne à la suivante</translation>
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
        <translation>Images</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Image %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::PicturePanel</name>
    <message>
        <source>Change Background</source>
        <translation>Changement de fond</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Fond</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>Changement de titre</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>Change Author</source>
        <translation>Changement d’auteur</translation>
    </message>
    <message>
        <source>Keep the frame before under this one</source>
        <translation>Garder l’image précédente dessous</translation>
    </message>
    <message>
        <source>Change Frame</source>
        <translation>Modification de l’image</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Carré</translation>
    </message>
    <message>
        <source>Wide, 4:3</source>
        <translation>Large, 4:3</translation>
    </message>
    <message>
        <source>Wide, 16:9</source>
        <translation>Large, 16:9</translation>
    </message>
    <message>
        <source>Banner, 64:27</source>
        <translation>Bannière, 64:27</translation>
    </message>
    <message>
        <source>Tall, 3:4</source>
        <translation>Haut, 3:4</translation>
    </message>
    <message>
        <source>Tall, 9:16</source>
        <translation>Haut, 9:16</translation>
    </message>
    <message>
        <source>Change Aspect</source>
        <translation>Changement de format</translation>
    </message>
    <message>
        <source>%1:1</source>
        <translation>%1:1</translation>
    </message>
    <message>
        <source>The picture grows or shrinks at the right. What falls outside is kept, but not seen.</source>
        <translation>L’image s’élargit ou rétrécit par la droite. Ce qui dépasse est conservé, mais invisible.</translation>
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
        <translation>Tracé</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectangle</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Ellipse</translation>
    </message>
    <message>
        <source>Regular polygon</source>
        <translation>Polygone régulier</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Étoile</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grille</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Change Text</source>
        <translation>Modification du texte</translation>
    </message>
    <message>
        <source>Change Shape</source>
        <translation>Modification de la forme</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Épaisseur</translation>
    </message>
    <message>
        <source>No line</source>
        <translation>Aucun trait</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Moyen</translation>
    </message>
    <message>
        <source>Thick</source>
        <translation>Épais</translation>
    </message>
    <message>
        <source>Line type</source>
        <translation>Type de trait</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Continu</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Tirets</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Pointillé</translation>
    </message>
    <message>
        <source>Line colour</source>
        <translation>Couleur du trait</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Rempli</translation>
    </message>
    <message>
        <source>Fill colour</source>
        <translation>Remplissage</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Fermé</translation>
    </message>
    <message>
        <source>Rounded corners</source>
        <translation>Coins arrondis</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Sommets</translation>
    </message>
    <message>
        <source>Tips</source>
        <translation>Pointes</translation>
    </message>
    <message>
        <source>Rays</source>
        <translation>Rayons</translation>
    </message>
    <message>
        <source>Sharp, 36°</source>
        <translation>Aiguës, 36°</translation>
    </message>
    <message>
        <source>Medium, 60°</source>
        <translation>Moyennes, 60°</translation>
    </message>
    <message>
        <source>Blunt, 90°</source>
        <translation>Larges, 90°</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Suppression</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Taille du texte</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>A text can have at most %1 characters.</source>
        <translation>Un texte peut avoir %1 caractères au plus.</translation>
    </message>
    <message>
        <source>New shapes</source>
        <translation>Nouvelles formes</translation>
    </message>
    <message numerus="yes">
        <source>%n element(s)</source>
        <translation>
            <numerusform>%n élément</numerusform>
            <numerusform>%n éléments</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Group of %n element(s)</source>
        <translation>
            <numerusform>Groupe de %n élément</numerusform>
            <numerusform>Groupe de %n éléments</numerusform>
        </translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copie</translation>
    </message>
    <message>
        <source>Array of %1×%2 copies</source>
        <translation>Matrice de %1×%2 copies</translation>
    </message>
    <message>
        <source>Change Style</source>
        <translation>Changement de style</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::AnimationPreview</name>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::FrameStrip</name>
    <message>
        <source>Frames</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Move Frame</source>
        <translation>Déplacement de l’image</translation>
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
        <translation>Cliquez pour choisir la couleur du bouton gauche&#xa0;; le clic droit choisit celle du bouton droit.
C prend la couleur suivante&#xa0;; X permute les deux.</translation>
    </message>
    <message>
        <source>First colour %1, second colour %2</source>
        <translation>Première couleur %1, seconde couleur %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PixelActions</name>
    <message>
        <source>&amp;Edit</source>
        <translation>Édi&amp;tion</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Outils</translation>
    </message>
    <message>
        <source>&amp;Picture</source>
        <translation>&amp;Image</translation>
    </message>
    <message>
        <source>&amp;Frames</source>
        <translation>Sé&amp;rie d’images</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;oller</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Effacer</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>Ctrl+A</source>
        <translation>Ctrl+A</translation>
    </message>
    <message>
        <source>&amp;Deselect</source>
        <translation>&amp;Désélectionner</translation>
    </message>
    <message>
        <source>Ctrl+Shift+A</source>
        <translation>Ctrl+Shift+A</translation>
    </message>
    <message>
        <source>Drag from corner to corner. Shift makes a square.</source>
        <translation>Faites glisser d’un coin à l’autre. Maj donne un carré.</translation>
    </message>
    <message>
        <source>Drag from corner to corner. Shift makes a circle.</source>
        <translation>Faites glisser d’un coin à l’autre. Maj donne un cercle.</translation>
    </message>
    <message>
        <source>&amp;Pencil</source>
        <translation>&amp;Crayon</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>&amp;Eraser</source>
        <translation>&amp;Gomme</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Makes pixels white.</source>
        <translation>Met les pixels en blanc.</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation>&amp;Ligne</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Shift keeps it level, upright or diagonal.</source>
        <translation>Maj la garde horizontale, verticale ou diagonale.</translation>
    </message>
    <message>
        <source>&amp;Fill</source>
        <translation>R&amp;emplissage</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Fills an area of one colour.</source>
        <translation>Remplit une zone de même couleur.</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>&amp;Rectangle</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>Filled Rect&amp;angle</source>
        <translation>Rect&amp;angle plein</translation>
    </message>
    <message>
        <source>Shift+R</source>
        <translation>Shift+R</translation>
    </message>
    <message>
        <source>Ell&amp;ipse</source>
        <translation>Ell&amp;ipse</translation>
    </message>
    <message>
        <source>O</source>
        <translation>O</translation>
    </message>
    <message>
        <source>Fille&amp;d Ellipse</source>
        <translation>Ellipse plei&amp;ne</translation>
    </message>
    <message>
        <source>Shift+O</source>
        <translation>Shift+O</translation>
    </message>
    <message>
        <source>&amp;Select and Move</source>
        <translation>&amp;Sélectionner et déplacer</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Drag to select, then drag the selection. Ctrl moves a copy.</source>
        <translation>Faites glisser pour sélectionner, puis déplacez la sélection. Ctrl déplace une copie.</translation>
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
        <translation>Prélève une couleur dans l’image.</translation>
    </message>
    <message>
        <source>&amp;Mirror Left and Right</source>
        <translation>&amp;Miroir gauche-droite</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Mirror &amp;Top and Bottom</source>
        <translation>Miroir &amp;haut-bas</translation>
    </message>
    <message>
        <source>Shift+M</source>
        <translation>Shift+M</translation>
    </message>
    <message>
        <source>Larger &amp;Brush</source>
        <translation>Agrandir la &amp;brosse</translation>
    </message>
    <message>
        <source>]</source>
        <translation>]</translation>
    </message>
    <message>
        <source>Smaller Br&amp;ush</source>
        <translation>Ré&amp;duire la brosse</translation>
    </message>
    <message>
        <source>[</source>
        <translation>[</translation>
    </message>
    <message>
        <source>&amp;Next Colour</source>
        <translation>Couleur sui&amp;vante</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>Pre&amp;vious Colour</source>
        <translation>C&amp;ouleur précédente</translation>
    </message>
    <message>
        <source>Shift+C</source>
        <translation>Shift+C</translation>
    </message>
    <message>
        <source>S&amp;wap Colours</source>
        <translation>Permu&amp;ter les couleurs</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Flip &amp;Horizontally</source>
        <translation>Retourner &amp;horizontalement</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
    <message>
        <source>Flip &amp;Vertically</source>
        <translation>Retourner &amp;verticalement</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>Rotate &amp;Left</source>
        <translation>Pivoter à &amp;gauche</translation>
    </message>
    <message>
        <source>Shift+T</source>
        <translation>Shift+T</translation>
    </message>
    <message>
        <source>Rotate &amp;Right</source>
        <translation>Pivoter à &amp;droite</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>&amp;Inverser</translation>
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
        <translation>&amp;Redimensionner…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;Add Frame</source>
        <translation>&amp;Ajouter une image</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>&amp;Duplicate Frame</source>
        <translation>&amp;Dupliquer l’image</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>De&amp;lete Frame</source>
        <translation>&amp;Supprimer l’image</translation>
    </message>
    <message>
        <source>Shift+D</source>
        <translation>Shift+D</translation>
    </message>
    <message>
        <source>Move Frame &amp;Earlier</source>
        <translation>Placer l’image plus &amp;tôt</translation>
    </message>
    <message>
        <source>Shift+PgUp</source>
        <translation>Shift+PgUp</translation>
    </message>
    <message>
        <source>Move Frame La&amp;ter</source>
        <translation>Placer l’image plus ta&amp;rd</translation>
    </message>
    <message>
        <source>Shift+PgDown</source>
        <translation>Shift+PgDown</translation>
    </message>
    <message>
        <source>&amp;Previous Frame</source>
        <translation>Image &amp;précédente</translation>
    </message>
    <message>
        <source>&amp;Next Frame</source>
        <translation>Image sui&amp;vante</translation>
    </message>
    <message>
        <source>Pla&amp;y</source>
        <translation>&amp;Lire</translation>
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
        <translation>&amp;Grille</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Onion &amp;Skin</source>
        <translation>&amp;Pelure d’oignon</translation>
    </message>
    <message>
        <source>U</source>
        <translation>U</translation>
    </message>
    <message>
        <source>Shift+click draws a line from the last point. The right button draws in the second colour.</source>
        <translation>Maj+clic trace une ligne depuis le dernier point. Le bouton droit dessine avec la seconde couleur.</translation>
    </message>
    <message>
        <source>Replace C&amp;olour</source>
        <translation>Remplacer &amp;une couleur</translation>
    </message>
    <message>
        <source>Shift+F</source>
        <translation>Shift+F</translation>
    </message>
    <message>
        <source>Click a colour to give all of its pixels the chosen colour.</source>
        <translation>Cliquez sur une couleur pour donner la couleur choisie à tous ses pixels.</translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation>Te&amp;xte</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Type, then click to place the text. Or press Enter, the arrow keys and Enter again.</source>
        <translation>Tapez, puis cliquez pour placer le texte. Ou appuyez sur Entrée, les flèches, puis Entrée.</translation>
    </message>
    <message>
        <source>Draw on and Transform &amp;All Frames</source>
        <translation>Dessiner sur &amp;toutes les images et les transformer</translation>
    </message>
    <message>
        <source>Drawing, flipping, rotating and inverting now change every frame.</source>
        <translation>Dessiner, retourner, pivoter et inverser modifient désormais chaque image.</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PixelCanvas</name>
    <message>
        <source>Canvas</source>
        <translation>Canevas</translation>
    </message>
    <message>
        <source>The arrow keys move the cursor and Space draws.</source>
        <translation>Les flèches déplacent le curseur et Espace dessine.</translation>
    </message>
    <message>
        <source>x %1, y %2</source>
        <translation>x %1, y %2</translation>
    </message>
    <message>
        <source>%1×%2 selected</source>
        <translation>Sélection de %1×%2</translation>
    </message>
    <message>
        <source>%1×%2</source>
        <translation>%1×%2</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacement</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PixelCommands</name>
    <message>
        <source>Handset&apos;s pace</source>
        <translation>Selon le téléphone</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>Sans fin</translation>
    </message>
    <message numerus="yes">
        <source>%n time(s)</source>
        <translation>
            <numerusform>%n fois</numerusform>
            <numerusform>%n fois</numerusform>
        </translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Traitement…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>The clipboard holds no image.</source>
        <translation>Le presse-papiers ne contient pas d’image.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>The image is %1×%2, but the picture is only %3×%4.</source>
        <translation>L’image collée mesure %1×%2, mais le canevas seulement %3×%4.</translation>
    </message>
    <message>
        <source>&amp;Scale to Fit</source>
        <translation>&amp;Mettre à l’échelle</translation>
    </message>
    <message>
        <source>&amp;Keep Its Size</source>
        <translation>&amp;Garder sa taille</translation>
    </message>
    <message>
        <source>All frames were turned, because they must be of one size.</source>
        <translation>Toutes les images ont pivoté, car elles doivent avoir la même taille.</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Redimensionnement</translation>
    </message>
    <message>
        <source>Change Depth</source>
        <translation>Changement de profondeur</translation>
    </message>
    <message>
        <source>Each colour became the nearest one left. Undo brings them back.</source>
        <translation>Chaque couleur a été remplacée par la plus proche restante. Annuler les restaure.</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PixelTextBar</name>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Type here, then click in the picture</source>
        <translation>Tapez ici, puis cliquez dans l’image</translation>
    </message>
    <message>
        <source>Regular, 7 px</source>
        <translation>Normal, 7 px</translation>
    </message>
    <message>
        <source>Bold, 7 px</source>
        <translation>Gras, 7 px</translation>
    </message>
    <message>
        <source>Capitals, 5 px</source>
        <translation>Capitales, 5 px</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Police</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Taille du texte</translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation>Te&amp;xte</translation>
    </message>
    <message>
        <source>Not in the font, and left out: %1</source>
        <translation>Absent de la police, donc omis&#xa0;: %1</translation>
    </message>
    <message>
        <source>The text is %1×%2, but the picture is only %3×%4.</source>
        <translation>Le texte mesure %1×%2, mais l’image seulement %3×%4.</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::ResizeDialog</name>
    <message>
        <source>&amp;Keep the proportions</source>
        <translation>&amp;Garder les proportions</translation>
    </message>
    <message>
        <source>&amp;Scale the picture</source>
        <translation>&amp;Mettre l’image à l’échelle</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Redimensionner</translation>
    </message>
    <message>
        <source>Change the &amp;canvas: crop, or add white</source>
        <translation>Modifier le &amp;canevas&#xa0;: rogner ou ajouter du blanc</translation>
    </message>
    <message>
        <source>&amp;Preset:</source>
        <translation>&amp;Préréglage&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Largeur&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Hauteur&#xa0;:</translation>
    </message>
    <message>
        <source>Method:</source>
        <translation>Méthode&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Anchor:</source>
        <translation>&amp;Ancrage&#xa0;:</translation>
    </message>
    <message>
        <source>Another size</source>
        <translation>Autre taille</translation>
    </message>
    <message>
        <source>8×8: small animation</source>
        <translation>8×8&#xa0;: petite animation</translation>
    </message>
    <message>
        <source>16×16: small picture, large animation</source>
        <translation>16×16&#xa0;: petite image, grande animation</translation>
    </message>
    <message>
        <source>32×32: large picture</source>
        <translation>32×32&#xa0;: grande image</translation>
    </message>
    <message>
        <source>255×255: the largest extended object</source>
        <translation>255×255&#xa0;: le plus grand objet étendu</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>En haut à gauche</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>En haut</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>En haut à droite</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>À gauche</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Au centre</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>À droite</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>En bas à gauche</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>En bas</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>En bas à droite</translation>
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
        <translation>Sans titre</translation>
    </message>
</context>
</TS>
