using IdfRaster.Text;

namespace IdfRaster.Gis.Vocabulary;

/// <summary>What a column can be for, and the headings that say so.</summary>
internal sealed partial class Role
{
    private readonly (int Tier, string[] Words, string Key)[] phrases;
    private readonly string[] qualifiers;

    /// <param name="option">What the user calls it, as in <c>date=Fecha</c>.</param>
    /// <param name="meaning">What a reading calls it.</param>
    /// <param name="headings">Best first, with a bar between ranks and a comma between equals.</param>
    /// <param name="qualifiers">The only other words that such a heading may have.</param>
    public Role(string option, Message meaning, string headings, string qualifiers = "")
    {
        Option = option;
        Meaning = meaning;
        this.qualifiers = Words.Of(qualifiers);
        phrases =
        [
            .. from tier in headings.Split('|', StringSplitOptions.RemoveEmptyEntries).Index()
               from phrase in tier.Item.Split(',')
               select (tier.Index, Words.Of(phrase), Words.Key(phrase)),
        ];
    }

    public string Option { get; }

    public Message Meaning { get; }

    /// <summary>How well a name without its unit fits, from 0 for the best. Null when it does not.</summary>
    public int? Rank(string[] words)
    {
        string key = string.Concat(words);
        foreach (var phrase in phrases)
        {
            if (key == phrase.Key || (words.Length == phrase.Words.Length && phrase.Words.All(words.Contains)))
            {
                return 2 * phrase.Tier;
            }
        }

        foreach (var phrase in phrases)
        {
            if (IsQualified(words, phrase.Words) || qualifiers.Any(word => IsRunTogether(key, phrase.Key, word)))
            {
                return (2 * phrase.Tier) + 1;
            }
        }

        return null;
    }

    /// <summary>The names of a layer's fields that fit, best first. A unit in a name counts as one of its words.</summary>
    public List<string> Among(IEnumerable<string> fields) =>
    [
        .. from field in fields
           let rank = Rank(Words.Of(field))
           where rank is not null
           orderby rank
           select field,
    ];

    public override string ToString() => Option;

    /// <summary>As in CODIGOESTACION. Short words would make others by chance.</summary>
    private static bool IsRunTogether(string key, string phrase, string qualifier) =>
        phrase.Length > 2 && qualifier.Length > 3 && key.Length == phrase.Length + qualifier.Length
        && (key == phrase + qualifier || key == qualifier + phrase);

    private bool IsQualified(string[] words, string[] phrase) =>
        phrase.All(words.Contains) && words.All(word => phrase.Contains(word) || qualifiers.Contains(word));
}
