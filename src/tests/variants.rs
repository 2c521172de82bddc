use super::*;

#[test]
fn each_variant_has_its_own_steps() {
    let variants = [
        ("arity", "--weights 5,4,3,2,2,1 --arity 3", "3 4*→"),
        ("arity-dummies", "--weights 1,1,1,1 --arity 3", "2"),
        ("block", "--weights .9,.1 --block 3", "7 d End"),
        ("canonical", "--text ABRACADABRA --canonical", "4 End 4*←"),
        ("lengths", "--lengths 3,3,3,3,3,2,4,4", "End"),
        ("max-length", "--weights 1,1,5,7,10,14 --max-length 3", "4 End"),
        ("shannon-fano", "--weights 15,7,6,6,5 --method shannon-fano", "3 End"),
        ("fgk", "--text aardvark --method fgk --alphabet a-z", "15*→"),
        ("vitter", "--text abb --method vitter", "6 7*→"),
    ];
    for (name, arguments, keys) in variants {
        student(arguments).press(keys).snapshot(&format!("variant-{name}"));
    }
}

#[test]
fn the_adaptive_decoder_stays_in_step_and_takes_the_students_bits() {
    let mut student = student("--text aardvark --method fgk --alphabet a-z");
    student
        .press("6 End")
        .sees("The encoder's tree is now the same")
        .press("7")
        .sees("takes 38 bits");
    student.press("e").answer("00000 1 0").press("End").sees("0 is left over");
}

#[test]
fn a_convention_is_changed_in_place_and_can_be_made_the_default() {
    let mut student = student("--text ABRACADABRA");
    student
        .press("4 3*→ c →")
        .snapshot("rules")
        .press("d")
        .sees("now your default")
        .press("Esc")
        .sees("[4 Codes]")
        .sees("go right, right, left, left");
    student.again("--text AB").press("c").sees("‹ oldest merged first ›");
    student.again("--text AB --ties heapq").press("c").sees("‹ Python, by heapify ›");
}

#[test]
fn a_variant_is_chosen_in_the_tutor_and_a_clash_is_refused_with_its_reason() {
    let mut student = student("--text ABRACADABRA");
    student.press("3 c 5*↓ → ↑ →").sees("Not applied: a wider tree does not go with Shannon–Fano");
    student.press("↓ ← Esc").sees("[3 Split]").press("c 4*↓ → Esc").sees("[5 Encode]").sees("NYT");
}

#[test]
fn a_books_table_is_explained_and_adopted() {
    let mut student = student("--weights 'a1:.2 a2:.4 a3:.2 a4:.1 a5:.1'");
    student
        .press("k")
        .write("a1=01 a2=1 a3=000 a4=0010 a5=0011")
        .press("Ctrl-R")
        .sees("yours joins a3 (0.2) and a4·a5 (0.2)")
        .snapshot("check");
    student.press("Enter 4 End").sees("a4 0.1 0010").press("c").sees("oldest merged first");
}

#[test]
fn a_table_that_no_named_convention_gives_is_replayed_merge_by_merge() {
    let mut student = student("--weights A:1,B:1,C:1,D:1 --codes A=00,D=01,B=10,C=11");
    student
        .press("3 →")
        .sees("leads to the given code")
        .press("→ →")
        .sees("A and D each go one level deeper");
    student.press("k").write("A+B, AB+C").sees("Step 2, AB+C, is wrong");
    student.press("Ctrl-U").write("C+A, B+D, CA+BD").sees("✓ Correct");
    student.press("Ctrl-W 4 End").sees("C 1 00");
}

#[test]
fn checking_without_weights_asks_for_the_problem_from_either_screen() {
    for keys in ["k", "c k"] {
        student("--codes a=0,b=1").press(keys).sees("the table that your work is for");
    }
}

#[test]
fn saving_asks_before_it_overwrites() {
    let mut student = student("--text ABRACADABRA");
    let name = "huffman-solution.md";
    student.has_file(name, "my notes");
    student.press("7 s Enter").sees("exists already. Replace it?").press("n");
    assert_eq!(student.read_file(name), "my notes");
    student.press("Enter y").sees("Saved as huffman-solution.md");
    assert!(student.read_file(name).contains("Weighted path length: 23 bits"));
    student.press("s Ctrl-U").answer("nowhere/tree.dot").sees("no such file or folder");
}

#[test]
fn a_preset_sets_the_rules_in_the_words_of_a_course() {
    student("--text ABRACADABRA")
        .press("c ↑")
        .sees("‹ two queues ›")
        .press("3*→")
        .sees("as low as possible")
        .sees("newest merged first")
        .sees("lighter right")
        .press("→ d")
        .again("--weights 5,29,7,8,14,23,3,11")
        .press("4 End")
        .sees("A 5 0110");
}

#[test]
fn a_plain_heap_is_not_said_to_have_a_tie_rule() {
    student("--weights 1,1,1 --ties build-heap")
        .press("2 v 4*→")
        .sees("this heap prefers the left child")
        .press("→")
        .sees("this heap swaps only to put a lighter node above a heavier one");
}

#[test]
fn a_typed_tree_opens_as_a_given_code_and_can_be_traced() {
    for tree in ["(A,(B,C))", "01A01B1C", "1A1B1C00", "10100 ABC"] {
        student("")
            .click("Type")
            .write(tree)
            .sees("Read as a tree")
            .press("Enter x")
            .sees("The given tree")
            .sees_no("Total")
            .answer("0|10|11")
            .sees("Encode ");
    }
    for (typed, title) in
        [("100 km", "a text"), ("01011", "a text"), ("[(a, 5), (b, 2)]", "weights")]
    {
        student("").click("Type").write(typed).sees(&format!("Read as {title}"));
    }
}

#[test]
fn the_check_screen_tells_a_tree_from_merges() {
    let check = |answer: &str, said: &str| {
        student("--text ABRACADABRA").press("k").write(answer).sees(said);
    };
    check("(A,((C,D),(B,R)))", "This is a Huffman code");
    check("01A001C1D01B1R", "This is a Huffman code");
    check("((A,B),(R,(C,D)))", "Not optimal");
    check("(A,((C,D),(B,R))", "needs 1 closing bracket more");
    check("01A001C1D01B", "needs 1 leaf more");
    check("(C,D) (A,B)", "A merge is wrong");
}

#[test]
fn a_trace_of_a_given_code_counts_and_totals_only_what_was_given() {
    student("practice --text ABA --tree (A,(B,))")
        .sees("Total")
        .sees_no("Merge")
        .answer("2|2|1|0|10")
        .sees("Encode ");
    student("practice --codes A=0,B=1").sees("What is the code word of A?").sees_no("Count");
}
