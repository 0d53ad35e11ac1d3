using System.Globalization;
using IdfRaster.Text;

namespace IdfRaster.Places;

/// <summary>One of Mexico's 32 states.</summary>
internal sealed class State
{
    private readonly string[] spellings;

    private State(int number, string name, params string[] otherNames)
    {
        Number = number;
        Name = name;
        OtherNames = otherNames;
        spellings = [.. otherNames.Prepend(name).Select(Spelling)];
    }

    /// <summary>In INEGI's order, with its abbreviations, those of ISO 3166-2 and the post's.</summary>
    public static IReadOnlyList<State> All { get; } =
    [
        new(1, "Aguascalientes", "Ags", "Agu"),
        new(2, "Baja California", "BC", "BCN", "Baja California Norte"),
        new(3, "Baja California Sur", "BCS"),
        new(4, "Campeche", "Camp", "Cam"),
        new(5, "Coahuila", "Coah", "Coa", "Coahuila de Zaragoza"),
        new(6, "Colima", "Col"),
        new(7, "Chiapas", "Chis", "Chp"),
        new(8, "Chihuahua", "Chih", "Chh"),
        new(9, "Ciudad de México", "CDMX", "CMX", "Distrito Federal", "DF", "Cd de México", "Mexico City"),
        new(10, "Durango", "Dgo", "Dur"),
        new(11, "Guanajuato", "Gto", "Gua"),
        new(12, "Guerrero", "Gro"),
        new(13, "Hidalgo", "Hgo", "Hid"),
        new(14, "Jalisco", "Jal"),
        new(15, "Estado de México", "México", "Méx", "Edomex", "Edo de México", "Edo de Méx", "State of Mexico"),
        new(16, "Michoacán", "Mich", "Mic", "Michoacán de Ocampo"),
        new(17, "Morelos", "Mor"),
        new(18, "Nayarit", "Nay"),
        new(19, "Nuevo León", "NL", "NLE"),
        new(20, "Oaxaca", "Oax"),
        new(21, "Puebla", "Pue"),
        new(22, "Querétaro", "Qro", "Que", "Querétaro de Arteaga"),
        new(23, "Quintana Roo", "Q Roo", "QR", "Roo"),
        new(24, "San Luis Potosí", "SLP"),
        new(25, "Sinaloa", "Sin"),
        new(26, "Sonora", "Son"),
        new(27, "Tabasco", "Tab"),
        new(28, "Tamaulipas", "Tamps", "Tams", "Tam"),
        new(29, "Tlaxcala", "Tlax", "Tla"),
        new(30, "Veracruz", "Ver", "Veracruz de Ignacio de la Llave", "Veracruz-Llave"),
        new(31, "Yucatán", "Yuc"),
        new(32, "Zacatecas", "Zac"),
    ];

    public static State MexicoCity => All[8];

    /// <summary>INEGI's, from 1 to 32.</summary>
    public int Number { get; }

    /// <summary>The two digits that begin the keys of its municipalities.</summary>
    public string Key => Number.ToString("00", CultureInfo.InvariantCulture);

    public string Name { get; }

    /// <summary>Its abbreviations, and its official and former names.</summary>
    public IReadOnlyList<string> OtherNames { get; }

    /// <summary>The state with this name or abbreviation, whatever its case, accents, points and spaces; or null.</summary>
    public static State? Named(string text)
    {
        string spelling = Spelling(text);
        return All.FirstOrDefault(state => state.spellings.Contains(spelling));
    }

    /// <summary>The state with this name, abbreviation or number; or null.</summary>
    public static State? Find(string text) =>
        int.TryParse(Keys.Fold(text), NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? All.ElementAtOrDefault(number - 1)
            : Named(text);

    /// <summary>The state in INEGI's key of a municipality or a locality, which may have lost its first zero; or null.</summary>
    public static State? OfKey(string key)
    {
        string digits = Keys.Unformatted(key.Trim());
        return digits.Length switch
        {
            _ when !digits.All(char.IsAsciiDigit) => null,
            5 or 9 => Find(digits[..2]),
            4 or 8 => Find(digits[..1]),
            _ => null,
        };
    }

    /// <summary>As <see cref="Find"/>, or an error that suggests the nearest name.</summary>
    public static State Require(string text, Message setting) => Find(text) ?? throw new InputException(
        PlaceMessages.NoSuchState(setting, text, Names.Suggest(text, All.Select(state => state.Name))));

    public override string ToString() => Name;

    private static string Spelling(string name) => string.Concat(Names.Fold(name).Where(char.IsLetterOrDigit));
}
