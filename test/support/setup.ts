// Runs before each test file, so that every program which a test translates has its IR verified between the stages.
import { verification } from "../../src/translate/verification";

verification.enabled = true;
