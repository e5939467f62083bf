// Writes released-formulas.tsv: random formulas that the first release could read, with the parameters and values that it gave them.
// dotnet fsi -r:PATH/Vitrine.Core.dll make_released_formulas.fsx > released-formulas.tsv, with the library of that release.
open System
open Vitrine.Formulas
open Vitrine.Galleries.Curves
open Vitrine.Galleries.Surfaces

let random = Random 14
let pick (items: string list) = items[random.Next items.Length]

// Words and signs that later notations could claim.
let words =
    [ "x"; "y"; "t"; "u"; "2"; "3"; "0.5"; "2."; "1e1"; "2e"; "a"; "d"; "j"; "E"; "Pi"; "k_2"; "k₂"; "θ"; "ζ"; "Γ"; "sn"; "dn"; "cn"; "erf"
      "erfc"; "sum"; "dot"; "mu"; "nu"; "xi"; "eta"; "tau"; "phi"; "rho"; "zeta"; "lg"; "ld"; "oo"; "inf"; "deg"; "dx"; "dt"; "int"; "rem"
      "else"; "Eq"; "D"; "theta"; "beta"; "gamma"; "mod"; "log_2"; "frac"; "where"; "True"; "v_0t"; "cosd"; "ax"; "xy" ]
let shapes =
    [ "# + #"; "# - -#"; "-# #"; "#*#"; "#/#"; "#^#"; "(#)²"; "[#]"; "{#}"; "#{#}"; "#(#)"; "#[#]"; "|#|"; "√#"; "sin(#)#"; "cos^2(#)"
      "gamma(#)"; "beta(#, #)"; "#mod(#, 3)"; "fabs(#)"; "fmod(#, 2)"; "# if(# < #, #, #)"; "({# != #} ? # : #)"; "ArcTan[#]"; "Log[#]"
      "d/d #"; "d #/dx"; "ζ(#)"; "2 j #"; "Γ #" ]
let rec generate depth =
    if depth = 0 || random.Next 4 = 0 then pick words
    else (pick shapes) |> String.collect (fun c -> if c = '#' then generate (depth - 1) else string c)

let letters = [ "a"; "c"; "d"; "e"; "f"; "g"; "h"; "m"; "n"; "o"; "q"; "r"; "s"; "z"; "j"; "Γ"; "theta"; "beta"; "mod"; "else"; "sum"; "log_2" ]
let definitions () =
    letters |> List.filter (fun _ -> random.Next 5 < 2) |> List.mapi (fun index name -> $"{name}={index + 2};") |> String.concat ""
let valueOf index = 0.6 + 0.17 * float index
let point (exhibit: Vitrine.Exhibits.Exhibit) (at: unit -> Vitrine.Numerics.Vector3D) =
    let names = exhibit.Formulas.Values |> Seq.collect _.Parameters |> Seq.distinct |> Seq.toList
    names |> List.iteri (fun index name -> (exhibit.Parameters[name] :?> Vitrine.Exhibits.RealParameter).Value <- valueOf index)
    let p = at ()
    names, [ p.X; p.Y; p.Z ]

let read kind (text: string) =
    match kind with
    | "formula" ->
        let formula = Formula.Parse(text, "x", "y", "t", "u")
        let set = formula.Parameters |> Seq.indexed |> Seq.fold (fun (f: Formula) (index, name) -> f.With(name, valueOf index)) formula
        let value = set.EvaluateComplex(ReadOnlySpan [| for v in [ 1.3; 0.7; 0.4; 1.9 ] -> Numerics.Complex(v, 0) |])
        List.ofSeq formula.Parameters, [ value.Real; value.Imaginary ]
    | "curve" -> let curve = Curve.Parse text in point curve (fun () -> curve.PointAt 0.4)
    | _ -> let surface = ParametricSurface text in point surface (fun () -> surface.PointAt(1.9, 0.7))

Console.OutputEncoding <- Text.UTF8Encoding false
for kind, count, pattern in [ "formula", 700, "#"; "curve", 100, "#; #"; "curve", 50, "x(t) = t; y = #"; "surface", 100, "#; u; v" ] do
    Seq.initInfinite (fun _ -> definitions () + (pattern |> String.collect (fun c -> if c = '#' then generate 2 else string c)))
    |> Seq.filter (fun text -> not (Text.RegularExpressions.Regex.IsMatch(text, @"Γ\s*[(\[{]"))) // Γ(5) was a product, and is now 24.
    |> Seq.choose (fun text -> try Some(text, read kind text) with :? Vitrine.InputException -> None)
    |> Seq.filter (fun (_, (_, values)) -> List.forall Double.IsFinite values)
    |> Seq.take count
    |> Seq.iter (fun (text, (names, values)) ->
        let numbers = values |> List.map _.ToString("G12", Globalization.CultureInfo.InvariantCulture)
        Console.WriteLine(String.Join('\t', kind, text, String.concat " " names, String.concat " " numbers)))
