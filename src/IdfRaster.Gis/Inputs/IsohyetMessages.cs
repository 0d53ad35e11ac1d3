namespace IdfRaster.Gis.Inputs;

/// <summary>
/// A file of isohyet lines or bands. An <c>input</c> is the setting and the file, as <see cref="Input"/> gives.
/// </summary>
internal static class IsohyetMessages
{
    public static Message LineForms => new(
        $"A line needs a depth above 0, such as 125 or 125 mm.",
        $"Cada línea necesita una lámina mayor que 0, como 125 o 125 mm.");

    public static Message BandForms => new(
        $"A band needs both of its limits: in two fields such as min and max, or as text such as 100-125, <50 or >400. If each "
        + $"polygon's outline is one isohyet, convert the polygons to lines.",
        $"Cada franja necesita sus dos límites: en dos campos, como min y max, o como texto, por ejemplo 100-125, <50 o >400. "
        + $"Si el contorno de cada polígono es una isoyeta, convierta los polígonos en líneas.");

    public static Message Input(Message setting, string file) => new($"{setting}: {file}", $"{setting}: {file}");

    public static Message NoneForPeriod(Message input, ReturnPeriod period) => new(
        $"{input} has no lines or bands for {period}. Check the return period and the file.",
        $"{input} no tiene líneas ni franjas para {period}. Revise el periodo de retorno y el archivo.");

    public static Message OtherPeriods(Message input, IEnumerable<ReturnPeriod> held, ReturnPeriod wanted) => new(
        $"{input} has isohyets for {held} by its own fields, and none for {wanted}. Check the return period and the file.",
        $"{input} tiene, según sus propios campos, isoyetas de {held}, y ninguna de {wanted}. Revise el periodo de retorno y "
        + $"el archivo.");

    public static Message WithoutPeriod(string file, int count, IEnumerable<Message> features) => new(
        $"{file} holds several return periods, and {count:a feature that states|features that state} none, left out: {features}.",
        $"{file} contiene varios periodos de retorno. Se "
        + $"{count:omitió # elemento que no indica|omitieron # elementos que no indican} el suyo: {features}.");

    public static Message OtherShapes(string file, int count, IEnumerable<Message> features) => new(
        $"{file} has {count:another shape|other shapes} beside its isohyets, left out: {features}.",
        $"Además de las isoyetas, {file} tiene {count:otra geometría, que se omitió|otras geometrías, que se omitieron}: "
        + $"{features}.");

    public static Message FieldForOtherPeriod(
        Message setting, string field, string file, ReturnPeriod named, Message fieldSetting) => new(
        $"{setting}: by its name, the field '{field}' of {file} is for {named}. Leave out {fieldSetting}, and each return "
        + $"period finds its own field.",
        $"{setting}: por su nombre, el campo '{field}' de {file} es de {named}. Quite {fieldSetting}, y cada periodo de "
        + $"retorno tomará su propio campo.");

    public static Message SeveralFields(Message setting, string file, IEnumerable<string> fields, Message fieldSetting) => new(
        $"{setting}: several fields of {file} could hold the depths: {fields}. Choose one with {fieldSetting}.",
        $"{setting}: varios campos de {file} podrían contener las láminas: {fields}. Elija uno con {fieldSetting}.");

    public static Message NoField(Message setting, string file, Message forms, Message fieldSetting, Message fields) => new(
        $"{setting}: no field of {file} holds the depths of isohyets. {forms} Name the field with {fieldSetting}. {fields}",
        $"{setting}: ningún campo de {file} contiene las láminas de las isoyetas. {forms} Indique el campo con "
        + $"{fieldSetting}. {fields}");

    public static Message FieldGuessed(string file, string field, Message fieldSetting) => new(
        $"The depths of {file} were read from '{field}', the only field that can hold them. If that is wrong, name the field "
        + $"with {fieldSetting}.",
        $"Las láminas de {file} se leyeron de '{field}', el único campo que puede contenerlas. Si no es el correcto, indique "
        + $"el campo con {fieldSetting}.");

    public static Message HasValue(Message feature, string text) => new($"{feature} has '{text}'", $"{feature} tiene '{text}'");

    public static Message HasNoValue(Message feature) => new($"{feature} has none", $"{feature} no tiene valor");

    public static Message NoUsableDepth(
        Message setting, string field, string file, IEnumerable<Message> values, Message forms) => new(
        $"{setting}: field '{field}' of {file} holds no usable depth: {values:3}. {forms}",
        $"{setting}: el campo '{field}' de {file} no contiene ninguna lámina utilizable: {values:3}. {forms}");

    public static Message CorrectOrChooseField(Message fieldSetting) => new(
        $"Correct the values, or choose another field with {fieldSetting}.",
        $"Corrija los valores, o elija otro campo con {fieldSetting}.");

    public static Message LinesWithoutDepth(string file, int count, string field, IEnumerable<Message> values) => new(
        $"{file} has {count:# line|# lines} with no usable depth in '{field}', left out: {values}. {LineForms}",
        $"{file} tiene {count:# línea|# líneas} sin una lámina utilizable en '{field}', que se {count:omitió|omitieron}: "
        + $"{values}. {LineForms}");

    public static Message BandsWithoutDepth(string file, int count, string field, IEnumerable<Message> values) => new(
        $"{file} has {count:# band|# bands} with no usable depth in '{field}', left out: {values}. {BandForms}",
        $"{file} tiene {count:# franja|# franjas} sin una lámina utilizable en '{field}', que se {count:omitió|omitieron}: "
        + $"{values}. {BandForms}");

    public static Message OneLevel(Message input, double depth, string field) => new(
        $"{input} has only the isohyet of {depth} in '{field}'. {NeedsTwoLevels}",
        $"{input} solo tiene la isoyeta de {depth} en '{field}'. {NeedsTwoLevels}");

    public static Message NoEdges(Message input, string field) => new(
        $"{input} has no edge between bands in '{field}'. {NeedsTwoLevels}",
        $"{input} no tiene ningún límite entre franjas según '{field}'. {NeedsTwoLevels}");

    public static Message NeedsTwoLevels => new(
        $"A surface needs at least two levels, to tell which way the rain rises. Check the field, or add lines.",
        $"Se necesitan isoyetas de al menos dos valores para saber hacia dónde aumenta la lluvia. Revise el campo, o agregue "
        + $"líneas.");

    public static Message Crossing(Message first, string firstDepth, Message second, string secondDepth, double x, double y) =>
        new($"{first} of {firstDepth} and {second} of {secondDepth} near {x:0.####} {y:0.####}",
            $"{first} de {firstDepth} con {second} de {secondDepth} cerca de {x:0.####} {y:0.####}");

    public static Message MoreCrossings(int count) => new($"and {count:N0} more", $"y {count:N0} más");

    public static Message LinesCross(string file, int count, IEnumerable<Message> crossings, Message? more) => new(
        $"{file} has {count:# pair|# pairs} of lines of different depths that cross or touch: {crossings}{more:+}. No surface "
        + $"can follow both there. Correct them.",
        $"{file} tiene {count:# par|# pares} de líneas de distinta lámina que se cruzan o se tocan: {crossings}{more:+}. "
        + $"Ninguna superficie puede seguir ahí a las dos. Corríjalas.");

    public static Message LevelsJump(string file, double lower, double upper, double step, IEnumerable<Message> features) => new(
        $"The levels of {file} jump from {lower} to {upper}, while their usual step is {step:0.###}. Check the value of "
        + $"{features}.",
        $"Las isoyetas de {file} saltan de {lower} a {upper}, aunque suelen ir cada {step:0.###}. Revise el valor de: "
        + $"{features}.");

    public static Message LiesOn(Message band, Message other) => new($"{band} lies on {other}", $"{band} sobre {other}");

    public static Message BandsOverlap(Message input, IEnumerable<Message> overlaps) => new(
        $"{input} has bands of different depths that overlap: {overlaps:5}. Cut each band out of the one around it.",
        $"{input} tiene franjas de distinta lámina que se traslapan: {overlaps:5}. Recorte cada franja de la que la rodea.");

    public static Message NoArea(Message input, string extent) => new(
        $"{input} has isohyets that lie along one line, or over most of the Earth: they span {extent}. Check the file and its "
        + $"CRS, and remove any stray feature.",
        $"{input} tiene isoyetas que caen sobre una misma recta, o que cubren casi toda la Tierra: abarcan {extent}. Revise el "
        + $"archivo y su sistema de coordenadas, y quite los elementos que estén fuera de lugar.");

    public static Message OffTheEarth(string extent, string crs) => new(
        $"An isohyet that spans {extent} has no place on the Earth in {crs}. Check the CRS.",
        $"Una isoyeta que abarca {extent} queda fuera de la Tierra en {crs}. Revise el sistema de coordenadas.");

    public static Message MissedBy(Message feature, double millimetres) => new(
        $"{feature} by {millimetres:0.#} mm", $"{feature} por {millimetres:0.#} mm");

    public static Message Missed(string file, int count, IEnumerable<Message> misses) => new(
        $"The surface through {file} misses {misses}. Check {count:that value. If it is|those values. If they are} right, the "
        + $"lines lie too close together for so large a map: cut the file down to your area.",
        $"La superficie ajustada a {file} se aparta de {count:# isoyeta|# isoyetas}: {misses}. Revise "
        + $"{count:ese valor. Si es correcto|esos valores. Si son correctos}, las líneas están demasiado juntas para un mapa "
        + $"tan grande: recorte el archivo a su zona de estudio.");

    public static Message Extrapolated(Message setting, Message places, double kilometres, string file) => new(
        $"{setting}: at {places}, up to {kilometres:0.#} km outside the lines of {file}, depths are extrapolated.",
        $"{setting}: las láminas se extrapolaron en {places}, hasta {kilometres:0.#} km fuera de las isoyetas de {file}.");
}
