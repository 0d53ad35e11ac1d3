using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Gis.Depths;

/// <summary>Reads Chen's coefficients: a built-in set's name, or a table with the columns r, a, b and c.</summary>
internal static class CoefficientFile
{
    private static readonly string[] Letters = ["a", "b", "c"];

    public static TableShape Shape { get; } = new(
        header => header.Has(Role.R) && Letters.All(letter => ColumnsOf(header, letter).Length > 0),
        TableMessages.TheColumns([Role.R.Option, .. Letters]));

    public static ChenCoefficients? BuiltIn(string name) =>
        ChenCoefficients.BuiltIn.FirstOrDefault(set => Names.Match(set.Name, name));

    public static ChenCoefficients Read(string nameOrPath, WarningLog warnings)
    {
        if (BuiltIn(nameOrPath) is { } builtIn)
        {
            return builtIn;
        }

        if (!Path.HasExtension(nameOrPath) && !Path.Exists(nameOrPath))
        {
            return Names.Choose(
                nameOrPath, DepthTableMessages.CoefficientsByName, [.. ChenCoefficients.BuiltIn.Select(set => (set.Name, set))]);
        }

        // The user's choice of columns is about the command's own tables.
        return Read(nameOrPath, new TableOpener(new TableSettings(), new JobContext(warnings, null, default)));
    }

    public static ChenCoefficients Read(string path, TableOpener opener) =>
        opener.Read(path, Shape, table => new CoefficientTable(Path.GetFileName(path), Rows(table)));

    private static int[] ColumnsOf(Header header, string letter) =>
        header.Named(letter) is [] && letter == "a" ? header.Named("a1") : header.Named(letter);

    private static int Claim(Table table, string letter)
    {
        var names = table.Header.Names;
        int[] columns = ColumnsOf(table.Header, letter);
        if (columns is [int first, int second, ..])
        {
            throw new InputException(
                TableMessages.TwoColumns(table.Source, letter, names[first], first + 1, names[second], second + 1));
        }

        return table.Assign(columns[0], new Role(letter, DepthTableMessages.Coefficient(letter), ""));
    }

    private static List<CoefficientTable.Row> Rows(Table table)
    {
        int[] columns = [table.Require(Role.R), .. Letters.Select(letter => Claim(table, letter))];
        Variables.RequireOneSeries(table, null);
        var rows = new Dictionary<double, CoefficientTable.Row>();
        foreach (var row in table.Rows)
        {
            double Read(int index, Func<double, bool> isPossible, Message problem)
            {
                double value = row.Number(columns[index]);
                return isPossible(value) ? value : throw row.Error(columns[index], problem);
            }

            bool IsNewR(double value) => Convectivity.IsPossible(value) && !rows.ContainsKey(value);

            double r = Read(0, IsNewR, DepthTableMessages.ImpossibleR);
            rows[r] = new CoefficientTable.Row(
                r,
                Read(1, a => a is > 0 and < 1e4, DepthTableMessages.ImpossibleA),
                Read(2, b => b is > -5 and < 1000, DepthTableMessages.ImpossibleB),
                Read(3, c => c is > 0 and < 2, DepthTableMessages.ImpossibleC));
        }

        return [.. rows.Values];
    }
}
