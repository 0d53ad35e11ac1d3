using IdfRaster.App.Messages;
using IdfRaster.Gis.Jobs.Inspecting;
using IdfRaster.Studies.Inspections;
using IdfRaster.Text;

namespace IdfRaster.App.Studies;

/// <summary>Words a study's files for the page, with like tables as one entry.</summary>
/// <param name="words">Gives a message as the page shows it.</param>
internal sealed class InputView(Func<Message, string> words)
{
    private const int MostWarnings = 8;

    public object Of(StudyState state, IReadOnlyList<StudyInput> inputs) => new
    {
        Entries = inputs.GroupBy(input => input.Group).Select(group => Describe([.. group])).ToList(),
        Unused = Unused(
            from input in inputs
            let reason = input.WhyUnused(state)
            where reason is not null
            select (input.Name, reason)),
    };

    public List<object> Unused(IEnumerable<(string Name, Message Reason)> files) =>
        [.. files.Select(file => new { file.Name, Reason = words(file.Reason) })];

    private static Message TitleOf(List<StudyInput> group) => group is [var only]
        ? Message.Verbatim(only.Name)
        : StudioMessages.Group(group[0].Name, group.Count - 1);

    /// <summary>What it is, without the verdicts of the readers that it is not meant for.</summary>
    private static IEnumerable<Fact> FactsOf(List<StudyInput> group)
    {
        var first = group[0];
        if (first.File.Content is LayerContent layer)
        {
            return InspectFacts.Of(first.File with { Content = layer with { Uses = [] }, Warnings = [] })
                .Where(fact => !Equals(fact.Value, first.Problem));
        }

        if (first.Table is not { Refusal: null } table)
        {
            return [];
        }

        var whole = table with { Reading = null, Warnings = [], Places = [.. group.SelectMany(input => input.Places)] };
        var facts = TableFacts.Of(new TableContent([whole])).Where(fact => !fact.Label.Equals(InspectLabels.Role));
        return [.. facts, new(StudioMessages.Reading, table.Reading?.Summary)];
    }

    /// <summary>Those of its fields, or else its own.</summary>
    private static IEnumerable<string> PeriodsOf(StudyInput input)
    {
        var stated = (input.File.Content as LayerContent)?.ReturnPeriodYr;
        var ofFields = input.Trials.Select(trial => trial.Setting.Value).OfType<string>();
        return ofFields.Any() || stated is null ? ofFields : [NumberText.Format(stated.Value)];
    }

    private static string KindOf(StudyInput input) => input.IsTable ? "table" : input.File.Content.Kind;

    private object Describe(List<StudyInput> group)
    {
        var first = group[0];
        var read = first.Table?.Reading?.Columns ?? [];
        return new
        {
            Title = words(TitleOf(group)),
            Paths = group.Select(input => input.Name),
            Kind = KindOf(first),
            Use = Names.Of(first.Use),
            Uses = first.Offered.Union([first.Use])
                .Select(use => new { Value = Names.Of(use), Label = words(UseNames.Of(use)) }),
            first.Choice,
            Problem = first.Problem is { } problem ? words(problem) : "",
            Warnings = group.SelectMany(input => input.Warnings).Select(warning => words(warning.Text)).Distinct()
                .Take(MostWarnings),
            Facts = FactsOf(group).Where(fact => fact.Value is not null)
                .Select(fact => new { Label = words(fact.Label), Value = words(fact.Value!) }),
            Periods = PeriodsOf(first),
            Fields = (first.File.Content as FeatureContent)?.Fields
                .Select(field => new { field.Name, field.Sample, Role = Names.Of(field.Role) }) ?? [],
            Columns = first.Headings.Where(heading => heading.Length > 0).Distinct().Select(heading => new
            {
                Heading = heading,
                Meaning = read.FirstOrDefault(column => column.Heading == heading)?.Use is { } use ? words(use.Meaning) : "",
            }),
        };
    }
}
