using System.Text.RegularExpressions;
using IdfRaster.Frequency;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Sites;

/// <summary>Where gauges are: a table, a point layer, or NOAA's ghcnd-stations.txt.</summary>
internal sealed partial class GaugeCatalogue
{
    private static readonly TableShape Shape = new(
        header => header.Has(Role.Latitude) && header.Has(Role.Longitude) && (header.Has(Role.Key) || header.Has(Role.Name)),
        GaugeFileMessages.CatalogueColumns)
    {
        NumberedRoles =
        [
            Role.Latitude, Role.LatitudeMinutes, Role.LatitudeSeconds, Role.LatitudeSide,
            Role.Longitude, Role.LongitudeMinutes, Role.LongitudeSeconds, Role.LongitudeSide, Role.Elevation,
        ],
    };

    private readonly ILookup<string, Entry> byKey;
    private readonly ILookup<string, Entry> byName;

    private GaugeCatalogue(List<Entry> entries)
    {
        byKey = entries
            .SelectMany(entry => entry.OtherKeys.Prepend(entry.Key).Select(Keys.Fold).Distinct(), (entry, key) => (key, entry))
            .ToLookup(listed => listed.key, listed => listed.entry);
        byName = entries.Where(entry => entry.Name is not null).ToLookup(entry => Keys.Fold(entry.Name!));
    }

    public static GaugeCatalogue Read(string path, TableOpener tables, string? assumeCrs)
    {
        string file = LocalPath.SplitChoice(path).File;
        if (!TableOpener.IsTable(path))
        {
            var opener = new LayerOpener(assumeCrs, tables.Warnings);
            return new(FromLayer(opener.OpenFeatures(path, Setting.Catalogue, LayerKinds.Points)));
        }

        byte[] bytes = TextFile.ReadBytes(file);
        string text = Workbook.IsOne(bytes) ? "" : TextFile.Decode(bytes, file);
        bool isGhcn = GhcnStation().Match(text) is { Success: true, Index: 0 };
        return new(isGhcn ? FromGhcn(text) : tables.Read(path, Shape, FromTable));
    }

    /// <summary>The fields of a point layer that are read, each list best first. A name stands in for a missing key.</summary>
    /// <exception cref="InputException">It has neither keys nor names.</exception>
    public static (List<string> Keys, List<string> Names, List<string> Elevations) FieldsOf(FeatureLayer layer)
    {
        var keys = layer.FindFields(Role.Key);

        // In KML every feature has a "Name", which is a key as often as a name.
        var names = layer.FindFields(Role.Name).OrderBy(field => field == "Name").ToList();
        if (keys.Count + names.Count == 0)
        {
            throw new InputException(GaugeFileMessages.CatalogueLacksKey(layer.Name, layer.FieldList));
        }

        return (keys, names, layer.FindFields(Role.Elevation));
    }

    /// <summary>Gives a gauge the catalogue's place, over its file's own, and the name and height that it lacks.</summary>
    public void Locate(GaugeRecord record)
    {
        Entry[] entries = [.. EntriesOf(record)];
        if (entries.Length == 0 && record.OtherKeys.FirstOrDefault(IsListed) is { } other)
        {
            entries = [.. byKey[Keys.Fold(other)]];
            record.Note(Reason.DoubtfulPosition, SiteMessages.PlacedByOtherKey(other));
        }

        try
        {
            var places = entries.Select(entry => entry.ReadPosition()).Distinct().ToList();
            if (places.Count > 1 || entries.DistinctBy(entry => entry.Key, Keys.Comparer).Count() > 1)
            {
                record.Note(Reason.DoubtfulPosition, SiteMessages.SeveralInCatalogue);
                return;
            }

            if (places is not [{ } place])
            {
                return;
            }

            if (record.DistanceTo(place) is > GaugeMerger.SameGaugeKilometres and double apart)
            {
                record.Note(Reason.DoubtfulPosition, SiteMessages.FarFromCatalogue(record.Position!.Value, apart, place));
            }

            record.Position = place;
            record.Name ??= entries[0].Name;
            record.Elevation ??= entries[0].Elevation;
        }
        catch (InputException error)
        {
            record.Note(Reason.DoubtfulPosition, error.Text);
        }
    }

    private static List<Entry> FromTable(Table table)
    {
        // Records may go by any of its columns of keys.
        if (!table.Header.IsChosen(Role.Key) && table.Header.Candidates(Role.Key) is [int first, _, ..])
        {
            table.Assign(first, Role.Key);
        }

        var columns = KeyColumns.Claim(table);
        int keys = columns.Key ?? table.Require(Role.Key);
        int[] others = columns.ClaimOthers(table);
        RequireApart(table, [keys, .. others]);
        var positions = new PositionColumns(table);
        int? elevation = table.Claim(Role.Elevation, column => table.Header[column].Unit is null or { IsMetres: true });

        Position? PositionIn(Row row) =>
            positions.Read(row, out var problem) ?? (problem is null ? null : throw new InputException(problem));

        return [.. table.Rows.Select(row => new Entry(
            row.Text(keys),
            columns.Name is { } names && !row.IsMissing(names) ? row.Text(names) : null,
            elevation is { } heights ? Metres(row.Text(heights)) : null,
            () => PositionIn(row))
        {
            OtherKeys = [.. others.Where(column => !row.IsMissing(column)).Select(row.Text)],
        })];
    }

    /// <summary>Refuses columns of keys in which one key is two gauges', since a record could mean either.</summary>
    private static void RequireApart(Table table, int[] columns)
    {
        var earlier = new Dictionary<string, (int Column, Row Row)>(Keys.Comparer);
        foreach (int column in columns)
        {
            foreach (var row in table.Rows.Where(row => !row.IsMissing(column)))
            {
                if (!earlier.TryAdd(row.Text(column), (column, row)) && earlier[row.Text(column)] is var (other, owner)
                    && other != column && !Keys.Comparer.Equals(owner.Text(columns[0]), row.Text(columns[0])))
                {
                    throw table.TwoCandidates(Role.Key, other, column);
                }
            }
        }
    }

    /// <summary>No land lies as low as the codes for a missing height.</summary>
    private static double? Metres(string? text) => GaugeHeading.Metres(text) is > -999 and double metres ? metres : null;

    private static List<Entry> FromLayer(FeatureLayer layer)
    {
        var (keys, names, heights) = FieldsOf(layer);
        var projection = Projection.Between(layer.Crs, Crs.Wgs84);
        return [.. layer.Features.Select(feature =>
        {
            string? First(List<string> fields) =>
                fields.Select(field => feature[field]).FirstOrDefault(value => value is not null);
            var (east, north) = projection.Apply(feature.Shape.Coordinate.X, feature.Shape.Coordinate.Y);
            string key = First(keys) ?? First(names) ?? "";
            string? name = First(names) == key ? null : First(names);
            return new Entry(key, name, Metres(First(heights)), () => new Position(north, east));
        })];
    }

    private static List<Entry> FromGhcn(string text) => [.. GhcnStation().Matches(text).Select(line =>
    {
        double Number(string part) => NumberText.Parse(line.Groups[part].Value, Setting.Catalogue);
        return new Entry(
            line.Groups["key"].Value,
            line.Groups["name"].Value.Trim(),
            Metres(line.Groups["height"].Value),
            () => new Position(Number("lat"), Number("lon")));
    })];

    [GeneratedRegex(
        @"^(?<key>[A-Za-z0-9_-]{11}) +(?<lat>-?\d+\.\d+) +(?<lon>-?\d+\.\d+) +(?<height>-?\d+\.\d) .. (?<name>[^\r\n]{0,30})",
        RegexOptions.Multiline)]
    private static partial Regex GhcnStation();

    [GeneratedRegex("[A-Za-z]*(?<digits>[0-9]{4,})[A-Za-z]*")]
    private static partial Regex CodeInName();

    /// <summary>Many gauges share a name, so one that has a code is found by that alone.</summary>
    private IEnumerable<Entry> EntriesOf(GaugeRecord record)
    {
        string key = Keys.Fold(record.Key);
        bool hasCode = record.KeyKind == KeyKind.Code && Keys.KindOf(record.Key) == KeyKind.Code;
        if (hasCode || byKey.Contains(key))
        {
            return byKey[key];
        }

        if (byName.Contains(key) || record.KeyKind != KeyKind.FileName)
        {
            return byName[key];
        }

        // A file's name may hold the code among other words, as dia14001 and M9001_Sauzal do.
        var codes = CodeInName().Matches(record.Key.Split('/')[^1])
            .Select(code => IsListed(code.Value) ? code.Value : code.Groups["digits"].Value);
        return codes.Where(code => Years.Parse(code) is null).SelectMany(code => byKey[Keys.Fold(code)]);
    }

    private bool IsListed(string key) => key.Length > 0 && byKey.Contains(Keys.Fold(key));

    /// <summary>The position is read only when it is needed, so that a bad row spoils no more than its own gauge.</summary>
    private sealed record Entry(string Key, string? Name, double? Elevation, Func<Position?> ReadPosition)
    {
        public IReadOnlyList<string> OtherKeys { get; init; } = [];
    }
}
