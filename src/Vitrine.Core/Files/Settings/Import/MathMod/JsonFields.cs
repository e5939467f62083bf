using System.Text;
using System.Text.Json;
using Vitrine.Exhibits.Saving;

namespace Vitrine.Files.Settings.Import.MathMod;

/// <summary>An object in a MathMod file, read as loosely as that program reads it.</summary>
internal sealed class JsonFields(JsonElement element)
{
    private readonly Dictionary<string, string[]> entries = [];

    /// <summary>The keys, without the spaces that some have after them.</summary>
    public IEnumerable<string> Keys => Properties.Select(KeyOf);

    private IEnumerable<JsonProperty> Properties => element.ValueKind == JsonValueKind.Object ? element.EnumerateObject() : [];

    /// <exception cref="InputException">The text is not JSON.</exception>
    public static JsonFields Parse(string text, FileLog log)
    {
        try
        {
            JsonDocumentOptions loose = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            return new(JsonElement.Parse(WithoutBreaksInStrings(text.Replace("DOTSYMBOL", ".", StringComparison.Ordinal)), loose));
        }
        catch (JsonException error)
        {
            string cause = error.Message.Split(" LineNumber:")[0];
            throw log.Error((int)(error.LineNumber ?? -1) + 1, $"This MathMod file is not valid JSON. {cause}", error);
        }
    }

    public JsonFields? Child(string key) => Find(key) is { ValueKind: JsonValueKind.Object } found ? new(found) : null;

    /// <summary>The objects in an array; null if there is no such array.</summary>
    public JsonFields[]? Children(string key) =>
        Find(key) is { ValueKind: JsonValueKind.Array } found ? [.. found.EnumerateArray().Select(item => new JsonFields(item))] : null;

    /// <summary>A field as words for people.</summary>
    public string Text(string key) => string.Join(' ', Strings(key)).Trim();

    /// <summary>The entries of a field, without any spaces. A semicolon also parts two. An entry may be empty.</summary>
    public string[] Entries(string key) => entries.TryGetValue(key, out string[]? known)
        ? known
        : entries[key] = [.. Strings(key).SelectMany(text => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter))).Split(';'))];

    // A line break moves to the end of its string, so that later lines keep their numbers.
    private static string WithoutBreaksInStrings(string text)
    {
        StringBuilder kept = new(text.Length);
        bool isInString = false, isEscaped = false;
        int breaks = 0;
        foreach (char letter in text)
        {
            if (isInString && letter is ('\n' or '\t'))
            {
                breaks += letter == '\n' ? 1 : 0;
                continue;
            }

            kept.Append(letter);
            if (letter == '"' && !isEscaped)
            {
                isInString = !isInString;
                kept.Append('\n', breaks);
                breaks = 0;
            }

            isEscaped = letter == '\\' && !isEscaped;
        }

        return kept.ToString();
    }

    private static string KeyOf(JsonProperty property) => Decoded(() => property.Name).Trim();

    private static string StringOf(JsonElement item) =>
        item.ValueKind switch { JsonValueKind.String => Decoded(item.GetString), JsonValueKind.Null => "", _ => item.GetRawText() };

    private static string Decoded(Func<string?> read)
    {
        try
        {
            return read() ?? "";
        }
        catch (InvalidOperationException error)
        {
            throw new InputException("A text has a \\u escape that is no character.", error);
        }
    }

    private JsonElement? Find(string key) =>
        Properties.Where(property => KeyOf(property) == key).Select(property => (JsonElement?)property.Value).LastOrDefault();

    private IEnumerable<string> Strings(string key) => Find(key) switch
    {
        { ValueKind: JsonValueKind.Array } array => array.EnumerateArray().Select(StringOf),
        { } single => [StringOf(single)],
        null => [],
    };
}
