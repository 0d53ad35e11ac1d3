using System.Text;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Storage;
using IdfRaster.Text;

namespace IdfRaster.Studies.Points;

/// <summary>A row for each site and pair, as a <see cref="ResultTable"/> would write it, but a few sites at a time.</summary>
internal sealed class PointCsv(PointResult result, Batches batches)
{
    private readonly PointValues table = new(result);

    public void WriteFile(Stream stream)
    {
        stream.Write(CsvText.EncodingFor(result.Asked.Select(site => site.Name ?? "")).Preamble);
        Write(stream);
    }

    public void Write(Stream stream)
    {
        stream.Write(Encoding.UTF8.GetBytes(string.Join(',', table.Headings) + "\n"));
        batches.Run(result.Asked.Count, () => new MemoryStream(), WriteSites, text => text.WriteTo(stream));
    }

    private void WriteSites(MemoryStream text, int start, int end)
    {
        text.SetLength(0);
        double[] values = new double[table.Columns.Length];
        byte[] line = new byte[values.Length * (NumberText.MostBytes + 1)];
        for (int index = start; index < end; index++)
        {
            var site = result.At(index);
            byte[] name = table.AreNamed ? Encoding.UTF8.GetBytes(CsvText.Escape(result.Asked[index].Name!) + ",") : [];
            for (int pair = 0; pair < result.Axes.Pairs.Count; pair++)
            {
                table.Fill(values, site, pair);
                int length = 0;
                foreach (double value in values)
                {
                    length += double.IsFinite(value) ? NumberText.Write(value, line.AsSpan(length)) : 0;
                    line[length++] = (byte)',';
                }

                line[length - 1] = (byte)'\n';
                text.Write(name, 0, name.Length);
                text.Write(line, 0, length);
            }
        }
    }
}
