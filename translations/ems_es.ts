<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Adapt</name>
    <message numerus="yes">
        <source>The message needs at least %n segment(s), but the budget is %1. Its words are never shortened, and what you have locked or chosen is kept.</source>
        <translation>
            <numerusform>El mensaje necesita al menos %n segmento y el límite es %1. Su texto nunca se acorta, y se conserva lo que haya bloqueado o elegido.</numerusform>
            <numerusform>El mensaje necesita al menos %n segmentos y el límite es %1. Su texto nunca se acorta, y se conserva lo que haya bloqueado o elegido.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing of the message would be left: it needs at least %n segment(s), but the budget is %1.</source>
        <translation>
            <numerusform>No quedaría nada del mensaje: necesita al menos %n segmento y el límite es %1.</numerusform>
            <numerusform>No quedaría nada del mensaje: necesita al menos %n segmentos y el límite es %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing of the message would be left: it has no text, and the target “%1” presents none of its objects.</source>
        <translation>No quedaría nada del mensaje: no tiene texto y el perfil «%1» no presenta ninguno de sus objetos.</translation>
    </message>
    <message>
        <source>The target “%1” cannot present the objects as you have locked or chosen them.</source>
        <translation>El perfil «%1» no puede presentar los objetos tal como los ha bloqueado o elegido.</translation>
    </message>
    <message>
        <source>The text goes without national tables, which the target lacks.</source>
        <translation>El texto se envía sin tablas nacionales, que el perfil no tiene.</translation>
    </message>
    <message>
        <source>Its title loses its pictures.</source>
        <translation>Su título pierde las imágenes.</translation>
    </message>
    <message>
        <source>It loses these fields: %1.</source>
        <translation>Se pierden estos campos: %1.</translation>
    </message>
    <message>
        <source>Its smallest shapes are left out.</source>
        <translation>Se omiten sus formas más pequeñas.</translation>
    </message>
    <message>
        <source>Its outlines are less exact.</source>
        <translation>Sus contornos son menos exactos.</translation>
    </message>
    <message>
        <source>It loses its name and other text.</source>
        <translation>Se pierden su nombre y otros textos.</translation>
    </message>
    <message numerus="yes">
        <source>It keeps the first %1 of its %n note(s), without repeats.</source>
        <translation>
            <numerusform>Quedan las primeras %1 de %n nota, sin repeticiones.</numerusform>
            <numerusform>Quedan las primeras %1 de sus %n notas, sin repeticiones.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It keeps the first %1 of its %n note(s).</source>
        <translation>
            <numerusform>Quedan las primeras %1 de %n nota.</numerusform>
            <numerusform>Quedan las primeras %1 de sus %n notas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only what cannot be heard is removed.</source>
        <translation>Solo se quita lo que no se oye.</translation>
    </message>
    <message>
        <source>“%1” becomes “%2”, %3.</source>
        <translation>«%1» pasa a ser «%2», %3.</translation>
    </message>
    <message>
        <source>“%1” becomes text, %2.</source>
        <translation>«%1» pasa a ser texto, %2.</translation>
    </message>
    <message>
        <source>“%1” goes into the message&apos;s one picture, of %2×%3 pixels.</source>
        <translation>«%1» va en la única imagen del mensaje, de %2×%3 píxeles.</translation>
    </message>
    <message>
        <source>“%1” loses its prompt, its ban on forwarding or its coding, which the target lacks.</source>
        <translation>«%1» pierde su pregunta, su prohibición de reenvío o su codificación, que el perfil no tiene.</translation>
    </message>
    <message>
        <source>“%1” is left out, %2.</source>
        <translation>Se omite «%1», %2.</translation>
    </message>
    <message>
        <source>The text loses these styles, %2: %1.</source>
        <translation>El texto pierde estos estilos, %2: %1.</translation>
    </message>
    <message>
        <source>“%1” has changed since its variant was locked. The variant is still sent.</source>
        <translation>«%1» ha cambiado desde que se bloqueó su variante. Se sigue enviando la variante.</translation>
    </message>
    <message>
        <source>to fit the budget</source>
        <translation>para caber en el presupuesto</translation>
    </message>
    <message>
        <source>to suit the target</source>
        <translation>para ajustarse al perfil</translation>
    </message>
    <message>
        <source>since Nokia&apos;s format “%1” has no place for it</source>
        <translation>porque el formato de Nokia «%1» no lo admite</translation>
    </message>
    <message>
        <source>as you locked it</source>
        <translation>tal como lo bloqueó</translation>
    </message>
    <message>
        <source>as you chose</source>
        <translation>tal como eligió</translation>
    </message>
    <message>
        <source>since the target has nothing like it</source>
        <translation>porque el perfil no tiene nada parecido</translation>
    </message>
    <message>
        <source>since the Nokia message has no room for it</source>
        <translation>porque no cabe en el mensaje Nokia</translation>
    </message>
    <message>
        <source>since the budget has no room for it</source>
        <translation>porque no cabe en el presupuesto</translation>
    </message>
    <message>
        <source>colours</source>
        <translation>colores</translation>
    </message>
    <message>
        <source>bold</source>
        <translation>negrita</translation>
    </message>
    <message>
        <source>italic</source>
        <translation>cursiva</translation>
    </message>
    <message>
        <source>strikethrough</source>
        <translation>tachado</translation>
    </message>
    <message>
        <source>underline</source>
        <translation>subrayado</translation>
    </message>
    <message>
        <source>sizes</source>
        <translation>tamaños</translation>
    </message>
    <message>
        <source>alignment</source>
        <translation>alineación</translation>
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
        <translation>Tal cual</translation>
    </message>
    <message>
        <source>Reduced</source>
        <translation>Reducido</translation>
    </message>
    <message>
        <source>Still picture</source>
        <translation>Imagen fija</translation>
    </message>
    <message>
        <source>Line art</source>
        <translation>Dibujo lineal</translation>
    </message>
    <message>
        <source>Dithered picture</source>
        <translation>Imagen tramada</translation>
    </message>
    <message>
        <source>Four frames</source>
        <translation>Cuatro fotogramas</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>Melodía</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>its frames differ in size</source>
        <translation>sus fotogramas tienen tamaños distintos</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message numerus="yes">
        <source>%1 That would save %n segment(s).</source>
        <translation>
            <numerusform>%1 Se ahorraría %n segmento.</numerusform>
            <numerusform>%1 Se ahorrarían %n segmentos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message numerus="yes">
        <source>Plain quotes, dashes and spaces could replace %n typographic character(s).</source>
        <translation>
            <numerusform>Se podría reemplazar %n carácter tipográfico por comillas, guiones o espacios simples.</numerusform>
            <numerusform>Se podrían reemplazar %n caracteres tipográficos por comillas, guiones y espacios simples.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The text has %n invisible character(s) that could be removed.</source>
        <translation>
            <numerusform>El texto tiene %n carácter invisible que podría quitarse.</numerusform>
            <numerusform>El texto tiene %n caracteres invisibles que podrían quitarse.</numerusform>
        </translation>
    </message>
    <message>
        <source>Replace and remove</source>
        <translation>Reemplazar y quitar</translation>
    </message>
    <message numerus="yes">
        <source>The text could do without its %n typographic and invisible character(s).</source>
        <translation>
            <numerusform>El texto podría prescindir de %n carácter tipográfico o invisible.</numerusform>
            <numerusform>El texto podría prescindir de sus %n caracteres tipográficos e invisibles.</numerusform>
        </translation>
    </message>
    <message>
        <source>The text could go in the national table for %1, but a handset without it shows wrong letters.</source>
        <translation>El texto podría usar la tabla nacional (%1), pero un teléfono que no la tenga mostrará letras incorrectas.</translation>
    </message>
    <message>
        <source>Use national tables</source>
        <translation>Usar tablas nacionales</translation>
    </message>
    <message>
        <source>The objects could be compressed.</source>
        <translation>Los objetos podrían comprimirse.</translation>
    </message>
    <message>
        <source>Allow compression</source>
        <translation>Permitir la compresión</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) fewer would save a segment.</source>
        <translation>
            <numerusform>Con %n carácter menos se ahorraría un segmento.</numerusform>
            <numerusform>Con %n caracteres menos se ahorraría un segmento.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Without its last %n character(s) the message would be %1 segments shorter.</source>
        <translation>
            <numerusform>Con %n carácter menos al final, el mensaje tendría %1 segmentos menos.</numerusform>
            <numerusform>Sin sus últimos %n caracteres, el mensaje tendría %1 segmentos menos.</numerusform>
        </translation>
    </message>
    <message>
        <source>typographic quote</source>
        <translation>comilla tipográfica</translation>
    </message>
    <message>
        <source>dash</source>
        <translation>raya</translation>
    </message>
    <message>
        <source>special space</source>
        <translation>espacio especial</translation>
    </message>
    <message>
        <source>special line break</source>
        <translation>salto de línea especial</translation>
    </message>
    <message>
        <source>control character</source>
        <translation>carácter de control</translation>
    </message>
    <message>
        <source>direction mark</source>
        <translation>marca de dirección</translation>
    </message>
    <message>
        <source>variation selector</source>
        <translation>selector de variante</translation>
    </message>
    <message>
        <source>Hangul filler</source>
        <translation>relleno hangul</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>tabulación</translation>
    </message>
    <message>
        <source>no-break space</source>
        <translation>espacio de no separación</translation>
    </message>
    <message>
        <source>ellipsis</source>
        <translation>puntos suspensivos</translation>
    </message>
    <message>
        <source>soft hyphen</source>
        <translation>guion opcional</translation>
    </message>
    <message>
        <source>combining grapheme joiner</source>
        <translation>unión de grafemas combinante</translation>
    </message>
    <message>
        <source>Mongolian vowel separator</source>
        <translation>separador de vocales mongol</translation>
    </message>
    <message>
        <source>zero width space</source>
        <translation>espacio de ancho cero</translation>
    </message>
    <message>
        <source>zero width non-joiner</source>
        <translation>separador de ancho cero</translation>
    </message>
    <message>
        <source>zero width joiner</source>
        <translation>unión de ancho cero</translation>
    </message>
    <message>
        <source>word joiner</source>
        <translation>unión de palabras</translation>
    </message>
    <message>
        <source>invisible operator</source>
        <translation>operador invisible</translation>
    </message>
    <message>
        <source>byte order mark</source>
        <translation>marca de orden de bytes</translation>
    </message>
    <message>
        <source>tag character</source>
        <translation>carácter de etiqueta</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>The most used style could be sent once, as a default format, but a handset of Release 4 may not apply it.</source>
        <translation>El estilo más usado podría enviarse una vez, como formato predeterminado, pero un teléfono de la Release 4 quizá no lo aplique.</translation>
    </message>
    <message>
        <source>Use a default format</source>
        <translation>Usar un formato predeterminado</translation>
    </message>
    <message>
        <source>Send as basic EMS</source>
        <translation>Enviar como EMS básico</translation>
    </message>
    <message numerus="yes">
        <source>To save room, %n object(s) are sent as extended objects, which no known handset shows. In basic EMS the message takes %1 segments, not %2.</source>
        <translation>
            <numerusform>Para ahorrar espacio, %n objeto se envía como objeto extendido, que ningún teléfono conocido muestra. En EMS básico el mensaje ocupa %1 segmentos, no %2.</numerusform>
            <numerusform>Para ahorrar espacio, %n objetos se envían como objetos extendidos, que ningún teléfono conocido muestra. En EMS básico el mensaje ocupa %1 segmentos, no %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s) fewer at this size: “%1” in place of “%2”.</source>
        <translation>
            <numerusform>%n segmento menos con este tamaño: «%1» en lugar de «%2».</numerusform>
            <numerusform>%n segmentos menos con este tamaño: «%1» en lugar de «%2».</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Send It Smaller</source>
        <translation>Enviar más pequeño</translation>
    </message>
    <message numerus="yes">
        <source>Other content takes %n segment(s).</source>
        <translation>
            <numerusform>El resto ocupa %n segmento.</numerusform>
            <numerusform>El resto ocupa %n segmentos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Other content leaves %1 of %n segment(s): %2.</source>
        <translation>
            <numerusform>El resto deja %1 de %n segmento: %2.</numerusform>
            <numerusform>El resto deja %1 de %n segmentos: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n octeto</numerusform>
            <numerusform>%n octetos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Advisor</name>
    <message numerus="yes">
        <source>%1: %n octet(s)</source>
        <translation>
            <numerusform>%1: %n octeto</numerusform>
            <numerusform>%1: %n octetos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1. With its headers: %n octet(s)
%2</source>
        <translation>
            <numerusform>%1. Con sus cabeceras: %n octeto
%2</numerusform>
            <numerusform>%1. Con sus cabeceras: %n octetos
%2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Alphabet</name>
    <message>
        <source>GSM 7-bit</source>
        <translation>GSM de 7 bits</translation>
    </message>
    <message>
        <source>8-bit data</source>
        <translation>Datos de 8 bits</translation>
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
        <translation>Irónico, coqueto</translation>
    </message>
    <message>
        <source>Glad</source>
        <translation>Contento</translation>
    </message>
    <message>
        <source>Sceptic</source>
        <translation>Escéptico</translation>
    </message>
    <message>
        <source>Sad</source>
        <translation>Triste</translation>
    </message>
    <message>
        <source>WOW!</source>
        <translation>¡GUAU!</translation>
    </message>
    <message>
        <source>Crying</source>
        <translation>Llorando</translation>
    </message>
    <message>
        <source>Winking</source>
        <translation>Guiño</translation>
    </message>
    <message>
        <source>Laughing</source>
        <translation>Riendo</translation>
    </message>
    <message>
        <source>Indifferent</source>
        <translation>Indiferente</translation>
    </message>
    <message>
        <source>In love</source>
        <translation>Enamorado</translation>
    </message>
    <message>
        <source>Confused</source>
        <translation>Confundido</translation>
    </message>
    <message>
        <source>Tongue out</source>
        <translation>Lengua fuera</translation>
    </message>
    <message>
        <source>Angry</source>
        <translation>Enfadado</translation>
    </message>
    <message>
        <source>Glasses</source>
        <translation>Gafas</translation>
    </message>
    <message>
        <source>Devil</source>
        <translation>Diablo</translation>
    </message>
</context>
<context>
    <name>Audio</name>
    <message>
        <source>There is no audio device, so sounds play silently</source>
        <translation>No hay dispositivo de audio, así que los sonidos se reproducen en silencio</translation>
    </message>
    <message>
        <source>The audio device has stopped, so the sound goes on silently</source>
        <translation>El dispositivo de audio se ha detenido, así que el sonido continúa en silencio</translation>
    </message>
    <message>
        <source>Predefined sound %1 is reserved and has no tune</source>
        <translation>El sonido predefinido %1 está reservado y no tiene melodía</translation>
    </message>
    <message>
        <source>This line of a predefined sound cannot be read</source>
        <translation>No se puede leer esta línea de un sonido predefinido</translation>
    </message>
    <message>
        <source>This object (%1) is not a sound</source>
        <translation>Este objeto (%1) no es un sonido</translation>
    </message>
    <message numerus="yes">
        <source>An endless repeat is played %n time(s)</source>
        <translation>
            <numerusform>Una repetición sin fin se reproduce %n vez</numerusform>
            <numerusform>Una repetición sin fin se reproduce %n veces</numerusform>
        </translation>
    </message>
    <message>
        <source>No SoundFont is installed. Install the package timgm6mb-soundfont, or choose a SoundFont</source>
        <translation>No hay ningún SoundFont instalado. Instale el paquete timgm6mb-soundfont o elija un SoundFont</translation>
    </message>
    <message>
        <source>The SoundFont cannot be opened: %1</source>
        <translation>No se puede abrir el SoundFont: %1</translation>
    </message>
    <message>
        <source>This is not a SoundFont, or it is damaged</source>
        <translation>Esto no es un SoundFont, o está dañado</translation>
    </message>
    <message>
        <source>There is no sound to play</source>
        <translation>No hay ningún sonido que reproducir</translation>
    </message>
    <message>
        <source>No sound can be played: %1</source>
        <translation>No se puede reproducir ningún sonido: %1</translation>
    </message>
    <message>
        <source>Sound %1 is left out: %2</source>
        <translation>Se omite el sonido %1: %2</translation>
    </message>
    <message numerus="yes">
        <source>The sound passes the limit of %n minute(s) for a WAV file</source>
        <translation>
            <numerusform>El sonido supera el límite de %n minuto de un archivo WAV</numerusform>
            <numerusform>El sonido supera el límite de %n minutos de un archivo WAV</numerusform>
        </translation>
    </message>
    <message>
        <source>FluidSynth cannot be loaded: %1</source>
        <translation>No se puede cargar FluidSynth: %1</translation>
    </message>
</context>
<context>
    <name>BatchSendPrompts</name>
    <message>
        <source>This List Was Used Before</source>
        <translation>Esta lista ya se ha usado</translation>
    </message>
    <message>
        <source>Send the &amp;Rest…</source>
        <translation>Enviar el &amp;resto…</translation>
    </message>
    <message>
        <source>&amp;Send Anyway…</source>
        <translation>&amp;Enviar de todos modos…</translation>
    </message>
    <message>
        <source>Start &amp;Over…</source>
        <translation>Empezar de &amp;nuevo…</translation>
    </message>
</context>
<context>
    <name>Bench</name>
    <message>
        <source>duplicate</source>
        <translation>duplicado</translation>
    </message>
    <message>
        <source>repeat</source>
        <translation>repetición</translation>
    </message>
    <message>
        <source>other message</source>
        <translation>otro mensaje</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>ilegible</translation>
    </message>
    <message>
        <source>Cell Broadcast page</source>
        <translation>Página de Cell Broadcast</translation>
    </message>
    <message>
        <source>USSD string in %1</source>
        <translation>Cadena USSD en %1</translation>
    </message>
    <message>
        <source>%1 with an SMSC prefix</source>
        <translation>%1 con prefijo SMSC</translation>
    </message>
    <message>
        <source>%1 without an SMSC prefix</source>
        <translation>%1 sin prefijo SMSC</translation>
    </message>
    <message>
        <source>PDU %1: %2</source>
        <translation>PDU %1: %2</translation>
    </message>
    <message>
        <source>USSD string</source>
        <translation>Cadena USSD</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Segment %1 of %2</source>
        <translation>Segmento %1 de %2</translation>
    </message>
    <message>
        <source>SMPP with %1</source>
        <translation>SMPP con %1</translation>
    </message>
</context>
<context>
    <name>Card</name>
    <message>
        <source>The time zone “%1” is unknown. Its times are sent as they are, without a zone.</source>
        <translation>No se conoce la zona horaria «%1». Sus horas se envían tal cual, sin zona.</translation>
    </message>
    <message>
        <source>Left out the repeat rule “%1”: it is faulty, or vCalendar 1.0 has no equivalent.</source>
        <translation>Se omitió la regla de repetición «%1»: es defectuosa o no tiene equivalente en vCalendar 1.0.</translation>
    </message>
    <message>
        <source>The repeat rule “%1” is not understood. It is kept as it is.</source>
        <translation>No se entiende la regla de repetición «%1». Se conserva tal cual.</translation>
    </message>
    <message>
        <source>The entry repeats in UTC, so its local time shifts when the clocks change in %1.</source>
        <translation>La entrada se repite en UTC, así que su hora local se desplaza con el cambio de hora en %1.</translation>
    </message>
    <message>
        <source>In UTC the entry would repeat on other days, so it keeps the local time of %1. A handset in another zone may not adjust it.</source>
        <translation>En UTC la entrada se repetiría en otros días, así que conserva la hora local de %1. Puede que un teléfono de otra zona no la ajuste.</translation>
    </message>
    <message>
        <source>This changed occurrence of a repeating entry becomes an entry of its own.</source>
        <translation>Esta repetición modificada de una entrada periódica pasa a ser una entrada aparte.</translation>
    </message>
    <message>
        <source>“%2” in %1 is not a duration. Write it like PT1H30M.</source>
        <translation>«%2» en %1 no es una duración. Escríbala como PT1H30M.</translation>
    </message>
    <message>
        <source>Left out the birthday “%1”: vCard 2.1 needs a year, a month and a day.</source>
        <translation>Se omitió el cumpleaños «%1»: vCard 2.1 necesita año, mes y día.</translation>
    </message>
    <message>
        <source>Expected a property such as “NAME:value”, but found “%1”.</source>
        <translation>Se esperaba una propiedad como «NOMBRE:valor», pero se encontró «%1».</translation>
    </message>
    <message>
        <source>%1 has no colon between its parameters and its value.</source>
        <translation>A %1 le faltan los dos puntos entre sus parámetros y su valor.</translation>
    </message>
    <message>
        <source>There are more properties, parameters and values than the limit of %1.</source>
        <translation>Las propiedades, los parámetros y los valores superan el límite de %1.</translation>
    </message>
    <message>
        <source>The calendar holds no event and no to-do.</source>
        <translation>El calendario no contiene eventos ni tareas.</translation>
    </message>
    <message>
        <source>Left out “%1:%2”, which has no equivalent in iCalendar.</source>
        <translation>Se omitió «%1:%2», que no tiene equivalente en iCalendar.</translation>
    </message>
    <message>
        <source>A repeating entry keeps its local time. Its offset from UTC, %1, is left out.</source>
        <translation>Una entrada periódica conserva su hora local. Se omite su diferencia con UTC, %1.</translation>
    </message>
    <message>
        <source>%1 holds octets that cannot be read as %2. They are replaced by “�”.</source>
        <translation>%1 contiene octetos que no se pueden leer como %2. Se reemplazan por «�».</translation>
    </message>
    <message>
        <source>Text that is not UTF-8 was read as Windows-1252.</source>
        <translation>El texto que no es UTF-8 se leyó como Windows-1252.</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Se repite</translation>
    </message>
    <message>
        <source>“%2” in %1 is not a date and time. Write it like 20301231T235900.</source>
        <translation>«%2» en %1 no es una fecha y hora. Escríbala como 20301231T235900.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n photo(s).</source>
        <translation>
            <numerusform>Se omitió %n foto.</numerusform>
            <numerusform>Se omitieron %n fotos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Left out attached or linked files: %1.</source>
        <translation>Se omitieron los archivos adjuntos o enlazados: %1.</translation>
    </message>
    <message>
        <source>Left out what a handset&apos;s card has no place for: %1.</source>
        <translation>Se omitió lo que no tiene cabida en la tarjeta de un teléfono: %1.</translation>
    </message>
    <message>
        <source>Kept the values, but left out these details of them: %1.</source>
        <translation>Se conservaron los valores, pero se omitieron estos detalles: %1.</translation>
    </message>
    <message>
        <source>Left out the extensions of other programs: %1.</source>
        <translation>Se omitieron las extensiones de otros programas: %1.</translation>
    </message>
    <message>
        <source>Left out the internal fields of the program that wrote it: %1.</source>
        <translation>Se omitieron los datos internos del programa que la escribió: %1.</translation>
    </message>
    <message>
        <source>Expected BEGIN:VCARD or BEGIN:VCALENDAR.</source>
        <translation>Se esperaba BEGIN:VCARD o BEGIN:VCALENDAR.</translation>
    </message>
    <message>
        <source>BEGIN:%1 has no END:%1. The text may have been cut short.</source>
        <translation>BEGIN:%1 no tiene END:%1. Puede que el texto esté truncado.</translation>
    </message>
    <message>
        <source>Expected END:%1, to close the BEGIN on line %2.</source>
        <translation>Se esperaba END:%1 para cerrar el BEGIN de la línea %2.</translation>
    </message>
    <message>
        <source>Components are nested deeper than the limit of %1 levels.</source>
        <translation>El anidamiento de componentes supera el límite de %1 niveles.</translation>
    </message>
    <message>
        <source>Daily</source>
        <translation>Cada día</translation>
    </message>
    <message numerus="yes">
        <source>Every %n day(s)</source>
        <translation>
            <numerusform>Cada %n día</numerusform>
            <numerusform>Cada %n días</numerusform>
        </translation>
    </message>
    <message>
        <source>Weekly</source>
        <translation>Cada semana</translation>
    </message>
    <message numerus="yes">
        <source>Every %n week(s)</source>
        <translation>
            <numerusform>Cada %n semana</numerusform>
            <numerusform>Cada %n semanas</numerusform>
        </translation>
    </message>
    <message>
        <source>Monthly</source>
        <translation>Cada mes</translation>
    </message>
    <message numerus="yes">
        <source>Every %n month(s)</source>
        <translation>
            <numerusform>Cada %n mes</numerusform>
            <numerusform>Cada %n meses</numerusform>
        </translation>
    </message>
    <message>
        <source>Yearly</source>
        <translation>Cada año</translation>
    </message>
    <message numerus="yes">
        <source>Every %n year(s)</source>
        <translation>
            <numerusform>Cada %n año</numerusform>
            <numerusform>Cada %n años</numerusform>
        </translation>
    </message>
    <message>
        <source>This %1 cannot be saved as .%2. Contacts go in .vcf, calendar entries in .vcs or .ics.</source>
        <translation>Este objeto (%1) no se puede guardar como .%2. Los contactos van en .vcf; las entradas de calendario, en .vcs o .ics.</translation>
    </message>
    <message>
        <source>The card is faulty, and is saved as it is. %1</source>
        <translation>La tarjeta es defectuosa y se guarda tal cual. %1</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>ddd d MMM yyyy</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>hasta el %1</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>Vence el %1</translation>
    </message>
    <message>
        <source>Contact card</source>
        <translation>Tarjeta de contacto</translation>
    </message>
    <message>
        <source>Calendar entry</source>
        <translation>Entrada de calendario</translation>
    </message>
    <message numerus="yes">
        <source>Unreadable, %n octet(s)</source>
        <translation>
            <numerusform>Ilegible, %n octeto</numerusform>
            <numerusform>Ilegible, %n octetos</numerusform>
        </translation>
    </message>
    <message>
        <source>No name</source>
        <translation>Sin nombre</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>To-do</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>Kept, and shown only in the text: %1</source>
        <translation>Se conserva, pero solo se ve en el texto: %1</translation>
    </message>
    <message numerus="yes">
        <source>The text holds %n entries. The form shows the first, and a handset may read no more.</source>
        <translation>
            <numerusform>El texto contiene %n entrada. El formulario muestra la primera, y puede que un teléfono no lea más.</numerusform>
            <numerusform>El texto contiene %n entradas. El formulario muestra la primera, y puede que un teléfono no lea más.</numerusform>
        </translation>
    </message>
    <message>
        <source>The event ends before it starts.</source>
        <translation>El evento termina antes de empezar.</translation>
    </message>
    <message>
        <source>The entry is kept without this value. %1</source>
        <translation>La entrada se conserva sin este valor. %1</translation>
    </message>
    <message>
        <source>This line is left out. %1</source>
        <translation>Se omite esta línea. %1</translation>
    </message>
    <message>
        <source>The text up to the next card is left out. %1</source>
        <translation>Se omite el texto hasta la tarjeta siguiente. %1</translation>
    </message>
    <message>
        <source>The text before the error is kept. %1</source>
        <translation>Se conserva lo anterior. %1</translation>
    </message>
    <message>
        <source>The part that could be read is kept. %1</source>
        <translation>Se conserva lo que hay. %1</translation>
    </message>
</context>
<context>
    <name>CardEntryDialog</name>
    <message>
        <source>Choose Entries</source>
        <translation>Elegir entradas</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entradas</translation>
    </message>
    <message numerus="yes">
        <source>Tick the entries to insert. The file holds %Ln.</source>
        <translation>
            <numerusform>Marque las entradas que desee insertar. El archivo contiene %Ln.</numerusform>
            <numerusform>Marque las entradas que desee insertar. El archivo contiene %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick &amp;All</source>
        <translation>Marcar &amp;todas</translation>
    </message>
    <message>
        <source>Tick &amp;None</source>
        <translation>&amp;Desmarcar todas</translation>
    </message>
    <message>
        <source>Of the entries that the search shows</source>
        <translation>De las entradas que muestra la búsqueda</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Insertar</translation>
    </message>
    <message numerus="yes">
        <source>%Ln ticked</source>
        <translation>
            <numerusform>%Ln marcada</numerusform>
            <numerusform>%Ln marcadas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln found</source>
        <translation>
            <numerusform>%Ln encontrada</numerusform>
            <numerusform>%Ln encontradas</numerusform>
        </translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
</context>
<context>
    <name>Check</name>
    <message>
        <source>Unused bits in “%1” are set; they shall be 0.</source>
        <translation>Hay bits sin uso activados en «%1»; deben ser 0.</translation>
    </message>
    <message>
        <source>The bits that fill up “%1” are not 0.</source>
        <translation>Los bits que rellenan «%1» no son 0.</translation>
    </message>
    <message>
        <source>The octets of a filler shall be 0.</source>
        <translation>Los octetos de un relleno deben ser 0.</translation>
    </message>
    <message>
        <source>“%1” of a time has a digit above 9, which a handset takes as 0.</source>
        <translation>El campo «%1» de una hora tiene un dígito mayor que 9, que el teléfono toma como 0.</translation>
    </message>
    <message>
        <source>The coding scheme, hex %1, is reserved; a handset takes it as the default alphabet.</source>
        <translation>El esquema de codificación, hex %1, está reservado; el teléfono lo toma como el alfabeto predeterminado.</translation>
    </message>
    <message>
        <source>The alignment changes within a line; a handset keeps that of the line&apos;s start.</source>
        <translation>La alineación cambia dentro de una línea; el teléfono mantiene la del inicio de la línea.</translation>
    </message>
    <message>
        <source>The type of address, hex %1, has a reserved type of number or numbering plan.</source>
        <translation>El tipo de dirección, hex %1, tiene un tipo de número o un plan de numeración reservado.</translation>
    </message>
    <message>
        <source>The numbering plan of an alphanumeric address shall be 0, and is %1.</source>
        <translation>El plan de numeración de una dirección alfanumérica debe ser 0, y es %1.</translation>
    </message>
    <message>
        <source>A service centre&apos;s number shall be of the telephone plan, 1, and is of plan %1.</source>
        <translation>El número de un centro de servicio debe ser del plan telefónico, 1, y es del plan %1.</translation>
    </message>
    <message>
        <source>The protocol identifier, hex %1, is reserved or obsolete; a handset takes it as 0.</source>
        <translation>El identificador de protocolo, hex %1, está reservado u obsoleto; el teléfono lo toma como 0.</translation>
    </message>
    <message>
        <source>A handset cannot send a device trigger; the service centre discards it.</source>
        <translation>Un teléfono no puede enviar una activación de dispositivo; el centro de servicio la descarta.</translation>
    </message>
    <message>
        <source>A message for the SIM shall be of class 2; this one is handled as any other.</source>
        <translation>Un mensaje para la SIM debe ser de clase 2; este se trata como cualquier otro.</translation>
    </message>
    <message>
        <source>A de-personalisation message shall have the coding scheme hex 11.</source>
        <translation>Un mensaje de despersonalización debe tener el esquema de codificación hex 11.</translation>
    </message>
    <message>
        <source>A validity period of 0 seconds is reserved.</source>
        <translation>Un periodo de validez de 0 segundos está reservado.</translation>
    </message>
    <message>
        <source>The status, hex %1, is reserved; a handset takes it as “service rejected”.</source>
        <translation>El estado, hex %1, está reservado; el teléfono lo toma como «servicio rechazado».</translation>
    </message>
    <message>
        <source>The failure cause, hex %1, is reserved.</source>
        <translation>La causa del fallo, hex %1, está reservada.</translation>
    </message>
    <message>
        <source>The command type, hex %1, is reserved; the service centre refuses it.</source>
        <translation>El tipo de comando, hex %1, está reservado; el centro de servicio lo rechaza.</translation>
    </message>
    <message>
        <source>TP-SRR is 1 for an enquiry, and 0 for the other three commands.</source>
        <translation>TP-SRR es 1 en una consulta y 0 en los otros tres comandos.</translation>
    </message>
    <message>
        <source>A command that acts on a message shall give that message&apos;s whole address.</source>
        <translation>Un comando que actúa sobre un mensaje debe indicar la dirección completa de ese mensaje.</translation>
    </message>
    <message>
        <source>TP-UDHI announces a header, but there is no user data to hold one.</source>
        <translation>TP-UDHI anuncia una cabecera, pero no hay datos de usuario que la contengan.</translation>
    </message>
    <message>
        <source>The element identifier, hex %1, is reserved; a handset skips the element.</source>
        <translation>El identificador de elemento, hex %1, está reservado; el teléfono se salta el elemento.</translation>
    </message>
    <message>
        <source>“%1” is not repeatable, but another of its kind follows; a handset uses only the last.</source>
        <translation>«%1» no es repetible, pero le sigue otro del mismo tipo; el teléfono solo usa el último.</translation>
    </message>
    <message>
        <source>The 8-bit port %1 is reserved; those from 240 on are free.</source>
        <translation>El puerto de 8 bits %1 está reservado; son libres del 240 en adelante.</translation>
    </message>
    <message>
        <source>Port %1 is reserved for 3GPP.</source>
        <translation>El puerto %1 está reservado para 3GPP.</translation>
    </message>
    <message>
        <source>The extended kind of waiting message, %1, is reserved.</source>
        <translation>El tipo extendido de mensaje en espera, %1, está reservado.</translation>
    </message>
    <message>
        <source>The element selects status reports, but has no effect without TP-SRR.</source>
        <translation>El elemento selecciona informes de estado, pero no tiene efecto sin TP-SRR.</translation>
    </message>
    <message>
        <source>Only a status report can mark elements as the original sender&apos;s or receiver&apos;s.</source>
        <translation>Solo un informe de estado puede marcar elementos como del remitente o del receptor original.</translation>
    </message>
    <message>
        <source>A national table is named, but the text is not in 7 bits; a handset ignores it.</source>
        <translation>Se indica una tabla nacional, pero el texto no es de 7 bits; el teléfono la ignora.</translation>
    </message>
    <message>
        <source>A user-defined sound has %1 octets; it shall have at most 128.</source>
        <translation>Un sonido definido por el usuario tiene %1 octetos; debe tener 128 como máximo.</translation>
    </message>
    <message>
        <source>A user prompt shall stand right before its objects, but “%1” follows it.</source>
        <translation>Un aviso al usuario debe ir justo antes de sus objetos, pero le sigue «%1».</translation>
    </message>
    <message>
        <source>A distribution indicator shall precede the user prompt of its objects.</source>
        <translation>Un indicador de distribución debe preceder al aviso al usuario de sus objetos.</translation>
    </message>
    <message>
        <source>The e-mail header claims the length %1, and this segment&apos;s text has %2.</source>
        <translation>La cabecera de correo declara la longitud %1, y el texto de este segmento tiene %2.</translation>
    </message>
    <message>
        <source>The fields of an e-mail header shall be separated by a line feed alone.</source>
        <translation>Los campos de una cabecera de correo deben separarse solo con un salto de línea.</translation>
    </message>
    <message>
        <source>The voice mail element has an extension, which this release does not define.</source>
        <translation>El elemento de correo de voz tiene una extensión que esta versión de la norma no define.</translation>
    </message>
    <message>
        <source>%1 differs from that of part %2; it should be the same in all parts.</source>
        <translation>%1 no coincide con el valor de la parte %2; debería ser igual en todas las partes.</translation>
    </message>
    <message>
        <source>TP-MR is %1 as in part %2; it shall count up with each part.</source>
        <translation>TP-MR es %1, como en la parte %2; debe aumentar con cada parte.</translation>
    </message>
    <message>
        <source>The part ends in the middle of a character.</source>
        <translation>La parte termina en medio de un carácter.</translation>
    </message>
    <message>
        <source>“%1” is in part %2 but not in this one; it shall be in each.</source>
        <translation>«%1» está en la parte %2, pero no en esta; debe estar en todas.</translation>
    </message>
    <message>
        <source>The ports differ from those of part %1.</source>
        <translation>Los puertos no coinciden con los de la parte %1.</translation>
    </message>
    <message>
        <source>“%1” shall also be in the first part.</source>
        <translation>«%1» debe estar también en la primera parte.</translation>
    </message>
    <message>
        <source>“%1” shall be in the first part only.</source>
        <translation>«%1» debe estar solo en la primera parte.</translation>
    </message>
    <message>
        <source>Parts with an extended object shall be joined by a 16-bit reference.</source>
        <translation>Las partes con un objeto extendido deben unirse con una referencia de 16 bits.</translation>
    </message>
    <message>
        <source>Two extended objects have the reference %1; each shall have its own.</source>
        <translation>Dos objetos extendidos tienen la referencia %1; cada uno debe tener la suya.</translation>
    </message>
    <message numerus="yes">
        <source>The distribution indicator counts %n element(s), but is followed by %1.</source>
        <translation>
            <numerusform>El indicador de distribución cuenta %n elemento, pero va seguido de %1.</numerusform>
            <numerusform>El indicador de distribución cuenta %n elementos, pero va seguido de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>A slice of the compressed stream has the length %1; the standard gives 3 to 63.</source>
        <translation>Un tramo del flujo comprimido tiene la longitud %1; la norma indica de 3 a 63.</translation>
    </message>
    <message numerus="yes">
        <source>Uncompressed, the extended objects fill %n segment(s); a receiver need only take 8.</source>
        <translation>
            <numerusform>Sin comprimir, los objetos extendidos llenan %n segmento; un receptor solo tiene que aceptar 8.</numerusform>
            <numerusform>Sin comprimir, los objetos extendidos llenan %n segmentos; un receptor solo tiene que aceptar 8.</numerusform>
        </translation>
    </message>
    <message>
        <source>This drawing holds a MIDI file. Early versions of Release 5 gave MIDI the format 0B.</source>
        <translation>Este dibujo contiene un archivo MIDI. Las primeras versiones de la Release 5 daban a MIDI el formato 0B.</translation>
    </message>
    <message>
        <source>The e-mail header goes on here, though the body began in an earlier part.</source>
        <translation>La cabecera del correo continúa aquí, aunque el cuerpo empezó en una parte anterior.</translation>
    </message>
    <message>
        <source>A field of the e-mail header is folded over several lines; it shall be unfolded.</source>
        <translation>Un campo de la cabecera del correo está plegado en varias líneas; debe ir en una sola.</translation>
    </message>
    <message>
        <source>A line of the e-mail header does not start with a name and a colon.</source>
        <translation>Una línea de la cabecera del correo no empieza con un nombre y dos puntos.</translation>
    </message>
    <message>
        <source>A command without an address shall have the type of address 0.</source>
        <translation>Un comando sin dirección debe tener el tipo de dirección 0.</translation>
    </message>
    <message>
        <source>An SMS-DELIVER with a data request shall be marked for automatic deletion.</source>
        <translation>Un SMS-DELIVER con una solicitud de datos debe estar marcado para el borrado automático.</translation>
    </message>
    <message>
        <source>The notification lists %1 voice messages; it shall list at most 15.</source>
        <translation>La notificación enumera %1 mensajes de voz; debe enumerar 15 como máximo.</translation>
    </message>
    <message>
        <source>This may be a data request: early versions of Release 5 gave it the identifier hex 18.</source>
        <translation>Puede ser una solicitud de datos: las primeras versiones de la Release 5 le daban el identificador hex 18.</translation>
    </message>
    <message>
        <source>The part ends in the middle of an escape pair or a UCS-2 character, which shall not be split.</source>
        <translation>La parte termina en medio de un par de escape o de un carácter UCS-2, que no debe dividirse.</translation>
    </message>
</context>
<context>
    <name>Coding</name>
    <message>
        <source>That coding was asked for.</source>
        <translation>Es la codificación solicitada.</translation>
    </message>
    <message>
        <source>That makes the message shorter than basic EMS would, and sets its pace to %1 ms a frame.</source>
        <translation>Así el mensaje es más corto que en EMS básico, y su ritmo queda en %1 ms por fotograma.</translation>
    </message>
    <message>
        <source>That makes the message shorter than basic EMS would.</source>
        <translation>Así el mensaje es más corto que en EMS básico.</translation>
    </message>
    <message>
        <source>None of the %1 known handsets shows it.</source>
        <translation>Ninguno de los %1 teléfonos conocidos lo muestra.</translation>
    </message>
    <message numerus="yes">
        <source>%n of the %1 known handsets show it.</source>
        <translation>
            <numerusform>%n de los %1 teléfonos conocidos lo muestra.</numerusform>
            <numerusform>%n de los %1 teléfonos conocidos lo muestran.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent as text, with a hyperlink element of %n octet(s). %1</source>
        <translation>
            <numerusform>Se envía como texto, con un elemento de hipervínculo de %n octeto. %1</numerusform>
            <numerusform>Se envía como texto, con un elemento de hipervínculo de %n octetos. %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent in one element: %1, %n octet(s). %2</source>
        <translation>
            <numerusform>Se envía en un elemento: %1, %n octeto. %2</numerusform>
            <numerusform>Se envía en un elemento: %1, %n octetos. %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent in basic EMS: %1, %n octet(s). %2</source>
        <translation>
            <numerusform>Se envía en EMS básico: %1, %n octeto. %2</numerusform>
            <numerusform>Se envía en EMS básico: %1, %n octetos. %2</numerusform>
        </translation>
    </message>
    <message>
        <source>That makes the message shorter.</source>
        <translation>Así el mensaje es más corto.</translation>
    </message>
    <message numerus="yes">
        <source>Sent as an extended object of %n octet(s), then compressed. %1 %2</source>
        <translation>
            <numerusform>Se envía como objeto extendido de %n octeto, y se comprime. %1 %2</numerusform>
            <numerusform>Se envía como objeto extendido de %n octetos, y se comprime. %1 %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent as an extended object of %n octet(s). %1 %2</source>
        <translation>
            <numerusform>Se envía como objeto extendido de %n octeto. %1 %2</numerusform>
            <numerusform>Se envía como objeto extendido de %n octetos. %1 %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Sent as a reuse of the same extended object earlier in the message. %1</source>
        <translation>Se envía como reutilización del mismo objeto extendido, que aparece antes en el mensaje. %1</translation>
    </message>
</context>
<context>
    <name>Command</name>
    <message numerus="yes">
        <source>cost: %1: %n octet(s)</source>
        <translation>
            <numerusform>coste: %1: %n octeto</numerusform>
            <numerusform>coste: %1: %n octetos</numerusform>
        </translation>
    </message>
    <message>
        <source>Turn a document or a text into PDUs.</source>
        <translation>Convertir un documento o un texto en PDU.</translation>
    </message>
    <message>
        <source>Turn PDUs into documents, one line for each message.</source>
        <translation>Convertir PDU en documentos, uno por línea.</translation>
    </message>
    <message>
        <source>List the fields of each PDU, down to the bit.</source>
        <translation>Identificar cada bit de las PDU.</translation>
    </message>
    <message>
        <source>Check messages against the standard, and advise on their cost.</source>
        <translation>Señalar cada desviación de la norma y aconsejar sobre el coste.</translation>
    </message>
    <message>
        <source>Convert one object between file formats.</source>
        <translation>Convertir un objeto de un formato de archivo a otro.</translation>
    </message>
    <message>
        <source>Simulate the delivery from sender to receiver, one line for each step.</source>
        <translation>Simular el recorrido del remitente al receptor, un paso por línea.</translation>
    </message>
    <message>
        <source>List the targets and the models of handset.</source>
        <translation>Listar los perfiles de destino y los modelos de teléfono.</translation>
    </message>
    <message>
        <source>Compare two messages: where they are cut, and which fields differ.</source>
        <translation>Decir adónde se movieron los cortes de dos mensajes y qué campos difieren.</translation>
    </message>
    <message>
        <source>Derive the best message for a handset and a number of segments.</source>
        <translation>Derivar el mejor mensaje para un teléfono y un número de segmentos.</translation>
    </message>
    <message>
        <source>Make a message for each row of a spreadsheet, to export or send.</source>
        <translation>Crear un mensaje por cada fila de una hoja de cálculo, para exportarlo o enviarlo.</translation>
    </message>
    <message>
        <source>Save a message as it looks (.png, .gif) or sounds (.wav), or a report or proof (.html, .pdf).</source>
        <translation>Guardar un mensaje tal como se ve (.png, .gif) o suena (.wav), o un informe o una prueba (.html, .pdf).</translation>
    </message>
    <message>
        <source>Send a document or a text through an AT modem or over SMPP.</source>
        <translation>Enviar un documento o un texto por un módem AT o por SMPP.</translation>
    </message>
    <message>
        <source>Act as an SMPP service centre, and print a document for each message.</source>
        <translation>Actuar como centro de servicio SMPP y mostrar un documento por mensaje.</translation>
    </message>
    <message>
        <source>Write a folder of messages for testing a gateway or handset.</source>
        <translation>Escribir una carpeta de mensajes para probar una pasarela o un teléfono.</translation>
    </message>
    <message numerus="yes">
        <source>%n step(s) checked: the lesson works.</source>
        <translation>
            <numerusform>%n paso comprobado: la lección funciona.</numerusform>
            <numerusform>%n pasos comprobados: la lección funciona.</numerusform>
        </translation>
    </message>
    <message>
        <source>Check a lesson, or make its worksheet.</source>
        <translation>Comprobar una lección o crear su hoja de ejercicios.</translation>
    </message>
</context>
<context>
    <name>Compare</name>
    <message>
        <source>the same</source>
        <translation>igual</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>distinto</translation>
    </message>
    <message>
        <source>only in A</source>
        <translation>solo en A</translation>
    </message>
    <message>
        <source>only in B</source>
        <translation>solo en B</translation>
    </message>
    <message>
        <source>at the end of the message</source>
        <translation>al final del mensaje</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s) into the %1</source>
        <translation>
            <numerusform>a %n octeto del inicio del objeto «%1»</numerusform>
            <numerusform>a %n octetos del inicio del objeto «%1»</numerusform>
        </translation>
    </message>
    <message>
        <source>after the %1</source>
        <translation>tras el objeto «%1»</translation>
    </message>
    <message>
        <source>after “…%1”</source>
        <translation>tras «…%1»</translation>
    </message>
    <message>
        <source>Both end here.</source>
        <translation>Ambos terminan aquí.</translation>
    </message>
    <message>
        <source>A cuts %1, and B %2.</source>
        <translation>A corta %1, y B %2.</translation>
    </message>
    <message>
        <source>Both cut %1.</source>
        <translation>Ambos cortan %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) earlier: %1</source>
        <translation>
            <numerusform>%n carácter antes: %1</numerusform>
            <numerusform>%n caracteres antes: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) later: %1</source>
        <translation>
            <numerusform>%n carácter después: %1</numerusform>
            <numerusform>%n caracteres después: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Only A has this segment.</source>
        <translation>Solo A tiene este segmento.</translation>
    </message>
    <message>
        <source>Only B has this segment.</source>
        <translation>Solo B tiene este segmento.</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n octeto</numerusform>
            <numerusform>%n octetos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Composer</name>
    <message>
        <source>There is no translation into “%1”; try en, de, es or fr.</source>
        <translation>No hay traducción a «%1»; pruebe con en, de, es o fr.</translation>
    </message>
    <message>
        <source>Use this language, such as de.</source>
        <translation>Usar este idioma; por ejemplo, de.</translation>
    </message>
    <message>
        <source>Write a rich SMS, and see the PDUs that carry it.</source>
        <translation>Escriba un SMS enriquecido y vea las PDU que lo transportan.</translation>
    </message>
    <message>
        <source>A document or a file of PDUs.</source>
        <translation>Un documento o un archivo de PDU.</translation>
    </message>
</context>
<context>
    <name>Cost</name>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Estilos</translation>
    </message>
    <message>
        <source>Headers</source>
        <translation>Cabeceras</translation>
    </message>
</context>
<context>
    <name>Counter</name>
    <message>
        <source>USSD string</source>
        <translation>Cadena USSD</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n página</numerusform>
            <numerusform>%n páginas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n page(s)</source>
        <translation>
            <numerusform>%1 de %n página</numerusform>
            <numerusform>%1 de %n páginas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s)</source>
        <translation>
            <numerusform>%n segmento</numerusform>
            <numerusform>%n segmentos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n segment(s)</source>
        <translation>
            <numerusform>%1 de %n segmento</numerusform>
            <numerusform>%1 de %n segmentos</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot be sent</source>
        <translation>No se puede enviar</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) left</source>
        <translation>
            <numerusform>queda %n carácter</numerusform>
            <numerusform>quedan %n caracteres</numerusform>
        </translation>
    </message>
    <message>
        <source>edited by hand</source>
        <translation>editado a mano</translation>
    </message>
    <message>
        <source>shown as received</source>
        <translation>tal como se recibió</translation>
    </message>
    <message numerus="yes">
        <source>%1 of at most %n segment(s)</source>
        <translation>
            <numerusform>%1 de un máximo de %n segmento</numerusform>
            <numerusform>%1 de un máximo de %n segmentos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Cut</name>
    <message numerus="yes">
        <source>%n septet(s)</source>
        <translation>
            <numerusform>%n septeto</numerusform>
            <numerusform>%n septetos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n octeto</numerusform>
            <numerusform>%n octetos</numerusform>
        </translation>
    </message>
    <message>
        <source>The message ends here, with no room to spare.</source>
        <translation>El mensaje termina aquí, sin que sobre espacio.</translation>
    </message>
    <message numerus="yes">
        <source>The message ends here, with room for %n more character(s).</source>
        <translation>
            <numerusform>El mensaje termina aquí, con espacio para %n carácter más.</numerusform>
            <numerusform>El mensaje termina aquí, con espacio para %n caracteres más.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Full: the %1 goes on for %n more octet(s).</source>
        <translation>
            <numerusform>Lleno: el contenido (%1) continúa %n octeto más.</numerusform>
            <numerusform>Lleno: el contenido (%1) continúa %n octetos más.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %1 is kept for a later segment, which makes the message shorter; the room left is %n octet(s).</source>
        <translation>
            <numerusform>El contenido (%1) se deja para un segmento posterior, lo que acorta el mensaje; queda %n octeto libre.</numerusform>
            <numerusform>El contenido (%1) se deja para un segmento posterior, lo que acorta el mensaje; quedan %n octetos libres.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %1 cannot be split and needs %n octet(s); the room left is %2.</source>
        <translation>
            <numerusform>El contenido (%1) no se puede dividir y necesita %n octeto; espacio libre: %2.</numerusform>
            <numerusform>El contenido (%1) no se puede dividir y necesita %n octetos; espacio libre: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The start of the %1 needs %n octet(s); the room left is %2.</source>
        <translation>
            <numerusform>El inicio del contenido (%1) necesita %n octeto; espacio libre: %2.</numerusform>
            <numerusform>El inicio del contenido (%1) necesita %n octetos; espacio libre: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The next character, “%1”, takes %2 and cannot be split; the room left is %3.</source>
        <translation>El siguiente carácter, «%1», ocupa %2 y no se puede dividir; espacio libre: %3.</translation>
    </message>
    <message numerus="yes">
        <source>The next style needs %n header octet(s) and a character; the room left is %1.</source>
        <translation>
            <numerusform>El siguiente estilo necesita %n octeto de cabecera y un carácter; espacio libre: %1.</numerusform>
            <numerusform>El siguiente estilo necesita %n octetos de cabecera y un carácter; espacio libre: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n septet(s) of text</source>
        <translation>
            <numerusform>%n septeto de texto</numerusform>
            <numerusform>%n septetos de texto</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) of 16 bits</source>
        <translation>
            <numerusform>%n carácter de 16 bits</numerusform>
            <numerusform>%n caracteres de 16 bits</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s) of data</source>
        <translation>
            <numerusform>%n octeto de datos</numerusform>
            <numerusform>%n octetos de datos</numerusform>
        </translation>
    </message>
    <message>
        <source>Full: there is room for %1.</source>
        <translation>Lleno: hay espacio para %1.</translation>
    </message>
    <message numerus="yes">
        <source>Full: a header of %n octet(s) leaves room for %1.</source>
        <translation>
            <numerusform>Lleno: una cabecera de %n octeto deja espacio para %1.</numerusform>
            <numerusform>Lleno: una cabecera de %n octetos deja espacio para %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Full: the rest follows behind another text header.</source>
        <translation>Lleno: el resto sigue tras otra cabecera de texto.</translation>
    </message>
    <message>
        <source>Full: no further character fits.</source>
        <translation>Lleno: no cabe ningún carácter más.</translation>
    </message>
    <message numerus="yes">
        <source>The sender ended it here, with room for %n more character(s).</source>
        <translation>
            <numerusform>El remitente lo terminó aquí, con espacio para %n carácter más.</numerusform>
            <numerusform>El remitente lo terminó aquí, con espacio para %n caracteres más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Full: a “+” says that another message follows.</source>
        <translation>Lleno: un «+» indica que sigue otro mensaje.</translation>
    </message>
    <message numerus="yes">
        <source>A cut was asked for here; the room left is %n octet(s).</source>
        <translation>
            <numerusform>Aquí se pidió un corte; queda %n octeto.</numerusform>
            <numerusform>Aquí se pidió un corte; quedan %n octetos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The next word, “%1”, is kept whole; the room left is %2.</source>
        <translation>La palabra siguiente, «%1», queda entera; espacio libre: %2.</translation>
    </message>
</context>
<context>
    <name>DrawingEditor</name>
    <message>
        <source>Unedited, the drawing is sent as it came, with its faults. After an edit, only what shows here is sent.</source>
        <translation>Si no se edita, el dibujo se envía tal como llegó, con sus defectos. Tras editarlo, solo se envía lo que se ve aquí.</translation>
    </message>
    <message>
        <source>The file shows nothing that could be added.</source>
        <translation>El archivo no muestra nada que se pueda añadir.</translation>
    </message>
</context>
<context>
    <name>EditorMarks</name>
    <message>
        <source>“%1” (%2) costs two septets: an escape and its own.</source>
        <translation>«%1» (%2) cuesta dos septetos: un escape y el suyo.</translation>
    </message>
    <message>
        <source>“%1” (%2) is not in the GSM alphabet. It forces UCS-2, where a segment holds 70 characters, not 160.</source>
        <translation>«%1» (%2) no está en el alfabeto GSM. Obliga a usar UCS-2, con 70 caracteres por segmento en vez de 160.</translation>
    </message>
    <message>
        <source>“%1” (%2) is not in the GSM alphabet. It forces UCS-2, where each character takes 16 bits, not 7.</source>
        <translation>«%1» (%2) no está en el alfabeto GSM. Obliga a usar UCS-2, con 16 bits por carácter en vez de 7.</translation>
    </message>
</context>
<context>
    <name>Element</name>
    <message>
        <source>Concatenation</source>
        <translation>Concatenación</translation>
    </message>
    <message>
        <source>Message waiting</source>
        <translation>Mensaje en espera</translation>
    </message>
    <message>
        <source>Ports, 8-bit</source>
        <translation>Puertos, 8 bits</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Puertos</translation>
    </message>
    <message>
        <source>Service centre control</source>
        <translation>Control del centro de servicio</translation>
    </message>
    <message>
        <source>Source indicator</source>
        <translation>Indicador de origen</translation>
    </message>
    <message>
        <source>Concatenation, 16-bit</source>
        <translation>Concatenación, 16 bits</translation>
    </message>
    <message>
        <source>Wireless control message</source>
        <translation>Mensaje de control inalámbrico</translation>
    </message>
    <message>
        <source>Text formatting</source>
        <translation>Formato de texto</translation>
    </message>
    <message>
        <source>Predefined sound</source>
        <translation>Sonido predefinido</translation>
    </message>
    <message>
        <source>User-defined sound</source>
        <translation>Sonido definido por el usuario</translation>
    </message>
    <message>
        <source>Predefined animation</source>
        <translation>Animación predefinida</translation>
    </message>
    <message>
        <source>Large animation</source>
        <translation>Animación grande</translation>
    </message>
    <message>
        <source>Small animation</source>
        <translation>Animación pequeña</translation>
    </message>
    <message>
        <source>Large picture</source>
        <translation>Imagen grande</translation>
    </message>
    <message>
        <source>Small picture</source>
        <translation>Imagen pequeña</translation>
    </message>
    <message>
        <source>Variable picture</source>
        <translation>Imagen variable</translation>
    </message>
    <message>
        <source>User prompt indicator</source>
        <translation>Indicador de aviso al usuario</translation>
    </message>
    <message>
        <source>Extended object</source>
        <translation>Objeto extendido</translation>
    </message>
    <message>
        <source>Reused extended object</source>
        <translation>Objeto extendido reutilizado</translation>
    </message>
    <message>
        <source>Compression control</source>
        <translation>Control de compresión</translation>
    </message>
    <message>
        <source>Object distribution indicator</source>
        <translation>Indicador de distribución de objetos</translation>
    </message>
    <message>
        <source>Standard WVG object</source>
        <translation>Objeto WVG estándar</translation>
    </message>
    <message>
        <source>Character-size WVG object</source>
        <translation>Objeto WVG de tamaño carácter</translation>
    </message>
    <message>
        <source>Extended object data request</source>
        <translation>Solicitud de datos de objetos extendidos</translation>
    </message>
    <message>
        <source>E-mail header</source>
        <translation>Cabecera de correo</translation>
    </message>
    <message>
        <source>Hyperlink</source>
        <translation>Hipervínculo</translation>
    </message>
    <message>
        <source>Reply address</source>
        <translation>Dirección de respuesta</translation>
    </message>
    <message>
        <source>Enhanced voice mail</source>
        <translation>Correo de voz mejorado</translation>
    </message>
    <message>
        <source>National single shift</source>
        <translation>Cambio simple nacional</translation>
    </message>
    <message>
        <source>National locking shift</source>
        <translation>Cambio fijo nacional</translation>
    </message>
    <message>
        <source>Filler</source>
        <translation>Relleno</translation>
    </message>
    <message>
        <source>SIM toolkit security</source>
        <translation>Seguridad de SIM Toolkit</translation>
    </message>
    <message>
        <source>Element agreed between sender and receiver</source>
        <translation>Elemento propio de los extremos</translation>
    </message>
    <message>
        <source>Element specific to the service centre</source>
        <translation>Elemento propio del centro de servicio</translation>
    </message>
    <message>
        <source>Reserved element</source>
        <translation>Elemento reservado</translation>
    </message>
    <message>
        <source>Data formats</source>
        <translation>Formatos de datos</translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>Birthday card</source>
        <translation>Tarjeta de cumpleaños</translation>
    </message>
    <message>
        <source>A colour animation, a melody, styled text and a smiley in one message.</source>
        <translation>Una animación en color, una melodía, texto con estilos y un emoticono en un solo mensaje.</translation>
    </message>
    <message>
        <source>Every style</source>
        <translation>Todos los estilos</translation>
    </message>
    <message>
        <source>Bold, italic, underline, strikethrough, three sizes, alignment and all sixteen colours.</source>
        <translation>Negrita, cursiva, subrayado, tachado, tres tamaños, alineación y los dieciséis colores.</translation>
    </message>
    <message>
        <source>Postcard</source>
        <translation>Postal</translation>
    </message>
    <message>
        <source>A picture in 64 colours, which compression brings down to a few segments.</source>
        <translation>Una imagen de 64 colores, que la compresión reduce a unos pocos segmentos.</translation>
    </message>
    <message>
        <source>Moonrise</source>
        <translation>Sale la luna</translation>
    </message>
    <message>
        <source>A picture in four greys, at two bits a pixel.</source>
        <translation>Una imagen en cuatro grises, a dos bits por píxel.</translation>
    </message>
    <message>
        <source>Cat in black and white</source>
        <translation>Gato en blanco y negro</translation>
    </message>
    <message>
        <source>A picture of 32×32 pixels, the kind that basic EMS has an element for.</source>
        <translation>Una imagen de 32×32 píxeles, de las que tienen su propio elemento en EMS básico.</translation>
    </message>
    <message>
        <source>Heartbeat</source>
        <translation>Latido</translation>
    </message>
    <message>
        <source>The two animations of basic EMS: four frames of 16×16 pixels, and four of 8×8.</source>
        <translation>Las dos animaciones de EMS básico: cuatro fotogramas de 16×16 píxeles y cuatro de 8×8.</translation>
    </message>
    <message>
        <source>Aquarium</source>
        <translation>Acuario</translation>
    </message>
    <message>
        <source>A colour animation with its own number of frames and its own pace.</source>
        <translation>Una animación en color con su propio número de fotogramas y su propio ritmo.</translation>
    </message>
    <message>
        <source>All the smileys</source>
        <translation>Todos los emoticonos</translation>
    </message>
    <message>
        <source>The fifteen predefined animations. Only their numbers are sent.</source>
        <translation>Las quince animaciones predefinidas. Solo se envían sus números.</translation>
    </message>
    <message>
        <source>All the sounds</source>
        <translation>Todos los sonidos</translation>
    </message>
    <message>
        <source>The ten predefined sounds. Play the message to hear each in its place.</source>
        <translation>Los diez sonidos predefinidos. Reproduzca el mensaje para oír cada uno en su lugar.</translation>
    </message>
    <message>
        <source>Ringtone to keep</source>
        <translation>Tono para conservar</translation>
    </message>
    <message>
        <source>An iMelody with light and vibration. The handset offers to keep it, and may not forward it.</source>
        <translation>Una iMelody con luz y vibración. El teléfono ofrece conservarla y no puede reenviarla.</translation>
    </message>
    <message>
        <source>Little waltz</source>
        <translation>Pequeño vals</translation>
    </message>
    <message>
        <source>A polyphonic tune in SP-MIDI, which tells a small handset what to leave out.</source>
        <translation>Música polifónica en SP-MIDI, que indica a un teléfono modesto qué omitir.</translation>
    </message>
    <message>
        <source>Medal</source>
        <translation>Medalla</translation>
    </message>
    <message>
        <source>Five shapes make a vector drawing that fits one segment, with its text.</source>
        <translation>Cinco formas componen un dibujo vectorial que cabe en un segmento, con su texto.</translation>
    </message>
    <message>
        <source>Balloon</source>
        <translation>Globo</translation>
    </message>
    <message>
        <source>A vector drawing, which stays sharp at any size.</source>
        <translation>Un dibujo vectorial, que se ve nítido a cualquier tamaño.</translation>
    </message>
    <message>
        <source>Windmill</source>
        <translation>Molino de viento</translation>
    </message>
    <message>
        <source>A vector drawing whose sails turn and whose clouds drift.</source>
        <translation>Un dibujo vectorial en el que giran las aspas y pasan las nubes.</translation>
    </message>
    <message>
        <source>Handwriting</source>
        <translation>Escritura a mano</translation>
    </message>
    <message>
        <source>Character-size drawings, which take the size and colour of the text around them.</source>
        <translation>Dibujos de tamaño carácter, que toman el tamaño y el color del texto que los rodea.</translation>
    </message>
    <message>
        <source>Flower bed</source>
        <translation>Macizo de flores</translation>
    </message>
    <message>
        <source>Each picture is sent once, and then reused at a few octets a time.</source>
        <translation>Cada imagen se envía una sola vez y luego se reutiliza por unos pocos octetos.</translation>
    </message>
    <message>
        <source>Business card</source>
        <translation>Tarjeta de visita</translation>
    </message>
    <message>
        <source>A vCard for the receiver&apos;s phone book.</source>
        <translation>Una vCard para la agenda del receptor.</translation>
    </message>
    <message>
        <source>Invitation</source>
        <translation>Invitación</translation>
    </message>
    <message>
        <source>A vCalendar entry with a place, a time and an alarm.</source>
        <translation>Una entrada vCalendar con lugar, hora y recordatorio.</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Enlace</translation>
    </message>
    <message>
        <source>A hyperlink, whose title and address travel in the text.</source>
        <translation>Un hipervínculo, cuyo título y dirección viajan en el texto.</translation>
    </message>
    <message>
        <source>Hello, world</source>
        <translation>Hola, mundo</translation>
    </message>
    <message>
        <source>Other scripts and emoji need UCS-2, which holds 70 characters a segment.</source>
        <translation>Otras escrituras y los emojis necesitan UCS-2, que admite 70 caracteres por segmento.</translation>
    </message>
    <message>
        <source>Turkish in seven bits</source>
        <translation>Turco en siete bits</translation>
    </message>
    <message>
        <source>A national language table keeps in one segment what takes three in UCS-2.</source>
        <translation>Con una tabla nacional cabe en un segmento lo que en UCS-2 ocupa tres.</translation>
    </message>
    <message>
        <source>A long story</source>
        <translation>Una larga historia</translation>
    </message>
    <message>
        <source>Concatenated segments, with a style that runs on across the cuts.</source>
        <translation>Segmentos concatenados, con un estilo que continúa a través de los cortes.</translation>
    </message>
    <message>
        <source>Flash message</source>
        <translation>Mensaje flash</translation>
    </message>
    <message>
        <source>Class 0: shown at once, and not stored unasked.</source>
        <translation>Clase 0: se muestra al instante y solo se almacena si se pide.</translation>
    </message>
    <message>
        <source>Voicemail waiting</source>
        <translation>Correo de voz en espera</translation>
    </message>
    <message>
        <source>A message that lights the handset&apos;s indicator and gives a count.</source>
        <translation>Un mensaje que enciende el indicador del teléfono e indica una cantidad.</translation>
    </message>
    <message>
        <source>Incoming message</source>
        <translation>Mensaje entrante</translation>
    </message>
    <message>
        <source>An SMS-DELIVER as the receiver gets it, from a name and with a time stamp.</source>
        <translation>Un SMS-DELIVER tal como llega al receptor, con un nombre como remitente y con marca de tiempo.</translation>
    </message>
    <message>
        <source>Status report</source>
        <translation>Informe de estado</translation>
    </message>
    <message>
        <source>The service centre tells the sender that a message has arrived.</source>
        <translation>El centro de servicio avisa al remitente de que un mensaje ha llegado.</translation>
    </message>
    <message>
        <source>Data for a port</source>
        <translation>Datos para un puerto</translation>
    </message>
    <message>
        <source>Eight-bit data, addressed to an application and not to a reader.</source>
        <translation>Datos de ocho bits, dirigidos a una aplicación y no a un lector.</translation>
    </message>
    <message>
        <source>Nokia picture message</source>
        <translation>Mensaje con imagen Nokia</translation>
    </message>
    <message>
        <source>A picture of 72×28 pixels with its text, in Smart Messaging.</source>
        <translation>Una imagen de 72×28 píxeles con su texto, en Smart Messaging.</translation>
    </message>
    <message>
        <source>Nokia operator logo</source>
        <translation>Logotipo de operador Nokia</translation>
    </message>
    <message>
        <source>A logo of 72×14 pixels, which stands in for the name of a network.</source>
        <translation>Un logotipo de 72×14 píxeles, que sustituye al nombre de una red.</translation>
    </message>
    <message>
        <source>Nokia caller icon</source>
        <translation>Icono de llamada Nokia</translation>
    </message>
    <message>
        <source>An icon that shows when someone of a group calls.</source>
        <translation>Un icono que aparece cuando llama alguien de un grupo.</translation>
    </message>
    <message>
        <source>Nokia ringing tone</source>
        <translation>Tono de llamada Nokia</translation>
    </message>
    <message>
        <source>A tune in Nokia&apos;s bit-packed format, in one segment.</source>
        <translation>Una melodía en el formato de bits empaquetados de Nokia, en un segmento.</translation>
    </message>
    <message>
        <source>Nokia profile</source>
        <translation>Perfil Nokia</translation>
    </message>
    <message>
        <source>A name, a ringing tone and a screen saver, sent together.</source>
        <translation>Un nombre, un tono de llamada y un protector de pantalla, enviados juntos.</translation>
    </message>
    <message>
        <source>Nokia business card</source>
        <translation>Tarjeta de visita Nokia</translation>
    </message>
    <message>
        <source>A vCard, sent as text to the port of the phone book.</source>
        <translation>Una vCard, enviada como texto al puerto de la agenda.</translation>
    </message>
    <message>
        <source>Nokia calendar entry</source>
        <translation>Entrada de calendario Nokia</translation>
    </message>
    <message>
        <source>A vCalendar entry, sent as text to the port of the calendar.</source>
        <translation>Una entrada vCalendar, enviada como texto al puerto del calendario.</translation>
    </message>
    <message>
        <source>Nokia e-mail notification</source>
        <translation>Notificación de correo Nokia</translation>
    </message>
    <message>
        <source>Tells how much mail is waiting, and from whom.</source>
        <translation>Indica cuánto correo hay en espera y de quién.</translation>
    </message>
    <message>
        <source>Nokia Internet settings</source>
        <translation>Ajustes de Internet Nokia</translation>
    </message>
    <message>
        <source>An access point and a mailbox, as lines of keys and values.</source>
        <translation>Un punto de acceso y un buzón, como líneas de claves y valores.</translation>
    </message>
    <message>
        <source>Cell Broadcast</source>
        <translation>Cell Broadcast</translation>
    </message>
    <message>
        <source>A warning in two pages, for every handset that listens to its channel.</source>
        <translation>Un aviso de dos páginas, para cada teléfono que escuche su canal.</translation>
    </message>
    <message>
        <source>USSD menu</source>
        <translation>Menú USSD</translation>
    </message>
    <message>
        <source>The network&apos;s answer to a code such as *100#: one bare string, with no header.</source>
        <translation>La respuesta de la red a un código como *100#: una simple cadena, sin cabecera.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sonidos</translation>
    </message>
    <message>
        <source>Drawings</source>
        <translation>Dibujos</translation>
    </message>
    <message>
        <source>Cards and links</source>
        <translation>Tarjetas y enlaces</translation>
    </message>
    <message>
        <source>Kinds of message</source>
        <translation>Tipos de mensaje</translation>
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
        <translation>Escriba un número entero, como 42, o 0x2A en hexadecimal.</translation>
    </message>
    <message>
        <source>The answer is more than %1.</source>
        <translation>La respuesta es mayor que %1.</translation>
    </message>
    <message>
        <source>The answer is less than %1.</source>
        <translation>La respuesta es menor que %1.</translation>
    </message>
    <message>
        <source>Choose an answer first.</source>
        <translation>Elija primero una respuesta.</translation>
    </message>
    <message>
        <source>Try another answer.</source>
        <translation>Pruebe otra respuesta.</translation>
    </message>
    <message>
        <source>Click a field or an octet first.</source>
        <translation>Haga clic primero en un campo o en un octeto.</translation>
    </message>
    <message>
        <source>It is within your selection. Select less.</source>
        <translation>Está dentro de su selección. Seleccione menos.</translation>
    </message>
    <message>
        <source>Look in another segment.</source>
        <translation>Busque en otro segmento.</translation>
    </message>
    <message>
        <source>You have selected “%1”.</source>
        <translation>Ha seleccionado «%1».</translation>
    </message>
    <message>
        <source>The message lacks the field that the exercise asks for.</source>
        <translation>Al mensaje le falta el campo que pide el ejercicio.</translation>
    </message>
    <message>
        <source>The field “%1” holds %2.</source>
        <translation>El campo «%1» contiene %2.</translation>
    </message>
    <message>
        <source>The text must contain “%1”.</source>
        <translation>El texto debe contener «%1».</translation>
    </message>
    <message numerus="yes">
        <source>The message still takes %n segment(s).</source>
        <translation>
            <numerusform>El mensaje aún ocupa %n segmento.</numerusform>
            <numerusform>El mensaje aún ocupa %n segmentos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The text is still coded in %1.</source>
        <translation>El texto sigue codificado en %1.</translation>
    </message>
</context>
<context>
    <name>ExportPrompts</name>
    <message>
        <source>Number or name</source>
        <translation>Número o nombre</translation>
    </message>
    <message>
        <source>&amp;Sender that the receiver sees</source>
        <translation>&amp;Remitente que ve el destinatario</translation>
    </message>
    <message>
        <source>Leave it empty if the gateway fills in a sender of its own.</source>
        <translation>Déjelo vacío si la pasarela pone un remitente propio.</translation>
    </message>
    <message>
        <source>Nothing Was Exported</source>
        <translation>No se exportó nada</translation>
    </message>
    <message numerus="yes">
        <source>In UCS-2 the message takes %n segment(s).</source>
        <translation>
            <numerusform>En UCS-2 el mensaje ocupa %n segmento.</numerusform>
            <numerusform>En UCS-2 el mensaje ocupa %n segmentos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Switch to &amp;UCS-2 and Export</source>
        <translation>Cambiar a &amp;UCS-2 y exportar</translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>Voicemail</source>
        <translation>Correo de voz</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Correo electrónico</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Class 0: flash, shown at once</source>
        <translation>Clase 0: flash, se muestra al instante</translation>
    </message>
    <message>
        <source>Class 1: for the handset</source>
        <translation>Clase 1: para el teléfono</translation>
    </message>
    <message>
        <source>Class 2: for the SIM</source>
        <translation>Clase 2: para la SIM</translation>
    </message>
    <message>
        <source>Class 3: for attached equipment</source>
        <translation>Clase 3: para el equipo conectado</translation>
    </message>
    <message>
        <source>Reserved (%1)</source>
        <translation>Reservado (%1)</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Sin leer</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>Predefined sound</source>
        <translation>Sonido predefinido</translation>
    </message>
    <message>
        <source>iMelody</source>
        <translation>iMelody</translation>
    </message>
    <message>
        <source>Black and white bitmap</source>
        <translation>Mapa de bits en blanco y negro</translation>
    </message>
    <message>
        <source>2-bit grey bitmap</source>
        <translation>Mapa de bits en grises de 2 bits</translation>
    </message>
    <message>
        <source>6-bit colour bitmap</source>
        <translation>Mapa de bits en color de 6 bits</translation>
    </message>
    <message>
        <source>Predefined animation</source>
        <translation>Animación predefinida</translation>
    </message>
    <message>
        <source>Black and white animation</source>
        <translation>Animación en blanco y negro</translation>
    </message>
    <message>
        <source>2-bit grey animation</source>
        <translation>Animación en grises de 2 bits</translation>
    </message>
    <message>
        <source>6-bit colour animation</source>
        <translation>Animación en color de 6 bits</translation>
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
        <translation>Dibujo WVG</translation>
    </message>
    <message>
        <source>Polyphonic melody</source>
        <translation>Melodía polifónica</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>Sin fin</translation>
    </message>
    <message numerus="yes">
        <source>%n time(s)</source>
        <translation>
            <numerusform>%n vez</numerusform>
            <numerusform>%n veces</numerusform>
        </translation>
    </message>
    <message>
        <source>Object header</source>
        <translation>Cabecera del objeto</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Length of the data</source>
        <translation>Longitud de los datos</translation>
    </message>
    <message>
        <source>User prompt</source>
        <translation>Aviso al usuario</translation>
    </message>
    <message>
        <source>Must not be forwarded</source>
        <translation>No debe reenviarse</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Position in the whole text</source>
        <translation>Posición en el texto completo</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Píxeles</translation>
    </message>
    <message>
        <source>Number of frames</source>
        <translation>Número de fotogramas</translation>
    </message>
    <message>
        <source>Time for each frame</source>
        <translation>Tiempo por fotograma</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Plays</source>
        <translation>Reproducciones</translation>
    </message>
    <message>
        <source>Slice</source>
        <translation>Tramo</translation>
    </message>
    <message>
        <source>Literals</source>
        <translation>Literales</translation>
    </message>
    <message>
        <source>Literal block</source>
        <translation>Bloque de literales</translation>
    </message>
    <message>
        <source>Slice descriptor</source>
        <translation>Descriptor de tramo</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Number of literals</source>
        <translation>Número de literales</translation>
    </message>
    <message>
        <source>Slice length</source>
        <translation>Longitud del tramo</translation>
    </message>
    <message>
        <source>Slice offset</source>
        <translation>Desplazamiento del tramo</translation>
    </message>
    <message>
        <source>LZSS</source>
        <translation>LZSS</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objeto</translation>
    </message>
    <message>
        <source>Reused object</source>
        <translation>Objeto reutilizado</translation>
    </message>
    <message>
        <source>Compressed stream</source>
        <translation>Flujo comprimido</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algoritmo</translation>
    </message>
    <message>
        <source>Length of the stream</source>
        <translation>Longitud del flujo</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identificador</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s) that expand to %1</source>
        <translation>
            <numerusform>%n octeto que se expande a %1</numerusform>
            <numerusform>%n octetos que se expanden a %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The part that is in this segment</source>
        <translation>Lo que corresponde a este segmento</translation>
    </message>
    <message>
        <source>Continued: %1</source>
        <translation>Continuación: %1</translation>
    </message>
    <message>
        <source>The second half of a character that began in the part before</source>
        <translation>La segunda mitad de un carácter que empezó en la parte anterior</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>Relleno</translation>
    </message>
    <message>
        <source>Character</source>
        <translation>Carácter</translation>
    </message>
    <message>
        <source>Internet settings</source>
        <translation>Ajustes de Internet</translation>
    </message>
    <message>
        <source>E-mail notification</source>
        <translation>Notificación de correo</translation>
    </message>
    <message>
        <source>Compatibility header</source>
        <translation>Cabecera de compatibilidad</translation>
    </message>
    <message>
        <source>Text for the user</source>
        <translation>Texto para el usuario</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clave</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Length of the script</source>
        <translation>Longitud del script</translation>
    </message>
    <message>
        <source>Line end</source>
        <translation>Fin de línea</translation>
    </message>
    <message>
        <source>Not a field of the specification</source>
        <translation>No es un campo de la especificación</translation>
    </message>
    <message>
        <source>Header of the logo</source>
        <translation>Cabecera del logotipo</translation>
    </message>
    <message>
        <source>Header of the icon</source>
        <translation>Cabecera del icono</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>The character “0”</source>
        <translation>El carácter «0»</translation>
    </message>
    <message>
        <source>Mobile country code</source>
        <translation>Código de país móvil</translation>
    </message>
    <message>
        <source>Mobile network code</source>
        <translation>Código de red móvil</translation>
    </message>
    <message>
        <source>Line feed</source>
        <translation>Salto de línea</translation>
    </message>
    <message>
        <source>Country %1</source>
        <translation>País %1</translation>
    </message>
    <message>
        <source>Network %1</source>
        <translation>Red %1</translation>
    </message>
    <message>
        <source>Text in Latin-1</source>
        <translation>Texto en Latin-1</translation>
    </message>
    <message>
        <source>Text in Unicode</source>
        <translation>Texto en Unicode</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Ringing tone</source>
        <translation>Tono de llamada</translation>
    </message>
    <message>
        <source>Profile name</source>
        <translation>Nombre del perfil</translation>
    </message>
    <message>
        <source>Screen saver</source>
        <translation>Protector de pantalla</translation>
    </message>
    <message>
        <source>Multipart message</source>
        <translation>Mensaje multiparte</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Elemento</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>OTA bitmap</source>
        <translation>Mapa de bits OTA</translation>
    </message>
    <message>
        <source>Information field</source>
        <translation>Campo de información</translation>
    </message>
    <message>
        <source>Extension field</source>
        <translation>Campo de extensión</translation>
    </message>
    <message>
        <source>An extension field follows</source>
        <translation>Sigue un campo de extensión</translation>
    </message>
    <message>
        <source>Compressed</source>
        <translation>Comprimido</translation>
    </message>
    <message>
        <source>Has a palette</source>
        <translation>Tiene paleta</translation>
    </message>
    <message>
        <source>Sizes of 16 bits</source>
        <translation>Tamaños de 16 bits</translation>
    </message>
    <message>
        <source>Further frames</source>
        <translation>Fotogramas adicionales</translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s) in all</source>
        <translation>
            <numerusform>%n fotograma en total</numerusform>
            <numerusform>%n fotogramas en total</numerusform>
        </translation>
    </message>
    <message>
        <source>Bitmap version</source>
        <translation>Versión del mapa de bits</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message numerus="yes">
        <source>%n plane(s)</source>
        <translation>
            <numerusform>%n plano</numerusform>
            <numerusform>%n planos</numerusform>
        </translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>Colour planes</source>
        <translation>Planos de color</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Paleta</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Fila %1</translation>
    </message>
    <message>
        <source>Business card</source>
        <translation>Tarjeta de visita</translation>
    </message>
    <message>
        <source>Calendar entry</source>
        <translation>Entrada de calendario</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Línea %1</translation>
    </message>
    <message>
        <source>Basic song</source>
        <translation>Canción básica</translation>
    </message>
    <message>
        <source>Temporary song</source>
        <translation>Canción temporal</translation>
    </message>
    <message>
        <source>MIDI song (reserved)</source>
        <translation>Canción MIDI (reservado)</translation>
    </message>
    <message>
        <source>Digitised song (reserved)</source>
        <translation>Canción digitalizada (reservado)</translation>
    </message>
    <message>
        <source>Polyphonic song (reserved)</source>
        <translation>Canción polifónica (reservado)</translation>
    </message>
    <message>
        <source>Pattern header</source>
        <translation>Cabecera del patrón</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Estilo</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Pattern A</source>
        <translation>Patrón A</translation>
    </message>
    <message>
        <source>Pattern B</source>
        <translation>Patrón B</translation>
    </message>
    <message>
        <source>Pattern C</source>
        <translation>Patrón C</translation>
    </message>
    <message>
        <source>Pattern D</source>
        <translation>Patrón D</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Silencio</translation>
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
        <translation>Re</translation>
    </message>
    <message>
        <source>D♯</source>
        <translation>Re♯</translation>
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
        <translation>Sin cambio</translation>
    </message>
    <message>
        <source>Double dotted</source>
        <translation>Con doble puntillo</translation>
    </message>
    <message>
        <source>Two thirds</source>
        <translation>Dos tercios</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Natural</translation>
    </message>
    <message>
        <source>Continuous</source>
        <translation>Continuo</translation>
    </message>
    <message>
        <source>Staccato</source>
        <translation>Staccato</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Ringing tone programming</source>
        <translation>Programación de tono de llamada</translation>
    </message>
    <message>
        <source>The end of the ringing tone</source>
        <translation>El final del tono de llamada</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n parte</numerusform>
            <numerusform>%n partes</numerusform>
        </translation>
    </message>
    <message>
        <source>Plays for ever</source>
        <translation>Se reproduce sin fin</translation>
    </message>
    <message numerus="yes">
        <source>Plays %n time(s)</source>
        <translation>
            <numerusform>Se reproduce %n vez</numerusform>
            <numerusform>Se reproduce %n veces</numerusform>
        </translation>
    </message>
    <message>
        <source>As defined before</source>
        <translation>Como se definió antes</translation>
    </message>
    <message numerus="yes">
        <source>%n instruction(s)</source>
        <translation>
            <numerusform>%n instrucción</numerusform>
            <numerusform>%n instrucciones</numerusform>
        </translation>
    </message>
    <message>
        <source>Whole note</source>
        <translation>Redonda</translation>
    </message>
    <message>
        <source>1/%1 note</source>
        <translation>Nota de 1/%1</translation>
    </message>
    <message>
        <source>A is %1 Hz</source>
        <translation>La = %1 Hz</translation>
    </message>
    <message numerus="yes">
        <source>%n beat(s) a minute</source>
        <translation>
            <numerusform>%n pulso por minuto</numerusform>
            <numerusform>%n pulsos por minuto</numerusform>
        </translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>Sin sonido</translation>
    </message>
    <message>
        <source>Level %1 of 15</source>
        <translation>Nivel %1 de 15</translation>
    </message>
    <message>
        <source>Command length</source>
        <translation>Longitud del comando</translation>
    </message>
    <message>
        <source>Command part</source>
        <translation>Parte del comando</translation>
    </message>
    <message>
        <source>What is cancelled</source>
        <translation>Qué se cancela</translation>
    </message>
    <message>
        <source>Song type</source>
        <translation>Tipo de canción</translation>
    </message>
    <message>
        <source>Length of the title</source>
        <translation>Longitud del título</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s)</source>
        <translation>
            <numerusform>%n carácter</numerusform>
            <numerusform>%n caracteres</numerusform>
        </translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Number of patterns</source>
        <translation>Número de patrones</translation>
    </message>
    <message numerus="yes">
        <source>%n pattern(s)</source>
        <translation>
            <numerusform>%n patrón</numerusform>
            <numerusform>%n patrones</numerusform>
        </translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Patrón</translation>
    </message>
    <message>
        <source>Pattern name</source>
        <translation>Nombre del patrón</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Bucle</translation>
    </message>
    <message>
        <source>Length of the pattern</source>
        <translation>Longitud del patrón</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>Instrucción</translation>
    </message>
    <message>
        <source>Kind of instruction</source>
        <translation>Tipo de instrucción</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Change of duration</source>
        <translation>Cambio de duración</translation>
    </message>
    <message>
        <source>Text header</source>
        <translation>Cabecera de texto</translation>
    </message>
    <message>
        <source>Keyword</source>
        <translation>Palabra clave</translation>
    </message>
    <message>
        <source>Destination port</source>
        <translation>Puerto de destino</translation>
    </message>
    <message>
        <source>Source port</source>
        <translation>Puerto de origen</translation>
    </message>
    <message>
        <source>Number of parts</source>
        <translation>Número de partes</translation>
    </message>
    <message>
        <source>Part number</source>
        <translation>Número de la parte</translation>
    </message>
    <message>
        <source>Other header</source>
        <translation>Otra cabecera</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Delimitador</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>International number</source>
        <translation>Número internacional</translation>
    </message>
    <message>
        <source>National number</source>
        <translation>Número nacional</translation>
    </message>
    <message>
        <source>Network-specific number</source>
        <translation>Número específico de la red</translation>
    </message>
    <message>
        <source>Subscriber number</source>
        <translation>Número de abonado</translation>
    </message>
    <message>
        <source>Alphanumeric</source>
        <translation>Alfanumérico</translation>
    </message>
    <message>
        <source>Abbreviated number</source>
        <translation>Número abreviado</translation>
    </message>
    <message>
        <source>Service centre</source>
        <translation>Centro de servicio</translation>
    </message>
    <message numerus="yes">
        <source>%n semi-octet(s)</source>
        <translation>
            <numerusform>%n semiocteto</numerusform>
            <numerusform>%n semioctetos</numerusform>
        </translation>
    </message>
    <message>
        <source>Type of address</source>
        <translation>Tipo de dirección</translation>
    </message>
    <message>
        <source>Always 1</source>
        <translation>Siempre 1</translation>
    </message>
    <message>
        <source>Type of number</source>
        <translation>Tipo de número</translation>
    </message>
    <message>
        <source>Numbering plan</source>
        <translation>Plan de numeración</translation>
    </message>
    <message>
        <source>Digits, swapped in pairs</source>
        <translation>Dígitos, invertidos por pares</translation>
    </message>
    <message>
        <source>Characters, 7 bits each</source>
        <translation>Caracteres, de 7 bits cada uno</translation>
    </message>
    <message>
        <source>Specific to the service centre</source>
        <translation>Propio del centro de servicio</translation>
    </message>
    <message>
        <source>Telephone (E.164)</source>
        <translation>Telefónico (E.164)</translation>
    </message>
    <message>
        <source>Data (X.121)</source>
        <translation>Datos (X.121)</translation>
    </message>
    <message>
        <source>Telex</source>
        <translation>Télex</translation>
    </message>
    <message>
        <source>National</source>
        <translation>Nacional</translation>
    </message>
    <message>
        <source>Private</source>
        <translation>Privado</translation>
    </message>
    <message>
        <source>ERMES</source>
        <translation>ERMES</translation>
    </message>
    <message>
        <source>Routed by “%1”, with the subaddress “%2”</source>
        <translation>Se encamina por «%1», con la subdirección «%2»</translation>
    </message>
    <message>
        <source>None: the modem uses its own</source>
        <translation>Ninguno: el módem usa el suyo</translation>
    </message>
    <message>
        <source>One cell, shown at once</source>
        <translation>Una celda, se muestra al instante</translation>
    </message>
    <message>
        <source>The whole network</source>
        <translation>Toda la red</translation>
    </message>
    <message>
        <source>One location area</source>
        <translation>Un área de localización</translation>
    </message>
    <message>
        <source>One cell</source>
        <translation>Una celda</translation>
    </message>
    <message>
        <source>Assistance data for positioning</source>
        <translation>Datos de asistencia para posicionamiento</translation>
    </message>
    <message>
        <source>Public warning (CMAS)</source>
        <translation>Alerta a la población (CMAS)</translation>
    </message>
    <message>
        <source>Earthquake warning (ETWS)</source>
        <translation>Alerta de terremoto (ETWS)</translation>
    </message>
    <message>
        <source>Tsunami warning (ETWS)</source>
        <translation>Alerta de tsunami (ETWS)</translation>
    </message>
    <message>
        <source>Earthquake and tsunami warning (ETWS)</source>
        <translation>Alerta de terremoto y tsunami (ETWS)</translation>
    </message>
    <message>
        <source>Test of the warning system (ETWS)</source>
        <translation>Prueba del sistema de alerta (ETWS)</translation>
    </message>
    <message>
        <source>Warning of another emergency (ETWS)</source>
        <translation>Alerta de otra emergencia (ETWS)</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Número de serie</translation>
    </message>
    <message>
        <source>Geographical scope</source>
        <translation>Alcance geográfico</translation>
    </message>
    <message>
        <source>Message code</source>
        <translation>Código de mensaje</translation>
    </message>
    <message>
        <source>Update number</source>
        <translation>Número de actualización</translation>
    </message>
    <message>
        <source>Message identifier</source>
        <translation>Identificador de mensaje</translation>
    </message>
    <message>
        <source>Page parameter</source>
        <translation>Parámetro de página</translation>
    </message>
    <message>
        <source>Page number</source>
        <translation>Número de la página</translation>
    </message>
    <message>
        <source>Number of pages</source>
        <translation>Número de páginas</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>USSD string</source>
        <translation>Cadena USSD</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message numerus="yes">
        <source>%n carriage return(s)</source>
        <translation>
            <numerusform>%n retorno de carro</numerusform>
            <numerusform>%n retornos de carro</numerusform>
        </translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Coding scheme hex %1: %2</source>
        <translation>Esquema de codificación hex %1: %2</translation>
    </message>
    <message>
        <source>The original sender</source>
        <translation>El remitente original</translation>
    </message>
    <message>
        <source>The original receiver</source>
        <translation>El receptor original</translation>
    </message>
    <message>
        <source>The service centre</source>
        <translation>El centro de servicio</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
    <message>
        <source>Notification</source>
        <translation>Notificación</translation>
    </message>
    <message>
        <source>Delete confirmation</source>
        <translation>Confirmación de eliminación</translation>
    </message>
    <message>
        <source>None: the indicator is cleared</source>
        <translation>Ninguno: se apaga el indicador</translation>
    </message>
    <message>
        <source>255 or more</source>
        <translation>255 o más</translation>
    </message>
    <message numerus="yes">
        <source>%n message(s)</source>
        <translation>
            <numerusform>%n mensaje</numerusform>
            <numerusform>%n mensajes</numerusform>
        </translation>
    </message>
    <message>
        <source>Store the message</source>
        <translation>Almacenar el mensaje</translation>
    </message>
    <message>
        <source>Subscriber profile</source>
        <translation>Perfil de abonado</translation>
    </message>
    <message>
        <source>Profile %1</source>
        <translation>Perfil %1</translation>
    </message>
    <message>
        <source>Extended kind</source>
        <translation>Tipo extendido</translation>
    </message>
    <message>
        <source>What is waiting</source>
        <translation>Qué hay en espera</translation>
    </message>
    <message>
        <source>Messages waiting</source>
        <translation>Mensajes en espera</translation>
    </message>
    <message>
        <source>Quote the header in the report</source>
        <translation>Incluir la cabecera en el informe</translation>
    </message>
    <message>
        <source>A failure cancels the later parts&apos; reports</source>
        <translation>Un fallo cancela los informes de las partes siguientes</translation>
    </message>
    <message>
        <source>Report when still trying</source>
        <translation>Informar si se sigue intentando</translation>
    </message>
    <message>
        <source>Report when given up</source>
        <translation>Informar si se abandona</translation>
    </message>
    <message>
        <source>Report a permanent failure</source>
        <translation>Informar si falla definitivamente</translation>
    </message>
    <message>
        <source>Report when completed</source>
        <translation>Informar si se completa</translation>
    </message>
    <message>
        <source>Source of the following elements</source>
        <translation>Origen de lo que sigue</translation>
    </message>
    <message>
        <source>WCMP message</source>
        <translation>Mensaje WCMP</translation>
    </message>
    <message>
        <source>Length of the header in this text</source>
        <translation>Longitud de la cabecera en este texto</translation>
    </message>
    <message numerus="yes">
        <source>%n septet(s), octet(s) or 16-bit unit(s)</source>
        <translation>
            <numerusform>%n septeto, octeto o unidad de 16 bits</numerusform>
            <numerusform>%n septetos, octetos o unidades de 16 bits</numerusform>
        </translation>
    </message>
    <message>
        <source>From character %1 on</source>
        <translation>A partir del carácter %1</translation>
    </message>
    <message>
        <source>Length of the URL</source>
        <translation>Longitud de la URL</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Responder a</translation>
    </message>
    <message>
        <source>Ignored octets</source>
        <translation>Octetos ignorados</translation>
    </message>
    <message>
        <source>Has an extension</source>
        <translation>Tiene extensión</translation>
    </message>
    <message>
        <source>Mailbox full</source>
        <translation>Buzón lleno</translation>
    </message>
    <message>
        <source>Mailbox almost full</source>
        <translation>Buzón casi lleno</translation>
    </message>
    <message>
        <source>Number of the mailbox</source>
        <translation>Número del buzón</translation>
    </message>
    <message>
        <source>Messages listed here</source>
        <translation>Mensajes listados aquí</translation>
    </message>
    <message>
        <source>Length of the extension</source>
        <translation>Longitud de la extensión</translation>
    </message>
    <message>
        <source>Extension</source>
        <translation>Extensión</translation>
    </message>
    <message>
        <source>Voice message</source>
        <translation>Mensaje de voz</translation>
    </message>
    <message numerus="yes">
        <source>%n second(s)</source>
        <translation>
            <numerusform>%n segundo</numerusform>
            <numerusform>%n segundos</numerusform>
        </translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Urgente</translation>
    </message>
    <message>
        <source>Kept for</source>
        <translation>Se conserva durante</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n día</numerusform>
            <numerusform>%n días</numerusform>
        </translation>
    </message>
    <message>
        <source>Caller</source>
        <translation>Llamante</translation>
    </message>
    <message>
        <source>Prompt and forwarding</source>
        <translation>Aviso y reenvío</translation>
    </message>
    <message>
        <source>Data format delivery request</source>
        <translation>Solicitud de formatos de datos</translation>
    </message>
    <message>
        <source>Supported formats</source>
        <translation>Formatos admitidos</translation>
    </message>
    <message>
        <source>Supported</source>
        <translation>Admitido</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 deleted, %2 unread</source>
        <translation>eliminados: %1, sin leer: %2</translation>
    </message>
    <message>
        <source>%1 new, %2 unread</source>
        <translation>nuevos: %1, sin leer: %2</translation>
    </message>
    <message numerus="yes">
        <source>Reports on %n kind(s) of outcome</source>
        <translation>
            <numerusform>Informa de %n tipo de resultado</numerusform>
            <numerusform>Informa de %n tipos de resultado</numerusform>
        </translation>
    </message>
    <message>
        <source>The data starts with a security header</source>
        <translation>Los datos empiezan con una cabecera de seguridad</translation>
    </message>
    <message>
        <source>The text starts with a header of length %1</source>
        <translation>El texto empieza con una cabecera de longitud %1</translation>
    </message>
    <message>
        <source>Asks which formats the handset supports</source>
        <translation>Pregunta qué formatos admite el teléfono</translation>
    </message>
    <message numerus="yes">
        <source>Supports %n format(s)</source>
        <translation>
            <numerusform>Admite %n formato</numerusform>
            <numerusform>Admite %n formatos</numerusform>
        </translation>
    </message>
    <message>
        <source>Hex %1</source>
        <translation>Hex %1</translation>
    </message>
    <message>
        <source>This part</source>
        <translation>Esta parte</translation>
    </message>
    <message>
        <source>Reference of the object</source>
        <translation>Referencia del objeto</translation>
    </message>
    <message>
        <source>E-mail from %1</source>
        <translation>Correo de %1</translation>
    </message>
    <message>
        <source>E-mail to %1</source>
        <translation>Correo para %1</translation>
    </message>
    <message>
        <source>The default for all that follows</source>
        <translation>Predeterminado para todo lo que sigue</translation>
    </message>
    <message>
        <source>All that follow</source>
        <translation>Todos los que siguen</translation>
    </message>
    <message numerus="yes">
        <source>The next %n element(s)</source>
        <translation>
            <numerusform>%n elemento a continuación</numerusform>
            <numerusform>Los %n elementos siguientes</numerusform>
        </translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Length of the run</source>
        <translation>Longitud del texto afectado</translation>
    </message>
    <message>
        <source>Strikethrough</source>
        <translation>Tachado</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>Subrayado</translation>
    </message>
    <message>
        <source>Italic</source>
        <translation>Cursiva</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Negrita</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Tamaño de fuente</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Alineación</translation>
    </message>
    <message>
        <source>Background colour</source>
        <translation>Color de fondo</translation>
    </message>
    <message>
        <source>Text colour</source>
        <translation>Color del texto</translation>
    </message>
    <message>
        <source>iMelody text</source>
        <translation>Texto iMelody</translation>
    </message>
    <message>
        <source>Width in units of 8 pixels</source>
        <translation>Ancho en grupos de ocho píxeles</translation>
    </message>
    <message>
        <source>Number of objects</source>
        <translation>Número de objetos</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>Se aplica a</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n octeto</numerusform>
            <numerusform>%n octetos</numerusform>
        </translation>
    </message>
    <message>
        <source>%1×%2 pixels</source>
        <translation>%1×%2 píxeles</translation>
    </message>
    <message>
        <source>Part %1 of %2</source>
        <translation>Parte %1 de %2</translation>
    </message>
    <message>
        <source>To %1, from %2</source>
        <translation>A %1, desde %2</translation>
    </message>
    <message>
        <source>Kept as bytes</source>
        <translation>Se conserva como bytes</translation>
    </message>
    <message>
        <source>Reserved</source>
        <translation>Reservado</translation>
    </message>
    <message>
        <source>Spare bits</source>
        <translation>Bits sobrantes</translation>
    </message>
    <message>
        <source>Fill bits</source>
        <translation>Bits de relleno</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message numerus="yes">
        <source>%n pixel(s)</source>
        <translation>
            <numerusform>%n píxel</numerusform>
            <numerusform>%n píxeles</numerusform>
        </translation>
    </message>
    <message>
        <source>Before the text</source>
        <translation>Antes del texto</translation>
    </message>
    <message numerus="yes">
        <source>After %n character(s)</source>
        <translation>
            <numerusform>Tras %n carácter</numerusform>
            <numerusform>Tras %n caracteres</numerusform>
        </translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>Completado</translation>
    </message>
    <message>
        <source>Still trying</source>
        <translation>Se sigue intentando</translation>
    </message>
    <message>
        <source>Failed permanently</source>
        <translation>Fallo definitivo</translation>
    </message>
    <message>
        <source>Given up</source>
        <translation>Abandonado</translation>
    </message>
    <message>
        <source>received by the recipient</source>
        <translation>recibido por el destinatario</translation>
    </message>
    <message>
        <source>forwarded, but delivery is not confirmed</source>
        <translation>reenviado, pero sin confirmación de entrega</translation>
    </message>
    <message>
        <source>replaced by the service centre</source>
        <translation>reemplazado por el centro de servicio</translation>
    </message>
    <message>
        <source>quality of service not available</source>
        <translation>calidad de servicio no disponible</translation>
    </message>
    <message>
        <source>congestion</source>
        <translation>congestión</translation>
    </message>
    <message>
        <source>recipient busy</source>
        <translation>destinatario ocupado</translation>
    </message>
    <message>
        <source>no response from the recipient</source>
        <translation>el destinatario no responde</translation>
    </message>
    <message>
        <source>service rejected</source>
        <translation>servicio rechazado</translation>
    </message>
    <message>
        <source>error in the recipient</source>
        <translation>error en el destinatario</translation>
    </message>
    <message>
        <source>remote procedure error</source>
        <translation>error de procedimiento remoto</translation>
    </message>
    <message>
        <source>incompatible destination</source>
        <translation>destino incompatible</translation>
    </message>
    <message>
        <source>connection rejected by the recipient</source>
        <translation>conexión rechazada por el destinatario</translation>
    </message>
    <message>
        <source>not obtainable</source>
        <translation>inaccesible</translation>
    </message>
    <message>
        <source>no interworking available</source>
        <translation>interfuncionamiento no disponible</translation>
    </message>
    <message>
        <source>validity period expired</source>
        <translation>periodo de validez vencido</translation>
    </message>
    <message>
        <source>deleted by the sender</source>
        <translation>eliminado por el remitente</translation>
    </message>
    <message>
        <source>deleted by the service centre&apos;s administration</source>
        <translation>eliminado por la administración del centro de servicio</translation>
    </message>
    <message>
        <source>the message does not exist</source>
        <translation>el mensaje no existe</translation>
    </message>
    <message>
        <source>Telematic interworking not supported</source>
        <translation>Interfuncionamiento telemático no admitido</translation>
    </message>
    <message>
        <source>Type 0 not supported</source>
        <translation>Tipo 0 no admitido</translation>
    </message>
    <message>
        <source>Cannot replace the message</source>
        <translation>No se puede reemplazar el mensaje</translation>
    </message>
    <message>
        <source>Unspecified error in the protocol identifier</source>
        <translation>Error no especificado en el identificador de protocolo</translation>
    </message>
    <message>
        <source>Alphabet not supported</source>
        <translation>Alfabeto no admitido</translation>
    </message>
    <message>
        <source>Message class not supported</source>
        <translation>Clase de mensaje no admitida</translation>
    </message>
    <message>
        <source>Unspecified error in the coding scheme</source>
        <translation>Error no especificado en el esquema de codificación</translation>
    </message>
    <message>
        <source>The command cannot be carried out</source>
        <translation>No se puede ejecutar el comando</translation>
    </message>
    <message>
        <source>Command not supported</source>
        <translation>Comando no admitido</translation>
    </message>
    <message>
        <source>Unspecified error in the command</source>
        <translation>Error no especificado en el comando</translation>
    </message>
    <message>
        <source>TPDU not supported</source>
        <translation>TPDU no admitida</translation>
    </message>
    <message>
        <source>Service centre busy</source>
        <translation>Centro de servicio ocupado</translation>
    </message>
    <message>
        <source>No subscription at the service centre</source>
        <translation>Sin suscripción en el centro de servicio</translation>
    </message>
    <message>
        <source>System failure in the service centre</source>
        <translation>Fallo del sistema en el centro de servicio</translation>
    </message>
    <message>
        <source>Invalid address</source>
        <translation>Dirección no válida</translation>
    </message>
    <message>
        <source>Destination barred</source>
        <translation>Destino restringido</translation>
    </message>
    <message>
        <source>Rejected as a duplicate</source>
        <translation>Rechazado por duplicado</translation>
    </message>
    <message>
        <source>Validity format not supported</source>
        <translation>Formato de validez no admitido</translation>
    </message>
    <message>
        <source>Validity period not supported</source>
        <translation>Periodo de validez no admitido</translation>
    </message>
    <message>
        <source>The SIM&apos;s message storage is full</source>
        <translation>La memoria de mensajes de la SIM está llena</translation>
    </message>
    <message>
        <source>The SIM cannot store messages</source>
        <translation>La SIM no puede almacenar mensajes</translation>
    </message>
    <message>
        <source>Error in the handset</source>
        <translation>Error en el teléfono</translation>
    </message>
    <message>
        <source>Memory capacity exceeded</source>
        <translation>Capacidad de memoria superada</translation>
    </message>
    <message>
        <source>SIM toolkit busy</source>
        <translation>SIM Toolkit ocupado</translation>
    </message>
    <message>
        <source>Error in the data download to the SIM</source>
        <translation>Error en la descarga de datos a la SIM</translation>
    </message>
    <message>
        <source>Unspecified error</source>
        <translation>Error no especificado</translation>
    </message>
    <message>
        <source>Ask about a message</source>
        <translation>Consultar sobre un mensaje</translation>
    </message>
    <message>
        <source>Cancel the request for a status report</source>
        <translation>Cancelar la solicitud de informe de estado</translation>
    </message>
    <message>
        <source>Delete a message</source>
        <translation>Eliminar un mensaje</translation>
    </message>
    <message>
        <source>Request a status report</source>
        <translation>Solicitar un informe de estado</translation>
    </message>
    <message>
        <source>Reserved: taken as service rejected</source>
        <translation>Reservado: se toma como servicio rechazado</translation>
    </message>
    <message>
        <source>a reason specific to the service centre</source>
        <translation>un motivo propio del centro de servicio</translation>
    </message>
    <message>
        <source>Reserved: taken as an unspecified error</source>
        <translation>Reservado: se toma como error no especificado</translation>
    </message>
    <message>
        <source>Specific to an application</source>
        <translation>Propio de una aplicación</translation>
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
        <translation>Fotograma</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animación</translation>
    </message>
    <message>
        <source>a device that the address implies</source>
        <translation>un dispositivo implícito en la dirección</translation>
    </message>
    <message>
        <source>telex</source>
        <translation>télex</translation>
    </message>
    <message>
        <source>group 3 fax</source>
        <translation>fax del grupo 3</translation>
    </message>
    <message>
        <source>group 4 fax</source>
        <translation>fax del grupo 4</translation>
    </message>
    <message>
        <source>a voice telephone</source>
        <translation>un teléfono de voz</translation>
    </message>
    <message>
        <source>ERMES paging</source>
        <translation>radiobúsqueda ERMES</translation>
    </message>
    <message>
        <source>national paging</source>
        <translation>radiobúsqueda nacional</translation>
    </message>
    <message>
        <source>videotex</source>
        <translation>videotex</translation>
    </message>
    <message>
        <source>teletex</source>
        <translation>teletex</translation>
    </message>
    <message>
        <source>teletex in a packet-switched network</source>
        <translation>teletex en una red de conmutación de paquetes</translation>
    </message>
    <message>
        <source>teletex in a circuit-switched network</source>
        <translation>teletex en una red de conmutación de circuitos</translation>
    </message>
    <message>
        <source>teletex in the telephone network</source>
        <translation>teletex en la red telefónica</translation>
    </message>
    <message>
        <source>teletex in ISDN</source>
        <translation>teletex en RDSI</translation>
    </message>
    <message>
        <source>the Universal Computer Interface</source>
        <translation>la interfaz informática universal (UCI)</translation>
    </message>
    <message>
        <source>a message handling facility</source>
        <translation>un sistema de tratamiento de mensajes</translation>
    </message>
    <message>
        <source>X.400</source>
        <translation>X.400</translation>
    </message>
    <message>
        <source>Internet e-mail</source>
        <translation>correo de Internet</translation>
    </message>
    <message>
        <source>a mobile station</source>
        <translation>una estación móvil</translation>
    </message>
    <message>
        <source>a device specific to the service centre</source>
        <translation>un dispositivo propio del centro de servicio</translation>
    </message>
    <message>
        <source>Type 0: acknowledged, but neither shown nor stored</source>
        <translation>Tipo 0: se confirma, pero no se muestra ni se almacena</translation>
    </message>
    <message>
        <source>Device triggering</source>
        <translation>Activación de dispositivo</translation>
    </message>
    <message>
        <source>Enhanced Message Service (obsolete)</source>
        <translation>Servicio de mensajes mejorado (obsoleto)</translation>
    </message>
    <message>
        <source>Return call</source>
        <translation>Devolver la llamada</translation>
    </message>
    <message>
        <source>ANSI-136 R-DATA</source>
        <translation>ANSI-136 R-DATA</translation>
    </message>
    <message>
        <source>Data download to the handset</source>
        <translation>Descarga de datos al teléfono</translation>
    </message>
    <message>
        <source>De-personalisation of the handset</source>
        <translation>Despersonalización del teléfono</translation>
    </message>
    <message>
        <source>Data download to the SIM</source>
        <translation>Descarga de datos a la SIM</translation>
    </message>
    <message>
        <source>Replaces a stored message of type %1</source>
        <translation>Reemplaza un mensaje almacenado de tipo %1</translation>
    </message>
    <message>
        <source>Reserved: read as GSM 7-bit</source>
        <translation>Reservado: se lee como GSM de 7 bits</translation>
    </message>
    <message>
        <source>Message waiting; the text may be discarded</source>
        <translation>Mensaje en espera; el texto puede descartarse</translation>
    </message>
    <message>
        <source>Message waiting; the text is stored</source>
        <translation>Mensaje en espera; el texto se almacena</translation>
    </message>
    <message>
        <source>Message waiting; the text, in UCS-2, is stored</source>
        <translation>Mensaje en espera; el texto, en UCS-2, se almacena</translation>
    </message>
    <message>
        <source>Alphabet and message class</source>
        <translation>Alfabeto y clase de mensaje</translation>
    </message>
    <message>
        <source>General</source>
        <translation>General</translation>
    </message>
    <message>
        <source>General, deleted after reading</source>
        <translation>General, se elimina tras leerlo</translation>
    </message>
    <message>
        <source>Protocol identifier</source>
        <translation>Identificador de protocolo</translation>
    </message>
    <message>
        <source>Data coding scheme</source>
        <translation>Esquema de codificación de datos</translation>
    </message>
    <message>
        <source>Coding group</source>
        <translation>Grupo de codificación</translation>
    </message>
    <message>
        <source>Compressed text</source>
        <translation>Texto comprimido</translation>
    </message>
    <message>
        <source>Has a class</source>
        <translation>Tiene clase</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alfabeto</translation>
    </message>
    <message>
        <source>Message class</source>
        <translation>Clase de mensaje</translation>
    </message>
    <message>
        <source>Indicator on</source>
        <translation>Indicador encendido</translation>
    </message>
    <message>
        <source>A language, in GSM 7-bit</source>
        <translation>Un idioma, en GSM de 7 bits</translation>
    </message>
    <message>
        <source>The language stands before the text</source>
        <translation>El idioma precede al texto</translation>
    </message>
    <message>
        <source>Each page starts with a header</source>
        <translation>Cada página empieza con una cabecera</translation>
    </message>
    <message>
        <source>Defined by the WAP Forum; kept as data</source>
        <translation>Definido por el WAP Forum; se conserva como datos</translation>
    </message>
    <message>
        <source>Coding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>compressed under TS 23.042</source>
        <translation>comprimido según TS 23.042</translation>
    </message>
    <message>
        <source>deleted after reading</source>
        <translation>se elimina tras leerlo</translation>
    </message>
    <message>
        <source>%1 indicator on</source>
        <translation>indicador «%1» encendido</translation>
    </message>
    <message>
        <source>%1 indicator off</source>
        <translation>indicador «%1» apagado</translation>
    </message>
    <message>
        <source>the text is stored</source>
        <translation>el texto se almacena</translation>
    </message>
    <message>
        <source>the text may be discarded</source>
        <translation>el texto puede descartarse</translation>
    </message>
    <message>
        <source>no language</source>
        <translation>sin idioma</translation>
    </message>
    <message>
        <source>with a header</source>
        <translation>con cabecera</translation>
    </message>
    <message>
        <source>the language stands before the text</source>
        <translation>el idioma precede al texto</translation>
    </message>
    <message>
        <source>Reserved: taken as an ordinary short message</source>
        <translation>Reservado: se toma como mensaje corto normal</translation>
    </message>
    <message>
        <source>An ordinary short message</source>
        <translation>Un mensaje corto normal</translation>
    </message>
    <message>
        <source>Protocol %1, agreed between sender and receiver</source>
        <translation>Protocolo %1 entre los dos extremos</translation>
    </message>
    <message>
        <source>To or from %1</source>
        <translation>Hacia o desde %1</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Año</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mes</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zona horaria</translation>
    </message>
    <message>
        <source>Quarters of an hour: UTC%1</source>
        <translation>Cuartos de hora: UTC%1</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minuto</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Segundo</translation>
    </message>
    <message>
        <source>Enhanced</source>
        <translation>Mejorado</translation>
    </message>
    <message>
        <source>Relative</source>
        <translation>Relativo</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Absoluto</translation>
    </message>
    <message>
        <source>More are waiting</source>
        <translation>Hay más en espera</translation>
    </message>
    <message>
        <source>No more are waiting</source>
        <translation>No hay más en espera</translation>
    </message>
    <message>
        <source>First octet</source>
        <translation>Primer octeto</translation>
    </message>
    <message>
        <source>Reply path</source>
        <translation>Ruta de respuesta</translation>
    </message>
    <message>
        <source>Has a header</source>
        <translation>Tiene cabecera</translation>
    </message>
    <message>
        <source>Status report requested</source>
        <translation>Informe de estado solicitado</translation>
    </message>
    <message>
        <source>Status report will be sent</source>
        <translation>Se enviará informe de estado</translation>
    </message>
    <message>
        <source>Reports on</source>
        <translation>Informa sobre</translation>
    </message>
    <message>
        <source>Validity format</source>
        <translation>Formato de validez</translation>
    </message>
    <message>
        <source>Reject duplicates</source>
        <translation>Rechazar duplicados</translation>
    </message>
    <message>
        <source>Loop prevention</source>
        <translation>Prevención de bucles</translation>
    </message>
    <message>
        <source>More messages</source>
        <translation>Más mensajes</translation>
    </message>
    <message>
        <source>Message type</source>
        <translation>Tipo de mensaje</translation>
    </message>
    <message>
        <source>Message reference</source>
        <translation>Referencia de mensaje</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destino</translation>
    </message>
    <message>
        <source>Originator</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>Destinatario</translation>
    </message>
    <message>
        <source>Time stamp</source>
        <translation>Marca de tiempo</translation>
    </message>
    <message>
        <source>Discharge time</source>
        <translation>Hora de resolución</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Comando</translation>
    </message>
    <message>
        <source>Reference of the message</source>
        <translation>Referencia del mensaje afectado</translation>
    </message>
    <message>
        <source>Failure cause</source>
        <translation>Causa del fallo</translation>
    </message>
    <message>
        <source>Parameter indicator</source>
        <translation>Indicador de parámetros</translation>
    </message>
    <message>
        <source>Another indicator follows</source>
        <translation>Sigue otro indicador</translation>
    </message>
    <message>
        <source>Has user data</source>
        <translation>Tiene datos de usuario</translation>
    </message>
    <message>
        <source>Has a coding scheme</source>
        <translation>Tiene esquema de codificación</translation>
    </message>
    <message>
        <source>Has a protocol identifier</source>
        <translation>Tiene identificador de protocolo</translation>
    </message>
    <message>
        <source>Additional information, discarded</source>
        <translation>Información adicional, descartada</translation>
    </message>
    <message>
        <source>Padding of a SIM record</source>
        <translation>Relleno de un registro de la SIM</translation>
    </message>
    <message>
        <source>User data length</source>
        <translation>Longitud de datos de usuario</translation>
    </message>
    <message numerus="yes">
        <source>%n septet(s)</source>
        <translation>
            <numerusform>%n septeto</numerusform>
            <numerusform>%n septetos</numerusform>
        </translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Datos de usuario</translation>
    </message>
    <message>
        <source>Command data length</source>
        <translation>Longitud de datos del comando</translation>
    </message>
    <message>
        <source>Command data</source>
        <translation>Datos del comando</translation>
    </message>
    <message>
        <source>Compressed text, not expanded</source>
        <translation>Texto comprimido, sin expandir</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Cabecera</translation>
    </message>
    <message>
        <source>Header length</source>
        <translation>Longitud de la cabecera</translation>
    </message>
    <message>
        <source>Octet</source>
        <translation>Octeto</translation>
    </message>
    <message>
        <source>First half of a character</source>
        <translation>Primera mitad de un carácter</translation>
    </message>
    <message>
        <source>%1, as a surrogate pair</source>
        <translation>%1, como par sustituto</translation>
    </message>
    <message>
        <source>Escape, then hex %1</source>
        <translation>Escape y luego hex %1</translation>
    </message>
    <message>
        <source>Validity period</source>
        <translation>Periodo de validez</translation>
    </message>
    <message>
        <source>No period</source>
        <translation>Sin periodo</translation>
    </message>
    <message>
        <source>As in the relative format</source>
        <translation>Como en el formato relativo</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Hours, minutes and seconds</source>
        <translation>Horas, minutos y segundos</translation>
    </message>
    <message>
        <source>One attempt only</source>
        <translation>Un solo intento</translation>
    </message>
    <message>
        <source>Form of the period</source>
        <translation>Forma del periodo</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periodo</translation>
    </message>
    <message numerus="yes">
        <source>%n week(s)</source>
        <translation>
            <numerusform>%n semana</numerusform>
            <numerusform>%n semanas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s)</source>
        <translation>
            <numerusform>%n hora</numerusform>
            <numerusform>%n horas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n minuto</numerusform>
            <numerusform>%n minutos</numerusform>
        </translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Corto</translation>
    </message>
    <message>
        <source>Long</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Anticlockwise</source>
        <translation>Antihorario</translation>
    </message>
    <message>
        <source>Clockwise</source>
        <translation>Horario</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformación</translation>
    </message>
    <message>
        <source>Translate X</source>
        <translation>Traslación X</translation>
    </message>
    <message>
        <source>Translate Y</source>
        <translation>Traslación Y</translation>
    </message>
    <message>
        <source>Angle, scale and centre follow</source>
        <translation>Siguen ángulo, escala y centro</translation>
    </message>
    <message>
        <source>Scale X</source>
        <translation>Escala X</translation>
    </message>
    <message>
        <source>Scale Y</source>
        <translation>Escala Y</translation>
    </message>
    <message>
        <source>Centre X</source>
        <translation>Centro X</translation>
    </message>
    <message>
        <source>Centre Y</source>
        <translation>Centro Y</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>Visible</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Array width</source>
        <translation>Ancho de la matriz</translation>
    </message>
    <message>
        <source>Array height</source>
        <translation>Alto de la matriz</translation>
    </message>
    <message>
        <source>Overridden attributes</source>
        <translation>Atributos sustituidos</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Ciclo</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Visibilidad</translation>
    </message>
    <message>
        <source>Begin transform</source>
        <translation>Transformación inicial</translation>
    </message>
    <message>
        <source>End transform</source>
        <translation>Transformación final</translation>
    </message>
    <message>
        <source>Bounces</source>
        <translation>Rebota</translation>
    </message>
    <message>
        <source>Direction of rotation</source>
        <translation>Sentido de giro</translation>
    </message>
    <message>
        <source>Full turn</source>
        <translation>Vuelta completa</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>Begin line colour</source>
        <translation>Color de línea inicial</translation>
    </message>
    <message>
        <source>Begin fill colour</source>
        <translation>Color de relleno inicial</translation>
    </message>
    <message>
        <source>End line colour</source>
        <translation>Color de línea final</translation>
    </message>
    <message>
        <source>End fill colour</source>
        <translation>Color de relleno final</translation>
    </message>
    <message>
        <source>Begin time</source>
        <translation>Tiempo de inicio</translation>
    </message>
    <message>
        <source>Stays afterwards</source>
        <translation>Permanece después</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Se repite</translation>
    </message>
    <message>
        <source>Coordinate bits</source>
        <translation>Bits de coordenada</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Keeps the last frame</source>
        <translation>Conserva el fotograma anterior</translation>
    </message>
    <message>
        <source>Width of the size field</source>
        <translation>Anchura del campo de tamaño</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Not defined; skipped</source>
        <translation>No definido; se omite</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Carga útil</translation>
    </message>
    <message>
        <source>Local envelope</source>
        <translation>Envolvente local</translation>
    </message>
    <message>
        <source>Polyline</source>
        <translation>Polilínea</translation>
    </message>
    <message>
        <source>Circular polyline</source>
        <translation>Polilínea circular</translation>
    </message>
    <message>
        <source>Bezier polyline</source>
        <translation>Polilínea de Bézier</translation>
    </message>
    <message>
        <source>Simple shape</source>
        <translation>Forma simple</translation>
    </message>
    <message>
        <source>Reuse</source>
        <translation>Reutilización</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polígono</translation>
    </message>
    <message>
        <source>Special shape</source>
        <translation>Forma especial</translation>
    </message>
    <message>
        <source>Extended element</source>
        <translation>Elemento extendido</translation>
    </message>
    <message>
        <source>Character size</source>
        <translation>Tamaño carácter</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Estándar</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Compacto</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>Vertical</translation>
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
        <translation>1,5 en 1/2</translation>
    </message>
    <message>
        <source>1.5 at 1/3</source>
        <translation>1,5 en 1/3</translation>
    </message>
    <message>
        <source>1.5 at 2/3</source>
        <translation>1,5 en 2/3</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Blanco y negro</translation>
    </message>
    <message>
        <source>2-bit grey</source>
        <translation>Grises de 2 bits</translation>
    </message>
    <message>
        <source>2-bit predefined</source>
        <translation>Predefinido de 2 bits</translation>
    </message>
    <message>
        <source>6-bit RGB</source>
        <translation>RGB de 6 bits</translation>
    </message>
    <message>
        <source>Web-safe</source>
        <translation>Colores web</translation>
    </message>
    <message>
        <source>6-bit RGB palette</source>
        <translation>Paleta RGB de 6 bits</translation>
    </message>
    <message>
        <source>Web-safe palette</source>
        <translation>Paleta de colores web</translation>
    </message>
    <message>
        <source>12-bit RGB</source>
        <translation>RGB de 12 bits</translation>
    </message>
    <message>
        <source>24-bit RGB</source>
        <translation>RGB de 24 bits</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 bits, %2 grid lines</source>
        <translation>%1 bits, %2 líneas de cuadrícula</translation>
    </message>
    <message>
        <source>Drawing header</source>
        <translation>Cabecera del dibujo</translation>
    </message>
    <message>
        <source>WVG type</source>
        <translation>Tipo de WVG</translation>
    </message>
    <message>
        <source>Header form</source>
        <translation>Forma de la cabecera</translation>
    </message>
    <message>
        <source>Line element mask</source>
        <translation>Máscara de elementos de línea</translation>
    </message>
    <message>
        <source>Relative points used</source>
        <translation>Usa puntos relativos</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>General information</source>
        <translation>Información general</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Colour scheme</source>
        <translation>Esquema de color</translation>
    </message>
    <message>
        <source>Palette size</source>
        <translation>Tamaño de la paleta</translation>
    </message>
    <message>
        <source>Palette entry</source>
        <translation>Entrada de la paleta</translation>
    </message>
    <message>
        <source>Default line colour</source>
        <translation>Color de línea predeterminado</translation>
    </message>
    <message>
        <source>Default fill colour</source>
        <translation>Color de relleno predeterminado</translation>
    </message>
    <message>
        <source>Element mask</source>
        <translation>Máscara de elementos</translation>
    </message>
    <message>
        <source>Mask extension</source>
        <translation>Extensión de la máscara</translation>
    </message>
    <message>
        <source>Attribute mask</source>
        <translation>Máscara de atributos</translation>
    </message>
    <message>
        <source>Angle parameters</source>
        <translation>Parámetros de ángulo</translation>
    </message>
    <message>
        <source>Angle unit</source>
        <translation>Unidad de ángulo</translation>
    </message>
    <message>
        <source>Angle bits</source>
        <translation>Bits de ángulo</translation>
    </message>
    <message>
        <source>Scale parameters</source>
        <translation>Parámetros de escala</translation>
    </message>
    <message>
        <source>Scale unit</source>
        <translation>Unidad de escala</translation>
    </message>
    <message>
        <source>Scale bits</source>
        <translation>Bits de escala</translation>
    </message>
    <message>
        <source>Index bits</source>
        <translation>Bits de índice</translation>
    </message>
    <message>
        <source>Curve offset bits</source>
        <translation>Bits de desplazamiento de curva</translation>
    </message>
    <message>
        <source>Coordinate mode</source>
        <translation>Modo de coordenadas</translation>
    </message>
    <message>
        <source>Flat coordinates</source>
        <translation>Coordenadas planas</translation>
    </message>
    <message>
        <source>Drawing width</source>
        <translation>Ancho del dibujo</translation>
    </message>
    <message>
        <source>Drawing height</source>
        <translation>Alto del dibujo</translation>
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
        <translation>X e Y siempre positivas</translation>
    </message>
    <message>
        <source>Translation bits</source>
        <translation>Bits de traslación</translation>
    </message>
    <message>
        <source>Point count bits</source>
        <translation>Bits del número de puntos</translation>
    </message>
    <message>
        <source>X offset bits, level 1</source>
        <translation>Bits de desplazamiento X, nivel 1</translation>
    </message>
    <message>
        <source>Y offset bits, level 1</source>
        <translation>Bits de desplazamiento Y, nivel 1</translation>
    </message>
    <message>
        <source>X offset bits, level 2</source>
        <translation>Bits de desplazamiento X, nivel 2</translation>
    </message>
    <message>
        <source>Y offset bits, level 2</source>
        <translation>Bits de desplazamiento Y, nivel 2</translation>
    </message>
    <message>
        <source>Compact coordinates</source>
        <translation>Coordenadas compactas</translation>
    </message>
    <message>
        <source>Aspect ratio</source>
        <translation>Relación de aspecto</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Orientación</translation>
    </message>
    <message>
        <source>Grid along X</source>
        <translation>Cuadrícula en X</translation>
    </message>
    <message>
        <source>Grid along Y</source>
        <translation>Cuadrícula en Y</translation>
    </message>
    <message>
        <source>Peak value</source>
        <translation>Valor del pico</translation>
    </message>
    <message>
        <source>Peak position</source>
        <translation>Posición del pico</translation>
    </message>
    <message>
        <source>Peak width</source>
        <translation>Ancho del pico</translation>
    </message>
    <message>
        <source>Resolution redefined</source>
        <translation>Resolución redefinida</translation>
    </message>
    <message>
        <source>Animation mode</source>
        <translation>Modo de animación</translation>
    </message>
    <message>
        <source>Long count</source>
        <translation>Recuento largo</translation>
    </message>
    <message>
        <source>Number of elements</source>
        <translation>Número de elementos</translation>
    </message>
    <message>
        <source>GSM 7-bit</source>
        <translation>GSM de 7 bits</translation>
    </message>
    <message>
        <source>UCS-2</source>
        <translation>UCS-2</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Continua</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Discontinua</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Punteada</translation>
    </message>
    <message>
        <source>Reserved; drawn solid</source>
        <translation>Reservado; se dibuja continua</translation>
    </message>
    <message>
        <source>No line</source>
        <translation>Sin línea</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>Fina</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Thick</source>
        <translation>Gruesa</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Indicado</translation>
    </message>
    <message>
        <source>Text code mode</source>
        <translation>Modo de codificación del texto</translation>
    </message>
    <message>
        <source>Number of characters</source>
        <translation>Número de caracteres</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Caracteres</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Escape</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ángulo</translation>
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
        <translation>No indicado</translation>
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
        <translation>En (%1, %2)</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>1/%1 of the shorter edge</source>
        <translation>1/%1 del lado más corto</translation>
    </message>
    <message>
        <source>Line type</source>
        <translation>Tipo de línea</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Grosor de línea</translation>
    </message>
    <message>
        <source>Line colour</source>
        <translation>Color de línea</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Con relleno</translation>
    </message>
    <message>
        <source>Fill colour</source>
        <translation>Color de relleno</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolución</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectángulo</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Elipse</translation>
    </message>
    <message>
        <source>Regular polygon</source>
        <translation>Polígono regular</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Estrella</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Cuadrícula</translation>
    </message>
    <message>
        <source>Redefines the resolution</source>
        <translation>Redefine la resolución</translation>
    </message>
    <message>
        <source>Point mode</source>
        <translation>Modo de puntos</translation>
    </message>
    <message>
        <source>Offset bit use</source>
        <translation>Uso de bits de desplazamiento</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Atributos</translation>
    </message>
    <message>
        <source>Kind of polygon</source>
        <translation>Tipo de polígono</translation>
    </message>
    <message>
        <source>Straight pieces are flagged</source>
        <translation>Los tramos rectos se señalan</translation>
    </message>
    <message>
        <source>Number of further points</source>
        <translation>Número de puntos adicionales</translation>
    </message>
    <message>
        <source>First point</source>
        <translation>Primer punto</translation>
    </message>
    <message>
        <source>Next point</source>
        <translation>Punto siguiente</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>X offset</source>
        <translation>Desplazamiento X</translation>
    </message>
    <message>
        <source>Y offset</source>
        <translation>Desplazamiento Y</translation>
    </message>
    <message>
        <source>Curve offset</source>
        <translation>Desplazamiento de curva</translation>
    </message>
    <message>
        <source>On the curve</source>
        <translation>Sobre la curva</translation>
    </message>
    <message>
        <source>Terminator</source>
        <translation>Terminador</translation>
    </message>
    <message>
        <source>No more points</source>
        <translation>No hay más puntos</translation>
    </message>
    <message>
        <source>Kind of shape</source>
        <translation>Tipo de forma</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>Round corners</source>
        <translation>Esquinas redondeadas</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>Vertex angle</source>
        <translation>Ángulo del vértice</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diámetro</translation>
    </message>
    <message>
        <source>Top left corner</source>
        <translation>Esquina superior izquierda</translation>
    </message>
    <message>
        <source>Offsets of %1 and %2 bits</source>
        <translation>Desplazamientos de %1 y %2 bits</translation>
    </message>
    <message>
        <source>%1/%2 of the chord</source>
        <translation>%1/%2 de la cuerda</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Element type</source>
        <translation>Tipo de elemento</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marcador</translation>
    </message>
    <message>
        <source>Element index</source>
        <translation>Índice del elemento</translation>
    </message>
    <message>
        <source>Element %1</source>
        <translation>Elemento %1</translation>
    </message>
    <message>
        <source>Reserved: %1</source>
        <translation>Reservado: %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Not used: without a full turn the angles decide. %1</source>
        <translation>No se usa: sin una vuelta completa deciden los ángulos. %1</translation>
    </message>
    <message>
        <source>The text starts with a header</source>
        <translation>El texto empieza con una cabecera</translation>
    </message>
    <message>
        <source>%1, from the handset</source>
        <translation>%1, desde el teléfono</translation>
    </message>
    <message>
        <source>%1, to the handset</source>
        <translation>%1, hacia el teléfono</translation>
    </message>
    <message>
        <source>Relay layer</source>
        <translation>Capa de retransmisión</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Causa</translation>
    </message>
    <message>
        <source>Extension bit</source>
        <translation>Bit de extensión</translation>
    </message>
    <message>
        <source>Diagnostic</source>
        <translation>Diagnóstico</translation>
    </message>
    <message>
        <source>A TPDU follows</source>
        <translation>Sigue una TPDU</translation>
    </message>
    <message>
        <source>Length of the TPDU</source>
        <translation>Longitud de la TPDU</translation>
    </message>
    <message>
        <source>The sender of this message</source>
        <translation>El remitente de este mensaje</translation>
    </message>
    <message>
        <source>The receiver of this message</source>
        <translation>El receptor de este mensaje</translation>
    </message>
    <message>
        <source>Control layer</source>
        <translation>Capa de control</translation>
    </message>
    <message>
        <source>Who began the transaction</source>
        <translation>Quién inició la transacción</translation>
    </message>
    <message>
        <source>Transaction identifier</source>
        <translation>Identificador de transacción</translation>
    </message>
    <message>
        <source>Protocol discriminator</source>
        <translation>Discriminador de protocolo</translation>
    </message>
    <message>
        <source>Length of the relay message</source>
        <translation>Longitud del mensaje de retransmisión</translation>
    </message>
    <message>
        <source>Unassigned number</source>
        <translation>Número no asignado</translation>
    </message>
    <message>
        <source>Barred by the operator</source>
        <translation>Bloqueado por el operador</translation>
    </message>
    <message>
        <source>Call barred</source>
        <translation>Llamada bloqueada</translation>
    </message>
    <message>
        <source>Transfer rejected</source>
        <translation>Transferencia rechazada</translation>
    </message>
    <message>
        <source>Destination out of order</source>
        <translation>Destino fuera de servicio</translation>
    </message>
    <message>
        <source>Unidentified subscriber</source>
        <translation>Abonado no identificado</translation>
    </message>
    <message>
        <source>Facility rejected</source>
        <translation>Servicio rechazado</translation>
    </message>
    <message>
        <source>Unknown subscriber</source>
        <translation>Abonado desconocido</translation>
    </message>
    <message>
        <source>Network out of order</source>
        <translation>Red fuera de servicio</translation>
    </message>
    <message>
        <source>Temporary failure</source>
        <translation>Fallo temporal</translation>
    </message>
    <message>
        <source>Congestion</source>
        <translation>Congestión</translation>
    </message>
    <message>
        <source>Resources unavailable</source>
        <translation>Recursos no disponibles</translation>
    </message>
    <message>
        <source>Facility not subscribed to</source>
        <translation>Servicio no contratado</translation>
    </message>
    <message>
        <source>Facility not implemented</source>
        <translation>Servicio no implementado</translation>
    </message>
    <message>
        <source>Invalid message reference</source>
        <translation>Referencia de mensaje no válida</translation>
    </message>
    <message>
        <source>Semantically incorrect message</source>
        <translation>Mensaje semánticamente incorrecto</translation>
    </message>
    <message>
        <source>Invalid mandatory information</source>
        <translation>Información obligatoria no válida</translation>
    </message>
    <message>
        <source>Unknown message type</source>
        <translation>Tipo de mensaje desconocido</translation>
    </message>
    <message>
        <source>Message not expected in this state</source>
        <translation>Mensaje inesperado en este estado</translation>
    </message>
    <message>
        <source>Unknown information element</source>
        <translation>Elemento de información desconocido</translation>
    </message>
    <message>
        <source>Protocol error, unspecified</source>
        <translation>Error de protocolo, sin especificar</translation>
    </message>
    <message>
        <source>Interworking, unspecified</source>
        <translation>Interfuncionamiento, sin especificar</translation>
    </message>
    <message>
        <source>The service centre’s default</source>
        <translation>El predeterminado del centro de servicio</translation>
    </message>
    <message>
        <source>Datagram</source>
        <translation>Datagrama</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Reenvío</translation>
    </message>
    <message>
        <source>Store and forward</source>
        <translation>Almacenamiento y reenvío</translation>
    </message>
    <message>
        <source>On success or failure</source>
        <translation>En caso de éxito o de fallo</translation>
    </message>
    <message>
        <source>On failure</source>
        <translation>En caso de fallo</translation>
    </message>
    <message>
        <source>On success</source>
        <translation>En caso de éxito</translation>
    </message>
    <message>
        <source>An ordinary message</source>
        <translation>Un mensaje corriente</translation>
    </message>
    <message>
        <source>A delivery receipt</source>
        <translation>Un acuse de entrega</translation>
    </message>
    <message>
        <source>An acknowledgement from the recipient</source>
        <translation>Una confirmación del destinatario</translation>
    </message>
    <message>
        <source>The end of a conversation</source>
        <translation>El fin de una conversación</translation>
    </message>
    <message>
        <source>An intermediate notification</source>
        <translation>Una notificación intermedia</translation>
    </message>
    <message>
        <source>SMPP header</source>
        <translation>Cabecera SMPP</translation>
    </message>
    <message>
        <source>Sequence number</source>
        <translation>Número de secuencia</translation>
    </message>
    <message>
        <source>Service type</source>
        <translation>Tipo de servicio</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Kind of message</source>
        <translation>Clase de mensaje</translation>
    </message>
    <message>
        <source>Mode of delivery</source>
        <translation>Modo de entrega</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridad</translation>
    </message>
    <message>
        <source>Time to deliver</source>
        <translation>Hora de entrega</translation>
    </message>
    <message>
        <source>Receipt requested</source>
        <translation>Acuse solicitado</translation>
    </message>
    <message>
        <source>Replace a waiting message</source>
        <translation>Sustituir un mensaje en espera</translation>
    </message>
    <message>
        <source>Number of a stored text</source>
        <translation>Número de un texto guardado</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Opción</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>As in TP-DCS: %1</source>
        <translation>Como en TP-DCS: %1</translation>
    </message>
    <message>
        <source>The service centre’s default alphabet</source>
        <translation>El alfabeto predeterminado del centro de servicio</translation>
    </message>
    <message>
        <source>Earthquake</source>
        <translation>Terremoto</translation>
    </message>
    <message>
        <source>Tsunami</source>
        <translation>Tsunami</translation>
    </message>
    <message>
        <source>Earthquake and tsunami</source>
        <translation>Terremoto y tsunami</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Another emergency</source>
        <translation>Otra emergencia</translation>
    </message>
    <message>
        <source>Another page, shown as a part of its own</source>
        <translation>Otra página, mostrada como parte propia</translation>
    </message>
    <message>
        <source>Length of the content</source>
        <translation>Longitud del contenido</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Alerta</translation>
    </message>
    <message>
        <source>Type of warning</source>
        <translation>Tipo de alerta</translation>
    </message>
    <message>
        <source>Alert the user</source>
        <translation>Alertar al usuario</translation>
    </message>
    <message>
        <source>Show at once</source>
        <translation>Mostrar de inmediato</translation>
    </message>
    <message>
        <source>Time and signature</source>
        <translation>Hora y firma</translation>
    </message>
    <message>
        <source>Grid lines %1 and %2: %3</source>
        <translation>Líneas %1 y %2 de la cuadrícula: %3</translation>
    </message>
    <message>
        <source>%1 across, %2 down</source>
        <translation>%1 hacia la derecha, %2 hacia abajo</translation>
    </message>
    <message numerus="yes">
        <source>%n step(s) of the grid</source>
        <translation>
            <numerusform>%n paso de la cuadrícula</numerusform>
            <numerusform>%n pasos de la cuadrícula</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of the drawing&apos;s width</source>
        <translation>%1 del ancho del dibujo</translation>
    </message>
    <message>
        <source>%1 of the drawing&apos;s height</source>
        <translation>%1 del alto del dibujo</translation>
    </message>
    <message numerus="yes">
        <source>The source starts %n octet(s) before the end of the output</source>
        <translation>
            <numerusform>El origen empieza %n octeto antes del final de la salida</numerusform>
            <numerusform>El origen empieza %n octetos antes del final de la salida</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Writes %n octet(s) to the output, at octet %1</source>
        <translation>
            <numerusform>Escribe %n octeto en la salida, en el octeto %1</numerusform>
            <numerusform>Escribe %n octetos en la salida, en el octeto %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Copies %n octet(s) of the output from octet %1 to octet %2</source>
        <translation>
            <numerusform>Copia %n octeto de la salida desde el octeto %1 hacia el octeto %2</numerusform>
            <numerusform>Copia %n octetos de la salida desde el octeto %1 hacia el octeto %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FieldPurpose</name>
    <message>
        <source>Tells the modem which service centre to use. It stands before the TPDU and is not part of it.</source>
        <translation>Indica al módem qué centro de servicio usar. Va delante de la TPDU y no forma parte de ella.</translation>
    </message>
    <message>
        <source>Counts the octets of the service centre&apos;s address, so that the start of the TPDU can be found.</source>
        <translation>Cuenta los octetos de la dirección del centro de servicio, para poder hallar el inicio de la TPDU.</translation>
    </message>
    <message>
        <source>Holds the type of the message and the flags that decide how the rest is read.</source>
        <translation>Contiene el tipo del mensaje y los indicadores que deciden cómo se lee el resto.</translation>
    </message>
    <message>
        <source>Together with the direction of travel, says which of the six kinds of TPDU this is.</source>
        <translation>Junto con el sentido de la transmisión, indica cuál de los seis tipos de TPDU es.</translation>
    </message>
    <message>
        <source>Lets the recipient reply through the sender&apos;s service centre.</source>
        <translation>Permite al destinatario responder a través del centro de servicio del remitente.</translation>
    </message>
    <message>
        <source>Says whether the user data starts with a header. Without this bit, a header is shown as garbled text.</source>
        <translation>Indica si los datos de usuario empiezan con una cabecera. Sin este bit, la cabecera se muestra como texto ilegible.</translation>
    </message>
    <message>
        <source>Asks the service centre to report whether the message was delivered.</source>
        <translation>Pide al centro de servicio que informe de si el mensaje se entregó.</translation>
    </message>
    <message>
        <source>Tells the recipient whether the sender will get a status report.</source>
        <translation>Indica al destinatario si el remitente recibirá un informe de estado.</translation>
    </message>
    <message>
        <source>Says whether this report answers an SMS-SUBMIT or an SMS-COMMAND.</source>
        <translation>Indica si este informe responde a un SMS-SUBMIT o a un SMS-COMMAND.</translation>
    </message>
    <message>
        <source>Says whether a validity period follows, and in which form.</source>
        <translation>Indica si sigue un periodo de validez, y en qué forma.</translation>
    </message>
    <message>
        <source>Asks the service centre to refuse the message if it still holds one with the same reference and addresses.</source>
        <translation>Pide al centro de servicio que rechace el mensaje si aún guarda otro con la misma referencia y las mismas direcciones.</translation>
    </message>
    <message>
        <source>Marks a forwarded or automatically made message, so that it is not forwarded in a loop.</source>
        <translation>Marca un mensaje reenviado o generado automáticamente, para que no se reenvíe en bucle.</translation>
    </message>
    <message>
        <source>Tells the handset whether more messages are waiting. Note that 0 means yes.</source>
        <translation>Indica al teléfono si hay más mensajes en espera. Atención: 0 significa sí.</translation>
    </message>
    <message>
        <source>A number that the sending handset counts up, so that a report can name the message.</source>
        <translation>Un número que incrementa el teléfono remitente, para que un informe pueda identificar el mensaje.</translation>
    </message>
    <message>
        <source>The address to which the message is to be delivered.</source>
        <translation>La dirección a la que debe entregarse el mensaje.</translation>
    </message>
    <message>
        <source>The address that the handset shows as the sender.</source>
        <translation>La dirección que el teléfono muestra como remitente.</translation>
    </message>
    <message>
        <source>The address to which the message in question was sent.</source>
        <translation>La dirección a la que se envió el mensaje en cuestión.</translation>
    </message>
    <message>
        <source>Counts the half octets of the address, not its octets. Each digit takes one.</source>
        <translation>Cuenta los semioctetos de la dirección, no sus octetos. Cada dígito ocupa uno.</translation>
    </message>
    <message>
        <source>Says how the address that follows is to be read.</source>
        <translation>Indica cómo leer la dirección que sigue.</translation>
    </message>
    <message>
        <source>Says that the type of address takes only this one octet.</source>
        <translation>Indica que el tipo de dirección ocupa solo este octeto.</translation>
    </message>
    <message>
        <source>Tells an international number from a national one or a name. The “+” is not sent as a digit.</source>
        <translation>Distingue un número internacional de uno nacional o de un nombre. El «+» no se envía como dígito.</translation>
    </message>
    <message>
        <source>Says which system of numbers the address belongs to, usually that of telephones.</source>
        <translation>Indica a qué sistema de numeración pertenece la dirección, normalmente el telefónico.</translation>
    </message>
    <message>
        <source>The number itself. An octet holds two digits, the first in its low half; F fills up an odd count.</source>
        <translation>El número en sí. Un octeto contiene dos dígitos, el primero en su mitad baja; F completa una cantidad impar.</translation>
    </message>
    <message>
        <source>Asks for special handling, such as replacing an earlier message or passing this one on as e-mail.</source>
        <translation>Pide un tratamiento especial, como sustituir un mensaje anterior o pasar este como correo electrónico.</translation>
    </message>
    <message>
        <source>Tells the receiver which alphabet the text is in, and what to do with the message.</source>
        <translation>Indica al receptor en qué alfabeto está el texto y qué hacer con el mensaje.</translation>
    </message>
    <message>
        <source>Decides what the other bits of the coding scheme mean.</source>
        <translation>Decide qué significan los demás bits del esquema de codificación.</translation>
    </message>
    <message>
        <source>Says whether the text is compressed under TS 23.042. This is not the compression of EMS objects.</source>
        <translation>Indica si el texto está comprimido según TS 23.042. No es la compresión de los objetos EMS.</translation>
    </message>
    <message>
        <source>Says whether the two bits of the message class count.</source>
        <translation>Indica si cuentan los dos bits de la clase del mensaje.</translation>
    </message>
    <message>
        <source>Chooses 7, 8 or 16 bits for each character, and so how much text fits.</source>
        <translation>Elige 7, 8 o 16 bits por carácter, y con ello cuánto texto cabe.</translation>
    </message>
    <message>
        <source>Says where the message goes: straight to the screen, to the handset, to the SIM or to attached equipment.</source>
        <translation>Indica adónde va el mensaje: directo a la pantalla, al teléfono, a la SIM o a un equipo conectado.</translation>
    </message>
    <message>
        <source>Switches the handset&apos;s symbol for waiting messages on or off.</source>
        <translation>Enciende o apaga el símbolo de mensajes en espera del teléfono.</translation>
    </message>
    <message>
        <source>Chooses the symbol that the handset shows, such as that for voice mail or fax.</source>
        <translation>Elige el símbolo que muestra el teléfono, como el de buzón de voz o fax.</translation>
    </message>
    <message>
        <source>How long the service centre keeps trying to deliver the message.</source>
        <translation>Cuánto tiempo sigue el centro de servicio intentando entregar el mensaje.</translation>
    </message>
    <message>
        <source>When the service centre received the message.</source>
        <translation>Cuándo recibió el mensaje el centro de servicio.</translation>
    </message>
    <message>
        <source>When the message was delivered, or when the last attempt was made.</source>
        <translation>Cuándo se entregó el mensaje, o cuándo se hizo el último intento.</translation>
    </message>
    <message>
        <source>One part of a time.</source>
        <translation>Una parte de una fecha u hora.</translation>
    </message>
    <message>
        <source>How far the local time is from UTC, in quarters of an hour.</source>
        <translation>La diferencia entre la hora local y UTC, en cuartos de hora.</translation>
    </message>
    <message>
        <source>Tells the sender whether the message was delivered, is still being tried, or has failed.</source>
        <translation>Indica al remitente si el mensaje se entregó, se sigue intentando o ha fallado.</translation>
    </message>
    <message>
        <source>What the service centre is to do with a message that it still holds.</source>
        <translation>Lo que debe hacer el centro de servicio con un mensaje que aún guarda.</translation>
    </message>
    <message>
        <source>Names the earlier message on which the command acts, by its TP-MR.</source>
        <translation>Identifica por su TP-MR el mensaje anterior sobre el que actúa el comando.</translation>
    </message>
    <message>
        <source>Tells the sender why the message was refused.</source>
        <translation>Indica al remitente por qué se rechazó el mensaje.</translation>
    </message>
    <message>
        <source>Says which optional fields of the report follow.</source>
        <translation>Indica qué campos opcionales del informe siguen.</translation>
    </message>
    <message>
        <source>Says where the data ends. It includes the header, and counts septets for 7-bit text and octets otherwise.</source>
        <translation>Indica dónde acaban los datos, cabecera incluida: en septetos si el texto es de 7 bits, y si no en octetos.</translation>
    </message>
    <message>
        <source>What the message carries: an optional header, and then text or data.</source>
        <translation>Lo que lleva el mensaje: una cabecera opcional y luego texto o datos.</translation>
    </message>
    <message>
        <source>The characters that the reader sees.</source>
        <translation>Los caracteres que ve el lector.</translation>
    </message>
    <message>
        <source>The code of one character in the alphabet that is in use.</source>
        <translation>El código de un carácter en el alfabeto en uso.</translation>
    </message>
    <message>
        <source>Data for an application, to which SMS itself gives no meaning.</source>
        <translation>Datos para una aplicación, a los que el SMS en sí no da significado.</translation>
    </message>
    <message>
        <source>Makes 7-bit text start on a septet boundary, so that a handset that knows no headers can still read it.</source>
        <translation>Hace que el texto de 7 bits empiece en un límite de septeto, para que pueda leerlo un teléfono que no conozca cabeceras.</translation>
    </message>
    <message>
        <source>Carries no information. It only fills room that is not used.</source>
        <translation>No lleva información; solo rellena el espacio que no se usa.</translation>
    </message>
    <message>
        <source>The user data header: a list of information elements that add concatenation, styles and objects to the text.</source>
        <translation>La cabecera de los datos de usuario: una lista de elementos de información que añaden al texto concatenación, estilos y objetos.</translation>
    </message>
    <message>
        <source>Counts the octets of the header after this one, so that the start of the text can be found.</source>
        <translation>Cuenta los octetos de la cabecera que siguen a este, para poder hallar el inicio del texto.</translation>
    </message>
    <message>
        <source>Says which kind of information element this is.</source>
        <translation>Indica qué tipo de elemento de información es.</translation>
    </message>
    <message>
        <source>Counts the element&apos;s data, so that a handset can skip an element that it does not know.</source>
        <translation>Cuenta los datos del elemento, para que un teléfono pueda saltarse un elemento que no conoce.</translation>
    </message>
    <message>
        <source>What the element carries. Its identifier says how to read it.</source>
        <translation>Lo que lleva el elemento. Su identificador dice cómo leerlo.</translation>
    </message>
    <message>
        <source>Lets the receiver join several segments into one long message.</source>
        <translation>Permite al receptor unir varios segmentos en un mensaje largo.</translation>
    </message>
    <message>
        <source>Is the same in all segments of one message, and so tells them from those of another.</source>
        <translation>Es igual en todos los segmentos de un mensaje, y así los distingue de los de otro.</translation>
    </message>
    <message>
        <source>Tells the receiver how many parts to wait for.</source>
        <translation>Indica al receptor cuántas partes debe esperar.</translation>
    </message>
    <message>
        <source>Puts this part in its place, since parts can arrive in any order. The first is 1.</source>
        <translation>Coloca esta parte en su sitio, pues las partes pueden llegar en cualquier orden. La primera es la 1.</translation>
    </message>
    <message>
        <source>Hands the message to an application on the handset instead of the inbox.</source>
        <translation>Entrega el mensaje a una aplicación del teléfono en vez de a la bandeja de entrada.</translation>
    </message>
    <message>
        <source>Names the application that sent the message, for a reply.</source>
        <translation>Identifica la aplicación que envió el mensaje, para una respuesta.</translation>
    </message>
    <message>
        <source>Tells the handset how many messages are waiting elsewhere, such as in a voice mailbox.</source>
        <translation>Indica al teléfono cuántos mensajes esperan en otro sitio, como el buzón de voz.</translation>
    </message>
    <message>
        <source>Says whether the handset keeps this message after it has updated its indicator.</source>
        <translation>Indica si el teléfono guarda este mensaje tras actualizar su indicador.</translation>
    </message>
    <message>
        <source>Says which of a subscriber&apos;s up to four profiles is meant.</source>
        <translation>Indica a cuál de los cuatro perfiles posibles del abonado se refiere.</translation>
    </message>
    <message>
        <source>Tells the service centre which outcomes should get a status report.</source>
        <translation>Indica al centro de servicio qué resultados deben generar un informe de estado.</translation>
    </message>
    <message>
        <source>Says who wrote the elements that follow, since a report can quote another message&apos;s header.</source>
        <translation>Indica quién escribió los elementos que siguen, pues un informe puede citar la cabecera de otro mensaje.</translation>
    </message>
    <message>
        <source>Separates the header of an e-mail from its body in the text.</source>
        <translation>Separa en el texto la cabecera de un correo de su cuerpo.</translation>
    </message>
    <message>
        <source>Sends replies to another address than the sender&apos;s.</source>
        <translation>Dirige las respuestas a una dirección distinta de la del remitente.</translation>
    </message>
    <message>
        <source>Replaces the default alphabet with a national table for this segment.</source>
        <translation>Sustituye en este segmento el alfabeto predeterminado por una tabla nacional.</translation>
    </message>
    <message>
        <source>Replaces the table that an escape leads to with a national one.</source>
        <translation>Sustituye la tabla a la que lleva un escape por una nacional.</translation>
    </message>
    <message>
        <source>Chooses the national table.</source>
        <translation>Elige la tabla nacional.</translation>
    </message>
    <message>
        <source>Marks a title and the URL after it in the text as a link.</source>
        <translation>Marca como enlace, en el texto, un título y la URL que lo sigue.</translation>
    </message>
    <message>
        <source>Lets the handset find the link&apos;s title and URL in the text. A space stands between them.</source>
        <translation>Permite al teléfono hallar en el texto el título y la URL del enlace. Los separa un espacio.</translation>
    </message>
    <message>
        <source>Gives a style to a run of this segment&apos;s text.</source>
        <translation>Da un estilo a un pasaje del texto de este segmento.</translation>
    </message>
    <message>
        <source>Counts the characters of this segment that come before the styled run.</source>
        <translation>Cuenta los caracteres de este segmento que preceden al pasaje con estilo.</translation>
    </message>
    <message>
        <source>Counts the styled characters. 0 makes the style a default for the text that follows.</source>
        <translation>Cuenta los caracteres con estilo. 0 convierte el estilo en el predeterminado del texto que sigue.</translation>
    </message>
    <message>
        <source>One part of the style. Together these parts fill one octet.</source>
        <translation>Una parte del estilo. Juntas, estas partes llenan un octeto.</translation>
    </message>
    <message>
        <source>Chooses one of 16 colours. The octet of colours may be left out.</source>
        <translation>Elige uno de 16 colores. El octeto de los colores puede omitirse.</translation>
    </message>
    <message>
        <source>Places the object: it counts the characters of this segment that come before it.</source>
        <translation>Coloca el objeto: cuenta los caracteres de este segmento que lo preceden.</translation>
    </message>
    <message>
        <source>Picks a sound or an animation that the handset already has, so that only its number is sent.</source>
        <translation>Elige un sonido o una animación que el teléfono ya tiene, de modo que solo se envía su número.</translation>
    </message>
    <message>
        <source>Carries a melody as iMelody text, of up to 128 octets.</source>
        <translation>Lleva una melodía como texto iMelody, de hasta 128 octetos.</translation>
    </message>
    <message>
        <source>Carries a black-and-white picture of a fixed size, 16×16 or 32×32, so that no size is sent.</source>
        <translation>Lleva una imagen en blanco y negro de tamaño fijo, 16×16 o 32×32, de modo que no se envía el tamaño.</translation>
    </message>
    <message>
        <source>Carries a black-and-white picture with its own width and height.</source>
        <translation>Lleva una imagen en blanco y negro con su propia anchura y altura.</translation>
    </message>
    <message>
        <source>Carries four black-and-white frames of 8×8 or 16×16, which the handset shows in turn.</source>
        <translation>Lleva cuatro fotogramas en blanco y negro de 8×8 o 16×16, que el teléfono muestra por turnos.</translation>
    </message>
    <message>
        <source>Tells the receiver where each row of pixels ends.</source>
        <translation>Indica al receptor dónde acaba cada fila de píxeles.</translation>
    </message>
    <message>
        <source>Tells the receiver how many rows of pixels follow.</source>
        <translation>Indica al receptor cuántas filas de píxeles siguen.</translation>
    </message>
    <message>
        <source>The picture itself, row by row from the top.</source>
        <translation>La imagen en sí, fila por fila desde arriba.</translation>
    </message>
    <message>
        <source>One row of pixels, from left to right. In black and white, a 1 is black.</source>
        <translation>Una fila de píxeles, de izquierda a derecha. En blanco y negro, un 1 es negro.</translation>
    </message>
    <message>
        <source>Makes the handset offer to keep an object, for example as a ringing tone. Pieces under one prompt are joined.</source>
        <translation>Hace que el teléfono ofrezca guardar un objeto, por ejemplo como tono. Los trozos bajo un mismo aviso se unen.</translation>
    </message>
    <message>
        <source>Asks the handset not to let the object be forwarded.</source>
        <translation>Pide al teléfono que no permita reenviar el objeto.</translation>
    </message>
    <message>
        <source>Counts the following elements to which this applies. 0 means all that follow in the segment.</source>
        <translation>Cuenta los elementos siguientes a los que se aplica. 0 significa todos los que siguen en el segmento.</translation>
    </message>
    <message>
        <source>Carries an object that may be too large for one segment. It then goes on in the next.</source>
        <translation>Lleva un objeto que puede no caber en un segmento. Entonces continúa en el siguiente.</translation>
    </message>
    <message>
        <source>Describes the object. It is sent only once, before the data.</source>
        <translation>Describe el objeto. Se envía una sola vez, antes de los datos.</translation>
    </message>
    <message>
        <source>Numbers the object within the message, so that it can be shown again without being sent again.</source>
        <translation>Numera el objeto dentro del mensaje, para poder mostrarlo otra vez sin volver a enviarlo.</translation>
    </message>
    <message>
        <source>Tells the receiver how many octets to collect, over as many segments as it takes.</source>
        <translation>Indica al receptor cuántos octetos reunir, en tantos segmentos como haga falta.</translation>
    </message>
    <message>
        <source>Says what the data is, such as a colour picture, a melody or a contact.</source>
        <translation>Indica qué son los datos, como una imagen en color, una melodía o un contacto.</translation>
    </message>
    <message>
        <source>Places the object: it counts the characters before it in the whole message, not in this segment.</source>
        <translation>Coloca el objeto: cuenta los caracteres que lo preceden en todo el mensaje, no en este segmento.</translation>
    </message>
    <message>
        <source>The object itself, in the format that its header names.</source>
        <translation>El objeto en sí, en el formato que indica su cabecera.</translation>
    </message>
    <message>
        <source>Tells the receiver how many pictures make up the animation.</source>
        <translation>Indica al receptor cuántas imágenes forman la animación.</translation>
    </message>
    <message>
        <source>Sets the speed of the animation, in tenths of a second for each frame.</source>
        <translation>Fija la velocidad de la animación, en décimas de segundo por fotograma.</translation>
    </message>
    <message>
        <source>Says how often the animation plays. 0 means for ever.</source>
        <translation>Indica cuántas veces se reproduce la animación. 0 significa sin fin.</translation>
    </message>
    <message>
        <source>Shows an extended object again at another place, without sending its data again.</source>
        <translation>Muestra de nuevo un objeto extendido en otro lugar, sin volver a enviar sus datos.</translation>
    </message>
    <message>
        <source>Carries extended objects in compressed form, so that they take fewer segments.</source>
        <translation>Lleva objetos extendidos comprimidos, para que ocupen menos segmentos.</translation>
    </message>
    <message>
        <source>Says how the stream was compressed. The standard defines only LZSS.</source>
        <translation>Indica cómo se comprimió el flujo. La norma solo define LZSS.</translation>
    </message>
    <message>
        <source>Octets that go to the output as they are.</source>
        <translation>Octetos que pasan a la salida tal cual.</translation>
    </message>
    <message>
        <source>Says how many octets follow before the next block or slice.</source>
        <translation>Indica cuántos octetos siguen antes del próximo bloque o tramo.</translation>
    </message>
    <message>
        <source>Tells a literal block, 1, from a slice descriptor, 0.</source>
        <translation>Distingue un bloque de literales, 1, de un descriptor de tramo, 0.</translation>
    </message>
    <message>
        <source>Repeats earlier output at the cost of two octets. This is where compression saves room.</source>
        <translation>Repite salida anterior al precio de dos octetos. Aquí es donde la compresión ahorra espacio.</translation>
    </message>
    <message>
        <source>Says how many octets to copy.</source>
        <translation>Indica cuántos octetos copiar.</translation>
    </message>
    <message>
        <source>Says where to copy from, counting back from the end of the output so far.</source>
        <translation>Indica de dónde copiar, contando hacia atrás desde el final actual de la salida.</translation>
    </message>
    <message>
        <source>Carries a vector drawing: shapes instead of pixels, so that it can be shown at any size.</source>
        <translation>Lleva un dibujo vectorial: formas en vez de píxeles, para poder mostrarlo a cualquier tamaño.</translation>
    </message>
    <message>
        <source>Carries a line drawing that stands in the text like a letter, such as handwriting.</source>
        <translation>Lleva un dibujo de líneas que va en el texto como una letra, por ejemplo escritura a mano.</translation>
    </message>
    <message>
        <source>Announces what the drawing uses, so that each element can be written in as few bits as possible.</source>
        <translation>Anuncia lo que usa el dibujo, para escribir cada elemento con los mínimos bits.</translation>
    </message>
    <message>
        <source>Says whether an optional value follows. Leaving it out saves its bits.</source>
        <translation>Indica si sigue un valor opcional. Omitirlo ahorra sus bits.</translation>
    </message>
    <message>
        <source>Chooses which form of the drawing&apos;s header follows.</source>
        <translation>Elige qué forma de la cabecera del dibujo sigue.</translation>
    </message>
    <message>
        <source>Tells the receiver which edition of the format to expect.</source>
        <translation>Indica al receptor qué edición del formato esperar.</translation>
    </message>
    <message>
        <source>Can name the drawing&apos;s author, title and time. None of them is drawn.</source>
        <translation>Puede dar el autor, el título y la fecha del dibujo. Nada de ello se dibuja.</translation>
    </message>
    <message>
        <source>Chooses the set of colours, and so how many bits each colour takes.</source>
        <translation>Elige el conjunto de colores, y con ello cuántos bits ocupa cada color.</translation>
    </message>
    <message>
        <source>Lists the colours once, so that elements can name them by a short index.</source>
        <translation>Enumera los colores una vez, para que los elementos los nombren con un índice corto.</translation>
    </message>
    <message>
        <source>The colour for elements that give none of their own.</source>
        <translation>El color de los elementos que no dan uno propio.</translation>
    </message>
    <message>
        <source>The colour behind all elements.</source>
        <translation>El color que hay detrás de todos los elementos.</translation>
    </message>
    <message>
        <source>Has a bit for each kind of element that occurs. With fewer kinds, each element&apos;s type takes fewer bits.</source>
        <translation>Tiene un bit por cada tipo de elemento presente. Con menos tipos, el tipo de cada elemento ocupa menos bits.</translation>
    </message>
    <message>
        <source>Says which of line type, line width, line colour and fill the elements can set.</source>
        <translation>Indica qué pueden fijar los elementos: tipo, grosor y color de línea, y relleno.</translation>
    </message>
    <message>
        <source>Sets how finely angles or scales are measured in this drawing.</source>
        <translation>Fija con qué finura se miden los ángulos o las escalas en este dibujo.</translation>
    </message>
    <message>
        <source>Sets how many bits each such value takes from here on. Fewer bits make the drawing shorter, but allow fewer values.</source>
        <translation>Fija cuántos bits ocupa cada valor de este tipo. Menos bits acortan el dibujo, pero permiten menos valores.</translation>
    </message>
    <message>
        <source>Chooses between flat coordinates, which are plain numbers, and compact ones, which count the lines of a grid.</source>
        <translation>Elige entre coordenadas planas, que son simples números, y compactas, que cuentan las líneas de una cuadrícula.</translation>
    </message>
    <message>
        <source>Sets up the grid on which all points lie. It is measured in steps, not in pixels.</source>
        <translation>Define la cuadrícula en la que están todos los puntos. Se mide en pasos, no en píxeles.</translation>
    </message>
    <message>
        <source>Saves the sign bit of each coordinate when none is negative.</source>
        <translation>Ahorra el bit de signo de cada coordenada cuando ninguna es negativa.</translation>
    </message>
    <message>
        <source>Gives the shape of the picture. Its size is up to the handset.</source>
        <translation>Da la forma de la imagen. Su tamaño lo decide el teléfono.</translation>
    </message>
    <message>
        <source>Can put the grid&apos;s lines closer together where the drawing has most detail.</source>
        <translation>Puede juntar más las líneas de la cuadrícula donde el dibujo tiene más detalle.</translation>
    </message>
    <message>
        <source>Chooses simple or standard animation for the whole drawing.</source>
        <translation>Elige animación simple o estándar para todo el dibujo.</translation>
    </message>
    <message>
        <source>Tells the receiver how many elements to read.</source>
        <translation>Indica al receptor cuántos elementos leer.</translation>
    </message>
    <message>
        <source>Says which kind of element follows, by its rank among the kinds in the element mask.</source>
        <translation>Indica qué tipo de elemento sigue, por su orden entre los tipos de la máscara de elementos.</translation>
    </message>
    <message>
        <source>Draws straight lines from point to point.</source>
        <translation>Dibuja líneas rectas de punto a punto.</translation>
    </message>
    <message>
        <source>Draws arcs from point to point.</source>
        <translation>Dibuja arcos de punto a punto.</translation>
    </message>
    <message>
        <source>Draws a smooth curve, which control points pull into shape.</source>
        <translation>Dibuja una curva suave, a la que dan forma unos puntos de control.</translation>
    </message>
    <message>
        <source>Draws a closed outline, whose last point is joined to its first.</source>
        <translation>Dibuja un contorno cerrado, cuyo último punto se une con el primero.</translation>
    </message>
    <message>
        <source>Draws a regular shape from its centre and size, which is shorter than listing its points.</source>
        <translation>Dibuja una forma regular a partir de su centro y tamaño, lo que es más corto que enumerar sus puntos.</translation>
    </message>
    <message>
        <source>Helps to decide which outline is drawn.</source>
        <translation>Ayuda a decidir qué contorno se dibuja.</translation>
    </message>
    <message>
        <source>Gives the element&apos;s size, in steps of the grid.</source>
        <translation>Da el tamaño del elemento, en pasos de la cuadrícula.</translation>
    </message>
    <message>
        <source>Starts or ends a group, so that several elements can be moved, reused or animated as one.</source>
        <translation>Abre o cierra un grupo, para mover, reutilizar o animar varios elementos como uno solo.</translation>
    </message>
    <message>
        <source>Can hide a group that is there only to be reused.</source>
        <translation>Puede ocultar un grupo que solo está para reutilizarse.</translation>
    </message>
    <message>
        <source>Draws an earlier element again, without sending its points again.</source>
        <translation>Dibuja de nuevo un elemento anterior, sin volver a enviar sus puntos.</translation>
    </message>
    <message>
        <source>Names the earlier element that is meant, counting from 0.</source>
        <translation>Identifica el elemento anterior al que se refiere, contando desde 0.</translation>
    </message>
    <message>
        <source>Repeats the reused element in rows and columns.</source>
        <translation>Repite el elemento reutilizado en filas y columnas.</translation>
    </message>
    <message>
        <source>Gives the copy another line or fill than the original has.</source>
        <translation>Da a la copia una línea o un relleno distintos de los del original.</translation>
    </message>
    <message>
        <source>Says how the element&apos;s outline or its inside is painted.</source>
        <translation>Indica cómo se pinta el contorno o el interior del elemento.</translation>
    </message>
    <message>
        <source>Chooses the short or the long offsets of the header for this element, for X and for Y.</source>
        <translation>Elige para este elemento los desplazamientos cortos o largos de la cabecera, en X y en Y.</translation>
    </message>
    <message>
        <source>Says whether points can be given as offsets from the point before, which is often shorter.</source>
        <translation>Indica si los puntos pueden darse como desplazamiento desde el anterior, lo que suele ser más corto.</translation>
    </message>
    <message>
        <source>Tells the receiver where the list of points ends.</source>
        <translation>Indica al receptor dónde acaba la lista de puntos.</translation>
    </message>
    <message>
        <source>A place on the grid. X runs to the right and Y downwards.</source>
        <translation>Un lugar de la cuadrícula. X va hacia la derecha e Y hacia abajo.</translation>
    </message>
    <message>
        <source>Gives the next point by its distance from the one before.</source>
        <translation>Da el punto siguiente por su distancia al anterior.</translation>
    </message>
    <message>
        <source>Says how far the arc bulges from the straight line, and to which side.</source>
        <translation>Indica cuánto se aparta el arco de la recta, y hacia qué lado.</translation>
    </message>
    <message>
        <source>Lets a straight piece take one bit instead of a whole curve offset.</source>
        <translation>Permite que un trozo recto ocupe un bit en vez de una curvatura entera.</translation>
    </message>
    <message>
        <source>Tells a point of the curve from a control point.</source>
        <translation>Distingue un punto de la curva de un punto de control.</translation>
    </message>
    <message>
        <source>Moves, turns or scales the element. Scaling and turning about the centre come first.</source>
        <translation>Mueve, gira o escala el elemento. Primero se escala y se gira en torno al centro.</translation>
    </message>
    <message>
        <source>Makes an element move or change over time.</source>
        <translation>Hace que un elemento se mueva o cambie con el tiempo.</translation>
    </message>
    <message>
        <source>Gives the state in which the animation begins or ends. The handset works out those between.</source>
        <translation>Da el estado en que empieza o acaba la animación. El teléfono calcula los intermedios.</translation>
    </message>
    <message>
        <source>Sets the timing of the animation.</source>
        <translation>Fija los tiempos de la animación.</translation>
    </message>
    <message>
        <source>Says what happens when the animation reaches its end.</source>
        <translation>Indica qué ocurre cuando la animación llega a su fin.</translation>
    </message>
    <message>
        <source>Lets the element spin once round, in either direction.</source>
        <translation>Hace que el elemento dé una vuelta completa, en un sentido u otro.</translation>
    </message>
    <message>
        <source>Starts another frame, which replaces the one before or is drawn over it.</source>
        <translation>Empieza otro fotograma, que sustituye al anterior o se dibuja encima.</translation>
    </message>
    <message>
        <source>Lets the handset tell a new broadcast from one that it has already shown.</source>
        <translation>Permite al teléfono distinguir una difusión nueva de otra que ya ha mostrado.</translation>
    </message>
    <message>
        <source>Says in how large an area this counts as the same broadcast.</source>
        <translation>Indica en qué zona cuenta como la misma difusión.</translation>
    </message>
    <message>
        <source>The channel or topic, by which a handset chooses what to receive.</source>
        <translation>El canal o tema, por el que un teléfono elige qué recibir.</translation>
    </message>
    <message>
        <source>Lets the handset join the pages of one broadcast.</source>
        <translation>Permite al teléfono unir las páginas de una difusión.</translation>
    </message>
    <message>
        <source>Lets the handset show only broadcasts in languages that its user reads.</source>
        <translation>Permite al teléfono mostrar solo las difusiones en los idiomas de su usuario.</translation>
    </message>
    <message>
        <source>Holds the text or the data. No length field says where it ends.</source>
        <translation>Contiene el texto o los datos. Ningún campo de longitud indica dónde acaban.</translation>
    </message>
    <message>
        <source>Bundles several items, such as a picture and its text, into one Nokia message.</source>
        <translation>Agrupa varios elementos, como una imagen y su texto, en un mensaje Nokia.</translation>
    </message>
    <message>
        <source>Carries a picture in Nokia&apos;s format: a short header, and then the pixels.</source>
        <translation>Lleva una imagen en el formato de Nokia: una cabecera corta y luego los píxeles.</translation>
    </message>
    <message>
        <source>Carries a ringing tone as a list of instructions, packed bit by bit.</source>
        <translation>Lleva un tono de llamada como una lista de instrucciones, empaquetadas bit a bit.</translation>
    </message>
    <message>
        <source>Names the network on which the handset shows the logo.</source>
        <translation>Identifica la red en la que el teléfono muestra el logotipo.</translation>
    </message>
    <message>
        <source>Lines of text for an application on the handset to read.</source>
        <translation>Líneas de texto destinadas a una aplicación del teléfono.</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Files from Elsewhere</source>
        <translation>Archivos externos</translation>
    </message>
    <message>
        <source>&amp;Embed</source>
        <translation>&amp;Incrustar</translation>
    </message>
    <message numerus="yes">
        <source>“%1” names %n file(s) outside its folder. What is embedded becomes part of the message, and is saved and sent with it.</source>
        <translation>
            <numerusform>«%1» nombra %n archivo fuera de su carpeta. Lo que se incrusta pasa a formar parte del mensaje, y se guarda y se envía con él.</numerusform>
            <numerusform>«%1» nombra %n archivos fuera de su carpeta. Lo que se incrusta pasa a formar parte del mensaje, y se guarda y se envía con él.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Fix</name>
    <message>
        <source>Leave them to the handset</source>
        <translation>Dejar que decida el teléfono</translation>
    </message>
    <message>
        <source>Send it as plain text</source>
        <translation>Enviar como texto sin formato</translation>
    </message>
    <message>
        <source>Choose its coding automatically</source>
        <translation>Elegir su codificación automáticamente</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Choose the alphabet automatically</source>
        <translation>Elegir el alfabeto automáticamente</translation>
    </message>
    <message>
        <source>Switch to Extended EMS</source>
        <translation>Cambiar a EMS extendido</translation>
    </message>
    <message>
        <source>Allow full segments</source>
        <translation>Permitir segmentos llenos</translation>
    </message>
    <message>
        <source>Cut anywhere</source>
        <translation>Cortar en cualquier sitio</translation>
    </message>
    <message>
        <source>Adapt to the target</source>
        <translation>Adaptar al perfil</translation>
    </message>
    <message>
        <source>Raise the budget</source>
        <translation>Aumentar el presupuesto</translation>
    </message>
</context>
<context>
    <name>Form</name>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activado</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Desactivado</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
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
        <translation>Todo</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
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
        <translation>A petición</translation>
    </message>
    <message>
        <source>During the next connection</source>
        <translation>En la próxima conexión</translation>
    </message>
    <message>
        <source>Immediately</source>
        <translation>De inmediato</translation>
    </message>
    <message>
        <source>Basic</source>
        <translation>Básico</translation>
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
        <translation>Retroceso</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Suprimir</translation>
    </message>
    <message>
        <source>Seven</source>
        <translation>Siete</translation>
    </message>
    <message>
        <source>Eight</source>
        <translation>Ocho</translation>
    </message>
    <message>
        <source>One</source>
        <translation>Uno</translation>
    </message>
    <message>
        <source>Two</source>
        <translation>Dos</translation>
    </message>
    <message>
        <source>Carriage return</source>
        <translation>Retorno de carro</translation>
    </message>
    <message>
        <source>Line feed</source>
        <translation>Salto de línea</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Ambos</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>Impar</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Autobauding</source>
        <translation>Velocidad automática</translation>
    </message>
    <message>
        <source>Fixed 9600 bit/s</source>
        <translation>Fija, 9600 bit/s</translation>
    </message>
    <message>
        <source>Fixed 14400 bit/s</source>
        <translation>Fija, 14400 bit/s</translation>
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
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Número de teléfono</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nombre de usuario</translation>
    </message>
    <message>
        <source>Ask for the password</source>
        <translation>Pedir la contraseña</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>Modem initialisation</source>
        <translation>Inicialización del módem</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>Dirección IP</translation>
    </message>
    <message>
        <source>Primary name server</source>
        <translation>Servidor de nombres primario</translation>
    </message>
    <message>
        <source>Secondary name server</source>
        <translation>Servidor de nombres secundario</translation>
    </message>
    <message>
        <source>Network mask</source>
        <translation>Máscara de red</translation>
    </message>
    <message>
        <source>Default gateway</source>
        <translation>Puerta de enlace predeterminada</translation>
    </message>
    <message>
        <source>HTTP proxy</source>
        <translation>Proxy HTTP</translation>
    </message>
    <message>
        <source>HTTP proxy port</source>
        <translation>Puerto del proxy HTTP</translation>
    </message>
    <message>
        <source>Domains without proxy</source>
        <translation>Dominios sin proxy</translation>
    </message>
    <message>
        <source>SSL proxy</source>
        <translation>Proxy SSL</translation>
    </message>
    <message>
        <source>SSL proxy port</source>
        <translation>Puerto del proxy SSL</translation>
    </message>
    <message>
        <source>Login, or the name of its script</source>
        <translation>Inicio de sesión, o nombre de su script</translation>
    </message>
    <message>
        <source>PPP compression</source>
        <translation>Compresión PPP</translation>
    </message>
    <message>
        <source>Access point</source>
        <translation>Punto de acceso</translation>
    </message>
    <message>
        <source>Own e-mail address</source>
        <translation>Dirección de correo propia</translation>
    </message>
    <message>
        <source>Receiving host</source>
        <translation>Servidor de entrada</translation>
    </message>
    <message>
        <source>Sending host</source>
        <translation>Servidor de salida</translation>
    </message>
    <message>
        <source>Mailbox protocol</source>
        <translation>Protocolo del buzón</translation>
    </message>
    <message>
        <source>Mailbox name</source>
        <translation>Nombre del buzón</translation>
    </message>
    <message>
        <source>Mailbox folder</source>
        <translation>Carpeta del buzón</translation>
    </message>
    <message>
        <source>Copy to own address</source>
        <translation>Copia a la dirección propia</translation>
    </message>
    <message>
        <source>Delete fetched mail</source>
        <translation>Eliminar el correo descargado</translation>
    </message>
    <message>
        <source>Fetch attachments</source>
        <translation>Descargar adjuntos</translation>
    </message>
    <message>
        <source>Headers to fetch</source>
        <translation>Cabeceras que descargar</translation>
    </message>
    <message>
        <source>MIME encoding</source>
        <translation>Codificación MIME</translation>
    </message>
    <message>
        <source>Typeface</source>
        <translation>Tipo de letra</translation>
    </message>
    <message>
        <source>Send mail</source>
        <translation>Enviar correo</translation>
    </message>
    <message>
        <source>Header fields to show</source>
        <translation>Campos de cabecera que mostrar</translation>
    </message>
    <message>
        <source>URL</source>
        <translation>URL</translation>
    </message>
    <message>
        <source>Choose the access point automatically</source>
        <translation>Elegir el punto de acceso automáticamente</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>File name</source>
        <translation>Nombre de archivo</translation>
    </message>
    <message>
        <source>Type and version</source>
        <translation>Tipo y versión</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Script</translation>
    </message>
    <message>
        <source>Addition to the script</source>
        <translation>Añadido al script</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Servidor</translation>
    </message>
    <message>
        <source>Backspace key sends</source>
        <translation>La tecla Retroceso envía</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>Bits de datos</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Paridad</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>Bits de parada</translation>
    </message>
    <message>
        <source>Local echo</source>
        <translation>Eco local</translation>
    </message>
    <message>
        <source>Line end</source>
        <translation>Fin de línea</translation>
    </message>
    <message>
        <source>Local echo in incoming calls</source>
        <translation>Eco local en llamadas entrantes</translation>
    </message>
    <message>
        <source>Line end in incoming calls</source>
        <translation>Fin de línea en llamadas entrantes</translation>
    </message>
    <message>
        <source>Default access point</source>
        <translation>Punto de acceso predeterminado</translation>
    </message>
    <message>
        <source>Server address</source>
        <translation>Dirección del servidor</translation>
    </message>
    <message>
        <source>Server port</source>
        <translation>Puerto del servidor</translation>
    </message>
    <message>
        <source>V.42bis compression</source>
        <translation>Compresión V.42bis</translation>
    </message>
    <message>
        <source>Modem type</source>
        <translation>Tipo de módem</translation>
    </message>
    <message>
        <source>Voice mailbox number</source>
        <translation>Número del buzón de voz</translation>
    </message>
    <message>
        <source>Bookmark name</source>
        <translation>Nombre del marcador</translation>
    </message>
    <message>
        <source>HTTP method</source>
        <translation>Método HTTP</translation>
    </message>
    <message>
        <source>Further HTTP headers</source>
        <translation>Otras cabeceras HTTP</translation>
    </message>
    <message>
        <source>HTTP body</source>
        <translation>Cuerpo HTTP</translation>
    </message>
    <message>
        <source>Internet access point</source>
        <translation>Punto de acceso a Internet</translation>
    </message>
    <message>
        <source>Mail</source>
        <translation>Correo</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>Marcador</translation>
    </message>
    <message>
        <source>Login script</source>
        <translation>Script de inicio de sesión</translation>
    </message>
    <message>
        <source>Message centre</source>
        <translation>Centro de mensajes</translation>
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
        <translation>Navegador web</translation>
    </message>
    <message>
        <source>FTP</source>
        <translation>FTP</translation>
    </message>
    <message>
        <source>Data connection</source>
        <translation>Conexión de datos</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Teléfono</translation>
    </message>
    <message>
        <source>Automatic fetch</source>
        <translation>Descarga automática</translation>
    </message>
    <message>
        <source>New messages</source>
        <translation>Mensajes nuevos</translation>
    </message>
    <message>
        <source>Words after the number</source>
        <translation>Palabras tras el número</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Asunto</translation>
    </message>
    <message>
        <source>Size in lines or kB</source>
        <translation>Tamaño en líneas o kB</translation>
    </message>
    <message>
        <source>Attachments</source>
        <translation>Adjuntos</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>Copy to</source>
        <translation>Copia a</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Remitente</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Responder a</translation>
    </message>
    <message>
        <source>IMAP identifier</source>
        <translation>Identificador IMAP</translation>
    </message>
    <message>
        <source>Validity of the identifier</source>
        <translation>Validez del identificador</translation>
    </message>
    <message>
        <source>POP identifier</source>
        <translation>Identificador POP</translation>
    </message>
    <message>
        <source>Server identifier</source>
        <translation>Identificador del servidor</translation>
    </message>
    <message>
        <source>New mail</source>
        <translation>Correo nuevo</translation>
    </message>
    <message>
        <source>In hex</source>
        <translation>En hexadecimal</translation>
    </message>
    <message>
        <source>“%1” is not pairs of hex digits.</source>
        <translation>«%1» no consta de pares de dígitos hexadecimales.</translation>
    </message>
</context>
<context>
    <name>Format</name>
    <message>
        <source>PDUs in hex</source>
        <translation>PDU en hexadecimal</translation>
    </message>
    <message>
        <source>AT script</source>
        <translation>Script AT</translation>
    </message>
    <message>
        <source>Wireshark capture</source>
        <translation>Captura de Wireshark</translation>
    </message>
    <message>
        <source>SMPP submit_sm fields</source>
        <translation>Campos submit_sm de SMPP</translation>
    </message>
    <message>
        <source>Kannel parameters</source>
        <translation>Parámetros de Kannel</translation>
    </message>
    <message>
        <source>Gammu backup</source>
        <translation>Copia de seguridad de Gammu</translation>
    </message>
    <message>
        <source>the type of the address</source>
        <translation>el tipo de la dirección</translation>
    </message>
    <message>
        <source>the request for a status report</source>
        <translation>la solicitud de informe de estado</translation>
    </message>
    <message>
        <source>the reply path</source>
        <translation>la ruta de respuesta</translation>
    </message>
    <message>
        <source>this protocol identifier</source>
        <translation>este identificador de protocolo</translation>
    </message>
    <message>
        <source>all that this coding scheme says</source>
        <translation>todo lo que indica este esquema de codificación</translation>
    </message>
    <message>
        <source>this validity period</source>
        <translation>este periodo de validez</translation>
    </message>
    <message>
        <source>the request to reject duplicates</source>
        <translation>la solicitud de rechazar duplicados</translation>
    </message>
    <message>
        <source>the message reference</source>
        <translation>la referencia de mensaje</translation>
    </message>
    <message>
        <source>the time zone</source>
        <translation>la zona horaria</translation>
    </message>
    <message>
        <source>the flags for more messages and loop prevention</source>
        <translation>los indicadores de más mensajes y de prevención de bucles</translation>
    </message>
    <message>
        <source>the service centre’s address</source>
        <translation>la dirección del centro de servicio</translation>
    </message>
    <message>
        <source>Relay messages (RP-DATA) in hex</source>
        <translation>Mensajes de retransmisión (RP-DATA) en hexadecimal</translation>
    </message>
    <message>
        <source>SMPP PDUs in hex</source>
        <translation>PDU de SMPP en hexadecimal</translation>
    </message>
    <message>
        <source>a sender</source>
        <translation>un remitente</translation>
    </message>
    <message>
        <source>the exact status</source>
        <translation>el estado exacto</translation>
    </message>
    <message>
        <source>the user data of a status report</source>
        <translation>los datos de usuario de un informe de estado</translation>
    </message>
    <message>
        <source>the time stamp</source>
        <translation>la marca de tiempo</translation>
    </message>
    <message>
        <source>No wrapper</source>
        <translation>Sin envoltura</translation>
    </message>
    <message>
        <source>Relay message (RP-DATA, RP-ACK or RP-ERROR)</source>
        <translation>Mensaje de retransmisión (RP-DATA, RP-ACK o RP-ERROR)</translation>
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
        <translation>Mensaje de Cell Broadcast de UMTS y LTE</translation>
    </message>
    <message>
        <source>Earthquake or tsunami warning (ETWS)</source>
        <translation>Alerta de terremoto o tsunami (ETWS)</translation>
    </message>
    <message>
        <source>one septet in each octet</source>
        <translation>un septeto por octeto</translation>
    </message>
    <message>
        <source>packed septets</source>
        <translation>septetos empaquetados</translation>
    </message>
    <message>
        <source>text in Latin-1</source>
        <translation>texto en Latin-1</translation>
    </message>
</context>
<context>
    <name>Handset</name>
    <message>
        <source>%1 – lost.</source>
        <translation>%1: se pierde.</translation>
    </message>
    <message>
        <source>%1 – lost, since it travels as an extended object.</source>
        <translation>%1: se pierde, porque viaja como objeto extendido.</translation>
    </message>
    <message>
        <source>A link shows as plain text.</source>
        <translation>Un enlace se muestra como texto sin formato.</translation>
    </message>
    <message>
        <source>The text loses its styles.</source>
        <translation>El texto pierde sus estilos.</translation>
    </message>
    <message>
        <source>The text loses its colours.</source>
        <translation>El texto pierde sus colores.</translation>
    </message>
    <message>
        <source>Letters from the national tables show as other characters.</source>
        <translation>Las letras de las tablas nacionales se muestran como otros caracteres.</translation>
    </message>
    <message>
        <source>An object that must not be forwarded can be forwarded.</source>
        <translation>Se puede reenviar un objeto que no debe reenviarse.</translation>
    </message>
    <message>
        <source>A picture is %1 pixels wide, and the screen %2; it may be cut off.</source>
        <translation>Una imagen tiene %1 píxeles de ancho, y la pantalla, %2; puede verse cortada.</translation>
    </message>
    <message>
        <source>A picture has %1 pixels; the handset keeps none of over %2.</source>
        <translation>Una imagen tiene %1 píxeles; el teléfono no conserva ninguna de más de %2.</translation>
    </message>
    <message numerus="yes">
        <source>The message has %n segment(s), and the handset may join only %1.</source>
        <translation>
            <numerusform>El mensaje tiene %n segmento, y puede que el teléfono solo concatene %1.</numerusform>
            <numerusform>El mensaje tiene %n segmentos, y puede que el teléfono solo concatene %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>text styles</source>
        <translation>estilos de texto</translation>
    </message>
    <message>
        <source>text colours</source>
        <translation>colores de texto</translation>
    </message>
    <message>
        <source>pictures</source>
        <translation>imágenes</translation>
    </message>
    <message>
        <source>animations</source>
        <translation>animaciones</translation>
    </message>
    <message>
        <source>predefined sounds</source>
        <translation>sonidos predefinidos</translation>
    </message>
    <message>
        <source>melodies</source>
        <translation>melodías</translation>
    </message>
    <message>
        <source>limits on forwarding</source>
        <translation>restricciones de reenvío</translation>
    </message>
    <message>
        <source>extended objects</source>
        <translation>objetos extendidos</translation>
    </message>
    <message>
        <source>drawings</source>
        <translation>dibujos</translation>
    </message>
    <message>
        <source>links</source>
        <translation>enlaces</translation>
    </message>
    <message>
        <source>national tables</source>
        <translation>tablas nacionales</translation>
    </message>
    <message>
        <source>Nokia picture messages</source>
        <translation>mensajes con imagen de Nokia</translation>
    </message>
    <message>
        <source>other Nokia messages</source>
        <translation>otros mensajes Nokia</translation>
    </message>
    <message>
        <source>black and white</source>
        <translation>blanco y negro</translation>
    </message>
    <message>
        <source>256 colours</source>
        <translation>256 colores</translation>
    </message>
    <message>
        <source>4096 colours</source>
        <translation>4096 colores</translation>
    </message>
    <message>
        <source>65,536 colours</source>
        <translation>65 536 colores</translation>
    </message>
    <message>
        <source>full colour</source>
        <translation>a todo color</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1 (se supone)</translation>
    </message>
    <message>
        <source>Screen: %1, %2</source>
        <translation>Pantalla: %1, %2</translation>
    </message>
    <message numerus="yes">
        <source>Up to %n segment(s)</source>
        <translation>
            <numerusform>Hasta %n segmento</numerusform>
            <numerusform>Hasta %n segmentos</numerusform>
        </translation>
    </message>
    <message>
        <source>Has %1</source>
        <translation>Admite %1</translation>
    </message>
    <message>
        <source>Assumed to have %1</source>
        <translation>Se supone que admite %1</translation>
    </message>
    <message>
        <source>Assumed to show only text</source>
        <translation>Se supone que solo muestra texto</translation>
    </message>
    <message>
        <source>Assumed to lack the rest</source>
        <translation>Se supone que no admite el resto</translation>
    </message>
    <message>
        <source>alignment, sizes and underline</source>
        <translation>alineación, tamaños y subrayado</translation>
    </message>
    <message>
        <source>predefined animations</source>
        <translation>animaciones predefinidas</translation>
    </message>
    <message>
        <source>predefined animations as stills</source>
        <translation>animaciones predefinidas como imágenes fijas</translation>
    </message>
    <message>
        <source>joining of pieces</source>
        <translation>unión de piezas</translation>
    </message>
    <message>
        <source>The text loses bold, italic and strikethrough.</source>
        <translation>El texto pierde la negrita, la cursiva y el tachado.</translation>
    </message>
    <message>
        <source>%1 – arrives in separate pieces, which the handset does not join.</source>
        <translation>%1: llega en piezas sueltas, que el teléfono no une.</translation>
    </message>
    <message>
        <source>%1 – does not move.</source>
        <translation>%1: no se mueve.</translation>
    </message>
</context>
<context>
    <name>Imaging</name>
    <message>
        <source>There is no picture to convert.</source>
        <translation>No hay ninguna imagen que convertir.</translation>
    </message>
    <message>
        <source>The crop of %1×%2 at %3, %4 lies outside the image, which is %5×%6.</source>
        <translation>El recorte de %1×%2 en %3, %4 no forma parte de la imagen, que es de %5×%6.</translation>
    </message>
    <message>
        <source>A picture cannot be %1×%2: each side must be 1 to %3 pixels.</source>
        <translation>Una imagen no puede ser de %1×%2: cada lado debe tener de 1 a %3 píxeles.</translation>
    </message>
    <message>
        <source>The number of frames must be 1 to %1, not %2.</source>
        <translation>El número de fotogramas debe estar entre 1 y %1; no puede ser %2.</translation>
    </message>
    <message>
        <source>The threshold must be 0 to 255, not %1.</source>
        <translation>El umbral debe estar entre 0 y 255; no puede ser %1.</translation>
    </message>
    <message>
        <source>The picture was scaled from %1×%2 to %3×%4: no side can be over %5 pixels.</source>
        <translation>La imagen se escaló de %1×%2 a %3×%4: ningún lado puede superar los %5 píxeles.</translation>
    </message>
    <message>
        <source>The picture was reduced to %1.</source>
        <translation>La imagen se redujo a %1.</translation>
    </message>
    <message>
        <source>This object (%1) has no pixels to write as an image.</source>
        <translation>Este objeto (%1) no tiene píxeles que guardar como imagen.</translation>
    </message>
    <message>
        <source>The %1 image could not be made: %2.</source>
        <translation>No se pudo crear la imagen %1: %2.</translation>
    </message>
    <message>
        <source>%1 holds one frame, so only the first of %2 was written. GIF holds them all.</source>
        <translation>%1 admite un solo fotograma, así que solo se guardó el primero de %2. GIF los admite todos.</translation>
    </message>
    <message>
        <source>%1 holds only black and white, so the other colours were dithered.</source>
        <translation>%1 solo admite blanco y negro, así que los demás colores se tramaron.</translation>
    </message>
    <message numerus="yes">
        <source>No size or depth of this picture can be sent in %n segment(s).</source>
        <translation>
            <numerusform>Esta imagen no se puede enviar en %n segmento con ningún tamaño ni profundidad.</numerusform>
            <numerusform>Esta imagen no se puede enviar en %n segmentos con ningún tamaño ni profundidad.</numerusform>
        </translation>
    </message>
    <message>
        <source>The GIF image has no end mark, so frames may be missing after frame %1.</source>
        <translation>La imagen GIF no tiene marca de fin, así que pueden faltar fotogramas tras el %1.</translation>
    </message>
    <message>
        <source>its header is wrong</source>
        <translation>su cabecera es incorrecta</translation>
    </message>
    <message>
        <source>it holds a block of no known kind</source>
        <translation>contiene un bloque de tipo desconocido</translation>
    </message>
    <message>
        <source>an extension block is wrong</source>
        <translation>un bloque de extensión es incorrecto</translation>
    </message>
    <message>
        <source>the header of a frame is wrong</source>
        <translation>la cabecera de un fotograma es incorrecta</translation>
    </message>
    <message>
        <source>a frame has no pixels</source>
        <translation>un fotograma no tiene píxeles</translation>
    </message>
    <message>
        <source>the pixels of a frame cannot be unpacked</source>
        <translation>no se pueden descomprimir los píxeles de un fotograma</translation>
    </message>
    <message>
        <source>a pixel has a colour that is not in the palette</source>
        <translation>un píxel tiene un color que no está en la paleta</translation>
    </message>
    <message>
        <source>it has no frames</source>
        <translation>no tiene fotogramas</translation>
    </message>
    <message>
        <source>A GIF needs one or more frames of one size, with sides of 1 to 65535 pixels.</source>
        <translation>Un GIF necesita uno o más fotogramas del mismo tamaño, con lados de 1 a 65535 píxeles.</translation>
    </message>
    <message>
        <source>A GIF holds delays of 0 to 655 seconds, and plays at most 65536 times or for ever.</source>
        <translation>Un GIF admite retardos de 0 a 655 segundos, y se reproduce hasta 65536 veces o sin fin.</translation>
    </message>
    <message>
        <source>The GIF could not be made (giflib error %1).</source>
        <translation>No se pudo crear el GIF (error %1 de giflib).</translation>
    </message>
    <message>
        <source>The %1 image cannot be read: %2.</source>
        <translation>No se puede leer la imagen %1: %2.</translation>
    </message>
    <message>
        <source>The %1 image is cut short: the file ends before the picture does.</source>
        <translation>La imagen %1 está truncada: el archivo termina antes que la imagen.</translation>
    </message>
    <message>
        <source>its data is damaged, incomplete or of an unsupported kind</source>
        <translation>sus datos están dañados, incompletos o son de un tipo no admitido</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>This is not a picture in any format that can be read.</source>
        <translation>Esto no es una imagen en ningún formato que se pueda leer.</translation>
    </message>
    <message>
        <source>The image is %1×%2 pixels, which is over the limit of %3 megapixels.</source>
        <translation>La imagen es de %1×%2 píxeles y supera el límite de %3 megapíxeles.</translation>
    </message>
    <message>
        <source>The frames, of %1×%2 pixels each, add up to more than the limit of %3 megapixels.</source>
        <translation>Los fotogramas, de %1×%2 píxeles cada uno, superan en total el límite de %3 megapíxeles.</translation>
    </message>
    <message>
        <source>The image has more than the limit of %1 frames.</source>
        <translation>La imagen supera el límite de %1 fotogramas.</translation>
    </message>
    <message>
        <source>This %1 file holds several images; only the first was read.</source>
        <translation>Este archivo %1 contiene varias imágenes; solo se leyó la primera.</translation>
    </message>
    <message>
        <source>Only the first of the %1 frames was taken.</source>
        <translation>Solo se tomó el primero de los %1 fotogramas.</translation>
    </message>
    <message>
        <source>%1 frames were taken, evenly over time, in place of %2.</source>
        <translation>Se tomaron %1 fotogramas, a intervalos regulares, en lugar de %2.</translation>
    </message>
    <message>
        <source>An animation has at most %1 frames; these were taken evenly from the %2.</source>
        <translation>Una animación tiene como máximo %1 fotogramas; se tomaron a intervalos regulares de entre los %2.</translation>
    </message>
    <message>
        <source>Frames were repeated to keep their timing: %1 frames of %2 ms in place of %3.</source>
        <translation>Se repitieron fotogramas para mantener sus tiempos: %1 fotogramas de %2 ms en lugar de %3.</translation>
    </message>
    <message>
        <source>Each frame shows for %1 ms in place of %2 ms: the delay is 100 to 1600 ms, in hundreds.</source>
        <translation>Cada fotograma dura %1 ms en lugar de %2 ms: el retardo va de 100 a 1600 ms, de cien en cien.</translation>
    </message>
    <message>
        <source>Each frame shows for %1 ms in place of %2 to %3 ms: an animation has only one delay.</source>
        <translation>Cada fotograma dura %1 ms en lugar de entre %2 y %3 ms: una animación tiene un único retardo.</translation>
    </message>
    <message>
        <source>The animation plays %1 times in place of %2: no greater count can be sent.</source>
        <translation>La animación se reproduce %1 veces en lugar de %2: no se puede enviar un número mayor.</translation>
    </message>
    <message>
        <source>its data holds something that is not a number</source>
        <translation>sus datos contienen algo que no es un número</translation>
    </message>
    <message>
        <source>it has no data</source>
        <translation>no tiene datos</translation>
    </message>
    <message>
        <source>it defines no width and height</source>
        <translation>no define ancho ni alto</translation>
    </message>
    <message numerus="yes">
        <source>With the size, depth and frames that were asked for, the picture cannot be sent in %n segment(s).</source>
        <translation>
            <numerusform>Con el tamaño, la profundidad y los fotogramas pedidos, la imagen no cabe en %n segmento.</numerusform>
            <numerusform>Con el tamaño, la profundidad y los fotogramas pedidos, la imagen no cabe en %n segmentos.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Instrument</name>
    <message>
        <source>Acoustic Grand Piano</source>
        <translation>Piano de cola acústico</translation>
    </message>
    <message>
        <source>Bright Acoustic Piano</source>
        <translation>Piano acústico brillante</translation>
    </message>
    <message>
        <source>Electric Grand Piano</source>
        <translation>Piano de cola eléctrico</translation>
    </message>
    <message>
        <source>Honky-tonk Piano</source>
        <translation>Piano honky-tonk</translation>
    </message>
    <message>
        <source>Electric Piano 1</source>
        <translation>Piano eléctrico 1</translation>
    </message>
    <message>
        <source>Electric Piano 2</source>
        <translation>Piano eléctrico 2</translation>
    </message>
    <message>
        <source>Harpsichord</source>
        <translation>Clavecín</translation>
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
        <translation>Caja de música</translation>
    </message>
    <message>
        <source>Vibraphone</source>
        <translation>Vibráfono</translation>
    </message>
    <message>
        <source>Marimba</source>
        <translation>Marimba</translation>
    </message>
    <message>
        <source>Xylophone</source>
        <translation>Xilófono</translation>
    </message>
    <message>
        <source>Tubular Bells</source>
        <translation>Campanas tubulares</translation>
    </message>
    <message>
        <source>Dulcimer</source>
        <translation>Dulcémele</translation>
    </message>
    <message>
        <source>Drawbar Organ</source>
        <translation>Órgano de tiradores</translation>
    </message>
    <message>
        <source>Percussive Organ</source>
        <translation>Órgano percusivo</translation>
    </message>
    <message>
        <source>Rock Organ</source>
        <translation>Órgano de rock</translation>
    </message>
    <message>
        <source>Church Organ</source>
        <translation>Órgano de iglesia</translation>
    </message>
    <message>
        <source>Reed Organ</source>
        <translation>Armonio</translation>
    </message>
    <message>
        <source>Accordion</source>
        <translation>Acordeón</translation>
    </message>
    <message>
        <source>Harmonica</source>
        <translation>Armónica</translation>
    </message>
    <message>
        <source>Tango Accordion</source>
        <translation>Bandoneón</translation>
    </message>
    <message>
        <source>Acoustic Guitar (nylon)</source>
        <translation>Guitarra acústica (nailon)</translation>
    </message>
    <message>
        <source>Acoustic Guitar (steel)</source>
        <translation>Guitarra acústica (acero)</translation>
    </message>
    <message>
        <source>Electric Guitar (jazz)</source>
        <translation>Guitarra eléctrica (jazz)</translation>
    </message>
    <message>
        <source>Electric Guitar (clean)</source>
        <translation>Guitarra eléctrica (limpia)</translation>
    </message>
    <message>
        <source>Electric Guitar (muted)</source>
        <translation>Guitarra eléctrica (apagada)</translation>
    </message>
    <message>
        <source>Overdriven Guitar</source>
        <translation>Guitarra saturada</translation>
    </message>
    <message>
        <source>Distortion Guitar</source>
        <translation>Guitarra distorsionada</translation>
    </message>
    <message>
        <source>Guitar Harmonics</source>
        <translation>Armónicos de guitarra</translation>
    </message>
    <message>
        <source>Acoustic Bass</source>
        <translation>Bajo acústico</translation>
    </message>
    <message>
        <source>Electric Bass (finger)</source>
        <translation>Bajo eléctrico (dedos)</translation>
    </message>
    <message>
        <source>Electric Bass (pick)</source>
        <translation>Bajo eléctrico (púa)</translation>
    </message>
    <message>
        <source>Fretless Bass</source>
        <translation>Bajo sin trastes</translation>
    </message>
    <message>
        <source>Slap Bass 1</source>
        <translation>Bajo slap 1</translation>
    </message>
    <message>
        <source>Slap Bass 2</source>
        <translation>Bajo slap 2</translation>
    </message>
    <message>
        <source>Synth Bass 1</source>
        <translation>Bajo sintetizado 1</translation>
    </message>
    <message>
        <source>Synth Bass 2</source>
        <translation>Bajo sintetizado 2</translation>
    </message>
    <message>
        <source>Violin</source>
        <translation>Violín</translation>
    </message>
    <message>
        <source>Viola</source>
        <translation>Viola</translation>
    </message>
    <message>
        <source>Cello</source>
        <translation>Violonchelo</translation>
    </message>
    <message>
        <source>Contrabass</source>
        <translation>Contrabajo</translation>
    </message>
    <message>
        <source>Tremolo Strings</source>
        <translation>Cuerdas en trémolo</translation>
    </message>
    <message>
        <source>Pizzicato Strings</source>
        <translation>Cuerdas en pizzicato</translation>
    </message>
    <message>
        <source>Orchestral Harp</source>
        <translation>Arpa</translation>
    </message>
    <message>
        <source>Timpani</source>
        <translation>Timbales</translation>
    </message>
    <message>
        <source>String Ensemble 1</source>
        <translation>Conjunto de cuerdas 1</translation>
    </message>
    <message>
        <source>String Ensemble 2</source>
        <translation>Conjunto de cuerdas 2</translation>
    </message>
    <message>
        <source>Synth Strings 1</source>
        <translation>Cuerdas sintetizadas 1</translation>
    </message>
    <message>
        <source>Synth Strings 2</source>
        <translation>Cuerdas sintetizadas 2</translation>
    </message>
    <message>
        <source>Choir Aahs</source>
        <translation>Coro «aah»</translation>
    </message>
    <message>
        <source>Voice Oohs</source>
        <translation>Voz «uuh»</translation>
    </message>
    <message>
        <source>Synth Voice</source>
        <translation>Voz sintetizada</translation>
    </message>
    <message>
        <source>Orchestra Hit</source>
        <translation>Golpe de orquesta</translation>
    </message>
    <message>
        <source>Trumpet</source>
        <translation>Trompeta</translation>
    </message>
    <message>
        <source>Trombone</source>
        <translation>Trombón</translation>
    </message>
    <message>
        <source>Tuba</source>
        <translation>Tuba</translation>
    </message>
    <message>
        <source>Muted Trumpet</source>
        <translation>Trompeta con sordina</translation>
    </message>
    <message>
        <source>French Horn</source>
        <translation>Trompa</translation>
    </message>
    <message>
        <source>Brass Section</source>
        <translation>Sección de metales</translation>
    </message>
    <message>
        <source>Synth Brass 1</source>
        <translation>Metales sintetizados 1</translation>
    </message>
    <message>
        <source>Synth Brass 2</source>
        <translation>Metales sintetizados 2</translation>
    </message>
    <message>
        <source>Soprano Sax</source>
        <translation>Saxo soprano</translation>
    </message>
    <message>
        <source>Alto Sax</source>
        <translation>Saxo alto</translation>
    </message>
    <message>
        <source>Tenor Sax</source>
        <translation>Saxo tenor</translation>
    </message>
    <message>
        <source>Baritone Sax</source>
        <translation>Saxo barítono</translation>
    </message>
    <message>
        <source>Oboe</source>
        <translation>Oboe</translation>
    </message>
    <message>
        <source>English Horn</source>
        <translation>Corno inglés</translation>
    </message>
    <message>
        <source>Bassoon</source>
        <translation>Fagot</translation>
    </message>
    <message>
        <source>Clarinet</source>
        <translation>Clarinete</translation>
    </message>
    <message>
        <source>Piccolo</source>
        <translation>Flautín</translation>
    </message>
    <message>
        <source>Flute</source>
        <translation>Flauta</translation>
    </message>
    <message>
        <source>Recorder</source>
        <translation>Flauta dulce</translation>
    </message>
    <message>
        <source>Pan Flute</source>
        <translation>Flauta de pan</translation>
    </message>
    <message>
        <source>Blown Bottle</source>
        <translation>Botella soplada</translation>
    </message>
    <message>
        <source>Shakuhachi</source>
        <translation>Shakuhachi</translation>
    </message>
    <message>
        <source>Whistle</source>
        <translation>Silbido</translation>
    </message>
    <message>
        <source>Ocarina</source>
        <translation>Ocarina</translation>
    </message>
    <message>
        <source>Lead 1 (square)</source>
        <translation>Solista 1 (cuadrada)</translation>
    </message>
    <message>
        <source>Lead 2 (sawtooth)</source>
        <translation>Solista 2 (diente de sierra)</translation>
    </message>
    <message>
        <source>Lead 3 (calliope)</source>
        <translation>Solista 3 (calíope)</translation>
    </message>
    <message>
        <source>Lead 4 (chiff)</source>
        <translation>Solista 4 (chiff)</translation>
    </message>
    <message>
        <source>Lead 5 (charang)</source>
        <translation>Solista 5 (charang)</translation>
    </message>
    <message>
        <source>Lead 6 (voice)</source>
        <translation>Solista 6 (voz)</translation>
    </message>
    <message>
        <source>Lead 7 (fifths)</source>
        <translation>Solista 7 (quintas)</translation>
    </message>
    <message>
        <source>Lead 8 (bass + lead)</source>
        <translation>Solista 8 (bajo + solista)</translation>
    </message>
    <message>
        <source>Pad 1 (new age)</source>
        <translation>Pad 1 (new age)</translation>
    </message>
    <message>
        <source>Pad 2 (warm)</source>
        <translation>Pad 2 (cálido)</translation>
    </message>
    <message>
        <source>Pad 3 (polysynth)</source>
        <translation>Pad 3 (polifónico)</translation>
    </message>
    <message>
        <source>Pad 4 (choir)</source>
        <translation>Pad 4 (coro)</translation>
    </message>
    <message>
        <source>Pad 5 (bowed)</source>
        <translation>Pad 5 (arco)</translation>
    </message>
    <message>
        <source>Pad 6 (metallic)</source>
        <translation>Pad 6 (metálico)</translation>
    </message>
    <message>
        <source>Pad 7 (halo)</source>
        <translation>Pad 7 (halo)</translation>
    </message>
    <message>
        <source>Pad 8 (sweep)</source>
        <translation>Pad 8 (barrido)</translation>
    </message>
    <message>
        <source>FX 1 (rain)</source>
        <translation>FX 1 (lluvia)</translation>
    </message>
    <message>
        <source>FX 2 (soundtrack)</source>
        <translation>FX 2 (banda sonora)</translation>
    </message>
    <message>
        <source>FX 3 (crystal)</source>
        <translation>FX 3 (cristal)</translation>
    </message>
    <message>
        <source>FX 4 (atmosphere)</source>
        <translation>FX 4 (atmósfera)</translation>
    </message>
    <message>
        <source>FX 5 (brightness)</source>
        <translation>FX 5 (brillo)</translation>
    </message>
    <message>
        <source>FX 6 (goblins)</source>
        <translation>FX 6 (duendes)</translation>
    </message>
    <message>
        <source>FX 7 (echoes)</source>
        <translation>FX 7 (ecos)</translation>
    </message>
    <message>
        <source>FX 8 (sci-fi)</source>
        <translation>FX 8 (ciencia ficción)</translation>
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
        <translation>Gaita</translation>
    </message>
    <message>
        <source>Fiddle</source>
        <translation>Violín folclórico</translation>
    </message>
    <message>
        <source>Shanai</source>
        <translation>Shehnai</translation>
    </message>
    <message>
        <source>Tinkle Bell</source>
        <translation>Campanilla</translation>
    </message>
    <message>
        <source>Agogo</source>
        <translation>Agogó</translation>
    </message>
    <message>
        <source>Steel Drums</source>
        <translation>Tambores metálicos</translation>
    </message>
    <message>
        <source>Woodblock</source>
        <translation>Caja china</translation>
    </message>
    <message>
        <source>Taiko Drum</source>
        <translation>Tambor taiko</translation>
    </message>
    <message>
        <source>Melodic Tom</source>
        <translation>Tom melódico</translation>
    </message>
    <message>
        <source>Synth Drum</source>
        <translation>Tambor sintetizado</translation>
    </message>
    <message>
        <source>Reverse Cymbal</source>
        <translation>Platillo invertido</translation>
    </message>
    <message>
        <source>Guitar Fret Noise</source>
        <translation>Ruido de trastes</translation>
    </message>
    <message>
        <source>Breath Noise</source>
        <translation>Respiración</translation>
    </message>
    <message>
        <source>Seashore</source>
        <translation>Oleaje</translation>
    </message>
    <message>
        <source>Bird Tweet</source>
        <translation>Trino de pájaro</translation>
    </message>
    <message>
        <source>Telephone Ring</source>
        <translation>Timbre de teléfono</translation>
    </message>
    <message>
        <source>Helicopter</source>
        <translation>Helicóptero</translation>
    </message>
    <message>
        <source>Applause</source>
        <translation>Aplausos</translation>
    </message>
    <message>
        <source>Gunshot</source>
        <translation>Disparo</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>Vibrator</source>
        <translation>Vibración</translation>
    </message>
</context>
<context>
    <name>Invocation</name>
    <message>
        <source>advice: %1</source>
        <translation>consejo: %1</translation>
    </message>
    <message>
        <source>  position %1: %2</source>
        <translation>  posición %1: %2</translation>
    </message>
    <message>
        <source>Also say what this target or handset would lose.</source>
        <translation>Indicar también qué perdería este perfil de destino o teléfono.</translation>
    </message>
    <message>
        <source>Also list what each part of a document takes.</source>
        <translation>Listar también cuánto ocupa cada parte de un documento.</translation>
    </message>
    <message>
        <source>Write one line of JSON for each message.</source>
        <translation>Escribir una línea de JSON por mensaje.</translation>
    </message>
    <message>
        <source>The width of a picture or a rendered drawing; alone, it keeps the proportions.</source>
        <translation>El ancho de una imagen o de un dibujo rasterizado; si va solo, mantiene las proporciones.</translation>
    </message>
    <message>
        <source>The picture&apos;s height; alone, it keeps the proportions.</source>
        <translation>El alto de la imagen; si va solo, mantiene las proporciones.</translation>
    </message>
    <message>
        <source>The part of the picture to take.</source>
        <translation>La parte de la imagen que se toma.</translation>
    </message>
    <message>
        <source>mono, gray or color.</source>
        <translation>mono, gray o color.</translation>
    </message>
    <message>
        <source>none, ordered or diffusion.</source>
        <translation>none, ordered o diffusion.</translation>
    </message>
    <message>
        <source>0 to 255; higher is darker.</source>
        <translation>De 0 a 255; cuanto más alto, más oscuro.</translation>
    </message>
    <message>
        <source>How many frames to take, evenly over time.</source>
        <translation>Cuántos fotogramas tomar, a intervalos regulares.</translation>
    </message>
    <message>
        <source>a size and a place, such as 64x48+10+0</source>
        <translation>un tamaño y una posición, como 64x48+10+0</translation>
    </message>
    <message>
        <source>a country code and a network code, such as 244-05</source>
        <translation>un código de país y un código de red, como 244-05</translation>
    </message>
    <message>
        <source>The file to read.</source>
        <translation>El archivo de entrada.</translation>
    </message>
    <message>
        <source>The file to write; its extension gives the format, and .ems.json a document.</source>
        <translation>El archivo de salida; su extensión indica el formato, y .ems.json, un documento.</translation>
    </message>
    <message>
        <source>The only MIDI channel to take, 1 to 16; a melody is its top voice.</source>
        <translation>El único canal MIDI que se toma, de 1 a 16; la melodía es su voz superior.</translation>
    </message>
    <message>
        <source>The detail of a drawing: 0 gives the smallest, 100 the most exact.</source>
        <translation>De un dibujo: 0 es lo más pequeño; 100, lo más exacto.</translation>
    </message>
    <message>
        <source>The moment of a drawing that a .png shows, in milliseconds.</source>
        <translation>El instante de un dibujo que muestra un .png, en milisegundos.</translation>
    </message>
    <message>
        <source>The SoundFont that a .wav is played with.</source>
        <translation>El SoundFont con el que se genera un .wav.</translation>
    </message>
    <message>
        <source>Make the picture an operator logo for this network.</source>
        <translation>Convertir la imagen en un logotipo de operador para esta red.</translation>
    </message>
    <message>
        <source>Reduce the object until it fits this many segments.</source>
        <translation>Dar la mejor calidad que quepa en este número de segmentos.</translation>
    </message>
    <message>
        <source>The profile that --segments counts with: extended or basic.</source>
        <translation>El perfil con el que calcula --segments: extended o basic.</translation>
    </message>
    <message>
        <source>One of: %1. The default is hex, one PDU a line.</source>
        <translation>Uno de: %1. El predeterminado es hex, una PDU por línea.</translation>
    </message>
    <message>
        <source>This format is not text; name a file with -o.</source>
        <translation>Este formato no es de texto; indique un archivo con -o.</translation>
    </message>
    <message>
        <source>Whether the PDUs start with an SMSC prefix. By default this is detected.</source>
        <translation>Si las PDU empiezan con un prefijo SMSC; si no se indica, se detecta.</translation>
    </message>
    <message>
        <source>The type of the PDUs, one of: %1. By default it is detected.</source>
        <translation>Qué son las PDU, de entre: %1. Si no se indica, se detecta.</translation>
    </message>
    <message>
        <source>Read USSD strings with this coding scheme: 15 for 7-bit, 72 for UCS-2.</source>
        <translation>Leer las cadenas USSD con este esquema de codificación: 15 para 7 bits, 72 para UCS-2.</translation>
    </message>
    <message>
        <source>--ussd-dcs is only for USSD strings; other PDUs contain their coding scheme.</source>
        <translation>--ussd-dcs es para cadenas USSD; todo lo demás lleva su propio esquema de codificación.</translation>
    </message>
    <message>
        <source>Broadcast pages and USSD strings have no SMSC prefix.</source>
        <translation>Las páginas de difusión y las cadenas USSD no tienen prefijo SMSC.</translation>
    </message>
    <message>
        <source>A document, or - for standard input.</source>
        <translation>Un documento, o - para la entrada estándar.</translation>
    </message>
    <message>
        <source>Send this text, in place of a document.</source>
        <translation>Enviar este texto en lugar de un documento.</translation>
    </message>
    <message>
        <source>The address.</source>
        <translation>La dirección.</translation>
    </message>
    <message>
        <source>What the handset understands; “emsc profiles” lists the names.</source>
        <translation>Lo que entiende el teléfono; «emsc profiles» lista los nombres.</translation>
    </message>
    <message>
        <source>auto, national, gsm7, ucs2 or 8bit.</source>
        <translation>auto, national, gsm7, ucs2 o 8bit.</translation>
    </message>
    <message>
        <source>The concatenation reference, 0 to 65535.</source>
        <translation>La referencia de concatenación, de 0 a 65535.</translation>
    </message>
    <message>
        <source>Give either a document or --text.</source>
        <translation>Indique o bien un documento, o bien --text.</translation>
    </message>
    <message>
        <source>After decompression, with bits counted from 0 again:</source>
        <translation>Expandido, con los bits contados de nuevo:</translation>
    </message>
    <message>
        <source>Packet %1: %2</source>
        <translation>Paquete %1: %2</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>  bit bits  field</source>
        <translation>  bit bits  campo</translation>
    </message>
    <message>
        <source>Write one line of JSON for each PDU.</source>
        <translation>Escribir una línea de JSON por PDU.</translation>
    </message>
    <message>
        <source>List each character of the text, as JSON always does.</source>
        <translation>Listar cada carácter del texto, como hace siempre JSON.</translation>
    </message>
    <message>
        <source>Show the passwords of Internet settings among the fields.</source>
        <translation>Mostrar entre los campos las contraseñas de los ajustes de Internet.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostrar esta ayuda.</translation>
    </message>
    <message>
        <source>Write the result to FILE.</source>
        <translation>Escribir el resultado en FILE.</translation>
    </message>
    <message>
        <source>Usage: emsc %1</source>
        <translation>Uso: emsc %1</translation>
    </message>
    <message>
        <source>A file name is missing.</source>
        <translation>Falta un nombre de archivo.</translation>
    </message>
    <message>
        <source>Unexpected argument “%1”.</source>
        <translation>Argumento inesperado «%1».</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un número entero de %1 a %2</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but takes %3.</source>
        <translation>--%1 es «%2», pero requiere %3.</translation>
    </message>
    <message>
        <source>emsc %1: %2 See “emsc %1 --help”.</source>
        <translation>emsc %1: %2 Consulte «emsc %1 --help».</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>uno de estos valores: %1</translation>
    </message>
    <message>
        <source>a time such as 2026-03-14T15:09:26+01:00</source>
        <translation>una fecha y hora como 2026-03-14T15:09:26+01:00</translation>
    </message>
    <message>
        <source>At the first attempt the receiver is: ready, absent or full.</source>
        <translation>Estado del receptor en el primer intento: ready, absent o full.</translation>
    </message>
    <message>
        <source>The first acknowledgement is lost, and the SUBMIT is repeated.</source>
        <translation>La primera confirmación se pierde y el SUBMIT se repite.</translation>
    </message>
    <message>
        <source>How the receiver replies: none, plain, path or address.</source>
        <translation>Cómo responde el receptor: none, plain, path o address.</translation>
    </message>
    <message>
        <source>Ask the receiver for its formats of extended object.</source>
        <translation>Pedir al receptor sus formatos de objeto extendido.</translation>
    </message>
    <message>
        <source>Do not ask for a status report.</source>
        <translation>No solicitar informe de estado.</translation>
    </message>
    <message>
        <source>When the journey starts.</source>
        <translation>Cuándo empieza el recorrido.</translation>
    </message>
    <message>
        <source>Write one line of JSON for each step.</source>
        <translation>Un objeto JSON por paso.</translation>
    </message>
    <message>
        <source>Usage: emsc COMMAND [options]
Writes and reads rich SMS (EMS, 3GPP TS 23.040).

</source>
        <translation>Uso: emsc COMANDO [opciones]
Escribe y lee SMS enriquecidos (EMS, 3GPP TS 23.040).

</translation>
    </message>
    <message>
        <source>“emsc COMMAND --help” lists a command&apos;s options.</source>
        <translation>«emsc COMANDO --help» lista las opciones de un comando.</translation>
    </message>
    <message>
        <source>emsc: There is no command “%1”.</source>
        <translation>emsc: No existe el comando «%1».</translation>
    </message>
    <message>
        <source>The argument “%1” is not UTF-8.</source>
        <translation>El argumento «%1» no es UTF-8.</translation>
    </message>
    <message>
        <source>In place of PDUS, a segment’s header; repeat it for each segment.</source>
        <translation>En lugar de PDUS, la cabecera de un segmento; repítala para cada segmento.</translation>
    </message>
    <message>
        <source>What follows the header; 7-bit text has a septet in each octet.</source>
        <translation>Lo que sigue a la cabecera; el texto de 7 bits lleva un septeto en cada octeto.</translation>
    </message>
    <message>
        <source>The body as text, in place of --body.</source>
        <translation>Lo mismo como texto, en lugar de --body.</translation>
    </message>
    <message>
        <source>The body’s coding scheme: 0 for 7-bit (default), 4 for data, 8 for UCS-2.</source>
        <translation>El esquema de codificación del cuerpo: 0 para 7 bits (predeterminado), 4 para datos, 8 para UCS-2.</translation>
    </message>
    <message>
        <source>The 7-bit body is packed, and starts with its fill bits.</source>
        <translation>El cuerpo de 7 bits va empaquetado, tras sus bits de relleno.</translation>
    </message>
    <message>
        <source>--%1 is “%2”, but takes pairs of hex digits.</source>
        <translation>--%1 es «%2», pero requiere pares de dígitos hexadecimales.</translation>
    </message>
    <message>
        <source>a number from 0 to 255, or from 0x00 to 0xFF</source>
        <translation>un número de 0 a 255, o de 0x00 a 0xFF</translation>
    </message>
    <message>
        <source>--text goes with neither --body nor --packed.</source>
        <translation>--text no se puede combinar con --body ni con --packed.</translation>
    </message>
    <message>
        <source>Give as many bodies as headers.</source>
        <translation>Indique tantos cuerpos como cabeceras.</translation>
    </message>
    <message>
        <source>--dcs and --packed are about --body, which is missing.</source>
        <translation>--dcs y --packed se refieren a --body, que falta.</translation>
    </message>
    <message>
        <source>Give either a file, or a header and body.</source>
        <translation>Indique o bien un archivo, o bien una cabecera y un cuerpo.</translation>
    </message>
    <message>
        <source>A file of PDUs or a document, or - for standard input.</source>
        <translation>Un archivo de PDU o un documento, o - para la entrada estándar.</translation>
    </message>
    <message>
        <source>The moment that a .png shows, in milliseconds.</source>
        <translation>El instante que muestra un .png, en milisegundos.</translation>
    </message>
    <message>
        <source>Which message of the file to take, counting from 1.</source>
        <translation>Qué mensaje, si hay varios, contando desde 1.</translation>
    </message>
    <message>
        <source>-o must name a file that ends in one of: .%1.</source>
        <translation>-o debe indicar un archivo con una de estas extensiones: .%1.</translation>
    </message>
    <message>
        <source>a model that “emsc profiles” lists</source>
        <translation>un modelo de los que lista «emsc profiles»</translation>
    </message>
    <message>
        <source>The modem’s serial port. There is no default.</source>
        <translation>El puerto serie del módem. No hay valor predeterminado.</translation>
    </message>
    <message>
        <source>The port’s speed; the default is %1.</source>
        <translation>La velocidad del puerto; la predeterminada es %1.</translation>
    </message>
    <message>
        <source>How long to wait for the network to take a segment.</source>
        <translation>Cuánto esperar a que la red acepte un segmento.</translation>
    </message>
    <message>
        <source>Send only these, such as 2,4-6.</source>
        <translation>Enviar solo estos; por ejemplo, 2,4-6.</translation>
    </message>
    <message>
        <source>Send without asking.</source>
        <translation>Enviar sin preguntar.</translation>
    </message>
    <message>
        <source>There is no terminal to confirm on; --yes sends without asking.</source>
        <translation>No hay un terminal en el que confirmar; --yes envía sin preguntar.</translation>
    </message>
    <message numerus="yes">
        <source>Send %n segment(s) to %1 through %2? [y/N] </source>
        <translation>
            <numerusform>¿Enviar %n segmento a %1 por %2? [y/N] </numerusform>
            <numerusform>¿Enviar %n segmentos a %1 por %2? [y/N] </numerusform>
        </translation>
    </message>
    <message>
        <source>Sent segment %1 of %2</source>
        <translation>Enviado el segmento %1 de %2</translation>
    </message>
    <message>
        <source>%1, message reference %2</source>
        <translation>%1, referencia de mensaje %2</translation>
    </message>
    <message>
        <source>emsc: To send what is left, repeat the command with --segments %1</source>
        <translation>emsc: Para enviar lo que falta, repita el comando con --segments %1</translation>
    </message>
    <message>
        <source>numbers and ranges from 1 to %1</source>
        <translation>números e intervalos de 1 a %1</translation>
    </message>
    <message>
        <source>emsc: There is not enough memory for this input.</source>
        <translation>emsc: No hay memoria suficiente para esta entrada.</translation>
    </message>
    <message>
        <source>Go on even if the PDUs break a rule of the standard.</source>
        <translation>Continuar aunque las PDU incumplan una regla de la norma.</translation>
    </message>
    <message>
        <source>What happens while it waits: alert (and a retry), expire, or a command: delete, enquire, or cancel or enable the status report.</source>
        <translation>Qué ocurre durante la espera: alert (y un reintento), expire, o un comando: delete, enquire, o bien cancel o enable para el informe de estado.</translation>
    </message>
    <message>
        <source>Segments: %1 in A, %2 in B.</source>
        <translation>Segmentos: %1 en A, %2 en B.</translation>
    </message>
    <message>
        <source>No cut has moved.</source>
        <translation>Ningún corte se ha movido.</translation>
    </message>
    <message>
        <source>Segment %1: %2</source>
        <translation>Segmento %1: %2</translation>
    </message>
    <message>
        <source>Segment %1, %2</source>
        <translation>Segmento %1, %2</translation>
    </message>
    <message>
        <source>Message %1</source>
        <translation>Mensaje %1</translation>
    </message>
    <message>
        <source>The document or file of PDUs to compare it with.</source>
        <translation>Aquel con el que se compara.</translation>
    </message>
    <message>
        <source>Write one line of JSON for each message that differs.</source>
        <translation>Escribir una línea de JSON por cada mensaje que difiera.</translation>
    </message>
    <message>
        <source>Only one of the two can be standard input.</source>
        <translation>Solo uno de los dos puede ser la entrada estándar.</translation>
    </message>
    <message>
        <source>The PDUs are the same.</source>
        <translation>Las PDU son iguales.</translation>
    </message>
    <message>
        <source>The messages are the same, but their PDUs come in another order or number.</source>
        <translation>Los mensajes son iguales, pero el orden o el número de sus PDU difiere.</translation>
    </message>
    <message>
        <source>Mark the sender&apos;s cuts, so that encoding keeps them.</source>
        <translation>Marcar los cortes del remitente, para que la codificación los conserve.</translation>
    </message>
    <message>
        <source>The most user data in a segment, 1 to 140.</source>
        <translation>El máximo de datos de usuario por segmento, de 1 a 140.</translation>
    </message>
    <message>
        <source>Cut text only between words.</source>
        <translation>Cortar el texto solo entre palabras.</translation>
    </message>
    <message>
        <source>-100 to 100; 0 changes nothing.</source>
        <translation>De -100 a 100; 0 no cambia nada.</translation>
    </message>
    <message>
        <source>0 to 100; 0 changes nothing.</source>
        <translation>De 0 a 100; 0 no cambia nada.</translation>
    </message>
    <message>
        <source>0 to 100, the default.</source>
        <translation>De 0 a 100, el valor predeterminado.</translation>
    </message>
    <message>
        <source>Fit within the 8 uncompressed segments that every receiver of extended EMS takes.</source>
        <translation>Ajustar a los 8 segmentos sin comprimir que acepta todo receptor de EMS extendido.</translation>
    </message>
    <message>
        <source>Make a drawing of a picture, as an OUT of .wvg does.</source>
        <translation>Convertir una imagen en dibujo, como con un OUT .wvg.</translation>
    </message>
    <message>
        <source>The most segments for the whole message.</source>
        <translation>El máximo de segmentos para todo el mensaje.</translation>
    </message>
    <message>
        <source>Do not keep the original of the object in a document.</source>
        <translation>No conservar el original del objeto en un documento.</translation>
    </message>
    <message>
        <source>What SMPP’s default alphabet is: gsm7 (a septet in each octet), packed or latin1. By default it is detected.</source>
        <translation>Cuál es el alfabeto predeterminado de SMPP: gsm7 (un septeto por octeto), packed o latin1. Si no, se detecta.</translation>
    </message>
    <message>
        <source>The sender, for gateways: a number or a name.</source>
        <translation>El remitente, para las pasarelas: un número o un nombre.</translation>
    </message>
    <message>
        <source>For service centres that expect it, any of: packed (septets), sar (options for the part numbers), payload (message_payload) and data_sm, with commas between.</source>
        <translation>Para los centros de servicio que lo esperan, cualquiera de: packed (septetos), sar (opciones para los números de parte), payload (message_payload) y data_sm, separados por comas.</translation>
    </message>
    <message>
        <source>--smpp-style is for the format smpp-hex.</source>
        <translation>--smpp-style es para el formato smpp-hex.</translation>
    </message>
    <message>
        <source>Show each TPDU within its message of the relay layer.</source>
        <translation>Mostrar cada TPDU dentro de su mensaje de la capa de retransmisión.</translation>
    </message>
    <message>
        <source>The spreadsheet, saved as CSV, or - for standard input.</source>
        <translation>La hoja de cálculo, guardada como CSV, o - para la entrada estándar.</translation>
    </message>
    <message>
        <source>The column of the phone numbers; the default is “to”.</source>
        <translation>La columna de los números de teléfono; por omisión, «to».</translation>
    </message>
    <message>
        <source>--data must name a spreadsheet that was saved as CSV.</source>
        <translation>--data debe indicar una hoja de cálculo guardada como CSV.</translation>
    </message>
    <message>
        <source>Only one of the two files can be standard input.</source>
        <translation>Solo uno de los dos archivos puede ser la entrada estándar.</translation>
    </message>
    <message>
        <source>the name of a column</source>
        <translation>el nombre de una columna</translation>
    </message>
    <message>
        <source>Make the .html or .pdf a page for a client, without PDUs.</source>
        <translation>Hacer del .html o del .pdf una página para un cliente, sin PDU.</translation>
    </message>
    <message>
        <source>The heading of a proof or a .pdf, in place of the file&apos;s name.</source>
        <translation>El título de una prueba o de un .pdf, en lugar del nombre del archivo.</translation>
    </message>
    <message>
        <source>The SoundFont for a .wav or a proof, in place of the packaged one.</source>
        <translation>El SoundFont para un .wav o una prueba, en lugar del que trae el paquete.</translation>
    </message>
    <message>
        <source>Show the message on this model; “emsc profiles” lists them.</source>
        <translation>Mostrar el mensaje en este modelo; «emsc profiles» los lista.</translation>
    </message>
    <message>
        <source>--handset needs -o to name a .png, an .html or a .pdf.</source>
        <translation>--handset necesita que -o indique un .png, un .html o un .pdf.</translation>
    </message>
    <message>
        <source>--proof needs -o to name an .html or a .pdf.</source>
        <translation>--proof necesita que -o indique un .html o un .pdf.</translation>
    </message>
    <message>
        <source>--title needs --proof, or -o to name a .pdf.</source>
        <translation>--title necesita --proof, o que -o indique un .pdf.</translation>
    </message>
    <message>
        <source>Also write a line of JSON for each line that cannot be read.</source>
        <translation>Escribir también una línea de JSON por cada línea ilegible.</translation>
    </message>
    <message>
        <source>The form of the file, one of: %1. By default it is detected.</source>
        <translation>Cómo contiene el archivo sus PDU, entre: %1. Si no, se detecta.</translation>
    </message>
    <message>
        <source>The wrapper around each PDU, one of: %1. By default it is detected.</source>
        <translation>Qué envuelve cada PDU, entre: %1. Si no, se detecta.</translation>
    </message>
    <message>
        <source>--smpp takes PORT or ADDRESS:PORT, such as %1.</source>
        <translation>--smpp admite PUERTO o DIRECCIÓN:PUERTO, como %1.</translation>
    </message>
    <message>
        <source>%1 Set EMSC_SMPP_PASSWORD.</source>
        <translation>%1 Defina EMSC_SMPP_PASSWORD.</translation>
    </message>
    <message>
        <source>Where to listen; the address is 127.0.0.1 unless one is given. Any other needs a password in EMSC_SMPP_PASSWORD.</source>
        <translation>Dónde escuchar; la dirección es 127.0.0.1 si no se indica. Cualquier otra necesita una contraseña en EMSC_SMPP_PASSWORD.</translation>
    </message>
    <message>
        <source>End after this many messages.</source>
        <translation>Terminar tras este número de mensajes.</translation>
    </message>
    <message>
        <source>After this long without a segment, print the messages that lack parts; the default is %1.</source>
        <translation>Tras este tiempo sin segmentos, mostrar los mensajes incompletos; por omisión, %1.</translation>
    </message>
    <message>
        <source>emsc: Listening on %1</source>
        <translation>emsc: Escuchando en %1</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>Fila %1, %2: %3</translation>
    </message>
    <message>
        <source>sent, message %1 of %2</source>
        <translation>enviado, mensaje %1 de %2</translation>
    </message>
    <message>
        <source>refused: %1</source>
        <translation>rechazado: %1</translation>
    </message>
    <message>
        <source>receipt: %1</source>
        <translation>acuse: %1</translation>
    </message>
    <message>
        <source>Note here what has been sent, and not beside the spreadsheet.</source>
        <translation>Anotar aquí lo enviado, y no junto a la hoja de cálculo.</translation>
    </message>
    <message>
        <source>Also send what has been sent before.</source>
        <translation>Enviar también lo que ya se envió.</translation>
    </message>
    <message>
        <source>--%1 is for sending, with --device or --smpp.</source>
        <translation>--%1 sirve para enviar, con --device o --smpp.</translation>
    </message>
    <message>
        <source>The messages are either sent or written, not both.</source>
        <translation>Los mensajes se envían o se escriben, pero no ambas cosas.</translation>
    </message>
    <message>
        <source>To send rows from standard input, add --record FILE and --yes.</source>
        <translation>Para enviar filas de la entrada estándar, añada --record FILE y --yes.</translation>
    </message>
    <message>
        <source>emsc: To send them again, add --start-over.</source>
        <translation>emsc: Para enviarlos de nuevo, añada --start-over.</translation>
    </message>
    <message>
        <source>emsc: These rows are left: %1. To send them, repeat the command without --start-over.</source>
        <translation>emsc: Quedan estas filas: %1. Para enviarlas, repita la orden sin --start-over.</translation>
    </message>
    <message>
        <source>A file with PDUs in any form, such as hex, a log or a capture; - is standard input.</source>
        <translation>Un archivo con PDU en cualquier forma, como hexadecimal, un registro o una captura; - es la entrada estándar.</translation>
    </message>
    <message>
        <source>%1, message ID %2</source>
        <translation>%1, ID de mensaje %2</translation>
    </message>
    <message>
        <source>Receipt for segment %1: %2</source>
        <translation>Acuse del segmento %1: %2</translation>
    </message>
    <message>
        <source>--%1 goes only with --%2.</source>
        <translation>--%1 solo se usa con --%2.</translation>
    </message>
    <message>
        <source>--device must name the modem’s serial port, or --smpp a service centre.</source>
        <translation>--device debe indicar el puerto serie del módem, o --smpp un centro de servicio.</translation>
    </message>
    <message>
        <source>--smpp takes HOST:PORT, such as 127.0.0.1:%1.</source>
        <translation>--smpp admite HOST:PUERTO, como 127.0.0.1:%1.</translation>
    </message>
    <message>
        <source>--system-id must name the account.</source>
        <translation>--system-id debe indicar la cuenta.</translation>
    </message>
    <message>
        <source>The service centre or gateway. There is no default.</source>
        <translation>El centro de servicio o la pasarela. No hay valor por omisión.</translation>
    </message>
    <message>
        <source>The account there. Its password is read from EMSC_SMPP_PASSWORD.</source>
        <translation>La cuenta que se usa. Su contraseña se lee de EMSC_SMPP_PASSWORD.</translation>
    </message>
    <message>
        <source>The account’s system_type, if it needs one.</source>
        <translation>El system_type de la cuenta, si lo necesita.</translation>
    </message>
    <message>
        <source>How long to wait for the receipts that a message asks for; the default is %1.</source>
        <translation>Cuánto esperar los acuses que pide un mensaje; por omisión, %1.</translation>
    </message>
    <message>
        <source>Give either --device or --smpp.</source>
        <translation>Indique --device o --smpp, pero no ambos.</translation>
    </message>
    <message>
        <source>emsc: Cancelling; interrupt again to stop without waiting for an answer.</source>
        <translation>emsc: Cancelando; interrumpa de nuevo para parar sin esperar respuesta.</translation>
    </message>
    <message>
        <source>emsc: Waiting for receipts; Ctrl+C ends the wait.</source>
        <translation>emsc: Esperando los acuses; Ctrl+C termina la espera.</translation>
    </message>
    <message>
        <source>Fail on a warning too.</source>
        <translation>Fallar también con una advertencia.</translation>
    </message>
    <message>
        <source>Write the files into FOLDER.</source>
        <translation>Escribir los archivos en FOLDER.</translation>
    </message>
    <message>
        <source>--%1 changes a document, but PDUs are kept as they are; “emsc decode” makes documents of them.</source>
        <translation>--%1 cambia un documento, pero las PDU se conservan tal cual; «emsc decode» las convierte en documentos.</translation>
    </message>
    <message>
        <source>The address of the messages; by default %1.</source>
        <translation>La dirección de los mensajes; por omisión, %1.</translation>
    </message>
    <message>
        <source>-o must name a folder.</source>
        <translation>-o debe indicar una carpeta.</translation>
    </message>
    <message>
        <source>a number of up to 20 digits</source>
        <translation>un número de hasta 20 dígitos</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n message(s); %1 lists them.</source>
        <translation>
            <numerusform>Se escribió %n mensaje; %1 lo enumera.</numerusform>
            <numerusform>Se escribieron %n mensajes; %1 los enumera.</numerusform>
        </translation>
    </message>
    <message>
        <source>Captured at %1</source>
        <translation>Capturado el %1</translation>
    </message>
    <message>
        <source>“%1” is neither check nor worksheet.</source>
        <translation>«%1» no es ni check ni worksheet.</translation>
    </message>
    <message>
        <source>--answers and -o are only for a worksheet.</source>
        <translation>--answers y -o solo valen para una hoja de ejercicios.</translation>
    </message>
    <message>
        <source>Name the steps that do not work, or make a worksheet as a PDF.</source>
        <translation>Indicar los pasos que no funcionan, o crear una hoja de ejercicios en PDF.</translation>
    </message>
    <message>
        <source>A file NAME.lesson.json, or - for standard input.</source>
        <translation>Un archivo NOMBRE.lesson.json, o - para la entrada estándar.</translation>
    </message>
    <message>
        <source>Fill in the answers of the worksheet.</source>
        <translation>Rellenar las respuestas de la hoja.</translation>
    </message>
</context>
<context>
    <name>Journey</name>
    <message>
        <source>A journey starts with an SMS-SUBMIT, and this is: %1.</source>
        <translation>Un recorrido empieza con un SMS-SUBMIT, y esto es: %1.</translation>
    </message>
    <message>
        <source>part %1 of %2</source>
        <translation>parte %1 de %2</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>aceptado</translation>
    </message>
    <message>
        <source>The sender hands it to the service centre, under reference %1.</source>
        <translation>El remitente lo entrega al centro de servicio, con la referencia %1.</translation>
    </message>
    <message>
        <source>The centre has stored it, and says when.</source>
        <translation>El centro lo ha almacenado e indica cuándo.</translation>
    </message>
    <message>
        <source>The centre has stored it, but this answer is lost on the way.</source>
        <translation>El centro lo ha almacenado, pero esta respuesta se pierde por el camino.</translation>
    </message>
    <message>
        <source>again</source>
        <translation>de nuevo</translation>
    </message>
    <message>
        <source>With no answer the sender repeats it, with the same reference and TP-RD set.</source>
        <translation>Al no haber respuesta, el remitente lo repite con la misma referencia y TP-RD activado.</translation>
    </message>
    <message>
        <source>The centre holds it already and rejects the copy, so it arrives only once.</source>
        <translation>El centro ya lo tiene y rechaza la copia, así que llega una sola vez.</translation>
    </message>
    <message>
        <source>The sender asked what becomes of reference %1, and is told.</source>
        <translation>El remitente pidió saber qué ocurre con la referencia %1, y se le informa.</translation>
    </message>
    <message>
        <source>The sender acknowledges the status report, as it would a message.</source>
        <translation>El remitente confirma el informe de estado, como haría con un mensaje.</translation>
    </message>
    <message>
        <source>The receiver is switched off. The network notes that this centre has a message waiting.</source>
        <translation>El receptor está apagado. La red anota que este centro tiene un mensaje en espera.</translation>
    </message>
    <message>
        <source>The centre tries to deliver it.</source>
        <translation>El centro intenta entregarlo.</translation>
    </message>
    <message>
        <source>The receiver has no room. The network notes that this centre has a message waiting.</source>
        <translation>El receptor no tiene espacio. La red anota que este centro tiene un mensaje en espera.</translation>
    </message>
    <message>
        <source>Given up</source>
        <translation>Abandonado</translation>
    </message>
    <message>
        <source>The sender asked for a single attempt.</source>
        <translation>El remitente pidió un solo intento.</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Alerta</translation>
    </message>
    <message>
        <source>The receiver has room again, and the network alerts the centre. This step has no TPDU.</source>
        <translation>El receptor vuelve a tener espacio, y la red alerta al centro. Esto no es una TPDU.</translation>
    </message>
    <message>
        <source>The receiver is back, and the network alerts the centre. This step has no TPDU.</source>
        <translation>El receptor vuelve a estar disponible, y la red alerta al centro. Esto no es una TPDU.</translation>
    </message>
    <message>
        <source>Validity ends</source>
        <translation>Fin de la validez</translation>
    </message>
    <message>
        <source>The message has waited as long as it may, and the centre drops it.</source>
        <translation>El mensaje ha esperado todo lo permitido, y el centro lo descarta.</translation>
    </message>
    <message>
        <source>delete</source>
        <translation>eliminar</translation>
    </message>
    <message>
        <source>The sender takes back what it sent under reference %1.</source>
        <translation>El remitente retira lo que envió con la referencia %1.</translation>
    </message>
    <message>
        <source>The centre has deleted it.</source>
        <translation>El centro lo ha eliminado.</translation>
    </message>
    <message>
        <source>The centre passes the user data on, with the sender&apos;s address and the time when it took it.</source>
        <translation>El centro transmite los datos de usuario, con la dirección del remitente y la hora a la que los recibió.</translation>
    </message>
    <message>
        <source>The receiver has stored it.</source>
        <translation>El receptor lo ha almacenado.</translation>
    </message>
    <message>
        <source>The receiver answers the data request with the formats of extended object that it has.</source>
        <translation>El receptor responde a la solicitud de datos con los formatos de objeto extendido que admite.</translation>
    </message>
    <message>
        <source>reply</source>
        <translation>respuesta</translation>
    </message>
    <message>
        <source>The receiver replies to the sender, through its own default centre.</source>
        <translation>El receptor responde al remitente a través de su propio centro predeterminado.</translation>
    </message>
    <message>
        <source>The reply goes to %1, as the reply address element asks, and not to the sender.</source>
        <translation>La respuesta va a %1, como pide el elemento de dirección de respuesta, y no al remitente.</translation>
    </message>
    <message>
        <source>TP-RP was set, so the reply goes through the sender&apos;s centre, which is named before the TPDU.</source>
        <translation>TP-RP estaba activado, así que la respuesta pasa por el centro del remitente, que se indica antes de la TPDU.</translation>
    </message>
    <message>
        <source>The reply arrives like any other message.</source>
        <translation>La respuesta llega como cualquier otro mensaje.</translation>
    </message>
    <message>
        <source>The reply is stored.</source>
        <translation>La respuesta se almacena.</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Remitente</translation>
    </message>
    <message>
        <source>Service centre</source>
        <translation>Centro de servicio</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Receptor</translation>
    </message>
    <message>
        <source>Reply address</source>
        <translation>Dirección de respuesta</translation>
    </message>
    <message>
        <source>The receiver acknowledges a message of type 0 and discards it, so it needs no room.</source>
        <translation>El receptor confirma un mensaje de tipo 0 y lo descarta, así que no necesita espacio.</translation>
    </message>
    <message>
        <source>The receiver shows a message of class 0 at once and acknowledges it, with or without room.</source>
        <translation>El receptor muestra enseguida un mensaje de clase 0 y lo confirma, haya espacio o no.</translation>
    </message>
    <message>
        <source>The receiver sets its indicator and discards the text, so it needs no room.</source>
        <translation>El receptor activa su indicador y descarta el texto, así que no necesita espacio.</translation>
    </message>
    <message>
        <source>enquiry</source>
        <translation>consulta</translation>
    </message>
    <message>
        <source>The sender asks what has become of reference %1.</source>
        <translation>El remitente pregunta qué ha sido de la referencia %1.</translation>
    </message>
    <message>
        <source>The centre has found it, and will report.</source>
        <translation>El centro lo ha encontrado, e informará.</translation>
    </message>
    <message>
        <source>cancel report</source>
        <translation>cancelar informe</translation>
    </message>
    <message>
        <source>The sender no longer wants a status report on reference %1.</source>
        <translation>El remitente ya no quiere un informe de estado de la referencia %1.</translation>
    </message>
    <message>
        <source>The centre will send none.</source>
        <translation>El centro no enviará ninguno.</translation>
    </message>
    <message>
        <source>enable report</source>
        <translation>activar informe</translation>
    </message>
    <message>
        <source>The sender now wants a status report on reference %1.</source>
        <translation>El remitente quiere ahora un informe de estado de la referencia %1.</translation>
    </message>
    <message>
        <source>The centre will send one.</source>
        <translation>El centro enviará uno.</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Descartado</translation>
    </message>
    <message>
        <source>A handset may not send a device trigger, so the centre discards it.</source>
        <translation>Un teléfono no puede enviar un activador de dispositivo, así que el centro lo descarta.</translation>
    </message>
    <message>
        <source>The standard does not say how the centre answers; this one refuses the protocol identifier.</source>
        <translation>La norma no dice cómo responde el centro; este rechaza el identificador de protocolo.</translation>
    </message>
    <message>
        <source>The sender is told what became of reference %1 and, as it asked, not of the other parts.</source>
        <translation>El remitente sabe qué fue de la referencia %1 y, como pidió, nada de las demás partes.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>The receiver tells the network that it has room again.</source>
        <translation>El receptor avisa a la red de que vuelve a tener espacio.</translation>
    </message>
    <message>
        <source>The network confirms that, under the same reference.</source>
        <translation>La red lo confirma, con la misma referencia.</translation>
    </message>
    <message>
        <source>The PDUs go as they are, and lack what this journey needs: %1.</source>
        <translation>Las PDU van tal cual y les falta lo que necesita este recorrido: %1.</translation>
    </message>
    <message>
        <source>A journey takes at most %1 PDUs.</source>
        <translation>Un recorrido admite como máximo %1 PDU.</translation>
    </message>
    <message>
        <source>PDU %1</source>
        <translation>PDU %1</translation>
    </message>
    <message>
        <source>The sender hands it to the service centre.</source>
        <translation>El remitente la entrega al centro de servicio.</translation>
    </message>
    <message>
        <source>The centre cannot use this PDU, and refuses it.</source>
        <translation>El centro no puede usar esta PDU y la rechaza.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n PDU(s) of other types than SMS-SUBMIT.</source>
        <translation>
            <numerusform>Se omitió %n PDU de un tipo distinto de SMS-SUBMIT.</numerusform>
            <numerusform>Se omitieron %n PDU de tipos distintos de SMS-SUBMIT.</numerusform>
        </translation>
    </message>
    <message>
        <source>The PDUs go as they are, and they ask for a status report.</source>
        <translation>Las PDU van tal cual y piden un informe de estado.</translation>
    </message>
</context>
<context>
    <name>KeyList</name>
    <message>
        <source>Keys</source>
        <translation>Atajos</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Acción</translation>
    </message>
    <message>
        <source>In this window</source>
        <translation>En esta ventana</translation>
    </message>
    <message>
        <source>Outside the menus</source>
        <translation>Fuera de los menús</translation>
    </message>
    <message>
        <source>These are the keys of the window from which you opened the help. Each editor has a list of its own.</source>
        <translation>Estos son los atajos de la ventana desde la que abrió la ayuda. Cada editor tiene su propia lista.</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>German</source>
        <translation>Alemán</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Inglés</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>Italiano</translation>
    </message>
    <message>
        <source>French</source>
        <translation>Francés</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>Español</translation>
    </message>
    <message>
        <source>Dutch</source>
        <translation>Neerlandés</translation>
    </message>
    <message>
        <source>Swedish</source>
        <translation>Sueco</translation>
    </message>
    <message>
        <source>Danish</source>
        <translation>Danés</translation>
    </message>
    <message>
        <source>Portuguese</source>
        <translation>Portugués</translation>
    </message>
    <message>
        <source>Finnish</source>
        <translation>Finés</translation>
    </message>
    <message>
        <source>Norwegian</source>
        <translation>Noruego</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griego</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turco</translation>
    </message>
    <message>
        <source>Hungarian</source>
        <translation>Húngaro</translation>
    </message>
    <message>
        <source>Polish</source>
        <translation>Polaco</translation>
    </message>
    <message>
        <source>Czech</source>
        <translation>Checo</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebreo</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Árabe</translation>
    </message>
    <message>
        <source>Russian</source>
        <translation>Ruso</translation>
    </message>
    <message>
        <source>Icelandic</source>
        <translation>Islandés</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Predeterminado</translation>
    </message>
    <message>
        <source>Bengali</source>
        <translation>Bengalí</translation>
    </message>
    <message>
        <source>Gujarati</source>
        <translation>Guyaratí</translation>
    </message>
    <message>
        <source>Hindi</source>
        <translation>Hindi</translation>
    </message>
    <message>
        <source>Kannada</source>
        <translation>Canarés</translation>
    </message>
    <message>
        <source>Malayalam</source>
        <translation>Malayálam</translation>
    </message>
    <message>
        <source>Oriya</source>
        <translation>Oriya</translation>
    </message>
    <message>
        <source>Punjabi</source>
        <translation>Panyabí</translation>
    </message>
    <message>
        <source>Tamil</source>
        <translation>Tamil</translation>
    </message>
    <message>
        <source>Telugu</source>
        <translation>Télugu</translation>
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
        <translation>Siete bits en ocho</translation>
    </message>
    <message>
        <source>Why 160 becomes 153</source>
        <translation>Por qué 160 se queda en 153</translation>
    </message>
    <message>
        <source>What one emoji costs</source>
        <translation>Lo que cuesta un emoji</translation>
    </message>
    <message>
        <source>Styles across a cut</source>
        <translation>Estilos a través de un corte</translation>
    </message>
    <message>
        <source>A melody</source>
        <translation>Una melodía</translation>
    </message>
    <message>
        <source>Extended objects and compression</source>
        <translation>Objetos extendidos y compresión</translation>
    </message>
    <message>
        <source>A vector drawing</source>
        <translation>Un dibujo vectorial</translation>
    </message>
    <message>
        <source>A lost segment</source>
        <translation>Un segmento perdido</translation>
    </message>
    <message>
        <source>The journey</source>
        <translation>El recorrido</translation>
    </message>
    <message>
        <source>The anatomy of a PDU</source>
        <translation>La anatomía de una PDU</translation>
    </message>
    <message>
        <source>A handset sends a short message as a **protocol data unit**, or **PDU**: a row of **octets** of 8 bits, shown here in hex.

This PDU has 19 octets, and only the last 5 say “Hello”. The others tell the network what to do with it.

The standard 3GPP TS 23.040 defines each **field** in a numbered **clause**.</source>
        <translation>Un teléfono envía un mensaje corto como una **unidad de datos de protocolo**, o **PDU**: una serie de **octetos** de 8 bits, que aquí se ven en hexadecimal.

Esta PDU tiene 19 octetos, y solo los 5 últimos dicen «Hello». Los demás le dicen a la red qué hacer con ella.

La norma 3GPP TS 23.040 define cada **campo** en un **apartado** numerado.</translation>
    </message>
    <message>
        <source>The names of the fields start with **TP**, for transfer protocol. The leading 00 is no such field: it only tells a modem to use its usual service centre.

The next octet holds flags and the message type indicator, **TP-MTI** (clause 9.2.3.1). Its 2 bits say that this PDU is an **SMS-SUBMIT**, a message that leaves a handset.</source>
        <translation>Los nombres de los campos empiezan por **TP**, de protocolo de transferencia. El 00 inicial no es uno de ellos: solo le dice al módem que use su centro de servicio habitual.

El octeto siguiente contiene indicadores y el tipo de mensaje, **TP-MTI** (apartado 9.2.3.1). Sus 2 bits dicen que esta PDU es un **SMS-SUBMIT**, un mensaje que sale de un teléfono.</translation>
    </message>
    <message>
        <source>The destination address, **TP-DA** (clause 9.2.3.8), starts with the number of digits and the type of the address.

The digits go two to an octet, and each pair is swapped: 15 is written as 51. An F fills the last octet.</source>
        <translation>La dirección de destino, **TP-DA** (apartado 9.2.3.8), empieza por el número de dígitos y el tipo de dirección.

Los dígitos van de dos en dos en cada octeto, y cada par está invertido: 15 se escribe 51. Una F rellena el último octeto.</translation>
    </message>
    <message>
        <source>How many digits does this address have?</source>
        <translation>¿Cuántos dígitos tiene esta dirección?</translation>
    </message>
    <message>
        <source>Its first octet is hex 0B. Write that in decimal.</source>
        <translation>Su primer octeto es 0B en hexadecimal. Escríbalo en decimal.</translation>
    </message>
    <message>
        <source>Hex 0B is 11. The plus sign is no digit: it is in the type of the address.</source>
        <translation>0B es 11. El signo más no es un dígito: va en el tipo de dirección.</translation>
    </message>
    <message>
        <source>The message itself is the **user data**, **TP-UD** (clause 9.2.3.24). The user data length, **TP-UDL**, stands just before it.

The same octets could be Latin letters, Chinese characters or data for a program. The receiver must be told which.</source>
        <translation>El mensaje en sí son los **datos de usuario**, **TP-UD** (apartado 9.2.3.24). Su longitud, **TP-UDL**, va justo delante.

Los mismos octetos podrían ser letras latinas, caracteres chinos o datos para un programa. Hay que decírselo al receptor.</translation>
    </message>
    <message>
        <source>Find the field that names the alphabet.</source>
        <translation>Busque el campo que indica el alfabeto.</translation>
    </message>
    <message>
        <source>It stands just before TP-UDL.</source>
        <translation>Está justo antes de TP-UDL.</translation>
    </message>
    <message>
        <source>This is the data coding scheme, **TP-DCS** (clause 9.2.3.10).</source>
        <translation>Es el esquema de codificación de datos, **TP-DCS** (apartado 9.2.3.10).</translation>
    </message>
    <message>
        <source>The Enhanced Messaging Service, **EMS**, adds styles, pictures and sounds. They go into a **user data header** (**UDH**) at the start of TP-UD. The flag **TP-UDHI** says that there is one.

The header is a list of **information elements**. Each has an identifier (**IEI**), a length (**IEDL**) and data, so a handset can skip one that it does not know.</source>
        <translation>El Enhanced Messaging Service, **EMS**, añade estilos, imágenes y sonidos. Van en una **cabecera de datos de usuario** (**UDH**) al principio de TP-UD. El indicador **TP-UDHI** dice que la hay.

La cabecera es una lista de **elementos de información**. Cada uno tiene un identificador (**IEI**), una longitud (**IEDL**) y datos, así que un teléfono puede saltarse el que no conozca.</translation>
    </message>
    <message>
        <source>Find the flag TP-UDHI.</source>
        <translation>Busque el indicador TP-UDHI.</translation>
    </message>
    <message>
        <source>Open the field “First octet”.</source>
        <translation>Abra el campo «Primer octeto».</translation>
    </message>
    <message>
        <source>Without this bit, a handset would read the header as text.</source>
        <translation>Sin este bit, un teléfono leería la cabecera como texto.</translation>
    </message>
    <message>
        <source>Most text is sent in the **GSM 7-bit default alphabet** (GSM 03.38, clause 6.2.1). It has 128 codes, so a character needs only 7 bits, which are called a **septet**.

The chart shows “H”. Its column and its row give the septet 1001000.</source>
        <translation>Casi todo el texto se envía en el **alfabeto GSM de 7 bits predeterminado** (GSM 03.38, apartado 6.2.1). Tiene 128 códigos, así que un carácter solo necesita 7 bits, que se llaman **septeto**.

La tabla muestra la «H». Su columna y su fila dan el septeto 1001000.</translation>
    </message>
    <message>
        <source>A septet leaves the top bit of its octet free, and that bit is not wasted. The “i” puts its lowest bit there, and its other 6 start the next octet. This is called **packing**.

So the first octet is hex C8, although “H” alone would be 48.</source>
        <translation>Un septeto deja libre el bit más alto de su octeto, y ese bit no se desperdicia. La «i» pone ahí su bit más bajo, y sus otros 6 empiezan el octeto siguiente. Esto se llama **empaquetado**.

Por eso el primer octeto es C8, aunque la «H» sola sería 48.</translation>
    </message>
    <message>
        <source>Each septet reaches one bit further back than the last, until a whole septet fits into the room that was saved.

The final “e” needs no octet of its own: 8 characters take 7 octets.</source>
        <translation>Cada septeto retrocede un bit más que el anterior, hasta que un septeto entero cabe en el espacio ahorrado.

La «e» final no necesita un octeto propio: 8 caracteres ocupan 7 octetos.</translation>
    </message>
    <message>
        <source>Press the play button of the chart to watch the septets go in.</source>
        <translation>Pulse el botón de reproducción del gráfico para ver cómo entran los septetos.</translation>
    </message>
    <message>
        <source>How does the receiver know whether the last bits are a character or just left over? The user data length, **TP-UDL** (clause 9.2.3.16), tells it.

In this alphabet TP-UDL counts septets, so it says 8, although only 7 octets follow.</source>
        <translation>¿Cómo sabe el receptor si los últimos bits son un carácter o solo sobran? Se lo dice la longitud de los datos de usuario, **TP-UDL** (apartado 9.2.3.16).

En este alfabeto TP-UDL cuenta septetos, así que dice 8, aunque solo siguen 7 octetos.</translation>
    </message>
    <message>
        <source>How many octets would 16 characters take?</source>
        <translation>¿Cuántos octetos ocuparían 16 caracteres?</translation>
    </message>
    <message>
        <source>Count the bits, and divide by 8.</source>
        <translation>Cuente los bits y divida entre 8.</translation>
    </message>
    <message>
        <source>16 × 7 = 112 bits, which is 14 octets.</source>
        <translation>16 × 7 = 112 bits, es decir, 14 octetos.</translation>
    </message>
    <message>
        <source>Some characters found no place among the 128 codes. The euro sign is sent as an **escape** and then a code from the **extension table**.

These 7 characters therefore take 8 septets.</source>
        <translation>Algunos caracteres no cupieron entre los 128 códigos. El signo del euro se envía como un **escape** seguido de un código de la **tabla de extensión**.

Por eso estos 7 caracteres ocupan 8 septetos.</translation>
    </message>
    <message>
        <source>Type one more character, so that the message takes 10 septets.</source>
        <translation>Escriba un carácter más, de modo que el mensaje ocupe 10 septetos.</translation>
    </message>
    <message>
        <source>Try a square bracket.</source>
        <translation>Pruebe con un corchete.</translation>
    </message>
    <message>
        <source>That character is in the extension table too, so it takes 2 septets.</source>
        <translation>Ese carácter también está en la tabla de extensión, así que ocupa 2 septetos.</translation>
    </message>
    <message>
        <source>The user data of one PDU, TP-UD, has room for 140 octets. That is 1120 bits, or 160 septets.

This message fills it to the very last bit.</source>
        <translation>En los datos de usuario de una PDU, TP-UD, caben 140 octetos. Son 1120 bits, o 160 septetos.

Este mensaje los llena hasta el último bit.</translation>
    </message>
    <message>
        <source>With one exclamation mark more, the message must be sent as 2 PDUs. Each is a **segment**, and joining them again is called **concatenation**.

You might expect the new character to travel alone. Yet the second segment has 8. What pushed the others out?</source>
        <translation>Con un signo de exclamación más, el mensaje debe enviarse en 2 PDU. Cada una es un **segmento**, y volver a unirlas se llama **concatenación**.

Cabría esperar que el carácter nuevo viajara solo. Pero el segundo segmento tiene 8. ¿Qué ha desplazado a los demás?</translation>
    </message>
    <message>
        <source>The **user data header** did. In each segment it holds a **concatenation** information element (clause 9.2.3.24.1). That gives a reference number for the whole message, the number of segments, and which of them this is.

The header takes 6 of the 140 octets.</source>
        <translation>La **cabecera de datos de usuario**. En cada segmento contiene un elemento de información de **concatenación** (apartado 9.2.3.24.1). Este da un número de referencia para todo el mensaje, el número de segmentos y cuál de ellos es este.

La cabecera ocupa 6 de los 140 octetos.</translation>
    </message>
    <message>
        <source>The header is 48 bits long, and text must start at a multiple of 7. So 1 **fill bit** is added, which makes 49 bits, or 7 septets.

And 160 less 7 is 153.</source>
        <translation>La cabecera mide 48 bits, y el texto debe empezar en un múltiplo de 7. Por eso se añade 1 **bit de relleno**, lo que da 49 bits, o 7 septetos.

Y 160 menos 7 son 153.</translation>
    </message>
    <message>
        <source>How many characters fit into 3 segments?</source>
        <translation>¿Cuántos caracteres caben en 3 segmentos?</translation>
    </message>
    <message>
        <source>Every segment has a header of its own.</source>
        <translation>Cada segmento tiene su propia cabecera.</translation>
    </message>
    <message>
        <source>3 × 153 = 459, and not 480.</source>
        <translation>3 × 153 = 459, y no 480.</translation>
    </message>
    <message>
        <source>Every segment needs its own header, so 2 segments hold 306 characters, and not 320.

A message that fits into one PDU needs no concatenation, and so no header.</source>
        <translation>Cada segmento necesita su cabecera, así que en 2 segmentos caben 306 caracteres, y no 320.

Un mensaje que cabe en una PDU no necesita concatenación, ni por tanto cabecera.</translation>
    </message>
    <message>
        <source>Get this message into one segment, and keep the meeting place.</source>
        <translation>Haga que este mensaje quepa en un segmento, sin quitar el lugar de encuentro.</translation>
    </message>
    <message>
        <source>One character less is enough. Delete the exclamation mark.</source>
        <translation>Basta un carácter menos. Borre el signo de exclamación.</translation>
    </message>
    <message>
        <source>Both headers have gone, and all 160 septets are text again.</source>
        <translation>Las dos cabeceras han desaparecido, y los 160 septetos vuelven a ser texto.</translation>
    </message>
    <message>
        <source>These 82 characters take 72 octets, about half a segment.

The data coding scheme, **TP-DCS** (clause 9.2.3.10), says that the text is in the GSM 7-bit default alphabet.</source>
        <translation>Estos 82 caracteres ocupan 72 octetos, cerca de medio segmento.

El esquema de codificación de datos, **TP-DCS** (apartado 9.2.3.10), dice que el texto está en el alfabeto GSM de 7 bits predeterminado.</translation>
    </message>
    <message>
        <source>Now the text ends in a smile. The GSM 7-bit alphabet has no emoji, and a PDU has only one TP-DCS.

So the whole text changes to **UCS-2**, the 16-bit form of Unicode, and the message needs 2 segments.</source>
        <translation>Ahora el texto acaba en una sonrisa. El alfabeto GSM de 7 bits no tiene emojis, y una PDU solo tiene un TP-DCS.

Así que todo el texto pasa a **UCS-2**, la forma de 16 bits de Unicode, y el mensaje necesita 2 segmentos.</translation>
    </message>
    <message>
        <source>Every character is affected. This plain “T” now takes 16 bits, and the first half is all zeros.</source>
        <translation>Afecta a todos los caracteres. Esta simple «T» ocupa ahora 16 bits, y la primera mitad son todo ceros.</translation>
    </message>
    <message>
        <source>How many such characters fit into a segment beside its header of 6 octets?</source>
        <translation>¿Cuántos de estos caracteres caben en un segmento junto a su cabecera de 6 octetos?</translation>
    </message>
    <message>
        <source>The user data has 140 octets, and a character takes 2.</source>
        <translation>Los datos de usuario tienen 140 octetos, y un carácter ocupa 2.</translation>
    </message>
    <message>
        <source>(140 − 6) ÷ 2 = 67.</source>
        <translation>(140 − 6) ÷ 2 = 67.</translation>
    </message>
    <message>
        <source>The emoji itself takes 4 octets: two 16-bit codes, which are called a **surrogate pair**.

But the text as a whole has grown from 72 octets to 168.</source>
        <translation>El emoji en sí ocupa 4 octetos: dos códigos de 16 bits, que se llaman **par sustituto**.

Pero el texto entero ha pasado de 72 octetos a 168.</translation>
    </message>
    <message>
        <source>Which of these could replace the emoji and bring back the GSM 7-bit alphabet?</source>
        <translation>¿Cuál podría sustituir al emoji y recuperar el alfabeto GSM de 7 bits?</translation>
    </message>
    <message>
        <source>ê (circumflex)</source>
        <translation>ê (acento circunflejo)</translation>
    </message>
    <message>
        <source>é (acute accent)</source>
        <translation>é (acento agudo)</translation>
    </message>
    <message>
        <source>ë (diaeresis)</source>
        <translation>ë (diéresis)</translation>
    </message>
    <message>
        <source>Try each: click at the end of the message, delete the emoji, and type.</source>
        <translation>Pruebe cada uno: haga clic al final del mensaje, borre el emoji y escriba.</translation>
    </message>
    <message>
        <source>The alphabet has é, but neither ê nor ë.</source>
        <translation>El alfabeto tiene é, pero no ê ni ë.</translation>
    </message>
    <message>
        <source>EMS has a cheaper smile, the **predefined animation** (clause 9.2.3.24.10.1.4). The handset already knows a few faces, so an information element only names one and says where it goes.

That takes 4 octets, the GSM 7-bit alphabet will do, and the message is back to 1 segment.</source>
        <translation>EMS tiene una sonrisa más barata, la **animación predefinida** (apartado 9.2.3.24.10.1.4). El teléfono ya conoce algunas caras, así que un elemento de información solo nombra una y dice dónde va.

Eso ocupa 4 octetos, basta el alfabeto GSM de 7 bits, y el mensaje vuelve a 1 segmento.</translation>
    </message>
    <message>
        <source>Bold letters are sent just like plain ones. The style is a **text formatting** information element (clause 9.2.3.24.10.1.1) in the user data header. Its 5 octets say: skip 8 characters, then make 4 bold.

A handset without EMS skips the element and still shows the text.</source>
        <translation>Las letras en negrita se envían igual que las normales. El estilo es un elemento de información de **formato de texto** (apartado 9.2.3.24.10.1.1) en la cabecera de datos de usuario. Sus 5 octetos dicen: saltar 8 caracteres y poner 4 en negrita.

Un teléfono sin EMS se salta el elemento y muestra el texto igualmente.</translation>
    </message>
    <message>
        <source>Bold, italic, underline and strikethrough have a bit each in the same octet.

So italic costs nothing more: the element is still 5 octets long.</source>
        <translation>Negrita, cursiva, subrayado y tachado tienen un bit cada uno en el mismo octeto.

Así que la cursiva no cuesta nada más: el elemento sigue midiendo 5 octetos.</translation>
    </message>
    <message>
        <source>Choose a colour under Format &gt; Text Colour. How many octets does the element take then?</source>
        <translation>Elija un color en Formato &gt; Color del texto. ¿Cuántos octetos ocupa entonces el elemento?</translation>
    </message>
    <message>
        <source>IEDL counts only the data. Add the octets of IEI and IEDL.</source>
        <translation>IEDL solo cuenta los datos. Sume los octetos de IEI y de IEDL.</translation>
    </message>
    <message>
        <source>The colours of text and background share one more octet.</source>
        <translation>Los colores del texto y del fondo comparten un octeto más.</translation>
    </message>
    <message>
        <source>Here a bold run of 33 characters crosses the cut between two segments.

An element that gives a length applies only within its own segment. This one covers the 20 characters before the cut.</source>
        <translation>Aquí un tramo en negrita de 33 caracteres cruza el corte entre dos segmentos.

Un elemento que indica una longitud solo vale en su propio segmento. Este cubre los 20 caracteres anteriores al corte.</translation>
    </message>
    <message>
        <source>The second segment has an element of its own for the other 13, and counts from 0 again.

That costs octets, but each segment looks right even if the other never arrives.</source>
        <translation>El segundo segmento tiene un elemento propio para los otros 13, y vuelve a contar desde 0.

Eso cuesta octetos, pero cada segmento se ve bien aunque el otro no llegue nunca.</translation>
    </message>
    <message>
        <source>Press Ctrl+Home, and type a word. The cut moves, and the elements follow.</source>
        <translation>Pulse Ctrl+Inicio y escriba una palabra. El corte se mueve, y los elementos lo siguen.</translation>
    </message>
    <message>
        <source>There is one exception. An element with the length 0 sets a **default format**, which holds for all the text after it, in later segments too.

This one element makes all 3 segments italic.</source>
        <translation>Hay una excepción. Un elemento de longitud 0 fija un **formato predeterminado**, que vale para todo el texto que sigue, también en los segmentos posteriores.

Este único elemento pone en cursiva los 3 segmentos.</translation>
    </message>
    <message>
        <source>What is the risk of a default format?</source>
        <translation>¿Qué riesgo tiene un formato predeterminado?</translation>
    </message>
    <message>
        <source>If the first segment is lost, the others lose their style.</source>
        <translation>Si se pierde el primer segmento, los demás pierden su estilo.</translation>
    </message>
    <message>
        <source>It takes more octets in every segment.</source>
        <translation>Ocupa más octetos en cada segmento.</translation>
    </message>
    <message>
        <source>A handset without EMS shows no text.</source>
        <translation>Un teléfono sin EMS no muestra ningún texto.</translation>
    </message>
    <message>
        <source>Which segment holds the element?</source>
        <translation>¿Qué segmento contiene el elemento?</translation>
    </message>
    <message>
        <source>The later segments have no element of their own.</source>
        <translation>Los segmentos posteriores no tienen elemento propio.</translation>
    </message>
    <message>
        <source>A picture as octets</source>
        <translation>Una imagen en octetos</translation>
    </message>
    <message>
        <source>This heart is a **small picture** (clause 9.2.3.24.10.1.8), 16 pixels wide and 16 high. Each pixel is a single bit, which is set for black.

That makes 256 bits, or 32 octets. They are an information element in the user data header, ahead of the text.</source>
        <translation>Este corazón es una **imagen pequeña** (apartado 9.2.3.24.10.1.8), de 16 píxeles de ancho y 16 de alto. Cada píxel es un solo bit, que vale 1 para el negro.

Son 256 bits, o 32 octetos. Forman un elemento de información en la cabecera de datos de usuario, antes del texto.</translation>
    </message>
    <message>
        <source>The rows are sent from top to bottom, 2 octets each, with the high bit on the left. The second row is hex 3C 3C.

In bits that is 00111100 twice over: the two humps of the heart.</source>
        <translation>Las filas se envían de arriba abajo, con 2 octetos cada una y el bit más alto a la izquierda. La segunda fila es 3C 3C.

En bits es dos veces 00111100: los dos lóbulos del corazón.</translation>
    </message>
    <message>
        <source>Press the play button of the chart to watch the picture fill.</source>
        <translation>Pulse el botón de reproducción del gráfico para ver cómo se llena la imagen.</translation>
    </message>
    <message>
        <source>Change a bit, and you change a pixel. The top row is selected, and its 16 bits are shown under the fields. All are 0, which is white.</source>
        <translation>Al cambiar un bit cambia un píxel. La fila superior está seleccionada, y sus 16 bits se ven bajo los campos. Todos son 0, es decir, blanco.</translation>
    </message>
    <message>
        <source>Double-click one of these bits to flip it. A black pixel appears above the heart on the handset.</source>
        <translation>Haga doble clic en uno de estos bits para invertirlo. En el teléfono aparece un píxel negro sobre el corazón.</translation>
    </message>
    <message>
        <source>The text has no gap for the picture. The element’s **position** says where it belongs: after 8 characters.</source>
        <translation>El texto no tiene un hueco para la imagen. La **posición** del elemento dice dónde va: tras 8 caracteres.</translation>
    </message>
    <message>
        <source>Type a word in front of the heart.</source>
        <translation>Escriba una palabra delante del corazón.</translation>
    </message>
    <message>
        <source>The cursor is there already.</source>
        <translation>El cursor ya está ahí.</translation>
    </message>
    <message>
        <source>Only the position has changed in the element. The pixels are as they were.</source>
        <translation>En el elemento solo ha cambiado la posición. Los píxeles siguen igual.</translation>
    </message>
    <message>
        <source>A **large picture** (clause 9.2.3.24.10.1.7) is twice as wide and twice as high: 32 by 32 pixels.

The segment has room for only 9 characters beside it.</source>
        <translation>Una **imagen grande** (apartado 9.2.3.24.10.1.7) es el doble de ancha y el doble de alta: 32 por 32 píxeles.

Junto a ella solo caben 9 caracteres en el segmento.</translation>
    </message>
    <message>
        <source>How many octets do its pixels take?</source>
        <translation>¿Cuántos octetos ocupan sus píxeles?</translation>
    </message>
    <message>
        <source>An octet holds 8 pixels.</source>
        <translation>Un octeto contiene 8 píxeles.</translation>
    </message>
    <message>
        <source>32 × 32 ÷ 8 = 128, four times as many as before.</source>
        <translation>32 × 32 ÷ 8 = 128, cuatro veces más que antes.</translation>
    </message>
    <message>
        <source>The cheapest sound is a **predefined sound** (clause 9.2.3.24.10.1.2), which the handset already has. This information element of 4 octets gives only its number and its position in the text.

How it sounds is up to the maker of the handset.</source>
        <translation>El sonido más barato es un **sonido predefinido** (apartado 9.2.3.24.10.1.2), que el teléfono ya tiene. Este elemento de información de 4 octetos solo da su número y su posición en el texto.

Cómo suena depende del fabricante del teléfono.</translation>
    </message>
    <message>
        <source>A tune of your own is a **user defined sound** (clause 9.2.3.24.10.1.3). It is sent as a score in the format **iMelody**, which is readable text with an octet for each character.

This one takes 79 octets.</source>
        <translation>Una melodía propia es un **sonido definido por el usuario** (apartado 9.2.3.24.10.1.3). Se envía como partitura en el formato **iMelody**, que es texto legible con un octeto por carácter.

Esta ocupa 79 octetos.</translation>
    </message>
    <message>
        <source>Only 12 of them are the music: `c3e3g3e3a2g2`. Each note is a letter for its pitch and a digit for its length.

The other 67 octets are the lines that every iMelody needs.</source>
        <translation>Solo 12 de ellos son la música: `c3e3g3e3a2g2`. Cada nota es una letra para su altura y un dígito para su duración.

Los otros 67 octetos son las líneas que toda iMelody necesita.</translation>
    </message>
    <message>
        <source>Which lasts longer, `g3` or `g2`?</source>
        <translation>¿Qué dura más, `g3` o `g2`?</translation>
    </message>
    <message>
        <source>The note g3</source>
        <translation>La nota g3</translation>
    </message>
    <message>
        <source>The note g2</source>
        <translation>La nota g2</translation>
    </message>
    <message>
        <source>They last equally long.</source>
        <translation>Duran lo mismo.</translation>
    </message>
    <message>
        <source>Step through the notes with the arrow buttons, and listen.</source>
        <translation>Recorra las notas con los botones de flecha y escuche.</translation>
    </message>
    <message>
        <source>The digit 0 is a whole note, and each higher digit halves the length.</source>
        <translation>El dígito 0 es una redonda, y cada dígito superior reduce la duración a la mitad.</translation>
    </message>
    <message>
        <source>Repeats are cheap. With brackets and a count, `(c3e3g3e3@3)`, the opening is played again and again for just 4 more octets.

That matters, since a user defined sound may take only 128 octets.</source>
        <translation>Las repeticiones son baratas. Con paréntesis y un número, `(c3e3g3e3@3)`, el comienzo suena una y otra vez por solo 4 octetos más.

Eso importa, pues un sonido definido por el usuario solo puede ocupar 128 octetos.</translation>
    </message>
    <message>
        <source>Colour takes 6 bits a pixel, so this sunset of 24 by 24 pixels has 432 octets of pixels. No segment can hold that.

It is sent as an **extended object** (clause 9.2.3.24.10.1.13), which may run on from one segment to the next. Here it takes 4.</source>
        <translation>El color ocupa 6 bits por píxel, así que esta puesta de sol de 24 por 24 píxeles tiene 432 octetos de píxeles. No caben en ningún segmento.

Se envía como **objeto extendido** (apartado 9.2.3.24.10.1.13), que puede continuar de un segmento al siguiente. Aquí ocupa 4.</translation>
    </message>
    <message>
        <source>The object is larger than its pixels:

- 432 octets of pixels
- 434 with width and height
- 441 with the object header

The **object header** of 7 octets gives its reference number, length, type and position. The length is 434, since it does not count the header.</source>
        <translation>El objeto es mayor que sus píxeles:

- 432 octetos de píxeles
- 434 con el ancho y el alto
- 441 con la cabecera del objeto

La **cabecera del objeto**, de 7 octetos, da su número de referencia, longitud, tipo y posición. La longitud es 434, pues no cuenta la cabecera.</translation>
    </message>
    <message>
        <source>A second sunset costs only 5 octets. The information element **reused extended object** (clause 9.2.3.24.10.1.14) says: show the object with that reference number again, at this position.</source>
        <translation>Una segunda puesta de sol solo cuesta 5 octetos. El elemento de información **objeto extendido reutilizado** (apartado 9.2.3.24.10.1.14) dice: mostrar otra vez el objeto con ese número de referencia, en esta posición.</translation>
    </message>
    <message>
        <source>Now **compression** is allowed (clause 9.2.3.24.10.1.15). Sky and sea repeat themselves, and what repeats need not be sent twice.

The 441 octets of the sunset, with 1 more for its IEI, are 442 before compression and 139 after it. They fit into 2 segments instead of 4.</source>
        <translation>Ahora se permite la **compresión** (apartado 9.2.3.24.10.1.15). El cielo y el mar se repiten, y lo que se repite no hace falta enviarlo dos veces.

Los 441 octetos de la puesta de sol, con 1 más para su IEI, son 442 antes de comprimir y 139 después. Caben en 2 segmentos en vez de 4.</translation>
    </message>
    <message>
        <source>The method is called **LZSS**. New octets are sent as they are, in a **literal block**. Octets that have occurred before are sent as a **slice descriptor** of 2 octets.

This one has the **offset** 48 and the **length** 24: go back 48 octets in what is already unpacked, and copy 24 from there.</source>
        <translation>El método se llama **LZSS**. Los octetos nuevos se envían tal cual, en un **bloque de literales**. Los que ya han aparecido se envían como un **descriptor de tramo** de 2 octetos.

Este tiene el **desplazamiento** 48 y la **longitud** 24: retroceder 48 octetos en lo ya descomprimido y copiar 24 desde ahí.</translation>
    </message>
    <message>
        <source>How many octets does this slice descriptor save?</source>
        <translation>¿Cuántos octetos ahorra este descriptor de tramo?</translation>
    </message>
    <message>
        <source>Compare what it copies with what it takes itself.</source>
        <translation>Compare lo que copia con lo que ocupa él mismo.</translation>
    </message>
    <message>
        <source>It takes 2 octets and stands for 24. The offset only says where they come from.</source>
        <translation>Ocupa 2 octetos y representa 24. El desplazamiento solo dice de dónde vienen.</translation>
    </message>
    <message>
        <source>A drawing sends no pixels. It names shapes, and the handset paints them at whatever size suits its screen.

The format is called **Wireless Vector Graphics**, or **WVG** (annex G). This sun is an information element of just 13 octets.</source>
        <translation>Un dibujo no envía píxeles. Describe formas, y el teléfono las pinta al tamaño que convenga a su pantalla.

El formato se llama **Wireless Vector Graphics**, o **WVG** (anexo G). Este sol es un elemento de información de solo 13 octetos.</translation>
    </message>
    <message>
        <source>The first 50 bits are the **drawing header**. It says which colours and kinds of shape will occur, and how many bits a coordinate takes.

After that, no number is longer than it needs to be.</source>
        <translation>Los primeros 50 bits son la **cabecera del dibujo**. Dice qué colores y qué clases de formas aparecerán, y cuántos bits ocupa una coordenada.

Después, ningún número es más largo de lo necesario.</translation>
    </message>
    <message>
        <source>Each shape is an **element** of the drawing. The sun is 30 bits: little more than a kind of shape, a centre and a size.

Nothing waits for the start of an octet. Each field begins where the last one ended.</source>
        <translation>Cada forma es un **elemento** del dibujo. El sol son 30 bits: poco más que una clase de forma, un centro y un tamaño.

Nada espera al comienzo de un octeto. Cada campo empieza donde acabó el anterior.</translation>
    </message>
    <message>
        <source>Here comes a boat. Its hull and its sail are **polygons**, each given by its corners on a grid. A later element is painted over an earlier one.

The whole drawing takes 34 octets of the user data header.</source>
        <translation>Aquí llega un barco. Su casco y su vela son **polígonos**, cada uno dado por sus vértices en una cuadrícula. Un elemento se pinta encima de los anteriores.

El dibujo entero ocupa 34 octetos de la cabecera de datos de usuario.</translation>
    </message>
    <message>
        <source>A handset shows the boat twice as wide and high. How many octets does the drawing take then?</source>
        <translation>Un teléfono muestra el barco el doble de ancho y de alto. ¿Cuántos octetos ocupa entonces el dibujo?</translation>
    </message>
    <message>
        <source>Four times as many</source>
        <translation>Cuatro veces más</translation>
    </message>
    <message>
        <source>Twice as many</source>
        <translation>El doble</translation>
    </message>
    <message>
        <source>Just as many</source>
        <translation>Los mismos</translation>
    </message>
    <message>
        <source>Does the PDU hold any pixels?</source>
        <translation>¿Contiene píxeles la PDU?</translation>
    </message>
    <message>
        <source>The handset scales the coordinates. Only more shapes or a finer grid would cost more.</source>
        <translation>El teléfono escala las coordenadas. Solo costarían más otras formas o una cuadrícula más fina.</translation>
    </message>
    <message>
        <source>Polyphony with SP-MIDI</source>
        <translation>Polifonía con SP-MIDI</translation>
    </message>
    <message>
        <source>An iMelody has one note at a time. For chords, EMS has the **polyphonic melody** (annex E.14), an extended object that holds a **MIDI** file.

MIDI sends no sound, only events such as “start this note”. Each instrument has a **channel**. Here a flute, a bass and a piano take 102 octets.</source>
        <translation>Una iMelody tiene una sola nota a la vez. Para los acordes, EMS tiene la **melodía polifónica** (anexo E.14), un objeto extendido que contiene un archivo **MIDI**.

MIDI no envía sonido, solo eventos como «empezar esta nota». Cada instrumento tiene un **canal**. Aquí una flauta, un bajo y un piano ocupan 102 octetos.</translation>
    </message>
    <message>
        <source>Each note that sounds needs a **voice** of the handset, and a cheap handset has few. **Scalable Polyphony MIDI**, or **SP-MIDI**, lets the composer decide what is left out.

These octets are its **MIP message**, for maximum instantaneous polyphony. It starts with F0 and ends with F7.</source>
        <translation>Cada nota que suena necesita una **voz** del teléfono, y un teléfono barato tiene pocas. **Scalable Polyphony MIDI**, o **SP-MIDI**, deja que el compositor decida qué se omite.

Estos octetos son su **mensaje MIP**, de polifonía instantánea máxima. Empieza por F0 y termina en F7.</translation>
    </message>
    <message>
        <source>The MIP message lists the channels by **priority**. Each is followed by the voices that it needs together with all before it. The octets count channels from 0.

- `00 01`: the flute, 1 voice
- `01 02`: with the bass, 2 voices
- `02 05`: with the piano, 5 voices</source>
        <translation>El mensaje MIP enumera los canales por **prioridad**. A cada uno le siguen las voces que necesita junto con todos los anteriores. Los octetos cuentan los canales desde 0.

- `00 01`: la flauta, 1 voz
- `01 02`: con el bajo, 2 voces
- `02 05`: con el piano, 5 voces</translation>
    </message>
    <message>
        <source>How many notes does the piano play at once?</source>
        <translation>¿Cuántas notas toca el piano a la vez?</translation>
    </message>
    <message>
        <source>The 5 includes the flute and the bass.</source>
        <translation>El 5 incluye la flauta y el bajo.</translation>
    </message>
    <message>
        <source>5 − 2 = 3, a chord of three notes.</source>
        <translation>5 − 2 = 3, un acorde de tres notas.</translation>
    </message>
    <message>
        <source>A handset plays only the channels whose number of voices it can reach. It leaves the others out whole, which is called **channel masking**.

The flute needs 1 voice, 2 with the bass, and 5 with the piano.</source>
        <translation>Un teléfono solo toca los canales cuyo número de voces alcanza. Los demás los omite por completo, lo que se llama **enmascaramiento de canales**.

La flauta necesita 1 voz, 2 con el bajo y 5 con el piano.</translation>
    </message>
    <message>
        <source>What does a handset with 4 voices play?</source>
        <translation>¿Qué toca un teléfono con 4 voces?</translation>
    </message>
    <message>
        <source>Only the flute</source>
        <translation>Solo la flauta</translation>
    </message>
    <message>
        <source>The flute and the bass</source>
        <translation>La flauta y el bajo</translation>
    </message>
    <message>
        <source>All three, with a note missing from the chord</source>
        <translation>Los tres, con una nota menos en el acorde</translation>
    </message>
    <message>
        <source>Double-click the tune in the message, and set “Listen as” to 4 voices.</source>
        <translation>Haga doble clic en la melodía del mensaje y ponga «Escuchar como» en 4 voces.</translation>
    </message>
    <message>
        <source>The piano is masked, although 2 voices are still free.</source>
        <translation>El piano se enmascara, aunque aún quedan 2 voces libres.</translation>
    </message>
    <message>
        <source>These directions take 3 segments, and the network carries each PDU on its own.

The receiver knows that they belong together by the sender’s address and by the concatenation element (clause 9.2.3.24.1). Its **reference number** is the same in each.</source>
        <translation>Estas indicaciones ocupan 3 segmentos, y la red lleva cada PDU por separado.

El receptor sabe que van juntos por la dirección del remitente y por el elemento de concatenación (apartado 9.2.3.24.1). Su **número de referencia** es el mismo en todos.</translation>
    </message>
    <message>
        <source>Segments need not arrive in order. Here segment 3 has come first.

No harm is done: the handset sorts them by their **sequence number**.</source>
        <translation>Los segmentos no tienen por qué llegar en orden. Aquí el segmento 3 ha llegado el primero.

No pasa nada: el teléfono los ordena por su **número de secuencia**.</translation>
    </message>
    <message>
        <source>Find the sequence number.</source>
        <translation>Busque el número de secuencia.</translation>
    </message>
    <message>
        <source>It is the last octet of the concatenation element.</source>
        <translation>Es el último octeto del elemento de concatenación.</translation>
    </message>
    <message>
        <source>Sequence numbers start at 1.</source>
        <translation>Los números de secuencia empiezan en 1.</translation>
    </message>
    <message>
        <source>Now segment 2 is lost, and 153 characters with it, among them the warning about the bridge.

The concatenation element promises 3 segments, so the handset knows that one is missing. But it has no way to ask for it.</source>
        <translation>Ahora se ha perdido el segmento 2, y con él 153 caracteres, entre ellos el aviso sobre el puente.

El elemento de concatenación promete 3 segmentos, así que el teléfono sabe que falta uno. Pero no tiene forma de pedirlo.</translation>
    </message>
    <message>
        <source>An extended object suffers more, since it runs through several segments. The header of this one announces 434 octets, and 131 never came.

The handset here marks the picture as broken. A real one may show nothing at all.</source>
        <translation>Un objeto extendido sufre más, pues recorre varios segmentos. La cabecera de este anuncia 434 octetos, y 131 no llegaron nunca.

Aquí el teléfono marca la imagen como dañada. Uno real quizá no muestre nada.</translation>
    </message>
    <message>
        <source>Let every segment arrive.</source>
        <translation>Haga que lleguen todos los segmentos.</translation>
    </message>
    <message>
        <source>Press “Go Back” under the message.</source>
        <translation>Pulse «Volver» bajo el mensaje.</translation>
    </message>
    <message>
        <source>With all its segments, the picture is whole again.</source>
        <translation>Con todos sus segmentos, la imagen vuelve a estar entera.</translation>
    </message>
    <message>
        <source>A message never goes straight to the other handset. The sender hands it to a **service centre** in an **SMS-SUBMIT** (clause 9.2.2.2).

TP-DA says whom it is for, and the flag **TP-SRR** asks for a status report.</source>
        <translation>Un mensaje nunca va directo al otro teléfono. El remitente lo entrega a un **centro de servicio** en un **SMS-SUBMIT** (apartado 9.2.2.2).

TP-DA dice para quién es, y el indicador **TP-SRR** pide un informe de estado.</translation>
    </message>
    <message>
        <source>The centre stores the message and answers with an **SMS-SUBMIT-REPORT** (clause 9.2.2.2a). Its time stamp, **TP-SCTS**, takes 7 octets.

The sender’s handset now says “sent”. The receiver has seen nothing yet.</source>
        <translation>El centro guarda el mensaje y responde con un **SMS-SUBMIT-REPORT** (apartado 9.2.2.2a). Su marca de tiempo, **TP-SCTS**, ocupa 7 octetos.

El teléfono del remitente dice ahora «enviado». El receptor aún no ha visto nada.</translation>
    </message>
    <message>
        <source>When the receiver can be reached, the centre passes the message on in a new PDU, an **SMS-DELIVER** (clause 9.2.2.1). Its address, **TP-OA**, is that of the sender.

TP-UD holds the same 9 octets that set out. This is why EMS needed no new network: the centre just passes on the user data, with all its styles, pictures and tunes.</source>
        <translation>Cuando el receptor está localizable, el centro le pasa el mensaje en una PDU nueva, un **SMS-DELIVER** (apartado 9.2.2.1). Su dirección, **TP-OA**, es la del remitente.

TP-UD contiene los mismos 9 octetos que salieron. Por eso EMS no necesitó una red nueva: el centro solo transmite los datos de usuario, con sus estilos, imágenes y melodías.</translation>
    </message>
    <message>
        <source>The receiving handset answers with an **SMS-DELIVER-REPORT** (clause 9.2.2.1a). These 2 octets are enough to say that it has the message.

If its memory were full, the report would give a failure cause, **TP-FCS**, and the centre would try again later.</source>
        <translation>El teléfono receptor responde con un **SMS-DELIVER-REPORT** (apartado 9.2.2.1a). Estos 2 octetos bastan para decir que tiene el mensaje.

Si su memoria estuviera llena, el informe daría una causa de fallo, **TP-FCS**, y el centro lo intentaría más tarde.</translation>
    </message>
    <message>
        <source>The sender asked to be told, so the centre ends with an **SMS-STATUS-REPORT** (clause 9.2.2.3). The status, **TP-ST**, is 0: the message was received.

Whether anyone has read it, SMS cannot say.</source>
        <translation>El remitente pidió que le avisaran, así que el centro termina con un **SMS-STATUS-REPORT** (apartado 9.2.2.3). El estado, **TP-ST**, es 0: el mensaje se recibió.

SMS no puede decir si alguien lo ha leído.</translation>
    </message>
    <message>
        <source>Show the journey, and set Receiver to Absent. Where does the message wait?</source>
        <translation>Muestre el recorrido y ponga Receptor en Ausente. ¿Dónde espera el mensaje?</translation>
    </message>
    <message>
        <source>In the sender’s handset</source>
        <translation>En el teléfono del remitente</translation>
    </message>
    <message>
        <source>In the service centre</source>
        <translation>En el centro de servicio</translation>
    </message>
    <message>
        <source>Nowhere: it is lost.</source>
        <translation>En ningún sitio: se pierde.</translation>
    </message>
    <message>
        <source>See which PDU is sent again.</source>
        <translation>Mire qué PDU se vuelve a enviar.</translation>
    </message>
    <message>
        <source>SMS works by **store and forward**: the centre keeps a message until it is delivered or expires.</source>
        <translation>SMS funciona por **almacenamiento y reenvío**: el centro guarda un mensaje hasta que se entrega o caduca.</translation>
    </message>
    <message>
        <source>Find the fault</source>
        <translation>Encontrar el fallo</translation>
    </message>
    <message>
        <source>Each message in this lesson has one wrong field. Start with the **Problems** tab: it says what is wrong and where, and cites the clause.

A problem is found where reading fails, and its cause may lie in an earlier field. Here the PDU ends sooner than it should.</source>
        <translation>Cada mensaje de esta lección tiene un campo erróneo. Empiece por la pestaña **Problemas**: dice qué está mal y dónde, y cita el apartado.

Un problema aparece donde falla la lectura, y su causa puede estar en un campo anterior. Aquí la PDU acaba antes de lo debido.</translation>
    </message>
    <message>
        <source>Find the octet that promises too much.</source>
        <translation>Busque el octeto que promete demasiado.</translation>
    </message>
    <message>
        <source>Which field says how long the user data is?</source>
        <translation>¿Qué campo dice cuánto miden los datos de usuario?</translation>
    </message>
    <message>
        <source>TP-UDL says 12 septets, but the 5 octets after it hold only 5.</source>
        <translation>TP-UDL dice 12 septetos, pero los 5 octetos siguientes solo contienen 5.</translation>
    </message>
    <message>
        <source>You can change a PDU by hand. Double-click the value of a field, type a new one and press Enter. Undo takes it back.</source>
        <translation>Puede cambiar una PDU a mano. Haga doble clic en el valor de un campo, escriba otro y pulse Intro. Deshacer lo revierte.</translation>
    </message>
    <message>
        <source>Mend the PDU, so that it says “Hello” and has no problem.</source>
        <translation>Repare la PDU para que diga «Hello» y no tenga ningún problema.</translation>
    </message>
    <message>
        <source>TP-UDL counts septets, one for each of these letters.</source>
        <translation>TP-UDL cuenta septetos, uno por cada una de estas letras.</translation>
    </message>
    <message>
        <source>The length and the user data agree again.</source>
        <translation>La longitud y los datos de usuario vuelven a coincidir.</translation>
    </message>
    <message>
        <source>Not every fault breaks a rule. This text starts with nonsense and then reads well, which is a sign that a user data header is being read as text.</source>
        <translation>No todo fallo incumple una regla. Este texto empieza con un galimatías y luego se lee bien: señal de que una cabecera de datos de usuario se lee como texto.</translation>
    </message>
    <message>
        <source>Flip one bit, so that the header is read as a header.</source>
        <translation>Invierta un bit para que la cabecera se lea como cabecera.</translation>
    </message>
    <message>
        <source>Under the fields, double-click the second bit from the left in octet 1.</source>
        <translation>Haga doble clic en el segundo bit por la izquierda del octeto 1, bajo los campos.</translation>
    </message>
    <message>
        <source>With TP-UDHI set, the nonsense is a text formatting element, and “warm” is bold.</source>
        <translation>Con TP-UDHI a 1, el galimatías es un elemento de formato de texto, y «warm» está en negrita.</translation>
    </message>
    <message>
        <source>This should be a Greek greeting, but the handset takes it for data. Look at the user data: every other octet is 03, as in 16-bit codes from one script.</source>
        <translation>Debería ser un saludo en griego, pero el teléfono lo toma por datos. Mire los datos de usuario: uno de cada dos octetos es 03, como en códigos de 16 bits de una misma escritura.</translation>
    </message>
    <message>
        <source>Mend the PDU, so that the handset shows the text.</source>
        <translation>Repare la PDU para que el teléfono muestre el texto.</translation>
    </message>
    <message>
        <source>TP-DCS is 0 for GSM 7-bit, 4 for 8-bit data and 8 for UCS-2.</source>
        <translation>TP-DCS es 0 para GSM de 7 bits, 4 para datos de 8 bits y 8 para UCS-2.</translation>
    </message>
    <message>
        <source>The user data was right all along. Only TP-DCS named the wrong alphabet.</source>
        <translation>Los datos de usuario siempre estuvieron bien. Solo TP-DCS indicaba un alfabeto equivocado.</translation>
    </message>
    <message>
        <source>Both segments have arrived, and each is a valid PDU. Yet the handset shows only the first, and waits for more.

Compare their concatenation elements.</source>
        <translation>Han llegado los dos segmentos, y cada uno es una PDU válida. Pero el teléfono solo muestra el primero y espera más.

Compare sus elementos de concatenación.</translation>
    </message>
    <message>
        <source>Change one field, so that the handset joins the segments.</source>
        <translation>Cambie un campo para que el teléfono una los segmentos.</translation>
    </message>
    <message>
        <source>The reference number must be the same in both. In the first it is 42.</source>
        <translation>El número de referencia debe ser el mismo en ambos. En el primero es 42.</translation>
    </message>
    <message>
        <source>With different reference numbers, they were halves of two different messages.</source>
        <translation>Con números de referencia distintos, eran mitades de dos mensajes distintos.</translation>
    </message>
</context>
<context>
    <name>LessonStepForms</name>
    <message>
        <source>Change Answer</source>
        <translation>Cambiar respuesta</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Use Selected</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>Take the field that is selected in the window</source>
        <translation>Tomar el campo seleccionado en la ventana</translation>
    </message>
    <message>
        <source>No field</source>
        <translation>Ningún campo</translation>
    </message>
    <message>
        <source>From bit %1</source>
        <translation>Desde el bit %1</translation>
    </message>
    <message>
        <source>Type Text</source>
        <translation>Escribir texto</translation>
    </message>
    <message>
        <source>Text of the step</source>
        <translation>Texto del paso</translation>
    </message>
    <message>
        <source>What the learner reads. An empty line starts a paragraph. Markdown works: **bold**, *italic*, `code`, lists and tables.</source>
        <translation>Lo que lee el alumno. Una línea vacía empieza un párrafo. Admite Markdown: **negrita**, *cursiva*, `código`, listas y tablas.</translation>
    </message>
    <message>
        <source>Change View</source>
        <translation>Cambiar vista</translation>
    </message>
    <message>
        <source>View:</source>
        <translation>Vista:</translation>
    </message>
    <message>
        <source>Show the message’s editor</source>
        <translation>Mostrar el editor del mensaje</translation>
    </message>
    <message>
        <source>Show the segments</source>
        <translation>Mostrar los segmentos</translation>
    </message>
    <message>
        <source>Show the octets</source>
        <translation>Mostrar los octetos</translation>
    </message>
    <message>
        <source>Button:</source>
        <translation>Botón:</translation>
    </message>
    <message>
        <source>Play the sound</source>
        <translation>Reproducir el sonido</translation>
    </message>
    <message>
        <source>Show the journey</source>
        <translation>Mostrar el recorrido</translation>
    </message>
    <message>
        <source>The learner also sees the handset. While you write, the message’s editor is always shown.</source>
        <translation>El alumno también ve el teléfono. Mientras usted escribe, el editor del mensaje siempre se muestra.</translation>
    </message>
    <message>
        <source>Kind:</source>
        <translation>Tipo:</translation>
    </message>
    <message>
        <source>No exercise</source>
        <translation>Sin ejercicio</translation>
    </message>
    <message>
        <source>Something to try, not checked</source>
        <translation>Para probar, sin comprobación</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>Un número</translation>
    </message>
    <message>
        <source>A choice</source>
        <translation>Una elección</translation>
    </message>
    <message>
        <source>A field to find</source>
        <translation>Un campo que buscar</translation>
    </message>
    <message>
        <source>A goal to reach</source>
        <translation>Un objetivo que alcanzar</translation>
    </message>
    <message>
        <source>Question:</source>
        <translation>Pregunta:</translation>
    </message>
    <message>
        <source>Type Question</source>
        <translation>Escribir pregunta</translation>
    </message>
    <message>
        <source>Hint:</source>
        <translation>Pista:</translation>
    </message>
    <message>
        <source>Type Hint</source>
        <translation>Escribir pista</translation>
    </message>
    <message>
        <source>Feedback:</source>
        <translation>Explicación:</translation>
    </message>
    <message>
        <source>Type Feedback</source>
        <translation>Escribir explicación</translation>
    </message>
    <message>
        <source>Change Exercise</source>
        <translation>Cambiar ejercicio</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Respuesta:</translation>
    </message>
    <message>
        <source>It counts:</source>
        <translation>Cuenta:</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>Otra cosa</translation>
    </message>
    <message>
        <source>The segments</source>
        <translation>Los segmentos</translation>
    </message>
    <message>
        <source>The characters</source>
        <translation>Los caracteres</translation>
    </message>
    <message>
        <source>The selected bits</source>
        <translation>Los bits seleccionados</translation>
    </message>
    <message>
        <source>The selected octets</source>
        <translation>Los octetos seleccionados</translation>
    </message>
    <message>
        <source>The selected field’s value</source>
        <translation>El valor del campo seleccionado</translation>
    </message>
    <message>
        <source>You are told if the message does not give this answer.</source>
        <translation>Se le avisa si el mensaje no da esta respuesta.</translation>
    </message>
    <message>
        <source>Choices:</source>
        <translation>Opciones:</translation>
    </message>
    <message>
        <source>One on each line</source>
        <translation>Una por línea</translation>
    </message>
    <message>
        <source>Most segments:</source>
        <translation>Máx. segmentos:</translation>
    </message>
    <message>
        <source>Alphabet:</source>
        <translation>Alfabeto:</translation>
    </message>
    <message>
        <source>Text contains:</source>
        <translation>El texto contiene:</translation>
    </message>
    <message>
        <source>No error and no warning</source>
        <translation>Sin errores ni advertencias</translation>
    </message>
    <message>
        <source>Has the field:</source>
        <translation>Tiene el campo:</translation>
    </message>
    <message>
        <source>At least:</source>
        <translation>Como mínimo:</translation>
    </message>
    <message>
        <source>At most:</source>
        <translation>Como máximo:</translation>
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
        <translation>Completo</translation>
    </message>
    <message>
        <source>Parts missing</source>
        <translation>Faltan partes</translation>
    </message>
    <message>
        <source>Faulty</source>
        <translation>Defectuoso</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Rechazado</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fallido</translation>
    </message>
    <message>
        <source>Still trying</source>
        <translation>En curso</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aceptado</translation>
    </message>
    <message>
        <source>Partly delivered</source>
        <translation>Entregado en parte</translation>
    </message>
    <message>
        <source>Unconfirmed</source>
        <translation>Sin confirmar</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Entregado</translation>
    </message>
    <message>
        <source>Packet capture</source>
        <translation>Captura de paquetes</translation>
    </message>
    <message>
        <source>Gammu backup</source>
        <translation>Copia de seguridad de Gammu</translation>
    </message>
    <message>
        <source>Raw octets</source>
        <translation>Octetos sin procesar</translation>
    </message>
    <message>
        <source>Kannel’s access log, with the PDUs rebuilt from its fields</source>
        <translation>Registro de acceso de Kannel, con las PDU reconstruidas a partir de sus campos</translation>
    </message>
    <message>
        <source>Trace of a modem’s port (ModemManager, oFono, Gammu)</source>
        <translation>Traza del puerto de un módem (ModemManager, oFono, Gammu)</translation>
    </message>
    <message>
        <source>Modem log</source>
        <translation>Registro de módem</translation>
    </message>
    <message>
        <source>Text with Nokia’s //SCK header</source>
        <translation>Texto con la cabecera //SCK de Nokia</translation>
    </message>
    <message>
        <source>Dump with offsets</source>
        <translation>Volcado con desplazamientos</translation>
    </message>
    <message>
        <source>Hex wrapped over several lines</source>
        <translation>Hexadecimal repartido en varias líneas</translation>
    </message>
    <message>
        <source>Hex, one PDU a line</source>
        <translation>Hexadecimal, una PDU por línea</translation>
    </message>
    <message>
        <source>Values in JSON</source>
        <translation>Valores en JSON</translation>
    </message>
    <message>
        <source>Column of CSV</source>
        <translation>Columna de CSV</translation>
    </message>
    <message>
        <source>Array of numbers</source>
        <translation>Matriz de números</translation>
    </message>
    <message>
        <source>String with escapes</source>
        <translation>Cadena con secuencias de escape</translation>
    </message>
    <message>
        <source>Hex among other text</source>
        <translation>Hexadecimal entre otro texto</translation>
    </message>
    <message>
        <source>Base64</source>
        <translation>Base64</translation>
    </message>
    <message>
        <source>SIM record</source>
        <translation>Registro de SIM</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>Garbled</source>
        <translation>Ilegible</translation>
    </message>
</context>
<context>
    <name>Melody</name>
    <message>
        <source>Only the first %1 of the %2 notes and rests are kept</source>
        <translation>Solo se conservan los primeros %1 de un total de %2 notas y silencios</translation>
    </message>
    <message numerus="yes">
        <source>Not even the first note fits in %n segment(s)</source>
        <translation>
            <numerusform>Ni siquiera la primera nota cabe en %n segmento</numerusform>
            <numerusform>Ni siquiera la primera nota cabe en %n segmentos</numerusform>
        </translation>
    </message>
    <message>
        <source>A note would leave octaves 0 to 8, so nothing was moved</source>
        <translation>Una nota saldría de las octavas 0 a 8, así que no se movió nada</translation>
    </message>
    <message>
        <source>This is not an eMelody: it has no MELODY line with notes</source>
        <translation>Esto no es una eMelody: no tiene línea MELODY con notas</translation>
    </message>
    <message>
        <source>Expected %1, but found %2</source>
        <translation>Se esperaba %1, pero se encontró %2</translation>
    </message>
    <message>
        <source>This text is not part of the melody and is left out</source>
        <translation>Este texto no forma parte de la melodía y se omite</translation>
    </message>
    <message>
        <source>eMelody gives no tempo or pitch: a short note is taken as 0.25 s, a long one as 0.5 s, and “a” as 880 Hz</source>
        <translation>eMelody no indica tempo ni altura: una nota corta se toma como 0,25 s; una larga, como 0,5 s, y «a», como 880 Hz</translation>
    </message>
    <message>
        <source>a note letter from a to g</source>
        <translation>una letra de nota entre «a» y «g»</translation>
    </message>
    <message>
        <source>This is not an iMelody: it has no MELODY line</source>
        <translation>Esto no es una iMelody: no tiene línea MELODY</translation>
    </message>
    <message>
        <source>The MELODY line is empty</source>
        <translation>La línea MELODY está vacía</translation>
    </message>
    <message>
        <source>%1 must be %2</source>
        <translation>%1 debe llevar %2</translation>
    </message>
    <message>
        <source>%1 is given twice, with different values</source>
        <translation>%1 aparece dos veces, con valores distintos</translation>
    </message>
    <message>
        <source>The loudest volume is V15</source>
        <translation>El volumen máximo es V15</translation>
    </message>
    <message>
        <source>A repeat cannot start inside another</source>
        <translation>Una repetición no puede empezar dentro de otra</translation>
    </message>
    <message>
        <source>This repeat is never closed, so it plays once</source>
        <translation>Esta repetición no se cierra, así que suena una vez</translation>
    </message>
    <message>
        <source>a length from 0 to 5</source>
        <translation>una duración de 0 a 5</translation>
    </message>
    <message>
        <source>“@” and the number of passes</source>
        <translation>«@» y el número de pasadas</translation>
    </message>
    <message>
        <source>the number of passes</source>
        <translation>el número de pasadas</translation>
    </message>
    <message>
        <source>“)”</source>
        <translation>«)»</translation>
    </message>
    <message>
        <source>a volume from 0 to 15, “+” or “-”</source>
        <translation>un volumen de 0 a 15, «+» o «-»</translation>
    </message>
    <message>
        <source>an octave from 0 to 8</source>
        <translation>una octava de 0 a 8</translation>
    </message>
    <message>
        <source>a note, a rest, a volume or a switch</source>
        <translation>una nota, un silencio, un volumen o un interruptor</translation>
    </message>
    <message>
        <source>followed by IMELODY</source>
        <translation>IMELODY a continuación</translation>
    </message>
    <message>
        <source>a number from 25 to 900</source>
        <translation>un número de 25 a 900</translation>
    </message>
    <message>
        <source>S0, S1 or S2</source>
        <translation>S0, S1 o S2</translation>
    </message>
    <message>
        <source>from V0 to V15</source>
        <translation>un valor de V0 a V15</translation>
    </message>
    <message numerus="yes">
        <source>A piece of %n octet(s) has no room for the header of the melody and a note</source>
        <translation>
            <numerusform>En un fragmento de %n octeto no caben la cabecera de la melodía y una nota</numerusform>
            <numerusform>En un fragmento de %n octetos no caben la cabecera de la melodía y una nota</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>An endless repeat cannot be split, and this one does not fit in %n octet(s)</source>
        <translation>
            <numerusform>Una repetición sin fin no se puede dividir, y esta no cabe en %n octeto</numerusform>
            <numerusform>Una repetición sin fin no se puede dividir, y esta no cabe en %n octetos</numerusform>
        </translation>
    </message>
    <message>
        <source>The %1 line of the melody does not fit and is left out</source>
        <translation>La línea %1 de la melodía no cabe y se omite</translation>
    </message>
    <message>
        <source>This is not RTTTL, which has the form name:controls:notes</source>
        <translation>Esto no es RTTTL, que tiene la forma nombre:controles:notas</translation>
    </message>
    <message>
        <source>There is more than one tune here; give each a file of its own</source>
        <translation>Aquí hay más de una melodía; ponga cada una en su propio archivo</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 no es %2</translation>
    </message>
    <message>
        <source>This control is unknown and has no effect</source>
        <translation>Este control es desconocido y no tiene efecto</translation>
    </message>
    <message numerus="yes">
        <source>iMelody has one tempo and few lengths, so the nearest is taken for %n note(s)</source>
        <translation>
            <numerusform>iMelody tiene un solo tempo y pocas duraciones, así que se toma la más cercana para %n nota</numerusform>
            <numerusform>iMelody tiene un solo tempo y pocas duraciones, así que se toma la más cercana para %n notas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) below the range of iMelody went up an octave</source>
        <translation>
            <numerusform>%n nota por debajo del registro de iMelody subió una octava</numerusform>
            <numerusform>%n notas por debajo del registro de iMelody subieron una octava</numerusform>
        </translation>
    </message>
    <message>
        <source>iMelody has one style, so the tune keeps its first</source>
        <translation>iMelody tiene un solo estilo, así que la melodía conserva el primero</translation>
    </message>
    <message>
        <source>a duration of 1, 2, 4, 8, 16, 32 or 64</source>
        <translation>una duración de 1, 2, 4, 8, 16, 32 o 64</translation>
    </message>
    <message>
        <source>an octave from 0 to 9</source>
        <translation>una octava de 0 a 9</translation>
    </message>
    <message>
        <source>a note</source>
        <translation>una nota</translation>
    </message>
    <message>
        <source>a comma</source>
        <translation>una coma</translation>
    </message>
    <message>
        <source>a tempo from 1 to 9999</source>
        <translation>un tempo de 1 a 9999</translation>
    </message>
    <message>
        <source>a number of repeats from 0 to 15</source>
        <translation>un número de repeticiones de 0 a 15</translation>
    </message>
    <message>
        <source>the style N, C or S</source>
        <translation>el estilo N, C o S</translation>
    </message>
    <message>
        <source>a note letter from a to h, or p</source>
        <translation>una letra de nota entre «a» y «h», o «p»</translation>
    </message>
    <message>
        <source>The melody has no notes</source>
        <translation>La melodía no tiene notas</translation>
    </message>
    <message>
        <source>This format has no place for %1</source>
        <translation>Este formato no admite %1</translation>
    </message>
    <message>
        <source>The name becomes “%1”: it may have ten characters, and no colon or comma</source>
        <translation>El nombre pasa a ser «%1»: puede tener diez caracteres, sin dos puntos ni comas</translation>
    </message>
    <message numerus="yes">
        <source>The tune goes up %n octave(s) to fit octaves 4 to 7</source>
        <translation>
            <numerusform>La melodía sube %n octava para caber en las octavas 4 a 7</numerusform>
            <numerusform>La melodía sube %n octavas para caber en las octavas 4 a 7</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The tune goes down %n octave(s) to fit octaves 4 to 7</source>
        <translation>
            <numerusform>La melodía baja %n octava para caber en las octavas 4 a 7</numerusform>
            <numerusform>La melodía baja %n octavas para caber en las octavas 4 a 7</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) outside octaves 4 to 7 moved to the nearest of them</source>
        <translation>
            <numerusform>%n nota fuera de las octavas 4 a 7 pasó a la más cercana de ellas</numerusform>
            <numerusform>%n notas fuera de las octavas 4 a 7 pasaron a la más cercana de ellas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>RTTTL has no triplets or double dots, so a near length is taken for %n note(s)</source>
        <translation>
            <numerusform>RTTTL no tiene tresillos ni dobles puntillos, así que se toma una duración aproximada para %n nota</numerusform>
            <numerusform>RTTTL no tiene tresillos ni dobles puntillos, así que se toma una duración aproximada para %n notas</numerusform>
        </translation>
    </message>
    <message>
        <source>the volume</source>
        <translation>el volumen</translation>
    </message>
    <message>
        <source>the LED, vibration or backlight</source>
        <translation>el LED, la vibración ni la luz de fondo</translation>
    </message>
    <message>
        <source>the endless repeat, which plays once</source>
        <translation>la repetición sin fin, que suena una vez</translation>
    </message>
    <message>
        <source>the composer</source>
        <translation>el compositor</translation>
    </message>
    <message>
        <source>the style</source>
        <translation>el estilo</translation>
    </message>
    <message>
        <source>With its repeats written out, the melody passes the limit of %1 notes and commands</source>
        <translation>Con sus repeticiones desarrolladas, la melodía supera el límite de %1 notas y comandos</translation>
    </message>
    <message>
        <source>nothing more</source>
        <translation>el final</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>the octet 0x%1</source>
        <translation>el octeto 0x%1</translation>
    </message>
    <message>
        <source>The text has more lines than the limit of %1</source>
        <translation>El texto supera el límite de %1 líneas</translation>
    </message>
    <message>
        <source>This part is left out. %1</source>
        <translation>Se omite esta parte. %1</translation>
    </message>
    <message>
        <source>A repeat cannot hold another, so the pasted one is written out</source>
        <translation>Una repetición no puede contener otra, así que la pegada se escribe completa</translation>
    </message>
    <message>
        <source>A repeat cannot hold another, so the endless one is pasted as one pass</source>
        <translation>Una repetición no puede contener otra, así que la que no tiene fin se pega una sola vez</translation>
    </message>
    <message>
        <source>The clipboard holds no iMelody, eMelody or RTTTL</source>
        <translation>El portapapeles no contiene iMelody, eMelody ni RTTTL</translation>
    </message>
    <message>
        <source>A pasted melody may have at most %1 characters, and as many notes</source>
        <translation>Una melodía pegada puede tener como máximo %1 caracteres y otras tantas notas</translation>
    </message>
    <message>
        <source>The pasted notes were at %1 bpm, and now play at this melody&apos;s %2 bpm</source>
        <translation>Las notas pegadas iban a %1 ppm y ahora suenan a las %2 ppm de esta melodía</translation>
    </message>
</context>
<context>
    <name>MessageModel</name>
    <message>
        <source>Broadcast</source>
        <translation>Difusión</translation>
    </message>
</context>
<context>
    <name>Midi</name>
    <message numerus="yes">
        <source>Running status would save %n octet(s)</source>
        <translation>
            <numerusform>El estado implícito (running status) ahorraría %n octeto</numerusform>
            <numerusform>El estado implícito (running status) ahorraría %n octetos</numerusform>
        </translation>
    </message>
    <message>
        <source>The file would be smaller as type %1</source>
        <translation>El archivo sería más pequeño si fuera de tipo %1</translation>
    </message>
    <message>
        <source>A track holds more than one channel</source>
        <translation>Una pista contiene más de un canal</translation>
    </message>
    <message>
        <source>Channel %1 changes its instrument</source>
        <translation>El canal %1 cambia de instrumento</translation>
    </message>
    <message numerus="yes">
        <source>The tempo changes %n time(s); it should be set once</source>
        <translation>
            <numerusform>El tempo cambia %n vez; debería fijarse una sola vez</numerusform>
            <numerusform>El tempo cambia %n veces; debería fijarse una sola vez</numerusform>
        </translation>
    </message>
    <message>
        <source>Time is counted in SMPTE frames; it should be in beats</source>
        <translation>El tiempo se cuenta en fotogramas SMPTE; debería contarse en pulsos</translation>
    </message>
    <message numerus="yes">
        <source>%n message(s) set controllers that a handset need not have</source>
        <translation>
            <numerusform>%n mensaje ajusta controladores que un teléfono puede no tener</numerusform>
            <numerusform>%n mensajes ajustan controladores que un teléfono puede no tener</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n meta event(s), such as names and lyrics, only take room</source>
        <translation>
            <numerusform>%n metaevento, como un nombre o una letra, solo ocupa espacio</numerusform>
            <numerusform>%n metaeventos, como nombres y letras, solo ocupan espacio</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may ignore channel pressure (%n message(s))</source>
        <translation>
            <numerusform>Un teléfono puede ignorar la presión de canal (%n mensaje)</numerusform>
            <numerusform>Un teléfono puede ignorar la presión de canal (%n mensajes)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may ignore pitch bend (%n message(s))</source>
        <translation>
            <numerusform>Un teléfono puede ignorar la inflexión de tono (%n mensaje)</numerusform>
            <numerusform>Un teléfono puede ignorar la inflexión de tono (%n mensajes)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may ignore stereo pan (%n message(s))</source>
        <translation>
            <numerusform>Un teléfono puede ignorar el panorama estéreo (%n mensaje)</numerusform>
            <numerusform>Un teléfono puede ignorar el panorama estéreo (%n mensajes)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may ignore master volume (%n message(s))</source>
        <translation>
            <numerusform>Un teléfono puede ignorar el volumen general (%n mensaje)</numerusform>
            <numerusform>Un teléfono puede ignorar el volumen general (%n mensajes)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A handset may not keep times finer than 5 ms, which %n note(s) rely on</source>
        <translation>
            <numerusform>Un teléfono puede no respetar tiempos inferiores a 5 ms, de los que depende %n nota</numerusform>
            <numerusform>Un teléfono puede no respetar tiempos inferiores a 5 ms, de los que dependen %n notas</numerusform>
        </translation>
    </message>
    <message>
        <source>The first channel of the MIP message needs %1 voices; it should need no more than 6</source>
        <translation>El primer canal del mensaje MIP necesita %1 voces; no debería necesitar más de 6</translation>
    </message>
    <message>
        <source>Channel %1 plays drums, which a handset may only do on channel 10</source>
        <translation>El canal %1 toca percusión, lo que quizá un teléfono solo haga en el canal 10</translation>
    </message>
    <message>
        <source>Notes play before the MIP message, or after a reset has cancelled it</source>
        <translation>Suenan notas antes del mensaje MIP, o después de que un reinicio lo haya anulado</translation>
    </message>
    <message>
        <source>No MIP message lists these channels, so they are never heard: %1</source>
        <translation>Ningún mensaje MIP incluye estos canales, así que nunca se oyen: %1</translation>
    </message>
    <message>
        <source>Up to channel %1 the MIP message asks for %2 voices where %3 are used, so notes may be cut</source>
        <translation>Hasta el canal %1, el mensaje MIP pide %2 voces y se usan %3, así que pueden cortarse notas</translation>
    </message>
    <message numerus="yes">
        <source>Not even the first note fits in %n segment(s)</source>
        <translation>
            <numerusform>Ni siquiera la primera nota cabe en %n segmento</numerusform>
            <numerusform>Ni siquiera la primera nota cabe en %n segmentos</numerusform>
        </translation>
    </message>
    <message>
        <source>Only %1 of the %2 seconds are kept</source>
        <translation>Solo se conservan %1 de los %2 segundos</translation>
    </message>
    <message>
        <source>These channels are left out: %1</source>
        <translation>Se omiten estos canales: %1</translation>
    </message>
    <message numerus="yes">
        <source>An endless repeat is played %n time(s)</source>
        <translation>
            <numerusform>Una repetición sin fin se reproduce %n vez</numerusform>
            <numerusform>Una repetición sin fin se reproduce %n veces</numerusform>
        </translation>
    </message>
    <message>
        <source>MIDI cannot switch the LED or the backlight, so that is left out</source>
        <translation>MIDI no puede controlar el LED ni la luz de fondo, así que eso se omite</translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) above the range of MIDI went down an octave</source>
        <translation>
            <numerusform>%n nota por encima del registro de MIDI bajó una octava</numerusform>
            <numerusform>%n notas por encima del registro de MIDI bajaron una octava</numerusform>
        </translation>
    </message>
    <message>
        <source>The MIP message is not valid, so it has no effect: %1</source>
        <translation>El mensaje MIP no es válido, así que no tiene efecto: %1</translation>
    </message>
    <message>
        <source>there is no channel %1</source>
        <translation>no existe el canal %1</translation>
    </message>
    <message>
        <source>channel %1 is listed twice</source>
        <translation>el canal %1 aparece dos veces</translation>
    </message>
    <message>
        <source>the value of channel %1 is not from 1 to 127</source>
        <translation>el valor del canal %1 no está entre 1 y 127</translation>
    </message>
    <message>
        <source>the value of channel %1 is below the one before</source>
        <translation>el valor del canal %1 es menor que el anterior</translation>
    </message>
    <message>
        <source>it does not hold pairs of a channel and a value</source>
        <translation>no contiene pares de canal y valor</translation>
    </message>
    <message>
        <source>Reduced from %1 to %2 octets with every note kept: %3 saved on texts and other meta events, %4 on messages that are not heard, %5 by running status and the layout of tracks</source>
        <translation>Se redujo de %1 a %2 octetos sin perder notas. Ahorro: %3 en textos y otros metaeventos, %4 en mensajes que no se oyen y %5 por el estado implícito (running status) y la disposición de las pistas</translation>
    </message>
    <message numerus="yes">
        <source>The music is longer than the limit of %n hour(s)</source>
        <translation>
            <numerusform>La música supera el límite de %n hora</numerusform>
            <numerusform>La música supera el límite de %n horas</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not a MIDI file, which starts with “MThd”</source>
        <translation>Esto no es un archivo MIDI, que empieza por «MThd»</translation>
    </message>
    <message>
        <source>The MIDI data ends in the middle of %1</source>
        <translation>Los datos MIDI terminan en medio de %1</translation>
    </message>
    <message>
        <source>This MIDI file is of type %1; only types 0 and 1 can be used</source>
        <translation>Este archivo MIDI es de tipo %1; solo se pueden usar los tipos 0 y 1</translation>
    </message>
    <message>
        <source>Expected %1, but found 0x%2</source>
        <translation>Se esperaba %1, pero se encontró 0x%2</translation>
    </message>
    <message>
        <source>The MIDI file has no track</source>
        <translation>El archivo MIDI no tiene pistas</translation>
    </message>
    <message>
        <source>The MIDI file has more than the limit of %1 %2</source>
        <translation>El archivo MIDI supera el límite de %1 %2</translation>
    </message>
    <message numerus="yes">
        <source>The header promises %n track(s), but the file has %1</source>
        <translation>
            <numerusform>La cabecera anuncia %n pista, pero el archivo tiene %1</numerusform>
            <numerusform>La cabecera anuncia %n pistas, pero el archivo tiene %1</numerusform>
        </translation>
    </message>
    <message>
        <source>A file of type 0 has one track; these %1 are played together</source>
        <translation>Un archivo de tipo 0 tiene una pista; estas %1 se reproducen juntas</translation>
    </message>
    <message>
        <source>This track has no End of Track event</source>
        <translation>Esta pista no tiene evento de fin de pista</translation>
    </message>
    <message>
        <source>This track is shorter than its length says</source>
        <translation>Esta pista es más corta de lo que indica su longitud</translation>
    </message>
    <message>
        <source>This System Exclusive message lacks its final F7</source>
        <translation>A este mensaje de sistema exclusivo le falta el F7 final</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s) that belong to no track are left out</source>
        <translation>
            <numerusform>Se omite %n octeto que no pertenece a ninguna pista</numerusform>
            <numerusform>Se omiten %n octetos que no pertenecen a ninguna pista</numerusform>
        </translation>
    </message>
    <message>
        <source>an event</source>
        <translation>un evento</translation>
    </message>
    <message>
        <source>a data byte, below 0x80</source>
        <translation>un byte de datos, menor que 0x80</translation>
    </message>
    <message>
        <source>a number of at most four octets</source>
        <translation>un número de cuatro octetos como máximo</translation>
    </message>
    <message>
        <source>events</source>
        <translation>eventos</translation>
    </message>
    <message>
        <source>ticks</source>
        <translation>tics</translation>
    </message>
    <message>
        <source>the status byte of an event</source>
        <translation>un byte de estado de evento</translation>
    </message>
    <message>
        <source>a tempo of three octets, above zero</source>
        <translation>un tempo de tres octetos, mayor que cero</translation>
    </message>
    <message>
        <source>24, 25, 29 or 30 frames a second</source>
        <translation>una velocidad de 24, 25, 29 o 30 fotogramas por segundo</translation>
    </message>
    <message>
        <source>a number of ticks above zero</source>
        <translation>un número de tics mayor que cero</translation>
    </message>
    <message>
        <source>a track</source>
        <translation>una pista</translation>
    </message>
    <message>
        <source>tracks</source>
        <translation>pistas</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>notas</translation>
    </message>
    <message>
        <source>the header</source>
        <translation>la cabecera</translation>
    </message>
    <message>
        <source>a header length of 6</source>
        <translation>una longitud de cabecera de 6</translation>
    </message>
    <message>
        <source>The MIDI file has no notes that a melody could be made of</source>
        <translation>El archivo MIDI no tiene notas con las que crear una melodía</translation>
    </message>
    <message>
        <source>Channel %1 has no notes; these have: %2</source>
        <translation>El canal %1 no tiene notas; estos sí: %2</translation>
    </message>
    <message>
        <source>Channel %1 (%2) has no pitches to make a melody of</source>
        <translation>El canal %1 (%2) no tiene notas con altura con las que crear una melodía</translation>
    </message>
    <message>
        <source>The melody is the top voice of channel %1 (%2): %3 of the file&apos;s %4 notes, at one volume and in the lengths that iMelody has</source>
        <translation>La melodía es la voz superior del canal %1 (%2): %3 de las %4 notas del archivo, a un solo volumen y con las duraciones de iMelody</translation>
    </message>
    <message>
        <source>iMelody has one tempo, so the changes of tempo are evened out</source>
        <translation>iMelody tiene un solo tempo, así que los cambios de tempo se igualan</translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) below the range of iMelody went up by octaves</source>
        <translation>
            <numerusform>%n nota por debajo del registro de iMelody subió de octava</numerusform>
            <numerusform>%n notas por debajo del registro de iMelody subieron de octava</numerusform>
        </translation>
    </message>
    <message>
        <source>No note is left. Keep a channel, or a longer time</source>
        <translation>No queda ninguna nota. Conserve un canal o un intervalo más largo</translation>
    </message>
    <message>
        <source>There is no MIP message, so a handset short of voices cuts notes on any channel</source>
        <translation>No hay mensaje MIP, así que un teléfono con pocas voces corta notas de cualquier canal</translation>
    </message>
    <message>
        <source>The rest of this track is left out. %1</source>
        <translation>Se omite el resto de esta pista. %1</translation>
    </message>
    <message>
        <source>This track’s system messages are left out. %1</source>
        <translation>Se omiten los mensajes de sistema de esta pista. %1</translation>
    </message>
</context>
<context>
    <name>Modem</name>
    <message>
        <source>the number is not assigned</source>
        <translation>el número no está asignado</translation>
    </message>
    <message>
        <source>the operator bars it</source>
        <translation>el operador lo restringe</translation>
    </message>
    <message>
        <source>calls are barred</source>
        <translation>las llamadas están restringidas</translation>
    </message>
    <message>
        <source>the network rejected the message</source>
        <translation>la red rechazó el mensaje</translation>
    </message>
    <message>
        <source>the destination is out of service</source>
        <translation>el destino está fuera de servicio</translation>
    </message>
    <message>
        <source>the subscriber is not identified</source>
        <translation>el abonado no está identificado</translation>
    </message>
    <message>
        <source>the network rejected the facility</source>
        <translation>la red rechazó la prestación</translation>
    </message>
    <message>
        <source>the subscriber is unknown</source>
        <translation>el abonado es desconocido</translation>
    </message>
    <message>
        <source>the network is out of order</source>
        <translation>la red está averiada</translation>
    </message>
    <message>
        <source>the network has failed for now</source>
        <translation>la red ha fallado temporalmente</translation>
    </message>
    <message>
        <source>the network is congested</source>
        <translation>la red está congestionada</translation>
    </message>
    <message>
        <source>the network lacks resources</source>
        <translation>la red carece de recursos</translation>
    </message>
    <message>
        <source>the subscription does not include SMS</source>
        <translation>la suscripción no incluye SMS</translation>
    </message>
    <message>
        <source>the network does not have the facility</source>
        <translation>la red no ofrece la prestación</translation>
    </message>
    <message>
        <source>the transfer’s reference is not valid</source>
        <translation>la referencia de la transferencia no es válida</translation>
    </message>
    <message>
        <source>the network found the message invalid</source>
        <translation>la red consideró que el mensaje no es válido</translation>
    </message>
    <message>
        <source>mandatory information is not valid</source>
        <translation>la información obligatoria no es válida</translation>
    </message>
    <message>
        <source>the network does not know the message type</source>
        <translation>la red no conoce el tipo de mensaje</translation>
    </message>
    <message>
        <source>the message does not fit the protocol’s state</source>
        <translation>el mensaje no corresponde al estado del protocolo</translation>
    </message>
    <message>
        <source>the network does not know an information element</source>
        <translation>la red no conoce un elemento de información</translation>
    </message>
    <message>
        <source>a protocol error</source>
        <translation>un error de protocolo</translation>
    </message>
    <message>
        <source>a failure between networks</source>
        <translation>un fallo entre redes</translation>
    </message>
    <message>
        <source>the modem has failed</source>
        <translation>el módem ha fallado</translation>
    </message>
    <message>
        <source>the modem’s SMS service is reserved</source>
        <translation>el servicio SMS del módem está reservado</translation>
    </message>
    <message>
        <source>the operation is not allowed</source>
        <translation>la operación no está permitida</translation>
    </message>
    <message>
        <source>the operation is not supported</source>
        <translation>la operación no se admite</translation>
    </message>
    <message>
        <source>the modem finds the PDU invalid</source>
        <translation>el módem considera que la PDU no es válida</translation>
    </message>
    <message>
        <source>a parameter of text mode is not valid</source>
        <translation>un parámetro del modo texto no es válido</translation>
    </message>
    <message>
        <source>there is no SIM</source>
        <translation>no hay SIM</translation>
    </message>
    <message>
        <source>the SIM needs its PIN</source>
        <translation>la SIM necesita su PIN</translation>
    </message>
    <message>
        <source>the phone needs its PH-SIM PIN</source>
        <translation>el teléfono necesita su PIN PH-SIM</translation>
    </message>
    <message>
        <source>the SIM has failed</source>
        <translation>la SIM ha fallado</translation>
    </message>
    <message>
        <source>the SIM is busy</source>
        <translation>la SIM está ocupada</translation>
    </message>
    <message>
        <source>the SIM is the wrong one</source>
        <translation>la SIM no es la correcta</translation>
    </message>
    <message>
        <source>the SIM needs its PUK</source>
        <translation>la SIM necesita su PUK</translation>
    </message>
    <message>
        <source>the SIM needs its PIN2</source>
        <translation>la SIM necesita su PIN2</translation>
    </message>
    <message>
        <source>the SIM needs its PUK2</source>
        <translation>la SIM necesita su PUK2</translation>
    </message>
    <message>
        <source>the memory has failed</source>
        <translation>la memoria ha fallado</translation>
    </message>
    <message>
        <source>the memory index is not valid</source>
        <translation>el índice de memoria no es válido</translation>
    </message>
    <message>
        <source>the memory is full</source>
        <translation>la memoria está llena</translation>
    </message>
    <message>
        <source>no service centre’s address is set</source>
        <translation>no se ha configurado la dirección del centro de servicio</translation>
    </message>
    <message>
        <source>there is no network</source>
        <translation>no hay red</translation>
    </message>
    <message>
        <source>the network did not answer in time</source>
        <translation>la red no respondió a tiempo</translation>
    </message>
    <message>
        <source>no acknowledgement was expected</source>
        <translation>no se esperaba ninguna confirmación</translation>
    </message>
    <message>
        <source>the modem does not know why</source>
        <translation>el módem desconoce el motivo</translation>
    </message>
    <message>
        <source>see the modem’s manual for this code</source>
        <translation>consulte este código en el manual del módem</translation>
    </message>
    <message>
        <source>it gives no reason</source>
        <translation>no indica el motivo</translation>
    </message>
    <message>
        <source>the network has failed</source>
        <translation>la red ha fallado</translation>
    </message>
    <message>
        <source>the receiver’s memory is full, or the network is congested</source>
        <translation>la memoria del receptor está llena, o la red está congestionada</translation>
    </message>
</context>
<context>
    <name>NoteList</name>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Línea %1, columna %2: %3</translation>
    </message>
</context>
<context>
    <name>Object</name>
    <message>
        <source>header element</source>
        <translation>elemento de cabecera</translation>
    </message>
    <message>
        <source>compressed stream</source>
        <translation>flujo comprimido</translation>
    </message>
    <message>
        <source>Contact: %1</source>
        <translation>Contacto: %1</translation>
    </message>
    <message>
        <source>Event: %1</source>
        <translation>Evento: %1</translation>
    </message>
    <message>
        <source>To-do: %1</source>
        <translation>Tarea: %1</translation>
    </message>
    <message>
        <source>picture</source>
        <translation>imagen</translation>
    </message>
    <message>
        <source>animation</source>
        <translation>animación</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>sonido</translation>
    </message>
    <message>
        <source>melody</source>
        <translation>melodía</translation>
    </message>
    <message>
        <source>MIDI tune</source>
        <translation>música MIDI</translation>
    </message>
    <message>
        <source>contact card</source>
        <translation>tarjeta de contacto</translation>
    </message>
    <message>
        <source>calendar entry</source>
        <translation>entrada de calendario</translation>
    </message>
    <message>
        <source>drawing</source>
        <translation>dibujo</translation>
    </message>
    <message>
        <source>link</source>
        <translation>enlace</translation>
    </message>
    <message>
        <source>object</source>
        <translation>objeto</translation>
    </message>
    <message>
        <source>data</source>
        <translation>datos</translation>
    </message>
    <message>
        <source>Picture, %1×%2, %3</source>
        <translation>Imagen, %1×%2, %3</translation>
    </message>
    <message numerus="yes">
        <source>Animation, %1×%2, %3, %n frame(s)</source>
        <translation>
            <numerusform>Animación, %1×%2, %3, %n fotograma</numerusform>
            <numerusform>Animación, %1×%2, %3, %n fotogramas</numerusform>
        </translation>
    </message>
    <message>
        <source>Sound: %1</source>
        <translation>Sonido: %1</translation>
    </message>
    <message>
        <source>Animation: %1</source>
        <translation>Animación: %1</translation>
    </message>
    <message numerus="yes">
        <source>Melody, %n octet(s)</source>
        <translation>
            <numerusform>Melodía, %n octeto</numerusform>
            <numerusform>Melodía, %n octetos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>MIDI tune, %n octet(s)</source>
        <translation>
            <numerusform>Música MIDI, %n octeto</numerusform>
            <numerusform>Música MIDI, %n octetos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Contact card, %n octet(s)</source>
        <translation>
            <numerusform>Tarjeta de contacto, %n octeto</numerusform>
            <numerusform>Tarjeta de contacto, %n octetos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Calendar entry, %n octet(s)</source>
        <translation>
            <numerusform>Entrada de calendario, %n octeto</numerusform>
            <numerusform>Entrada de calendario, %n octetos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Character-size drawing, %n octet(s)</source>
        <translation>
            <numerusform>Dibujo de tamaño carácter, %n octeto</numerusform>
            <numerusform>Dibujo de tamaño carácter, %n octetos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Drawing, %n octet(s)</source>
        <translation>
            <numerusform>Dibujo, %n octeto</numerusform>
            <numerusform>Dibujo, %n octetos</numerusform>
        </translation>
    </message>
    <message>
        <source>Link to %1</source>
        <translation>Enlace a %1</translation>
    </message>
    <message numerus="yes">
        <source>Object of format %1, %n octet(s)</source>
        <translation>
            <numerusform>Objeto de formato %1, %n octeto</numerusform>
            <numerusform>Objeto de formato %1, %n octetos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Data, %n octet(s)</source>
        <translation>
            <numerusform>Datos, %n octeto</numerusform>
            <numerusform>Datos, %n octetos</numerusform>
        </translation>
    </message>
    <message>
        <source>black and white</source>
        <translation>blanco y negro</translation>
    </message>
    <message>
        <source>4 greys</source>
        <translation>4 grises</translation>
    </message>
    <message>
        <source>64 colours</source>
        <translation>64 colores</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>corte</translation>
    </message>
    <message>
        <source>Cut: what follows starts a new segment</source>
        <translation>Corte: lo que sigue empieza un segmento nuevo</translation>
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
        <translation>Cabecera</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Estilos</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n octet(s) here</source>
        <translation>
            <numerusform>%1: %n octeto aquí</numerusform>
            <numerusform>%1: %n octetos aquí</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Packing</name>
    <message>
        <source>It takes the low 7 bits of octet %1 and leaves the top bit free.</source>
        <translation>Ocupa los 7 bits bajos del octeto %1 y deja libre el bit más alto.</translation>
    </message>
    <message>
        <source>“%1” needs two septets. First comes the escape, %2.</source>
        <translation>«%1» necesita dos septetos. Primero va el escape, %2.</translation>
    </message>
    <message>
        <source>After the escape, the septet %2 means “%1”.</source>
        <translation>Tras el escape, el septeto %2 significa «%1».</translation>
    </message>
    <message>
        <source>UCS-2 needs no packing. “%1” is %2, and its high 8 bits go first, as octet %3.</source>
        <translation>UCS-2 no necesita empaquetado. «%1» es %2, y sus 8 bits altos van primero, como octeto %3.</translation>
    </message>
    <message>
        <source>The low 8 bits of “%1”, %2, follow as octet %3.</source>
        <translation>Los 8 bits bajos de «%1», %2, siguen como octeto %3.</translation>
    </message>
    <message>
        <source>“%1” is %2, too large for 16 bits. It goes as a surrogate pair of 4 octets; octet %3 is one of them.</source>
        <translation>«%1» es %2, demasiado grande para 16 bits. Va como par sustituto de 4 octetos; el octeto %3 es uno de ellos.</translation>
    </message>
    <message>
        <source>“%1” is the septet %2.</source>
        <translation>«%1» es el septeto %2.</translation>
    </message>
    <message numerus="yes">
        <source>The header comes first and is not packed. It takes %n octet(s), up to octet %1.</source>
        <translation>
            <numerusform>La cabecera va primero y no se empaqueta. Ocupa %n octeto, hasta el octeto %1.</numerusform>
            <numerusform>La cabecera va primero y no se empaqueta. Ocupa %n octetos, hasta el octeto %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Text must start at a multiple of 7 bits, so the header is followed by %n fill bit(s).</source>
        <translation>
            <numerusform>El texto debe empezar en un múltiplo de 7 bits, así que a la cabecera le sigue %n bit de relleno.</numerusform>
            <numerusform>El texto debe empezar en un múltiplo de 7 bits, así que a la cabecera le siguen %n bits de relleno.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The text has ended, and octet %1 is left with %n spare bit(s).</source>
        <translation>
            <numerusform>El texto ha terminado, y en el octeto %1 sobra %n bit.</numerusform>
            <numerusform>El texto ha terminado, y en el octeto %1 sobran %n bits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the user data length tells that they are no character.</source>
        <translation>Solo la longitud de datos de usuario indica que no son un carácter.</translation>
    </message>
    <message>
        <source>8-bit data needs no packing: hex %1 goes as it is, as octet %2.</source>
        <translation>Los datos de 8 bits no necesitan empaquetado: hex %1 va tal cual, como octeto %2.</translation>
    </message>
    <message>
        <source>This is the first half of a character whose rest is not in this segment.</source>
        <translation>Es la primera mitad de un carácter cuyo resto no está en este segmento.</translation>
    </message>
    <message>
        <source>It fills the 7 free bits at the top of octet %1 exactly.</source>
        <translation>Llena exactamente los 7 bits libres de la parte alta del octeto %1.</translation>
    </message>
    <message numerus="yes">
        <source>Its low end, %n bit(s), fills the free top of octet %1.</source>
        <translation>
            <numerusform>Su parte baja, %n bit, llena la parte alta libre del octeto %1.</numerusform>
            <numerusform>Su parte baja, %n bits, llena la parte alta libre del octeto %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Its high end, %n bit(s), goes to the bottom of octet %1.</source>
        <translation>
            <numerusform>Su parte alta, %n bit, va a la parte baja del octeto %1.</numerusform>
            <numerusform>Su parte alta, %n bits, va a la parte baja del octeto %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Paste</name>
    <message>
        <source>The paste leaves out %1.</source>
        <translation>Al pegar se omiten %1.</translation>
    </message>
    <message>
        <source>In the paste, %1.</source>
        <translation>Al pegar, %1.</translation>
    </message>
    <message>
        <source>The rich text is past the limit of %1 characters of HTML or 1000 levels, so only its plain text is pasted.</source>
        <translation>El texto con formato supera el límite de %1 caracteres de HTML o 1000 niveles; solo se pega su texto plano.</translation>
    </message>
    <message>
        <source>pictures; insert them from their files</source>
        <translation>las imágenes; insértelas desde sus archivos</translation>
    </message>
    <message>
        <source>typefaces</source>
        <translation>los tipos de letra</translation>
    </message>
    <message>
        <source>superscript and subscript</source>
        <translation>los superíndices y subíndices</translation>
    </message>
    <message>
        <source>the styles, which this target lacks</source>
        <translation>los estilos, que este perfil no tiene</translation>
    </message>
    <message>
        <source>colours became the nearest of the 16 that EMS has</source>
        <translation>los colores pasaron al más cercano de los 16 de EMS</translation>
    </message>
    <message>
        <source>lists became lines of text</source>
        <translation>las listas pasaron a líneas de texto</translation>
    </message>
    <message>
        <source>tables became lines of text</source>
        <translation>las tablas pasaron a líneas de texto</translation>
    </message>
    <message>
        <source>links became text</source>
        <translation>los enlaces pasaron a texto</translation>
    </message>
</context>
<context>
    <name>PictureImport</name>
    <message numerus="yes">
        <source>The picture does not suit the target as it is, so it was fitted to %n segment(s).</source>
        <translation>
            <numerusform>La imagen no sirve tal cual para el perfil; se ajustó a %n segmento.</numerusform>
            <numerusform>La imagen no sirve tal cual para el perfil; se ajustó a %n segmentos.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Place</name>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>columna %1</translation>
    </message>
    <message>
        <source>byte %1</source>
        <translation>byte %1</translation>
    </message>
    <message>
        <source>position %1</source>
        <translation>posición %1</translation>
    </message>
    <message>
        <source>segment %1</source>
        <translation>segmento %1</translation>
    </message>
    <message>
        <source>octet %1 (bit %2)</source>
        <translation>octeto %1 (bit %2)</translation>
    </message>
    <message>
        <source>packet %1</source>
        <translation>paquete %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>fila %1</translation>
    </message>
</context>
<context>
    <name>Problem</name>
    <message numerus="yes">
        <source>The data ends too soon: “%1” needs %n bit(s), and what is left has %2.</source>
        <translation>
            <numerusform>Los datos terminan antes de tiempo: «%1» necesita %n bit, y lo que queda tiene %2.</numerusform>
            <numerusform>Los datos terminan antes de tiempo: «%1» necesita %n bits, y lo que queda tiene %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>note</source>
        <translation>nota</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>advertencia</translation>
    </message>
    <message>
        <source>error</source>
        <translation>error</translation>
    </message>
    <message>
        <source>Cannot read the file: %1.</source>
        <translation>No se puede leer el archivo: %1.</translation>
    </message>
    <message>
        <source>This line is not a section, a comment or “key = value”.</source>
        <translation>Esta línea no es una sección, un comentario ni «clave = valor».</translation>
    </message>
    <message>
        <source>“%1” is not a valid value for %2; the segment is not read.</source>
        <translation>«%1» no es un valor válido para %2; el segmento no se lee.</translation>
    </message>
    <message>
        <source>The section has the key %1 already, or too many keys; this line is not read.</source>
        <translation>La sección ya tiene la clave %1, o tiene demasiadas claves; esta línea no se lee.</translation>
    </message>
    <message>
        <source>This status report is skipped: a Gammu backup does not keep its status.</source>
        <translation>Se omite este informe de estado: una copia de seguridad de Gammu no conserva su estado.</translation>
    </message>
    <message>
        <source>data_coding holds the coding scheme as it is (hex %1); since SMPP 3.4 a service centre may read that differently.</source>
        <translation>data_coding contiene el esquema de codificación tal cual (hex %1); desde SMPP 3.4, un centro de servicio puede interpretarlo de otro modo.</translation>
    </message>
    <message>
        <source>gammu-smsd sends at most %1 segments from one file.</source>
        <translation>gammu-smsd envía como máximo %1 segmentos de un mismo archivo.</translation>
    </message>
    <message>
        <source>Gammu 1.42 can read this, but would send it garbled: it packs 7-bit text wrongly after a header of over %1 octets. Use UCS-2 instead.</source>
        <translation>Gammu 1.42 puede leer esto, pero lo enviaría ilegible: empaqueta mal el texto de 7 bits tras una cabecera de más de %1 octetos. UCS-2 funciona.</translation>
    </message>
    <message>
        <source>Gammu would end the text at its character U+0000.</source>
        <translation>Gammu terminaría el texto en su carácter U+0000.</translation>
    </message>
    <message>
        <source>A modem cannot send an %1.</source>
        <translation>Un módem no puede enviar un %1.</translation>
    </message>
    <message>
        <source>A capture cannot hold a USSD string: Wireshark reads one only within the signalling that carries it.</source>
        <translation>Una captura no puede contener una cadena USSD: Wireshark solo la lee dentro de la señalización que la transporta.</translation>
    </message>
    <message>
        <source>“%1” is not a hex digit; the line is not read.</source>
        <translation>«%1» no es un dígito hexadecimal; la línea no se lee.</translation>
    </message>
    <message>
        <source>The line has an odd number of hex digits (%1); the last is not read.</source>
        <translation>La línea tiene un número impar de dígitos hexadecimales (%1); el último no se lee.</translation>
    </message>
    <message>
        <source>The line holds %1 octets; a PDU has at most 176.</source>
        <translation>La línea contiene %1 octetos; una PDU tiene como máximo 176.</translation>
    </message>
    <message>
        <source>This line is not a PDU; it is taken as a title.</source>
        <translation>Esta línea no es una PDU; se toma como título.</translation>
    </message>
    <message>
        <source>The %1 lines from here on are not PDUs; they are taken as a title.</source>
        <translation>Las %1 líneas a partir de aquí no son PDU; se toman como título.</translation>
    </message>
    <message>
        <source>%1 announces a PDU, but none follows.</source>
        <translation>%1 anuncia una PDU, pero no le sigue ninguna.</translation>
    </message>
    <message numerus="yes">
        <source>%1 announces %n octet(s), which does not fit the %2 on this line; the hex is trusted.</source>
        <translation>
            <numerusform>%1 anuncia %n octeto, lo que no cuadra con los %2 de esta línea; se da por bueno el hexadecimal.</numerusform>
            <numerusform>%1 anuncia %n octetos, lo que no cuadra con los %2 de esta línea; se da por bueno el hexadecimal.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot keep waiting output in a temporary file in %1: %2. TMPDIR names another folder.</source>
        <translation>No se puede guardar la salida pendiente en un archivo temporal en %1: %2. Con TMPDIR se indica otra carpeta.</translation>
    </message>
    <message>
        <source>The line is longer than %1 kB; it is not read.</source>
        <translation>La línea supera los %1 kB; no se lee.</translation>
    </message>
    <message>
        <source>The file is compressed with gzip; unpack it first.</source>
        <translation>El archivo está comprimido con gzip; descomprímalo primero.</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>Se canceló la lectura.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n more problem(s) of lines or packets.</source>
        <translation>
            <numerusform>Se omitió %n problema más de líneas o paquetes.</numerusform>
            <numerusform>Se omitieron %n problemas más de líneas o paquetes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The header’s length octet says %1, but the rest of the header has %n octet(s).</source>
        <translation>
            <numerusform>El octeto de longitud de la cabecera indica %1, pero el resto de la cabecera tiene %n octeto.</numerusform>
            <numerusform>El octeto de longitud de la cabecera indica %1, pero el resto de la cabecera tiene %n octetos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The body holds hex %1, which is too large for a septet: it is packed, or its coding is not 7-bit.</source>
        <translation>El cuerpo contiene hex %1, que no es un septeto: está empaquetado o su codificación no es de 7 bits.</translation>
    </message>
    <message>
        <source>Header and body take %1 octets; a segment holds 140.</source>
        <translation>La cabecera y el cuerpo ocupan %1 octetos; en un segmento caben 140.</translation>
    </message>
    <message>
        <source>The coding of the body, %1, lacks the character “%2”.</source>
        <translation>La codificación del cuerpo, %1, no tiene el carácter «%2».</translation>
    </message>
    <message>
        <source>This format does not carry %1.</source>
        <translation>Este formato no transmite %1.</translation>
    </message>
    <message>
        <source>This format cannot hold an %1.</source>
        <translation>Este formato no puede contener un %1.</translation>
    </message>
    <message>
        <source>This format would change the text, because the other program encodes it again without national tables or compression. Use UCS-2 instead.</source>
        <translation>Este formato alteraría el texto: contiene caracteres, que el otro extremo vuelve a codificar sin tablas nacionales ni compresión. UCS-2 funciona.</translation>
    </message>
    <message>
        <source>The message has no address to go to.</source>
        <translation>El mensaje no tiene dirección de destino.</translation>
    </message>
    <message>
        <source>The PDU is faulty, and can be exported only as hex or as a capture.</source>
        <translation>La PDU es defectuosa y solo se puede exportar en hexadecimal o como captura.</translation>
    </message>
    <message>
        <source>The capture cannot be read from here on: %1.</source>
        <translation>La captura no se puede leer a partir de aquí: %1.</translation>
    </message>
    <message>
        <source>The packet ends within the tags before its PDU.</source>
        <translation>El paquete termina dentro de las etiquetas que preceden a su PDU.</translation>
    </message>
    <message>
        <source>The packet holds %1 octets; a TPDU has at most 164.</source>
        <translation>El paquete contiene %1 octetos; una TPDU tiene como máximo 164.</translation>
    </message>
    <message>
        <source>Only %1 of the packet’s %2 octets were captured.</source>
        <translation>Solo se capturaron %1 de los %2 octetos del paquete.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n packet(s) of protocols other than SMS, such as “%1”.</source>
        <translation>
            <numerusform>Se omitió %n paquete de un protocolo distinto de SMS, como «%1».</numerusform>
            <numerusform>Se omitieron %n paquetes de protocolos distintos de SMS, como «%1».</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The object has %n octet(s) of data, but its format and sizes call for %1; it is kept as bytes.</source>
        <translation>
            <numerusform>El objeto tiene %n octeto de datos, pero su formato y sus dimensiones requieren %1; se conserva como bytes.</numerusform>
            <numerusform>El objeto tiene %n octetos de datos, pero su formato y sus dimensiones requieren %1; se conserva como bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>The object has no width, height or frames; it is kept as bytes.</source>
        <translation>Al objeto le faltan el ancho, el alto o los fotogramas; se conserva como bytes.</translation>
    </message>
    <message>
        <source>An extended object (%1) is not shown; it is kept as bytes.</source>
        <translation>Un objeto extendido (%1) no se muestra; se conserva como bytes.</translation>
    </message>
    <message numerus="yes">
        <source>A slice of the compressed stream starts %n octet(s) back, where the output so far has %1.</source>
        <translation>
            <numerusform>Un tramo del flujo comprimido empieza %n octeto atrás, pero la salida hasta ahora tiene %1.</numerusform>
            <numerusform>Un tramo del flujo comprimido empieza %n octetos atrás, pero la salida hasta ahora tiene %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The melody is not valid iMelody, and stays as its bytes. %1</source>
        <translation>La melodía no es una iMelody válida y se conserva como bytes. %1</translation>
    </message>
    <message>
        <source>In line %1, column %2 of the melody: %3.</source>
        <translation>En la línea %1, columna %2 de la melodía: %3.</translation>
    </message>
    <message>
        <source>A USSD string has no header, and so no text styles.</source>
        <translation>Una cadena USSD no tiene cabecera y, por tanto, tampoco estilos de texto.</translation>
    </message>
    <message>
        <source>A USSD string has no header, and so cannot carry the %1.</source>
        <translation>Una cadena USSD no tiene cabecera, así que no puede llevar el objeto «%1».</translation>
    </message>
    <message>
        <source>A USSD string has no header, and so no ports, national tables or other elements.</source>
        <translation>Una cadena USSD no tiene cabecera y, por tanto, tampoco puertos, tablas nacionales ni otros elementos.</translation>
    </message>
    <message>
        <source>Nokia&apos;s formats travel only in short messages, not by %1.</source>
        <translation>Los formatos de Nokia solo viajan en mensajes cortos, no por %1.</translation>
    </message>
    <message>
        <source>%1 has no waiting indication and no deletion after reading.</source>
        <translation>%1 no tiene indicador de espera ni eliminación tras la lectura.</translation>
    </message>
    <message>
        <source>%1 has no address, service centre, protocol identifier or reference; what is given of these is not sent.</source>
        <translation>%1 no tiene dirección, centro de servicio, identificador de protocolo ni referencia; los que se hayan indicado no se envían.</translation>
    </message>
    <message>
        <source>“%1” is not a language code of two letters, such as “en”.</source>
        <translation>«%1» no es un código de idioma de dos letras, como «en».</translation>
    </message>
    <message>
        <source>The language is not sent: the coding scheme, hex %1, has no place for it. Only text without styles, objects or a class can name one.</source>
        <translation>El idioma no se envía: el esquema de codificación, hex %1, no tiene sitio para él. Solo un texto sin estilos, objetos ni clase puede indicarlo.</translation>
    </message>
    <message>
        <source>The given data coding scheme means %1, so the chosen language is not sent.</source>
        <translation>El esquema de codificación de datos indicado significa «%1», así que no se envía el idioma elegido.</translation>
    </message>
    <message>
        <source>This object does not fit page %1, which holds 82 octets, and goes on in the next. The standard does not say that handsets join an object from several pages.</source>
        <translation>Este objeto no cabe en la página %1, que admite 82 octetos, y continúa en la siguiente. La norma no dice que los teléfonos unan un objeto repartido en varias páginas.</translation>
    </message>
    <message>
        <source>A page has no length, so a receiver cannot tell where this one&apos;s content ends: carriage returns (hex 0D) at its end are taken for padding, or the padding for content.</source>
        <translation>Una página no indica su longitud, así que el receptor no puede saber dónde acaba el contenido de esta: los retornos de carro (hex 0D) del final se toman por relleno, o el relleno por contenido.</translation>
    </message>
    <message>
        <source>The final carriage return ends an octet and would be taken for padding, so it is sent twice.</source>
        <translation>El retorno de carro final cierra un octeto y se tomaría por relleno, así que se envía dos veces.</translation>
    </message>
    <message>
        <source>The message needs %1 segments; the limit is %2.</source>
        <translation>El mensaje necesita %1 segmentos; el límite es %2.</translation>
    </message>
    <message>
        <source>The content does not fit the %1 octets of this %2, which cannot be concatenated.</source>
        <translation>El contenido no cabe en los %1 octetos de este %2, que no se puede concatenar.</translation>
    </message>
    <message>
        <source>The broadcast needs %1 pages; the limit is %2.</source>
        <translation>La difusión necesita %1 páginas; el límite es %2.</translation>
    </message>
    <message>
        <source>The content does not fit a USSD string, whose 160 octets hold 182 septets or 80 characters of UCS-2.</source>
        <translation>El contenido no cabe en una cadena USSD, cuyos 160 octetos admiten 182 septetos u 80 caracteres UCS-2.</translation>
    </message>
    <message>
        <source>The message needs far more than the limit of %1 segments.</source>
        <translation>El mensaje supera con mucho el límite de %1 segmentos.</translation>
    </message>
    <message>
        <source>A message can hold at most 256 different extended objects.</source>
        <translation>Un mensaje puede contener como máximo 256 objetos extendidos distintos.</translation>
    </message>
    <message>
        <source>The objects unpack to more than the limit of 64 MB.</source>
        <translation>Una vez descomprimidos, los objetos superan el límite de 64 MB.</translation>
    </message>
    <message>
        <source>“%1” (%2) cannot be written in %3.</source>
        <translation>«%1» (%2) no se puede escribir en %3.</translation>
    </message>
    <message>
        <source>%1 is half of a surrogate pair, not a character.</source>
        <translation>%1 es la mitad de un par sustituto, no un carácter.</translation>
    </message>
    <message>
        <source>No coding scheme combines this waiting indication with %1 and the other options.</source>
        <translation>Ningún esquema de codificación combina esta indicación de espera con %1 y las demás opciones.</translation>
    </message>
    <message>
        <source>An 8-bit payload cannot share a message with text or objects.</source>
        <translation>Una carga útil de 8 bits no puede compartir mensaje con texto ni objetos.</translation>
    </message>
    <message>
        <source>An 8-bit payload cannot be sent as %1.</source>
        <translation>Una carga útil de 8 bits no se puede enviar como %1.</translation>
    </message>
    <message>
        <source>An 8-bit payload has no user prompt, distribution or coding.</source>
        <translation>Una carga útil de 8 bits no tiene aviso al usuario, distribución ni codificación.</translation>
    </message>
    <message numerus="yes">
        <source>The envelope&apos;s header elements take %n octet(s) of each segment and leave too little room.</source>
        <translation>
            <numerusform>Los elementos de cabecera del sobre ocupan %n octeto de cada segmento y no dejan espacio suficiente.</numerusform>
            <numerusform>Los elementos de cabecera del sobre ocupan %n octetos de cada segmento y no dejan espacio suficiente.</numerusform>
        </translation>
    </message>
    <message>
        <source>A header element takes %1 octets, and the others leave %2 in a segment.</source>
        <translation>Un elemento de cabecera ocupa %1 octetos, y los demás dejan %2 en un segmento.</translation>
    </message>
    <message>
        <source>The given data coding scheme means %1, so the chosen alphabet is not used.</source>
        <translation>El esquema de codificación de datos indicado significa %1, así que no se usa el alfabeto elegido.</translation>
    </message>
    <message>
        <source>An 8-bit port number cannot be above 255.</source>
        <translation>Un número de puerto de 8 bits no puede ser mayor que 255.</translation>
    </message>
    <message>
        <source>The validity period can be at most 63 weeks.</source>
        <translation>El periodo de validez puede ser de 63 semanas como máximo.</translation>
    </message>
    <message>
        <source>A validity period of %1 is sent as %2, the next that exists.</source>
        <translation>Un periodo de validez de %1 se envía como %2, el siguiente que existe.</translation>
    </message>
    <message>
        <source>The target “%1” has no text styles.</source>
        <translation>El perfil «%1» no admite estilos de texto.</translation>
    </message>
    <message>
        <source>The target “%1” cannot carry the %2.</source>
        <translation>El perfil «%1» no admite este objeto (%2).</translation>
    </message>
    <message>
        <source>The target “%1” has no hyperlinks.</source>
        <translation>El perfil «%1» no admite hipervínculos.</translation>
    </message>
    <message>
        <source>The link&apos;s title has %1 characters and its URL %2; the limit for each is 255.</source>
        <translation>El título del enlace tiene %1 caracteres, y su URL, %2; el límite de cada uno es 255.</translation>
    </message>
    <message>
        <source>The link has no URL.</source>
        <translation>El enlace no tiene URL.</translation>
    </message>
    <message>
        <source>A link has no user prompt, distribution or coding.</source>
        <translation>Un enlace no tiene aviso al usuario, distribución ni codificación.</translation>
    </message>
    <message>
        <source>The %1 is pinned to extended coding, which the target “%2” lacks.</source>
        <translation>El objeto (%1) tiene fijada la codificación extendida, que el perfil «%2» no admite.</translation>
    </message>
    <message>
        <source>There is no predefined %1 number %2; they run from 0 to %3.</source>
        <translation>No existe el objeto predefinido (%1) número %2; van del 0 al %3.</translation>
    </message>
    <message>
        <source>The %1 is %2×%3 pixels; the limit is 255×255.</source>
        <translation>El objeto (%1) es de %2×%3 píxeles; el límite es 255×255.</translation>
    </message>
    <message>
        <source>The %1 has no pixels.</source>
        <translation>El objeto (%1) no tiene píxeles.</translation>
    </message>
    <message>
        <source>The animation has %1 frames; the limit is 255.</source>
        <translation>La animación tiene %1 fotogramas; el límite es 255.</translation>
    </message>
    <message>
        <source>An animation plays for ever or up to 15 times, not %1.</source>
        <translation>Una animación se reproduce sin fin o hasta 15 veces, no %1.</translation>
    </message>
    <message>
        <source>The %1 takes %2 octets; the limit for an extended object is 65535.</source>
        <translation>El objeto (%1) ocupa %2 octetos; el límite de un objeto extendido es 65535.</translation>
    </message>
    <message>
        <source>A delay of %1 ms is sent as %2 ms: it goes from 100 to 1600 in steps of 100.</source>
        <translation>Un retardo de %1 ms se envía como %2 ms: va de 100 a 1600 en pasos de 100.</translation>
    </message>
    <message>
        <source>Only a part of the %1 was received; it is sent as it is now.</source>
        <translation>Solo se recibió una parte del objeto (%1); se envía tal como está.</translation>
    </message>
    <message>
        <source>Basic EMS has no grey or colour in pictures and animations.</source>
        <translation>EMS básico no admite grises ni color en imágenes y animaciones.</translation>
    </message>
    <message>
        <source>An animation of basic EMS has 4 frames, not %1.</source>
        <translation>Una animación de EMS básico tiene 4 fotogramas, no %1.</translation>
    </message>
    <message>
        <source>An animation of basic EMS is 8×8 or 16×16 pixels, not %1×%2.</source>
        <translation>Una animación de EMS básico es de 8×8 o 16×16 píxeles, no de %1×%2.</translation>
    </message>
    <message>
        <source>Strips of basic EMS make a picture of at most %1×%2 pixels here, not %3×%4.</source>
        <translation>Las tiras de EMS básico forman aquí una imagen de %1×%2 píxeles como máximo, no de %3×%4.</translation>
    </message>
    <message>
        <source>A melody of basic EMS holds %1 octets here, not %2.</source>
        <translation>Una melodía de EMS básico admite aquí %1 octetos, no %2.</translation>
    </message>
    <message>
        <source>A melody of basic EMS holds %1 octets here; this one has %2 and cannot be split. %3</source>
        <translation>Una melodía de EMS básico admite aquí %1 octetos; esta tiene %2 y no se puede dividir. %3</translation>
    </message>
    <message>
        <source>In basic EMS the melody would take %1 pieces; the limit is %2.</source>
        <translation>En EMS básico la melodía ocuparía %1 fragmentos; el límite es %2.</translation>
    </message>
    <message>
        <source>To fit basic EMS, the melody&apos;s %1 octets are written as %2 that sound the same.</source>
        <translation>Para caber en EMS básico, los %1 octetos de la melodía se escriben como %2 que suenan igual.</translation>
    </message>
    <message>
        <source>Basic EMS has no element for the %1.</source>
        <translation>EMS básico no tiene ningún elemento para este objeto (%1).</translation>
    </message>
    <message>
        <source>In basic EMS the %1 takes %2 octets, and the other header elements leave %3 in a segment.</source>
        <translation>En EMS básico el objeto (%1) ocupa %2 octetos, y los demás elementos de cabecera dejan %3 en un segmento.</translation>
    </message>
    <message>
        <source>Basic EMS leaves an animation&apos;s pace and repeats to the handset.</source>
        <translation>En EMS básico, el teléfono decide el ritmo y las repeticiones de una animación.</translation>
    </message>
    <message>
        <source>In basic EMS a width is a multiple of 8, so a picture %1 pixels wide is padded with white to %2.</source>
        <translation>EMS básico cuenta el ancho de ocho en ocho, así que una imagen de %1 píxeles de ancho se completa con blanco hasta %2.</translation>
    </message>
    <message numerus="yes">
        <source>In basic EMS the %1 goes as %n piece(s) under a user prompt, for the handset to join.</source>
        <translation>
            <numerusform>En EMS básico el objeto (%1) va en %n fragmento bajo un aviso al usuario, para que el teléfono lo una.</numerusform>
            <numerusform>En EMS básico el objeto (%1) va en %n fragmentos bajo un aviso al usuario, para que el teléfono los una.</numerusform>
        </translation>
    </message>
    <message>
        <source>The target “%1” has no vector drawings.</source>
        <translation>El perfil «%1» no admite dibujos vectoriales.</translation>
    </message>
    <message>
        <source>The drawing has no data.</source>
        <translation>El dibujo no tiene datos.</translation>
    </message>
    <message>
        <source>The drawing is pinned to extended coding, which has no character-size drawings.</source>
        <translation>El dibujo tiene fijada la codificación extendida, que no admite dibujos de tamaño carácter.</translation>
    </message>
    <message>
        <source>This is a Nokia message (%1), which the target “%2” does not have.</source>
        <translation>Este es un mensaje Nokia (%1), que el perfil «%2» no admite.</translation>
    </message>
    <message numerus="yes">
        <source>Position %1 lies past the segment&apos;s %n character(s); the end of its text is used.</source>
        <translation>
            <numerusform>La posición %1 queda fuera del segmento, de %n carácter; se usa el final de su texto.</numerusform>
            <numerusform>La posición %1 queda fuera del segmento, de %n caracteres; se usa el final de su texto.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The user prompt announces %n object(s), but is followed by %1.</source>
        <translation>
            <numerusform>El aviso al usuario anuncia %n objeto, pero va seguido de %1.</numerusform>
            <numerusform>El aviso al usuario anuncia %n objetos, pero va seguido de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Extended object %1 is reused, but the message has no object with that reference.</source>
        <translation>Se reutiliza el objeto extendido %1, pero el mensaje no lo contiene.</translation>
    </message>
    <message>
        <source>Extended object %1 is reused, but has not arrived.</source>
        <translation>Se reutiliza el objeto extendido %1, pero no ha llegado.</translation>
    </message>
    <message>
        <source>Compression algorithm %1 is reserved; the stream is not read.</source>
        <translation>El algoritmo de compresión %1 está reservado; el flujo no se lee.</translation>
    </message>
    <message>
        <source>The compressed stream holds element %1, but can hold only extended objects and their reuses.</source>
        <translation>El flujo comprimido contiene el elemento %1, pero solo puede contener objetos extendidos y sus reutilizaciones.</translation>
    </message>
    <message numerus="yes">
        <source>The compressed stream ends %n octet(s) before the end of its last object.</source>
        <translation>
            <numerusform>El flujo comprimido termina %n octeto antes del final de su último objeto.</numerusform>
            <numerusform>El flujo comprimido termina %n octetos antes del final de su último objeto.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Position %1 lies past the message&apos;s %n character(s); the end of the text is used.</source>
        <translation>
            <numerusform>La posición %1 queda fuera del mensaje, de %n carácter; se usa el final del texto.</numerusform>
            <numerusform>La posición %1 queda fuera del mensaje, de %n caracteres; se usa el final del texto.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ignored %n duplicate part(s).</source>
        <translation>
            <numerusform>Se apartó %n parte que llegó repetida.</numerusform>
            <numerusform>Se apartaron %n partes que llegaron repetidas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” starts with %n octet(s) of its own header, which this element is too short for.</source>
        <translation>
            <numerusform>«%1» empieza con %n octeto de cabecera propia, que no cabe en este elemento.</numerusform>
            <numerusform>«%1» empieza con %n octetos de cabecera propia, que no caben en este elemento.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” goes on for %n octet(s) past the length that it announced.</source>
        <translation>
            <numerusform>«%1» excede en %n octeto la longitud que anunció.</numerusform>
            <numerusform>«%1» excede en %n octetos la longitud que anunció.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” ends %n octet(s) before the length that it announced.</source>
        <translation>
            <numerusform>«%1» termina %n octeto antes de la longitud que anunció.</numerusform>
            <numerusform>«%1» termina %n octetos antes de la longitud que anunció.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is damaged: it lost %n octet(s) with a missing part.</source>
        <translation>
            <numerusform>«%1» tiene daños: perdió %n octeto con una parte que falta.</numerusform>
            <numerusform>«%1» tiene daños: perdió %n octetos con una parte que falta.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” began in a missing part; without its start the rest cannot be shown.</source>
        <translation>«%1» empezaba en una parte que falta; sin su inicio no se puede mostrar el resto.</translation>
    </message>
    <message>
        <source>From character %1 on the text does not hold a title of length %2, a space and a URL of length %3; it stays text.</source>
        <translation>A partir del carácter %1, el texto no contiene un título de longitud %2, un espacio y una URL de longitud %3; queda como texto.</translation>
    </message>
    <message>
        <source>The hyperlink lies in or after text that was lost, so its place is unknown; it stays text.</source>
        <translation>El hipervínculo está dentro o detrás de un texto perdido, así que se desconoce su posición; queda como texto.</translation>
    </message>
    <message>
        <source>The hyperlink overlaps an earlier one; it stays text.</source>
        <translation>El hipervínculo se solapa con uno anterior; queda como texto.</translation>
    </message>
    <message>
        <source>Part %1 of %2 is missing.</source>
        <translation>Falta la parte %1 de %2.</translation>
    </message>
    <message>
        <source>Parts %1 to %2 of %3 are missing.</source>
        <translation>Faltan las partes %1 a %2 de %3.</translation>
    </message>
    <message>
        <source>Page %1 of %2 is missing.</source>
        <translation>Falta la página %1 de %2.</translation>
    </message>
    <message>
        <source>Pages %1 to %2 of %3 are missing.</source>
        <translation>Faltan las páginas %1 a %2 de %3.</translation>
    </message>
    <message>
        <source>The text is compressed under TS 23.042; it is kept as data, not expanded.</source>
        <translation>El texto está comprimido según TS 23.042; se conserva como datos, sin expandir.</translation>
    </message>
    <message>
        <source>Half of a character stands here without its other half; it is shown as “�”.</source>
        <translation>Aquí hay medio carácter sin su otra mitad; se muestra como «�».</translation>
    </message>
    <message>
        <source>This frame is %1×%2 pixels, but the first is %3×%4.</source>
        <translation>Este fotograma es de %1×%2 píxeles, pero el primero es de %3×%4.</translation>
    </message>
    <message>
        <source>The item&apos;s type is “%1”, but its file holds this: %2.</source>
        <translation>El tipo del elemento es «%1», pero su archivo contiene esto: %2.</translation>
    </message>
    <message>
        <source>Pasted content cannot name a file.</source>
        <translation>El contenido pegado no puede hacer referencia a un archivo.</translation>
    </message>
    <message>
        <source>at least one frame</source>
        <translation>al menos un fotograma</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Esto no es JSON válido: %1.</translation>
    </message>
    <message>
        <source>More follows the end of the document; a file holds only one.</source>
        <translation>Hay más contenido tras el final del documento; un archivo solo contiene uno.</translation>
    </message>
    <message>
        <source>The JSON is nested deeper than the limit of %1 levels.</source>
        <translation>El anidamiento del JSON supera el límite de %1 niveles.</translation>
    </message>
    <message>
        <source>The document has format %1, from a newer EMS Composer; this one reads format %2.</source>
        <translation>El documento tiene el formato %1, de un EMS Composer más reciente; este lee el formato %2.</translation>
    </message>
    <message>
        <source>“dcs” is sent as it is; it cannot be combined with a class, deletion or waiting indication.</source>
        <translation>«dcs» se envía tal cual; no se puede combinar con una clase, la eliminación ni una indicación de espera.</translation>
    </message>
    <message>
        <source>A message has one validity period; give only one of these keys.</source>
        <translation>Un mensaje tiene un solo periodo de validez; indique solo una de estas claves.</translation>
    </message>
    <message>
        <source>octets from 00 to 7F</source>
        <translation>una serie de octetos de 00 a 7F</translation>
    </message>
    <message>
        <source>a language code of two letters, such as “en”</source>
        <translation>un código de idioma de dos letras, como «en»</translation>
    </message>
    <message>
        <source>Expected %1.</source>
        <translation>Se esperaba %1.</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>«%1» no es ninguno de estos valores: %2.</translation>
    </message>
    <message>
        <source>The key “%1” is missing.</source>
        <translation>Falta la clave «%1».</translation>
    </message>
    <message>
        <source>The key “%1” means nothing here, and is ignored.</source>
        <translation>La clave «%1» no significa nada aquí y se ignora.</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>un objeto entre { }</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un número entero de %1 a %2</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>texto entre comillas</translation>
    </message>
    <message>
        <source>base64</source>
        <translation>base64</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>una lista entre [ ]</translation>
    </message>
    <message>
        <source>pairs of hex digits</source>
        <translation>una serie de pares de dígitos hexadecimales</translation>
    </message>
    <message>
        <source>a list of whole numbers from 0 to %1</source>
        <translation>una lista de números enteros de 0 a %1</translation>
    </message>
    <message>
        <source>Pixel %1 of this row is not %2.</source>
        <translation>El píxel %1 de esta fila no es %2.</translation>
    </message>
    <message numerus="yes">
        <source>This row has %n pixel(s), but the first has %1.</source>
        <translation>
            <numerusform>Esta fila tiene %n píxel, pero la primera tiene %1.</numerusform>
            <numerusform>Esta fila tiene %n píxeles, pero la primera tiene %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>“#” or “.”</source>
        <translation>«#» o «.»</translation>
    </message>
    <message>
        <source>a digit from 0 to 3</source>
        <translation>un dígito de 0 a 3</translation>
    </message>
    <message>
        <source>three digits from 0 to 3, with a space before the next</source>
        <translation>un grupo de tres dígitos de 0 a 3, con un espacio antes del siguiente</translation>
    </message>
    <message>
        <source>a list of rows of pixels, none of them empty</source>
        <translation>una lista de filas de píxeles, ninguna vacía</translation>
    </message>
    <message>
        <source>The target has no room for any drawing.</source>
        <translation>El perfil de destino no tiene espacio para ningún dibujo.</translation>
    </message>
    <message>
        <source>The %1 cannot be saved as “.%2”, only as: %3.</source>
        <translation>El objeto (%1) no se puede guardar como «.%2», solo como: %3.</translation>
    </message>
    <message>
        <source>The file is not UTF-8; it was read as Windows-1252.</source>
        <translation>El archivo no es UTF-8; se leyó como Windows-1252.</translation>
    </message>
    <message>
        <source>This is a list of PDUs, not a document.</source>
        <translation>Esto es una lista de PDU, no un documento.</translation>
    </message>
    <message numerus="yes">
        <source>The file ends too soon: it needs %n byte(s), and has %1.</source>
        <translation>
            <numerusform>El archivo termina antes de tiempo: necesita %n byte y tiene %1.</numerusform>
            <numerusform>El archivo termina antes de tiempo: necesita %n bytes y tiene %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>A “.%1” file starts with “%2”; this one does not.</source>
        <translation>Un archivo «.%1» empieza por «%2»; este no.</translation>
    </message>
    <message>
        <source>The picture is %1×%2 pixels; each side must be from 1 to the limit of %3.</source>
        <translation>La imagen es de %1×%2 píxeles; cada lado debe estar entre 1 y el límite de %3.</translation>
    </message>
    <message>
        <source>A pixel must be the character “0” or “1”.</source>
        <translation>Un píxel debe ser el carácter «0» o «1».</translation>
    </message>
    <message>
        <source>The file has more frames than the limit of %1.</source>
        <translation>El archivo supera el límite de %1 fotogramas.</translation>
    </message>
    <message numerus="yes">
        <source>What follows the pixels, %n byte(s), is not read.</source>
        <translation>
            <numerusform>Lo que sigue a los píxeles, %n byte, no se lee.</numerusform>
            <numerusform>Lo que sigue a los píxeles, %n bytes, no se lee.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file&apos;s network, %1 %2, is not a possible one, and is left out.</source>
        <translation>La red del archivo, %1 %2, no es posible y se omite.</translation>
    </message>
    <message>
        <source>A “.%1” file has no place for %2.</source>
        <translation>Un archivo «.%1» no admite %2.</translation>
    </message>
    <message>
        <source>Only the picture is taken, not what it is for: %1.</source>
        <translation>Solo se toma la imagen, no su finalidad: %1.</translation>
    </message>
    <message>
        <source>greys or colours, which are dithered</source>
        <translation>grises ni colores, que se traman</translation>
    </message>
    <message>
        <source>the frames after the first</source>
        <translation>los fotogramas posteriores al primero</translation>
    </message>
    <message>
        <source>the frame delay and the repeat count</source>
        <translation>el retardo entre fotogramas ni el número de repeticiones</translation>
    </message>
    <message>
        <source>the network</source>
        <translation>la red</translation>
    </message>
    <message>
        <source>A message cannot be rendered as “.%1”, only as: %2.</source>
        <translation>Un mensaje no se puede representar como «.%1», solo como: %2.</translation>
    </message>
    <message>
        <source>The message has no sound.</source>
        <translation>El mensaje no tiene sonido.</translation>
    </message>
    <message>
        <source>“%1” is not a number such as 12, 0x0C or 0b1100.</source>
        <translation>«%1» no es un número como 12, 0x0C o 0b1100.</translation>
    </message>
    <message numerus="yes">
        <source>The %n bit(s) of “%1” cannot hold %2.</source>
        <translation>
            <numerusform>En %n bit de «%1» no cabe %2.</numerusform>
            <numerusform>En los %n bits de «%1» no cabe %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not pairs of hex digits.</source>
        <translation>«%1» no consta de pares de dígitos hexadecimales.</translation>
    </message>
    <message>
        <source>The PDU’s alphabet, %1, lacks the character “%2”.</source>
        <translation>El alfabeto de la PDU, %1, no tiene el carácter «%2».</translation>
    </message>
    <message>
        <source>The user data would have the length %1; its field holds 255.</source>
        <translation>Los datos de usuario tendrían longitud %1; su campo admite hasta 255.</translation>
    </message>
    <message>
        <source>A PDU needs at least one octet.</source>
        <translation>Una PDU necesita al menos un octeto.</translation>
    </message>
    <message>
        <source>This field can be changed only by its octets or bits.</source>
        <translation>Este campo solo se puede cambiar por sus octetos o bits.</translation>
    </message>
    <message>
        <source>This part has already arrived; the receiver ignores the copy.</source>
        <translation>Esta parte ya llegó antes; el receptor aparta la copia.</translation>
    </message>
    <message>
        <source>Nothing marks this PDU as a copy, so the receiver shows it as another message.</source>
        <translation>Nada marca esta PDU como copia, así que el receptor la muestra como otro mensaje.</translation>
    </message>
    <message>
        <source>The receiver does not take this PDU for a part of the message shown.</source>
        <translation>El receptor no considera esta PDU parte del mensaje mostrado.</translation>
    </message>
    <message>
        <source>The receiver cannot read this PDU.</source>
        <translation>El receptor no puede leer esta PDU.</translation>
    </message>
    <message>
        <source>The message cannot be sent without an address.</source>
        <translation>El mensaje no se puede enviar sin una dirección.</translation>
    </message>
    <message>
        <source>Cannot open the device as a serial port: %1.</source>
        <translation>No se puede abrir el dispositivo como puerto serie: %1.</translation>
    </message>
    <message>
        <source>The connection to the modem was lost: %1.</source>
        <translation>Se perdió la conexión con el módem: %1.</translation>
    </message>
    <message>
        <source>The modem refused %1: %2.</source>
        <translation>El módem rechazó %1: %2.</translation>
    </message>
    <message>
        <source>The segment was not sent: %1.</source>
        <translation>No se envió el segmento: %1.</translation>
    </message>
    <message>
        <source>The modem did not answer %1 in time.</source>
        <translation>El módem no respondió a tiempo a %1.</translation>
    </message>
    <message>
        <source>The modem did not answer in time.</source>
        <translation>El módem no respondió a tiempo.</translation>
    </message>
    <message>
        <source>Sending was cancelled.</source>
        <translation>Se canceló el envío.</translation>
    </message>
    <message>
        <source>%1 The segment may have been sent.</source>
        <translation>%1 Puede que el segmento se haya enviado.</translation>
    </message>
    <message>
        <source>Cannot write the file: %1.</source>
        <translation>No se puede escribir el archivo: %1.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>El archivo supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>The message makes a picture of %1×%2 pixels; the limit is 64 megapixels.</source>
        <translation>El mensaje genera una imagen de %1×%2 píxeles; el límite es 64 megapíxeles.</translation>
    </message>
    <message numerus="yes">
        <source>The GIF holds only the first %n frame(s) of the movement.</source>
        <translation>
            <numerusform>El GIF solo contiene %n fotograma del inicio del movimiento.</numerusform>
            <numerusform>El GIF solo contiene los primeros %n fotogramas del movimiento.</numerusform>
        </translation>
    </message>
    <message>
        <source>The address “%1” is too long: a number holds 20 digits, and a name 11 characters.</source>
        <translation>La dirección «%1» es demasiado larga: un número admite 20 dígitos, y un nombre, 11 caracteres.</translation>
    </message>
    <message>
        <source>The address “%1” cannot hold the character “%2”.</source>
        <translation>La dirección «%1» no puede contener el carácter «%2».</translation>
    </message>
    <message>
        <source>The service centre&apos;s address “%1” must be a number.</source>
        <translation>La dirección del centro de servicio, «%1», debe ser un número.</translation>
    </message>
    <message>
        <source>The content takes %1 octets, and there is room for %2.</source>
        <translation>El contenido ocupa %1 octetos, y hay espacio para %2.</translation>
    </message>
    <message>
        <source>The coding scheme, hex %1, puts a language of two letters before the text; give one.</source>
        <translation>El esquema de codificación, hex %1, antepone al texto un código de idioma de dos letras; indique uno.</translation>
    </message>
    <message>
        <source>The header element “%1” (hex %2) is not allowed in a Cell Broadcast page.</source>
        <translation>El elemento de cabecera «%1» (hex %2) no se permite en una página de Cell Broadcast.</translation>
    </message>
    <message>
        <source>Styles, objects and other elements need a header, which only the coding schemes hex 90 to 9B announce; the given one is hex %1.</source>
        <translation>Los estilos, objetos y demás elementos necesitan una cabecera, que solo anuncian los esquemas de codificación hex 90 a 9B; el indicado es hex %1.</translation>
    </message>
    <message>
        <source>A USSD string needs at least one character.</source>
        <translation>Una cadena USSD necesita al menos un carácter.</translation>
    </message>
    <message>
        <source>This works only for short messages, and %1 does not travel as one.</source>
        <translation>Esto solo funciona con mensajes cortos, y %1 no viaja como tal.</translation>
    </message>
    <message>
        <source>There is no page %1 of %2; it is read as the only page.</source>
        <translation>No existe la página %1 de %2; se lee como página única.</translation>
    </message>
    <message>
        <source>A page number or count of 0 is reserved; it is read as page 1 of 1.</source>
        <translation>El valor 0 está reservado como número o total de páginas; se lee como página 1 de 1.</translation>
    </message>
    <message numerus="yes">
        <source>The page has %n octet(s), not 88; some modems leave out the padding.</source>
        <translation>
            <numerusform>La página tiene %n octeto, no 88; algunos módems omiten el relleno.</numerusform>
            <numerusform>La página tiene %n octetos, no 88; algunos módems omiten el relleno.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The page has %n octet(s), not 88, and is not the last; some of its text may be lost.</source>
        <translation>
            <numerusform>La página tiene %n octeto, no 88, y no es la última; puede haberse perdido parte de su texto.</numerusform>
            <numerusform>La página tiene %n octetos, no 88, y no es la última; puede haberse perdido parte de su texto.</numerusform>
        </translation>
    </message>
    <message>
        <source>The content ends within its header.</source>
        <translation>El contenido termina dentro de su cabecera.</translation>
    </message>
    <message numerus="yes">
        <source>The page goes on for %n octet(s) past its 88.</source>
        <translation>
            <numerusform>La página tiene %n octeto más de los 88 previstos.</numerusform>
            <numerusform>La página tiene %n octetos más de los 88 previstos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The USSD string has %1 octets; it can have at most 160.</source>
        <translation>La cadena USSD tiene %1 octetos; puede tener 160 como máximo.</translation>
    </message>
    <message>
        <source>The coding scheme announces a language before the text, but there is none; all is read as text.</source>
        <translation>El esquema de codificación anuncia un idioma antes del texto, pero no lo hay; todo se lee como texto.</translation>
    </message>
    <message>
        <source>The voice mail element lists %1 messages; it can hold %2.</source>
        <translation>El elemento de correo de voz lista %1 mensajes; puede contener %2.</translation>
    </message>
    <message>
        <source>The element takes %1 octets; its length can be at most 255.</source>
        <translation>El elemento ocupa %1 octetos; su longitud puede ser 255 como máximo.</translation>
    </message>
    <message>
        <source>The user data takes %1 octets, but this %2 holds at most %3.</source>
        <translation>Los datos de usuario ocupan %1 octetos, pero este %2 admite como máximo %3.</translation>
    </message>
    <message>
        <source>An SMS-COMMAND has no coding scheme and carries only 8-bit data, not text in %1.</source>
        <translation>Un SMS-COMMAND no tiene esquema de codificación y solo lleva datos de 8 bits, no texto en %1.</translation>
    </message>
    <message>
        <source>Octets may follow the user data only when a reserved bit of the parameter indicator is set.</source>
        <translation>Solo puede haber octetos tras los datos de usuario si está activado un bit reservado del indicador de parámetros.</translation>
    </message>
    <message>
        <source>The parameter indicator and what it announces make a TPDU of %1 octets; at most 164 fit.</source>
        <translation>El indicador de parámetros y lo que anuncia forman una TPDU de %1 octetos; caben 164 como máximo.</translation>
    </message>
    <message>
        <source>The service centre&apos;s address claims %1 octets; it can have at most 11.</source>
        <translation>La dirección del centro de servicio declara %1 octetos; puede tener 11 como máximo.</translation>
    </message>
    <message>
        <source>The address claims %1 digits; it can have at most 20.</source>
        <translation>La dirección declara %1 dígitos; puede tener 20 como máximo.</translation>
    </message>
    <message>
        <source>The high bit of the type of address is 0; it should be 1.</source>
        <translation>El bit más alto del tipo de dirección es 0; debería ser 1.</translation>
    </message>
    <message>
        <source>The address has an odd length, but a digit in place of its filler; that digit is read too.</source>
        <translation>La dirección tiene longitud impar, pero lleva un dígito en lugar del relleno; ese dígito también se lee.</translation>
    </message>
    <message>
        <source>%1 is not a possible date and time.</source>
        <translation>%1 no es una fecha y hora posible.</translation>
    </message>
    <message>
        <source>“%1” has the reserved value %2, and is ignored.</source>
        <translation>«%1» tiene el valor reservado %2 y se ignora.</translation>
    </message>
    <message>
        <source>The message type is reserved; it is read as SMS-DELIVER.</source>
        <translation>El tipo de mensaje está reservado; se lee como SMS-DELIVER.</translation>
    </message>
    <message>
        <source>Unused bits of the first octet are set, so a receiver examines no other field and takes the cause as unspecified.</source>
        <translation>Hay bits sin uso activados en el primer octeto, así que el receptor no examina ningún otro campo y toma la causa como no especificada.</translation>
    </message>
    <message>
        <source>The message type indicator is %1, which is not that of %2.</source>
        <translation>El indicador de tipo de mensaje es %1, que no es el de %2.</translation>
    </message>
    <message>
        <source>The user data length asks for %1 octets; this PDU holds at most %2.</source>
        <translation>La longitud de datos de usuario pide %1 octetos; esta PDU admite como máximo %2.</translation>
    </message>
    <message numerus="yes">
        <source>The PDU ends too soon: its user data length asks for %n octet(s), and it has %1.</source>
        <translation>
            <numerusform>La PDU termina antes de tiempo: su longitud de datos de usuario pide %n octeto, y tiene %1.</numerusform>
            <numerusform>La PDU termina antes de tiempo: su longitud de datos de usuario pide %n octetos, y tiene %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The PDU goes on for %n octet(s) past the end that its user data length gives.</source>
        <translation>
            <numerusform>La PDU excede en %n octeto el final que indica su longitud de datos de usuario.</numerusform>
            <numerusform>La PDU excede en %n octetos el final que indica su longitud de datos de usuario.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The header claims %n octet(s), but the user data leaves it %1.</source>
        <translation>
            <numerusform>La cabecera declara %n octeto, pero los datos de usuario le dejan %1.</numerusform>
            <numerusform>La cabecera declara %n octetos, pero los datos de usuario le dejan %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The element claims %n octet(s), but the header has %1 left; the whole header is ignored.</source>
        <translation>
            <numerusform>El elemento declara %n octeto, pero el resto de la cabecera tiene %1; se ignora toda la cabecera.</numerusform>
            <numerusform>El elemento declara %n octetos, pero el resto de la cabecera tiene %1; se ignora toda la cabecera.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” cannot be %n octet(s) long; the element is ignored.</source>
        <translation>
            <numerusform>«%1» no puede tener %n octeto de longitud; se ignora el elemento.</numerusform>
            <numerusform>«%1» no puede tener %n octetos de longitud; se ignora el elemento.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A picture of %1×%2 pixels does not match its %n octet(s) of data; it is ignored.</source>
        <translation>
            <numerusform>Una imagen de %1×%2 píxeles no cuadra con %n octeto de datos; se ignora.</numerusform>
            <numerusform>Una imagen de %1×%2 píxeles no cuadra con sus %n octetos de datos; se ignora.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no part %1 of %2; the element is ignored.</source>
        <translation>No existe la parte %1 de %2; se ignora el elemento.</translation>
    </message>
    <message>
        <source>The standard defines no “%1” with number %2; the element is kept as bytes.</source>
        <translation>La norma no define «%1» con el número %2; el elemento se conserva como bytes.</translation>
    </message>
    <message>
        <source>“%1” is not a time like 2026-03-14T15:09:26+01:00, in the years 1990 to 2089 and with a zone in quarters of an hour.</source>
        <translation>«%1» no es una fecha y hora como 2026-03-14T15:09:26+01:00, entre los años 1990 y 2089 y con la zona en cuartos de hora.</translation>
    </message>
    <message>
        <source>The drawing&apos;s first bit gives another type than the element that carries it; the type in the bit is used.</source>
        <translation>El primer bit del dibujo indica un tipo distinto del elemento que lo lleva; prevalece el bit.</translation>
    </message>
    <message>
        <source>An array of one column has no width, so its height must be given. It is taken as 0.</source>
        <translation>Una matriz de una columna no tiene ancho, así que debe indicarse su alto. Se toma como 0.</translation>
    </message>
    <message>
        <source>The drawing is %1 wide and %2 high, so it has no area.</source>
        <translation>El dibujo mide %1 de ancho y %2 de alto, así que no tiene superficie.</translation>
    </message>
    <message>
        <source>The grid&apos;s peak lies outside the picture, or is too wide for its value.</source>
        <translation>El pico de la cuadrícula queda fuera de la imagen o es demasiado ancho para su valor.</translation>
    </message>
    <message>
        <source>The time stamp is not a date and time, and is left out.</source>
        <translation>La marca de tiempo no es una fecha y hora, y se omite.</translation>
    </message>
    <message>
        <source>After %1 faults the rest of the drawing is not read.</source>
        <translation>Tras %1 defectos, el resto del dibujo no se lee.</translation>
    </message>
    <message numerus="yes">
        <source>The palette has %n colour(s), and no entry %1. Black is used.</source>
        <translation>
            <numerusform>La paleta tiene %n color y ninguna entrada %1. Se usa el negro.</numerusform>
            <numerusform>La paleta tiene %n colores y ninguna entrada %1. Se usa el negro.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is %2, but the last line of the grid is %3. That line is used.</source>
        <translation>«%1» es %2, pero la última línea de la cuadrícula es la %3. Se usa esa línea.</translation>
    </message>
    <message>
        <source>“%1” has the value %2, which is not defined.</source>
        <translation>«%1» tiene el valor %2, que no está definido.</translation>
    </message>
    <message>
        <source>A curve offset of %1 is more than a half circle. A half circle is drawn.</source>
        <translation>Un desplazamiento de curva de %1 es más de un semicírculo. Se dibuja un semicírculo.</translation>
    </message>
    <message>
        <source>A Bezier curve has three control points in a row. It is drawn only up to them.</source>
        <translation>Una curva de Bézier tiene tres puntos de control seguidos. Se dibuja hasta ellos.</translation>
    </message>
    <message>
        <source>A Bezier polyline ends on a control point. Its last piece is left out.</source>
        <translation>Una polilínea de Bézier termina en un punto de control. Se omite su último tramo.</translation>
    </message>
    <message>
        <source>“%1” ends here, but none has started.</source>
        <translation>«%1» termina aquí, pero no había empezado.</translation>
    </message>
    <message>
        <source>“%1” has started, but does not end.</source>
        <translation>«%1» ha empezado, pero no termina.</translation>
    </message>
    <message>
        <source>A frame starts inside a group, which is taken to end here.</source>
        <translation>Un fotograma empieza dentro de un grupo, que se da por terminado aquí.</translation>
    </message>
    <message>
        <source>A standard animation is not allowed inside a group.</source>
        <translation>No se permite una animación estándar dentro de un grupo.</translation>
    </message>
    <message>
        <source>No element follows a simple animation, which is left out.</source>
        <translation>Ningún elemento sigue a una animación simple, que se omite.</translation>
    </message>
    <message>
        <source>A local envelope has no meaning in flat coordinates.</source>
        <translation>Una envolvente local no tiene sentido en coordenadas planas.</translation>
    </message>
    <message>
        <source>The drawing has elements, but its mask allows no kind of element.</source>
        <translation>El dibujo tiene elementos, pero su máscara no permite ningún tipo de elemento.</translation>
    </message>
    <message numerus="yes">
        <source>The drawing&apos;s last element is followed by %n more octet(s).</source>
        <translation>
            <numerusform>Al último elemento del dibujo le sigue %n octeto más.</numerusform>
            <numerusform>Al último elemento del dibujo le siguen %n octetos más.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A character-size drawing has only lines, so %n other element(s) are left out.</source>
        <translation>
            <numerusform>Un dibujo de tamaño carácter solo tiene líneas, así que se omite %n elemento de otro tipo.</numerusform>
            <numerusform>Un dibujo de tamaño carácter solo tiene líneas, así que se omiten %n elementos de otro tipo.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A character-size drawing has one plain pen, so %n line(s) lose their colour, fill or style.</source>
        <translation>
            <numerusform>Un dibujo de tamaño carácter tiene un único trazo simple, así que %n línea pierde su color, relleno o estilo.</numerusform>
            <numerusform>Un dibujo de tamaño carácter tiene un único trazo simple, así que %n líneas pierden su color, relleno o estilo.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A character-size drawing has no animation, further page, background or general information: %n such part(s) are left out.</source>
        <translation>
            <numerusform>Un dibujo de tamaño carácter no tiene animación, más páginas, fondo ni información general: se omite %n de estas partes.</numerusform>
            <numerusform>Un dibujo de tamaño carácter no tiene animación, más páginas, fondo ni información general: se omiten %n de estas partes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A character-size drawing has at most 127 lines, so the last %n line(s) are left out.</source>
        <translation>
            <numerusform>Un dibujo de tamaño carácter tiene como máximo 127 líneas, así que se omite %n línea del final.</numerusform>
            <numerusform>Un dibujo de tamaño carácter tiene como máximo 127 líneas, así que se omiten las últimas %n líneas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n group(s) or polygon(s) are now plain lines that look the same.</source>
        <translation>
            <numerusform>%n grupo o polígono se ha convertido en líneas simples de igual aspecto.</numerusform>
            <numerusform>%n grupos o polígonos se han convertido en líneas simples de igual aspecto.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The drawing has %n number(s) that are not finite, or an edge that is not above zero.</source>
        <translation>
            <numerusform>El dibujo tiene %n número no finito, o un lado que no es mayor que cero.</numerusform>
            <numerusform>El dibujo tiene %n números no finitos, o un lado que no es mayor que cero.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n path(s) without a point are left out.</source>
        <translation>
            <numerusform>Se omite %n trazado sin puntos.</numerusform>
            <numerusform>Se omiten %n trazados sin puntos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n count(s) of vertices, rows or columns, or a star&apos;s tip angle, are now the nearest that WVG has.</source>
        <translation>
            <numerusform>%n cantidad de vértices, filas o columnas, o ángulo de punta de estrella, pasa al valor más cercano de WVG.</numerusform>
            <numerusform>%n cantidades de vértices, filas o columnas, o ángulos de punta de estrella, pasan al valor más cercano de WVG.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n text(s) are cut to 255 characters.</source>
        <translation>
            <numerusform>%n texto se corta a 255 caracteres.</numerusform>
            <numerusform>%n textos se cortan a 255 caracteres.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n time stamp(s) with no such date or time are left out.</source>
        <translation>
            <numerusform>Se omite %n marca de tiempo con fecha u hora inexistente.</numerusform>
            <numerusform>Se omiten %n marcas de tiempo con fecha u hora inexistente.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n animation time(s) are rounded to 10 ms.</source>
        <translation>
            <numerusform>%n tiempo de animación se redondea a 10 ms.</numerusform>
            <numerusform>%n tiempos de animación se redondean a 10 ms.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n animation time(s) are brought within 0 to 40.95 s.</source>
        <translation>
            <numerusform>%n tiempo de animación se limita al intervalo de 0 a 40,95 s.</numerusform>
            <numerusform>%n tiempos de animación se limitan al intervalo de 0 a 40,95 s.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n animation(s) for a page past the last, or out of page order, are moved to another page.</source>
        <translation>
            <numerusform>%n animación de una página posterior a la última, o fuera de orden, pasa a otra página.</numerusform>
            <numerusform>%n animaciones de una página posterior a la última, o fuera de orden, pasan a otra página.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A reuse that adds a fill or line without a colour has only one to give, so %n shape(s) change colour there.</source>
        <translation>
            <numerusform>Una reutilización que añade relleno o línea sin color solo puede dar uno, así que %n forma cambia de color ahí.</numerusform>
            <numerusform>Una reutilización que añade relleno o línea sin color solo puede dar uno, así que %n formas cambian de color ahí.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n control point(s) at the end of a path, or third in a row, now lie on the curve.</source>
        <translation>
            <numerusform>%n punto de control al final de un trazado, o tercero consecutivo, queda ahora sobre la curva.</numerusform>
            <numerusform>%n puntos de control al final de un trazado, o terceros consecutivos, quedan ahora sobre la curva.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n arc(s) that did not join two points on the curve are left out.</source>
        <translation>
            <numerusform>Se omite %n arco que no unía dos puntos de la curva.</numerusform>
            <numerusform>Se omiten %n arcos que no unían dos puntos de la curva.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n arc(s) of more than a half circle are split in two.</source>
        <translation>
            <numerusform>%n arco de más de un semicírculo se divide en dos.</numerusform>
            <numerusform>%n arcos de más de un semicírculo se dividen en dos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In %n path(s) with both arcs and Bezier curves, the arcs are now curves too.</source>
        <translation>
            <numerusform>En %n trazado con arcos y curvas de Bézier, los arcos son ahora también curvas.</numerusform>
            <numerusform>En %n trazados con arcos y curvas de Bézier, los arcos son ahora también curvas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n coordinate(s) or length(s) are rounded to the grid.</source>
        <translation>
            <numerusform>%n coordenada o longitud se redondea a la cuadrícula.</numerusform>
            <numerusform>%n coordenadas o longitudes se redondean a la cuadrícula.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n coordinate(s) or length(s) lay beyond the grid&apos;s reach, and are now at its limit.</source>
        <translation>
            <numerusform>%n coordenada o longitud quedaba fuera del alcance de la cuadrícula y está ahora en su límite.</numerusform>
            <numerusform>%n coordenadas o longitudes quedaban fuera del alcance de la cuadrícula y están ahora en su límite.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) that fell on their neighbours are left out.</source>
        <translation>
            <numerusform>Se omite %n punto que coincidía con su vecino.</numerusform>
            <numerusform>Se omiten %n puntos que coincidían con sus vecinos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n edge(s) of the picture moved, to give it a shape that the grid has.</source>
        <translation>
            <numerusform>Se movió %n borde de la imagen para darle una forma que la cuadrícula admita.</numerusform>
            <numerusform>Se movieron %n bordes de la imagen para darle una forma que la cuadrícula admita.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n colour(s) are now the nearest of those allowed.</source>
        <translation>
            <numerusform>%n color pasa al más cercano de los permitidos.</numerusform>
            <numerusform>%n colores pasan al más cercano de los permitidos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n angle(s) are rounded to the nearest that WVG has.</source>
        <translation>
            <numerusform>%n ángulo se redondea al más cercano de WVG.</numerusform>
            <numerusform>%n ángulos se redondean al más cercano de WVG.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n scale(s) are rounded to the nearest that WVG has.</source>
        <translation>
            <numerusform>%n escala se redondea a la más cercana de WVG.</numerusform>
            <numerusform>%n escalas se redondean a la más cercana de WVG.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The heights of %n arc(s) are rounded to the nearest that WVG has.</source>
        <translation>
            <numerusform>La altura de %n arco se redondea a la más cercana de WVG.</numerusform>
            <numerusform>Las alturas de %n arcos se redondean a la más cercana de WVG.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n angle(s) of more than eight turns, or scale(s) above 8191, are cut back to that.</source>
        <translation>
            <numerusform>%n ángulo de más de ocho vueltas, o escala mayor que 8191, se reduce a ese límite.</numerusform>
            <numerusform>%n ángulos de más de ocho vueltas, o escalas mayores que 8191, se reducen a ese límite.</numerusform>
        </translation>
    </message>
    <message>
        <source>A drawing of this size cannot have that grid.</source>
        <translation>Un dibujo de este tamaño no puede tener esa cuadrícula.</translation>
    </message>
    <message>
        <source>With reuse expanded, the drawing has more than the limit of %1 elements.</source>
        <translation>Con las reutilizaciones expandidas, el dibujo supera el límite de %1 elementos.</translation>
    </message>
    <message>
        <source>The drawing has more than the limit of %1 points.</source>
        <translation>El dibujo supera el límite de %1 puntos.</translation>
    </message>
    <message>
        <source>Groups and reuse are nested deeper than the limit of %1 levels.</source>
        <translation>El anidamiento de grupos y reutilizaciones supera el límite de %1 niveles.</translation>
    </message>
    <message>
        <source>An element has more than the limit of %1 animations.</source>
        <translation>Un elemento supera el límite de %1 animaciones.</translation>
    </message>
    <message>
        <source>Element %1 refers to element %2, which is not a shape, group or reuse that ends before it.</source>
        <translation>El elemento %1 remite al elemento %2, que no es una forma, un grupo ni una reutilización que termine antes que él.</translation>
    </message>
    <message>
        <source>A reuse refers to the element named %1, and none before it has that name.</source>
        <translation>Una reutilización remite al elemento llamado %1, y ninguno anterior tiene ese nombre.</translation>
    </message>
    <message>
        <source>A drawing can have simple animations or standard ones, but not both.</source>
        <translation>Un dibujo puede tener animaciones simples o estándar, pero no ambas.</translation>
    </message>
    <message>
        <source>The drawing has %1 elements, markers and animations; the limit is %2.</source>
        <translation>El dibujo tiene %1 elementos, marcadores y animaciones; el límite es %2.</translation>
    </message>
    <message>
        <source>The drawing must be rounded first: no unit of WVG fits all its %1.</source>
        <translation>Primero hay que redondear el dibujo: ninguna unidad de WVG sirve para la totalidad de sus %1.</translation>
    </message>
    <message>
        <source>angles</source>
        <translation>ángulos</translation>
    </message>
    <message>
        <source>scales</source>
        <translation>escalas</translation>
    </message>
    <message>
        <source>arcs</source>
        <translation>arcos</translation>
    </message>
    <message>
        <source>The drawing must be rounded first, with this change: %1</source>
        <translation>Primero hay que redondear el dibujo, con este cambio: %1</translation>
    </message>
    <message>
        <source>Element %1 of the drawing lies between the lines of its grid, or beyond what WVG can reach.</source>
        <translation>El elemento %1 del dibujo queda entre las líneas de su cuadrícula o fuera del alcance de WVG.</translation>
    </message>
    <message>
        <source>The drawing must be rounded first: no grid of WVG has its shape.</source>
        <translation>Primero hay que redondear el dibujo: ninguna cuadrícula de WVG tiene su forma.</translation>
    </message>
    <message numerus="yes">
        <source>The journey has %n step(s), and one picture holds at most %1. Try a shorter message.</source>
        <translation>
            <numerusform>El recorrido tiene %n paso, y en una imagen caben %1 como máximo. Pruebe con un mensaje más corto.</numerusform>
            <numerusform>El recorrido tiene %n pasos, y en una imagen caben %1 como máximo. Pruebe con un mensaje más corto.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is not enough memory for the picture.</source>
        <translation>No hay memoria suficiente para la imagen.</translation>
    </message>
    <message>
        <source>The header is not whole octets in hex.</source>
        <translation>La cabecera no consta de octetos completos en hexadecimal.</translation>
    </message>
    <message>
        <source>The body is not whole octets in hex.</source>
        <translation>El cuerpo no consta de octetos completos en hexadecimal.</translation>
    </message>
    <message>
        <source>--channel needs a MIDI file, and this is not one.</source>
        <translation>--channel necesita un archivo MIDI, y este no lo es.</translation>
    </message>
    <message>
        <source>--network needs a picture, and this is not one.</source>
        <translation>--network necesita una imagen, y esto no lo es.</translation>
    </message>
    <message numerus="yes">
        <source>The %1 takes %n segment(s) and cannot be made shorter.</source>
        <translation>
            <numerusform>El objeto (%1) ocupa %n segmento y no se puede acortar.</numerusform>
            <numerusform>El objeto (%1) ocupa %n segmentos y no se puede acortar.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>No se puede escribir en la salida estándar.</translation>
    </message>
    <message>
        <source>This is a document, not a list of PDUs; “emsc encode” gives its PDUs.</source>
        <translation>Esto es un documento, no una lista de PDU; «emsc encode» genera sus PDU.</translation>
    </message>
    <message numerus="yes">
        <source>There is no message %1; the file holds %n message(s).</source>
        <translation>
            <numerusform>No existe el mensaje %1; el archivo contiene %n mensaje.</numerusform>
            <numerusform>No existe el mensaje %1; el archivo contiene %n mensajes.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file holds %1 messages; the first is rendered, and --message picks another.</source>
        <translation>El archivo contiene %1 mensajes; se representa el primero, y con --message se elige otro.</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>No se envió nada.</translation>
    </message>
    <message>
        <source>There is nothing to compare in “%1”: %2</source>
        <translation>No hay nada que comparar en «%1»: %2</translation>
    </message>
    <message numerus="yes">
        <source>“%1” holds %n message(s). Keep this message for comparing, then open that and pick one.</source>
        <translation>
            <numerusform>«%1» contiene %n mensaje. Conserve este mensaje para comparar; luego abra aquel archivo y elija uno.</numerusform>
            <numerusform>«%1» contiene %n mensajes. Conserve este mensaje para comparar; luego abra aquel archivo y elija uno.</numerusform>
        </translation>
    </message>
    <message>
        <source>The message is now what the file is for: %1.</source>
        <translation>El mensaje corresponde ahora a la finalidad del archivo: %1.</translation>
    </message>
    <message>
        <source>This step has replaced your changes. Undo brings them back.</source>
        <translation>Este paso ha reemplazado sus cambios. Deshacer los recupera.</translation>
    </message>
    <message>
        <source>Not every line could be read; choose “Bad lines” above the list.</source>
        <translation>No se pudieron leer todas las líneas; elija «Líneas erróneas» encima de la lista.</translation>
    </message>
    <message>
        <source>Read as %1, but it could also be %2. You can choose with Experiment &gt; Read As.</source>
        <translation>Se leyó como %1; también encaja como %2. Decídalo en Experimentar &gt; Leer como.</translation>
    </message>
    <message numerus="yes">
        <source>%n more duplicate(s) are not shown, exported or sent.</source>
        <translation>
            <numerusform>Hay %n duplicado más que no se muestra ni se exporta.</numerusform>
            <numerusform>Hay %n duplicados más que no se muestran ni se exportan.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” lies outside the document’s folder, and was not read.</source>
        <translation>«%1» está fuera de la carpeta del documento y no se ha leído.</translation>
    </message>
    <message>
        <source>EMS Composer did not close properly. This is your unsaved work, recovered.</source>
        <translation>EMS Composer no se cerró correctamente. Este es su trabajo sin guardar, ya recuperado.</translation>
    </message>
    <message>
        <source>EMS Composer did not close properly. This is your unsaved work, recovered. The object that you were editing is in the message: F2 edits it, and Undo takes that edit back.</source>
        <translation>EMS Composer no se cerró correctamente. Este es su trabajo sin guardar, ya recuperado. El objeto que estaba editando está en el mensaje: F2 lo edita, y Deshacer revierte aquella edición.</translation>
    </message>
    <message>
        <source>Unsaved work would not survive a crash, since it cannot be kept in “%1”. %2</source>
        <translation>El trabajo sin guardar se perdería en un cierre inesperado, ya que no se puede conservar en «%1». %2</translation>
    </message>
    <message>
        <source>Cannot make the folder: %1.</source>
        <translation>No se puede crear la carpeta: %1.</translation>
    </message>
    <message>
        <source>The disk is full, or the folder is read-only.</source>
        <translation>El disco está lleno o la carpeta es de solo lectura.</translation>
    </message>
    <message>
        <source>Unsaved work could not be recovered. Its file is kept as “%1”. %2</source>
        <translation>No se pudo recuperar el trabajo sin guardar. Su archivo se conserva como «%1». %2</translation>
    </message>
    <message numerus="yes">
        <source>Unsaved work was recovered into %n other window(s), behind this one.</source>
        <translation>
            <numerusform>Se recuperó trabajo sin guardar en %n ventana más, detrás de esta.</numerusform>
            <numerusform>Se recuperó trabajo sin guardar en %n ventanas más, detrás de esta.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is damaged, or from a newer EMS Composer.</source>
        <translation>Está dañado o procede de una versión más reciente de EMS Composer.</translation>
    </message>
    <message>
        <source>The file was changed outside this window.</source>
        <translation>El archivo se modificó fuera de esta ventana.</translation>
    </message>
    <message>
        <source>This line may be a damaged PDU, but no header announces one; it is not read.</source>
        <translation>Esta línea puede ser una PDU dañada, pero ninguna cabecera la anuncia; no se lee.</translation>
    </message>
    <message>
        <source>With the files that it names, the document is larger than the limit of %1 MB.</source>
        <translation>Con los archivos que nombra, el documento supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>The JSON has more values than the limit of %1.</source>
        <translation>El JSON supera el límite de %1 valores.</translation>
    </message>
    <message>
        <source>Problems after the first %1 are not listed.</source>
        <translation>Los problemas posteriores a los primeros %1 no se enumeran.</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>it has no comments</source>
        <translation>no admite comentarios</translation>
    </message>
    <message>
        <source>no comma may follow the last entry</source>
        <translation>no puede haber una coma tras el último elemento</translation>
    </message>
    <message>
        <source>keys and texts stand in straight double quotes</source>
        <translation>las claves y los textos van entre comillas dobles rectas</translation>
    </message>
    <message>
        <source>true, false and null are written in lower case</source>
        <translation>true, false y null se escriben en minúsculas</translation>
    </message>
    <message>
        <source>a line ends within a text or a word</source>
        <translation>una línea termina en medio de un texto o de una palabra</translation>
    </message>
    <message>
        <source>There was not enough memory to finish this.</source>
        <translation>No había memoria suficiente para terminar esta operación.</translation>
    </message>
    <message>
        <source>This could not be finished, because of an internal error: %1</source>
        <translation>No se pudo terminar esta operación por un error interno: %1</translation>
    </message>
    <message>
        <source>Too many PDUs were waiting, so this message was closed early; a later part or copy of it starts a new message.</source>
        <translation>Había demasiadas PDU en espera, así que este mensaje se cerró antes de tiempo; una parte o copia posterior inicia un mensaje nuevo.</translation>
    </message>
    <message>
        <source>Nothing was inserted: the message would have %1 characters, far past the limit of %2 segments. The editor takes at most %3.</source>
        <translation>No se insertó nada: el mensaje tendría %1 caracteres, muy por encima del límite de %2 segmentos. El editor admite %3 como máximo.</translation>
    </message>
    <message>
        <source>There are no PDUs until the problems of the message are fixed.</source>
        <translation>No habrá PDU hasta que se corrijan los problemas del mensaje.</translation>
    </message>
    <message>
        <source>it was unplugged or switched off</source>
        <translation>se ha desconectado o apagado</translation>
    </message>
    <message numerus="yes">
        <source>%n more fault(s) were skipped.</source>
        <translation>
            <numerusform>Hubo que pasar por alto %n fallo más.</numerusform>
            <numerusform>Hubo que pasar por alto %n fallos más.</numerusform>
        </translation>
    </message>
    <message>
        <source>A simple animation has neither a begin nor an end transform.</source>
        <translation>Una animación simple no tiene transformación inicial ni final.</translation>
    </message>
    <message>
        <source>A shape has neither a line nor a fill; “no line” is valid only with a fill.</source>
        <translation>Una forma no tiene línea ni relleno; «sin línea» solo es válido con un relleno.</translation>
    </message>
    <message>
        <source>The link&apos;s title has more than the limit of %1 items.</source>
        <translation>El título del enlace supera el límite de %1 elementos.</translation>
    </message>
    <message>
        <source>“title” is not the text of “titleContent”, which is what is sent.</source>
        <translation>«title» no es el texto de «titleContent», que es lo que se envía.</translation>
    </message>
    <message>
        <source>Only the plain text of a message can be chained with “+”: no styles, objects or e-mail header element.</source>
        <translation>Solo el texto simple de un mensaje puede encadenarse con «+»: sin estilos, objetos ni elemento de cabecera de correo.</translation>
    </message>
    <message>
        <source>A text that is chained with “+” can neither start nor end with that sign.</source>
        <translation>Un texto encadenado con «+» no puede empezar ni terminar con ese signo.</translation>
    </message>
    <message>
        <source>A link&apos;s title holds text, pictures and animations, but no %1.</source>
        <translation>El título de un enlace admite texto, imágenes y animaciones, pero no esto: %1.</translation>
    </message>
    <message>
        <source>A title starts with a character, so a space is sent before its picture.</source>
        <translation>Un título empieza con un carácter, así que se envía un espacio antes de su imagen.</translation>
    </message>
    <message>
        <source>The %1 is aligned as the text on its line is; its own alignment is not used.</source>
        <translation>El objeto (%1) se alinea como el texto de su línea; su propia alineación no se usa.</translation>
    </message>
    <message>
        <source>A delivered data request is marked for automatic deletion, as it must be.</source>
        <translation>Una solicitud de datos entregada se marca para el borrado automático, como es debido.</translation>
    </message>
    <message>
        <source>The hyperlink has a sound or the like in its title, or an object or a change of style in its URL; it stays text, so that they are kept.</source>
        <translation>El hipervínculo tiene un sonido o algo similar en su título, o un objeto o un cambio de estilo en su URL; queda como texto para conservarlos.</translation>
    </message>
    <message>
        <source>To break the rule on purpose, add --force.</source>
        <translation>Para incumplir la regla a propósito, añada --force.</translation>
    </message>
    <message>
        <source>%1 is given more than once. Only the last value counts: “%2”.</source>
        <translation>%1 se indica más de una vez. Solo cuenta el último valor: «%2».</translation>
    </message>
    <message>
        <source>a Nokia message is sent as one block of data</source>
        <translation>un mensaje Nokia se envía como un solo bloque de datos</translation>
    </message>
    <message>
        <source>This cannot be cut by hand: %1.</source>
        <translation>Esto no se puede cortar a mano: %1.</translation>
    </message>
    <message numerus="yes">
        <source>The message could be sent, but not in segments of at most %n octet(s).</source>
        <translation>
            <numerusform>El mensaje se podría enviar, pero no en segmentos de %n octeto como máximo.</numerusform>
            <numerusform>El mensaje se podría enviar, pero no en segmentos de %n octetos como máximo.</numerusform>
        </translation>
    </message>
    <message>
        <source>The message could be sent, but not with the cuts that were asked for.</source>
        <translation>El mensaje se podría enviar, pero no con los cortes pedidos.</translation>
    </message>
    <message>
        <source>This cut has no effect until there is something on both sides of it.</source>
        <translation>Este corte no tiene efecto hasta que haya algo a ambos lados.</translation>
    </message>
    <message>
        <source>%1 has no segments</source>
        <translation>%1 no tiene segmentos</translation>
    </message>
    <message>
        <source>A cell starts with a quotation mark that is never closed.</source>
        <translation>Una celda empieza con unas comillas que nunca se cierran.</translation>
    </message>
    <message>
        <source>The row has more than the limit of %1 columns.</source>
        <translation>La fila supera el límite de %1 columnas.</translation>
    </message>
    <message>
        <source>The pages could not be printed.</source>
        <translation>No se han podido imprimir las páginas.</translation>
    </message>
    <message numerus="yes">
        <source>%1 There are similar remarks on %n more row(s).</source>
        <translation>
            <numerusform>%1 Hay observaciones parecidas sobre %n fila más.</numerusform>
            <numerusform>%1 Hay observaciones parecidas sobre %n filas más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Another program is sending to this list.</source>
        <translation>Otro programa está enviando a esta lista.</translation>
    </message>
    <message>
        <source>Cannot write the record of what has been sent: %1.</source>
        <translation>No se puede escribir el registro de envíos: %1.</translation>
    </message>
    <message>
        <source>its folder is missing or cannot be written to</source>
        <translation>su carpeta no existe o no admite escritura</translation>
    </message>
    <message>
        <source>This file is not a record of sent messages.</source>
        <translation>Este archivo no es un registro de envíos.</translation>
    </message>
    <message>
        <source>Only an SMS-SUBMIT or an SMS-DELIVER can be merged. This is of the type %1.</source>
        <translation>Solo se puede combinar un SMS-SUBMIT o un SMS-DELIVER. Este es del tipo %1.</translation>
    </message>
    <message>
        <source>The placeholders name more than the limit of %1 columns.</source>
        <translation>Los marcadores superan el límite de %1 columnas.</translation>
    </message>
    <message>
        <source>The phone number is empty.</source>
        <translation>El número de teléfono está vacío.</translation>
    </message>
    <message>
        <source>“%1” is not a phone number.</source>
        <translation>«%1» no es un número de teléfono.</translation>
    </message>
    <message>
        <source>The spreadsheet has turned the phone number into “%1”. Format the column as text, and enter the number again.</source>
        <translation>La hoja de cálculo ha convertido el número de teléfono en «%1». Dé a la columna formato de texto y vuelva a escribir el número.</translation>
    </message>
    <message>
        <source>%1 starts with neither + nor 0, which a spreadsheet drops unless the column is formatted as text. It is sent as it is.</source>
        <translation>%1 no empieza por + ni por 0, que una hoja de cálculo quita si la columna no tiene formato de texto. Se envía tal cual.</translation>
    </message>
    <message>
        <source>“%1” is not a whole placeholder such as {{name}}, and is sent as it is.</source>
        <translation>«%1» no es un marcador completo como {{name}}, y se envía tal cual.</translation>
    </message>
    <message>
        <source>Placeholders are not filled in within a card, which is sent as it is.</source>
        <translation>Los marcadores no se rellenan dentro de una tarjeta, que se envía tal cual.</translation>
    </message>
    <message>
        <source>This is not a CSV file. Save the spreadsheet as CSV, preferably in UTF-8.</source>
        <translation>No es un archivo CSV. Guarde la hoja de cálculo como CSV, preferiblemente en UTF-8.</translation>
    </message>
    <message>
        <source>The file has no rows of recipients below a header.</source>
        <translation>El archivo no tiene filas de destinatarios bajo un encabezado.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 rows.</source>
        <translation>El archivo supera el límite de %1 filas.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation>No hay ninguna columna «%1». Las columnas son: %2.</translation>
    </message>
    <message>
        <source>More than one column is named “%1”.</source>
        <translation>Hay más de una columna llamada «%1».</translation>
    </message>
    <message>
        <source>The row has more cells than the header. A cell that holds “%1” needs quotation marks.</source>
        <translation>La fila tiene más celdas que el encabezado. Una celda que contenga «%1» necesita comillas.</translation>
    </message>
    <message>
        <source>The file is not Unicode, and was read as Windows-1252 (Western European).</source>
        <translation>El archivo no es Unicode, y se ha leído como Windows-1252 (Europa occidental).</translation>
    </message>
    <message>
        <source>Earlier messages to this number have taken all 256 short references, so this one has a 16-bit reference.</source>
        <translation>Los mensajes anteriores a este número ocupan las 256 referencias cortas, así que este lleva una de 16 bits.</translation>
    </message>
    <message>
        <source>Earlier messages to this number have taken every reference, so they repeat from here.</source>
        <translation>Los mensajes anteriores a este número ocupan todas las referencias, así que se repiten a partir de aquí.</translation>
    </message>
    <message>
        <source>The batch needs more than the limit of %1 segments.</source>
        <translation>El lote supera el límite de %1 segmentos.</translation>
    </message>
    <message>
        <source>The cells hold more text than %1 segments can.</source>
        <translation>Las celdas tienen más texto del que cabe en %1 segmentos.</translation>
    </message>
    <message>
        <source>“%1” forces UCS-2 with its “%2” (%3).</source>
        <translation>«%1» obliga a usar UCS-2 por su «%2» (%3).</translation>
    </message>
    <message numerus="yes">
        <source>“%1” forces UCS-2 with its “%2” (%3), which costs %n more segment(s).</source>
        <translation>
            <numerusform>«%1» obliga a usar UCS-2 por su «%2» (%3), lo que cuesta %n segmento más.</numerusform>
            <numerusform>«%1» obliga a usar UCS-2 por su «%2» (%3), lo que cuesta %n segmentos más.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” costs %n more segment(s) than “%2” in row %3.</source>
        <translation>
            <numerusform>«%1» cuesta %n segmento más que «%2» en la fila %3.</numerusform>
            <numerusform>«%1» cuesta %n segmentos más que «%2» en la fila %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>The cell for “%1” is empty.</source>
        <translation>La celda de «%1» está vacía.</translation>
    </message>
    <message>
        <source>“%1” may be a long number that the spreadsheet has rounded. It is sent as it is.</source>
        <translation>«%1» puede ser un número largo que la hoja de cálculo ha redondeado. Se envía tal cual.</translation>
    </message>
    <message>
        <source>“%1” looks like the error of a formula. It is sent as it is.</source>
        <translation>«%1» parece el error de una fórmula. Se envía tal cual.</translation>
    </message>
    <message>
        <source>Row %1 goes to the same number.</source>
        <translation>La fila %1 va al mismo número.</translation>
    </message>
    <message>
        <source>Row %1 sends the same message to the same number.</source>
        <translation>La fila %1 envía el mismo mensaje al mismo número.</translation>
    </message>
    <message>
        <source>RP-DATA names the service centre, but the message gives none; a network would refuse it.</source>
        <translation>RP-DATA nombra el centro de servicio, pero el mensaje no indica ninguno; una red lo rechazaría.</translation>
    </message>
    <message>
        <source>The PDU is written with its wrapper. %1</source>
        <translation>La PDU se escribe con su envoltura. %1</translation>
    </message>
    <message>
        <source>A sender is a number or a name.</source>
        <translation>Un remitente es un número o un nombre.</translation>
    </message>
    <message>
        <source>No sender is given. Kannel refuses such a request unless it is set up with a sender of its own.</source>
        <translation>No se indica ningún remitente. Kannel rechaza una petición así, salvo que tenga configurado un remitente propio.</translation>
    </message>
    <message>
        <source>Kannel refuses the address “%1” unless its setting sendsms-chars allows more than digits.</source>
        <translation>Kannel rechaza la dirección «%1», salvo que su ajuste sendsms-chars admita algo más que dígitos.</translation>
    </message>
    <message>
        <source>The packed text ends in “@” or a carriage return that exactly fills its last octet; a receiver may take that character for padding.</source>
        <translation>El texto empaquetado termina en «@» o en un retorno de carro que llena justo su último octeto; un receptor puede tomar ese carácter por relleno.</translation>
    </message>
    <message>
        <source>The given sender is not used, since an %1 names its own.</source>
        <translation>No se usa el remitente indicado, ya que un %1 nombra el suyo.</translation>
    </message>
    <message>
        <source>SMPP cannot carry the name “%1”; it has only Latin-1.</source>
        <translation>SMPP no puede transmitir el nombre «%1»; solo tiene Latin-1.</translation>
    </message>
    <message>
        <source>The relay message has the reserved type 7.</source>
        <translation>El mensaje de retransmisión tiene el tipo reservado 7.</translation>
    </message>
    <message>
        <source>This is not an SMS control message: CP-DATA starts with hex 09 01, or another digit in place of the first 0.</source>
        <translation>Esto no es un mensaje de control de SMS: CP-DATA empieza por hex 09 01, o por otra cifra en lugar del primer 0.</translation>
    </message>
    <message>
        <source>The TPDU has %1 octets; a relay message holds at most 232.</source>
        <translation>La TPDU tiene %1 octetos; un mensaje de retransmisión admite como máximo 232.</translation>
    </message>
    <message>
        <source>%1 would have %2 octets; SMPP allows %3.</source>
        <translation>%1 tendría %2 octetos; SMPP permite %3.</translation>
    </message>
    <message>
        <source>%1 cannot hold a zero octet.</source>
        <translation>%1 no puede contener un octeto nulo.</translation>
    </message>
    <message>
        <source>command_length is %1, but the PDU has %2 octets.</source>
        <translation>command_length es %1, pero la PDU tiene %2 octetos.</translation>
    </message>
    <message>
        <source>The SMPP PDU has %1 octets; at most %2 are read.</source>
        <translation>La PDU de SMPP tiene %1 octetos; se leen como máximo %2.</translation>
    </message>
    <message>
        <source>SMPP has no command hex %1.</source>
        <translation>SMPP no tiene la orden hex %1.</translation>
    </message>
    <message>
        <source>The PDU ends within %1, before its closing zero octet.</source>
        <translation>La PDU termina dentro de %1, antes de su octeto nulo final.</translation>
    </message>
    <message>
        <source>%1 is not a time in the form YYMMDDhhmmsstnnp, and is ignored.</source>
        <translation>%1 no es una hora de la forma YYMMDDhhmmsstnnp y se ignora.</translation>
    </message>
    <message numerus="yes">
        <source>The option %1 should have %n octet(s), and has %2.</source>
        <translation>
            <numerusform>La opción %1 debería tener %n octeto y tiene %2.</numerusform>
            <numerusform>La opción %1 debería tener %n octetos y tiene %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Both short_message and message_payload hold data; only message_payload is shown.</source>
        <translation>Tanto short_message como message_payload contienen datos; solo se muestra message_payload.</translation>
    </message>
    <message>
        <source>The options sar_msg_ref_num, sar_total_segments and sar_segment_seqnum count only together; one is missing, so the others are ignored.</source>
        <translation>Las opciones sar_msg_ref_num, sar_total_segments y sar_segment_seqnum solo valen juntas; falta una, así que se ignoran las demás.</translation>
    </message>
    <message>
        <source>Both the header and the sar options number this part; the options are ignored.</source>
        <translation>Tanto la cabecera como las opciones sar numeran esta parte; se ignoran las opciones.</translation>
    </message>
    <message>
        <source>As a TPDU the user data would take %1 octets, and 140 fit; the service centre has to split it.</source>
        <translation>En una TPDU los datos de usuario ocuparían %1 octetos, y caben 140; el centro de servicio tiene que dividirlos.</translation>
    </message>
    <message>
        <source>As a TPDU the user data would take %1 octets, and 140 fit; a service centre that splits it again does not correct the part numbers or the positions in its header.</source>
        <translation>En una TPDU los datos de usuario ocuparían %1 octetos, y caben 140; un centro de servicio que vuelva a dividirlos no corrige los números de parte ni las posiciones de la cabecera.</translation>
    </message>
    <message>
        <source>The text has octets above hex 7F, so it is not one septet in each octet; it is read as %1.</source>
        <translation>El texto tiene octetos por encima de hex 7F, así que no es un septeto por octeto; se lee como %1.</translation>
    </message>
    <message>
        <source>The text should have only 7 bits in each octet, but has the octet hex %1; it is read as Latin-1.</source>
        <translation>El texto debería tener solo 7 bits por octeto, pero contiene el octeto hex %1; se lee como Latin-1.</translation>
    </message>
    <message>
        <source>The data_coding hex %1 (%2) has no counterpart in GSM; the message is kept as data.</source>
        <translation>El data_coding hex %1 (%2) no tiene equivalente en GSM; el mensaje se conserva como datos.</translation>
    </message>
    <message>
        <source>The last 7 bits of the packed text are 0. They are taken as padding, but could be a final “@”.</source>
        <translation>Los últimos 7 bits del texto empaquetado son 0. Se toman por relleno, pero podrían ser una «@» final.</translation>
    </message>
    <message>
        <source>The message type is %1; a broadcast with content has the type 1.</source>
        <translation>El tipo de mensaje es %1; una difusión con contenido tiene el tipo 1.</translation>
    </message>
    <message>
        <source>There is no page %1 of %2; a broadcast has 1 to 15.</source>
        <translation>No hay página %1 de %2; una difusión tiene de 1 a 15.</translation>
    </message>
    <message>
        <source>The page claims %1 octets; it has 82, and all of those are read.</source>
        <translation>La página declara %1 octetos; tiene 82, y se leen todos.</translation>
    </message>
    <message>
        <source>The message identifier is %1; those of earthquake and tsunami warnings are 4352 to 4359.</source>
        <translation>El identificador de mensaje es %1; los de las alertas de terremoto y tsunami van de 4352 a 4359.</translation>
    </message>
    <message>
        <source>This is the first, short notification of a warning (%1). It has no text; the handset shows words of its own.</source>
        <translation>Esta es la primera notificación, breve, de una alerta (%1). No tiene texto; el teléfono muestra el suyo.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” announces %n octet(s), but what follows has only %2.</source>
        <translation>
            <numerusform>«%1» anuncia %n octeto, pero lo que sigue solo tiene %2.</numerusform>
            <numerusform>«%1» anuncia %n octetos, pero lo que sigue solo tiene %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The PDU goes on for %n octet(s) past its last field.</source>
        <translation>
            <numerusform>La PDU excede en %n octeto su último campo.</numerusform>
            <numerusform>La PDU excede en %n octetos su último campo.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is %1, which holds no message.</source>
        <translation>Esto es %1, que no contiene ningún mensaje.</translation>
    </message>
    <message>
        <source>The wrapper is faulty or empty, so no PDU can be taken from it.</source>
        <translation>La envoltura es defectuosa o está vacía, así que no se puede extraer ninguna PDU.</translation>
    </message>
    <message>
        <source>The first notification of a warning has no form as a Cell Broadcast page.</source>
        <translation>La primera notificación de una alerta no tiene forma de página de Cell Broadcast.</translation>
    </message>
    <message numerus="yes">
        <source>The target takes at most %n segment(s) of this message, so that is the budget.</source>
        <translation>
            <numerusform>El perfil acepta como máximo %n segmento de este mensaje; ese es el presupuesto.</numerusform>
            <numerusform>El perfil acepta como máximo %n segmentos de este mensaje; ese es el presupuesto.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To avoid this, add --alphabet ucs2; the message then takes %n segment(s).</source>
        <translation>
            <numerusform>Para evitarlo, añada --alphabet ucs2; el mensaje ocupa entonces %n segmento.</numerusform>
            <numerusform>Para evitarlo, añada --alphabet ucs2; el mensaje ocupa entonces %n segmentos.</numerusform>
        </translation>
    </message>
    <message>
        <source>To give a sender, add --from ADDRESS.</source>
        <translation>Para indicar un remitente, añada --from ADDRESS.</translation>
    </message>
    <message>
        <source>Experiment &gt; Read As chooses the form.</source>
        <translation>Elija la forma en Experimentar &gt; Leer como.</translation>
    </message>
    <message>
        <source>Recognised form: %1.</source>
        <translation>Forma reconocida: %1.</translation>
    </message>
    <message>
        <source>No PDU was found: the file holds none, or its form is unknown.</source>
        <translation>No se encontró ninguna PDU: el archivo no contiene ninguna o su forma es desconocida.</translation>
    </message>
    <message>
        <source>The log does not show AT+CSCS, so the character set was guessed: %1.</source>
        <translation>El registro no muestra AT+CSCS, así que se dedujo el juego de caracteres: %1.</translation>
    </message>
    <message>
        <source>The modem is in text mode, so each PDU is rebuilt from the fields that it shows; a log after AT+CMGF=0 has the real ones.</source>
        <translation>El módem está en modo texto, así que cada PDU se reconstruye a partir de los campos que muestra; un registro tras AT+CMGF=0 tiene las verdaderas.</translation>
    </message>
    <message>
        <source>The fields of this %1 fit neither PDU mode nor text mode; it is not read.</source>
        <translation>Los campos de este %1 no encajan ni en el modo PDU ni en el modo texto; no se lee.</translation>
    </message>
    <message>
        <source>The string of this +CUSD has no closing quote; it is not read.</source>
        <translation>A la cadena de este +CUSD le falta la comilla de cierre; no se lee.</translation>
    </message>
    <message>
        <source>The header says that the message is in hex, but it is not; it is not read.</source>
        <translation>La cabecera dice que el mensaje está en hexadecimal, pero no lo está; no se lee.</translation>
    </message>
    <message numerus="yes">
        <source>No PDU starts in the %n octet(s) from here on; they are not read.</source>
        <translation>
            <numerusform>Ninguna PDU empieza en %n octeto a partir de aquí; no se lee.</numerusform>
            <numerusform>Ninguna PDU empieza en los %n octetos a partir de aquí; no se leen.</numerusform>
        </translation>
    </message>
    <message>
        <source>A free SIM record still holds a deleted message; it is skipped.</source>
        <translation>Un registro de SIM libre aún contiene un mensaje borrado; se omite.</translation>
    </message>
    <message numerus="yes">
        <source>This dump of %n octet(s) holds no PDU in a known form.</source>
        <translation>
            <numerusform>Este volcado de %n octeto no contiene ninguna PDU en una forma conocida.</numerusform>
            <numerusform>Este volcado de %n octetos no contiene ninguna PDU en una forma conocida.</numerusform>
        </translation>
    </message>
    <message>
        <source>This line is hex, but its octets are not a plausible PDU in any known form.</source>
        <translation>Esta línea es hexadecimal, pero sus octetos no son una PDU verosímil en ninguna forma conocida.</translation>
    </message>
    <message>
        <source>Kannel’s field “%1” is cut short or is not hex; the line is not read.</source>
        <translation>El campo «%1» de Kannel está truncado o no es hexadecimal; la línea no se lee.</translation>
    </message>
    <message>
        <source>Expected a PDU here, but “%1” is not one in any known form; it is not read.</source>
        <translation>«%1» está donde van las PDU, pero no es una PDU en una forma conocida; no se lee.</translation>
    </message>
    <message>
        <source>Segments sent earlier: %1 of %2.</source>
        <translation>Segmentos ya enviados: %1 de %2.</translation>
    </message>
    <message>
        <source>All these messages have already been sent.</source>
        <translation>Todos estos mensajes ya se han enviado.</translation>
    </message>
    <message numerus="yes">
        <source>A different message has already gone to the number of %n row(s).</source>
        <translation>
            <numerusform>Ya se envió otro mensaje al número de %n fila.</numerusform>
            <numerusform>Ya se envió otro mensaje a los números de %n filas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The message takes %n segment(s), and the budget is %1.</source>
        <translation>
            <numerusform>El mensaje ocupa %n segmento, y el presupuesto es de %1.</numerusform>
            <numerusform>El mensaje ocupa %n segmentos, y el presupuesto es de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>A service centre cannot be sent an %1 over SMPP.</source>
        <translation>No se puede enviar un %1 a un centro de servicio por SMPP.</translation>
    </message>
    <message>
        <source>Cannot bind to the service centre: %1.</source>
        <translation>No se puede abrir una sesión en el centro de servicio: %1.</translation>
    </message>
    <message>
        <source>The service centre refused the bind: %1.</source>
        <translation>El centro de servicio rechazó la sesión: %1.</translation>
    </message>
    <message>
        <source>The service centre refused the segment: %1.</source>
        <translation>El centro de servicio rechazó el segmento: %1.</translation>
    </message>
    <message>
        <source>The connection to the service centre was lost: %1.</source>
        <translation>Se perdió la conexión con el centro de servicio: %1.</translation>
    </message>
    <message>
        <source>The service centre did not answer in time.</source>
        <translation>El centro de servicio no respondió a tiempo.</translation>
    </message>
    <message>
        <source>“%1” is not an IP address. Give one of this computer’s, or 0.0.0.0 for all.</source>
        <translation>«%1» no es una dirección IP. Indique una de este equipo, o 0.0.0.0 para todas.</translation>
    </message>
    <message>
        <source>Other computers can reach %1, so listening there needs a password.</source>
        <translation>Otros equipos pueden llegar a %1, así que escuchar ahí requiere una contraseña.</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>No se puede escuchar en %1: %2.</translation>
    </message>
    <message>
        <source>“%1” is no longer bound.</source>
        <translation>«%1» ya no tiene sesión.</translation>
    </message>
    <message>
        <source>Dropped the peer: %1.</source>
        <translation>Se desconectó al otro extremo: %1.</translation>
    </message>
    <message>
        <source>“%1” is bound, by %2.</source>
        <translation>«%1» abrió sesión, con %2.</translation>
    </message>
    <message>
        <source>Refused %1: %2.</source>
        <translation>Se rechazó %1: %2.</translation>
    </message>
    <message>
        <source>The field %1 of a bind takes at most %2 octets, and no NUL.</source>
        <translation>El campo %1 de un bind admite como máximo %2 octetos, sin NUL.</translation>
    </message>
    <message>
        <source>it announced a PDU of %1 octets, and the limits are %2 and %3</source>
        <translation>anunció una PDU de %1 octetos, y los límites son %2 y %3</translation>
    </message>
    <message>
        <source>Every row has been sent.</source>
        <translation>Se han enviado todas las filas.</translation>
    </message>
    <message>
        <source>These rows are left: %1. Send again to go on with them.</source>
        <translation>Quedan estas filas: %1. Envíe de nuevo para continuar con ellas.</translation>
    </message>
    <message numerus="yes">
        <source>%n message(s) exported to “%1”.</source>
        <translation>
            <numerusform>%n mensaje exportado a «%1».</numerusform>
            <numerusform>%n mensajes exportados a «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>This is the master as it is. The window adapts it to its target, as “emsc adapt” does.</source>
        <translation>Este es el mensaje maestro tal cual. La ventana lo adapta a su perfil, como hace «emsc adapt».</translation>
    </message>
    <message>
        <source>--form and --wrapper choose the form.</source>
        <translation>--form y --wrapper eligen la forma.</translation>
    </message>
    <message>
        <source>The service centre asks for a lower rate; slowing down.</source>
        <translation>El centro de servicio pide un ritmo menor; se envía más despacio.</translation>
    </message>
    <message numerus="yes">
        <source>No final receipt has come for %n segment(s).</source>
        <translation>
            <numerusform>No ha llegado el acuse definitivo de %n segmento.</numerusform>
            <numerusform>No ha llegado el acuse definitivo de %n segmentos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Listening has stopped: the list holds at most %1 PDUs and %2 MB. “emsc listen” has no limit.</source>
        <translation>Se dejó de escuchar: la lista admite como máximo %1 PDU y %2 MB. «emsc listen» no tiene límite.</translation>
    </message>
    <message>
        <source>Part %1 of %2 came, but is too faulty for a receiver to join it.</source>
        <translation>La parte %1 de %2 llegó, pero es demasiado defectuosa para que un receptor la una.</translation>
    </message>
    <message>
        <source>Parts %1 to %2 of %3 came, but are too faulty for a receiver to join them.</source>
        <translation>Las partes %1 a %2 de %3 llegaron, pero son demasiado defectuosas para que un receptor las una.</translation>
    </message>
    <message>
        <source>TP-UDHI is clear, but the user data seems to start with a header (%1).</source>
        <translation>TP-UDHI está a cero, pero los datos de usuario parecen empezar con una cabecera (%1).</translation>
    </message>
    <message numerus="yes">
        <source>The text seems to follow the header directly, without its %n fill bit(s).</source>
        <translation>
            <numerusform>El texto parece seguir directamente a la cabecera, sin su %n bit de relleno.</numerusform>
            <numerusform>El texto parece seguir directamente a la cabecera, sin sus %n bits de relleno.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The text seems to start after %n fill bit(s), but this header needs %1.</source>
        <translation>
            <numerusform>El texto parece empezar tras %n bit de relleno, y esta cabecera necesita %1.</numerusform>
            <numerusform>El texto parece empezar tras %n bits de relleno, y esta cabecera necesita %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The septets seem not to be packed: each character takes a whole octet.</source>
        <translation>Los septetos no parecen empaquetados: cada carácter ocupa un octeto entero.</translation>
    </message>
    <message>
        <source>The septets seem to be packed twice. That loses one bit in eight, so some letters are guessed.</source>
        <translation>Los septetos parecen empaquetados dos veces. Así se pierde un bit de cada ocho, por lo que algunas letras son supuestas.</translation>
    </message>
    <message>
        <source>The septets seem to be packed twice: the text is the hex of a packed text.</source>
        <translation>Los septetos parecen empaquetados dos veces: el texto es el hexadecimal de un texto empaquetado.</translation>
    </message>
    <message>
        <source>The UCS-2 text seems to be in the wrong byte order: the high octet must come first.</source>
        <translation>El texto UCS-2 parece tener el orden de octetos equivocado: el octeto alto debe ir primero.</translation>
    </message>
    <message>
        <source>part %1 of %2</source>
        <translation>parte %1 de %2</translation>
    </message>
    <message>
        <source>%1 Probably meant: “%2”</source>
        <translation>%1 Texto probable: «%2»</translation>
    </message>
    <message>
        <source>These seem to be parts of one message whose references differ (%1), so no receiver joins them.</source>
        <translation>Parecen partes de un mismo mensaje cuyas referencias difieren (%1), por lo que ningún receptor las une.</translation>
    </message>
    <message>
        <source>Cannot make this folder.</source>
        <translation>No se puede crear esta carpeta.</translation>
    </message>
    <message>
        <source>The file has more PDUs than the limit of %1.</source>
        <translation>El archivo tiene más PDU que el límite de %1.</translation>
    </message>
    <message>
        <source>Nothing was sent. To send the PDUs that could be read, add --force.</source>
        <translation>No se envió nada. Para enviar las PDU que se pudieron leer, añada --force.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n retransmitted PDU(s); the first is in this packet.</source>
        <translation>
            <numerusform>Se ha omitido %n PDU que el enlace volvió a enviar; está en este paquete.</numerusform>
            <numerusform>Se han omitido %n PDU que el enlace volvió a enviar; la primera está en este paquete.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From here on, %n octet(s) of this SMPP connection are not in the capture or are no whole PDU; a message may be missing.</source>
        <translation>
            <numerusform>A partir de aquí, %n octeto de esta conexión SMPP no está en la captura o no forma una PDU entera; puede faltar un mensaje.</numerusform>
            <numerusform>A partir de aquí, %n octetos de esta conexión SMPP no están en la captura o no forman una PDU entera; puede faltar un mensaje.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 reports a failure: %2.</source>
        <translation>%1 informa de un fallo: %2.</translation>
    </message>
    <message>
        <source>%1 Finding the SMS in it takes Wireshark’s program tshark, which was not found. Install the package “tshark”, or set EMS_TSHARK to its path.</source>
        <translation>%1 Para encontrar sus SMS hace falta el programa tshark de Wireshark, que no se ha encontrado. Instale el paquete «tshark», o indique su ruta en EMS_TSHARK.</translation>
    </message>
    <message>
        <source>The capture is compressed, or is neither pcap nor pcapng.</source>
        <translation>La captura está comprimida, o no es pcap ni pcapng.</translation>
    </message>
    <message>
        <source>The capture has the link type “%1”.</source>
        <translation>La captura tiene el tipo de enlace «%1».</translation>
    </message>
    <message>
        <source>The program “%1” cannot be started: %2.</source>
        <translation>No se puede iniciar el programa «%1»: %2.</translation>
    </message>
    <message>
        <source>tshark ended before the capture did, and gave no reason.</source>
        <translation>tshark terminó antes que la captura y no dio ningún motivo.</translation>
    </message>
    <message>
        <source>The capture cannot be read to its end. tshark says: %1</source>
        <translation>La captura no se puede leer hasta el final. tshark dice: %1</translation>
    </message>
    <message>
        <source>tshark finds no SMS in the capture. If it is encrypted or on a port of another protocol, set that up in Wireshark, whose preferences and saved Decode As rules apply here too.</source>
        <translation>tshark no encuentra ningún SMS en la captura. Si está cifrada o en el puerto de otro protocolo, configúrelo en Wireshark, cuyas preferencias y reglas guardadas de «Decodificar como» también valen aquí.</translation>
    </message>
    <message>
        <source>No PDU was found in the form “%1”.</source>
        <translation>No se encontró ninguna PDU en la forma «%1».</translation>
    </message>
    <message>
        <source>The whole view is higher than %1 pixels, which is the most that one picture holds.</source>
        <translation>La vista entera supera los %1 píxeles de alto, el máximo para una imagen.</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Paso %1: %2</translation>
    </message>
    <message>
        <source>The message cannot be sent. %1</source>
        <translation>El mensaje no se puede enviar. %1</translation>
    </message>
    <message>
        <source>The message has no field “%1” at the given place.</source>
        <translation>El mensaje no tiene un campo «%1» en el lugar indicado.</translation>
    </message>
    <message>
        <source>The selection reaches past the end of the message.</source>
        <translation>La selección sobrepasa el final del mensaje.</translation>
    </message>
    <message>
        <source>There is a Play button, but the message has no sound.</source>
        <translation>Hay un botón de reproducción, pero el mensaje no tiene sonido.</translation>
    </message>
    <message>
        <source>The view “%1” has nothing to show for this message.</source>
        <translation>La vista «%1» no tiene nada que mostrar para este mensaje.</translation>
    </message>
    <message>
        <source>The view is to start at its step %1, but its last is %2.</source>
        <translation>La vista debe empezar en su paso %1, pero el último es el %2.</translation>
    </message>
    <message>
        <source>The answer is given as %1, but the message gives %2.</source>
        <translation>La respuesta indicada es %1, pero el mensaje da %2.</translation>
    </message>
    <message>
        <source>The selection is no field that holds a number.</source>
        <translation>La selección no es un campo que contenga un número.</translation>
    </message>
    <message>
        <source>The exercise needs at least two choices, of which one is the answer.</source>
        <translation>El ejercicio necesita al menos dos opciones, una de las cuales es la respuesta.</translation>
    </message>
    <message>
        <source>The exercise names no field to find.</source>
        <translation>El ejercicio no indica ningún campo que buscar.</translation>
    </message>
    <message>
        <source>The exercise has no question.</source>
        <translation>El ejercicio no tiene pregunta.</translation>
    </message>
    <message>
        <source>The message meets the goal before the learner has changed it.</source>
        <translation>El mensaje cumple el objetivo antes de que el alumno lo cambie.</translation>
    </message>
    <message>
        <source>The step selects the very field that the learner is to find.</source>
        <translation>El paso selecciona justo el campo que el alumno debe encontrar.</translation>
    </message>
    <message>
        <source>A lesson’s text loads no pictures; the description of each is shown in its place.</source>
        <translation>El texto de una lección no carga imágenes; en su lugar se muestra su descripción.</translation>
    </message>
    <message>
        <source>The lesson has format %1, from a newer EMS Composer; this one reads format %2.</source>
        <translation>La lección tiene el formato %1, de un EMS Composer más reciente; este lee el formato %2.</translation>
    </message>
    <message>
        <source>The list must have from %1 to %2 entries.</source>
        <translation>La lista debe tener de %1 a %2 entradas.</translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 characters.</source>
        <translation>El texto supera el límite de %1 caracteres.</translation>
    </message>
    <message>
        <source>the name of a wrapper</source>
        <translation>el nombre de una envoltura</translation>
    </message>
    <message>
        <source>The worksheet could not be made.</source>
        <translation>No se pudo crear la hoja de ejercicios.</translation>
    </message>
    <message>
        <source>This is a lesson, not a message.</source>
        <translation>Esto es una lección, no un mensaje.</translation>
    </message>
</context>
<context>
    <name>Profile</name>
    <message>
        <source>Extended EMS</source>
        <translation>EMS extendido</translation>
    </message>
    <message>
        <source>Basic EMS</source>
        <translation>EMS básico</translation>
    </message>
    <message>
        <source>Nokia Smart Messaging</source>
        <translation>Nokia Smart Messaging</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texto sin formato</translation>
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
        <translation>Teléfono sin EMS</translation>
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
        <translation>Continuación de la pantalla</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Movimiento</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>Aprobado por</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Play again</source>
        <translation>Volver a reproducir</translation>
    </message>
    <message>
        <source>Play with sound</source>
        <translation>Reproducir con sonido</translation>
    </message>
    <message>
        <source>Whole message</source>
        <translation>Mensaje entero</translation>
    </message>
    <message>
        <source>Hold still</source>
        <translation>Imagen fija</translation>
    </message>
    <message>
        <source>The message goes on: scroll the handset&apos;s screen.</source>
        <translation>El mensaje continúa: desplace la pantalla del teléfono.</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Escuchar</translation>
    </message>
    <message>
        <source>The message is %1 pixels tall on the screen, and only the first %2 are drawn.</source>
        <translation>El mensaje mide %1 píxeles de alto en la pantalla y solo se dibujan los primeros %2.</translation>
    </message>
    <message>
        <source>Lost on this handset</source>
        <translation>Se pierde en este teléfono</translation>
    </message>
    <message>
        <source>On arrival</source>
        <translation>Al llegar</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Included</source>
        <translation>Incluye</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>This is a simulation. Real handsets have their own fonts, smileys and sounds.</source>
        <translation>Esto es una simulación. Los teléfonos reales tienen sus propias fuentes, emoticonos y sonidos.</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) stay still in the proof, which holds 64 megapixels of frames.</source>
        <translation>
            <numerusform>%n objeto queda quieto en la prueba, que admite 64 megapíxeles de fotogramas.</numerusform>
            <numerusform>%n objetos quedan quietos en la prueba, que admite 64 megapíxeles de fotogramas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The proof holds only the first %n minute(s) of sound.</source>
        <translation>
            <numerusform>La prueba solo contiene %n minuto de sonido.</numerusform>
            <numerusform>La prueba solo contiene los primeros %n minutos de sonido.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Reaction</name>
    <message>
        <source>Refused: %1</source>
        <translation>Rechazado: %1</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Confirmado</translation>
    </message>
    <message>
        <source>Channel %1. %2</source>
        <translation>Canal %1. %2</translation>
    </message>
    <message>
        <source>Channel %1: %2. %3</source>
        <translation>Canal %1: %2. %3</translation>
    </message>
    <message>
        <source>Message %1. %2</source>
        <translation>Mensaje %1. %2</translation>
    </message>
    <message>
        <source>%1, profile %2</source>
        <translation>%1, perfil %2</translation>
    </message>
    <message>
        <source>%1: none waiting</source>
        <translation>%1: nada en espera</translation>
    </message>
    <message>
        <source>%1: waiting</source>
        <translation>%1: en espera</translation>
    </message>
    <message>
        <source>%1: 255 or more waiting</source>
        <translation>%1: 255 o más en espera</translation>
    </message>
    <message>
        <source>%1: %2 waiting</source>
        <translation>%1: %2 en espera</translation>
    </message>
    <message>
        <source>Flash message: shown at once, and not stored</source>
        <translation>Mensaje flash: se muestra al instante y no se almacena</translation>
    </message>
    <message>
        <source>The text may be discarded</source>
        <translation>El texto puede descartarse</translation>
    </message>
    <message>
        <source>Silent: acknowledged, but neither shown nor stored</source>
        <translation>Silencioso: se confirma, pero no se muestra ni se almacena</translation>
    </message>
    <message>
        <source>Passed to the SIM, and not shown</source>
        <translation>Se pasa a la SIM y no se muestra</translation>
    </message>
    <message>
        <source>Data for the handset, and not shown</source>
        <translation>Datos para el teléfono; no se muestran</translation>
    </message>
    <message>
        <source>A reply goes to %1</source>
        <translation>La respuesta va a %1</translation>
    </message>
    <message>
        <source>Offers to call the sender</source>
        <translation>Ofrece llamar al remitente</translation>
    </message>
    <message>
        <source>Replaces the sender&apos;s earlier message of this type</source>
        <translation>Reemplaza el mensaje anterior de este tipo del remitente</translation>
    </message>
    <message>
        <source>Deleted after reading</source>
        <translation>Se elimina tras leerlo</translation>
    </message>
    <message>
        <source>Answered with the formats that the handset supports</source>
        <translation>Se responde con los formatos que admite el teléfono</translation>
    </message>
    <message>
        <source>The mailbox is full</source>
        <translation>El buzón está lleno</translation>
    </message>
    <message>
        <source>The mailbox is almost full</source>
        <translation>El buzón está casi lleno</translation>
    </message>
    <message numerus="yes">
        <source>%n voice message(s) deleted</source>
        <translation>
            <numerusform>%n mensaje de voz eliminado</numerusform>
            <numerusform>%n mensajes de voz eliminados</numerusform>
        </translation>
    </message>
    <message>
        <source>an unknown caller</source>
        <translation>un llamante desconocido</translation>
    </message>
    <message>
        <source>Urgent voice message from %1</source>
        <translation>Mensaje de voz urgente de %1</translation>
    </message>
    <message>
        <source>Voice message from %1</source>
        <translation>Mensaje de voz de %1</translation>
    </message>
    <message numerus="yes">
        <source>And %n more voice message(s)</source>
        <translation>
            <numerusform>Y %n mensaje de voz más</numerusform>
            <numerusform>Y %n mensajes de voz más</numerusform>
        </translation>
    </message>
    <message>
        <source>Offers to call %1</source>
        <translation>Ofrece llamar al %1</translation>
    </message>
    <message numerus="yes">
        <source>Offers to call one of %n number(s)</source>
        <translation>
            <numerusform>Ofrece llamar a %n número</numerusform>
            <numerusform>Ofrece llamar a uno de %n números</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message numerus="yes">
        <source>A broadcast of %n page(s)</source>
        <translation>
            <numerusform>Una difusión de %n página</numerusform>
            <numerusform>Una difusión de %n páginas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A message of %n segment(s)</source>
        <translation>
            <numerusform>Un mensaje de %n segmento</numerusform>
            <numerusform>Un mensaje de %n segmentos</numerusform>
        </translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of the language that this is translated into.</extracomment>
        <translation>es</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Segment %1 of %2</source>
        <translation>Segmento %1 de %2</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Apartado</translation>
    </message>
    <message>
        <source>After decompression; bits are counted in the decompressed stream</source>
        <translation>Una vez expandido; los bits se cuentan en el flujo expandido</translation>
    </message>
    <message>
        <source>%1 of %2 octets. %3</source>
        <translation>%1 de %2 octetos. %3</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vista general</translation>
    </message>
    <message>
        <source>Faulty PDU</source>
        <translation>PDU defectuosa</translation>
    </message>
    <message>
        <source>Segment %1 of %2, faulty</source>
        <translation>Segmento %1 de %2, defectuoso</translation>
    </message>
</context>
<context>
    <name>Role</name>
    <message>
        <source>Service centre</source>
        <translation>Centro de servicio</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Control</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Marca de tiempo</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Cabecera</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Estilo</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objeto</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>Relleno</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Sin leer</translation>
    </message>
</context>
<context>
    <name>Screen</name>
    <message>
        <source>Repeats for ever</source>
        <translation>Se repite sin fin</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menú</translation>
    </message>
    <message>
        <source>Incoming call</source>
        <translation>Llamada entrante</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Contestar</translation>
    </message>
    <message>
        <source>No title</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Incompleto</translation>
    </message>
    <message>
        <source>Screen saver</source>
        <translation>Protector de pantalla</translation>
    </message>
    <message>
        <source>Other fields</source>
        <translation>Otros campos</translation>
    </message>
    <message numerus="yes">
        <source>%n new e-mail(s)</source>
        <translation>
            <numerusform>%n correo nuevo</numerusform>
            <numerusform>%n correos nuevos</numerusform>
        </translation>
    </message>
    <message>
        <source>Part %1 is missing</source>
        <translation>Falta la parte %1</translation>
    </message>
    <message>
        <source>Parts %1–%2 are missing</source>
        <translation>Faltan las partes %1–%2</translation>
    </message>
</context>
<context>
    <name>SegmentBar</name>
    <message numerus="yes">
        <source>%n octet(s) free</source>
        <translation>
            <numerusform>%n octeto libre</numerusform>
            <numerusform>%n octetos libres</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SegmentCard</name>
    <message>
        <source>%1 of %2 octets</source>
        <translation>%1 de %2 octetos</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Segment %1 of %2</source>
        <translation>Segmento %1 de %2</translation>
    </message>
    <message>
        <source>This page is missing.</source>
        <translation>Falta esta página.</translation>
    </message>
    <message>
        <source>This segment is missing.</source>
        <translation>Falta este segmento.</translation>
    </message>
</context>
<context>
    <name>Send</name>
    <message numerus="yes">
        <source>%1 and %n more recipient(s)</source>
        <translation>
            <numerusform>%1 y %n destinatario más</numerusform>
            <numerusform>%1 y %n destinatarios más</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SendDialog</name>
    <message>
        <source>Segment %1: %2</source>
        <translation>Segmento %1: %2</translation>
    </message>
</context>
<context>
    <name>Smart</name>
    <message>
        <source>%1: this format goes to port %2, not to port %3.</source>
        <translation>%1: este formato va al puerto %2, no al puerto %3.</translation>
    </message>
    <message>
        <source>%1: this format has no keyword; it needs a port.</source>
        <translation>%1: este formato no tiene palabra clave; necesita un puerto.</translation>
    </message>
    <message>
        <source>%1: this goes as 8-bit data, and cannot be sent in the alphabet “%2”.</source>
        <translation>%1: esto va como datos de 8 bits y no se puede enviar en el alfabeto «%2».</translation>
    </message>
    <message>
        <source>The alphabet “%1” lacks a character of the text (%2).</source>
        <translation>Al alfabeto «%1» le falta un carácter del texto (%2).</translation>
    </message>
    <message>
        <source>The melody is not valid iMelody, so no ringing tone can be made of it: %1.</source>
        <translation>La melodía no es una iMelody válida, así que no se puede convertir en tono de llamada: %1.</translation>
    </message>
    <message>
        <source>%1: this format has no use for “%2”, which is left out.</source>
        <translation>%1: este formato no usa «%2», que se omite.</translation>
    </message>
    <message numerus="yes">
        <source>The data goes on for %n octet(s) past its end; that is not read.</source>
        <translation>
            <numerusform>Los datos exceden su final en %n octeto, que no se lee.</numerusform>
            <numerusform>Los datos exceden su final en %n octetos, que no se leen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Half of a surrogate pair stands here alone; it is shown as “�”.</source>
        <translation>Aquí hay medio par sustituto suelto; se muestra como «�».</translation>
    </message>
    <message>
        <source>%1: this format has no place for the %2.</source>
        <translation>%1: este formato no admite este contenido (%2).</translation>
    </message>
    <message>
        <source>%1: this format has no place for a second %2.</source>
        <translation>%1: este formato no admite un segundo contenido de este tipo (%2).</translation>
    </message>
    <message>
        <source>%1: the %2 is missing.</source>
        <translation>%1: falta un contenido (%2).</translation>
    </message>
    <message>
        <source>Text in a Nokia message has no styles.</source>
        <translation>El texto de un mensaje Nokia no tiene estilos.</translation>
    </message>
    <message>
        <source>A Nokia message can neither prompt the user nor forbid forwarding.</source>
        <translation>Un mensaje Nokia no puede avisar al usuario ni prohibir el reenvío.</translation>
    </message>
    <message>
        <source>Only a part of this %1 was received, so it is not sent on.</source>
        <translation>Solo se recibió una parte de este objeto (%1), así que no se reenvía.</translation>
    </message>
    <message>
        <source>%1: this format has no text; the white space is left out.</source>
        <translation>%1: este formato no tiene texto; se omiten los espacios en blanco.</translation>
    </message>
    <message>
        <source>A picture message has one text, so this joins the text before the picture.</source>
        <translation>Un mensaje con imagen tiene un solo texto, así que este se une al que precede a la imagen.</translation>
    </message>
    <message>
        <source>The usual size is %1×%2 pixels. A receiver may crop or garble a picture of another.</source>
        <translation>El tamaño habitual es %1×%2 píxeles. El receptor puede recortar o distorsionar una imagen de otro tamaño.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>“%1” becomes text.</source>
        <translation>«%1» se convierte en texto.</translation>
    </message>
    <message>
        <source>“%1” is left out: %2.</source>
        <translation>Se omite «%1»: %2.</translation>
    </message>
    <message>
        <source>“%1” becomes an ordinary message: EMS cannot have a handset put it to that use.</source>
        <translation>«%1» se convierte en un mensaje normal: EMS no puede hacer que el teléfono le dé ese uso.</translation>
    </message>
    <message>
        <source>a password is not put into plain text</source>
        <translation>una contraseña no se pone en texto sin formato</translation>
    </message>
    <message>
        <source>This line is not a key with a colon and a value; it is not read.</source>
        <translation>Esta línea no es una clave con dos puntos y un valor; no se lee.</translation>
    </message>
    <message>
        <source>The script&apos;s length is missing or reaches past the end; all that follows is taken for it.</source>
        <translation>La longitud del script falta o sobrepasa el final; todo lo que sigue se toma como script.</translation>
    </message>
    <message>
        <source>The text before Internet settings must be one line, and not look like a setting.</source>
        <translation>El texto que precede a los ajustes de Internet debe ser una sola línea y no parecer un ajuste.</translation>
    </message>
    <message>
        <source>“%1” should be %2, but is “%3”.</source>
        <translation>«%1» debería ser %2, pero es «%3».</translation>
    </message>
    <message numerus="yes">
        <source>“%1” is longer than the %n character(s) that it may have.</source>
        <translation>
            <numerusform>«%1» supera la longitud permitida de %n carácter.</numerusform>
            <numerusform>«%1» supera la longitud permitida de %n caracteres.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” must be a single line.</source>
        <translation>«%1» debe ser una sola línea.</translation>
    </message>
    <message>
        <source>“%1” cannot be a key: it is empty, starts with a space, or has a colon or a line end.</source>
        <translation>«%1» no puede ser una clave: está vacía, empieza por un espacio o contiene dos puntos o un fin de línea.</translation>
    </message>
    <message>
        <source>The specification has no setting “%1”.</source>
        <translation>La especificación no tiene el ajuste «%1».</translation>
    </message>
    <message>
        <source>“%1” may appear only once.</source>
        <translation>«%1» solo puede aparecer una vez.</translation>
    </message>
    <message>
        <source>%1: “%2” (%3) is missing, or comes too late.</source>
        <translation>%1: «%2» (%3) falta o aparece demasiado tarde.</translation>
    </message>
    <message>
        <source>The message has no setting that the specification knows.</source>
        <translation>El mensaje no tiene ningún ajuste previsto en la especificación.</translation>
    </message>
    <message>
        <source>A notification needs the number of new messages, in digits.</source>
        <translation>Una notificación necesita el número de mensajes nuevos, en cifras.</translation>
    </message>
    <message>
        <source>A password travels unprotected; the specification advises against sending one.</source>
        <translation>Una contraseña viaja sin protección; la especificación desaconseja enviarla.</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>uno de estos valores: %1</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>a phone number</source>
        <translation>un número de teléfono</translation>
    </message>
    <message>
        <source>four numbers up to 255 with dots between</source>
        <translation>un grupo de cuatro números hasta 255 separados por puntos</translation>
    </message>
    <message>
        <source>Ringing tone</source>
        <translation>Tono de llamada</translation>
    </message>
    <message>
        <source>Operator logo</source>
        <translation>Logotipo de operador</translation>
    </message>
    <message>
        <source>Caller icon</source>
        <translation>Icono de llamada</translation>
    </message>
    <message>
        <source>Picture message</source>
        <translation>Mensaje con imagen</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Business card</source>
        <translation>Tarjeta de visita</translation>
    </message>
    <message>
        <source>Calendar entry</source>
        <translation>Entrada de calendario</translation>
    </message>
    <message>
        <source>Internet settings</source>
        <translation>Ajustes de Internet</translation>
    </message>
    <message>
        <source>E-mail notification</source>
        <translation>Notificación de correo</translation>
    </message>
    <message>
        <source>WWW server</source>
        <translation>Servidor WWW</translation>
    </message>
    <message>
        <source>WAP push</source>
        <translation>WAP Push</translation>
    </message>
    <message>
        <source>Secure WAP push</source>
        <translation>WAP Push seguro</translation>
    </message>
    <message>
        <source>Compact business card</source>
        <translation>Tarjeta de visita compacta</translation>
    </message>
    <message>
        <source>Service card</source>
        <translation>Tarjeta de servicio</translation>
    </message>
    <message>
        <source>Dynamic menu control</source>
        <translation>Control de menú dinámico</translation>
    </message>
    <message>
        <source>Message access protocol</source>
        <translation>Protocolo de acceso a mensajes</translation>
    </message>
    <message>
        <source>Picture message or profile</source>
        <translation>Mensaje con imagen o perfil</translation>
    </message>
    <message>
        <source>Character-mode WWW access (TTML)</source>
        <translation>Acceso WWW en modo carácter (TTML)</translation>
    </message>
    <message>
        <source>WAP connectionless session</source>
        <translation>Sesión WAP sin conexión</translation>
    </message>
    <message>
        <source>WAP session</source>
        <translation>Sesión WAP</translation>
    </message>
    <message>
        <source>Secure WAP connectionless session</source>
        <translation>Sesión WAP segura sin conexión</translation>
    </message>
    <message>
        <source>Secure WAP session</source>
        <translation>Sesión WAP segura</translation>
    </message>
    <message>
        <source>Secure business card</source>
        <translation>Tarjeta de visita segura</translation>
    </message>
    <message>
        <source>Secure calendar entry</source>
        <translation>Entrada de calendario segura</translation>
    </message>
    <message>
        <source>Operator logo for network %1 %2</source>
        <translation>Logotipo de operador para la red %1 %2</translation>
    </message>
    <message>
        <source>Profile “%1”</source>
        <translation>Perfil «%1»</translation>
    </message>
    <message>
        <source>An operator logo needs a country code (MCC) of three digits.</source>
        <translation>Un logotipo de operador necesita un código de país (MCC) de tres dígitos.</translation>
    </message>
    <message>
        <source>An operator logo needs a network code (MNC) of two or three digits.</source>
        <translation>Un logotipo de operador necesita un código de red (MNC) de dos o tres dígitos.</translation>
    </message>
    <message>
        <source>The network %1 %2 is not all decimal digits.</source>
        <translation>La red %1 %2 no consta solo de dígitos decimales.</translation>
    </message>
    <message>
        <source>The version is %1 in hex; only 30, the character “0”, is known.</source>
        <translation>La versión es %1 en hexadecimal; solo se conoce 30, el carácter «0».</translation>
    </message>
    <message numerus="yes">
        <source>The item claims %n octet(s), but the message has %1 left.</source>
        <translation>
            <numerusform>El elemento declara %n octeto, pero el resto del mensaje tiene %1.</numerusform>
            <numerusform>El elemento declara %n octetos, pero el resto del mensaje tiene %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Unicode text cannot have an odd length, such as %1.</source>
        <translation>Un texto Unicode no puede tener longitud impar, como %1.</translation>
    </message>
    <message>
        <source>A part of %1 octets is past the limit of %2.</source>
        <translation>Una parte de %1 octetos supera el límite de %2.</translation>
    </message>
    <message>
        <source>Item type %1 is reserved; the item is not read.</source>
        <translation>El tipo de elemento %1 está reservado; el elemento no se lee.</translation>
    </message>
    <message>
        <source>The message has no picture, text, ringing tone or name.</source>
        <translation>El mensaje no tiene imagen, texto, tono de llamada ni nombre.</translation>
    </message>
    <message>
        <source>The items make neither a picture message, which has one picture and one text, nor a profile, which has at most one name, ringing tone and screen saver.</source>
        <translation>Los elementos no forman ni un mensaje con imagen, que tiene una imagen y un texto, ni un perfil, que tiene como máximo un nombre, un tono de llamada y un protector de pantalla.</translation>
    </message>
    <message>
        <source>A Nokia picture is black and white; this one has %1.</source>
        <translation>Una imagen Nokia es en blanco y negro; esta tiene %1.</translation>
    </message>
    <message>
        <source>The animation has %1 frames; a Nokia one can have %2.</source>
        <translation>La animación tiene %1 fotogramas; una de Nokia puede tener %2.</translation>
    </message>
    <message>
        <source>A Nokia animation has no frame delay or repeat count; they are left out.</source>
        <translation>Una animación Nokia no tiene retardo entre fotogramas ni número de repeticiones; se omiten.</translation>
    </message>
    <message>
        <source>The picture is compressed, for which the specification defines no method.</source>
        <translation>La imagen está comprimida, y la especificación no define ningún método para ello.</translation>
    </message>
    <message>
        <source>The picture has a depth of 0, and so no pixels.</source>
        <translation>La imagen tiene profundidad 0, así que no tiene píxeles.</translation>
    </message>
    <message>
        <source>Only the first of %1 planes is shown: the specification defines no colours for the others.</source>
        <translation>Solo se muestra el primero de %1 planos: la especificación no define colores para los demás.</translation>
    </message>
    <message>
        <source>What is sent to this port must start with “%1”.</source>
        <translation>Lo que se envía a este puerto debe empezar por «%1».</translation>
    </message>
    <message>
        <source>The card is not well formed, and stays as it came. %1</source>
        <translation>La tarjeta no está bien formada y se conserva tal como llegó. %1</translation>
    </message>
    <message>
        <source>%1: as text, this format must be pairs of hex digits; the message stays text.</source>
        <translation>%1: como texto, este formato debe constar de pares de dígitos hexadecimales; el mensaje queda como texto.</translation>
    </message>
    <message>
        <source>%1: what follows a lost part cannot be placed, so this segment and any later are not read.</source>
        <translation>%1: lo que sigue a una parte perdida no se puede ubicar, así que no se leen este segmento ni los posteriores.</translation>
    </message>
    <message>
        <source>The melody has no notes.</source>
        <translation>La melodía no tiene notas.</translation>
    </message>
    <message>
        <source>The melody needs more than the %1 patterns that a ringing tone can have.</source>
        <translation>La melodía necesita más de los %1 patrones que puede tener un tono de llamada.</translation>
    </message>
    <message>
        <source>A ringing tone cannot have %1 beats a minute; the nearest tempo, %2, is taken.</source>
        <translation>Un tono de llamada no puede tener %1 pulsos por minuto; se toma el tempo más cercano, %2.</translation>
    </message>
    <message numerus="yes">
        <source>The melody goes up %n octave(s) to fit the four scales of a ringing tone.</source>
        <translation>
            <numerusform>La melodía sube %n octava para caber en las cuatro escalas de un tono de llamada.</numerusform>
            <numerusform>La melodía sube %n octavas para caber en las cuatro escalas de un tono de llamada.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The melody goes down %n octave(s) to fit the four scales of a ringing tone.</source>
        <translation>
            <numerusform>La melodía baja %n octava para caber en las cuatro escalas de un tono de llamada.</numerusform>
            <numerusform>La melodía baja %n octavas para caber en las cuatro escalas de un tono de llamada.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s) outside the four scales of a ringing tone moved to the nearest of them.</source>
        <translation>
            <numerusform>%n nota fuera de las cuatro escalas de un tono de llamada pasó a la más cercana de ellas.</numerusform>
            <numerusform>%n notas fuera de las cuatro escalas de un tono de llamada pasaron a la más cercana de ellas.</numerusform>
        </translation>
    </message>
    <message>
        <source>The title becomes “%1”: it may have 15 characters.</source>
        <translation>El título pasa a ser «%1»: puede tener 15 caracteres.</translation>
    </message>
    <message>
        <source>A ringing tone has no place for %1.</source>
        <translation>Un tono de llamada no admite %1.</translation>
    </message>
    <message>
        <source>what follows the endless repeat, which is never heard</source>
        <translation>lo que sigue a la repetición sin fin, que nunca se oye</translation>
    </message>
    <message>
        <source>an endless repeat longer than a pattern, which plays once</source>
        <translation>una repetición sin fin más larga que un patrón, que suena una vez</translation>
    </message>
    <message>
        <source>a title when it is temporary</source>
        <translation>un título cuando es temporal</translation>
    </message>
    <message>
        <source>the LED, vibration or backlight</source>
        <translation>el LED, la vibración ni la luz de fondo</translation>
    </message>
    <message>
        <source>the composer</source>
        <translation>el compositor</translation>
    </message>
    <message>
        <source>“%1” has the value %2, which no ringing tone may use.</source>
        <translation>«%1» tiene el valor %2, que ningún tono de llamada puede usar.</translation>
    </message>
    <message>
        <source>The sound comes before the command that starts a ringing tone.</source>
        <translation>El sonido aparece antes del comando que inicia un tono de llamada.</translation>
    </message>
    <message>
        <source>%1 is to be played again, but was never defined.</source>
        <translation>%1 debe reproducirse de nuevo, pero nunca se definió.</translation>
    </message>
    <message>
        <source>The ringing tone lacks its closing zero octet.</source>
        <translation>Al tono de llamada le falta el octeto cero final.</translation>
    </message>
    <message>
        <source>The style has the reserved value 3, and is ignored.</source>
        <translation>El estilo tiene el valor reservado 3 y se ignora.</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Con puntillo</translation>
    </message>
    <message>
        <source>The ringing tone has no notes.</source>
        <translation>El tono de llamada no tiene notas.</translation>
    </message>
    <message>
        <source>The text starts as a “//SCK” header does, but %1; it stays text.</source>
        <translation>El texto empieza como una cabecera «//SCK», pero %1; queda como texto.</translation>
    </message>
    <message>
        <source>With its text headers the message needs more than the limit of %1 segments.</source>
        <translation>Con sus cabeceras de texto, el mensaje supera el límite de %1 segmentos.</translation>
    </message>
    <message>
        <source>its ports have the wrong number of digits</source>
        <translation>sus puertos tienen un número incorrecto de dígitos</translation>
    </message>
    <message>
        <source>no space or line end follows its ports</source>
        <translation>tras sus puertos no hay espacio ni fin de línea</translation>
    </message>
    <message>
        <source>its part number is impossible</source>
        <translation>su número de parte es imposible</translation>
    </message>
    <message>
        <source>“%1” needs a message of its own, but this one also has “%2”.</source>
        <translation>«%1» necesita un mensaje propio, pero este también tiene «%2».</translation>
    </message>
    <message>
        <source>a number from 1</source>
        <translation>un número a partir de 1</translation>
    </message>
    <message>
        <source>a size such as “12 kB” or “40 lines”</source>
        <translation>un tamaño como «12 kB» o «40 lines»</translation>
    </message>
    <message>
        <source>a date such as “2 Mar 2026 15:09 +0100”</source>
        <translation>una fecha como «2 Mar 2026 15:09 +0100»</translation>
    </message>
    <message>
        <source>three digits</source>
        <translation>tres dígitos</translation>
    </message>
    <message>
        <source>The picture is %1×%2 pixels; each side must be from 1 to %3, and all together at most %4.</source>
        <translation>La imagen tiene %1×%2 píxeles; cada lado debe medir de 1 a %3, y el total %4 como máximo.</translation>
    </message>
    <message>
        <source>The sizes take 16 bits each, though 8 would do.</source>
        <translation>Los tamaños ocupan 16 bits cada uno, aunque bastarían 8.</translation>
    </message>
    <message>
        <source>The tempo changes within the tone. It plays and is sent to a Nokia as it is; edited or converted, it gets one tempo, %1 beats a minute.</source>
        <translation>El tempo cambia dentro del tono. Suena y se envía a un Nokia tal cual; al editarlo o convertirlo recibe un solo tempo, %1 pulsos por minuto.</translation>
    </message>
    <message>
        <source>The style changes within the tone. It plays and is sent to a Nokia as it is; edited or converted, it gets the style of its first note.</source>
        <translation>El estilo cambia dentro del tono. Suena y se envía a un Nokia tal cual; al editarlo o convertirlo recibe el estilo de su primera nota.</translation>
    </message>
</context>
<context>
    <name>Smpp</name>
    <message>
        <source>The field %1 is invalid</source>
        <translation>El campo %1 no es válido</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Sin error</translation>
    </message>
    <message>
        <source>The message’s length is invalid</source>
        <translation>La longitud del mensaje no es válida</translation>
    </message>
    <message>
        <source>The command is not known</source>
        <translation>La orden es desconocida</translation>
    </message>
    <message>
        <source>The command is not allowed with this bind, or before one</source>
        <translation>La orden no se permite con este bind, o antes de uno</translation>
    </message>
    <message>
        <source>This account is already bound</source>
        <translation>Esta cuenta ya está conectada</translation>
    </message>
    <message>
        <source>The service centre has an internal error</source>
        <translation>El centro de servicio tiene un error interno</translation>
    </message>
    <message>
        <source>The sender’s address is invalid</source>
        <translation>La dirección del remitente no es válida</translation>
    </message>
    <message>
        <source>The recipient’s address is invalid</source>
        <translation>La dirección del destinatario no es válida</translation>
    </message>
    <message>
        <source>The bind failed</source>
        <translation>El bind ha fallado</translation>
    </message>
    <message>
        <source>The password is wrong</source>
        <translation>La contraseña es incorrecta</translation>
    </message>
    <message>
        <source>The system ID is not known</source>
        <translation>El ID de sistema es desconocido</translation>
    </message>
    <message>
        <source>The message could not be cancelled</source>
        <translation>No se pudo cancelar el mensaje</translation>
    </message>
    <message>
        <source>The message could not be replaced</source>
        <translation>No se pudo sustituir el mensaje</translation>
    </message>
    <message>
        <source>The queue of messages is full</source>
        <translation>La cola de mensajes está llena</translation>
    </message>
    <message>
        <source>Replacing a message is not allowed here</source>
        <translation>Aquí no se permite sustituir un mensaje</translation>
    </message>
    <message>
        <source>The distribution list cannot be sent to</source>
        <translation>No se puede enviar a la lista de distribución</translation>
    </message>
    <message>
        <source>The message was not accepted</source>
        <translation>El mensaje no fue aceptado</translation>
    </message>
    <message>
        <source>Too many messages were sent too fast</source>
        <translation>Se enviaron demasiados mensajes demasiado rápido</translation>
    </message>
    <message>
        <source>The receiver has a temporary error</source>
        <translation>El receptor tiene un error temporal</translation>
    </message>
    <message>
        <source>The receiver has a permanent error</source>
        <translation>El receptor tiene un error permanente</translation>
    </message>
    <message>
        <source>The receiver rejects the message</source>
        <translation>El receptor rechaza el mensaje</translation>
    </message>
    <message>
        <source>The query failed</source>
        <translation>La consulta ha fallado</translation>
    </message>
    <message>
        <source>The options cannot be read</source>
        <translation>Las opciones no se pueden leer</translation>
    </message>
    <message>
        <source>An option is not allowed</source>
        <translation>Una opción no está permitida</translation>
    </message>
    <message>
        <source>An option has an invalid length</source>
        <translation>Una opción tiene una longitud no válida</translation>
    </message>
    <message>
        <source>An option is missing</source>
        <translation>Falta una opción</translation>
    </message>
    <message>
        <source>An option has an invalid value</source>
        <translation>Una opción tiene un valor no válido</translation>
    </message>
    <message>
        <source>The delivery failed</source>
        <translation>La entrega ha fallado</translation>
    </message>
    <message>
        <source>Unknown error</source>
        <translation>Error desconocido</translation>
    </message>
    <message>
        <source>This account may not use the service type</source>
        <translation>Esta cuenta no puede usar el tipo de servicio</translation>
    </message>
    <message>
        <source>This account may not use the command</source>
        <translation>Esta cuenta no puede usar la orden</translation>
    </message>
    <message>
        <source>The service type is not available</source>
        <translation>El tipo de servicio no está disponible</translation>
    </message>
    <message>
        <source>The service type is denied</source>
        <translation>El tipo de servicio está denegado</translation>
    </message>
    <message>
        <source>%1 (ESME_R%2)</source>
        <translation>%1 (ESME_R%2)</translation>
    </message>
    <message>
        <source>An error of the provider’s own, hex %1</source>
        <translation>Un error propio del proveedor, hex %1</translation>
    </message>
    <message>
        <source>A status that SMPP does not define, hex %1</source>
        <translation>Un estado que SMPP no define, hex %1</translation>
    </message>
    <message>
        <source>On its way</source>
        <translation>En camino</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Entregado</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Caducado</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Eliminado</translation>
    </message>
    <message>
        <source>Undeliverable</source>
        <translation>No se puede entregar</translation>
    </message>
    <message>
        <source>Accepted on the recipient’s behalf</source>
        <translation>Aceptado en nombre del destinatario</translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation>Estado desconocido</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rechazado</translation>
    </message>
    <message>
        <source>%1, with the network’s error %2</source>
        <translation>%1, con el error de red %2</translation>
    </message>
    <message>
        <source>it ended the session</source>
        <translation>terminó la sesión</translation>
    </message>
    <message>
        <source>it did not finish a PDU in time</source>
        <translation>no completó una PDU a tiempo</translation>
    </message>
    <message>
        <source>it does not read what it is sent</source>
        <translation>no lee lo que se le envía</translation>
    </message>
    <message>
        <source>it closed the connection in the middle of a PDU</source>
        <translation>cerró la conexión en mitad de una PDU</translation>
    </message>
    <message>
        <source>the bind was not completed in time</source>
        <translation>la sesión no se abrió a tiempo</translation>
    </message>
    <message>
        <source>it did not answer enquire_link in time</source>
        <translation>no respondió a tiempo a enquire_link</translation>
    </message>
    <message>
        <source>the limit is %1 connections</source>
        <translation>el límite es de %1 conexiones</translation>
    </message>
    <message>
        <source>its bind is malformed</source>
        <translation>su bind está mal formado</translation>
    </message>
    <message>
        <source>“%1” gave a wrong password</source>
        <translation>«%1» dio una contraseña incorrecta</translation>
    </message>
    <message>
        <source>its %1 is malformed</source>
        <translation>su %1 está mal formado</translation>
    </message>
    <message>
        <source>it sent %1 in place of a bind</source>
        <translation>envió %1 en lugar de un bind</translation>
    </message>
</context>
<context>
    <name>SoftKeys</name>
    <message>
        <source>Cannot be forwarded: %1</source>
        <translation>No se puede reenviar: %1</translation>
    </message>
    <message>
        <source>Keep this %1?</source>
        <translation>¿Guardar %1?</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Ask Again</source>
        <translation>Preguntar</translation>
    </message>
    <message>
        <source>Frame %1 of %2</source>
        <translation>Fotograma %1 de %2</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Guardado: %1</translation>
    </message>
    <message>
        <source>Discarded: %1</source>
        <translation>Descartado: %1</translation>
    </message>
</context>
<context>
    <name>Sound</name>
    <message>
        <source>Chimes high</source>
        <translation>Campanas agudas</translation>
    </message>
    <message>
        <source>Chimes low</source>
        <translation>Campanas graves</translation>
    </message>
    <message>
        <source>Ding</source>
        <translation>Din</translation>
    </message>
    <message>
        <source>TaDa</source>
        <translation>Tachán</translation>
    </message>
    <message>
        <source>Notify</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Drum</source>
        <translation>Tambor</translation>
    </message>
    <message>
        <source>Claps</source>
        <translation>Palmas</translation>
    </message>
    <message>
        <source>Fanfare</source>
        <translation>Fanfarria</translation>
    </message>
    <message>
        <source>Chord high</source>
        <translation>Acorde agudo</translation>
    </message>
    <message>
        <source>Chord low</source>
        <translation>Acorde grave</translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Empaquetado</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alfabeto</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Compresión</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Dibujo</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>Melodía</translation>
    </message>
    <message numerus="yes">
        <source>The first bit is 1, so this is a literal block: it gives %n octet(s) to the output unchanged.</source>
        <translation>
            <numerusform>El primer bit es 1, así que es un bloque de literales: pasa %n octeto sin cambios a la salida.</numerusform>
            <numerusform>El primer bit es 1, así que es un bloque de literales: pasa %n octetos sin cambios a la salida.</numerusform>
        </translation>
    </message>
    <message>
        <source>It runs on into what it has just written.</source>
        <translation>Continúa sobre lo que acaba de escribir.</translation>
    </message>
    <message>
        <source>The stream is damaged after this, and nothing more can be expanded.</source>
        <translation>El flujo está dañado a partir de aquí, y no se puede descomprimir nada más.</translation>
    </message>
    <message numerus="yes">
        <source>It is drawn through %n point(s) of the grid.</source>
        <translation>
            <numerusform>Pasa por %n punto de la cuadrícula.</numerusform>
            <numerusform>Pasa por %n puntos de la cuadrícula.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has %n point(s), and the hollow ones only pull the curve towards them.</source>
        <translation>
            <numerusform>Tiene %n punto, y los huecos solo atraen la curva.</numerusform>
            <numerusform>Tiene %n puntos, y los huecos solo atraen la curva.</numerusform>
        </translation>
    </message>
    <message>
        <source>One point gives its top left corner, and its characters follow.</source>
        <translation>Un punto da su esquina superior izquierda, y siguen sus caracteres.</translation>
    </message>
    <message>
        <source>One point gives its centre, and its size follows.</source>
        <translation>Un punto da su centro, y sigue su tamaño.</translation>
    </message>
    <message numerus="yes">
        <source>Element %1 takes %n bit(s): %2.</source>
        <translation>
            <numerusform>El elemento %1 ocupa %n bit: %2.</numerusform>
            <numerusform>El elemento %1 ocupa %n bits: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The header cannot be read, so nothing is drawn.</source>
        <translation>La cabecera no se puede leer, así que no se dibuja nada.</translation>
    </message>
    <message numerus="yes">
        <source>The header takes %n bit(s). It lays a grid of %1 by %2 lines over the drawing, whose size in pixels is left to the handset.</source>
        <translation>
            <numerusform>La cabecera ocupa %n bit. Pone una cuadrícula de %1 por %2 líneas sobre el dibujo, cuyo tamaño en píxeles decide el teléfono.</numerusform>
            <numerusform>La cabecera ocupa %n bits. Pone una cuadrícula de %1 por %2 líneas sobre el dibujo, cuyo tamaño en píxeles decide el teléfono.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It paints element %1 again, %n time(s), without sending its points again.</source>
        <translation>
            <numerusform>Vuelve a pintar el elemento %1, %n vez, sin enviar de nuevo sus puntos.</numerusform>
            <numerusform>Vuelve a pintar el elemento %1, %n veces, sin enviar de nuevo sus puntos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The elements that follow belong together, until the group ends.</source>
        <translation>Los elementos siguientes van juntos, hasta que acaba el grupo.</translation>
    </message>
    <message>
        <source>The group is hidden: its elements are painted only where it is reused.</source>
        <translation>El grupo está oculto: sus elementos solo se pintan donde se reutiliza.</translation>
    </message>
    <message>
        <source>The group ends here.</source>
        <translation>El grupo acaba aquí.</translation>
    </message>
    <message>
        <source>A new page begins.</source>
        <translation>Empieza una página nueva.</translation>
    </message>
    <message>
        <source>It moves or changes another element, which is shown here at rest.</source>
        <translation>Mueve o cambia otro elemento, que aquí se muestra en reposo.</translation>
    </message>
    <message>
        <source>It starts or ends a small grid, on which points take fewer bits.</source>
        <translation>Abre o cierra una cuadrícula pequeña, en la que los puntos ocupan menos bits.</translation>
    </message>
    <message>
        <source>A melody is plain text, one octet for each character. This line starts it.</source>
        <translation>Una melodía es texto simple, un octeto por carácter. Esta línea la empieza.</translation>
    </message>
    <message>
        <source>This line ends the melody.</source>
        <translation>Esta línea termina la melodía.</translation>
    </message>
    <message>
        <source>This line sets the tempo: %1 quarter notes a minute.</source>
        <translation>Esta línea fija el tempo: %1 negras por minuto.</translation>
    </message>
    <message>
        <source>This line sets the volume to %1 of 15.</source>
        <translation>Esta línea pone el volumen en %1 de 15.</translation>
    </message>
    <message>
        <source>This line sets the gap between notes: S0 leaves a short one, S1 none and S2 a long one.</source>
        <translation>Esta línea fija el hueco entre las notas: corto con S0, ninguno con S1 y largo con S2.</translation>
    </message>
    <message>
        <source>The notes follow “MELODY:”, with nothing between them.</source>
        <translation>Las notas siguen a «MELODY:», sin nada entre ellas.</translation>
    </message>
    <message>
        <source>This line does not change the sound.</source>
        <translation>Esta línea no cambia el sonido.</translation>
    </message>
    <message>
        <source>What stands in the brackets repeats for ever; it is gone through once here.</source>
        <translation>Lo que está entre paréntesis se repite sin fin; aquí se recorre una vez.</translation>
    </message>
    <message numerus="yes">
        <source>What stands in the brackets plays %n time(s); it is gone through once here.</source>
        <translation>
            <numerusform>Lo que está entre paréntesis suena %n vez; aquí se recorre una vez.</numerusform>
            <numerusform>Lo que está entre paréntesis suena %n veces; aquí se recorre una vez.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>What stands in the brackets is sent once, and plays %n time(s).</source>
        <translation>
            <numerusform>Lo que está entre paréntesis se envía una vez y suena %n vez.</numerusform>
            <numerusform>Lo que está entre paréntesis se envía una vez y suena %n veces.</numerusform>
        </translation>
    </message>
    <message>
        <source>The melody cannot be read. %1</source>
        <translation>La melodía no se puede leer. %1</translation>
    </message>
    <message>
        <source>A Nokia ringing tone is sent as packed bits, not as text. It is written here as the iMelody that sounds the same.</source>
        <translation>Un tono de Nokia se envía como bits empaquetados, no como texto. Aquí se escribe como la iMelody que suena igual.</translation>
    </message>
    <message>
        <source>“%1” sets the volume to %2 of 15.</source>
        <translation>«%1» pone el volumen en %2 de 15.</translation>
    </message>
    <message>
        <source>“%1” is a note. Its letter and octave give the pitch, %2 Hz, and the digit after the letter gives the length, %3 ms at this tempo.</source>
        <translation>«%1» es una nota. Su letra y su octava dan la altura, %2 Hz, y la cifra tras la letra, la duración, %3 ms a este tempo.</translation>
    </message>
    <message>
        <source>“%1” is a rest: %2 ms of silence.</source>
        <translation>«%1» es un silencio de %2 ms.</translation>
    </message>
    <message>
        <source>“%1” switches a light or the vibration, and takes no time.</source>
        <translation>«%1» conmuta una luz o la vibración, y no ocupa tiempo.</translation>
    </message>
    <message>
        <source>A slice of the compressed stream supplies these bits.</source>
        <translation>Un tramo del flujo comprimido aporta estos bits.</translation>
    </message>
    <message numerus="yes">
        <source>The header announces %1×%2 pixels of %n bit(s) each, which follow row by row from the top left.</source>
        <translation>
            <numerusform>La cabecera anuncia %1×%2 píxeles de %n bit cada uno, que siguen fila a fila desde arriba a la izquierda.</numerusform>
            <numerusform>La cabecera anuncia %1×%2 píxeles de %n bits cada uno, que siguen fila a fila desde arriba a la izquierda.</numerusform>
        </translation>
    </message>
    <message>
        <source>The picture is sent in upright strips, each with its own header.</source>
        <translation>La imagen se envía en franjas verticales, cada una con su cabecera.</translation>
    </message>
    <message numerus="yes">
        <source>The animation has %n frame(s).</source>
        <translation>
            <numerusform>La animación tiene %n fotograma.</numerusform>
            <numerusform>La animación tiene %n fotogramas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The hatched area, %n pixel(s), did not arrive.</source>
        <translation>
            <numerusform>La zona rayada, %n píxel, no ha llegado.</numerusform>
            <numerusform>La zona rayada, %n píxeles, no ha llegado.</numerusform>
        </translation>
    </message>
    <message>
        <source>Six bits make pixel %1 of row %2: %3 for red, %4 for green and %5 for blue.</source>
        <translation>Seis bits forman el píxel %1 de la fila %2: %3 para el rojo, %4 para el verde y %5 para el azul.</translation>
    </message>
    <message>
        <source>The bits %1 start at pixel %2 of row %3 and run on into row %4, since rows are not filled up to whole octets.</source>
        <translation>Los bits %1 empiezan en el píxel %2 de la fila %3 y siguen en la fila %4, pues las filas no se rellenan hasta octetos enteros.</translation>
    </message>
    <message>
        <source>The bits %1 make pixels %2 to %3 of row %4, where 1 is black and 0 is white.</source>
        <translation>Los bits %1 forman los píxeles %2 a %3 de la fila %4, donde 1 es negro y 0 es blanco.</translation>
    </message>
    <message>
        <source>The bits %1 make pixels %2 to %3 of row %4, from 00 for black to 11 for white.</source>
        <translation>Los bits %1 forman los píxeles %2 a %3 de la fila %4, de 00 para el negro a 11 para el blanco.</translation>
    </message>
    <message>
        <source>The next strip begins.</source>
        <translation>Empieza la franja siguiente.</translation>
    </message>
    <message>
        <source>Frame %1 begins.</source>
        <translation>Empieza el fotograma %1.</translation>
    </message>
    <message>
        <source>The hatched pixels before these were lost with a segment.</source>
        <translation>Los píxeles rayados anteriores se perdieron con un segmento.</translation>
    </message>
    <message>
        <source>This segment has no text. Type some, and its characters light up here.</source>
        <translation>Este segmento no tiene texto. Escriba algo y sus caracteres se iluminarán aquí.</translation>
    </message>
    <message>
        <source>No picture or animation is sent in this message. Insert one, or open an example.</source>
        <translation>Este mensaje no envía ninguna imagen ni animación. Inserte una o abra un ejemplo.</translation>
    </message>
    <message>
        <source>Nothing in this message is compressed. Large pictures with plain areas usually are.</source>
        <translation>Nada está comprimido en este mensaje. Las imágenes grandes con zonas lisas suelen estarlo.</translation>
    </message>
    <message>
        <source>No vector drawing is sent in this message. Insert one, or open an example.</source>
        <translation>Este mensaje no envía ningún dibujo vectorial. Inserte uno o abra un ejemplo.</translation>
    </message>
    <message>
        <source>No melody is sent in this message. Insert one, or open an example.</source>
        <translation>Este mensaje no envía ninguna melodía. Inserte una o abra un ejemplo.</translation>
    </message>
    <message>
        <source>There is nothing to pack in this segment. Type some text.</source>
        <translation>No hay nada que empaquetar en este segmento. Escriba algo de texto.</translation>
    </message>
    <message>
        <source>Extension table</source>
        <translation>Tabla de extensión</translation>
    </message>
    <message>
        <source>GSM default alphabet</source>
        <translation>Alfabeto GSM predeterminado</translation>
    </message>
    <message>
        <source>%1: single shift table</source>
        <translation>%1: tabla de cambio simple</translation>
    </message>
    <message>
        <source>%1: locking shift table</source>
        <translation>%1: tabla de cambio fijo</translation>
    </message>
    <message>
        <source>“%1” is %2. The default alphabet has no cell for it, and the segment is in UCS-2.</source>
        <translation>«%1» es %2. El alfabeto predeterminado no tiene casilla para él, y el segmento va en UCS-2.</translation>
    </message>
    <message>
        <source>“%1” has a cell here, but the segment is in UCS-2, so it is sent in 16 bits as %2.</source>
        <translation>«%1» tiene casilla aquí, pero el segmento va en UCS-2, así que se envía en 16 bits como %2.</translation>
    </message>
    <message>
        <source>The septet %1 is the escape. The next septet is looked up in another table, so “%2” costs two.</source>
        <translation>El septeto %1 es el escape. El septeto siguiente se busca en otra tabla, así que «%2» cuesta dos.</translation>
    </message>
    <message>
        <source>The septet %1 points at an empty cell, and is shown as “%2”.</source>
        <translation>El septeto %1 apunta a una casilla vacía, y se muestra como «%2».</translation>
    </message>
    <message>
        <source>The septet %1 means “%2”. Its first three bits, %3, choose the row, and the other four, %4, the column.</source>
        <translation>El septeto %1 significa «%2». Sus tres primeros bits, %3, eligen la fila, y los otros cuatro, %4, la columna.</translation>
    </message>
    <message numerus="yes">
        <source>The first bit is 0, so this is a slice: it goes back by %1, to octet %2 of the output, and copies %n octet(s) to octet %3.</source>
        <translation>
            <numerusform>El primer bit es 0, así que es un tramo: retrocede %1, hasta el octeto %2 de la salida, y copia %n octeto hacia el octeto %3.</numerusform>
            <numerusform>El primer bit es 0, así que es un tramo: retrocede %1, hasta el octeto %2 de la salida, y copia %n octetos hacia el octeto %3.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Style</name>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Default for the language</source>
        <translation>Según el idioma</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>Grande</translation>
    </message>
    <message>
        <source>Small</source>
        <translation>Pequeño</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Negro</translation>
    </message>
    <message>
        <source>Dark grey</source>
        <translation>Gris oscuro</translation>
    </message>
    <message>
        <source>Dark red</source>
        <translation>Rojo oscuro</translation>
    </message>
    <message>
        <source>Dark yellow</source>
        <translation>Amarillo oscuro</translation>
    </message>
    <message>
        <source>Dark green</source>
        <translation>Verde oscuro</translation>
    </message>
    <message>
        <source>Dark cyan</source>
        <translation>Cian oscuro</translation>
    </message>
    <message>
        <source>Dark blue</source>
        <translation>Azul oscuro</translation>
    </message>
    <message>
        <source>Dark magenta</source>
        <translation>Magenta oscuro</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Blanco</translation>
    </message>
    <message>
        <source>Bright red</source>
        <translation>Rojo vivo</translation>
    </message>
    <message>
        <source>Bright yellow</source>
        <translation>Amarillo vivo</translation>
    </message>
    <message>
        <source>Bright green</source>
        <translation>Verde vivo</translation>
    </message>
    <message>
        <source>Bright cyan</source>
        <translation>Cian vivo</translation>
    </message>
    <message>
        <source>Bright blue</source>
        <translation>Azul vivo</translation>
    </message>
    <message>
        <source>Bright magenta</source>
        <translation>Magenta vivo</translation>
    </message>
</context>
<context>
    <name>Svg</name>
    <message>
        <source>The picture has no area, or one edge is over %1 times as long as the other.</source>
        <translation>La imagen no tiene superficie, o un lado mide más de %1 veces el otro.</translation>
    </message>
    <message>
        <source>Nothing shows in the picture, so the drawing is blank.</source>
        <translation>No se ve nada en la imagen, así que el dibujo queda en blanco.</translation>
    </message>
    <message>
        <source>The pages turn by themselves here; a handset waits for a key.</source>
        <translation>Aquí las páginas pasan solas; un teléfono espera a que se pulse una tecla.</translation>
    </message>
    <message>
        <source>The width must be at least 1 pixel, and the image at most %1 pixels a side and %2 megapixels.</source>
        <translation>El ancho debe ser de al menos 1 píxel, y la imagen, como máximo de %1 píxeles por lado y %2 megapíxeles.</translation>
    </message>
    <message>
        <source>The drawing is too much work to paint, so its last elements are missing.</source>
        <translation>El dibujo es demasiado costoso de pintar, así que faltan sus últimos elementos.</translation>
    </message>
    <message>
        <source>The drawing moves; the PNG shows it at %1 ms.</source>
        <translation>El dibujo se mueve; el PNG lo muestra a los %1 ms.</translation>
    </message>
    <message>
        <source>To keep its size in bounds, the GIF has a frame only every %1 ms.</source>
        <translation>Para limitar su tamaño, el GIF solo tiene un fotograma cada %1 ms.</translation>
    </message>
    <message>
        <source>The GIF ends there, at %1 ms.</source>
        <translation>El GIF termina ahí, a los %1 ms.</translation>
    </message>
    <message>
        <source>With each reuse written out, the SVG would pass the limit of %1 MB or %2 elements.</source>
        <translation>Con cada reutilización desarrollada, el SVG superaría el límite de %1 MB o %2 elementos.</translation>
    </message>
    <message>
        <source>In SVG, lines grow and shrink with an animation that scales them; in WVG they keep their width.</source>
        <translation>En SVG, las líneas engrosan y adelgazan con una animación que las escala; en WVG mantienen su grosor.</translation>
    </message>
    <message>
        <source>Extended elements paint nothing, and are left out.</source>
        <translation>Los elementos extendidos no pintan nada y se omiten.</translation>
    </message>
    <message numerus="yes">
        <source>Even the least detail is too long, so the drawing loses its %n smallest element(s).</source>
        <translation>
            <numerusform>Incluso con el mínimo detalle ocupa demasiado, así que el dibujo pierde %n elemento, el más pequeño.</numerusform>
            <numerusform>Incluso con el mínimo detalle ocupa demasiado, así que el dibujo pierde sus %n elementos más pequeños.</numerusform>
        </translation>
    </message>
    <message>
        <source>The drawing cannot be made to fit %1 octets: the least that it needs is %2.</source>
        <translation>El dibujo no se puede ajustar a %1 octetos: necesita como mínimo %2.</translation>
    </message>
    <message>
        <source>This &lt;use&gt; refers to an element that contains it.</source>
        <translation>Este &lt;use&gt; remite a un elemento que lo contiene.</translation>
    </message>
    <message numerus="yes">
        <source>This detail leaves out %n speck(s) or pinhole(s).</source>
        <translation>
            <numerusform>Con este detalle se omite %n mota o hueco diminuto.</numerusform>
            <numerusform>Con este detalle se omiten %n motas o huecos diminutos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Animations and scripts are not imported; the picture is taken still.</source>
        <translation>Las animaciones y los scripts no se importan; la imagen se toma fija.</translation>
    </message>
    <message>
        <source>The element &lt;%1&gt; cannot be imported, and is left out.</source>
        <translation>El elemento &lt;%1&gt; no se puede importar y se omite.</translation>
    </message>
    <message>
        <source>The colour &quot;%1&quot; is not understood, and is ignored.</source>
        <translation>El color «%1» no se entiende y se ignora.</translation>
    </message>
    <message>
        <source>No element has the id &quot;%1&quot;, so what refers to it is left out.</source>
        <translation>Ningún elemento tiene el id «%1», así que se omite lo que remite a él.</translation>
    </message>
    <message>
        <source>The picture has more than the %1 shapes that a drawing can hold.</source>
        <translation>La imagen tiene más de las %1 formas que caben en un dibujo.</translation>
    </message>
    <message>
        <source>The outlines pass the limit of %1 points, or are as tangled as one line %2 times as long as the picture.</source>
        <translation>Los contornos superan el límite de %1 puntos, o son tan enrevesados como una línea %2 veces más larga que la imagen.</translation>
    </message>
    <message>
        <source>A line with more than %1 dashes is drawn solid.</source>
        <translation>Una línea con más de %1 guiones se dibuja continua.</translation>
    </message>
    <message>
        <source>The compressed file is damaged or cut short.</source>
        <translation>El archivo comprimido está dañado o truncado.</translation>
    </message>
    <message>
        <source>Strokes became WVG&apos;s lines, which have round ends and are 1%, 2% or 4% of the picture wide.</source>
        <translation>Los trazos pasaron a ser líneas de WVG, con extremos redondos y un grosor del 1 %, 2 % o 4 % de la imagen.</translation>
    </message>
    <message>
        <source>Strokes of a width that WVG&apos;s lines lack became filled outlines.</source>
        <translation>Los trazos de un grosor que las líneas de WVG no tienen pasaron a ser contornos rellenos.</translation>
    </message>
    <message>
        <source>Dash patterns are replaced by WVG&apos;s own dashes or dots.</source>
        <translation>Los patrones de línea discontinua se reemplazan por los guiones o puntos propios de WVG.</translation>
    </message>
    <message>
        <source>This is not well-formed XML: %1</source>
        <translation>Esto no es XML bien formado: %1</translation>
    </message>
    <message>
        <source>This is not SVG: the outermost element is &lt;%1&gt;.</source>
        <translation>Esto no es SVG: el elemento raíz es &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>The elements are nested more deeply than the limit of %1 levels.</source>
        <translation>El anidamiento de los elementos supera el límite de %1 niveles.</translation>
    </message>
    <message>
        <source>The picture expands to more than the limit of %1 elements.</source>
        <translation>Al expandirse, la imagen supera el límite de %1 elementos.</translation>
    </message>
    <message>
        <source>The picture expands to more than the limit of %1 MB.</source>
        <translation>Al expandirse, la imagen supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>Other files are never read, so what the picture takes from them is left out.</source>
        <translation>Nunca se leen otros archivos, así que se omite lo que la imagen toma de ellos.</translation>
    </message>
    <message>
        <source>Only the first frame is traced.</source>
        <translation>Solo se vectoriza el primer fotograma.</translation>
    </message>
    <message>
        <source>The drawing differs visibly from the original in %1% of its area. More detail, or a picture in its place, may come closer.</source>
        <translation>El dibujo difiere visiblemente del original en el %1% de su superficie. Más detalle, o una imagen en su lugar, puede acercarse más.</translation>
    </message>
    <message>
        <source>librsvg cannot draw the picture: %1</source>
        <translation>librsvg no puede dibujar la imagen: %1</translation>
    </message>
    <message>
        <source>SVG cannot be read, because the program %1 does not start.</source>
        <translation>No se puede leer SVG porque el programa %1 no arranca.</translation>
    </message>
    <message>
        <source>Drawing the picture passes the limit of %1 seconds or 2 GB of memory, or makes librsvg fail.</source>
        <translation>Dibujar la imagen supera el límite de %1 segundos o 2 GB de memoria, o hace fallar a librsvg.</translation>
    </message>
    <message>
        <source>WVG has no gradients, so each becomes bands of flat colour: more detail gives more.</source>
        <translation>WVG no tiene degradados; cada uno pasa a bandas de color liso, más cuanto más detalle.</translation>
    </message>
    <message>
        <source>WVG has no opacity, so translucent shapes take the colours that they show.</source>
        <translation>WVG no tiene opacidad; las formas translúcidas toman los colores que muestran.</translation>
    </message>
    <message>
        <source>WVG has no patterns, so each is traced.</source>
        <translation>WVG no tiene motivos; cada uno se vectoriza.</translation>
    </message>
    <message>
        <source>WVG has no pixel images, filters or blend modes, so what they show is traced.</source>
        <translation>WVG no tiene imágenes de píxeles, filtros ni modos de fusión; lo que muestran se vectoriza.</translation>
    </message>
    <message>
        <source>The value &quot;%1&quot; of %2 is not understood, and is ignored.</source>
        <translation>El valor «%1» de %2 no se entiende y se ignora.</translation>
    </message>
    <message>
        <source>The data of a path is broken, so it is drawn only up to the fault.</source>
        <translation>Los datos de un trazado están dañados; solo se dibuja hasta el fallo.</translation>
    </message>
</context>
<context>
    <name>TestSet</name>
    <message>
        <source>The coding scheme turns the voicemail indicator on.</source>
        <translation>El esquema de codificación enciende el indicador del buzón de voz.</translation>
    </message>
    <message>
        <source>The coding scheme turns the voicemail indicator off.</source>
        <translation>El esquema de codificación apaga el indicador del buzón de voz.</translation>
    </message>
    <message>
        <source>Asks for a status report, and is valid for five minutes.</source>
        <translation>Pide un informe de estado y es válido durante cinco minutos.</translation>
    </message>
    <message>
        <source>A reply should go through the sender’s service centre.</source>
        <translation>Una respuesta debe pasar por el centro de servicio del remitente.</translation>
    </message>
    <message>
        <source>Type 0: the handset acknowledges it and shows nothing.</source>
        <translation>Tipo 0: el teléfono lo confirma y no muestra nada.</translation>
    </message>
    <message>
        <source>Replace type 1: sent twice, it is stored once.</source>
        <translation>Reemplazo de tipo 1: enviado dos veces, se guarda una.</translation>
    </message>
    <message>
        <source>The second of three parts is never sent.</source>
        <translation>La segunda de tres partes nunca se envía.</translation>
    </message>
    <message>
        <source>The parts come out of order and one comes twice, as a network may deliver them.</source>
        <translation>Las partes llegan desordenadas y una dos veces, como puede entregarlas una red.</translation>
    </message>
    <message>
        <source>The part number is 0, so the element must be ignored.</source>
        <translation>El número de parte es 0, así que el elemento debe ignorarse.</translation>
    </message>
    <message>
        <source>The part number is above the total, so the element must be ignored.</source>
        <translation>El número de parte supera el total, así que el elemento debe ignorarse.</translation>
    </message>
    <message>
        <source>Each part has a reference of its own.</source>
        <translation>Cada parte tiene su propia referencia.</translation>
    </message>
    <message>
        <source>The cut falls between an escape and its character.</source>
        <translation>El corte cae entre un escape y su carácter.</translation>
    </message>
    <message>
        <source>The cut falls between the halves of a surrogate pair.</source>
        <translation>El corte cae entre las mitades de un par sustituto.</translation>
    </message>
    <message>
        <source>The cut falls between the two octets of a UCS-2 character.</source>
        <translation>El corte cae entre los dos octetos de un carácter UCS-2.</translation>
    </message>
    <message>
        <source>TP-UDL announces more than follows.</source>
        <translation>TP-UDL anuncia más de lo que sigue.</translation>
    </message>
    <message>
        <source>There are more octets than TP-UDL announces.</source>
        <translation>Siguen octetos tras lo que anuncia TP-UDL.</translation>
    </message>
    <message>
        <source>161 characters in one segment.</source>
        <translation>161 caracteres en un solo segmento.</translation>
    </message>
    <message>
        <source>The header is longer than the user data.</source>
        <translation>La cabecera es más larga que los datos de usuario.</translation>
    </message>
    <message>
        <source>An element is longer than the header, so the header must be ignored.</source>
        <translation>Un elemento es más largo que la cabecera, así que la cabecera debe ignorarse.</translation>
    </message>
    <message>
        <source>A reserved coding scheme, which must be read as the default alphabet.</source>
        <translation>Un esquema de codificación reservado, que debe leerse como el alfabeto predeterminado.</translation>
    </message>
    <message>
        <source>An element with a reserved identifier, which must be skipped.</source>
        <translation>Un elemento con un identificador reservado, que debe omitirse.</translation>
    </message>
    <message>
        <source>A style starts after the end of the text.</source>
        <translation>Un estilo empieza tras el final del texto.</translation>
    </message>
    <message>
        <source>A picture has fewer pixels than its size announces.</source>
        <translation>Una imagen tiene menos píxeles de los que anuncia su tamaño.</translation>
    </message>
    <message>
        <source>An extended object announces more octets than the message has.</source>
        <translation>Un objeto extendido anuncia más octetos de los que tiene el mensaje.</translation>
    </message>
    <message>
        <source>An object is reused that was never sent.</source>
        <translation>Se reutiliza un objeto que nunca se envió.</translation>
    </message>
    <message>
        <source>There is a header, but TP-UDHI is clear.</source>
        <translation>Hay una cabecera, pero TP-UDHI está a cero.</translation>
    </message>
    <message>
        <source>The text follows the header without its fill bit.</source>
        <translation>El texto sigue a la cabecera sin su bit de relleno.</translation>
    </message>
    <message>
        <source>The septets are not packed.</source>
        <translation>Los septetos no están empaquetados.</translation>
    </message>
    <message>
        <source>The septets are packed twice.</source>
        <translation>Los septetos están empaquetados dos veces.</translation>
    </message>
    <message>
        <source>UCS-2 with the low octet first.</source>
        <translation>UCS-2 con el octeto bajo primero.</translation>
    </message>
    <message>
        <source>Each style, size and alignment.</source>
        <translation>Cada estilo, tamaño y alineación.</translation>
    </message>
    <message>
        <source>Each colour, for the text and behind it.</source>
        <translation>Cada color, para el texto y para su fondo.</translation>
    </message>
    <message>
        <source>A style that goes on in the next segment.</source>
        <translation>Un estilo que continúa en el segmento siguiente.</translation>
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
        <translation>Documento</translation>
    </message>
    <message>
        <source>Valid messages</source>
        <translation>Mensajes válidos</translation>
    </message>
    <message>
        <source>Faulty messages</source>
        <translation>Mensajes defectuosos</translation>
    </message>
    <message>
        <source>Messages for testing a gateway or handset</source>
        <translation>Mensajes para probar una pasarela o un teléfono</translation>
    </message>
    <message>
        <source>Send a file of PDUs with “emsc send”, or convert it with “emsc encode”. Each picture shows what a receiver that follows the standard makes of it; fonts and line breaks will differ.</source>
        <translation>Envíe un archivo de PDU con «emsc send» o conviértalo con «emsc encode». Cada imagen muestra lo que hace con él un receptor conforme a la norma; las fuentes y los saltos de línea serán distintos.</translation>
    </message>
    <message numerus="yes">
        <source>Fills %n segment(s) exactly, in %1.</source>
        <translation>
            <numerusform>Llena exactamente %n segmento, en %1.</numerusform>
            <numerusform>Llena exactamente %n segmentos, en %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One character more than fits %n segment(s), in %1.</source>
        <translation>
            <numerusform>Un carácter más de lo que cabe en %n segmento, en %1.</numerusform>
            <numerusform>Un carácter más de lo que cabe en %n segmentos, en %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” takes two units, and just fits at the end of a single segment.</source>
        <translation>«%1» ocupa dos unidades y cabe justo al final de un solo segmento.</translation>
    </message>
    <message>
        <source>“%1” takes two units, and so makes a second segment necessary.</source>
        <translation>«%1» ocupa dos unidades y hace necesario un segundo segmento.</translation>
    </message>
    <message>
        <source>“%1” would lie across the cut, and moves whole to the second segment.</source>
        <translation>«%1» quedaría sobre el corte y pasa entero al segundo segmento.</translation>
    </message>
    <message>
        <source>No user data at all.</source>
        <translation>Ningún dato de usuario.</translation>
    </message>
    <message>
        <source>Seven characters leave seven spare bits, which must not show as “@”.</source>
        <translation>Siete caracteres dejan siete bits sobrantes, que no deben verse como «@».</translation>
    </message>
    <message>
        <source>The same octets with one more in TP-UDL: the “@” must show.</source>
        <translation>Los mismos octetos con uno más en TP-UDL: la «@» debe verse.</translation>
    </message>
    <message>
        <source>The printable characters of the default alphabet and its extension table.</source>
        <translation>Los caracteres imprimibles del alfabeto predeterminado y de su tabla de extensión.</translation>
    </message>
    <message>
        <source>Text that runs from right to left, with a number in it.</source>
        <translation>Texto que va de derecha a izquierda, con un número dentro.</translation>
    </message>
    <message numerus="yes">
        <source>A filler element makes the text start after %n fill bit(s).</source>
        <translation>
            <numerusform>Un elemento de relleno hace que el texto empiece tras %n bit de relleno.</numerusform>
            <numerusform>Un elemento de relleno hace que el texto empiece tras %n bits de relleno.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Worksheet</name>
    <message>
        <source>With answers</source>
        <translation>Con respuestas</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Paso %1</translation>
    </message>
    <message>
        <source>%1, in hex</source>
        <translation>%1, en hexadecimal</translation>
    </message>
    <message>
        <source>%1, its start in hex</source>
        <translation>%1, su comienzo en hexadecimal</translation>
    </message>
    <message>
        <source>Exercise %1</source>
        <translation>Ejercicio %1</translation>
    </message>
    <message>
        <source>What you found:</source>
        <translation>Lo que ha observado:</translation>
    </message>
    <message>
        <source>What you changed:</source>
        <translation>Lo que ha cambiado:</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Respuesta:</translation>
    </message>
    <message>
        <source>Circle its octets, and name it:</source>
        <translation>Rodee sus octetos y nómbrelo:</translation>
    </message>
    <message numerus="yes">
        <source>At most %n segment(s)</source>
        <translation>
            <numerusform>Como máximo %n segmento</numerusform>
            <numerusform>Como máximo %n segmentos</numerusform>
        </translation>
    </message>
    <message>
        <source>Coded in %1</source>
        <translation>Codificado en %1</translation>
    </message>
    <message>
        <source>No error and no warning</source>
        <translation>Sin errores ni advertencias</translation>
    </message>
    <message>
        <source>The text contains “%1”</source>
        <translation>El texto contiene «%1»</translation>
    </message>
    <message>
        <source>Has the field %1</source>
        <translation>Tiene el campo %1</translation>
    </message>
</context>
<context>
    <name>Zoom</name>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ale&amp;jar</translation>
    </message>
    <message>
        <source>Zoom to &amp;Fit</source>
        <translation>Ajustar a la &amp;ventana</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
</context>
<context>
    <name>ems::ui::AdviceController</name>
    <message>
        <source>Advice</source>
        <translation>Ideas</translation>
    </message>
    <message>
        <source>No small change would save a segment.</source>
        <translation>Ningún cambio pequeño ahorraría un segmento.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Once you write a message, this shows how many octets each part takes, and how each object is encoded.</source>
        <translation>Aquí se indica cuánto ocupa cada parte del mensaje que escriba y cómo viaja cada objeto.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Show Next</source>
        <translation>Mostrar siguiente</translation>
    </message>
</context>
<context>
    <name>ems::ui::AlphabetChart</name>
    <message>
        <source>Table to show</source>
        <translation>Tabla que se muestra</translation>
    </message>
    <message>
        <source>Table in use</source>
        <translation>Tabla en uso</translation>
    </message>
    <message>
        <source>%1 — no “%2” here</source>
        <translation>%1 — no hay «%2» aquí</translation>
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
        <translation>Haga doble clic en un bit, o pulse Espacio, para invertirlo.</translation>
    </message>
    <message>
        <source>Octet %1</source>
        <translation>Octeto %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::CalendarForm</name>
    <message>
        <source>&amp;Summary</source>
        <translation>&amp;Asunto</translation>
    </message>
    <message>
        <source>&amp;Place</source>
        <translation>&amp;Lugar</translation>
    </message>
    <message>
        <source>St&amp;arts</source>
        <translation>&amp;Inicio</translation>
    </message>
    <message>
        <source>&amp;Ends</source>
        <translation>Fi&amp;n</translation>
    </message>
    <message>
        <source>D&amp;ue</source>
        <translation>V&amp;ence</translation>
    </message>
    <message>
        <source>&amp;Description</source>
        <translation>&amp;Descripción</translation>
    </message>
    <message>
        <source>A&amp;ll day</source>
        <translation>T&amp;odo el día</translation>
    </message>
    <message>
        <source>The receiver&apos;s local time</source>
        <translation>Hora local del receptor</translation>
    </message>
    <message>
        <source>UTC</source>
        <translation>UTC</translation>
    </message>
    <message>
        <source>A handset shows local times as they are written, and turns UTC into its own time.</source>
        <translation>El teléfono muestra las horas locales tal como están escritas y convierte las UTC a su propia hora.</translation>
    </message>
    <message>
        <source>Time &amp;zone</source>
        <translation>&amp;Zona horaria</translation>
    </message>
    <message>
        <source>&amp;Repeats</source>
        <translation>&amp;Repetición</translation>
    </message>
    <message>
        <source>Reminder</source>
        <translation>Recordatorio</translation>
    </message>
    <message>
        <source>Re&amp;minder</source>
        <translation>Re&amp;cordatorio</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>1 is the highest</source>
        <translation>1 es la más alta</translation>
    </message>
    <message>
        <source>&amp;Priority</source>
        <translation>&amp;Prioridad</translation>
    </message>
    <message>
        <source>Do&amp;ne</source>
        <translation>&amp;Hecha</translation>
    </message>
</context>
<context>
    <name>ems::ui::CardEditor</name>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>&amp;Form</source>
        <translation>&amp;Formulario</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Texto</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>The text has an error, and a handset may refuse it.

%1</source>
        <translation>El texto tiene un error, y un teléfono puede rechazarlo.

%1</translation>
    </message>
    <message>
        <source>&amp;Use It Anyway</source>
        <translation>&amp;Usar de todos modos</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>Contacto</translation>
    </message>
    <message>
        <source>Calendar Entry</source>
        <translation>Entrada de calendario</translation>
    </message>
    <message>
        <source>To-do</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>&amp;Go to the Error</source>
        <translation>&amp;Ir al error</translation>
    </message>
    <message>
        <source>The text is in a newer format than handsets read. The form edits %1.</source>
        <translation>El texto tiene un formato más reciente que el que leen los teléfonos. El formulario edita %1.</translation>
    </message>
    <message>
        <source>Con&amp;vert to %1</source>
        <translation>Con&amp;vertir a %1</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Escritura</translation>
    </message>
    <message>
        <source>Conversion</source>
        <translation>Conversión</translation>
    </message>
    <message>
        <source>The form cannot show the card until its text is corrected.

%1</source>
        <translation>El formulario no puede mostrar la tarjeta hasta que se corrija su texto.

%1</translation>
    </message>
</context>
<context>
    <name>ems::ui::CardEntryModel</name>
    <message>
        <source>Entry</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
</context>
<context>
    <name>ems::ui::CardPreview</name>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
</context>
<context>
    <name>ems::ui::CardTextEdit</name>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
</context>
<context>
    <name>ems::ui::ChangeRow</name>
    <message>
        <source>In the master</source>
        <translation>En el mensaje maestro</translation>
    </message>
    <message>
        <source>As it is sent</source>
        <translation>Tal como se envía</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Bloquear</translation>
    </message>
    <message>
        <source>Touch Up…</source>
        <translation>Retocar…</translation>
    </message>
    <message>
        <source>Edit what this target gets, and leave the master as it is</source>
        <translation>Editar lo que recibe este perfil, sin tocar el mensaje maestro</translation>
    </message>
    <message>
        <source>Derive Again</source>
        <translation>Derivar de nuevo</translation>
    </message>
    <message>
        <source>Discard the variant, and start from the master</source>
        <translation>Descartar la variante y partir del mensaje maestro</translation>
    </message>
    <message>
        <source>How it is sent</source>
        <translation>Cómo se envía</translation>
    </message>
    <message>
        <source>Send exactly this to this target, whatever else changes</source>
        <translation>Enviar exactamente esto a este perfil, cambie lo que cambie</translation>
    </message>
    <message>
        <source>“%1” goes as it is.</source>
        <translation>«%1» se envía tal cual.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>Automático: %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::ChangesPanel</name>
    <message>
        <source>Adapt to the Target</source>
        <translation>Adaptar al perfil</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>The message is sent as you wrote it. Adapting derives the best message for the target and the budget, and leaves yours, the master, as it is.</source>
        <translation>El mensaje se envía tal como lo escribió. Al adaptarlo se deriva el mejor mensaje para el perfil y el presupuesto, y el suyo, el maestro, queda intacto.</translation>
    </message>
    <message>
        <source>The master suits the target “%1” as it is.</source>
        <translation>El mensaje maestro sirve tal cual para el perfil «%1».</translation>
    </message>
    <message>
        <source>Looking for a better picture…</source>
        <translation>Buscando una imagen mejor…</translation>
    </message>
</context>
<context>
    <name>ems::ui::ChannelList</name>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Masked</source>
        <translation>Silenciado</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Quitado</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>Melodía</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrumento</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>MIP</source>
        <translation>MIP</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Se oye</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>A channel without a tick is dropped</source>
        <translation>Los canales sin marcar se quitan</translation>
    </message>
    <message>
        <source>The most notes at once on this channel</source>
        <translation>El máximo de notas simultáneas en este canal</translation>
    </message>
    <message>
        <source>The voices that a handset needs for this channel and all above it</source>
        <translation>Las voces que necesita un teléfono para este canal y todos los de encima</translation>
    </message>
    <message>
        <source>Channels by priority</source>
        <translation>Canales por prioridad</translation>
    </message>
    <message>
        <source>%1, …</source>
        <translation>%1, …</translation>
    </message>
    <message numerus="yes">
        <source>%n note(s)</source>
        <translation>
            <numerusform>%n nota</numerusform>
            <numerusform>%n notas</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::CompareActions</name>
    <message>
        <source>The &amp;Kept Message</source>
        <translation>El &amp;mensaje conservado</translation>
    </message>
    <message>
        <source>The PDUs before the &amp;Hand Edits</source>
        <translation>Las &amp;PDU antes de los cambios manuales</translation>
    </message>
    <message>
        <source>Before the hand edits</source>
        <translation>Antes de los cambios manuales</translation>
    </message>
    <message>
        <source>A &amp;File…</source>
        <translation>Un &amp;archivo…</translation>
    </message>
    <message>
        <source>Documents, logs and captures</source>
        <translation>Documentos, registros y capturas</translation>
    </message>
    <message>
        <source>Compare With</source>
        <translation>Comparar con</translation>
    </message>
    <message>
        <source>The PDUs on the &amp;Clipboard</source>
        <translation>&amp;Las PDU del portapapeles</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Portapapeles</translation>
    </message>
    <message>
        <source>Compare the T&amp;wo Selected Messages</source>
        <translation>Comparar los dos me&amp;nsajes seleccionados</translation>
    </message>
    <message>
        <source>Ctrl+F9</source>
        <translation>Ctrl+F9</translation>
    </message>
    <message>
        <source>&amp;Keep for Comparing</source>
        <translation>C&amp;onservar para comparar</translation>
    </message>
    <message>
        <source>Shift+F9</source>
        <translation>Shift+F9</translation>
    </message>
    <message>
        <source>&amp;Compare With</source>
        <translation>&amp;Comparar con</translation>
    </message>
    <message>
        <source>%1, hand-made</source>
        <translation>%1, editado a mano</translation>
    </message>
    <message>
        <source>%1 (kept)</source>
        <translation>%1 (conservado)</translation>
    </message>
    <message>
        <source>Kept. Change the message or open another, and compare with F9.</source>
        <translation>Conservado. Cambie el mensaje o abra otro, y compare con F9.</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, en %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::CompareDialog</name>
    <message>
        <source>&amp;Only differences</source>
        <translation>Solo &amp;diferencias</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Fields of both messages</source>
        <translation>Campos de ambos mensajes</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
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
        <translation>Diferencia &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous Difference</source>
        <translation>Diferencia &amp;anterior</translation>
    </message>
    <message>
        <source>≠: differs     A: only in A     B: only in B</source>
        <translation>≠: distinto     A: solo en A     B: solo en B</translation>
    </message>
    <message>
        <source>Every field is the same.</source>
        <translation>Todos los campos son iguales.</translation>
    </message>
    <message numerus="yes">
        <source>%n difference(s).</source>
        <translation>
            <numerusform>%n diferencia.</numerusform>
            <numerusform>%n diferencias.</numerusform>
        </translation>
    </message>
    <message>
        <source>The parts of %1 arrive as %2.</source>
        <translation>Las partes de %1 llegan en el orden %2.</translation>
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
            <numerusform>%n octeto</numerusform>
            <numerusform>%n octetos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cut(s) moved.</source>
        <translation>
            <numerusform>Se movió %n corte.</numerusform>
            <numerusform>Se movieron %n cortes.</numerusform>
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
        <translation>Copiado</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>This step</source>
        <translation>Este paso</translation>
    </message>
    <message>
        <source>%1 read, %2 written</source>
        <translation>%1 leídos, %2 escritos</translation>
    </message>
</context>
<context>
    <name>ems::ui::ConnectionForm</name>
    <message>
        <source>Connection</source>
        <translation>Conexión</translation>
    </message>
    <message>
        <source>&amp;Modem</source>
        <translation>&amp;Módem</translation>
    </message>
    <message>
        <source>SMPP &amp;Gateway</source>
        <translation>Pasarela &amp;SMPP</translation>
    </message>
    <message>
        <source>Such as /dev/ttyUSB0</source>
        <translation>Por ejemplo, /dev/ttyUSB0</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Dispositivo</translation>
    </message>
    <message>
        <source>&amp;Baud</source>
        <translation>&amp;Baudios</translation>
    </message>
    <message>
        <source>Never saved</source>
        <translation>Nunca se guarda</translation>
    </message>
    <message>
        <source>Number or name</source>
        <translation>Número o nombre</translation>
    </message>
    <message>
        <source>Usually empty</source>
        <translation>Suele ir vacío</translation>
    </message>
    <message>
        <source>&amp;Host</source>
        <translation>&amp;Host</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>&amp;Puerto</translation>
    </message>
    <message>
        <source>System &amp;ID</source>
        <translation>&amp;ID de sistema</translation>
    </message>
    <message>
        <source>Pass&amp;word</source>
        <translation>Co&amp;ntraseña</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Remitente</translation>
    </message>
    <message>
        <source>S&amp;ystem type</source>
        <translation>Tip&amp;o de sistema</translation>
    </message>
    <message>
        <source>The Gateway &amp;Expects</source>
        <translation>La pasare&amp;la espera</translation>
    </message>
    <message>
        <source>&amp;Packed Septets</source>
        <translation>Septetos &amp;empaquetados</translation>
    </message>
    <message>
        <source>Part Numbers in &amp;sar_* Options</source>
        <translation>Números de parte en las opciones &amp;sar_*</translation>
    </message>
    <message>
        <source>The Text in &amp;message_payload</source>
        <translation>El texto en &amp;message_payload</translation>
    </message>
    <message>
        <source>&amp;data_sm in Place of submit_sm</source>
        <translation>&amp;data_sm en lugar de submit_sm</translation>
    </message>
    <message>
        <source>Nothing unusual</source>
        <translation>Nada especial</translation>
    </message>
    <message>
        <source>Choose the modem’s serial port.</source>
        <translation>Elija el puerto serie del módem.</translation>
    </message>
    <message>
        <source>Enter the gateway’s host name or IP address.</source>
        <translation>Escriba el nombre de host o la dirección IP de la pasarela.</translation>
    </message>
    <message>
        <source>Enter only a name or an IP address as the host; the port has its own field.</source>
        <translation>Escriba como host solo un nombre o una dirección IP; el puerto tiene su propio campo.</translation>
    </message>
    <message>
        <source>Enter the system ID of your account.</source>
        <translation>Escriba el ID de sistema de su cuenta.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ContactForm</name>
    <message>
        <source>&amp;Given name</source>
        <translation>&amp;Nombre</translation>
    </message>
    <message>
        <source>Famil&amp;y name</source>
        <translation>&amp;Apellidos</translation>
    </message>
    <message>
        <source>M&amp;iddle name</source>
        <translation>Se&amp;gundo nombre</translation>
    </message>
    <message>
        <source>Prefi&amp;x</source>
        <translation>Prefi&amp;jo</translation>
    </message>
    <message>
        <source>S&amp;hown as</source>
        <translation>&amp;Mostrar como</translation>
    </message>
    <message>
        <source>Org&amp;anisation</source>
        <translation>Organi&amp;zación</translation>
    </message>
    <message>
        <source>&amp;Job title</source>
        <translation>Ca&amp;rgo</translation>
    </message>
    <message>
        <source>&amp;Phone</source>
        <translation>Te&amp;léfono</translation>
    </message>
    <message>
        <source>Mobile</source>
        <translation>Móvil</translation>
    </message>
    <message>
        <source>Home fax</source>
        <translation>Fax de casa</translation>
    </message>
    <message>
        <source>Work fax</source>
        <translation>Fax del trabajo</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>Pager</source>
        <translation>Buscapersonas</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Casa</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Trabajo</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Number %1</source>
        <translation>Número %1</translation>
    </message>
    <message>
        <source>Type of number %1</source>
        <translation>Tipo del número %1</translation>
    </message>
    <message>
        <source>Remove number %1</source>
        <translation>Quitar el número %1</translation>
    </message>
    <message>
        <source>Add a number</source>
        <translation>Añadir un número</translation>
    </message>
    <message>
        <source>&amp;E-mail</source>
        <translation>Corr&amp;eo</translation>
    </message>
    <message>
        <source>E-mail address %1</source>
        <translation>Dirección de correo %1</translation>
    </message>
    <message>
        <source>Type of e-mail address %1</source>
        <translation>Tipo de la dirección de correo %1</translation>
    </message>
    <message>
        <source>Remove e-mail address %1</source>
        <translation>Quitar la dirección de correo %1</translation>
    </message>
    <message>
        <source>Add an e-mail address</source>
        <translation>Añadir una dirección de correo</translation>
    </message>
    <message>
        <source>&amp;Web page</source>
        <translation>Página &amp;web</translation>
    </message>
    <message>
        <source>&amp;Street</source>
        <translation>&amp;Calle</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Ciudad</translation>
    </message>
    <message>
        <source>Postco&amp;de</source>
        <translation>Cód. po&amp;stal</translation>
    </message>
    <message>
        <source>&amp;Region</source>
        <translation>Reg&amp;ión</translation>
    </message>
    <message>
        <source>Co&amp;untry</source>
        <translation>&amp;País</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>N&amp;ota</translation>
    </message>
    <message>
        <source>Birthday</source>
        <translation>Cumpleaños</translation>
    </message>
    <message>
        <source>&amp;Birthday</source>
        <translation>C&amp;umpleaños</translation>
    </message>
</context>
<context>
    <name>ems::ui::CostBar</name>
    <message>
        <source>Shares of the cost</source>
        <translation>Reparto del coste</translation>
    </message>
</context>
<context>
    <name>ems::ui::CostLabel</name>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n octeto</numerusform>
            <numerusform>%n octetos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s)</source>
        <translation>
            <numerusform>%n segmento</numerusform>
            <numerusform>%n segmentos</numerusform>
        </translation>
    </message>
    <message>
        <source>Cannot be sent. %1</source>
        <translation>No se puede enviar. %1</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n página</numerusform>
            <numerusform>%n páginas</numerusform>
        </translation>
    </message>
    <message>
        <source>Working out the cost…</source>
        <translation>Calculando el coste…</translation>
    </message>
</context>
<context>
    <name>ems::ui::CropView</name>
    <message>
        <source>Crop rectangle</source>
        <translation>Rectángulo de recorte</translation>
    </message>
</context>
<context>
    <name>ems::ui::DataDialog</name>
    <message>
        <source>Binary Data</source>
        <translation>Datos binarios</translation>
    </message>
    <message>
        <source>&amp;Load from File…</source>
        <translation>Cargar de un &amp;archivo…</translation>
    </message>
    <message>
        <source>The data is sent in place of text. Set its ports, protocol or command in Options.</source>
        <translation>Los datos se envían en lugar de texto. Ajuste sus puertos, protocolo o comando en Opciones.</translation>
    </message>
    <message>
        <source>&amp;Octets, in hex</source>
        <translation>Octetos, en &amp;hex</translation>
    </message>
    <message>
        <source>Octet %1 has “%2”, which is not a hex digit.</source>
        <translation>El octeto %1 tiene «%2», que no es un dígito hexadecimal.</translation>
    </message>
    <message>
        <source>A message holds at most %1 octets of data.</source>
        <translation>Un mensaje admite como máximo %1 octetos de datos.</translation>
    </message>
    <message>
        <source>The last octet has only one digit.</source>
        <translation>El último octeto solo tiene un dígito.</translation>
    </message>
    <message>
        <source>“%1” has more than the %2 octets that a message holds.</source>
        <translation>«%1» supera los %2 octetos que admite un mensaje.</translation>
    </message>
</context>
<context>
    <name>ems::ui::DateTimeField</name>
    <message>
        <source>%1: given</source>
        <translation>%1: indicar</translation>
    </message>
    <message>
        <source>%1: date</source>
        <translation>%1: fecha</translation>
    </message>
    <message>
        <source>%1: time</source>
        <translation>%1: hora</translation>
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
            <numerusform>y %n campo más</numerusform>
            <numerusform>y %n campos más</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::DrawingEditor</name>
    <message>
        <source>Import Drawing[*]</source>
        <translation>Importar dibujo[*]</translation>
    </message>
    <message>
        <source>Nothing is lost or changed.</source>
        <translation>No se pierde ni cambia nada.</translation>
    </message>
    <message>
        <source>Drawing Editor[*]</source>
        <translation>Editor de dibujos[*]</translation>
    </message>
    <message>
        <source>St&amp;yle</source>
        <translation>E&amp;stilo</translation>
    </message>
    <message>
        <source>&amp;Motion</source>
        <translation>&amp;Animación</translation>
    </message>
    <message>
        <source>&amp;Picture</source>
        <translation>&amp;Imagen</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>&amp;Notas</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Zoom %1 %</source>
        <translation>Zoom %1 %</translation>
    </message>
    <message>
        <source>Cannot be sent: see the notes.</source>
        <translation>No se puede enviar: vea las notas.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Find the most detail that takes this many segments</source>
        <translation>Buscar el máximo detalle que quepa en este número de segmentos</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detalle</translation>
    </message>
    <message>
        <source>The original is kept until you close the editor, so you can always slide back.</source>
        <translation>El original se conserva hasta que cierre el editor, así que siempre puede volver atrás.</translation>
    </message>
    <message>
        <source>&amp;Keep its grid</source>
        <translation>Mantener &amp;cuadrícula</translation>
    </message>
    <message>
        <source>Round edits onto the grid that the drawing came on, and leave the rest as it is</source>
        <translation>Redondear los cambios a la cuadrícula con la que llegó el dibujo y dejar el resto como está</translation>
    </message>
    <message>
        <source>&amp;Smaller</source>
        <translation>&amp;Menor</translation>
    </message>
    <message>
        <source>More detail</source>
        <translation>Más detalle</translation>
    </message>
    <message>
        <source>Change Detail</source>
        <translation>Cambiar detalle</translation>
    </message>
    <message>
        <source>&amp;Layout</source>
        <translation>&amp;Diseño</translation>
    </message>
    <message>
        <source>Drag to move; the handles scale and rotate. A double click or Enter edits what is inside.</source>
        <translation>Arrastre para mover; los tiradores escalan y giran. Un doble clic o Intro edita el contenido.</translation>
    </message>
</context>
<context>
    <name>ems::ui::EditActions</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Paste as P&amp;lain Text</source>
        <translation>Pegar como te&amp;xto plano</translation>
    </message>
    <message>
        <source>Ctrl+Alt+V</source>
        <translation>Ctrl+Alt+V</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
</context>
<context>
    <name>ems::ui::EditorDialog</name>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Ctrl+Z</source>
        <translation>Ctrl+Z</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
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
        <translation>¿Descartar los cambios?</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>Fit to segments</source>
        <translation>Ajustar a segmentos</translation>
    </message>
    <message>
        <source>Segments to fit to</source>
        <translation>Segmentos a los que ajustar</translation>
    </message>
    <message numerus="yes">
        <source> segment(s)</source>
        <translation>
            <numerusform> segmento</numerusform>
            <numerusform> segmentos</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Keep Editing</source>
        <translation>&amp;Seguir editando</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Deshacer %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rehacer %1</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustando…</translation>
    </message>
    <message>
        <source>F&amp;it</source>
        <translation>A&amp;justar</translation>
    </message>
    <message>
        <source>&amp;Budget:</source>
        <translation>&amp;Presupuesto:</translation>
    </message>
</context>
<context>
    <name>ems::ui::EnvelopeDialog</name>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>&amp;Header</source>
        <translation>Ca&amp;becera</translation>
    </message>
    <message>
        <source>Type and addressing</source>
        <translation>Tipo y direccionamiento</translation>
    </message>
    <message>
        <source>&amp;Type</source>
        <translation>&amp;Tipo</translation>
    </message>
    <message>
        <source>SMS-SUBMIT: a message from a handset</source>
        <translation>SMS-SUBMIT: mensaje desde un teléfono</translation>
    </message>
    <message>
        <source>SMS-DELIVER: a message to a handset</source>
        <translation>SMS-DELIVER: mensaje a un teléfono</translation>
    </message>
    <message>
        <source>SMS-STATUS-REPORT: a delivery&apos;s result</source>
        <translation>SMS-STATUS-REPORT: estado de un mensaje</translation>
    </message>
    <message>
        <source>SMS-COMMAND: to the service centre</source>
        <translation>SMS-COMMAND: al centro de servicio</translation>
    </message>
    <message>
        <source>SMS-SUBMIT-REPORT: the centre&apos;s answer</source>
        <translation>SMS-SUBMIT-REPORT: respuesta del centro</translation>
    </message>
    <message>
        <source>SMS-DELIVER-REPORT: a handset&apos;s answer</source>
        <translation>SMS-DELIVER-REPORT: respuesta del teléfono</translation>
    </message>
    <message>
        <source>Cell Broadcast: pages to all in an area</source>
        <translation>Cell Broadcast: páginas para toda una zona</translation>
    </message>
    <message>
        <source>USSD: a string to or from the network</source>
        <translation>USSD: una cadena hacia o desde la red</translation>
    </message>
    <message>
        <source>&amp;Service centre</source>
        <translation>Centro de ser&amp;vicio</translation>
    </message>
    <message>
        <source>The modem&apos;s own</source>
        <translation>El del módem</translation>
    </message>
    <message>
        <source>Protoco&amp;l</source>
        <translation>Protoco&amp;lo</translation>
    </message>
    <message>
        <source>Up to 15 pages of 82 octets. Styles and objects go in a header on each page.</source>
        <translation>Hasta 15 páginas de 82 octetos. Los estilos y objetos van en una cabecera en cada página.</translation>
    </message>
    <message>
        <source>One string of up to 182 characters, or 80 in UCS-2, with no styles or objects.</source>
        <translation>Una cadena de hasta 182 caracteres, u 80 en UCS-2, sin estilos ni objetos.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>For an e-mail gateway, write the text in one of these forms:
%1
%2
%3</source>
        <translation>Para una pasarela de correo, escriba el texto de una de estas formas:
%1
%2
%3</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Asunto</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Su nombre</translation>
    </message>
    <message>
        <source>Status &amp;report</source>
        <translation>Inf&amp;orme de estado</translation>
    </message>
    <message>
        <source>Repl&amp;y through the same service centre</source>
        <translation>&amp;Responder por el mismo centro de servicio</translation>
    </message>
    <message>
        <source>Type of &amp;number</source>
        <translation>Tipo de &amp;número</translation>
    </message>
    <message>
        <source>Numbering &amp;plan</source>
        <translation>&amp;Plan de numeración</translation>
    </message>
    <message>
        <source>Su&amp;baddress</source>
        <translation>S&amp;ubdirección</translation>
    </message>
    <message>
        <source>Such as #56</source>
        <translation>P. ej., #56</translation>
    </message>
    <message>
        <source>Text and objects</source>
        <translation>Texto y objetos</translation>
    </message>
    <message>
        <source>&amp;Alphabet</source>
        <translation>&amp;Alfabeto</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Automatic, with national tables</source>
        <translation>Automático, con tablas nacionales</translation>
    </message>
    <message>
        <source>GSM 7-bit</source>
        <translation>GSM de 7 bits</translation>
    </message>
    <message>
        <source>UCS-2</source>
        <translation>UCS-2</translation>
    </message>
    <message>
        <source>Latin-1 in 8-bit data</source>
        <translation>Latin-1 en datos de 8 bits</translation>
    </message>
    <message>
        <source>Fi&amp;xed coding scheme</source>
        <translation>Es&amp;quema fijo</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>On the handset</source>
        <translation>En el teléfono</translation>
    </message>
    <message>
        <source>The fixed coding scheme overrides these settings.</source>
        <translation>El esquema de codificación fijo determina todo esto.</translation>
    </message>
    <message>
        <source>A command has no coding scheme.</source>
        <translation>Un comando no tiene esquema de codificación.</translation>
    </message>
    <message>
        <source>Write the class in coding group F</source>
        <translation>Escribir la clase en el grupo de codificación F</translation>
    </message>
    <message>
        <source>&amp;Delete after reading</source>
        <translation>&amp;Eliminar tras leer</translation>
    </message>
    <message>
        <source>&amp;Waiting indicator</source>
        <translation>&amp;Indicador de espera</translation>
    </message>
    <message>
        <source>Switch the indicator on</source>
        <translation>Encender el indicador</translation>
    </message>
    <message>
        <source>Store the text</source>
        <translation>Almacenar el texto</translation>
    </message>
    <message>
        <source>To give a count, add a “Message waiting” element under Header.</source>
        <translation>Para indicar una cantidad, añada un elemento «Mensaje en espera» en Cabecera.</translation>
    </message>
    <message>
        <source>Concatenation</source>
        <translation>Concatenación</translation>
    </message>
    <message>
        <source>Re&amp;ference</source>
        <translation>&amp;Referencia</translation>
    </message>
    <message>
        <source>From the content</source>
        <translation>Según el contenido</translation>
    </message>
    <message>
        <source>Always 16 &amp;bits</source>
        <translation>Siempre 16 bi&amp;ts</translation>
    </message>
    <message>
        <source>This type cannot be concatenated.</source>
        <translation>Este tipo no se puede concatenar.</translation>
    </message>
    <message>
        <source>Pages are joined by their serial number and message identifier.</source>
        <translation>Las páginas se unen por su número de serie y su identificador de mensaje.</translation>
    </message>
    <message>
        <source>Application ports</source>
        <translation>Puertos de aplicación</translation>
    </message>
    <message>
        <source>&amp;Ports</source>
        <translation>&amp;Puertos</translation>
    </message>
    <message>
        <source>16-bit numbers</source>
        <translation>Números de 16 bits</translation>
    </message>
    <message>
        <source>8-bit numbers</source>
        <translation>Números de 8 bits</translation>
    </message>
    <message>
        <source>&amp;Destination</source>
        <translation>&amp;Destino</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>&amp;Origen</translation>
    </message>
    <message>
        <source>Send the most used style as a default &amp;format</source>
        <translation>Enviar el estilo más usado &amp;como formato predeterminado</translation>
    </message>
    <message>
        <source>Chain e-mai&amp;l with “+” instead</source>
        <translation>Encadenar el correo con «+» en su lu&amp;gar</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmentos</translation>
    </message>
    <message>
        <source>Largest si&amp;ze</source>
        <translation>Tamaño má&amp;ximo</translation>
    </message>
    <message>
        <source> octets</source>
        <translation> octetos</translation>
    </message>
    <message>
        <source>The most user data in a segment, with its header</source>
        <translation>El máximo de datos de usuario por segmento, con su cabecera</translation>
    </message>
    <message>
        <source>C&amp;ut only between words</source>
        <translation>Cortar solo entre pala&amp;bras</translation>
    </message>
    <message>
        <source>&amp;Envelope and Coding</source>
        <translation>&amp;Sobre y codificación</translation>
    </message>
    <message>
        <source>Compress extended &amp;objects</source>
        <translation>Co&amp;mprimir los objetos extendidos</translation>
    </message>
    <message>
        <source>Message &amp;class</source>
        <translation>Clase de mensa&amp;je</translation>
    </message>
</context>
<context>
    <name>ems::ui::ExerciseBox</name>
    <message>
        <source>Try it</source>
        <translation>Pruébelo</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Ejercicio</translation>
    </message>
    <message>
        <source>Select it in the window, and press Check.</source>
        <translation>Selecciónelo en la ventana y pulse Comprobar.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Su respuesta</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Explain</source>
        <translation>Explicar</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Correcto.</translation>
    </message>
    <message>
        <source>Not yet.</source>
        <translation>Todavía no.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ExportActions</name>
    <message>
        <source>Export &amp;PDUs As</source>
        <translation>Exportar &amp;PDU como</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Copy P&amp;DUs</source>
        <translation>Copiar PD&amp;U</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message numerus="yes">
        <source>Copied %n PDU(s).</source>
        <translation>
            <numerusform>Se copió %n PDU.</numerusform>
            <numerusform>Se copiaron %n PDU.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export as %1</source>
        <translation>Exportar como %1</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>No se exportó nada.</translation>
    </message>
    <message>
        <source>Exported.</source>
        <translation>Exportado.</translation>
    </message>
    <message>
        <source>Copy This &amp;Segment</source>
        <translation>Cop&amp;iar este segmento</translation>
    </message>
    <message>
        <source>Ctrl+Alt+C</source>
        <translation>Ctrl+Alt+C</translation>
    </message>
    <message>
        <source>Copied: %1.</source>
        <translation>Copiado: %1.</translation>
    </message>
    <message>
        <source>Send &amp;Message…</source>
        <translation>Enviar &amp;mensaje…</translation>
    </message>
</context>
<context>
    <name>ems::ui::FieldModel</name>
    <message>
        <source>After decompression</source>
        <translation>Una vez expandido</translation>
    </message>
    <message numerus="yes">
        <source>%n bit(s) from bit %1</source>
        <translation>
            <numerusform>%n bit desde el bit %1</numerusform>
            <numerusform>%n bits desde el bit %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Apartado</translation>
    </message>
    <message>
        <source>Part of “%1”. %2</source>
        <translation>Parte de «%1». %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::FieldsPanel</name>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
    <message>
        <source>Show passwords</source>
        <translation>Mostrar contraseñas</translation>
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
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>The PDUs of “%1” were edited by hand. Save them first?</source>
        <translation>Las PDU de «%1» se editaron a mano. ¿Desea guardarlas antes?</translation>
    </message>
    <message>
        <source>&amp;Save PDUs…</source>
        <translation>&amp;Guardar PDU…</translation>
    </message>
    <message>
        <source>Save the changes to “%1” first?</source>
        <translation>¿Desea guardar antes los cambios de «%1»?</translation>
    </message>
    <message>
        <source>A document holds the message in the editor, and not the hand edits. Those can be saved as a file of PDUs.</source>
        <translation>Un documento contiene el mensaje del editor, no los cambios manuales. Estos se pueden guardar como archivo de PDU.</translation>
    </message>
    <message>
        <source>Save &amp;PDUs…</source>
        <translation>Guardar &amp;PDU…</translation>
    </message>
    <message>
        <source>Save the &amp;Message</source>
        <translation>Guardar el &amp;mensaje</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Save PDUs</source>
        <translation>Guardar PDU</translation>
    </message>
    <message>
        <source>File Changed</source>
        <translation>Archivo modificado</translation>
    </message>
    <message>
        <source>“%1” was changed outside this window since it was opened or saved here. Overwriting it loses those changes.</source>
        <translation>«%1» se modificó fuera de esta ventana después de abrirlo o guardarlo aquí. Si lo sobrescribe, se perderán esos cambios.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>&amp;Sobrescribir</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>New from Examp&amp;le…</source>
        <translation>Nuevo desde e&amp;jemplo…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open &amp;Header and Body…</source>
        <translation>Abrir &amp;cabecera y cuerpo…</translation>
    </message>
    <message>
        <source>Open PDUs from Clip&amp;board</source>
        <translation>&amp;Abrir PDU del portapapeles</translation>
    </message>
    <message>
        <source>Ctrl+Shift+V</source>
        <translation>Ctrl+Shift+V</translation>
    </message>
    <message>
        <source>Read A&amp;s…</source>
        <translation>&amp;Leer como…</translation>
    </message>
    <message>
        <source>Copy of %1</source>
        <translation>Copia de %1</translation>
    </message>
    <message>
        <source>Documents, logs and captures</source>
        <translation>Documentos, registros y capturas</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Header and body</source>
        <translation>Cabecera y cuerpo</translation>
    </message>
    <message>
        <source>Pasted PDUs</source>
        <translation>PDU pegadas</translation>
    </message>
    <message>
        <source>This text holds PDUs. Open them in place of the message?</source>
        <translation>Este texto contiene PDU. ¿Abrirlas en lugar del mensaje?</translation>
    </message>
    <message>
        <source>&amp;Open the PDUs</source>
        <translation>&amp;Abrir las PDU</translation>
    </message>
    <message>
        <source>Insert as &amp;Text</source>
        <translation>Insertar como &amp;texto</translation>
    </message>
    <message>
        <source>&amp;Clear List</source>
        <translation>&amp;Borrar lista</translation>
    </message>
    <message>
        <source>Find &amp;Message in Log</source>
        <translation>Buscar mensa&amp;je en el registro</translation>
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
        <translation>&amp;Buscar…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Buscar si&amp;guiente</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Buscar a&amp;nterior</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>Reempla&amp;zar…</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Distinguir mayúsculas</translation>
    </message>
    <message>
        <source>Find the previous (Shift+Enter)</source>
        <translation>Buscar el anterior (Mayús+Intro)</translation>
    </message>
    <message>
        <source>Find the next (Enter)</source>
        <translation>Buscar el siguiente (Intro)</translation>
    </message>
    <message>
        <source>Close (Escape)</source>
        <translation>Cerrar (Esc)</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Reemplazar todo</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Reemplazar por</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>No encontrado</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message numerus="yes">
        <source>%n replaced</source>
        <translation>
            <numerusform>%n reemplazado</numerusform>
            <numerusform>%n reemplazados</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::FormatActions</name>
    <message>
        <source>&amp;Bold</source>
        <translation>&amp;Negrita</translation>
    </message>
    <message>
        <source>&amp;Italic</source>
        <translation>&amp;Cursiva</translation>
    </message>
    <message>
        <source>&amp;Underline</source>
        <translation>&amp;Subrayado</translation>
    </message>
    <message>
        <source>Stri&amp;kethrough</source>
        <translation>&amp;Tachado</translation>
    </message>
    <message>
        <source>Ctrl+Shift+X</source>
        <translation>Ctrl+Shift+X</translation>
    </message>
    <message>
        <source>&amp;Text Colour</source>
        <translation>Color del te&amp;xto</translation>
    </message>
    <message>
        <source>Back&amp;ground Colour</source>
        <translation>Color de &amp;fondo</translation>
    </message>
    <message>
        <source>&amp;Default Alignment</source>
        <translation>Alineación &amp;predeterminada</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>Alinear a la &amp;izquierda</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>&amp;Centre</source>
        <translation>C&amp;entrar</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>Alinear a la &amp;derecha</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Cl&amp;ear Style</source>
        <translation>&amp;Borrar estilo</translation>
    </message>
    <message>
        <source>Ctrl+\</source>
        <translation>Ctrl+\</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation>Ta&amp;maño</translation>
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
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>&amp;Open a Copy</source>
        <translation>&amp;Abrir una copia</translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s)</source>
        <translation>
            <numerusform>%n segmento</numerusform>
            <numerusform>%n segmentos</numerusform>
        </translation>
    </message>
    <message>
        <source>Categories</source>
        <translation>Categorías</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
</context>
<context>
    <name>ems::ui::GalleryHint</name>
    <message>
        <source>Or start from an example…</source>
        <translation>O empiece con un ejemplo…</translation>
    </message>
</context>
<context>
    <name>ems::ui::GlyphPad</name>
    <message>
        <source>Handwriting[*]</source>
        <translation>Escritura a mano[*]</translation>
    </message>
    <message>
        <source>Erase Strokes</source>
        <translation>Borrar trazos</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar todo</translation>
    </message>
    <message>
        <source>A glyph for each &amp;word</source>
        <translation>Un glifo por &amp;palabra</translation>
    </message>
    <message>
        <source>A glyph for each &amp;letter</source>
        <translation>Un glifo por &amp;letra</translation>
    </message>
    <message>
        <source>Each line of the pad becomes one wide glyph. This takes fewer octets, and keeps your spacing.</source>
        <translation>Cada línea del panel es un glifo ancho: cuesta menos y queda tan junto como usted escriba.</translation>
    </message>
    <message>
        <source>Each box is one square glyph, which can be moved and deleted like a character.</source>
        <translation>Cada casilla es un glifo cuadrado, que se puede mover y eliminar como un carácter.</translation>
    </message>
    <message>
        <source>Write on the heavy line with the mouse, or hold Space and use the arrow keys.</source>
        <translation>Escriba sobre la línea gruesa con el ratón, o mantenga Espacio y use las flechas.</translation>
    </message>
    <message numerus="yes">
        <source>%n glyph(s) · at most %1 · %2</source>
        <translation>
            <numerusform>%n glifo · como máximo %1 · %2</numerusform>
            <numerusform>%n glifos · como máximo %1 · %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::HandsetCard</name>
    <message numerus="yes">
        <source>%1 (%n time(s))</source>
        <translation>
            <numerusform>%1 (%n vez)</numerusform>
            <numerusform>%1 (%n veces)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Y %n más.</numerusform>
            <numerusform>Y %n más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Screen of %1</source>
        <translation>Pantalla de %1</translation>
    </message>
    <message>
        <source>Nothing arrives.</source>
        <translation>No llega nada.</translation>
    </message>
    <message>
        <source>Nothing is lost.</source>
        <translation>No se pierde nada.</translation>
    </message>
</context>
<context>
    <name>ems::ui::HandsetGallery</name>
    <message>
        <source>Preview on Handsets</source>
        <translation>Vista previa en teléfonos</translation>
    </message>
    <message>
        <source>Handsets</source>
        <translation>Teléfonos</translation>
    </message>
    <message>
        <source>Modelled from makers&apos; documents, in one font for all. No real handset has confirmed it.</source>
        <translation>Simulación basada en documentos de los fabricantes, con una misma fuente para todos. Ningún teléfono real la ha confirmado.</translation>
    </message>
    <message>
        <source>Previews</source>
        <translation>Vistas previas</translation>
    </message>
</context>
<context>
    <name>ems::ui::HandsetView</name>
    <message>
        <source>Handset preview</source>
        <translation>Vista previa del teléfono</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>De %1</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>Para %1</translation>
    </message>
    <message>
        <source>Nothing arrives: the message cannot be sent as it is.</source>
        <translation>No llega nada: el mensaje no se puede enviar tal como está.</translation>
    </message>
    <message>
        <source>The handset cannot read this PDU.</source>
        <translation>El teléfono no puede leer esta PDU.</translation>
    </message>
</context>
<context>
    <name>ems::ui::HeaderAndBodyDialog</name>
    <message>
        <source>Open Header and Body</source>
        <translation>Abrir cabecera y cuerpo</translation>
    </message>
    <message>
        <source>In hex, with or without its length octet</source>
        <translation>En hexadecimal, con o sin su octeto de longitud</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Hex; 7-bit text has one septet in each octet</source>
        <translation>Hex; el texto de 7 bits lleva un septeto por octeto</translation>
    </message>
    <message>
        <source>Hex; 7-bit text is packed, and starts with its fill bits</source>
        <translation>Hex; el texto de 7 bits va empaquetado tras sus bits de relleno</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>&amp;Coding scheme</source>
        <translation>&amp;Esquema de codificación</translation>
    </message>
    <message>
        <source>&amp;Header</source>
        <translation>Ca&amp;becera</translation>
    </message>
    <message>
        <source>&amp;Body</source>
        <translation>C&amp;uerpo</translation>
    </message>
    <message>
        <source>The body &amp;is</source>
        <translation>E&amp;l cuerpo es</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>&amp;Para</translation>
    </message>
    <message>
        <source>&amp;PDU</source>
        <translation>P&amp;DU</translation>
    </message>
    <message>
        <source>Hex %1: %2 (0 is 7-bit, 4 is 8-bit, 8 is UCS-2)</source>
        <translation>Hex %1: %2 (0 es 7 bits, 4 es 8 bits, 8 es UCS-2)</translation>
    </message>
</context>
<context>
    <name>ems::ui::HeaderElementForm</name>
    <message>
        <source>Se&amp;nt</source>
        <translation>&amp;Envío</translation>
    </message>
    <message>
        <source>In every segment</source>
        <translation>En cada segmento</translation>
    </message>
    <message>
        <source>Once, at the start</source>
        <translation>Una vez, al principio</translation>
    </message>
    <message>
        <source>Identifier, in hex</source>
        <translation>Identificador, en hex</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>What is waiting</source>
        <translation>Qué hay en espera</translation>
    </message>
    <message>
        <source>Extended kind</source>
        <translation>Tipo extendido</translation>
    </message>
    <message>
        <source>Messages waiting</source>
        <translation>Mensajes en espera</translation>
    </message>
    <message>
        <source>None: clears the indicator</source>
        <translation>Ninguno: apaga el indicador</translation>
    </message>
    <message>
        <source>Subscriber profile</source>
        <translation>Perfil de abonado</translation>
    </message>
    <message>
        <source>Store the message</source>
        <translation>Almacenar el mensaje</translation>
    </message>
    <message>
        <source>Report when completed</source>
        <translation>Informar si se completa</translation>
    </message>
    <message>
        <source>Report a permanent failure</source>
        <translation>Informar si falla definitivamente</translation>
    </message>
    <message>
        <source>Report when given up</source>
        <translation>Informar si se abandona</translation>
    </message>
    <message>
        <source>Report when still trying</source>
        <translation>Informar si se sigue intentando</translation>
    </message>
    <message>
        <source>A failure cancels the later parts&apos; reports</source>
        <translation>Un fallo cancela los informes de las partes siguientes</translation>
    </message>
    <message>
        <source>Quote the header in the report</source>
        <translation>Incluir la cabecera en el informe</translation>
    </message>
    <message>
        <source>These count only when the envelope asks for a status report.</source>
        <translation>Solo tienen efecto si el sobre solicita un informe de estado.</translation>
    </message>
    <message>
        <source>Source of the following elements</source>
        <translation>Origen de lo que sigue</translation>
    </message>
    <message>
        <source>WCMP message</source>
        <translation>Mensaje WCMP</translation>
    </message>
    <message>
        <source>Says that the data starts with a security header. That header is yours to supply.</source>
        <translation>Indica que los datos empiezan con una cabecera de seguridad. Esa cabecera debe aportarla usted.</translation>
    </message>
    <message>
        <source>Length of the header</source>
        <translation>Longitud de la cabecera</translation>
    </message>
    <message>
        <source>First character, from 1</source>
        <translation>Primer carácter, desde 1</translation>
    </message>
    <message>
        <source>Length of the title</source>
        <translation>Longitud del título</translation>
    </message>
    <message>
        <source>Length of the URL</source>
        <translation>Longitud de la URL</translation>
    </message>
    <message>
        <source>Marks a title, a space and a URL that stand in the text. A link in the content needs no element here.</source>
        <translation>Marca un título, un espacio y una URL que están en el texto. Un enlace del contenido no necesita ningún elemento aquí.</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Responder a</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Informa de</translation>
    </message>
    <message>
        <source>New messages</source>
        <translation>Mensajes nuevos</translation>
    </message>
    <message>
        <source>Deleted messages</source>
        <translation>Mensajes eliminados</translation>
    </message>
    <message>
        <source>Number of the mailbox</source>
        <translation>Número del buzón</translation>
    </message>
    <message>
        <source>Unread messages</source>
        <translation>Mensajes sin leer</translation>
    </message>
    <message>
        <source>Mailbox almost full</source>
        <translation>Buzón casi lleno</translation>
    </message>
    <message>
        <source>Mailbox full</source>
        <translation>Buzón lleno</translation>
    </message>
    <message>
        <source>Messages listed</source>
        <translation>Mensajes listados</translation>
    </message>
    <message>
        <source>Show message</source>
        <translation>Mostrar mensaje</translation>
    </message>
    <message>
        <source>Message %1</source>
        <translation>Mensaje %1</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identificador</translation>
    </message>
    <message>
        <source>Caller</source>
        <translation>Llamante</translation>
    </message>
    <message>
        <source>Length in seconds</source>
        <translation>Duración en segundos</translation>
    </message>
    <message>
        <source>Days until deleted</source>
        <translation>Días hasta eliminarse</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Urgente</translation>
    </message>
    <message>
        <source>Extension</source>
        <translation>Extensión</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Octetos</translation>
    </message>
    <message>
        <source>Asks the handset which formats of extended object it supports. A service centre sends it in an SMS-DELIVER that is deleted after reading.</source>
        <translation>Pregunta al teléfono qué formatos de objeto extendido admite. El centro de servicio lo envía en un SMS-DELIVER que se elimina tras leerlo.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automática</translation>
    </message>
    <message>
        <source>Start the text with lines such as “From:” and “Subject:”. The header ends with the first line that is no such field.</source>
        <translation>Empiece el texto con líneas como «From:» y «Subject:». La cabecera termina en la primera línea que no sea un campo así.</translation>
    </message>
</context>
<context>
    <name>ems::ui::HeaderElementList</name>
    <message>
        <source>Other elements</source>
        <translation>Otros elementos</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>S&amp;ubir</translation>
    </message>
    <message>
        <source>Do&amp;wn</source>
        <translation>Ba&amp;jar</translation>
    </message>
    <message>
        <source>Header elements</source>
        <translation>Elementos de cabecera</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Añadir</translation>
    </message>
    <message>
        <source>Any element, as bytes</source>
        <translation>Cualquier elemento, como bytes</translation>
    </message>
    <message>
        <source>Add an element to set its fields here.</source>
        <translation>Añada un elemento para ajustar aquí sus campos.</translation>
    </message>
</context>
<context>
    <name>ems::ui::HelpActions</name>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>A&amp;tajos</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glosario</translation>
    </message>
</context>
<context>
    <name>ems::ui::HelpWindow</name>
    <message>
        <source>Help</source>
        <translation>Ayuda</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Buscar en el manual</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Página anterior</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Página siguiente</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>Resultados de la búsqueda</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Atajos</translation>
    </message>
    <message>
        <source>No page has all these words. The manual is in English.</source>
        <translation>Ninguna página contiene todas estas palabras. El manual está en inglés.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ImportResultView</name>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
</context>
<context>
    <name>ems::ui::ImportSettingsPanel</name>
    <message>
        <source>&amp;Keep proportions</source>
        <translation>&amp;Mantener proporciones</translation>
    </message>
    <message>
        <source>Original size</source>
        <translation>Tamaño original</translation>
    </message>
    <message>
        <source>Small picture, 16×16</source>
        <translation>Imagen pequeña, 16×16</translation>
    </message>
    <message>
        <source>Large picture, 32×32</source>
        <translation>Imagen grande, 32×32</translation>
    </message>
    <message>
        <source>Small animation, 8×8</source>
        <translation>Animación pequeña, 8×8</translation>
    </message>
    <message>
        <source>Large animation, 16×16</source>
        <translation>Animación grande, 16×16</translation>
    </message>
    <message>
        <source>Within %1×%1</source>
        <translation>Hasta %1×%1</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>The small and large sizes are those of basic EMS, which are black and white.</source>
        <translation>Los tamaños pequeño y grande son los de EMS básico, en blanco y negro.</translation>
    </message>
    <message>
        <source>&amp;Size:</source>
        <translation>&amp;Tamaño:</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>A&amp;ncho:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Alto:</translation>
    </message>
    <message>
        <source>Keep proportions</source>
        <translation>Mantener proporciones</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Blanco y negro</translation>
    </message>
    <message>
        <source>4 greys</source>
        <translation>4 grises</translation>
    </message>
    <message>
        <source>64 colours</source>
        <translation>64 colores</translation>
    </message>
    <message>
        <source>&amp;Depth:</source>
        <translation>Pro&amp;fundidad:</translation>
    </message>
    <message>
        <source>Dithering</source>
        <translation>Tramado</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Ordenado</translation>
    </message>
    <message>
        <source>Error diffusion</source>
        <translation>Difusión de error</translation>
    </message>
    <message>
        <source>Ditherin&amp;g:</source>
        <translation>T&amp;ramado:</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>The tone that divides dark from light. Higher is darker; 128 changes nothing.</source>
        <translation>El tono que separa lo oscuro de lo claro. Cuanto más alto, más oscuro; 128 no cambia nada.</translation>
    </message>
    <message>
        <source>&amp;Threshold:</source>
        <translation>&amp;Umbral:</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Fotogramas</translation>
    </message>
    <message>
        <source>How many frames to take, evenly over time. One gives a still picture.</source>
        <translation>Cuántos fotogramas tomar, a intervalos regulares. Con uno se obtiene una imagen fija.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Fra&amp;mes:</source>
        <translation>&amp;Fotogramas:</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Recortar</translation>
    </message>
    <message>
        <source>C&amp;ontrast:</source>
        <translation>&amp;Contraste:</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Contraste</translation>
    </message>
    <message>
        <source>Sh&amp;arpening:</source>
        <translation>Nitide&amp;z:</translation>
    </message>
    <message>
        <source>Sharpening</source>
        <translation>Nitidez</translation>
    </message>
    <message>
        <source>Dith&amp;er strength:</source>
        <translation>Fuerza &amp;del tramado:</translation>
    </message>
    <message>
        <source>Dither strength</source>
        <translation>Fuerza del tramado</translation>
    </message>
    <message>
        <source>Simp&amp;lify:</source>
        <translation>&amp;Simplificar:</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Simplificar</translation>
    </message>
    <message>
        <source>Choose pixels that compress well. More takes fewer segments, and looks less like the source.</source>
        <translation>Elegir píxeles que se compriman bien. Más ocupa menos segmentos y se parece menos al original.</translation>
    </message>
    <message>
        <source>%1 value</source>
        <translation>Valor de %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::InsertActions</name>
    <message>
        <source>Insert from File</source>
        <translation>Insertar desde archivo</translation>
    </message>
    <message>
        <source>&amp;Picture from File…</source>
        <translation>&amp;Imagen desde archivo…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>Pictures and animations</source>
        <translation>Imágenes y animaciones</translation>
    </message>
    <message>
        <source>&amp;Draw a Picture…</source>
        <translation>&amp;Dibujar una imagen…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D</source>
        <translation>Ctrl+Shift+D</translation>
    </message>
    <message>
        <source>Draw an A&amp;nimation…</source>
        <translation>Dibujar una a&amp;nimación…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>Predefined &amp;Animation…</source>
        <translation>&amp;Animación predefinida…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+A</source>
        <translation>Ctrl+Shift+A</translation>
    </message>
    <message>
        <source>&amp;Vector Drawing…</source>
        <translation>Dibujo &amp;vectorial…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+G</source>
        <translation>Ctrl+Shift+G</translation>
    </message>
    <message>
        <source>&amp;Handwriting…</source>
        <translation>Escritura a man&amp;o…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+W</source>
        <translation>Ctrl+Shift+W</translation>
    </message>
    <message>
        <source>Dra&amp;wing from File…</source>
        <translation>Di&amp;bujo desde archivo…</translation>
    </message>
    <message>
        <source>SVG and WVG drawings</source>
        <translation>Dibujos SVG y WVG</translation>
    </message>
    <message>
        <source>Predefined &amp;Sound…</source>
        <translation>&amp;Sonido predefinido…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Write a &amp;Melody…</source>
        <translation>Escribir una &amp;melodía…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation>Ctrl+Shift+M</translation>
    </message>
    <message>
        <source>Melody or MIDI from &amp;File…</source>
        <translation>Melodía o MIDI desde a&amp;rchivo…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F</source>
        <translation>Ctrl+Shift+F</translation>
    </message>
    <message>
        <source>Melodies and MIDI</source>
        <translation>Melodías y MIDI</translation>
    </message>
    <message>
        <source>&amp;Link…</source>
        <translation>En&amp;lace…</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>&amp;Contact…</source>
        <translation>&amp;Contacto…</translation>
    </message>
    <message>
        <source>&amp;Event…</source>
        <translation>&amp;Evento…</translation>
    </message>
    <message>
        <source>&amp;To-Do…</source>
        <translation>&amp;Tarea…</translation>
    </message>
    <message>
        <source>Contact or Calenda&amp;r from File…</source>
        <translation>Contacto o calendario desde arc&amp;hivo…</translation>
    </message>
    <message>
        <source>Contacts and calendars</source>
        <translation>Contactos y calendarios</translation>
    </message>
    <message>
        <source>&amp;Binary Data…</source>
        <translation>Datos binarios (he&amp;x)…</translation>
    </message>
</context>
<context>
    <name>ems::ui::JourneyDialog</name>
    <message>
        <source>Journey</source>
        <translation>Recorrido</translation>
    </message>
    <message>
        <source>Save as P&amp;icture…</source>
        <translation>&amp;Guardar como imagen…</translation>
    </message>
    <message>
        <source>A simulation: nothing is sent.</source>
        <translation>Es una simulación: no se envía nada.</translation>
    </message>
    <message>
        <source>&amp;Receiver</source>
        <translation>&amp;Receptor</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Disponible</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>Ausente</translation>
    </message>
    <message>
        <source>Memory full</source>
        <translation>Memoria llena</translation>
    </message>
    <message>
        <source>&amp;Then</source>
        <translation>&amp;Luego</translation>
    </message>
    <message>
        <source>Alert and retry</source>
        <translation>Alerta y reintento</translation>
    </message>
    <message>
        <source>Validity expires</source>
        <translation>Vence la validez</translation>
    </message>
    <message>
        <source>Sender deletes it</source>
        <translation>El remitente lo elimina</translation>
    </message>
    <message>
        <source>Re&amp;ply</source>
        <translation>Res&amp;puesta</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>By reply path</source>
        <translation>Por ruta de respuesta</translation>
    </message>
    <message>
        <source>To a reply address</source>
        <translation>A dirección de respuesta</translation>
    </message>
    <message>
        <source>&amp;Status report</source>
        <translation>Inf&amp;orme de estado</translation>
    </message>
    <message>
        <source>&amp;Duplicate SUBMIT</source>
        <translation>SUBMIT &amp;duplicado</translation>
    </message>
    <message>
        <source>Data re&amp;quest</source>
        <translation>&amp;Solicitud de datos</translation>
    </message>
    <message>
        <source>PDU</source>
        <translation>PDU</translation>
    </message>
    <message>
        <source>No TPDU</source>
        <translation>Sin TPDU</translation>
    </message>
    <message>
        <source>The message cannot be sent</source>
        <translation>No se puede enviar el mensaje</translation>
    </message>
    <message>
        <source>Sender enquires</source>
        <translation>El remitente consulta</translation>
    </message>
    <message>
        <source>Sender cancels the report</source>
        <translation>El remitente cancela el informe</translation>
    </message>
    <message>
        <source>Sender enables the report</source>
        <translation>El remitente activa el informe</translation>
    </message>
    <message>
        <source>Show the re&amp;lay layer</source>
        <translation>Mostrar la &amp;capa de retransmisión</translation>
    </message>
    <message>
        <source>A simulation of the PDUs as they are: nothing is sent.</source>
        <translation>Una simulación de las PDU tal cual: no se envía nada.</translation>
    </message>
</context>
<context>
    <name>ems::ui::LayoutActions</name>
    <message>
        <source>&amp;Reset This Layout</source>
        <translation>&amp;Restablecer esta disposición</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>Panel &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>&amp;Pantalla completa</translation>
    </message>
    <message>
        <source>&amp;Compose</source>
        <translation>Re&amp;dactar</translation>
    </message>
    <message>
        <source>&amp;Inspect</source>
        <translation>&amp;Inspeccionar</translation>
    </message>
    <message>
        <source>&amp;Teach</source>
        <translation>&amp;Enseñar</translation>
    </message>
    <message>
        <source>&amp;Maximise Pane</source>
        <translation>&amp;Maximizar el panel</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Move Pane Be&amp;side</source>
        <translation>Mover el panel &amp;junto a</translation>
    </message>
    <message>
        <source>Move Pane &amp;Below</source>
        <translation>Mover el panel de&amp;bajo de</translation>
    </message>
    <message>
        <source>Resi&amp;ze Pane</source>
        <translation>&amp;Tamaño del panel</translation>
    </message>
    <message>
        <source>&amp;Wider</source>
        <translation>Más &amp;ancho</translation>
    </message>
    <message>
        <source>&amp;Narrower</source>
        <translation>Más &amp;estrecho</translation>
    </message>
    <message>
        <source>&amp;Taller</source>
        <translation>Más a&amp;lto</translation>
    </message>
    <message>
        <source>&amp;Shorter</source>
        <translation>Más &amp;bajo</translation>
    </message>
</context>
<context>
    <name>ems::ui::LearnActions</name>
    <message>
        <source>Presentation &amp;Mode</source>
        <translation>&amp;Modo presentación</translation>
    </message>
    <message>
        <source>Step &amp;by Step</source>
        <translation>Pas&amp;o a paso</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonActions</name>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lecciones</translation>
    </message>
    <message>
        <source>&amp;Next Step</source>
        <translation>Paso &amp;siguiente</translation>
    </message>
    <message>
        <source>Alt+PgDown</source>
        <translation>Alt+PgDown</translation>
    </message>
    <message>
        <source>&amp;Previous Step</source>
        <translation>Paso &amp;anterior</translation>
    </message>
    <message>
        <source>Alt+PgUp</source>
        <translation>Alt+PgUp</translation>
    </message>
    <message>
        <source>C&amp;heck Answer</source>
        <translation>Comprobar la &amp;respuesta</translation>
    </message>
    <message>
        <source>Alt+Return</source>
        <translation>Alt+Return</translation>
    </message>
    <message>
        <source>&amp;Open Lesson…</source>
        <translation>A&amp;brir lección…</translation>
    </message>
    <message>
        <source>W&amp;rite a Lesson</source>
        <translation>&amp;Escribir una lección</translation>
    </message>
    <message>
        <source>&amp;New Lesson</source>
        <translation>&amp;Nueva lección</translation>
    </message>
    <message>
        <source>&amp;Edit This Lesson</source>
        <translation>&amp;Editar esta lección</translation>
    </message>
    <message>
        <source>&amp;Add Step</source>
        <translation>&amp;Añadir paso</translation>
    </message>
    <message>
        <source>Alt+Ins</source>
        <translation>Alt+Ins</translation>
    </message>
    <message>
        <source>&amp;Save Lesson</source>
        <translation>&amp;Guardar lección</translation>
    </message>
    <message>
        <source>Sa&amp;ve Lesson As…</source>
        <translation>Guardar lección &amp;como…</translation>
    </message>
    <message>
        <source>With &amp;Blanks…</source>
        <translation>Con espacios en &amp;blanco…</translation>
    </message>
    <message>
        <source>With &amp;Answers…</source>
        <translation>Con &amp;respuestas…</translation>
    </message>
    <message>
        <source>&amp;Worksheet as PDF</source>
        <translation>&amp;Hoja de ejercicios en PDF</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
    <message>
        <source>Open Lesson</source>
        <translation>Abrir lección</translation>
    </message>
    <message>
        <source>Save Worksheet</source>
        <translation>Guardar hoja de ejercicios</translation>
    </message>
    <message>
        <source>%1 (answers)</source>
        <translation>%1 (respuestas)</translation>
    </message>
    <message>
        <source>The worksheet is saved.</source>
        <translation>La hoja de ejercicios se ha guardado.</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonAuthoring</name>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Add a step before you save the lesson.</source>
        <translation>Añada un paso antes de guardar la lección.</translation>
    </message>
    <message>
        <source>Save Lesson</source>
        <translation>Guardar lección</translation>
    </message>
    <message>
        <source>Saved the lesson as “%1”.</source>
        <translation>La lección se guardó como «%1».</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>Save the changes to the lesson “%1” first?</source>
        <translation>¿Guardar antes los cambios de la lección «%1»?</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonEditor</name>
    <message>
        <source>Lesson editor</source>
        <translation>Editor de lecciones</translation>
    </message>
    <message>
        <source>Set up a message, a selection and a view in the window. Then press Add Step, and write the step’s text.</source>
        <translation>Prepare un mensaje, una selección y una vista en la ventana. Luego pulse Añadir paso y escriba el texto del paso.</translation>
    </message>
    <message>
        <source>Title of the lesson</source>
        <translation>Título de la lección</translation>
    </message>
    <message>
        <source>Type Title</source>
        <translation>Escribir título</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Add Step</source>
        <translation>Añadir paso</translation>
    </message>
    <message>
        <source>Add the window’s message, selection and view as a new step</source>
        <translation>Añadir el mensaje, la selección y la vista de la ventana como un paso nuevo</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Actualizar</translation>
    </message>
    <message>
        <source>Give this step the window’s message, selection and view</source>
        <translation>Dar a este paso el mensaje, la selección y la vista de la ventana</translation>
    </message>
    <message>
        <source>Move the step up</source>
        <translation>Subir el paso</translation>
    </message>
    <message>
        <source>Move the step down</source>
        <translation>Bajar el paso</translation>
    </message>
    <message>
        <source>Delete the step</source>
        <translation>Eliminar el paso</translation>
    </message>
    <message>
        <source>Parts of the step</source>
        <translation>Partes del paso</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Ejercicio</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Deshacer: %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Rehacer: %1</translation>
    </message>
    <message>
        <source>Update Step</source>
        <translation>Actualizar paso</translation>
    </message>
    <message>
        <source>Delete Step</source>
        <translation>Eliminar paso</translation>
    </message>
    <message>
        <source>Move Step</source>
        <translation>Mover paso</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonPanel</name>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
    <message>
        <source>All lessons</source>
        <translation>Todas las lecciones</translation>
    </message>
    <message>
        <source>Show this step again</source>
        <translation>Volver a mostrar este paso</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Next Lesson</source>
        <translation>Siguiente lección</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Write a Lesson</source>
        <translation>Escribir una lección</translation>
    </message>
    <message>
        <source>Each step puts a real message in the window and selects the bits that it talks about. Page Down and Page Up turn the steps.</source>
        <translation>Cada paso pone un mensaje real en la ventana y selecciona los bits de los que habla. Av Pág y Re Pág cambian de paso.</translation>
    </message>
    <message>
        <source>Edit this lesson</source>
        <translation>Editar esta lección</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Paso %1 de %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::LessonStepPage</name>
    <message>
        <source>Text of the step</source>
        <translation>Texto del paso</translation>
    </message>
    <message>
        <source>Play It</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Show the Journey</source>
        <translation>Mostrar el recorrido</translation>
    </message>
</context>
<context>
    <name>ems::ui::LinkDialog</name>
    <message>
        <source>Link</source>
        <translation>Enlace</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Título</translation>
    </message>
    <message>
        <source>&amp;URL</source>
        <translation>&amp;URL</translation>
    </message>
    <message>
        <source>A handset without links shows both, as plain text.</source>
        <translation>Un teléfono que no admita enlaces muestra ambos como texto sin formato.</translation>
    </message>
    <message>
        <source>Open Link</source>
        <translation>Abrir enlace</translation>
    </message>
    <message>
        <source>Open this address in another program?</source>
        <translation>¿Abrir esta dirección en otro programa?</translation>
    </message>
    <message>
        <source>This is not a web, mail or telephone address, so it is not opened.</source>
        <translation>Esto no es una dirección web, de correo ni de teléfono, así que no se abre.</translation>
    </message>
    <message>
        <source>Co&amp;py Address</source>
        <translation>Co&amp;piar dirección</translation>
    </message>
    <message>
        <source>For a title with styles or pictures, select them before you insert the link.</source>
        <translation>Para un título con estilos o imágenes, selecciónelos antes de insertar el enlace.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ListenDialog</name>
    <message>
        <source>Listen for SMPP</source>
        <translation>Escuchar SMPP</translation>
    </message>
    <message>
        <source>Any that is free</source>
        <translation>Cualquiera libre</translation>
    </message>
    <message>
        <source>Never saved</source>
        <translation>Nunca se guarda</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>&amp;Escuchar</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>&amp;Puerto</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Dirección</translation>
    </message>
    <message>
        <source>Pass&amp;word</source>
        <translation>Co&amp;ntraseña</translation>
    </message>
    <message>
        <source>The program acts as a service centre. Point a gateway at it, and each message is listed, checked and drawn as it arrives. None is passed on.</source>
        <translation>El programa actúa como centro de servicio. Dirija una pasarela hacia él y cada mensaje se lista, se comprueba y se dibuja al llegar. Ninguno se reenvía.</translation>
    </message>
    <message>
        <source>Only programs on this computer can connect, with any system ID and password.</source>
        <translation>Solo pueden conectarse programas de este equipo, con cualquier ID de sistema y contraseña.</translation>
    </message>
    <message>
        <source>A gateway must give this password, with any system ID. SMPP does not encrypt it.</source>
        <translation>Una pasarela debe dar esta contraseña, con cualquier ID de sistema. SMPP no la cifra.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ListenerBar</name>
    <message>
        <source>Show Messages</source>
        <translation>Mostrar mensajes</translation>
    </message>
    <message>
        <source>Save PDUs…</source>
        <translation>Guardar PDU…</translation>
    </message>
    <message>
        <source>Received over SMPP</source>
        <translation>Recibido por SMPP</translation>
    </message>
    <message>
        <source>Save the Received PDUs</source>
        <translation>Guardar las PDU recibidas</translation>
    </message>
    <message>
        <source>received</source>
        <translation>recibidos</translation>
    </message>
    <message numerus="yes">
        <source>Saved %n PDU(s).</source>
        <translation>
            <numerusform>Se guardó %n PDU.</numerusform>
            <numerusform>Se guardaron %n PDU.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped, since the list is full</source>
        <translation>Detenido: la lista está llena</translation>
    </message>
    <message>
        <source>Not listening</source>
        <translation>Sin escuchar</translation>
    </message>
    <message>
        <source>Listening on %1</source>
        <translation>Escuchando en %1</translation>
    </message>
    <message numerus="yes">
        <source>%n peer(s) bound</source>
        <translation>
            <numerusform>%n sesión abierta</numerusform>
            <numerusform>%n sesiones abiertas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n message(s)</source>
        <translation>
            <numerusform>%n mensaje</numerusform>
            <numerusform>%n mensajes</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Lis&amp;ten for SMPP Messages…</source>
        <translation>Reci&amp;bir por SMPP…</translation>
    </message>
</context>
<context>
    <name>ems::ui::MainWindow</name>
    <message>
        <source>Toolbar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>F&amp;ormat</source>
        <translation>&amp;Formato</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Insertar</translation>
    </message>
    <message>
        <source>O&amp;bject</source>
        <translation>&amp;Objeto</translation>
    </message>
    <message>
        <source>Me&amp;ssage</source>
        <translation>&amp;Mensaje</translation>
    </message>
    <message>
        <source>E&amp;xperiment</source>
        <translation>E&amp;xperimentar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>Apre&amp;nder</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;About EMS Composer</source>
        <translation>&amp;Acerca de EMS Composer</translation>
    </message>
    <message>
        <source>&amp;Options…</source>
        <translation>&amp;Opciones…</translation>
    </message>
    <message>
        <source>Ctrl+,</source>
        <translation>Ctrl+,</translation>
    </message>
    <message>
        <source>&amp;Journey…</source>
        <translation>&amp;Recorrido…</translation>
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
        <translation>Acerca de EMS Composer</translation>
    </message>
    <message>
        <source>EMS Composer %1

Writes and explains rich SMS: the Enhanced Messaging Service of 3GPP TS 23.040.

Free software under the MIT licence.</source>
        <translation>EMS Composer %1

Escribe y explica SMS enriquecidos: el servicio de mensajería mejorada (EMS) de 3GPP TS 23.040.

Software libre con licencia MIT.</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>Ven&amp;tana</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Nueva &amp;ventana</translation>
    </message>
    <message>
        <source>Ctrl+Alt+N</source>
        <translation>Ctrl+Alt+N</translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation>Cerrar ven&amp;tana</translation>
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
        <translation>Página del manual</translation>
    </message>
</context>
<context>
    <name>ems::ui::ManualEditBar</name>
    <message>
        <source>&lt;b&gt;Hand-made PDUs.&lt;/b&gt; Handset, copy, export and send use these bytes, until you edit the message above.</source>
        <translation>&lt;b&gt;PDU editadas a mano.&lt;/b&gt; El teléfono, la copia, la exportación y el envío usan estos bytes hasta que edite el mensaje de arriba.</translation>
    </message>
    <message>
        <source>Go Back</source>
        <translation>Volver</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ocultar</translation>
    </message>
    <message>
        <source>Discard all hand edits; this too can be undone</source>
        <translation>Descartar todos los cambios manuales; esto también se puede deshacer</translation>
    </message>
    <message>
        <source>&lt;b&gt;Encoded again&lt;/b&gt;, without the hand edits. Undo brings them back.</source>
        <translation>&lt;b&gt;Codificado de nuevo&lt;/b&gt;, sin los cambios manuales. Deshacer los recupera.</translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyClipboard</name>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyEditor</name>
    <message>
        <source>Melody</source>
        <translation>Melodía</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Problem with the sound</source>
        <translation>Problema con el sonido</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>Piano &amp;Roll</source>
        <translation>&amp;Piano roll</translation>
    </message>
    <message>
        <source>iMelody Te&amp;xt</source>
        <translation>Te&amp;xto iMelody</translation>
    </message>
    <message>
        <source>Size check</source>
        <translation>Comprobación del tamaño</translation>
    </message>
    <message>
        <source>The melody is empty. Add a note before it can be used.</source>
        <translation>La melodía está vacía. Añada una nota para poder usarla.</translation>
    </message>
    <message>
        <source>Fits basic EMS: the text takes %1 of %2 octets.</source>
        <translation>Cabe en EMS básico: el texto ocupa %1 de %2 octetos.</translation>
    </message>
    <message>
        <source>Too long for one basic EMS sound: the text takes %1 octets, %2 more than %3.</source>
        <translation>No cabe en un sonido de EMS básico: el texto ocupa %1 octetos, %2 más de %3.</translation>
    </message>
    <message>
        <source>A–G add notes, R a rest; 0–5 set the length, ↑ ↓ the pitch; Space plays</source>
        <translation>A–G añaden notas (C es Do); R, un silencio; 0–5, duración; ↑ ↓, altura; Espacio reproduce</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) selected</source>
        <translation>
            <numerusform>%n elemento seleccionado</numerusform>
            <numerusform>%n elementos seleccionados</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing after an endless repeat is heard</source>
        <translation>Tras una repetición sin fin no se oye nada más</translation>
    </message>
    <message>
        <source>The text has an error. Correct it before the melody can be used.</source>
        <translation>El texto tiene un error. Corríjalo para poder usar la melodía.</translation>
    </message>
    <message>
        <source>About the paste</source>
        <translation>Acerca de lo pegado</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>&amp;Bar:</source>
        <translation>&amp;Compás:</translation>
    </message>
    <message>
        <source>Beats in a bar</source>
        <translation>Tiempos por compás</translation>
    </message>
    <message>
        <source>Beats in a bar. Bars are only a guide, and are not sent.</source>
        <translation>Tiempos por compás. Los compases son solo una guía y no se envían.</translation>
    </message>
    <message>
        <source>In the pasted text: %1</source>
        <translation>En el texto pegado: %1</translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Y %n más.</numerusform>
            <numerusform>Y %n más.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyTextEdit</name>
    <message>
        <source>iMelody text</source>
        <translation>Texto iMelody</translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyTextPanel</name>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Put the cursor there</source>
        <translation>Llevar el cursor allí</translation>
    </message>
    <message>
        <source>Problems of the text</source>
        <translation>Problemas del texto</translation>
    </message>
    <message>
        <source>Octave reading</source>
        <translation>Lectura de octavas</translation>
    </message>
    <message>
        <source>Players differ on how far an octave prefix such as *5 reaches, and this text can be read both ways. An edited melody is written so that both agree.</source>
        <translation>Los reproductores difieren en hasta dónde llega un prefijo de octava como *5, y este texto se puede leer de ambas formas. Una melodía editada se escribe de modo que ambas coincidan.</translation>
    </message>
    <message>
        <source>&amp;Octave prefix:</source>
        <translation>Prefijo de &amp;octava:</translation>
    </message>
    <message>
        <source>Carries on</source>
        <translation>Se mantiene</translation>
    </message>
    <message>
        <source>For one note</source>
        <translation>Para una nota</translation>
    </message>
    <message>
        <source>%1 (guessed)</source>
        <translation>%1 (deducido)</translation>
    </message>
</context>
<context>
    <name>ems::ui::MelodyTransportBar</name>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Play from the cursor</source>
        <translation>Reproducir desde el cursor</translation>
    </message>
    <message>
        <source>From Cursor</source>
        <translation>Desde el cursor</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Switched on</source>
        <translation>Encendido</translation>
    </message>
    <message>
        <source>● LED</source>
        <translation>● LED</translation>
    </message>
    <message>
        <source>● Vibration</source>
        <translation>● Vibración</translation>
    </message>
    <message>
        <source>● Backlight</source>
        <translation>● Luz de fondo</translation>
    </message>
    <message>
        <source>Endless</source>
        <translation>Sin fin</translation>
    </message>
</context>
<context>
    <name>ems::ui::MergeActions</name>
    <message>
        <source>Man&amp;y Recipients…</source>
        <translation>Muc&amp;hos destinatarios…</translation>
    </message>
    <message>
        <source>Open Spreadsheet</source>
        <translation>Abrir hoja de cálculo</translation>
    </message>
    <message>
        <source>Spreadsheets saved as CSV</source>
        <translation>Hojas de cálculo guardadas como CSV</translation>
    </message>
    <message>
        <source>Export as %1</source>
        <translation>Exportar como %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::MessageDocument</name>
    <message>
        <source>message</source>
        <translation>mensaje</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Guardado.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>No se guardó nada.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
</context>
<context>
    <name>ems::ui::MessageEditor</name>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>Write a message, drop a picture here, or paste PDUs with Ctrl+Shift+V.</source>
        <translation>Escriba un mensaje, suelte aquí una imagen o pegue PDU con Ctrl+Mayús+V.</translation>
    </message>
</context>
<context>
    <name>ems::ui::MessageList</name>
    <message>
        <source>Search the messages</source>
        <translation>Buscar en los mensajes</translation>
    </message>
    <message>
        <source>Search text or address</source>
        <translation>Buscar texto o dirección</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Bad lines</source>
        <translation>Líneas erróneas</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Mensajes</translation>
    </message>
    <message>
        <source>%1 of %2 parts</source>
        <translation>%1 de %2 partes</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>%L1 found</source>
        <translation>Encontrados: %L1</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Ordenar</translation>
    </message>
    <message>
        <source>Descending</source>
        <translation>Descendente</translation>
    </message>
    <message>
        <source>No report is tied to this message</source>
        <translation>Ningún informe corresponde a este mensaje</translation>
    </message>
    <message>
        <source>Go to what this reports on, at %1</source>
        <translation>Ir al mensaje al que se refiere, en %1</translation>
    </message>
    <message>
        <source>Go to its last report, at %1</source>
        <translation>Ir a su último informe, en %1</translation>
    </message>
    <message>
        <source>Connections</source>
        <translation>Conexiones</translation>
    </message>
</context>
<context>
    <name>ems::ui::MessageModel</name>
    <message>
        <source>%1 of %2 parts</source>
        <translation>%1 de %2 partes</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n parte</numerusform>
            <numerusform>%n partes</numerusform>
        </translation>
    </message>
    <message>
        <source>missing: %1</source>
        <translation>falta: %1</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Packet</source>
        <translation>Paquete</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>packet %1</source>
        <translation>paquete %1</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>For %1, part %2</source>
        <translation>Para %1, parte %2</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Para %1</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Entrega</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
</context>
<context>
    <name>ems::ui::MidiPanel</name>
    <message>
        <source>Raise</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Com&amp;pute MIP</source>
        <translation>Calc&amp;ular MIP</translation>
    </message>
    <message>
        <source>Make a &amp;Melody</source>
        <translation>Crear &amp;melodía</translation>
    </message>
    <message>
        <source>MIDI</source>
        <translation>MIDI</translation>
    </message>
    <message>
        <source>A handset short of voices plays the c&amp;hannels from the top down. Drag a channel to move it, untick it to drop it, or drag over the notes to trim.</source>
        <translation>Un teléfono con pocas voces reproduce los &amp;canales de arriba abajo. Arrastre un canal para moverlo, desmárquelo para quitarlo o arrastre sobre las notas para recortar.</translation>
    </message>
    <message>
        <source>Back to &amp;MIDI</source>
        <translation>Volver a &amp;MIDI</translation>
    </message>
    <message>
        <source>Make a melody</source>
        <translation>Crear melodía</translation>
    </message>
    <message>
        <source>Back to MIDI</source>
        <translation>Volver a MIDI</translation>
    </message>
    <message>
        <source>As a melod&amp;y</source>
        <translation>Como melo&amp;día</translation>
    </message>
    <message>
        <source>On a ha&amp;ndset</source>
        <translation>En un &amp;teléfono</translation>
    </message>
    <message>
        <source>The file follows the guidelines of TS 23.040 annex H.</source>
        <translation>El archivo sigue las directrices del anexo H de TS 23.040.</translation>
    </message>
    <message>
        <source>Compute MIP</source>
        <translation>Calcular MIP</translation>
    </message>
    <message>
        <source>Write a MIP message, which tells a handset this order of the channels and the voices that they need</source>
        <translation>Escribir un mensaje MIP para este orden, con las voces que necesitan las notas</translation>
    </message>
    <message>
        <source>Cut the end, and drop channels from the bottom up, until the sound fits</source>
        <translation>Cortar el final y quitar canales de abajo arriba hasta que el sonido quepa</translation>
    </message>
    <message>
        <source>Send the top voice of the selected channel as an iMelody, in place of the MIDI file</source>
        <translation>Enviar la voz superior del canal seleccionado como iMelody, en lugar del archivo MIDI</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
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
        <translation>Prioridad:</translation>
    </message>
    <message>
        <source>&amp;Trim:</source>
        <translation>&amp;Recorte:</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>One voice:</source>
        <translation>Una voz:</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Change Priority</source>
        <translation>Cambiar prioridad</translation>
    </message>
    <message>
        <source>Drop Channel</source>
        <translation>Quitar canal</translation>
    </message>
    <message>
        <source>Keep Channel</source>
        <translation>Conservar canal</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Recortar</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
</context>
<context>
    <name>ems::ui::MidiPlaybackBar</name>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Vibrating</source>
        <translation>Vibrando</translation>
    </message>
    <message>
        <source>Listen as</source>
        <translation>Escuchar como</translation>
    </message>
    <message>
        <source>Any number of voices</source>
        <translation>Sin límite de voces</translation>
    </message>
    <message numerus="yes">
        <source>Handset with %n voice(s)</source>
        <translation>
            <numerusform>Teléfono con %n voz</numerusform>
            <numerusform>Teléfono con %n voces</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Listen as:</source>
        <translation>&amp;Escuchar como:</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
</context>
<context>
    <name>ems::ui::NokiaDialog</name>
    <message>
        <source>Nokia Message</source>
        <translation>Mensaje Nokia</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Tipo</translation>
    </message>
    <message>
        <source>&amp;Country code (MCC)</source>
        <translation>Código de &amp;país (MCC)</translation>
    </message>
    <message>
        <source>Three digits, such as 244</source>
        <translation>Tres dígitos, como 244</translation>
    </message>
    <message>
        <source>&amp;Network code (MNC)</source>
        <translation>Código de &amp;red (MNC)</translation>
    </message>
    <message>
        <source>Two or three digits, such as 05</source>
        <translation>Dos o tres dígitos, como 05</translation>
    </message>
    <message>
        <source>&amp;Full header, which makes a 72×14 logo two segments</source>
        <translation>Ca&amp;becera completa: un logotipo de 72×14 ocupa dos segmentos</translation>
    </message>
    <message>
        <source>Na&amp;me</source>
        <translation>&amp;Nombre</translation>
    </message>
    <message>
        <source>The tone is &amp;played, and not kept</source>
        <translation>&amp;El tono se reproduce y no se guarda</translation>
    </message>
    <message>
        <source>Use pa&amp;tterns even where the tone fits one segment</source>
        <translation>U&amp;sar patrones aunque el tono quepa en un segmento</translation>
    </message>
    <message>
        <source>&amp;Unicode text even where Latin-1 would do</source>
        <translation>Texto &amp;Unicode aunque baste con Latin-1</translation>
    </message>
    <message>
        <source>Send a &amp;grey picture as two planes</source>
        <translation>Enviar una imagen en &amp;grises como dos planos</translation>
    </message>
    <message>
        <source>&amp;Addressing</source>
        <translation>&amp;Direccionamiento</translation>
    </message>
    <message>
        <source>Ports in the header</source>
        <translation>Puertos en la cabecera</translation>
    </message>
    <message>
        <source>Text header (//SCK)</source>
        <translation>Cabecera de texto (//SCK)</translation>
    </message>
    <message>
        <source>Keyword, for settings and notifications</source>
        <translation>Palabra clave, para ajustes y notificaciones</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Show the password (Ctrl+R)</source>
        <translation>Mostrar la contraseña (Ctrl+R)</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Send it empty, to clear the setting on the handset (Ctrl+L)</source>
        <translation>Enviarlo vacío, para borrar el ajuste en el teléfono (Ctrl+L)</translation>
    </message>
    <message>
        <source>Sent empty: clears the setting</source>
        <translation>Se envía vacío: borra el ajuste</translation>
    </message>
    <message>
        <source>Work it out from</source>
        <translation>Calcularlo a partir de</translation>
    </message>
    <message>
        <source>user@host:port</source>
        <translation>usuario@host:puerto</translation>
    </message>
</context>
<context>
    <name>ems::ui::NokiaForm</name>
    <message>
        <source>Other fields</source>
        <translation>Otros campos</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Add Another</source>
        <translation>Añadir otra entrada</translation>
    </message>
    <message>
        <source>%1: a further entry needs “%2”, which is what starts it.</source>
        <translation>%1: una entrada más necesita «%2», que es lo que la inicia.</translation>
    </message>
</context>
<context>
    <name>ems::ui::NoteInput</name>
    <message>
        <source>Insert</source>
        <translation>Insertar</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transportar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Repetir</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
</context>
<context>
    <name>ems::ui::NoteTools</name>
    <message>
        <source>Length:</source>
        <translation>Duración:</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Whole note</source>
        <translation>Redonda</translation>
    </message>
    <message>
        <source>Half note</source>
        <translation>Blanca</translation>
    </message>
    <message>
        <source>Quarter note</source>
        <translation>Negra</translation>
    </message>
    <message>
        <source>Eighth note</source>
        <translation>Corchea</translation>
    </message>
    <message>
        <source>Sixteenth note</source>
        <translation>Semicorchea</translation>
    </message>
    <message>
        <source>Thirty-second note</source>
        <translation>Fusa</translation>
    </message>
    <message>
        <source>Dot</source>
        <translation>Puntillo</translation>
    </message>
    <message>
        <source>Dotted: half as long again</source>
        <translation>Con puntillo: dura la mitad más</translation>
    </message>
    <message>
        <source>Double Dot</source>
        <translation>Doble puntillo</translation>
    </message>
    <message>
        <source>Double dotted: 7/4 as long</source>
        <translation>Con doble puntillo: 7/4 de la duración</translation>
    </message>
    <message>
        <source>Triplet</source>
        <translation>Tresillo</translation>
    </message>
    <message>
        <source>Triplet: 2/3 as long</source>
        <translation>Tresillo: 2/3 de la duración</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Silencio</translation>
    </message>
    <message>
        <source>Insert a rest</source>
        <translation>Insertar un silencio</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Interruptor</translation>
    </message>
    <message>
        <source>Volume Change</source>
        <translation>Cambio de volumen</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transportar</translation>
    </message>
    <message>
        <source>Up a Semitone</source>
        <translation>Subir un semitono</translation>
    </message>
    <message>
        <source>Down a Semitone</source>
        <translation>Bajar un semitono</translation>
    </message>
    <message>
        <source>Up an Octave</source>
        <translation>Subir una octava</translation>
    </message>
    <message>
        <source>Down an Octave</source>
        <translation>Bajar una octava</translation>
    </message>
    <message>
        <source>Whole Tune Up a Semitone</source>
        <translation>Subir todo un semitono</translation>
    </message>
    <message>
        <source>Whole Tune Down a Semitone</source>
        <translation>Bajar todo un semitono</translation>
    </message>
    <message>
        <source>Whole Tune Up an Octave</source>
        <translation>Subir todo una octava</translation>
    </message>
    <message>
        <source>Whole Tune Down an Octave</source>
        <translation>Bajar todo una octava</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Move Earlier</source>
        <translation>Mover antes</translation>
    </message>
    <message>
        <source>Move Later</source>
        <translation>Mover después</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Paste notes, iMelody or RTTTL</source>
        <translation>Pegar notas, iMelody o RTTTL</translation>
    </message>
</context>
<context>
    <name>ems::ui::NoticeBar</name>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Y %n más.</numerusform>
            <numerusform>Y %n más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>ems::ui::ObjectActions</name>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Editar…</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportar…</translation>
    </message>
    <message>
        <source>Open &amp;Link…</source>
        <translation>Abrir en&amp;lace…</translation>
    </message>
    <message>
        <source>Move &amp;Back</source>
        <translation>Mover &amp;atrás</translation>
    </message>
    <message>
        <source>Move &amp;On</source>
        <translation>Mover a&amp;delante</translation>
    </message>
    <message>
        <source>&amp;Prompt the Receiver</source>
        <translation>A&amp;visar al receptor</translation>
    </message>
    <message>
        <source>May Be &amp;Forwarded</source>
        <translation>Permitir ree&amp;nvío</translation>
    </message>
    <message>
        <source>&amp;Coding</source>
        <translation>Codi&amp;ficación</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automática</translation>
    </message>
    <message>
        <source>&amp;Basic EMS</source>
        <translation>EMS &amp;básico</translation>
    </message>
    <message>
        <source>&amp;Extended Object</source>
        <translation>Objeto &amp;extendido</translation>
    </message>
    <message>
        <source>Export Object</source>
        <translation>Exportar objeto</translation>
    </message>
</context>
<context>
    <name>ems::ui::ObjectDialog</name>
    <message>
        <source>The rest of the message</source>
        <translation>El resto del mensaje</translation>
    </message>
</context>
<context>
    <name>ems::ui::OriginalActions</name>
    <message>
        <source>C&amp;rop, Resize or Reduce…</source>
        <translation>&amp;Recortar, redimensionar o reducir…</translation>
    </message>
    <message>
        <source>Or&amp;iginal</source>
        <translation>Ori&amp;ginal</translation>
    </message>
    <message>
        <source>&amp;Import Again…</source>
        <translation>&amp;Importar de nuevo…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Remove &amp;All from the Document</source>
        <translation>Quitar &amp;todos del documento</translation>
    </message>
    <message numerus="yes">
        <source>Removed %n original(s).</source>
        <translation>
            <numerusform>Se quitó %n original.</numerusform>
            <numerusform>Se quitaron %n originales.</numerusform>
        </translation>
    </message>
    <message>
        <source>The document has no originals.</source>
        <translation>El documento no tiene originales.</translation>
    </message>
</context>
<context>
    <name>ems::ui::OverviewPanel</name>
    <message>
        <source>&amp;Go to</source>
        <translation>I&amp;r a</translation>
    </message>
    <message>
        <source>%1 of %2 octets. %3</source>
        <translation>%1 de %2 octetos. %3</translation>
    </message>
</context>
<context>
    <name>ems::ui::OverviewView</name>
    <message>
        <source>All segments</source>
        <translation>Todos los segmentos</translation>
    </message>
    <message>
        <source>There are no segments until this is fixed. F8 shows the problems and their fixes.</source>
        <translation>No hay segmentos hasta que se corrija esto. F8 muestra los problemas y sus soluciones.</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Falta</translation>
    </message>
</context>
<context>
    <name>ems::ui::PackingChart</name>
    <message>
        <source>End of the header</source>
        <translation>Fin de la cabecera</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Relleno</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>Sobrante</translation>
    </message>
    <message>
        <source>Septets</source>
        <translation>Septetos</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Caracteres</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Octetos</translation>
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
        <translation>Maximizar este panel</translation>
    </message>
    <message>
        <source>Hide this pane</source>
        <translation>Ocultar este panel</translation>
    </message>
    <message>
        <source>Show the other panes again</source>
        <translation>Volver a mostrar los demás paneles</translation>
    </message>
</context>
<context>
    <name>ems::ui::PaneArea</name>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>Handset</source>
        <translation>Teléfono</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmentos</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Octetos</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspector</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
</context>
<context>
    <name>ems::ui::PduEditActions</name>
    <message>
        <source>&amp;Type over Octets</source>
        <translation>&amp;Sobrescribir octetos</translation>
    </message>
    <message>
        <source>Type two hex digits for each octet.</source>
        <translation>Escriba dos dígitos hexadecimales por octeto.</translation>
    </message>
    <message>
        <source>Edit Field &amp;Value</source>
        <translation>Editar &amp;valor del campo</translation>
    </message>
    <message>
        <source>Ctrl+Shift+H</source>
        <translation>Ctrl+Shift+H</translation>
    </message>
    <message>
        <source>Select a field whose value can be typed.</source>
        <translation>Seleccione un campo cuyo valor se pueda escribir.</translation>
    </message>
    <message>
        <source>&amp;Insert Octet Before</source>
        <translation>&amp;Insertar octeto antes</translation>
    </message>
    <message>
        <source>Insert Octet &amp;After</source>
        <translation>Insertar octeto des&amp;pués</translation>
    </message>
    <message>
        <source>De&amp;lete Octets</source>
        <translation>&amp;Eliminar octetos</translation>
    </message>
    <message>
        <source>&amp;Drop Segment</source>
        <translation>&amp;Quitar segmento</translation>
    </message>
    <message>
        <source>Ctrl+Del</source>
        <translation>Ctrl+Del</translation>
    </message>
    <message>
        <source>The only PDU cannot be dropped.</source>
        <translation>No se puede quitar la única PDU.</translation>
    </message>
    <message>
        <source>D&amp;uplicate Segment</source>
        <translation>&amp;Duplicar segmento</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Arrive &amp;Earlier</source>
        <translation>Llegar &amp;antes</translation>
    </message>
    <message>
        <source>Ctrl+Left</source>
        <translation>Ctrl+Left</translation>
    </message>
    <message>
        <source>This PDU arrives first.</source>
        <translation>Esta PDU es la primera en llegar.</translation>
    </message>
    <message>
        <source>Arrive Late&amp;r</source>
        <translation>Llegar más &amp;tarde</translation>
    </message>
    <message>
        <source>Ctrl+Right</source>
        <translation>Ctrl+Right</translation>
    </message>
    <message>
        <source>This PDU arrives last.</source>
        <translation>Esta PDU es la última en llegar.</translation>
    </message>
    <message>
        <source>&amp;Go Back: Discard Hand Edits</source>
        <translation>Volve&amp;r: descartar cambios manuales</translation>
    </message>
    <message>
        <source>Take What the &amp;Handset Shows into the Editor</source>
        <translation>Llevar al editor lo que &amp;muestra el teléfono</translation>
    </message>
    <message>
        <source>The editor holds that message already.</source>
        <translation>El editor ya contiene ese mensaje.</translation>
    </message>
    <message>
        <source>Select an octet first.</source>
        <translation>Seleccione primero un octeto.</translation>
    </message>
    <message>
        <source>A PDU needs at least one octet; drop the segment instead.</source>
        <translation>Una PDU necesita al menos un octeto; quite el segmento en su lugar.</translation>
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
        <translation>Primera re&amp;ferencia</translation>
    </message>
    <message>
        <source>Re&amp;ject duplicates</source>
        <translation>Rec&amp;hazar duplicados</translation>
    </message>
    <message>
        <source>T&amp;ime stamp</source>
        <translation>&amp;Marca de tiempo</translation>
    </message>
    <message>
        <source>St&amp;atus</source>
        <translation>&amp;Estado</translation>
    </message>
    <message>
        <source>&amp;Message reference</source>
        <translation>Re&amp;ferencia de mensaje</translation>
    </message>
    <message>
        <source>&amp;Discharge time</source>
        <translation>&amp;Hora de resolución</translation>
    </message>
    <message>
        <source>Answers a command</source>
        <translation>Responde a un comando</translation>
    </message>
    <message>
        <source>Always send the parameter indicator</source>
        <translation>Enviar siempre el indicador de parámetros</translation>
    </message>
    <message>
        <source>Comm&amp;and</source>
        <translation>Coman&amp;do</translation>
    </message>
    <message>
        <source>Acts on &amp;message</source>
        <translation>&amp;Mensaje afectado</translation>
    </message>
    <message>
        <source>&amp;Its own reference</source>
        <translation>Re&amp;ferencia propia</translation>
    </message>
    <message>
        <source>The content is sent as the command&apos;s data, in octets.</source>
        <translation>El contenido se envía como datos del comando, en octetos.</translation>
    </message>
    <message>
        <source>&amp;Message identifier</source>
        <translation>I&amp;dentificador de mensaje</translation>
    </message>
    <message>
        <source>The channel: handsets show those that they are set to.</source>
        <translation>El canal: los teléfonos muestran los que tienen activados.</translation>
    </message>
    <message>
        <source>These three make the serial number %1.</source>
        <translation>Estos tres forman el número de serie %1.</translation>
    </message>
    <message>
        <source>Sc&amp;ope</source>
        <translation>&amp;Alcance</translation>
    </message>
    <message>
        <source>Message co&amp;de</source>
        <translation>Códi&amp;go de mensaje</translation>
    </message>
    <message>
        <source>&amp;Update number</source>
        <translation>Número de actuali&amp;zación</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Another, by its code</source>
        <translation>Otro, por su código</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>Idio&amp;ma</translation>
    </message>
    <message>
        <source>A language code has two letters.</source>
        <translation>Un código de idioma tiene dos letras.</translation>
    </message>
    <message>
        <source>&amp;ISO 639 code</source>
        <translation>Código IS&amp;O 639</translation>
    </message>
    <message>
        <source>Such as uk</source>
        <translation>P. ej., uk</translation>
    </message>
    <message>
        <source>&amp;Validity</source>
        <translation>Vali&amp;dez</translation>
    </message>
    <message>
        <source>Specific to the service centre</source>
        <translation>La del centro de servicio</translation>
    </message>
    <message>
        <source>For a period</source>
        <translation>Durante un periodo</translation>
    </message>
    <message>
        <source>Until a time</source>
        <translation>Hasta una fecha</translation>
    </message>
    <message>
        <source>Enhanced format</source>
        <translation>Formato mejorado</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Counted in</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>No period</source>
        <translation>Sin periodo</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutos</translation>
    </message>
    <message>
        <source>Seconds, up to 255</source>
        <translation>Segundos, hasta 255</translation>
    </message>
    <message>
        <source>Seconds, sent as a clock time</source>
        <translation>Segundos, enviados como hora</translation>
    </message>
    <message>
        <source>One attempt only</source>
        <translation>Un solo intento</translation>
    </message>
    <message>
        <source>More messages are &amp;waiting</source>
        <translation>Hay más mensajes en esper&amp;a</translation>
    </message>
    <message>
        <source>Forwarded, not to be forwarded a&amp;gain</source>
        <translation>Reenviad&amp;o, no reenviar de nuevo</translation>
    </message>
    <message>
        <source>&amp;Answer</source>
        <translation>Respuest&amp;a</translation>
    </message>
    <message>
        <source>Accepted (RP-ACK)</source>
        <translation>Aceptado (RP-ACK)</translation>
    </message>
    <message>
        <source>Refused (RP-ERROR)</source>
        <translation>Rechazado (RP-ERROR)</translation>
    </message>
    <message>
        <source>&amp;Failure cause</source>
        <translation>Causa del &amp;fallo</translation>
    </message>
    <message>
        <source>Send the protocol identifier even if it is 0</source>
        <translation>Enviar el identificador de protocolo aunque sea 0</translation>
    </message>
    <message>
        <source>Send the coding scheme even if it is 0</source>
        <translation>Enviar el esquema de codificación aunque sea 0</translation>
    </message>
    <message>
        <source>Send the user data length even if it is 0</source>
        <translation>Enviar la longitud de datos de usuario aunque sea 0</translation>
    </message>
    <message>
        <source>Reserved bits</source>
        <translation>Bits reservados</translation>
    </message>
    <message>
        <source>Extension octets</source>
        <translation>Octetos de extensión</translation>
    </message>
    <message>
        <source>Additional octets</source>
        <translation>Octetos adicionales</translation>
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
        <translation>La pianola se actualizará cuando el texto no tenga errores.</translation>
    </message>
    <message>
        <source>Rests</source>
        <translation>Silencios</translation>
    </message>
    <message>
        <source>Click here to add a note, type the letters A to G, or paste an RTTTL ringtone.</source>
        <translation>Haga clic aquí para añadir una nota, escriba las letras A a G (La a Sol) o pegue un tono RTTTL.</translation>
    </message>
</context>
<context>
    <name>ems::ui::PictureChart</name>
    <message>
        <source>Frame %1 of %2</source>
        <translation>Fotograma %1 de %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::PictureImportDialog</name>
    <message>
        <source>Import Animation</source>
        <translation>Importar animación</translation>
    </message>
    <message>
        <source>Import Picture</source>
        <translation>Importar imagen</translation>
    </message>
    <message>
        <source>Drag to crop. Arrow keys move the crop, with Shift they resize it, with Ctrl by single pixels. Home takes the whole picture.</source>
        <translation>Arrastre para recortar. Las flechas mueven el recorte; con Mayús lo redimensionan; con Ctrl, píxel a píxel. Inicio toma toda la imagen.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Sou&amp;rce</source>
        <translation>&amp;Original</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Whole &amp;Picture</source>
        <translation>Toda la &amp;imagen</translation>
    </message>
    <message>
        <source>Whole picture</source>
        <translation>Toda la imagen</translation>
    </message>
    <message>
        <source>Remove the crop</source>
        <translation>Quitar el recorte</translation>
    </message>
    <message>
        <source>Find the size, depth and dithering that look best in this many segments</source>
        <translation>Buscar el tamaño, la profundidad y el tramado que mejor se vean en este número de segmentos</translation>
    </message>
    <message>
        <source>Conversion</source>
        <translation>Conversión</translation>
    </message>
    <message>
        <source>Converting…</source>
        <translation>Convirtiendo…</translation>
    </message>
    <message>
        <source>%1×%2</source>
        <translation>%1×%2</translation>
    </message>
    <message>
        <source>Drag over the picture to crop it.</source>
        <translation>Arrastre sobre la imagen para recortarla.</translation>
    </message>
    <message>
        <source>Cropped to %1×%2 at %3, %4</source>
        <translation>Recortada a %1×%2 en %3, %4</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n frame(s)</source>
        <translation>
            <numerusform>%1, %n fotograma</numerusform>
            <numerusform>%1, %n fotogramas</numerusform>
        </translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>As a pict&amp;ure</source>
        <translation>Como ima&amp;gen</translation>
    </message>
    <message>
        <source>As a drawi&amp;ng</source>
        <translation>Como di&amp;bujo</translation>
    </message>
    <message>
        <source>Traced into outlines of a few colours, at the same cost</source>
        <translation>Vectorizada en contornos de pocos colores, al mismo coste</translation>
    </message>
    <message>
        <source>Traced drawing</source>
        <translation>Dibujo vectorizado</translation>
    </message>
    <message>
        <source>Show at the handset’s si&amp;ze</source>
        <translation>&amp;Ver al tamaño del teléfono</translation>
    </message>
    <message>
        <source>Fit for e&amp;very receiver</source>
        <translation>Ajustar para cual&amp;quier receptor</translation>
    </message>
    <message>
        <source>Keep within the 8 uncompressed segments that every receiver of extended EMS must take</source>
        <translation>No pasar de los 8 segmentos sin comprimir que todo receptor de EMS extendido debe aceptar</translation>
    </message>
    <message>
        <source>Let &amp;Fit Choose</source>
        <translation>Dejar &amp;elegir</translation>
    </message>
    <message>
        <source>Tracing…</source>
        <translation>Vectorizando…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Dithering</source>
        <translation>Tramado</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Fotogramas</translation>
    </message>
    <message>
        <source>Fit keeps: %1</source>
        <translation>El ajuste conserva: %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::PixelEditor</name>
    <message>
        <source>Pixel Editor[*]</source>
        <translation>Editor de píxeles[*]</translation>
    </message>
    <message>
        <source>&amp;All frames</source>
        <translation>&amp;Todos los fotogramas</translation>
    </message>
    <message>
        <source>%1×%2</source>
        <translation>%1×%2</translation>
    </message>
    <message>
        <source>Brush size ([ and ])</source>
        <translation>Tamaño del pincel ([ y ])</translation>
    </message>
    <message>
        <source>%1 px</source>
        <translation>%1 px</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Simetría</translation>
    </message>
    <message>
        <source>&amp;Brush</source>
        <translation>&amp;Pincel</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>How long each frame shows. Basic EMS has only the handset&apos;s pace.</source>
        <translation>Cuánto dura cada fotograma. En EMS básico solo existe el ritmo del teléfono.</translation>
    </message>
    <message>
        <source>&amp;Depth</source>
        <translation>Pr&amp;ofundidad</translation>
    </message>
    <message>
        <source>De&amp;lay</source>
        <translation>Retar&amp;do</translation>
    </message>
    <message>
        <source>&amp;Repeat</source>
        <translation>&amp;Repetir</translation>
    </message>
    <message>
        <source>Draw with the mouse, or with the arrow keys and Space.</source>
        <translation>Dibuje con el ratón, o con las flechas y Espacio.</translation>
    </message>
    <message>
        <source>Change Delay</source>
        <translation>Cambiar retardo</translation>
    </message>
    <message>
        <source>Change Repeat</source>
        <translation>Cambiar repetición</translation>
    </message>
    <message>
        <source>The text is not in the picture yet. A click in the picture places it.</source>
        <translation>El texto aún no está en la imagen. Un clic en la imagen lo coloca.</translation>
    </message>
    <message>
        <source>&amp;Leave It Out</source>
        <translation>&amp;Omitirlo</translation>
    </message>
</context>
<context>
    <name>ems::ui::PredefinedPicker</name>
    <message>
        <source>Predefined Sound</source>
        <translation>Sonido predefinido</translation>
    </message>
    <message>
        <source>Predefined Animation</source>
        <translation>Animación predefinida</translation>
    </message>
    <message>
        <source>Only its number is sent; each handset has its own rendering.</source>
        <translation>Solo se envía su número; cada teléfono tiene su propia versión.</translation>
    </message>
    <message>
        <source>Choose a sound to hear it.</source>
        <translation>Elija un sonido para oírlo.</translation>
    </message>
</context>
<context>
    <name>ems::ui::PreviewPanel</name>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Reproducir</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ale&amp;jar</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message numerus="yes">
        <source>And %n more, under Problems.</source>
        <translation>
            <numerusform>Y %n más, en Problemas.</numerusform>
            <numerusform>Y %n más, en Problemas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Left Soft Key</source>
        <translation>Tecla iz&amp;quierda</translation>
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
        <translation>Ajustar el &amp;zoom</translation>
    </message>
    <message>
        <source>Right Soft &amp;Key</source>
        <translation>Tecla derec&amp;ha</translation>
    </message>
</context>
<context>
    <name>ems::ui::ProblemController</name>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>No hay problemas.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
</context>
<context>
    <name>ems::ui::ProblemList</name>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Y %n más.</numerusform>
            <numerusform>Y %n más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
</context>
<context>
    <name>ems::ui::ReadAsDialog</name>
    <message>
        <source>Read the &amp;whole file again in this way</source>
        <translation>Volver a leer así &amp;todo el archivo</translation>
    </message>
    <message>
        <source>Read As</source>
        <translation>Leer como</translation>
    </message>
    <message>
        <source>The octets do not say whether they start with the service centre’s address, nor which way they travel. &amp;Read the PDUs of this message as:</source>
        <translation>Los octetos no indican si empiezan con la dirección del centro de servicio ni en qué sentido viajan. &amp;Leer las PDU de este mensaje como:</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lectura</translation>
    </message>
    <message>
        <source>Result for the selected PDU</source>
        <translation>Resultado en la PDU seleccionada</translation>
    </message>
    <message>
        <source>Whatever fits each PDU best</source>
        <translation>Lo que mejor encaje con cada PDU</translation>
    </message>
    <message>
        <source>Is valid</source>
        <translation>Sin defectos</translation>
    </message>
    <message>
        <source>&amp;Form:</source>
        <translation>&amp;Forma:</translation>
    </message>
    <message>
        <source>Wra&amp;pper:</source>
        <translation>En&amp;voltura:</translation>
    </message>
    <message>
        <source>Whatever is recognised</source>
        <translation>Lo que se reconozca</translation>
    </message>
    <message>
        <source>If “%1” was misread, say how it holds its PDUs, and it is read again.</source>
        <translation>Si «%1» se leyó mal, indique cómo contiene sus PDU y se leerá de nuevo.</translation>
    </message>
</context>
<context>
    <name>ems::ui::ReadProgressBar</name>
    <message>
        <source>Reading</source>
        <translation>Leyendo</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Leyendo %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::RecipientsDialog</name>
    <message>
        <source>&amp;Open Spreadsheet…</source>
        <translation>&amp;Abrir hoja de cálculo…</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>&amp;Recargar</translation>
    </message>
    <message>
        <source>Read the file again, after correcting it</source>
        <translation>Volver a leer el archivo, tras corregirlo</translation>
    </message>
    <message>
        <source>&amp;Export As</source>
        <translation>E&amp;xportar como</translation>
    </message>
    <message>
        <source>&amp;Send…</source>
        <translation>&amp;Enviar…</translation>
    </message>
    <message>
        <source>Many Recipients</source>
        <translation>Muchos destinatarios</translation>
    </message>
    <message>
        <source>Choose a column</source>
        <translation>Elija una columna</translation>
    </message>
    <message>
        <source>All rows</source>
        <translation>Todas las filas</translation>
    </message>
    <message>
        <source>Rows with remarks</source>
        <translation>Filas con observaciones</translation>
    </message>
    <message>
        <source>Rows with errors</source>
        <translation>Filas con errores</translation>
    </message>
    <message>
        <source>Phone &amp;numbers</source>
        <translation>Números de &amp;teléfono</translation>
    </message>
    <message>
        <source>S&amp;how</source>
        <translation>&amp;Mostrar</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>Destinatarios</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>The message with its placeholders</source>
        <translation>El mensaje con sus marcadores</translation>
    </message>
    <message>
        <source>Row %1 cannot be sent</source>
        <translation>La fila %1 no se puede enviar</translation>
    </message>
    <message numerus="yes">
        <source>Row %1: %n segment(s), %2</source>
        <translation>
            <numerusform>Fila %1: %n segmento, %2</numerusform>
            <numerusform>Fila %1: %n segmentos, %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Merging…</source>
        <translation>Combinando…</translation>
    </message>
    <message>
        <source>There are no such rows.</source>
        <translation>No hay filas de ese tipo.</translation>
    </message>
    <message>
        <source>Choose above which column holds the phone numbers.</source>
        <translation>Elija arriba qué columna contiene los números de teléfono.</translation>
    </message>
    <message>
        <source>Open a spreadsheet that was saved as CSV. Each row below its header gets a message, at the phone number in the column “to”.</source>
        <translation>Abra una hoja de cálculo guardada como CSV. Cada fila bajo su encabezado recibe un mensaje, en el número de la columna «to».</translation>
    </message>
    <message>
        <source>This message is the same for everyone. To make it personal, type the name of a column into it, such as {{name}}.</source>
        <translation>Este mensaje es igual para todos. Para personalizarlo, escriba en él el nombre de una columna, como {{name}}.</translation>
    </message>
    <message>
        <source>These placeholders are filled in from the columns of the same name: %1</source>
        <translation>Estos marcadores se rellenan con las columnas del mismo nombre: %1</translation>
    </message>
    <message numerus="yes">
        <source>Nothing can be sent yet. Correct %n row(s) in the spreadsheet, and reload it.</source>
        <translation>
            <numerusform>Aún no se puede enviar nada. Corrija %n fila de la hoja de cálculo y recárguela.</numerusform>
            <numerusform>Aún no se puede enviar nada. Corrija %n filas de la hoja de cálculo y recárguela.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing can be sent.</source>
        <translation>No se puede enviar nada.</translation>
    </message>
    <message>
        <source>%1, %2 in all</source>
        <translation>%1, %2 en total</translation>
    </message>
    <message numerus="yes">
        <source>%n message(s)</source>
        <translation>
            <numerusform>%n mensaje</numerusform>
            <numerusform>%n mensajes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s)</source>
        <translation>
            <numerusform>%n segmento</numerusform>
            <numerusform>%n segmentos</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Preparing to send…</source>
        <translation>Preparando el envío…</translation>
    </message>
</context>
<context>
    <name>ems::ui::RecipientsModel</name>
    <message>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmentos</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
</context>
<context>
    <name>ems::ui::RenderActions</name>
    <message>
        <source>&amp;Export Preview as Picture, Sound or Report…</source>
        <translation>&amp;Exportar vista previa como imagen, sonido o informe…</translation>
    </message>
    <message>
        <source>Export Proo&amp;f for a Client…</source>
        <translation>Exportar pr&amp;ueba para un cliente…</translation>
    </message>
    <message>
        <source>Pr&amp;int</source>
        <translation>&amp;Imprimir</translation>
    </message>
    <message>
        <source>&amp;Proof…</source>
        <translation>&amp;Prueba…</translation>
    </message>
    <message>
        <source>&amp;Report with PDUs…</source>
        <translation>&amp;Informe con las PDU…</translation>
    </message>
    <message>
        <source>Export Proof</source>
        <translation>Exportar prueba</translation>
    </message>
    <message>
        <source>Export Preview</source>
        <translation>Exportar vista previa</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Exported.</source>
        <translation>Exportado.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Imprimiendo…</translation>
    </message>
    <message>
        <source>Printed.</source>
        <translation>Impreso.</translation>
    </message>
</context>
<context>
    <name>ems::ui::RepeatField</name>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>Daily</source>
        <translation>Diaria</translation>
    </message>
    <message>
        <source>Weekly</source>
        <translation>Semanal</translation>
    </message>
    <message>
        <source>Monthly</source>
        <translation>Mensual</translation>
    </message>
    <message>
        <source>Yearly</source>
        <translation>Anual</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>every </source>
        <translation>cada </translation>
    </message>
    <message>
        <source>End of the repeats</source>
        <translation>Fin de las repeticiones</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>Sin fin</translation>
    </message>
    <message>
        <source>Ends after</source>
        <translation>Termina tras</translation>
    </message>
    <message>
        <source>Ends on</source>
        <translation>Termina el</translation>
    </message>
    <message>
        <source>Number of times</source>
        <translation>Número de veces</translation>
    </message>
    <message>
        <source>As in the text</source>
        <translation>Como en el texto</translation>
    </message>
    <message numerus="yes">
        <source> time(s)</source>
        <translation>
            <numerusform> vez</numerusform>
            <numerusform> veces</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> day(s)</source>
        <translation>
            <numerusform> día</numerusform>
            <numerusform> días</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> week(s)</source>
        <translation>
            <numerusform> semana</numerusform>
            <numerusform> semanas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> month(s)</source>
        <translation>
            <numerusform> mes</numerusform>
            <numerusform> meses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source> year(s)</source>
        <translation>
            <numerusform> año</numerusform>
            <numerusform> años</numerusform>
        </translation>
    </message>
    <message>
        <source>The rule says more than is shown here: %1</source>
        <translation>La regla dice más de lo que se muestra aquí: %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::RepeatPanel</name>
    <message>
        <source>Repeat</source>
        <translation>Repetir</translation>
    </message>
    <message>
        <source>&amp;Endless</source>
        <translation>Sin &amp;fin</translation>
    </message>
    <message>
        <source>Repeat the selection or, without one, the whole tune</source>
        <translation>Repetir la selección o, si no la hay, toda la melodía</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Pasadas</translation>
    </message>
    <message>
        <source>How often it plays in all</source>
        <translation>Cuántas veces suena en total</translation>
    </message>
    <message>
        <source>Endless</source>
        <translation>Sin fin</translation>
    </message>
    <message>
        <source>Volume after each pass</source>
        <translation>Volumen tras cada pasada</translation>
    </message>
    <message>
        <source>Same volume</source>
        <translation>Mismo volumen</translation>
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
        <translation>Editar las PDU a mano</translation>
    </message>
</context>
<context>
    <name>ems::ui::SegmentsView</name>
    <message>
        <source>Segments</source>
        <translation>Segmentos</translation>
    </message>
    <message>
        <source>Type two hex digits to change the selected octet.</source>
        <translation>Escriba dos dígitos hexadecimales para cambiar el octeto seleccionado.</translation>
    </message>
    <message>
        <source>Octet %1: %2</source>
        <translation>Octeto %1: %2</translation>
    </message>
    <message>
        <source>Click it and type hex digits to change it.</source>
        <translation>Haga clic en él y escriba dígitos hexadecimales para cambiarlo.</translation>
    </message>
    <message>
        <source>There are no PDUs until the problems are fixed.</source>
        <translation>No habrá PDU hasta que se corrijan los problemas.</translation>
    </message>
</context>
<context>
    <name>ems::ui::SendDialog</name>
    <message>
        <source>Send</source>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmentos</translation>
    </message>
    <message numerus="yes">
        <source>%n segment(s) to %1. The network may charge for each.</source>
        <translation>
            <numerusform>%n segmento para %1. La red puede cobrarlo.</numerusform>
            <numerusform>%n segmentos para %1. La red puede cobrar cada uno.</numerusform>
        </translation>
    </message>
    <message>
        <source>Segments sent</source>
        <translation>Segmentos enviados</translation>
    </message>
    <message>
        <source>%v of %m sent</source>
        <translation>Enviados: %v de %m</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Send %n Segment(s)</source>
        <translation>
            <numerusform>&amp;Enviar %n segmento</numerusform>
            <numerusform>&amp;Enviar %n segmentos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&amp;Send the %n Segment(s) Left</source>
        <translation>
            <numerusform>&amp;Enviar %n segmento restante</numerusform>
            <numerusform>&amp;Enviar los %n segmentos restantes</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>S&amp;top Now</source>
        <translation>De&amp;tener ya</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Enviando…</translation>
    </message>
    <message>
        <source>Waiting to hear whether the current segment was sent.</source>
        <translation>Esperando a saber si salió el segmento en curso.</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Aún no se ha enviado nada.</translation>
    </message>
    <message>
        <source>S&amp;top Waiting</source>
        <translation>De&amp;tener la espera</translation>
    </message>
    <message>
        <source>Waiting for the receipts…</source>
        <translation>Esperando los acuses…</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Conectando…</translation>
    </message>
    <message>
        <source>The gateway asks for a lower rate. Slowing down…</source>
        <translation>La pasarela pide un ritmo menor. Enviando más despacio…</translation>
    </message>
    <message>
        <source>Every segment was sent.</source>
        <translation>Se enviaron todos los segmentos.</translation>
    </message>
    <message numerus="yes">
        <source>Every segment was sent, but %n receipt(s) did not confirm delivery.</source>
        <translation>
            <numerusform>Se enviaron todos los segmentos, pero %n acuse no confirma la entrega.</numerusform>
            <numerusform>Se enviaron todos los segmentos, pero %n acuses no confirman la entrega.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ems::ui::SendJobModel</name>
    <message>
        <source>Segment</source>
        <translation>Segmento</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Acuse</translation>
    </message>
    <message>
        <source>%1 (part %2)</source>
        <translation>%1 (parte %2)</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Enviado</translation>
    </message>
    <message>
        <source>Sent, with reference %1</source>
        <translation>Enviado, con la referencia %1</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Rechazado: %1</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Enviando…</translation>
    </message>
    <message>
        <source>Perhaps sent: there was no answer</source>
        <translation>Quizá enviado: no hubo respuesta</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>No enviado</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>None came</source>
        <translation>No llegó</translation>
    </message>
</context>
<context>
    <name>ems::ui::SequenceChart</name>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>%1 to %2: %3</source>
        <translation>De %1 a %2: %3</translation>
    </message>
</context>
<context>
    <name>ems::ui::SlideActions</name>
    <message>
        <source>Save View as Picture</source>
        <translation>Guardar vista como imagen</translation>
    </message>
    <message>
        <source>The picture was saved.</source>
        <translation>Se guardó la imagen.</translation>
    </message>
    <message>
        <source>&amp;Save View as Picture</source>
        <translation>&amp;Guardar vista como imagen</translation>
    </message>
    <message>
        <source>&amp;Copy View as Picture</source>
        <translation>&amp;Copiar vista como imagen</translation>
    </message>
    <message>
        <source>&amp;Editor</source>
        <translation>&amp;Editor</translation>
    </message>
    <message>
        <source>&amp;Handset</source>
        <translation>&amp;Teléfono</translation>
    </message>
    <message>
        <source>&amp;Segments</source>
        <translation>&amp;Segmentos</translation>
    </message>
    <message>
        <source>&amp;Octets</source>
        <translation>&amp;Octetos</translation>
    </message>
    <message>
        <source>&amp;Fields</source>
        <translation>&amp;Campos</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>&amp;Problemas</translation>
    </message>
    <message>
        <source>S&amp;teps</source>
        <translation>P&amp;asos</translation>
    </message>
    <message>
        <source>Current Tab of the &amp;Inspector</source>
        <translation>Pestaña actual del &amp;inspector</translation>
    </message>
    <message>
        <source>&amp;Journey Chart</source>
        <translation>&amp;Diagrama del recorrido</translation>
    </message>
    <message>
        <source>Whole &amp;Window</source>
        <translation>&amp;Ventana entera</translation>
    </message>
    <message>
        <source>The picture was copied.</source>
        <translation>Se ha copiado la imagen.</translation>
    </message>
</context>
<context>
    <name>ems::ui::SplitActions</name>
    <message>
        <source>&amp;Cut Here</source>
        <translation>&amp;Cortar aquí</translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation>Ctrl+Return</translation>
    </message>
    <message>
        <source>&amp;Remove All Cuts</source>
        <translation>&amp;Quitar todos los cortes</translation>
    </message>
    <message>
        <source>&amp;Keep the Sender’s Cuts</source>
        <translation>Con&amp;servar los cortes del remitente</translation>
    </message>
    <message>
        <source>Put a cut wherever the sender ended a segment, so that an edit does not move it</source>
        <translation>Poner un corte donde el remitente terminó cada segmento, para que una edición no lo mueva</translation>
    </message>
</context>
<context>
    <name>ems::ui::SplitComparison</name>
    <message>
        <source>Segments of both messages</source>
        <translation>Segmentos de ambos mensajes</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Corte</translation>
    </message>
</context>
<context>
    <name>ems::ui::StatusBar</name>
    <message>
        <source>Counter</source>
        <translation>Contador</translation>
    </message>
    <message>
        <source>Show P&amp;roblems</source>
        <translation>&amp;Mostrar problemas</translation>
    </message>
    <message>
        <source>Show &amp;Advice</source>
        <translation>M&amp;ostrar las ideas</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problemas (%1)</translation>
    </message>
    <message>
        <source>Advice (%1)</source>
        <translation>Ideas (%1)</translation>
    </message>
    <message>
        <source>Status Lin&amp;e in Full</source>
        <translation>Línea de &amp;estado completa</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Presupuesto</translation>
    </message>
    <message>
        <source>The most segments that the whole message may take. Its objects are reduced to fit.</source>
        <translation>El máximo de segmentos para todo el mensaje. Sus objetos se reducen para caber.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Changes (%1)</source>
        <translation>Cambios (%1)</translation>
    </message>
</context>
<context>
    <name>ems::ui::StepsView</name>
    <message>
        <source>What to step through</source>
        <translation>Qué recorrer paso a paso</translation>
    </message>
    <message>
        <source>Back (Left)</source>
        <translation>Atrás (Izquierda)</translation>
    </message>
    <message>
        <source>Forward (Right)</source>
        <translation>Adelante (Derecha)</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Speed of playing</source>
        <translation>Velocidad de reproducción</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Paso %1 de %2</translation>
    </message>
    <message>
        <source>Pause (Space)</source>
        <translation>Pausa (Espacio)</translation>
    </message>
    <message>
        <source>Play (Space)</source>
        <translation>Reproducir (Espacio)</translation>
    </message>
</context>
<context>
    <name>ems::ui::TargetActions</name>
    <message>
        <source>Target</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>What the receiving handset understands</source>
        <translation>Lo que entiende el teléfono receptor</translation>
    </message>
    <message>
        <source>&amp;Target</source>
        <translation>&amp;Perfil de destino</translation>
    </message>
    <message>
        <source>&amp;Nokia Message…</source>
        <translation>Mensaje &amp;Nokia…</translation>
    </message>
    <message>
        <source>&amp;Adapt to the Target</source>
        <translation>A&amp;daptar al perfil</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>Presupu&amp;esto</translation>
    </message>
    <message>
        <source>Ctrl+Alt+B</source>
        <translation>Ctrl+Alt+B</translation>
    </message>
    <message>
        <source>Show Chan&amp;ges</source>
        <translation>Mostrar cam&amp;bios</translation>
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
        <translation>Retocar</translation>
    </message>
    <message>
        <source>&amp;Text for this target:</source>
        <translation>&amp;Texto para este perfil:</translation>
    </message>
</context>
<context>
    <name>ems::ui::TextField</name>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Nothing was pasted: this field holds at most %L1 characters.</source>
        <translation>No se pegó nada: este campo admite %L1 caracteres como máximo.</translation>
    </message>
</context>
<context>
    <name>ems::ui::TuneDocument</name>
    <message>
        <source>Typing</source>
        <translation>Escritura</translation>
    </message>
    <message>
        <source>Octave Reading</source>
        <translation>Lectura de octavas</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Compases</translation>
    </message>
</context>
<context>
    <name>ems::ui::TuneLabels</name>
    <message>
        <source>C♭ C C♯ D D♯ E F F♯ G G♯ A A♯ B B♯</source>
        <extracomment>The names of the keys of an octave, with the one below it and the one above it.</extracomment>
        <translation>Do♭ Do Do♯ Re Re♯ Mi Fa Fa♯ Sol Sol♯ La La♯ Si Si♯</translation>
    </message>
    <message>
        <source>%1 dotted</source>
        <translation>%1 con puntillo</translation>
    </message>
    <message>
        <source>%1 double dotted</source>
        <translation>%1 con doble puntillo</translation>
    </message>
    <message>
        <source>%1 triplet</source>
        <translation>%1 de tresillo</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Rest, %1</source>
        <translation>Silencio, %1</translation>
    </message>
    <message>
        <source>Volume %1</source>
        <translation>Volumen %1</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Más fuerte</translation>
    </message>
    <message>
        <source>Softer</source>
        <translation>Más suave</translation>
    </message>
    <message>
        <source>Endless</source>
        <translation>Sin fin</translation>
    </message>
    <message numerus="yes">
        <source>%n time(s)</source>
        <translation>
            <numerusform>%n vez</numerusform>
            <numerusform>%n veces</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, ever louder</source>
        <translation>%1, cada vez más fuerte</translation>
    </message>
    <message>
        <source>%1, ever softer</source>
        <translation>%1, cada vez más suave</translation>
    </message>
    <message>
        <source>LED on</source>
        <translation>Encender LED</translation>
    </message>
    <message>
        <source>LED off</source>
        <translation>Apagar LED</translation>
    </message>
    <message>
        <source>Vibration on</source>
        <translation>Activar vibración</translation>
    </message>
    <message>
        <source>Vibration off</source>
        <translation>Desactivar vibración</translation>
    </message>
    <message>
        <source>Backlight on</source>
        <translation>Encender luz de fondo</translation>
    </message>
    <message>
        <source>Backlight off</source>
        <translation>Apagar luz de fondo</translation>
    </message>
</context>
<context>
    <name>ems::ui::TunePanel</name>
    <message>
        <source> bpm</source>
        <translation> ppm</translation>
    </message>
    <message>
        <source>Quarter notes a minute</source>
        <translation>Negras por minuto</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Natural</translation>
    </message>
    <message>
        <source>Continuous</source>
        <translation>Continuo</translation>
    </message>
    <message>
        <source>Staccato</source>
        <translation>Staccato</translation>
    </message>
    <message>
        <source>The volume at the start, from 0, silent, to 15</source>
        <translation>El volumen inicial, de 0 (silencio) a 15</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Co&amp;mposer:</source>
        <translation>Co&amp;mpositor:</translation>
    </message>
    <message>
        <source>Composer</source>
        <translation>Compositor</translation>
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
        <translation>&amp;Estilo:</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Estilo</translation>
    </message>
    <message>
        <source>&amp;Volume:</source>
        <translation>&amp;Volumen:</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
</context>
<context>
    <name>ems::ui::ViewActions</name>
    <message>
        <source>Preview on &amp;Handsets…</source>
        <translation>Vista previa en te&amp;léfonos…</translation>
    </message>
    <message>
        <source>Sound&amp;Font</source>
        <translation>Sound&amp;Font</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Marks in the Editor</source>
        <translation>Marcas e&amp;n el editor</translation>
    </message>
    <message>
        <source>&amp;Wrap Lines as the Handset Does</source>
        <translation>Part&amp;ir las líneas como el teléfono</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>&amp;Sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>&amp;Packaged</source>
        <translation>El del &amp;paquete</translation>
    </message>
    <message>
        <source>&amp;Another…</source>
        <translation>&amp;Otro…</translation>
    </message>
    <message>
        <source>Choose a SoundFont</source>
        <translation>Elegir un SoundFont</translation>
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
        <translation>Número o nombre</translation>
    </message>
    <message>
        <source>Fro&amp;m</source>
        <translation>&amp;De</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>&amp;Para</translation>
    </message>
    <message>
        <source>Options…</source>
        <translation>Opciones…</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspector</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Ideas</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Advice (%1)</source>
        <translation>Ideas (%1)</translation>
    </message>
    <message>
        <source>%1: no address</source>
        <translation>%1: sin dirección</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problemas (%1)</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Changes (%1)</source>
        <translation>Cambios (%1)</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::AnimationPanel</name>
    <message>
        <source>Change %1</source>
        <translation>Cambiar «%1»</translation>
    </message>
    <message numerus="yes">
        <source>It keeps its %n other animation(s).</source>
        <translation>
            <numerusform>Conserva %n animación más.</numerusform>
            <numerusform>Conserva sus otras %n animaciones.</numerusform>
        </translation>
    </message>
    <message>
        <source>Select something to animate it. Group several shapes to move them as one.</source>
        <translation>Seleccione algo para animarlo. Agrupe varias formas para moverlas como una sola.</translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>Giro</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Latido</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Deslizar</translation>
    </message>
    <message>
        <source>Blink</source>
        <translation>Parpadeo</translation>
    </message>
    <message>
        <source>Only simple animations can blink.</source>
        <translation>Solo las animaciones simples pueden parpadear.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Simple</source>
        <translation>Simple</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Estándar</translation>
    </message>
    <message>
        <source>A simple animation repeats for ever and can blink. A standard one has its own times and can change colour. All in a drawing are of one kind.</source>
        <translation>Una animación simple se repite sin fin y puede parpadear. Una estándar tiene sus propios tiempos y puede cambiar de color. Todas las de un dibujo son del mismo tipo.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Abajo</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ángulo</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Full turn</source>
        <translation>Vuelta entera</translation>
    </message>
    <message>
        <source>Clockwise</source>
        <translation>Horaria</translation>
    </message>
    <message>
        <source>Anticlockwise</source>
        <translation>Antihoraria</translation>
    </message>
    <message>
        <source>Full Turn</source>
        <translation>Vuelta entera</translation>
    </message>
    <message>
        <source>%1 From</source>
        <translation>%1 (desde)</translation>
    </message>
    <message>
        <source>%1 To</source>
        <translation>%1 (hasta)</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Ciclo</translation>
    </message>
    <message>
        <source>1 second</source>
        <translation>1 segundo</translation>
    </message>
    <message>
        <source>2 seconds</source>
        <translation>2 segundos</translation>
    </message>
    <message>
        <source>Blinking</source>
        <translation>Parpadeo</translation>
    </message>
    <message>
        <source>Shows in quarter second %1</source>
        <translation>Visible en el cuarto de segundo %1</translation>
    </message>
    <message>
        <source>Shows in</source>
        <translation>Visible en</translation>
    </message>
    <message>
        <source>There and back</source>
        <translation>Ida y vuelta</translation>
    </message>
    <message>
        <source>Bounce</source>
        <translation>Rebote</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Then it</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Vanishes</source>
        <translation>Desaparece</translation>
    </message>
    <message>
        <source>Stays</source>
        <translation>Permanece</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Se repite</translation>
    </message>
    <message>
        <source>Goes back and forth</source>
        <translation>Va y viene</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>Final</translation>
    </message>
    <message>
        <source>Change colour</source>
        <translation>Cambiar de color</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Line From</source>
        <translation>Línea (desde)</translation>
    </message>
    <message>
        <source>Line To</source>
        <translation>Línea (hasta)</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Relleno</translation>
    </message>
    <message>
        <source>Fill From</source>
        <translation>Relleno (desde)</translation>
    </message>
    <message>
        <source>Fill To</source>
        <translation>Relleno (hasta)</translation>
    </message>
    <message>
        <source>Change Animation</source>
        <translation>Cambiar animación</translation>
    </message>
    <message>
        <source>All the drawing&apos;s animations are now simple: they have no times or colours of their own.</source>
        <translation>Todas las animaciones del dibujo son ahora simples: no tienen tiempos ni colores propios.</translation>
    </message>
    <message>
        <source>All the drawing&apos;s animations are now standard: they do not blink.</source>
        <translation>Todas las animaciones del dibujo son ahora estándar: no parpadean.</translation>
    </message>
    <message>
        <source>Animate</source>
        <translation>Animar</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::ArtworkLoader</name>
    <message>
        <source>Add SVG File</source>
        <translation>Añadir archivo SVG</translation>
    </message>
    <message>
        <source>SVG files (*.svg *.svgz)</source>
        <translation>Archivos SVG (*.svg *.svgz)</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Leyendo el archivo…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>The Notes tab says what had to be changed in the artwork.</source>
        <translation>La pestaña Notas indica qué hubo que cambiar en la ilustración.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::BackgroundEncoder</name>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Even the least detail is too long, so the smallest elements are left out.</source>
        <translation>Incluso con el mínimo detalle ocupa demasiado, así que se omiten los elementos más pequeños.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingCanvas</name>
    <message>
        <source>Drawing</source>
        <translation>Dibujo</translation>
    </message>
    <message>
        <source>The arrow keys move a cursor, and Space presses it. F6 leaves the drawing.</source>
        <translation>Las flechas mueven un cursor y Espacio hace clic. F6 sale del dibujo.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Dibujar</translation>
    </message>
    <message>
        <source>This is turned, mirrored or stretched as a whole, so it cannot be edited inside.</source>
        <translation>Esto está girado, volteado o estirado en conjunto, así que no se puede editar por dentro.</translation>
    </message>
    <message>
        <source>Inside a group. Escape leaves it.</source>
        <translation>Dentro de un grupo. Esc sale de él.</translation>
    </message>
    <message>
        <source>Inside the original of the copies. Escape leaves it.</source>
        <translation>Dentro del original de las copias. Esc sale de él.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingDocument</name>
    <message>
        <source>Edit Group</source>
        <translation>Editar grupo</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingMenuBar</name>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>&amp;Organizar</translation>
    </message>
    <message>
        <source>&amp;Frames</source>
        <translation>&amp;Fotogramas</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>Ctrl+X</source>
        <translation>Ctrl+X</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Ctrl+C</source>
        <translation>Ctrl+C</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Ctrl+V</source>
        <translation>Ctrl+V</translation>
    </message>
    <message>
        <source>Dupl&amp;icate</source>
        <translation>D&amp;uplicar</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>Ctrl+A</source>
        <translation>Ctrl+A</translation>
    </message>
    <message>
        <source>E&amp;xtend Selection Upwards</source>
        <translation>E&amp;xtender la selección hacia arriba</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Dese&amp;lect</source>
        <translation>&amp;Anular selección</translation>
    </message>
    <message>
        <source>Ctrl+Shift+A</source>
        <translation>Ctrl+Shift+A</translation>
    </message>
    <message>
        <source>The clipboard holds no shapes from a drawing.</source>
        <translation>El portapapeles no contiene formas de un dibujo.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Drag from the centre outwards.</source>
        <translation>Arrastre desde el centro hacia fuera.</translation>
    </message>
    <message>
        <source>Sele&amp;ct</source>
        <translation>&amp;Seleccionar</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Click, drag a band or press Tab to select. Drag to move; the handles scale and rotate.</source>
        <translation>Seleccione con un clic, un recuadro o Tab. Arrastre para mover; los tiradores escalan y giran.</translation>
    </message>
    <message>
        <source>Edit Poi&amp;nts</source>
        <translation>Editar pu&amp;ntos</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Drag a point, or a diamond to bend. Double-click adds a point, Delete takes it, C makes a curve.</source>
        <translation>Arrastre un punto, o un rombo para curvar. Doble clic añade un punto, Supr lo quita y C crea una curva.</translation>
    </message>
    <message>
        <source>&amp;Pen</source>
        <translation>&amp;Pluma</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>Draw with the mouse, or hold Space and use the arrow keys.</source>
        <translation>Dibuje con el ratón, o mantenga Espacio y use las flechas.</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation>&amp;Línea</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Drag, or click both ends. Shift keeps it to steps of 15°.</source>
        <translation>Arrastre, o haga clic en ambos extremos. Mayús la limita a pasos de 15°.</translation>
    </message>
    <message>
        <source>&amp;Arc</source>
        <translation>&amp;Arco</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Drag from end to end, then bend it and click.</source>
        <translation>Arrastre de un extremo al otro; luego cúrvelo y haga clic.</translation>
    </message>
    <message>
        <source>&amp;Bezier Curve</source>
        <translation>Curva de &amp;Bézier</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Click for a corner, drag for a smooth point. Enter ends it; a click on its start closes it.</source>
        <translation>Haga clic para una esquina o arrastre para un punto suave. Intro la termina; un clic en su inicio la cierra.</translation>
    </message>
    <message>
        <source>Pol&amp;ygon</source>
        <translation>P&amp;olígono</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Click each corner, then the first again or Enter. Backspace takes one back.</source>
        <translation>Haga clic en cada vértice y de nuevo en el primero, o pulse Intro. Retroceso quita el último.</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Texto</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>Click where the text starts, then type. Escape returns to the drawing.</source>
        <translation>Haga clic donde empieza el texto y escriba. Esc vuelve al dibujo.</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>&amp;Rectángulo</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>Drag, or click two corners. Shift makes a square.</source>
        <translation>Arrastre, o haga clic en dos esquinas. Con Mayús, un cuadrado.</translation>
    </message>
    <message>
        <source>&amp;Ellipse</source>
        <translation>El&amp;ipse</translation>
    </message>
    <message>
        <source>O</source>
        <translation>O</translation>
    </message>
    <message>
        <source>Drag, or click two corners. Shift makes a circle.</source>
        <translation>Arrastre, o haga clic en dos esquinas. Con Mayús, un círculo.</translation>
    </message>
    <message>
        <source>Re&amp;gular Polygon</source>
        <translation>Polígono re&amp;gular</translation>
    </message>
    <message>
        <source>Shift+Y</source>
        <translation>Shift+Y</translation>
    </message>
    <message>
        <source>&amp;Star</source>
        <translation>&amp;Estrella</translation>
    </message>
    <message>
        <source>Shift+S</source>
        <translation>Shift+S</translation>
    </message>
    <message>
        <source>Bring to &amp;Front</source>
        <translation>Traer al &amp;frente</translation>
    </message>
    <message>
        <source>Ctrl+Home</source>
        <translation>Ctrl+Home</translation>
    </message>
    <message>
        <source>Bring F&amp;orward</source>
        <translation>Traer ade&amp;lante</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>Send Back&amp;ward</source>
        <translation>Enviar a&amp;trás</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>Send to &amp;Back</source>
        <translation>Enviar al f&amp;ondo</translation>
    </message>
    <message>
        <source>Ctrl+End</source>
        <translation>Ctrl+End</translation>
    </message>
    <message>
        <source>&amp;Group</source>
        <translation>A&amp;grupar</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation>De&amp;sagrupar</translation>
    </message>
    <message>
        <source>Ctrl+Shift+G</source>
        <translation>Ctrl+Shift+G</translation>
    </message>
    <message>
        <source>Rotate &amp;Left by 15°</source>
        <translation>Girar 15° a la &amp;izquierda</translation>
    </message>
    <message>
        <source>[</source>
        <translation>[</translation>
    </message>
    <message>
        <source>Rotate &amp;Right by 15°</source>
        <translation>Girar 15° a la &amp;derecha</translation>
    </message>
    <message>
        <source>]</source>
        <translation>]</translation>
    </message>
    <message>
        <source>Flip &amp;Horizontally</source>
        <translation>Voltear &amp;horizontalmente</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
    <message>
        <source>Flip &amp;Vertically</source>
        <translation>Voltear &amp;verticalmente</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>&amp;Enlarge</source>
        <translation>&amp;Agrandar</translation>
    </message>
    <message>
        <source>&gt;</source>
        <translation>&gt;</translation>
    </message>
    <message>
        <source>&amp;Shrink</source>
        <translation>&amp;Reducir</translation>
    </message>
    <message>
        <source>&lt;</source>
        <translation>&lt;</translation>
    </message>
    <message>
        <source>&amp;Add Frame</source>
        <translation>&amp;Añadir fotograma</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>&amp;Duplicate Frame</source>
        <translation>&amp;Duplicar fotograma</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>De&amp;lete Frame</source>
        <translation>&amp;Eliminar fotograma</translation>
    </message>
    <message>
        <source>Shift+D</source>
        <translation>Shift+D</translation>
    </message>
    <message>
        <source>Move Frame &amp;Earlier</source>
        <translation>Mover fotograma a&amp;trás</translation>
    </message>
    <message>
        <source>Shift+PgUp</source>
        <translation>Shift+PgUp</translation>
    </message>
    <message>
        <source>Move Frame La&amp;ter</source>
        <translation>Mover fotograma ade&amp;lante</translation>
    </message>
    <message>
        <source>Shift+PgDown</source>
        <translation>Shift+PgDown</translation>
    </message>
    <message>
        <source>&amp;Previous Frame</source>
        <translation>Fotograma a&amp;nterior</translation>
    </message>
    <message>
        <source>&amp;Next Frame</source>
        <translation>Fotograma &amp;siguiente</translation>
    </message>
    <message>
        <source>Pla&amp;y</source>
        <translation>&amp;Reproducir</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>&amp;Snap to Grid and Points</source>
        <translation>Ajustar a la &amp;cuadrícula y a los puntos</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Show the O&amp;riginal, Before Rounding</source>
        <translation>Mostrar el &amp;original, sin redondear</translation>
    </message>
    <message>
        <source>U</source>
        <translation>U</translation>
    </message>
    <message>
        <source>Alig&amp;n</source>
        <translation>Ali&amp;near</translation>
    </message>
    <message>
        <source>&amp;Position and Size…</source>
        <translation>&amp;Posición y tamaño…</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Repea&amp;t…</source>
        <translation>R&amp;epetir…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Add S&amp;VG File…</source>
        <translation>Añadir archivo S&amp;VG…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Edit &amp;Inside Group</source>
        <translation>&amp;Modificar dentro del grupo</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Le&amp;ave Group</source>
        <translation>Salir del gr&amp;upo</translation>
    </message>
    <message>
        <source>Shift+E</source>
        <translation>Shift+E</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>Alinear a la &amp;izquierda</translation>
    </message>
    <message>
        <source>Centre &amp;Horizontally</source>
        <translation>Centrar &amp;horizontalmente</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>Alinear a la &amp;derecha</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>Alinear &amp;arriba</translation>
    </message>
    <message>
        <source>Centre &amp;Vertically</source>
        <translation>Centrar &amp;verticalmente</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>Alinear a&amp;bajo</translation>
    </message>
    <message>
        <source>Space Evenly &amp;Across</source>
        <translation>Distribuir a lo a&amp;ncho</translation>
    </message>
    <message>
        <source>Space Evenly &amp;Down</source>
        <translation>Distribuir a lo a&amp;lto</translation>
    </message>
    <message>
        <source>&amp;Centre in the Picture</source>
        <translation>&amp;Centrar en la imagen</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingPanel</name>
    <message>
        <source>Black</source>
        <translation>Negro</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Blanco</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Naranja</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Amarillo</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Sky blue</source>
        <translation>Celeste</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Morado</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>Marrón</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Otro…</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::DrawingPlayerBar</name>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Drag to see any moment</source>
        <translation>Arrastre para ver cualquier instante</translation>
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
        <translation>Mover punto</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>Enderezar</translation>
    </message>
    <message>
        <source>Delete Point</source>
        <translation>Eliminar punto</translation>
    </message>
    <message>
        <source>Make Curve</source>
        <translation>Crear curva</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Añadir punto</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escalar</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Girar</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animación</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>This has no points to edit. If it is a group, E goes inside.</source>
        <translation>Esto no tiene puntos que editar. Si es un grupo, E entra en él.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::GlyphSample</name>
    <message>
        <source>Sample in a line of text</source>
        <translation>Muestra en una línea de texto</translation>
    </message>
    <message>
        <source>Your writing </source>
        <translation>Su escritura </translation>
    </message>
    <message>
        <source> sits in the line.</source>
        <translation> queda en la línea.</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::InkPad</name>
    <message>
        <source>Writing pad</source>
        <translation>Panel de escritura</translation>
    </message>
    <message>
        <source>Hold Space and use the arrow keys to write.</source>
        <translation>Mantenga Espacio y use las flechas para escribir.</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Espaciado</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar todo</translation>
    </message>
    <message>
        <source>Stroke</source>
        <translation>Trazo</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Borrar</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::LayoutPanel</name>
    <message>
        <source>Select something to place, size, align or repeat it.</source>
        <translation>Seleccione algo para colocarlo, dimensionarlo, alinearlo o repetirlo.</translation>
    </message>
    <message>
        <source>Position and size</source>
        <translation>Posición y tamaño</translation>
    </message>
    <message>
        <source>The picture is %1 % wide and 100 % high.</source>
        <translation>La imagen mide %1 % de ancho y 100 % de alto.</translation>
    </message>
    <message>
        <source>Align with each other</source>
        <translation>Alinear entre sí</translation>
    </message>
    <message>
        <source>Align in the picture</source>
        <translation>Alinear en la imagen</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Repetir</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Left, top</source>
        <translation>Izquierda, arriba</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escalar</translation>
    </message>
    <message>
        <source>Width, height</source>
        <translation>Ancho, alto</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Keep the proportions</source>
        <translation>Mantener las proporciones</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Columns, rows</source>
        <translation>Columnas, filas</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>From one column to the next</source>
        <translation>De una columna a la siguiente</translation>
    </message>
    <message>
        <source>From one row to the next</source>
        <translation>De una fila a la siguiente</translation>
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
        <translation>Fotogramas</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Fotograma %1</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::PicturePanel</name>
    <message>
        <source>Change Background</source>
        <translation>Cambiar fondo</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>Cambiar título</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Change Author</source>
        <translation>Cambiar autor</translation>
    </message>
    <message>
        <source>Keep the frame before under this one</source>
        <translation>Dejar debajo el fotograma anterior</translation>
    </message>
    <message>
        <source>Change Frame</source>
        <translation>Cambiar fotograma</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Cuadrada</translation>
    </message>
    <message>
        <source>Wide, 4:3</source>
        <translation>Ancha, 4:3</translation>
    </message>
    <message>
        <source>Wide, 16:9</source>
        <translation>Ancha, 16:9</translation>
    </message>
    <message>
        <source>Banner, 64:27</source>
        <translation>Panorámica, 64:27</translation>
    </message>
    <message>
        <source>Tall, 3:4</source>
        <translation>Alta, 3:4</translation>
    </message>
    <message>
        <source>Tall, 9:16</source>
        <translation>Alta, 9:16</translation>
    </message>
    <message>
        <source>Change Aspect</source>
        <translation>Cambiar proporción</translation>
    </message>
    <message>
        <source>%1:1</source>
        <translation>%1:1</translation>
    </message>
    <message>
        <source>The picture grows or shrinks at the right. What falls outside is kept, but not seen.</source>
        <translation>La imagen crece o se encoge por la derecha. Lo que queda fuera se conserva, pero no se ve.</translation>
    </message>
    <message>
        <source>Aspect</source>
        <translation>Proporción</translation>
    </message>
</context>
<context>
    <name>ems::ui::drawing_editor::StylePanel</name>
    <message>
        <source>Path</source>
        <translation>Trazado</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectángulo</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Elipse</translation>
    </message>
    <message>
        <source>Regular polygon</source>
        <translation>Polígono regular</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Estrella</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Cuadrícula</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Change Text</source>
        <translation>Cambiar texto</translation>
    </message>
    <message>
        <source>Change Shape</source>
        <translation>Cambiar forma</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Grosor</translation>
    </message>
    <message>
        <source>No line</source>
        <translation>Sin línea</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>Fina</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Thick</source>
        <translation>Gruesa</translation>
    </message>
    <message>
        <source>Line type</source>
        <translation>Tipo de línea</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Continua</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Discontinua</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Punteada</translation>
    </message>
    <message>
        <source>Line colour</source>
        <translation>Color de línea</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Con relleno</translation>
    </message>
    <message>
        <source>Fill colour</source>
        <translation>Color de relleno</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Cerrado</translation>
    </message>
    <message>
        <source>Rounded corners</source>
        <translation>Esquinas redondeadas</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>Tips</source>
        <translation>Puntas</translation>
    </message>
    <message>
        <source>Rays</source>
        <translation>Rayos</translation>
    </message>
    <message>
        <source>Sharp, 36°</source>
        <translation>Agudas, 36°</translation>
    </message>
    <message>
        <source>Medium, 60°</source>
        <translation>Medias, 60°</translation>
    </message>
    <message>
        <source>Blunt, 90°</source>
        <translation>Romas, 90°</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Tamaño de texto</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>A text can have at most %1 characters.</source>
        <translation>Un texto puede tener como máximo %1 caracteres.</translation>
    </message>
    <message>
        <source>New shapes</source>
        <translation>Formas nuevas</translation>
    </message>
    <message numerus="yes">
        <source>%n element(s)</source>
        <translation>
            <numerusform>%n elemento</numerusform>
            <numerusform>%n elementos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Group of %n element(s)</source>
        <translation>
            <numerusform>Grupo de %n elemento</numerusform>
            <numerusform>Grupo de %n elementos</numerusform>
        </translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copia</translation>
    </message>
    <message>
        <source>Array of %1×%2 copies</source>
        <translation>Matriz de %1×%2 copias</translation>
    </message>
    <message>
        <source>Change Style</source>
        <translation>Cambiar estilo</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::AnimationPreview</name>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::FrameStrip</name>
    <message>
        <source>Frames</source>
        <translation>Fotogramas</translation>
    </message>
    <message>
        <source>Move Frame</source>
        <translation>Mover fotograma</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PaletteView</name>
    <message>
        <source>Palette</source>
        <translation>Paleta</translation>
    </message>
    <message>
        <source>Click for the colour of the left button, right-click for that of the right.
C takes the next colour; X swaps the two.</source>
        <translation>Haga clic para el color del botón izquierdo, y clic derecho para el del derecho.
C toma el color siguiente; X intercambia los dos.</translation>
    </message>
    <message>
        <source>First colour %1, second colour %2</source>
        <translation>Primer color: %1; segundo color: %2</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PixelActions</name>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>&amp;Picture</source>
        <translation>&amp;Imagen</translation>
    </message>
    <message>
        <source>&amp;Frames</source>
        <translation>&amp;Fotogramas</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Borrar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>Ctrl+A</source>
        <translation>Ctrl+A</translation>
    </message>
    <message>
        <source>&amp;Deselect</source>
        <translation>&amp;Anular selección</translation>
    </message>
    <message>
        <source>Ctrl+Shift+A</source>
        <translation>Ctrl+Shift+A</translation>
    </message>
    <message>
        <source>Drag from corner to corner. Shift makes a square.</source>
        <translation>Arrastre de esquina a esquina. Con Mayús, un cuadrado.</translation>
    </message>
    <message>
        <source>Drag from corner to corner. Shift makes a circle.</source>
        <translation>Arrastre de esquina a esquina. Con Mayús, un círculo.</translation>
    </message>
    <message>
        <source>&amp;Pencil</source>
        <translation>&amp;Lápiz</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>&amp;Eraser</source>
        <translation>&amp;Goma</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Makes pixels white.</source>
        <translation>Deja los píxeles en blanco.</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation>Lí&amp;nea</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Shift keeps it level, upright or diagonal.</source>
        <translation>Mayús la mantiene horizontal, vertical o diagonal.</translation>
    </message>
    <message>
        <source>&amp;Fill</source>
        <translation>R&amp;ellenar</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Fills an area of one colour.</source>
        <translation>Rellena una zona de un mismo color.</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>&amp;Rectángulo</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>Filled Rect&amp;angle</source>
        <translation>Rec&amp;tángulo relleno</translation>
    </message>
    <message>
        <source>Shift+R</source>
        <translation>Shift+R</translation>
    </message>
    <message>
        <source>Ell&amp;ipse</source>
        <translation>Eli&amp;pse</translation>
    </message>
    <message>
        <source>O</source>
        <translation>O</translation>
    </message>
    <message>
        <source>Fille&amp;d Ellipse</source>
        <translation>Elipse rellen&amp;a</translation>
    </message>
    <message>
        <source>Shift+O</source>
        <translation>Shift+O</translation>
    </message>
    <message>
        <source>&amp;Select and Move</source>
        <translation>&amp;Seleccionar y mover</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Drag to select, then drag the selection. Ctrl moves a copy.</source>
        <translation>Arrastre para seleccionar y luego arrastre la selección. Con Ctrl se mueve una copia.</translation>
    </message>
    <message>
        <source>&amp;Colour Picker</source>
        <translation>&amp;Cuentagotas</translation>
    </message>
    <message>
        <source>I</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Takes a colour from the picture.</source>
        <translation>Toma un color de la imagen.</translation>
    </message>
    <message>
        <source>&amp;Mirror Left and Right</source>
        <translation>Simetría i&amp;zquierda-derecha</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Mirror &amp;Top and Bottom</source>
        <translation>Simetría arriba-a&amp;bajo</translation>
    </message>
    <message>
        <source>Shift+M</source>
        <translation>Shift+M</translation>
    </message>
    <message>
        <source>Larger &amp;Brush</source>
        <translation>Pincel más gran&amp;de</translation>
    </message>
    <message>
        <source>]</source>
        <translation>]</translation>
    </message>
    <message>
        <source>Smaller Br&amp;ush</source>
        <translation>Pincel más pe&amp;queño</translation>
    </message>
    <message>
        <source>[</source>
        <translation>[</translation>
    </message>
    <message>
        <source>&amp;Next Colour</source>
        <translation>Color sig&amp;uiente</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>Pre&amp;vious Colour</source>
        <translation>C&amp;olor anterior</translation>
    </message>
    <message>
        <source>Shift+C</source>
        <translation>Shift+C</translation>
    </message>
    <message>
        <source>S&amp;wap Colours</source>
        <translation>&amp;Intercambiar colores</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Flip &amp;Horizontally</source>
        <translation>Voltear &amp;horizontalmente</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
    <message>
        <source>Flip &amp;Vertically</source>
        <translation>Voltear &amp;verticalmente</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>Rotate &amp;Left</source>
        <translation>Girar a la &amp;izquierda</translation>
    </message>
    <message>
        <source>Shift+T</source>
        <translation>Shift+T</translation>
    </message>
    <message>
        <source>Rotate &amp;Right</source>
        <translation>Girar a la &amp;derecha</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>I&amp;nvertir</translation>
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
        <translation>&amp;Redimensionar…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;Add Frame</source>
        <translation>&amp;Añadir fotograma</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>&amp;Duplicate Frame</source>
        <translation>&amp;Duplicar fotograma</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>De&amp;lete Frame</source>
        <translation>&amp;Eliminar fotograma</translation>
    </message>
    <message>
        <source>Shift+D</source>
        <translation>Shift+D</translation>
    </message>
    <message>
        <source>Move Frame &amp;Earlier</source>
        <translation>Mover fotograma a&amp;trás</translation>
    </message>
    <message>
        <source>Shift+PgUp</source>
        <translation>Shift+PgUp</translation>
    </message>
    <message>
        <source>Move Frame La&amp;ter</source>
        <translation>Mover fotograma ade&amp;lante</translation>
    </message>
    <message>
        <source>Shift+PgDown</source>
        <translation>Shift+PgDown</translation>
    </message>
    <message>
        <source>&amp;Previous Frame</source>
        <translation>Fotograma a&amp;nterior</translation>
    </message>
    <message>
        <source>&amp;Next Frame</source>
        <translation>Fotograma &amp;siguiente</translation>
    </message>
    <message>
        <source>Pla&amp;y</source>
        <translation>&amp;Reproducir</translation>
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
        <translation>&amp;Cuadrícula</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Onion &amp;Skin</source>
        <translation>&amp;Papel cebolla</translation>
    </message>
    <message>
        <source>U</source>
        <translation>U</translation>
    </message>
    <message>
        <source>Shift+click draws a line from the last point. The right button draws in the second colour.</source>
        <translation>Mayús+clic traza una línea desde el último punto. El botón derecho dibuja con el segundo color.</translation>
    </message>
    <message>
        <source>Replace C&amp;olour</source>
        <translation>Ree&amp;mplazar un color</translation>
    </message>
    <message>
        <source>Shift+F</source>
        <translation>Shift+F</translation>
    </message>
    <message>
        <source>Click a colour to give all of its pixels the chosen colour.</source>
        <translation>Haga clic en un color para dar el color elegido a todos sus píxeles.</translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation>Te&amp;xto</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Type, then click to place the text. Or press Enter, the arrow keys and Enter again.</source>
        <translation>Escriba y haga clic para colocar el texto. O pulse Intro, las flechas y otra vez Intro.</translation>
    </message>
    <message>
        <source>Draw on and Transform &amp;All Frames</source>
        <translation>Dibujar en &amp;todos los fotogramas y transformarlos</translation>
    </message>
    <message>
        <source>Drawing, flipping, rotating and inverting now change every frame.</source>
        <translation>Dibujar, voltear, girar e invertir cambian ahora todos los fotogramas.</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PixelCanvas</name>
    <message>
        <source>Canvas</source>
        <translation>Lienzo</translation>
    </message>
    <message>
        <source>The arrow keys move the cursor and Space draws.</source>
        <translation>Las flechas mueven el cursor y Espacio dibuja.</translation>
    </message>
    <message>
        <source>x %1, y %2</source>
        <translation>x %1, y %2</translation>
    </message>
    <message>
        <source>%1×%2 selected</source>
        <translation>Selección de %1×%2</translation>
    </message>
    <message>
        <source>%1×%2</source>
        <translation>%1×%2</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PixelCommands</name>
    <message>
        <source>Handset&apos;s pace</source>
        <translation>Ritmo del teléfono</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>Sin fin</translation>
    </message>
    <message numerus="yes">
        <source>%n time(s)</source>
        <translation>
            <numerusform>%n vez</numerusform>
            <numerusform>%n veces</numerusform>
        </translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Procesando…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>The clipboard holds no image.</source>
        <translation>El portapapeles no contiene ninguna imagen.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>The image is %1×%2, but the picture is only %3×%4.</source>
        <translation>La imagen pegada es de %1×%2, pero el lienzo es solo de %3×%4.</translation>
    </message>
    <message>
        <source>&amp;Scale to Fit</source>
        <translation>&amp;Escalar para que quepa</translation>
    </message>
    <message>
        <source>&amp;Keep Its Size</source>
        <translation>&amp;Mantener su tamaño</translation>
    </message>
    <message>
        <source>All frames were turned, because they must be of one size.</source>
        <translation>Se giraron todos los fotogramas, porque deben tener el mismo tamaño.</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Redimensionar</translation>
    </message>
    <message>
        <source>Change Depth</source>
        <translation>Cambiar profundidad</translation>
    </message>
    <message>
        <source>Each colour became the nearest one left. Undo brings them back.</source>
        <translation>Cada color pasó al más cercano de los que quedan. Deshacer los recupera.</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::PixelTextBar</name>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Type here, then click in the picture</source>
        <translation>Escriba aquí y haga clic en la imagen</translation>
    </message>
    <message>
        <source>Regular, 7 px</source>
        <translation>Normal, 7 px</translation>
    </message>
    <message>
        <source>Bold, 7 px</source>
        <translation>Negrita, 7 px</translation>
    </message>
    <message>
        <source>Capitals, 5 px</source>
        <translation>Mayúsculas, 5 px</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Tamaño del texto</translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation>Te&amp;xto</translation>
    </message>
    <message>
        <source>Not in the font, and left out: %1</source>
        <translation>No está en la fuente y se omite: %1</translation>
    </message>
    <message>
        <source>The text is %1×%2, but the picture is only %3×%4.</source>
        <translation>El texto mide %1×%2, pero la imagen solo %3×%4.</translation>
    </message>
</context>
<context>
    <name>ems::ui::pixel::ResizeDialog</name>
    <message>
        <source>&amp;Keep the proportions</source>
        <translation>&amp;Mantener las proporciones</translation>
    </message>
    <message>
        <source>&amp;Scale the picture</source>
        <translation>&amp;Escalar la imagen</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Redimensionar</translation>
    </message>
    <message>
        <source>Change the &amp;canvas: crop, or add white</source>
        <translation>Cambiar el &amp;lienzo: recortar o añadir blanco</translation>
    </message>
    <message>
        <source>&amp;Preset:</source>
        <translation>&amp;Predefinido:</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>A&amp;ncho:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>Al&amp;to:</translation>
    </message>
    <message>
        <source>Method:</source>
        <translation>Método:</translation>
    </message>
    <message>
        <source>&amp;Anchor:</source>
        <translation>Ancla&amp;je:</translation>
    </message>
    <message>
        <source>Another size</source>
        <translation>Otro tamaño</translation>
    </message>
    <message>
        <source>8×8: small animation</source>
        <translation>8×8: animación pequeña</translation>
    </message>
    <message>
        <source>16×16: small picture, large animation</source>
        <translation>16×16: imagen pequeña, animación grande</translation>
    </message>
    <message>
        <source>32×32: large picture</source>
        <translation>32×32: imagen grande</translation>
    </message>
    <message>
        <source>255×255: the largest extended object</source>
        <translation>255×255: el mayor objeto extendido</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Arriba a la izquierda</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Arriba a la derecha</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Abajo a la izquierda</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Abajo</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Abajo a la derecha</translation>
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
        <translation>Sin título</translation>
    </message>
</context>
</TS>
