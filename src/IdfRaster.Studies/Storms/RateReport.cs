using System.Text;
using System.Text.Json;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Ratings;
using IdfRaster.Gis.Storage;
using IdfRaster.Storms;
using IdfRaster.Studies.Points;
using IdfRaster.Text;

namespace IdfRaster.Studies.Storms;

/// <summary>The return period of an observed storm, as a sentence, CSV or JSON.</summary>
internal sealed class RateReport(RatingResult result, Voice voice)
{
    private readonly StormRating rating = result.Rating;

    /// <summary>The value of <c>rating</c>. Programs read it, so it is English in every language.</summary>
    private string RatingValue => rating.Side switch
    {
        RatingSide.Under => $"under {NumberText.Format(rating.Years)} years",
        RatingSide.Over => $"over {NumberText.Format(rating.Years)} years",
        _ => $"{NumberText.Format(StormRating.Rounded(rating.Years))} years",
    };

    private (string Name, double? Value)[] Numbers =>
    [
        ("duration_min", result.Duration.Minutes),
        ("depth_mm", Math.Round(result.Depth, 4)),
        ("intensity_mm_h", Math.Round(result.Intensity, 4)),
        ("return_period_yr", rating.Side == RatingSide.Within ? Math.Round(rating.Years, 3) : null),
    ];

    public void Write(PointFormat format, TextWriter writer)
    {
        switch (format)
        {
            case PointFormat.Csv:
                var table = new ResultTable([.. Numbers.Select(number => number.Name), "rating"]);
                table.Add([.. Numbers.Select(number => number.Value), RatingValue]);
                table.WriteCsv(writer);
                break;
            case PointFormat.Json:
                writer.WriteLine(Json());
                break;
            default:
                WriteText(writer);
                break;
        }
    }

    private Message Answer()
    {
        var rain = RatingMessages.Storm(result.Depth, result.Duration, result.Intensity);
        var storm = result.At is { } site ? RatingMessages.StormAt(rain, site.Label) : rain;
        return rating.Side switch
        {
            RatingSide.Under => RatingMessages.Under(storm, rating.Years),
            RatingSide.Over => RatingMessages.Over(storm, rating.Years),
            _ => RatingMessages.About(storm, StormRating.Rounded(rating.Years)),
        };
    }

    private void WriteText(TextWriter writer)
    {
        writer.WriteLine(Answer().In(voice));
        if (rating.Side != RatingSide.Within)
        {
            writer.WriteLine(RatingMessages.Limit(result.RatedDepth).In(voice));
        }

        var table = new PrintedTable([RatingMessages.YearsHeading, .. result.DesignDepths.Select(design => design.Period.Years)]);
        table.Add(["mm", .. result.DesignDepths.Select(design => NumberText.Fixed(design.Depth, 1))]);
        writer.WriteLine();
        writer.WriteLine(RatingMessages.DesignDepths(result.Duration, result.R).In(voice));
        table.Write(writer, voice);
        var notes = NearestGauges.Lines(result.NearestGauges).Concat(result.Provenance.Origin);
        writer.WriteLine(Message.Join("\n", notes).In(voice));
    }

    private string Json()
    {
        using var bytes = new MemoryStream();
        using var json = new Utf8JsonWriter(bytes, JsonText.WriterOptions);
        json.WriteStartObject();
        json.WriteMethod(result.Provenance);
        json.WritePosition(result.At);
        json.WriteNumber("r", Math.Round(result.R, 6));
        foreach (var (name, value) in Numbers)
        {
            json.WriteOptional(name, value);
        }

        json.WriteString("rating", RatingValue);
        json.WriteNearestGauges(result.NearestGauges);
        json.WriteWarnings(result.Warnings, voice);
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(bytes.ToArray());
    }
}
