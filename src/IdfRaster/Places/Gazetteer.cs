using System.Globalization;
using System.Resources;
using IdfRaster.Grids;
using IdfRaster.Text;

namespace IdfRaster.Places;

/// <summary>
/// Mexico's localities of about 1,000 people or more, which scripts/gazetteer.js takes from GeoNames. They are read at their
/// first use. Whatever shows them must show <see cref="Credit"/> too.
/// </summary>
internal static class Gazetteer
{
    private static readonly Lazy<Locality[]> Localities = new(Read);

    private static readonly Lazy<(string Name, Locality Locality)[]> FoldedNames = new(() =>
    [
        .. from locality in All
           from name in locality.OtherNames.Prepend(locality.Name)
           select (LocalityName.Fold(name), locality),
    ]);

    public static Message Credit => PlaceMessages.Credit;

    /// <summary>Largest first.</summary>
    public static IReadOnlyList<Locality> All => Localities.Value;

    /// <summary>Those inside an extent in degrees, as a map would choose them: capitals, towns by size, then districts.</summary>
    public static IEnumerable<Locality> Within(Extent degrees) => All
        .Where(locality => degrees.Contains(locality.Position.Longitude, locality.Position.Latitude))
        .OrderByDescending(locality => locality.IsCapital)
        .ThenBy(locality => locality.Kind == LocalityKind.District);

    /// <summary>Those that have exactly this name, whatever its case, accents and punctuation. Largest first.</summary>
    public static IReadOnlyList<Locality> Named(string name, State? state = null)
    {
        string typed = LocalityName.Fold(name);
        return Matching(known => known == typed, state);
    }

    /// <summary>Those that have this name, or a longer one that it may be short for. Largest first.</summary>
    public static IReadOnlyList<Locality> Search(string name, State? state = null)
    {
        string typed = LocalityName.Fold(name);
        return Matching(known => LocalityName.StartsWith(known, typed), state);
    }

    /// <summary>Those whose name, and then state, begins with what has been typed so far. Largest first.</summary>
    public static IReadOnlyList<Locality> Starting(string text)
    {
        string[] parts = text.Split(',', 2);
        string name = LocalityName.Fold(parts[0]);
        string state = LocalityName.Fold(parts.ElementAtOrDefault(1) ?? "");
        bool Begins(string known, Locality locality) =>
            $"{known} {LocalityName.Fold(locality.State.Name)}".StartsWith(name, StringComparison.Ordinal);
        bool IsInState(Locality locality) => state.Length == 0 || locality.State.OtherNames.Prepend(locality.State.Name)
            .Any(known => LocalityName.Fold(known).StartsWith(state, StringComparison.Ordinal));

        string firstWord = name.Split(' ')[0];
        var found = from entry in FoldedNames.Value
                    where name.Length > 0 && entry.Name.Contains(firstWord, StringComparison.Ordinal)
                    where Begins(entry.Name, entry.Locality) || Begins(LocalityName.Untitled(entry.Name), entry.Locality)
                    select entry.Locality;
        return [.. found.Where(IsInState).Distinct()];
    }

    /// <summary>Those that a name may be a slip for: a letter or two away, or else holding its words.</summary>
    public static IReadOnlyList<Locality> Near(string name, State? state = null)
    {
        string typed = LocalityName.Untitled(LocalityName.Fold(name));
        int slips = typed.Length < 7 ? 1 : 2;
        return Matching(
            known => $" {known} ".Contains($" {typed} ", StringComparison.Ordinal)
                || Names.EditDistance(typed, LocalityName.Untitled(known)) <= slips,
            state);
    }

    private static Locality[] Matching(Func<string, bool> fits, State? state) =>
    [
        .. FoldedNames.Value
            .Where(entry => (state is null || entry.Locality.State == state) && fits(entry.Name))
            .Select(entry => entry.Locality)
            .Distinct(),
    ];

    private static Locality[] Read()
    {
        var resources = new ResourceManager("IdfRaster.Places.Localities", typeof(Gazetteer).Assembly);
        string[] lines = resources.GetString("mexico", CultureInfo.InvariantCulture)!.Split('\n');
        return [.. lines.Where(line => line.Length > 0 && line[0] != '#').Select(line => Parse(line.Split('\t')))];
    }

    private static Locality Parse(string[] cells) => new(
        Name: cells[0],
        State: State.All[int.Parse(cells[1], CultureInfo.InvariantCulture) - 1],
        Position: new Position(
            double.Parse(cells[2], CultureInfo.InvariantCulture), double.Parse(cells[3], CultureInfo.InvariantCulture)),
        Population: int.Parse(cells[4], CultureInfo.InvariantCulture),
        Kind: Enum.Parse<LocalityKind>(cells[5], ignoreCase: true),
        OtherNames: cells[6..]);
}
